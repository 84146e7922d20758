#include "drawing/structure/external_arrows.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drawing/core/symbols.hpp"
#include "drawing/structure/further_arrows.hpp"
#include "drawing/structure/machinery.hpp"
#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr double standard_length = 50;
constexpr double shortest_length = 20;
constexpr double arrow_gap = 6;
/// With no members there is room for longer arrows.
constexpr double lone_stretch = 2.4;

/// In nominal pixels. The square root keeps small loads visible beside large ones.
double arrow_length(double magnitude, double reference_load) {
  const double share = reference_load > 0 ? magnitude / reference_load : 0;
  return shortest_length + (standard_length - shortest_length) * std::sqrt(std::min(share, 400.0));
}

bool is_force_system(const Structure& structure) { return structure.is_bare() && structure.is_free_system(); }

bool is_in_figure(const Scene& scene, ExternalId id) {
  return scene.analysis.figure && scene.analysis.figure->has_line(scene.analysis.structure.force_of(id));
}

/// A cable shows its own pull, unless the figure needs it as a force between two spaces.
bool is_hidden(const Scene& scene, ExternalId id) {
  return scene.analysis.structure.externals[id].cable && !is_in_figure(scene, id);
}

/// The ways in which the legs of a body leave one of its joints.
std::vector<Vec2> legs_from(const PlacedBody& body, JointId joint) {
  std::vector<Vec2> ways;
  const auto index = body.index_of(joint);
  for (const std::size_t next : index ? body.neighbours(*index) : std::vector<std::size_t>{})
    ways.push_back(unit(body.points[next] - body.points[*index]));
  return ways;
}

/// Away from the legs that it holds or, where they run straight through, square to them.
Vec2 into_wall(const Structure& structure, JointId joint) {
  Vec2 sum;
  Vec2 last;
  for (const PlacedBody& body : structure.bodies) {
    for (const Vec2 way : legs_from(body, joint)) sum += last = way;
  }
  return length(sum) > 0.1 ? -unit(sum) : -perpendicular(last.x < 0 ? -last : last);
}

/// The ways in which members, bodies and cables leave a joint.
std::vector<Vec2> spokes_at(const Analysis& analysis, JointId joint) {
  const Structure& structure = analysis.structure;
  const Vec2 at = structure.joints[joint].at;
  std::vector<Vec2> ways;
  for (const MemberId id : structure.members.ids()) {
    if (structure.members[id].first == joint || structure.members[id].second == joint)
      ways.push_back(structure.direction_from(joint, id));
  }
  for (const PlacedBody& body : structure.bodies) {
    const auto index = body.index_of(joint);
    if (index && body.is_wheel() && *index > 0) ways.push_back(unit(body.points[0] - at));
    if (!index || body.is_wheel()) continue;
    for (const Vec2 way : legs_from(body, joint)) ways.push_back(way);
  }
  for (const External& external : structure.externals) {
    if (external.cable && external.joint == joint) ways.push_back(external.direction);
  }
  return ways;
}

/// The first of some ways out that is well clear of the structure or, failing that, the clearest.
Vec2 clearest(const std::vector<Vec2>& ways, const std::vector<Vec2>& taken, double close_enough) {
  return std::ranges::min(ways, {}, [&](Vec2 way) {
    double closest = close_enough;
    for (const Vec2 other : taken) closest = std::max(closest, dot(way, other));
    return closest;
  });
}

/// A pin's ground is below it, unless the structure is.
Vec2 free_ground(const Analysis& analysis, JointId joint) {
  const Vec2 outward{analysis.structure.joints[joint].at.x > analysis.structure.bounds.centre().x ? 1.0 : -1.0, 0};
  const std::vector<Vec2> taken = spokes_at(analysis, joint);
  const bool hung = taken.size() > 1 && std::ranges::all_of(taken, [](Vec2 way) { return way.y < -0.3; });
  return hung ? Vec2{0, 1} : clearest({{0, -1}, outward, {0, 1}, -outward}, taken, 0.5);
}

