#include "drawing/structure/bodies.hpp"

#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "drawing/structure/spreads.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr double body_width = 7;
constexpr double load_clearance = body_width / 2 + 1;

std::optional<double> moment_shown(const Scene& scene, CoupleId id) {
  const Structure& structure = scene.analysis.structure;
  const Forces& forces = scene.analysis.graphical;
  const Couple& couple = structure.couples[id];
  if (couple.kind != ExternalKind::load && !scene.progress.reactions_found) return std::nullopt;
  // A wall that holds several bodies shows one couple, until they are taken apart.
  if (couple.kind != ExternalKind::reaction || scene.is_exploded() || !forces.shared_couples.contains(*couple.joint))
    return forces.couples[id];
  return structure.fixing_couples(*couple.joint)[0] == id ? forces.shared_couples.at(*couple.joint) : std::nullopt;
}

Vec2 couple_centre(const Structure& structure, const Couple& couple) {
  return couple.joint ? structure.joints[*couple.joint].at
                      : structure.bodies[couple.body].point_at(structure.bodies[couple.body].length() / 2);
}

void draw_wheel(const View& view, const PlacedBody& body, BodyId id, Canvas& canvas) {
  const Palette& palette = canvas.palette();
  const Vec2 centre = view.to_device(body.points[0]);
  const double radius = body.radius * view.scale;
  std::vector<Vec2> rim;
  for (int i = 0; i < 72; ++i) rim.push_back(centre + radius * unit_at_degrees(5 * i));
  canvas.patch(rim, {palette.muted.faded(0.07), Layer::structure});
  canvas.outline(rim, {{palette.ink, Layer::structure, id}, 1.3});
  if (!body.turn) return;
  const double on = angle_of(view.to_device(body.points[1]) - centre);
  const double sense = body.turn == Turn::clockwise ? 1 : -1;
  canvas.arc(centre, radius, on, sense * wrapped(sense * (angle_of(view.to_device(body.points[2]) - centre) - on)),
             {{palette.tension, Layer::structure, id}, 1.8});
}

void draw_couples(const Scene& scene, const View& view, BodyId body, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const CoupleId id : structure.couples.ids()) {
    const Couple& couple = structure.couples[id];
    const auto moment = moment_shown(scene, id);
    if (couple.body != body || (couple.kind == ExternalKind::reaction && moment.value_or(0) == 0)) continue;
    const double sense = moment.value_or(1) > 0 ? -1 : 1;
    const Ink ink{canvas.palette().external, Layer::loads, couple.load ? Subject{*couple.load} : Subject{}};
    canvas.arc(view.to_device(couple_centre(structure, couple)), canvas.px(couple.load ? 22 : 30),
               radians(-90) - sense * radians(couple.load ? 120 : 65), sense * radians(couple.load ? 240 : 130),
               {ink, 1.8}, true);
  }
}

/// The strings of a lettered cable, by the level distance from its first end at which each starts. Its loads then stand
/// above it, as the space beneath is the pole.
std::map<double, ForceId> strings_of(const Scene& scene, CableId id) {
  std::map<double, ForceId> strings;
  const Structure& structure = scene.analysis.structure;
  for (std::size_t i = 0; scene.analysis.figure && i < scene.analysis.figure->further.size(); ++i) {
    const FigureForce& force = scene.analysis.figure->further[i];
    if (force.role == ForceRole::string && force.cable == id)
      strings[std::abs(force.at.x - structure.cables[id].chord.from.x)] = ForceId(structure.force_ids().size() + i);
  }
  return strings;
}

void draw_cable(const Scene& scene, const View& view, CableId id, Canvas& canvas) {
  const PlacedCable& cable = scene.analysis.structure.cables[id];
  const bool hung = scene.progress.is_hung(id);
  const std::vector<Vec2> path = cable_path(scene, id);
  canvas.line(view.to_device(cable.chord), {{canvas.palette().muted, Layer::construction, id}, hung ? 0.7 : 1.2, true});
  const std::map<double, ForceId> strings = strings_of(scene, id);
  for (std::size_t i = 1; i < path.size() && hung; ++i) {
    const auto next = strings.upper_bound(std::abs(midpoint(path[i - 1], path[i]).x - path[0].x));
    const Subject subject = next == strings.begin() ? Subject{id} : Subject{std::prev(next)->second};
    canvas.line(view.to_device({path[i - 1], path[i]}), {{canvas.palette().tension, Layer::structure, subject}, 2.4});
  }
  const Ink load{canvas.palette().external, Layer::loads, id};
  const double side = strings.empty() ? 1 : -1;
  const auto hang = [&](double x, double force, double size, double width) {
    const Vec2 at = view.to_device(cable_point(scene, id, x));
    const Segment arrow{at + Vec2{0, side * canvas.px(3)}, at + Vec2{0, side * canvas.px(size)}};
    canvas.arrow(side * force > 0 ? arrow : Segment{arrow.to, arrow.from}, {load, width});
  };
  for (int i = 0; i < 24 && cable.uniform != 0; ++i) hang(cable.span() * (i + 0.5) / 24, cable.uniform, 22, 0.9);
  for (const auto& point : cable.loads) {
    if (strings.empty()) hang(point.x, point.force, 48, 2.1);
  }
  const double x = cable.horizontal ? cable.span() / 2 : cable.sag_x;
  if (!hung && cable.horizontal) return;
  const Vec2 low = hung ? cable_point(scene, id, x) : cable.below_chord(x, cable.sag_depth);
  canvas.line(view.to_device({cable.below_chord(x, 0), low}), {{canvas.palette().muted, Layer::dimensions}, 0.7});
  canvas.ring(view.to_device(low), 4.5, {{canvas.palette().accent, Layer::construction, sag_handle(id)}, 1.8});
}

