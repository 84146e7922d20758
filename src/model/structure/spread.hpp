#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/structure/body_shape.hpp"
#include "model/structure/intensity.hpp"
#include "model/structure/profile.hpp"

namespace bowline {

/// A force and a couple at a point.
struct Equivalent {
  Vec2 at;
  Vec2 force;
  double couple = 0;

  Equivalent& operator+=(const Equivalent& other) {
    force += other.force;
    couple += other.couple + cross(other.at - at, other.force);
    return *this;
  }
};

/// What a distributed load puts on one straight length of its body.
struct SpreadPart {
  Line line;         ///< from its lowest station
  double share = 1;  ///< of the intensity that a unit length takes: less than 1 for a slope loaded by projection
  Intensity written;
  Profile profile;

  double low() const { return written.low; }
  double high() const { return written.high; }
  Vec2 point_at(double station) const { return line.point + (station - low()) * line.direction; }
};

/// A distributed load, with its totals as the construction takes them: from the areas of its profile.
struct Spread {
  std::optional<LoadId> load;  ///< none for the body's weight
  BodyId body;
  Vec2 direction;
  std::vector<SpreadPart> parts;  ///< by station
  double size = 0;                ///< its area, all counted as positive

  /// The part that loads a leg of the body, if any does.
  const SpreadPart* part_on(const PlacedBody& placed, std::size_t leg) const;
  /// Between two stations: one force at the centroid or, where the area is nothing, a couple.
  Equivalent between(double from, double to) const;
  Equivalent whole() const { return between(parts.front().low(), parts.back().high()); }
};

/// A distributed load in its author's terms, for stating the problem.
struct WrittenSpread {
  JointPair ends;
  Vec3 direction;
  bool projected = false;
  double first = 0;
  double last = 0;
  std::string formula;  ///< in x alone, with each parameter's value put in; empty for a ramp
};

/// A load along the shortest way between its joints. `across` gives the sine of the angle between it and a leg.
/// Throws InputError.
std::vector<SpreadPart> parts_of_load(const Load& load, Formulas& formulas, const PlacedBody& body,
                                      const std::function<double(std::size_t)>& across);
/// An even load on every leg.
std::vector<SpreadPart> parts_of_weight(double weight, const PlacedBody& body);
Spread spread_of(std::optional<LoadId> load, BodyId body, Vec2 direction, std::vector<SpreadPart> parts);

}  // namespace bowline