/// Whichever end of its line is free.
ArrowPlace free_place(const Scene& scene, ExternalId id) {
  const Structure& structure = scene.analysis.structure;
  const External& external = structure.externals[id];
  const Vec2 at = structure.joints[external.joint].at;
  if (is_force_system(structure)) return {at, external.direction};
  const bool pin = external.freedom == Freedom::any_direction && !external.rough;
  const Vec2 usual = pin ? free_ground(scene.analysis, external.joint) : -external.direction;
  const Vec2 line = unit(scene.external(id).value_or(Vec2{}), usual);
  const Vec2 way = dot(line, usual) < -tolerances::negligible || (pin && dot(line, usual) < tolerances::negligible &&
                                                                  dot(line, at - structure.bounds.centre()) < 0)
                       ? -line
                       : line;
  const bool on_rope = std::ranges::any_of(structure.bodies, [&](const PlacedBody& body) {
    return body.turn && body.index_of(external.joint).value_or(0) > 0;
  });
  if (on_rope && external.kind != ExternalKind::reaction) return {at, external.direction};
  if (external.kind == ExternalKind::reaction && !pin) return {at, way};
  return {at, clearest({way, -way}, spokes_at(scene.analysis, external.joint), 0.93)};
}

Vec2 ground_of_pin(const Scene& scene, const ArrowPlace& arrow_place, JointId joint) {
  if (!scene.analysis.draws_by_parallels()) return free_ground(scene.analysis, joint);
  return arrow_place.led ? Vec2{0, -1} : arrow_place.bearing;
}

/// Whether a force that is drawn this way stays between the same two spaces.
bool has_room_for(const ArrowPlace& arrow_place, Vec2 way, bool shares_joint) {
  const double turn = std::atan2(cross(arrow_place.bearing, way), dot(arrow_place.bearing, way));
  const double room = turn > 0 ? arrow_place.anticlockwise_room : arrow_place.clockwise_room;
  const double usable = shares_joint ? 0.45 * room : room - radians(18);
  return std::abs(turn) < (arrow_place.led ? tolerances::invisible : std::max(usable, tolerances::invisible));
}

/// The way along a force's own line that does so, if there is one.
std::optional<Vec2> own_line(const ArrowPlace& arrow_place, Vec2 direction, bool shares_joint) {
  const Vec2 way = dot(direction, arrow_place.bearing) < 0 ? -direction : direction;
  return has_room_for(arrow_place, way, shares_joint) ? std::optional(way) : std::nullopt;
}

/// A force must stand between its own two spaces. Off a truss, it takes the free end of its line where that will do.
ArrowPlace place_of(const Scene& scene, ExternalId id, bool shares_joint) {
  const Structure& structure = scene.analysis.structure;
  const bool maxwell = scene.analysis.draws_by_parallels();
  if (!is_in_figure(scene, id) || scene.analysis.figure->flanked ||
      (structure.externals[id].rough && (!maxwell || structure.members.empty())))
    return free_place(scene, id);
  const ArrowPlace& lettered = scene.analysis.figure->arrow_places[id];
  if (maxwell || lettered.led) return lettered;
  const ArrowPlace free = free_place(scene, id);
  return has_room_for(lettered, free.bearing, shares_joint) ? free : lettered;
}

