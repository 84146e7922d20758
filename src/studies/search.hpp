#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "geometry/vec2.hpp"

namespace bowline {

/// A function that may have no value in places, and may grow without limit toward them.
using Response = std::function<std::optional<double>(double)>;

struct Goal {
  enum class Kind { minimum, maximum, crossing };

  Kind kind = Kind::minimum;
  double level = 0;  ///< to be crossed

  bool operator==(const Goal&) const = default;
};

/// A response over a range, with every turning point and every edge of a gap found by refinement.
class Survey {
 public:
  /// With `only_there`, the places given are the only ones at which it has a value.
  Survey(Response response, const std::vector<double>& places, bool only_there = false);

  /// Its unbroken stretches.
  std::vector<std::vector<Vec2>> curves() const;
  /// Each crossing in order, or the best finite extreme. Empty if there is none.
  std::vector<Vec2> find(const Goal& goal) const;
  /// The places near which it grows without limit.
  std::vector<double> poles() const;

 private:
  struct Sample {
    double at;
    std::optional<double> value;
    bool pole = false;  ///< it stands beside one
  };

  void refine_edges();
  void refine_turns();
  void sort();
  bool is_broken(const Sample& a, const Sample& b) const;

  Response response_;
  std::vector<Sample> samples_;
  double range_;
  double typical_ = 0;
};

}  // namespace bowline
