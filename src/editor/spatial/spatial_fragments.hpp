#pragma once

#include "editor/edits/selection.hpp"
#include "geometry/vec3.hpp"

namespace bowline {

/// A reflection in a plane through the origin, if there is one, and then a shift.
struct SpatialPlacement {
  Vec3 shift;
  Vec3 normal;  ///< of the mirror: a unit vector, or zero for none

  static SpatialPlacement mirror(Vec3 through, Vec3 normal) { return {2 * dot(through, normal) * normal, normal}; }

  Vec3 of_point(Vec3 point) const { return of_force(point) + shift; }
  Vec3 of_force(Vec3 force) const { return force - 2 * dot(force, normal) * normal; }
  /// A mirror also reverses the sense of turning.
  Vec3 of_couple(Vec3 couple) const { return normal == Vec3() ? couple : -of_force(couple); }
};

/// As `insert_copy` does in the plane, though members are joined only at their ends.
Selection insert_spatial_copy(Model& model, const Model& copy, const SpatialPlacement& place);

}  // namespace bowline
