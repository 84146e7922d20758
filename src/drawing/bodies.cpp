#include "drawing/bodies.hpp"

#include <fmt/format.h>

#include "drawing/symbols.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr double body_width = 7;
constexpr double tallest_spread = 34;

/// The spread loads as stacks of arrows. One that overlaps an earlier one stands on top of it.
class Spreads {
 public:
  Spreads(const Scene& scene, const View& view, Canvas& canvas)
      : scene_(scene), structure_(scene.analysis.structure), view_(view), canvas_(canvas) {
    for (const Spread& spread : structure_.spreads) {
      for (const double station : spread.profile.samples(8))
        greatest_ = std::max(greatest_, std::abs(spread.profile.at(station)));
    }
  }

  void draw(const Spread& spread) {
    const PlacedBody& body = structure_.bodies[spread.body];
    const Ink ink{canvas_.palette().external, Layer::loads, spread.load};
    const double span = spread.profile.high() - spread.profile.low();
    const auto arrows = static_cast<int>(std::clamp(span * view_.scale / canvas_.px(20), 2.0, 200.0));
    std::vector<Vec2> outline;
    std::vector<Vec2> feet;
    for (int i = 0; i <= 3 * arrows; ++i) {
      const Segment arrow =
          arrow_at(spread, body, std::lerp(spread.profile.low(), spread.profile.high(), i / (3.0 * arrows)));
      const bool backward = dot(arrow.vector(), View::flipped(spread.direction)) < 0;
      if (i > 0) canvas_.line({outline.back(), arrow.from}, {ink, 1.2});
      outline.push_back(arrow.from);
      feet.push_back(arrow.to);
      if (i % 3 == 0 && length(arrow.vector()) > canvas_.px(1))
        canvas_.arrow(backward ? Segment{arrow.from, arrow.to} : arrow, {ink, 0.9});
    }
    outline.insert(outline.end(), feet.rbegin(), feet.rend());
    canvas_.patch(std::move(outline), {ink.colour.faded(0.08), ink.layer, ink.subject});
    if (const auto arrow = resultant_arrow(spread)) canvas_.arrow(*arrow, {ink, 1.3, true});
  }

  void label(const Spread& spread) {
    const PlacedBody& body = structure_.bodies[spread.body];
    const Ink ink{canvas_.palette().external, Layer::labels, spread.load};
    const Vec2 away = -View::flipped(spread.direction);
    std::vector<double> stations = spread.profile.samples(8);
    const auto size = [&](double station) { return std::abs(spread.profile.at(station)); };
    const double peak = *std::ranges::max_element(stations, {}, size);
    const double low = *std::ranges::min_element(stations, {}, size);
    if (size(peak) - size(low) < 1e-9 * size(peak)) {
      stations = {std::lerp(stations.front(), stations.back(), 0.2)};
    } else {
      stations = {peak};
      if (size(low) > 1e-9 * size(peak) && (low == spread.profile.low() || low == spread.profile.high()))
        stations.push_back(low);
    }
    for (const double station : stations) {
      const std::string text = fmt::format("{}/{}", scene_.wording.force(size(station)), structure_.units.length);
      canvas_.place_or_lead({text, ink, 11.5, Face::bold}, arrow_at(spread, body, station).from, away, 3);
    }
    if (const auto arrow = resultant_arrow(spread))
      canvas_.place_or_lead({scene_.wording.force(length(spread.whole(body).force)), ink, 11}, arrow->from, away, 3);
  }

 private:
  double height(const Spread& spread, double station) const {
    return greatest_ > 0 ? canvas_.px(tallest_spread) * spread.profile.at(station) / greatest_ : 0;
  }

  Segment arrow_at(const Spread& spread, const PlacedBody& body, double station) const {
    const Vec2 way = View::flipped(spread.direction);
    const double own = height(spread, station);
    double lift = canvas_.px(body_width / 2 + 1);
    for (const Spread* other = structure_.spreads.data(); other != &spread; ++other) {
      const bool overlaps =
          other->profile.low() < spread.profile.high() && spread.profile.low() < other->profile.high();
      if (other->body == spread.body && overlaps && dot(other->direction, spread.direction) > 0.9 &&
          height(*other, station) * own >= 0)
        lift += std::abs(height(*other, station));
    }
    const Vec2 foot = view_.to_device(body.point_at(station)) - (own < 0 ? -lift : lift) * way;
    return {foot - own * way, foot};
  }

  /// It stands above the arrows, on the line through the centroid.
  std::optional<Segment> resultant_arrow(const Spread& spread) const {
    const PlacedBody& body = structure_.bodies[spread.body];
    const Equivalent whole = spread.whole(body);
    if (!scene_.showing.values || scene_.progress.slide.topic == Topic::problem || whole.couple != 0 ||
        whole.force == Vec2{})
      return std::nullopt;
    const Vec2 way = View::flipped(unit(whole.force));
    const Vec2 at = view_.to_device(whole.at);
    const Vec2 tip =
        at +
        std::min(dot(arrow_at(spread, body, body.station_nearest(whole.at)).from - at, way) - canvas_.px(2), 0.0) * way;
    return Segment{tip - canvas_.px(30) * way, tip};
  }

  const Scene& scene_;
  const Structure& structure_;
  const View& view_;
  Canvas& canvas_;
  double greatest_ = 0;
};

