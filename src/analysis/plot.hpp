#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "geometry/vec2.hpp"

namespace bowline {

/// A graph, by what it says and not how it looks.
struct Plot {
  std::string title;
  std::string across;  ///< what runs along the foot
  std::vector<std::vector<Vec2>> curves;
  bool filled = false;  ///< down to zero
  std::vector<std::pair<Vec2, std::string>> marks;
  std::vector<std::pair<double, std::string>> places;  ///< names for the foot, in place of numbers
  std::vector<double> cursors;
  std::optional<double> level;
  std::optional<std::pair<double, double>> span;  ///< of the foot, where the curves do not fill it
  bool may_run_off = false;                       ///< a few huge values are left off, so that the rest can be read
};

}  // namespace bowline
