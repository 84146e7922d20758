#pragma once

#include <optional>
#include <vector>

#include "model/structure/forces.hpp"
#include "solve/quadrature.hpp"

namespace bowline {

/// All that acts on one body, summed exactly.
class BodyLoading {
 public:
  struct Peaks {
    Peak shear;
    Peak moment;
  };

  /// `pins` has the force at each of its joints. Without `with_spreads`, it is a state of self-stress. The body may not
  /// have a ring.
  BodyLoading(const Structure& structure, BodyId body, const std::vector<Vec2>& pins,
              const IdVector<CoupleId, double>& couples, const IdVector<ContactId, Vec2>& contacts, bool with_spreads);

  Peaks peaks() const;

 private:
  struct LegLoads {
    Equivalent whole;                                     ///< on the leg and on all that lies beyond it
    std::vector<std::pair<double, Equivalent>> contacts;  ///< by station
    std::vector<Quadrature> spreads;
  };
  struct Cut {
    double shear = 0;
    double moment = 0;
  };

  /// What the leg carries just past a spot, or just short of it.
  Cut cut(PlacedBody::Spot spot, bool past) const;
  /// The ends of the stretches of a leg over which the shear only rises or only falls.
  std::vector<double> breaks(std::size_t leg) const;

  const PlacedBody& body_;
  std::vector<LegLoads> legs_;
  double size_ = 0;  ///< of all the forces
};

}  // namespace bowline