std::optional<double> moment_shown(const Scene& scene, CoupleId id) {
  const bool known = scene.analysis.structure.couples[id].kind == ExternalKind::load || scene.progress.reactions_found;
  return known ? scene.analysis.graphical.couples[id] : std::nullopt;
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

void draw_cable(const Scene& scene, const View& view, CableId id, Canvas& canvas) {
  const PlacedCable& cable = scene.analysis.structure.cables[id];
  const bool hung = scene.progress.is_hung(id);
  const std::vector<Vec2> path = cable_path(scene, id);
  canvas.line(view.to_device(cable.chord), {{canvas.palette().muted, Layer::construction, id}, hung ? 0.7 : 1.2, true});
  for (std::size_t i = 1; i < path.size() && hung; ++i)
    canvas.line(view.to_device({path[i - 1], path[i]}), {{canvas.palette().tension, Layer::structure, id}, 2.4});
  const Ink load{canvas.palette().external, Layer::loads, id};
  const auto hang = [&](double x, double force, double size, double width) {
    const Vec2 at = view.to_device(cable_point(scene, id, x));
    const Segment arrow{at + Vec2{0, canvas.px(3)}, at + Vec2{0, canvas.px(size)}};
    canvas.arrow(force > 0 ? arrow : Segment{arrow.to, arrow.from}, {load, width});
  };
  for (int i = 1; i < 20 && cable.uniform != 0; ++i) hang(cable.span() * i / 20, cable.uniform, 22, 0.9);
  for (const auto& point : cable.loads) hang(point.x, point.force, 48, 2.1);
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
  for (const auto& point : cable.loads)
    canvas.place_or_lead({scene.wording.force(std::abs(point.force)), load, 12, Face::bold},
                         at(point.x) + Vec2{0, canvas.px(48)}, {0, 1}, 3);
  if (cable.uniform != 0)
    canvas.place_or_lead(
        {fmt::format("{}/{}", scene.wording.force(std::abs(cable.uniform)), scene.analysis.structure.units.length),
         load, 12, Face::bold},
        at(0.6 * cable.span()) + Vec2{0, canvas.px(24)}, {0, 1}, 4);
  const bool hung = scene.progress.is_hung(id);
  const double x = cable.horizontal ? cable.span() / 2 : cable.sag_x;
  const double depth = cable.horizontal ? cable.below_chord(x, 0).y - cable_point(scene, id, x).y : cable.sag_depth;
  const std::string given = cable.horizontal && !hung ? "H = " + scene.wording.force(*cable.horizontal)
                                                      : "sag " + scene.wording.distance(depth);
  canvas.place_or_lead({given, {canvas.palette().muted}, 11}, view.to_device(cable.below_chord(x, depth / 2)),
                       {1, -0.1}, 3);
  const std::vector<double> breaks = cable.breaks();
  for (std::size_t i = 1; i < breaks.size() && hung && scene.showing.values; ++i) {
    const Label label{(cable.uniform != 0 ? "up to " : "") +
                          scene.wording.member_force(scene.analysis.graphical.cables[id].tensions[i - 1]),
                      {canvas.palette().tension, Layer::labels, id},
                      12,
                      Face::bold};
    const Segment stretch{at(breaks[i - 1]),
                          at(cable.uniform != 0 ? std::lerp(breaks[i - 1], breaks[i], 0.4) : breaks[i])};
    if (!canvas.place(label, canvas.spots_beside(label, stretch, {0, cable.uniform != 0 ? -1.0 : 1.0}, 4)))
      canvas.place_or_lead(label, stretch.at(0.5), {0, -1}, 6);
  }
}

}  // namespace

std::vector<Vec2> cable_path(const Scene& scene, CableId id) {
  const Segment& chord = scene.analysis.structure.cables[id].chord;
  return scene.progress.is_hung(id) ? scene.analysis.cables[id].shape : std::vector{chord.from, chord.to};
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

void draw_body(const Scene& scene, const View& view, BodyId id, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  const PlacedBody& body = structure.bodies[id];
  const Palette& palette = canvas.palette();
  for (const Spread& spread : structure.spreads) {
    if (spread.body == id) Spreads(scene, view, canvas).draw(spread);
  }
  if (body.is_wheel()) draw_wheel(view, body, id, canvas);
  for (const auto& [colour, width] : {std::pair(palette.ink, body_width), {palette.faint, body_width - 2.4}}) {
    for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg)
      canvas.line(view.to_device(body.leg(leg)), {{colour, Layer::structure, id}, width / scene.style.weight});
  }
  draw_couples(scene, view, id, canvas);
}

void draw_bodies(const Scene& scene, const View& view, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const BodyId id : structure.bodies.ids()) draw_body(scene, view, id, canvas);
  for (const CableId id : structure.cables.ids()) draw_cable(scene, view, id, canvas);
}

void label_body(const Scene& scene, const View& view, BodyId body, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const Spread& spread : structure.spreads) {
    if (spread.body == body) Spreads(scene, view, canvas).label(spread);
  }
  for (const CoupleId id : structure.couples.ids()) {
    const Couple& couple = structure.couples[id];
    if (couple.body != body) continue;
    const auto moment = moment_shown(scene, id);
    const std::string value = moment.value_or(0) != 0 ? scene.wording.moment(std::abs(*moment)) : "";
    const std::string text = couple.name.empty() || value.empty() ? couple.name + value : couple.name + " = " + value;
    if (!text.empty())
      canvas.place_or_lead({text, {canvas.palette().external}, 12, Face::bold},
                           view.to_device(couple_centre(structure, couple)), {-0.3, -1}, couple.load ? 26 : 34);
  }
}

void label_bodies(const Scene& scene, const View& view, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const BodyId id : structure.bodies.ids()) label_body(scene, view, id, canvas);
  for (const CableId id : structure.cables.ids()) label_cable(scene, view, id, canvas);
}

}  // namespace bowline
