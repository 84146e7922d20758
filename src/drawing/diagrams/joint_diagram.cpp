#include "drawing/diagrams/joint_diagram.hpp"

#include <fmt/format.h>

#include "drawing/core/fit.hpp"
#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/diagrams/highlight.hpp"
#include "drawing/structure/external_arrows.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "geometry/polygon.hpp"

namespace bowline {
namespace {

std::optional<Vec2> force_on(const Scene& scene, ForceId force, JointId joint) {
  return scene.progress.read[force] ? scene.analysis.graphical.on_joint(scene.analysis.structure, force, joint)
                                    : std::nullopt;
}

std::string value_of(const Scene& scene, ForceId force, std::optional<Vec2> vector) {
  if (!vector) return "?";
  const bool member = scene.analysis.structure.is_member(force);
  return member ? scene.wording.member_force(*scene.tension(Structure::member_of(force)))
                : scene.wording.number(length(*vector));
}

/// Draws a force between two distances from its joint, on the side that `outward` gives.
std::optional<Segment> draw_arm(const Scene& scene, Canvas& canvas, ForceId force, std::optional<Vec2> vector,
                                const Segment& arm) {
  const Pen pen{{scene.colour(force), Layer::forces, force}, 1.9};
  if (!vector || scene.wording.sense(length(*vector)) == Sense::zero) {
    canvas.line(arm, {pen.ink, 1.2, true});
    return std::nullopt;
  }
  const Segment arrow = dot(View::flipped(*vector), arm.vector()) > 0 ? arm : Segment{arm.to, arm.from};
  canvas.arrow(arrow, pen);
  return arrow;
}

DisplayList polygon_in(const Scene& scene, const View& view, JointId joint, const std::vector<Vec2>& corners) {
  Canvas canvas = scene.canvas(view);
  const std::vector<Spoke>& spokes = scene.analysis.figure->spokes[joint];
  const Vec2 middle = view.to_device(bounds_of(corners).centre());
  std::vector<Segment> drawn;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    Segment side = view.to_device({corners[i], corners[(i + 1) % corners.size()]});
    if (length(side.vector()) < canvas.px(1)) continue;
    const auto under =
        std::ranges::count_if(drawn, [&](const Segment& other) { return run_together(side, other, canvas.px(2)); });
    drawn.push_back(side);
    const Vec2 lane = canvas.px(7) * static_cast<double>(under) * perpendicular(unit(side.vector()));
    canvas.arrow({side.from + lane, side.to + lane},
                 {{scene.colour(spokes[i].force), Layer::forces, spokes[i].force}, 1.7});
  }
  std::vector<std::pair<Vec2, std::string>> names;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vec2 at = view.to_device(corners[i]);
    const auto shared =
        std::ranges::find_if(names, [&](const auto& name) { return distance(name.first, at) < canvas.px(1); });
    if (shared == names.end()) {
      names.emplace_back(at, scene.wording.point(spokes[i].from));
      canvas.dot(at, 2.2, {canvas.palette().ink});
    } else {
      shared->second += ", " + scene.wording.point(spokes[i].from);
    }
  }
  for (const auto& [at, name] : names)
    canvas.place_or_lead({name, {canvas.palette().ink}, 13, Face::italic}, at, at - middle, 3);
  return canvas.finish();
}

}  // namespace

DisplayList draw_joint_free_body(const Scene& scene, const Box& frame, JointId joint) {
  if (!scene.analysis.draws_by_parallels()) return {};
  Canvas canvas(frame, scene.style, scene.fonts);
  const std::vector<Spoke>& spokes = scene.analysis.figure->spokes[joint];
  const Vec2 centre = frame.centre();
  const double reach = std::min(frame.size().x / 2 - canvas.px(42), frame.size().y / 2 - canvas.px(17));
  std::vector<Vec2> bearings;
  for (const Spoke& spoke : spokes) {
    const auto vector = force_on(scene, spoke.force, joint);
    const Vec2 line = View::flipped(unit(vector.value_or(Vec2{}), spoke.bearing));
    const Vec2 bearing = View::flipped(spoke.bearing);
    // A force that stands aside from its own line keeps its true direction, from where it stands.
    const Vec2 outward = dot(line, bearing) < 0 ? -line : line;
    const Vec2 near = centre + canvas.px(dot(outward, bearing) > 0.999 ? 6 : 15) * bearing;
    draw_arm(scene, canvas, spoke.force, vector, {near, near + (reach - distance(near, centre)) * outward});
    bearings.push_back(unit(near + reach * outward - centre));
  }
  canvas.ring(centre, 3.4, {{canvas.palette().ink}, 1.4});
  draw_reading_arrow(scene, canvas, joint, centre, std::min(canvas.px(17), reach / 3));
  const double sense = scene.analysis.figure->reading == Reading::clockwise ? 1 : -1;
  for (std::size_t i = 0; i < spokes.size(); ++i) {
    const Label value{value_of(scene, spokes[i].force, force_on(scene, spokes[i].force, joint)),
                      {scene.colour(spokes[i].force)},
                      11,
                      Face::bold};
    canvas.place(value, canvas.spots_round(value, centre + reach * bearings[i], bearings[i], 3), true);
  }
  for (std::size_t i = 0; i < spokes.size(); ++i) {
    const double wedge = spokes.size() == 1
                             ? full_turn
                             : wrapped(sense * (angle_of(bearings[(i + 1) % spokes.size()]) - angle_of(bearings[i])));
    std::vector<Spot> spots;
    for (const double share : {0.62, 0.8, 1.0, 1.2})
      spots.push_back({centre + share * reach * rotated(bearings[i], sense * wedge / 2)});
    canvas.place({scene.wording.space(spokes[i].to), {canvas.palette().ink}, 13, Face::bold}, spots, true);
  }
  return canvas.finish();
}

