#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// Every body, link and pin drawn apart, each with the forces on it.
DisplayList draw_exploded(const Scene& scene, const View& view);
Box exploded_bounds(const Scene& scene);

/// One piece's free-body diagram and its force polygon, each fitted to a box. The polygon is empty if a force is not
/// known.
DisplayList draw_piece(const Scene& scene, const Box& box, PieceId piece);
DisplayList draw_piece_polygon(const Scene& scene, const Box& box, PieceId piece);

}  // namespace bowline
