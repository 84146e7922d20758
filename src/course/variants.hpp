#pragma once

#include <filesystem>
#include <set>

#include "drawing/sheets/sheet.hpp"

namespace bowline {

/// Makes a different problem for each student from a model's parameters. One seed always gives the same ones.
class VariantMaker {
 public:
  /// Throws InputError unless some parameter has a min and a max.
  VariantMaker(Model model, std::uint64_t seed);

  /// One that stands, is well clear of a mechanism, and has not come before. Throws InputError when the
  /// ranges hold no more.
  Model next();
  /// Writes the next as a model, a worksheet, a key sheet and a key table.
  void write_next(const std::filesystem::path& folder, Paper paper, const Fonts& fonts);

 private:
  Model model_;
  std::uint64_t seed_;
  std::uint64_t draws_ = 0;
  std::set<std::vector<double>> used_;
  std::size_t made_ = 0;
};

}  // namespace bowline
