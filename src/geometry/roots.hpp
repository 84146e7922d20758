#pragma once

#include <numeric>

namespace bowline {

/// Where a function crosses zero between two places, given whether it is positive at the first.
template <class Function>
double bisect(const Function& function, double low, double high, bool positive_at_low) {
  for (int halving = 0; halving < 60; ++halving) {
    const double middle = std::midpoint(low, high);
    ((function(middle) > 0) == positive_at_low ? low : high) = middle;
  }
  return std::midpoint(low, high);
}

}  // namespace bowline
