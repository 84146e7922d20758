#pragma once

#include "analysis/cross_check.hpp"

// The numbers that the two methods are compared on, in the order of the table.
namespace bowline {

/// Adds a number by its name, read alike from both answers.
struct RowAdder {
  const Forces& graphical;
  const Forces& numeric;
  std::vector<Comparison>& rows;

  template <class Read>
  void operator()(std::string name, RowWords words, Powers powers, const Read& read, bool incidental = false) const {
    rows.push_back(
        {Comparison::Aspect::named, std::nullopt, read(graphical), read(numeric), std::move(name), powers, incidental});
    rows.back().words = std::move(words);
  }
  void force(const Structure& structure, Comparison::Aspect aspect, ForceId id) const;
  void members(const Structure& structure) const;
  void least_friction(const Structure& structure, RoughId id) const;
};

void add_plane_rows(const Structure& structure, const RowAdder& add);
void add_spatial_rows(const Structure& structure, const RowAdder& add);

std::string support_title(const Structure& structure, JointId joint);
/// The number that a row takes from a member, or from a plane external force.
std::optional<double> value_in(const Structure& structure, const Forces& forces, Comparison::Aspect aspect,
                               ForceId force);

}  // namespace bowline
