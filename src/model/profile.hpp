#pragma once

#include <array>
#include <functional>
#include <vector>

namespace bowline {

/// A load's intensity along a body, as polynomial pieces that can be integrated exactly. It is zero outside them.
class Profile {
 public:
  struct Integral {
    double area = 0;
    double moment = 0;  ///< of the area, about the start of the range
  };

  /// Follows a function closely enough to integrate it to a part in 10¹³. Throws InputError, giving the
  /// distance from `origin`, where it is not finite or cannot be followed.
  static Profile following(const std::function<double(double)>& intensity, double low, double high, double origin);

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
  };

  std::vector<Piece> pieces_;
};

}  // namespace bowline
