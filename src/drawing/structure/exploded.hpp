#pragma once

#include "drawing/core/fit.hpp"
#include "drawing/core/scene.hpp"

namespace bowline {

/// Every body, link and pin drawn apart, each with the forces on it.
DisplayList draw_exploded(const Scene& scene, const View& view);
Box exploded_bounds(const Scene& scene);

/// One piece's free-body diagram and its force polygon, which keep hold of the scene. The polygon is empty if a force
/// is not known.
Drawable piece_picture(const Scene& scene, PieceId piece);
Drawable piece_polygon(const Scene& scene, PieceId piece);

}  // namespace bowline
