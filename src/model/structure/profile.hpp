#pragma once

#include <array>
#include <vector>

#include "model/structure/intensity.hpp"

namespace bowline {

/// The load diagram: an intensity drawn as polynomial pieces, whose areas are exact. It is zero outside them.
class Profile {
 public:
  struct Integral {
    double area = 0;
    double moment = 0;  ///< of the area, about the start of the range
  };

  /// Follows it closely enough to give its area to a part in 10¹³. Throws InputError where it is not finite or
  /// cannot be followed.
  static Profile following(const Intensity& intensity);

  double low() const { return pieces_.front().low; }
  double high() const { return pieces_.back().high; }
  double at(double station) const;
  Integral over(double from, double to) const;
  /// Stations close enough together that it hardly turns between one and the next.
  std::vector<double> samples(int in_each_piece) const;

 private:
  static constexpr std::size_t order = 9;

  /// Its values at the Chebyshev points of its range.
  struct Piece {
    double low;
    double high;
    std::array<double, order> values;

    double at(double station) const;
    /// The error that the rounding of a station and of a value can make.
    double noise(double origin) const;
  };

  std::vector<Piece> pieces_;
};

}  // namespace bowline
