#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// The Maxwell diagram or force polygon, as far as the lesson has got.
DisplayList draw_force_diagram(const Scene& scene, const View& view);

/// What a view must hold, labels aside. Empty when there is nothing to draw.
Box force_bounds(const Scene& scene);

/// As `force_bounds`, with every place that a trial or temporary point takes on the way.
Box working_bounds(const Scene& scene);
/// Where a point is drawn just now, which differs from its place while a slide moves it along its locus.
std::optional<Vec2> point_now(const Scene& scene, SpaceId space);

}  // namespace bowline
