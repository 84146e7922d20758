#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// Bodies and cables in the space diagram, with the loads that act along them; then, in a later call, their labels.
void draw_bodies(const Scene& scene, const View& view, Canvas& canvas);
void label_bodies(const Scene& scene, const View& view, Canvas& canvas);
/// A body with nothing on it.
void draw_bare_body(const View& view, const PlacedBody& body, BodyId id, Canvas& canvas);
/// One body, with the same.
void draw_body(const Scene& scene, const View& view, BodyId id, Canvas& canvas);
void label_body(const Scene& scene, const View& view, BodyId body, Canvas& canvas);

/// A cable as it hangs or, before that is known, its chord.
std::vector<Vec2> cable_path(const Scene& scene, CableId id);
/// The point of a cable at a level distance from its first end.
Vec2 cable_point(const Scene& scene, CableId id, double x);

}  // namespace bowline