DisplayList draw_joint_polygon(const Scene& scene, const Box& frame, JointId joint) {
  if (!scene.analysis.draws_by_parallels() || !scene.analysis.construction) return {};
  std::vector<Vec2> corners;
  for (const Spoke& spoke : scene.analysis.figure->spokes[joint]) {
    const auto corner = point_now(scene, spoke.from);
    if (!corner || scene.progress.points[spoke.from]->locus) return {};
    corners.push_back(*corner);
  }
  if (corners.empty() || scene.wording.sense(bounds_of(corners).diagonal()) == Sense::zero) return {};
  const auto draw = [&](const View& view) { return polygon_in(scene, view, joint, corners); };
  return draw(fit_view(frame.grown(-4 * scene.style.unit), bounds_of(corners), draw));
}

DisplayList draw_separated_joints(const Scene& scene, const View& view) {
  const Structure& structure = scene.analysis.structure;
  Canvas canvas = scene.canvas(view);
  const ExternalArrows externals = lay_out_externals(scene, view);
  draw_externals(scene, externals, canvas);
  std::vector<std::pair<Segment, Vec2>> arrows;
  for (const MemberId id : structure.members.ids()) {
    const Segment line = view.to_device(structure.segment(id));
    const double span = length(line.vector());
    const ForceId force = Structure::force_of(id);
    canvas.line(line, {{canvas.palette().faint, Layer::structure, force}, 0.8, false, Presence::ghost});
    if (span < canvas.px(30) || !canvas.shows(line.bounds())) continue;
    for (const JointId joint : {structure.members[id].first, structure.members[id].second}) {
      const Vec2 at = view.to_device(structure.joints[joint].at);
      const Vec2 outward = View::flipped(structure.direction_from(joint, id));
      const auto vector = force_on(scene, force, joint);
      const auto arrow = draw_arm(
          scene, canvas, force, vector,
          {at + std::min(canvas.px(9), 0.1 * span) * outward, at + std::min(canvas.px(58), 0.32 * span) * outward});
      if (arrow) arrows.emplace_back(*arrow, *vector);
    }
  }
  for (const JointId id : structure.joints.ids())
    canvas.dot(view.to_device(structure.joints[id].at), 3.6, {canvas.palette().ink, Layer::structure, id});
  label_externals(scene, externals, canvas);
  for (const MemberId id : structure.members.ids()) {
    const auto tension = scene.tension(id);
    const Segment line = view.to_device(structure.segment(id));
    if (!tension || !canvas.shows(line.bounds())) continue;
    const Label label{scene.wording.member_force(*tension),
                      {scene.colour(Structure::force_of(id)), Layer::labels, Structure::force_of(id)},
                      11,
                      Face::bold};
    canvas.place_beside(label, line, {-0.1, -1}, 3);
  }
  for (const auto& [arrow, force] : arrows) {
    if (scene.showing.components) draw_components(scene, canvas, arrow, force, canvas.palette().muted);
  }
  for (const JointId id : structure.joints.ids()) {
    const Vec2 at = view.to_device(structure.joints[id].at);
    if (!scene.showing.joint_names || !canvas.shows(at)) continue;
    const Label label = joint_label(scene, id);
    canvas.place(label, canvas.spots_round(label, at, at - view.to_device(structure.bounds.centre()), 5, 4));
  }
  return canvas.finish();
}

}  // namespace bowline
