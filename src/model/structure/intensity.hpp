#pragma once

#include <cmath>
#include <functional>
#include <string>
#include <vector>

namespace bowline {

class Formulas;

/// A spread load as it was written, between two stations of a body. This is all that the two methods share of it:
/// each totals it in its own way.
struct Intensity {
  std::function<double(double)> of_x;
  double low = 0;
  double high = 0;
  double origin = 0;     ///< the station at which x would be zero
  bool straight = true;  ///< it is a ramp
  /// The values of x, in order, at which it may peak, kink or jump.
  std::vector<double> landmarks;
  double typical = 0;  ///< about its mean size, against which errors are judged

  /// A formula for x from 0 to `span`. Throws InputError.
  static Intensity of_formula(const std::string& formula, const Formulas& formulas, double span);
  static Intensity ramp(double first, double last, double span);

  double x_at(double station) const { return std::abs(station - origin); }
  double at(double station) const { return of_x(x_at(station)); }
  /// The same between two other stations, with x measured from another origin outside them.
  Intensity laid(double from, double to, double zero) const;
  /// Its two ends, with the station of each landmark between them.
  std::vector<double> cuts() const;
};

}  // namespace bowline