ExternalArrow lay_out(const Scene& scene, const View& view, ExternalId id, bool shares_joint, double reference) {
  const Structure& structure = scene.analysis.structure;
  const External& external = structure.externals[id];
  const ArrowPlace arrow_place = place_of(scene, id, shares_joint);
  const bool support = external.kind == ExternalKind::reaction;
  const bool pin = external.freedom == Freedom::any_direction;
  const auto force = scene.external(id);
  const double px = scene.style.unit;

  ExternalArrow arrow{.joint = view.to_device(structure.joints[external.joint].at),
                      .foot = view.to_device(arrow_place.foot)};
  arrow.headed = force && scene.wording.sense(length(*force)) != Sense::zero;
  if (external.kind == ExternalKind::load) arrow.headed = true;
  const Vec2 direction = unit(force.value_or(Vec2{}), pin ? -arrow_place.bearing : external.direction);
  const Vec2 line = arrow.headed || !pin ? direction : -arrow_place.bearing;
  const auto own = own_line(arrow_place, line, shares_joint);
  arrow.outward = View::flipped(own.value_or(arrow_place.bearing));
  arrow.led = arrow_place.led || !own;
  const Vec2 base =
      scene.analysis.draws_by_parallels() && !external.rough && dot(external.direction, arrow_place.bearing) > 0.5
          ? external.direction
          : -external.direction;
  arrow.ground = View::flipped(pin && !external.rough ? ground_of_pin(scene, arrow_place, external.joint) : base);

  double gap = arrow_place.led ? 12 : arrow_gap;
  if (support && !arrow_place.led && dot(arrow.outward, arrow.ground) > 0.2) gap = support_depth + 4;
  if (external.rough) {
    gap = is_block(structure, external.joint) ? 4 : 12;
  }
  if (is_block(structure, external.joint) && !support)
    gap = block_reach(structure, external.joint, View::flipped(arrow.outward)) + 3;
  if (external.rolling && structure.joints[external.joint].under_axle) gap = 20;
  if (!own) gap += 18;
  double span = px * (external.kind == ExternalKind::load ? arrow_length(length(external.force), reference) : 42);
  if (structure.is_bare()) span *= lone_stretch;
  if (external.rough) span = px * (cone_length(structure, external.joint) - gap);
  if (external.fixed) arrow.ground = View::flipped(into_wall(structure, external.joint));
  // Clear of the arrows of a spread load.
  if (!support && !structure.spreads.empty()) span += 16 * px;
  if (is_force_system(structure)) {
    gap = 0;
    span = std::max(length(external.force) * system_scale(scene, view), 4 * px);
  }
  const Vec2 way = View::flipped(dot(line, arrow_place.bearing) < 0 ? -line : line);
  arrow.near = arrow.foot + px * gap * arrow.outward;
  arrow.far = arrow.near + span * way;
  arrow.pushes = dot(View::flipped(line), way) < 0;
  return arrow;
}

std::string value_text(const Scene& scene, ExternalId id) {
  const Structure& structure = scene.analysis.structure;
  const External& external = structure.externals[id];
  const auto force = scene.external(id);
  std::string name = symbol_for(structure, id);
  if (force) {
    const std::string value = scene.wording.force(length(*force));
    const bool given = scene.analysis.is_given(structure.force_of(id));
    return name.empty() ? value + (given ? " (given)" : "") : name + " = " + value;
  }
  const PartialForce& part = scene.analysis.graphical.externals[id];
  if (!name.empty() || !scene.progress.finished() || (!part.x && !part.y)) return name;
  if (external.freedom != Freedom::any_direction) return "";
  return !part.y ? "Rx = " + scene.wording.force(*part.x) : "Ry = " + scene.wording.force(*part.y);
}

/// Symbols closer together than their own size would only be a smear.
bool too_dense(const ExternalArrows& arrows, const Canvas& canvas) {
  return std::ranges::count_if(arrows, [&](const ExternalArrow& arrow) { return canvas.shows(arrow.foot); }) > 150;
}

}  // namespace

double largest_load(const Structure& structure) {
  double largest = 0;
  for (const External& external : structure.externals) largest = std::max(largest, length(external.force));
  return largest;
}

std::string symbol_for(const Structure& structure, ExternalId id) {
  return is_force_system(structure) ? fmt::format("F{}", id.index() + 1) : structure.externals[id].name;
}

double reference_load_of(const Scene& scene) {
  if (scene.reference_load > 0) return scene.reference_load;
  double reference = largest_load(scene.analysis.structure);
  if (is_force_system(scene.analysis.structure)) {
    for (const Vec2 vertex : tip_to_tail({}, scene.analysis.polygon)) reference = std::max(reference, length(vertex));
  }
  return reference;
}

double system_scale(const Scene& scene, const View& view) {
  const double reference = reference_load_of(scene);
  const double room = std::min(view.frame.size().x, view.frame.size().y);
  const bool one_point = scene.analysis.structure.bounds.diagonal() == 0;
  return reference > 0 ? (one_point ? 0.36 : 0.2) * room / reference : 1;
}

void draw_components(const Scene& scene, Canvas& canvas, const Segment& arrow, Vec2 force, Colour colour) {
  const Vec2 corner{arrow.to.x, arrow.from.y};
  if (std::min(distance(corner, arrow.from), distance(corner, arrow.to)) < canvas.px(1)) return;
  const Pen pen{{colour.faded(0.7), Layer::construction}, 0.9};
  for (const auto& [part, value] :
       {std::pair{Segment{arrow.from, corner}, force.x}, {Segment{corner, arrow.to}, force.y}}) {
    canvas.arrow(part, pen);
    const Label label{scene.wording.number(std::abs(value)), {colour, Layer::construction}, 9.5};
    const Vec2 side = corner - arrow.at(0.5);
    if (!canvas.place_beside(label, part, side, 3))
      canvas.place(label, canvas.spots_round(label, part.at(0.5), side, 3));
  }
}

