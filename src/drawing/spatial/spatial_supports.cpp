#include "drawing/core/symbols.hpp"
#include "drawing/spatial/spatial.hpp"
#include "model/structure/spatial.hpp"

namespace bowline {

void draw_spatial_support(const Structure& structure, const Projection& eye, const View& view, ExternalId id,
                          Canvas& canvas) {
  const Spatial& spatial = *structure.spatial;
  const auto at = [&](Vec3 point) { return view.to_device(eye.of(point)); };
  const auto way = [&](Vec3 direction) { return View::flipped(eye.sight.of(unit(direction))); };
  if (structure.externals[id].kind != ExternalKind::reaction) return;
  const Subject subject = structure.force_of(id);
  const Vec2 joint = at(spatial.joints[structure.externals[id].joint]);
  const Pen pen{{canvas.palette().ink, Layer::supports, subject}, 1.2};
  const SupportKind kind = spatial.kinds[id];
  const Vec2 axis = way(spatial.axes[id]);
  if (kind == SupportKind::roller) {
    for (const Vec3 line : spatial.externals[id].lines) {
      const Vec2 foot = joint - canvas.px(26) * way(line);
      canvas.line({joint, foot}, pen);
      if (length(way(line)) > 0.2) draw_ground(canvas, foot, -unit(way(line)), 9, subject);
      canvas.ring(foot, length(way(line)) > 0.2 ? 2.4 : 8, pen);
    }
  } else if (kind == SupportKind::fixed) {
    const PlacedBody& body = structure.bodies[structure.bodies_by_joint()[structure.externals[id].joint][0]];
    draw_wall(
        canvas, joint,
        unit(joint - at(spatial.joints[body.joints[body.neighbours(*body.index_of(structure.externals[id].joint))[0]]]),
             {0, 1}),
        subject);
  } else if (length(axis) < 0.2) {
    canvas.ring(joint, 9, pen);
  } else if (kind == SupportKind::pin) {
    draw_support(canvas, joint, {0, 1}, true, subject);
  } else if (kind == SupportKind::rough) {
    draw_wall(canvas, joint, -unit(axis), subject);
  } else {
    const Vec2 along = canvas.px(kind == SupportKind::bearing ? 8 : 15) * unit(axis);
    const Vec2 across = canvas.px(8) * perpendicular(unit(axis));
    canvas.outline(
        std::array{joint + along + across, joint + along - across, joint - along - across, joint - along + across},
        {pen.ink, 1.5});
    draw_ground(canvas, joint + (across.y < 0 ? -across : across), unit(across.y < 0 ? -across : across), 15, subject);
    if (kind == SupportKind::thrust)
      canvas.line({joint - along + 1.4 * across, joint - along - 1.4 * across}, {pen.ink, 3});
  }
}

}  // namespace bowline
