#pragma once

#include "drawing/core/scene.hpp"
#include "lessons/by_hand/spatial_sums.hpp"

namespace bowline {

/// One view of a structure in three dimensions, and where it lies on the paper.
struct Projection {
  Sight sight;
  Vec2 shift;
  std::string name;

  Vec2 of(Vec3 point) const { return sight.of(point) + shift; }
};

/// The turned view or, when asked for or while the construction plays, the elevation over the plan.
std::vector<Projection> projections_of(const Scene& scene);

Box bounds_in(const Spatial& spatial, const Projection& projection);
DisplayList draw_spatial(const Scene& scene, const View& view);
/// Draws nothing for an external force that is no reaction.
void draw_spatial_support(const Structure& structure, const Projection& eye, const View& view, ExternalId id,
                          Canvas& canvas);
/// Whether the plane of a dimension's line and its extension lines is seen too nearly from its edge to be drawn in.
bool is_edge_on(const SpatialDimension& dimension, const Projection& projection);
/// The plan and the elevation have only those that they show true to scale.
bool shows_dimension(const SpatialDimension& dimension, const Projection& projection);
/// Without its label. Returns its line, on the device.
Segment draw_spatial_dimension(Canvas& canvas, const Projection& projection, const View& view,
                               const SpatialDimension& dimension, const Subject& subject);
Box spatial_bounds(const Scene& scene);

/// As many of the equations as fit.
void write_sums(Canvas& canvas, const std::vector<SpatialSums>& all, const Box& room, double size);

/// The constructed forces or, where there is no construction, the calculated ones.
const Forces& forces_shown(const Analysis& analysis);

}  // namespace bowline
