#pragma once

#include <vector>

#include "model/structure/spread.hpp"

namespace bowline {

/// The numeric method's own totals of one part of a spread load: by adaptive Gauss-Lobatto quadrature of the intensity
/// as it was written. It never looks at the profile, from which the construction takes its areas.
class Quadrature {
 public:
  Quadrature(const SpreadPart& part, Vec2 direction);

  /// The load up to a station, as a force and a couple at the part's start.
  Equivalent up_to(double station) const;
  Equivalent whole() const { return up_to(part_->high()); }
  /// The force on a unit length.
  Vec2 at(double station) const { return part_->written.at(station) * unit_load_; }
  /// Stations so close that the intensity hardly turns between one and the next.
  std::vector<double> samples() const;

 private:
  struct Sum {
    double area = 0;
    double moment = 0;  ///< about the part's start
  };
  struct Panel {
    double low = 0;
    Sum before;
  };

  Sum over(double from, double to) const;

  const SpreadPart* part_;
  Vec2 unit_load_;
  std::vector<Panel> panels_;
};

/// All of a spread load, as a force and a couple at a point.
Equivalent total_of(const Spread& spread);

}  // namespace bowline
