#pragma once

#include <functional>

#include "model/structure/structure.hpp"

namespace bowline {

/// How far along a structure a place is, in the order in which a funicular polygon meets its loads.
using PlaceAlong = std::function<double(std::optional<BodyId> body, Vec2 at)>;

inline PlaceAlong places_along(const Line& axis) {
  return [axis](std::optional<BodyId> /*body*/, Vec2 at) { return dot(at - axis.point, axis.direction); };
}

/// How one funicular polygon, from a pole of anyone's choice, goes through all the loads of a problem.
struct Traverse {
  /// A hinge, or the place where a cable's sag is given.
  struct Waypoint {
    std::string name;
    Vec2 at;
    double place = 0;
  };

  PlaceAlong place;
  std::vector<Waypoint> waypoints;
  std::optional<Vec2> across;    ///< square to a straight beam, whose moments are the polygon's depths
  std::optional<CableId> cable;  ///< whose shape the polygon is
  /// How the true pole is found, if the polygon has to pass through both supports and any waypoint.
  std::string finding_the_pole;
  bool any_order = false;

  bool pole_is_fixed() const { return !finding_the_pole.empty(); }

  static Traverse in_any_order(const Structure& structure) {
    const Vec2 size = structure.bounds.size();
    const bool upright = !structure.spreads.empty() && size.y > size.x;
    return {.place = places_along({structure.bounds.low, upright ? Vec2{0, 1} : Vec2{1, 0}}), .any_order = true};
  }
};

}  // namespace bowline