void label_cable(const Scene& scene, const View& view, CableId id, Canvas& canvas) {
  const PlacedCable& cable = scene.analysis.structure.cables[id];
  const auto at = [&](double x) { return view.to_device(cable_point(scene, id, x)); };
  const Ink load{canvas.palette().external, Layer::labels, id};
  const double side = strings_of(scene, id).empty() ? 1 : -1;
  for (const auto& point : cable.loads)
    canvas.place_or_lead({scene.wording.force(std::abs(point.force)), load, 12, Face::bold},
                         at(point.x) + Vec2{0, side * canvas.px(48)}, {0, side}, 3);
  if (cable.uniform != 0)
    canvas.place_or_lead(
        {fmt::format("{}/{}", scene.wording.force(std::abs(cable.uniform)), scene.analysis.structure.units.length),
         load, 12, Face::bold},
        at(0.62 * cable.span()) + Vec2{0, side > 0 ? canvas.px(24) : 0}, {0, 1}, 4);
  const bool hung = scene.progress.is_hung(id);
  const double x = cable.horizontal ? cable.span() / 2 : cable.sag_x;
  const double depth = cable.horizontal ? cable.below_chord(x, 0).y - cable_point(scene, id, x).y : cable.sag_depth;
  const std::string given = cable.horizontal && !hung ? "H = " + scene.wording.force(*cable.horizontal)
                                                      : "sag " + scene.wording.distance(depth);
  canvas.place_or_lead({given, {canvas.palette().muted, Layer::labels, sag_handle(id)}, 11},
                       view.to_device(cable.below_chord(x, depth / 2)), {1, -0.1}, 3);
  const std::vector<double> breaks = cable.breaks();
  for (std::size_t i = 1; i < breaks.size() && hung && scene.showing.values; ++i) {
    const Label label{(cable.uniform != 0 ? "up to " : "") +
                          scene.wording.member_force(scene.analysis.graphical.cables[id].tensions[i - 1]),
                      {canvas.palette().tension, Layer::labels, id},
                      12,
                      Face::bold};
    const Segment stretch{at(breaks[i - 1]),
                          at(cable.uniform != 0 ? std::lerp(breaks[i - 1], breaks[i], 0.4) : breaks[i])};
    canvas.name_line(label, stretch, {0, cable.uniform != 0 ? -side : 1.0});
  }
}

}  // namespace

std::vector<Vec2> cable_path(const Scene& scene, CableId id) {
  const Segment& chord = scene.analysis.structure.cables[id].chord;
  return scene.progress.is_hung(id) ? scene.progress.hung.at(id) : std::vector{chord.from, chord.to};
}

Vec2 cable_point(const Scene& scene, CableId id, double x) {
  const std::vector<Vec2> path = cable_path(scene, id);
  const auto reach = [&](std::size_t i) { return std::abs(path[i].x - path[0].x); };
  std::size_t next = 1;
  while (next + 1 < path.size() && reach(next) < x) ++next;
  return reach(next) > reach(next - 1)
             ? lerp(path[next - 1], path[next], (x - reach(next - 1)) / (reach(next) - reach(next - 1)))
             : path[next];
}

void draw_bare_body(const View& view, const PlacedBody& body, BodyId id, Canvas& canvas) {
  const Palette& palette = canvas.palette();
  if (body.is_wheel()) draw_wheel(view, body, id, canvas);
  for (const auto& [colour, width] : {std::pair(palette.ink, body_width), {palette.faint, body_width - 2.4}}) {
    for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg)
      canvas.line(view.to_device(body.leg(leg)), {{colour, Layer::structure, id}, width / canvas.weight()});
  }
}

void draw_body(const Scene& scene, const View& view, BodyId id, Canvas& canvas) {
  draw_spreads(scene, view, id, canvas.px(load_clearance), canvas);
  draw_bare_body(view, scene.analysis.structure.bodies[id], id, canvas);
  draw_couples(scene, view, id, canvas);
}

void draw_bodies(const Scene& scene, const View& view, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const BodyId id : structure.bodies.ids()) draw_body(scene, view, id, canvas);
  for (const CableId id : structure.cables.ids()) draw_cable(scene, view, id, canvas);
}

void label_body(const Scene& scene, const View& view, BodyId body, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  label_spreads(scene, view, body, canvas.px(load_clearance), canvas);
  for (const CoupleId id : structure.couples.ids()) {
    const Couple& couple = structure.couples[id];
    if (couple.body != body) continue;
    const auto moment = moment_shown(scene, id);
    const std::string value = moment.value_or(0) != 0 ? scene.wording.moment(std::abs(*moment)) : "";
    const std::string text = couple.name.empty() || value.empty() ? couple.name + value : couple.name + " = " + value;
    if (!text.empty())
      canvas.place_or_lead({text,
                            {canvas.palette().external, Layer::labels, couple.load ? Subject{*couple.load} : Subject{}},
                            12,
                            Face::bold},
                           view.to_device(couple_centre(structure, couple)), {-0.3, -1}, couple.load ? 26 : 34);
  }
}

void label_bodies(const Scene& scene, const View& view, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const BodyId id : structure.bodies.ids()) label_body(scene, view, id, canvas);
  for (const CableId id : structure.cables.ids()) label_cable(scene, view, id, canvas);
}

}  // namespace bowline
