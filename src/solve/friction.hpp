#pragma once

#include <functional>

#include "solve/linear/statics.hpp"

namespace bowline {

/// Reads the force at a rough place from a solution of the equations: x along its normal, and y and z across it.
using RoughReader = std::function<Vec3(const Rough&, const Vector&)>;

/// Judges the rough places whose forces statics leaves open. They hold if some choice of the redundants keeps every
/// one inside its cone.
void judge_open_grips(const Structure& structure, const Statics& statics, const RoughReader& read, Forces& forces);

/// For a `RoughReader` in the plane.
Vec2 external_in(const Structure& structure, const Equations& equations, ExternalId id, const Vector& x);
inline Vec3 on_surface(const Rough& rough, Vec2 force) {
  return {dot(rough.normal, force), cross(rough.normal, force), 0};
}

}  // namespace bowline
