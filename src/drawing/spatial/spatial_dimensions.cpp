#include "drawing/core/symbols.hpp"
#include "drawing/spatial/spatial.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {

bool is_edge_on(const SpatialDimension& dimension, const Projection& projection) {
  constexpr double least_breadth = 0.15;
  return length(dimension.line.vector()) <= tolerances::invisible * length(dimension.measured.vector()) ||
         std::abs(dot(cross(unit(dimension.line.vector()), dimension.side), projection.sight.toward_eye())) <
             least_breadth;
}

bool shows_dimension(const SpatialDimension& dimension, const Projection& projection) {
  const bool true_to_scale =
      std::abs(dot(unit(dimension.line.vector()), projection.sight.toward_eye())) <= tolerances::invisible;
  // One that has shrunk to nothing is still there to be found and removed.
  if (length(dimension.line.vector()) == 0) return projection.name.empty();
  return !is_edge_on(dimension, projection) && (projection.name.empty() || true_to_scale);
}

Segment draw_spatial_dimension(Canvas& canvas, const Projection& projection, const View& view,
                               const SpatialDimension& dimension, const Subject& subject) {
  const auto seen = [&](Vec3 from, Vec3 to) { return view.to_device({projection.of(from), projection.of(to)}); };
  // The second joint may lie out of the plane of the line, and is brought into it along the third axis.
  const Vec3 foot = dimension.line.to + dot(dimension.measured.to - dimension.line.to, dimension.side) * dimension.side;
  if (const Segment step = seen(dimension.measured.to, foot); length(step.vector()) > canvas.px(1))
    canvas.line(step, {{canvas.palette().muted.faded(0.6), Layer::dimensions}, 0.6, true, Presence::ghost});
  const Segment line = seen(dimension.line.from, dimension.line.to);
  draw_dimension(canvas, seen(dimension.measured.from, foot), line, subject);
  return line;
}

}  // namespace bowline