void draw_load_components(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const AppliedForce& load : scene.analysis.polygon) {
    if (structure.externals.has(load.id))
      draw_components(scene, canvas, {arrows[load.id].near, arrows[load.id].far}, load.force,
                      canvas.palette().external);
  }
}

double load_for_reach(const Scene& scene, const View& view, double reach) {
  const Structure& structure = scene.analysis.structure;
  if (is_force_system(structure)) return reach / system_scale(scene, view);
  const double span = (reach / scene.style.unit - arrow_gap) / (structure.is_bare() ? lone_stretch : 1);
  const double root = std::max(span - shortest_length, 3.0) / (standard_length - shortest_length);
  return reference_load_of(scene) * root * root;
}

ExternalArrows lay_out_externals(const Scene& scene, const View& view) {
  const Structure& structure = scene.analysis.structure;
  const double reference = reference_load_of(scene);
  IdVector<JointId, int> count(structure.joints.size());
  for (const ExternalId id : structure.externals.ids())
    count[structure.externals[id].joint] += is_hidden(scene, id) ? 0 : 1;
  ExternalArrows arrows;
  for (const ExternalId id : structure.externals.ids()) {
    arrows.add(lay_out(scene, view, id, count[structure.externals[id].joint] > 1, reference));
  }
  lay_out_further(scene, view, arrows);
  return arrows;
}

void draw_externals(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  const bool dense = too_dense(arrows, canvas);
  std::optional<Vec2> last_foot;
  for (const ExternalId id : structure.externals.ids()) {
    const ExternalArrow& arrow = arrows[id];
    const External& external = structure.externals[id];
    const ForceId force = structure.force_of(id);
    const Ink ink{canvas.palette().external, Layer::loads, force};
    const bool support = external.kind == ExternalKind::reaction;
    if (is_hidden(scene, id)) continue;
    if (dense && !support) {
      // Thinned to a hatching, which would otherwise be a solid block.
      if (last_foot && distance(*last_foot, arrow.foot) < canvas.px(4)) continue;
      last_foot = arrow.foot;
    }
    if (external.fixed) draw_wall(canvas, arrow.joint, arrow.ground, force);
    if (support && !external.fixed && !external.rough)
      draw_support(canvas, arrow.joint, arrow.ground, external.freedom == Freedom::any_direction, force);
    if (arrow.led) canvas.line({arrow.joint, arrow.near}, {ink, 1, true, Presence::barrier});
    const Segment shaft = arrow.pushes ? Segment{arrow.far, arrow.near} : Segment{arrow.near, arrow.far};
    // With no spaces to divide, a reaction that is not known has nothing to show.
    if (!arrow.headed && support && !scene.analysis.draws_by_parallels() && !shows_outer_letters(scene) &&
        (!scene.analysis.graphical.externals[id].y || !scene.progress.finished()))
      continue;
    if (!arrow.headed) {
      canvas.line(shaft, {ink, 1.3, true, Presence::barrier});
    } else if (dense && !support) {
      canvas.line(shaft, {ink, 0.5, false, Presence::ghost});
    } else {
      canvas.arrow(shaft, {ink, 2.1, false, Presence::barrier});
    }
  }
}

void label_externals(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  const bool dense = too_dense(arrows, canvas);
  for (const ExternalId id : structure.externals.ids()) {
    const ExternalArrow& arrow = arrows[id];
    const bool load = structure.externals[id].kind == ExternalKind::load;
    if (is_hidden(scene, id) || !canvas.shows(arrow.far) || (dense && load) || (!load && !scene.showing.values))
      continue;
    Label label{
        value_text(scene, id), {canvas.palette().external, Layer::labels, structure.force_of(id)}, 12, Face::bold};
    if (label.text.empty()) continue;
    const Vec2 way = unit(arrow.far - arrow.near);
    if (canvas.place(label, canvas.spots_round(label, arrow.far, way, 4, 2))) continue;
    label.size = 10.5;
    canvas.place_or_lead(label, arrow.far, way, 4);
  }
}

}  // namespace bowline
