#pragma once

#include <optional>

#include "solve/linear/statics.hpp"

namespace bowline {

/// Loads that a mechanism carries, in place of some that it all but carries.
struct NearestLoads {
  Vector right;
  double miss = 0;  ///< the least force that would hold it, as a share of all the loads
};

/// By least squares. Nothing if the loads are carried as they are, or miss by more than rounding would explain.
std::optional<NearestLoads> nearest_loads(const Statics& statics);

}  // namespace bowline
