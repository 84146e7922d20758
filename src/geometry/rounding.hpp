#pragma once

#include <cmath>

namespace bowline {

/// The larger of two errors or sizes. Unlike std::max, it never loses a NaN.
inline double worse(double a, double b) { return std::isnan(a) || a > b ? a : b; }

/// The nearest of 1, 2 and 5 times a power of ten at or above a positive value.
double round_number_above(double value);
/// The nearest of 1, 2 and 5 times a power of ten at or below a positive value.
double round_number_below(double value);

/// The nearest number with this many significant figures.
double to_figures(double value, int figures);
/// The nearest multiple of `step`, without the binary dust of the multiplication.
double to_multiple(double value, double step);

}  // namespace bowline
