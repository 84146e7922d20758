#pragma once

#include "construct/truss/planar_map.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// How an external force leaves its joint for the outside.
struct Route {
  Vec2 bearing;     ///< unit vector from the joint
  double lead = 0;  ///< how far it runs across members to get out; 0 from a joint on the outside
};

/// Routes run along the force's own line where there is room. They depend on no result, so the lettering
/// is settled before anything is solved. In `members`, node j is joint j.
IdVector<ExternalId, Route> route_externals(const Structure& structure, const PlanarMap& members, double closeness);

}  // namespace bowline
