#include "drawing/free_bodies/free_body_picture.hpp"

#include "drawing/structure/bodies.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_joints_named = 200;
/// In nominal pixels.
constexpr double arrow_gap = 7;
constexpr double arrow_length = 56;
constexpr double stub_length = 105;

/// Where an arrow lies on the device.
struct Laid {
  Vec2 at;
  Vec2 out;           ///< from its point along its shaft
  Segment shaft;      ///< from its point's end
  double radius = 0;  ///< of a couple
};

/// Arrows that would cover one another are set end to end, and couples one round another.
std::vector<Laid> lay_out(const std::vector<DraftArrow>& arrows, const View& view, double unit) {
  std::vector<Laid> all;
  for (const DraftArrow& arrow : arrows) {
    const Vec2 way = View::flipped(arrow.direction());
    const bool tail = arrow.end == DraftArrow::End::tail;
    Laid laid{view.to_device(arrow.at), arrow.is_couple() ? Vec2{} : tail ? way : -way};
    const auto before = static_cast<double>(std::ranges::count_if(all, [&](const Laid& other) {
      return distance(other.at, laid.at) < 4 * unit && distance(other.out, laid.out) < 0.1;
    }));
    const double start = arrow_gap + before * (arrow_length + 4);
    laid.shaft = {laid.at + unit * start * laid.out, laid.at + unit * (start + arrow_length) * laid.out};
    if (arrow.is_couple()) laid.radius = unit * (27 + 9 * before);
    all.push_back(laid);
  }
  return all;
}

void draw_laid(Canvas& canvas, const DraftArrow& arrow, const Laid& laid, const Pen& pen) {
  if (arrow.is_couple()) {
    const double sense = arrow.kind == DraftArrow::Kind::clockwise ? 1 : -1;
    canvas.arc(laid.at, laid.radius, radians(-90 - sense * 125), sense * radians(250), pen, true);
    return;
  }
  canvas.arrow(arrow.end == DraftArrow::End::tail ? laid.shaft : Segment{laid.shaft.to, laid.shaft.from}, pen);
  if (arrow.kind != DraftArrow::Kind::force_at_unknown_angle) return;
  const Vec2 level{laid.out.x < 0 ? -1.0 : 1.0, 0};
  const double sweep = std::atan2(cross(level, laid.out), dot(level, laid.out));
  canvas.line({laid.at + canvas.px(arrow_gap) * level, laid.at + canvas.px(44) * level}, {pen.ink, 0.8, true});
  canvas.arc(laid.at, canvas.px(26), angle_of(level), sweep, {pen.ink, 0.9});
  canvas.write({"θ", pen.ink, 12, Face::italic}, laid.at + canvas.px(36) * rotated(level, sweep / 2));
}

void label_laid(Canvas& canvas, const std::string& text, const Laid& laid, const Ink& ink) {
  if (text.empty()) return;
  const Label label{canvas.fonts().shortened(text, Face::bold, 1, 14), ink, 13, Face::bold};
  laid.radius > 0 ? canvas.place_or_lead(label, laid.at + laid.radius * unit_at_degrees(-135), {-1, -1}, 5)
                  : canvas.place_or_lead(label, laid.shaft.to, laid.out, 5);
}

std::vector<Segment> cable_lines(const Analysis& analysis, CableId id) {
  const PlacedCable& cable = analysis.structure.cables[id];
  const double pull = analysis.graphical.cables.has(id) ? analysis.graphical.cables[id].horizontal : 0;
  if (pull <= 0) return {cable.chord};
  std::vector<Segment> lines;
  const std::vector<double> breaks = cable.breaks();
  const int steps = cable.uniform != 0 ? 24 : 1;
  for (std::size_t i = 1; i < breaks.size(); ++i) {
    const auto at = [&](int step) {
      return hanging_point(cable, pull, std::lerp(breaks[i - 1], breaks[i], 1.0 * step / steps));
    };
    for (int step = 0; step < steps; ++step) lines.push_back({at(step), at(step + 1)});
  }
  return lines;
}

/// The members that were cut from a joint are left as faint stubs, each with the name of its far end.
void draw_stubs(Canvas& canvas, const View& view, const Structure& structure, JointId joint) {
  const Vec2 at = view.to_device(structure.joints[joint].at);
  for (const MemberId id : structure.members.ids()) {
    const PlacedMember& member = structure.members[id];
    if (member.first != joint && member.second != joint) continue;
    const Vec2 out = View::flipped(structure.direction_from(joint, id));
    canvas.line({at, at + canvas.px(stub_length) * out},
                {{canvas.palette().faint, Layer::construction}, 1.1, true, Presence::ghost});
    canvas.write({"to " + structure.joints[member.other_end(joint)].name, {canvas.palette().muted}, 10.5},
                 at + canvas.px(stub_length + 16) * out);
  }
}

void draw_alone(Canvas& canvas, const View& view, const Analysis& analysis, const Isolated& isolated) {
  const Structure& structure = analysis.structure;
  const Ink ink{canvas.palette().ink, Layer::structure};
  std::visit(Overloaded{[&](WholeStructure) {
                          for (const MemberId id : structure.members.ids())
                            canvas.line(view.to_device(structure.segment(id)), {ink, 1.8});
                          for (const CableId id : structure.cables.ids()) {
                            for (const Segment& line : cable_lines(analysis, id))
                              canvas.line(view.to_device(line), {ink, 1.8});
                          }
                          for (const BodyId id : structure.bodies.ids())
                            draw_bare_body(view, structure.bodies[id], id, canvas);
                        },
                        [&](BodyId id) { draw_bare_body(view, structure.bodies[id], id, canvas); },
                        [&](JointId id) { draw_stubs(canvas, view, structure, id); }},
             isolated);
}

}  // namespace

std::vector<Segment> lines_of(const Analysis& analysis, const Isolated& isolated) {
  const Structure& structure = analysis.structure;
  const bool whole = std::holds_alternative<WholeStructure>(isolated);
  std::vector<Segment> lines;
  for (const BodyId id : structure.bodies.ids()) {
    const PlacedBody& body = structure.bodies[id];
    for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel() && (whole || isolated == Isolated(id)); ++leg)
      lines.push_back(body.leg(leg));
  }
  if (!whole) return lines;
  for (const MemberId id : structure.members.ids()) lines.push_back(structure.segment(id));
  for (const CableId id : structure.cables.ids())
    std::ranges::copy(cable_lines(analysis, id), std::back_inserter(lines));
  return lines;
}

std::vector<JointId> joints_of(const Structure& structure, const Isolated& isolated) {
  if (const auto* joint = std::get_if<JointId>(&isolated)) return {*joint};
  std::vector<JointId> joints;
  if (const auto* body = std::get_if<BodyId>(&isolated)) {
    joints = structure.bodies[*body].joints;
    for (const PlacedContact& contact : structure.contacts) {
      if (contact.body == *body) joints.push_back(contact.joint);
    }
    return joints;
  }
  for (const JointId id : structure.joints.ids()) joints.push_back(id);
  return joints;
}

View free_body_view(const Analysis& analysis, const Isolated& isolated, const Box& frame, double unit) {
  Box bounds = bounds_of(analysis.structure, isolated);
  for (const Segment& line : lines_of(analysis, isolated)) bounds.include(line.bounds());
  for (const JointId joint : joints_of(analysis.structure, isolated))
    bounds.include(analysis.structure.joints[joint].at);
  // A joint has no size, and any scale would do.
  const Vec2 size =
      bounds.diagonal() > 0 ? bounds.size() : std::max(analysis.structure.bounds.diagonal(), 1.0) * Vec2{1, 1};
  const auto scale = [&](double room, double margin, double extent) {
    return extent > 0 ? std::max(room - 2 * unit * margin, room / 4) / extent : HUGE_VAL;
  };
  return {frame, bounds.centre(),
          std::min(scale(frame.size().x, arrow_length + 55, size.x), scale(frame.size().y, arrow_length + 40, size.y))};
}

void draw_free_body(Canvas& canvas, const View& view, const Analysis& analysis, const Isolated& isolated,
                    const std::vector<DraftArrow>& arrows, const MarkedFreeBody* marked,
                    const std::vector<DraftArrow>& suggested) {
  const Structure& structure = analysis.structure;
  const Palette& palette = canvas.palette();
  draw_alone(canvas, view, analysis, isolated);
  std::vector<DraftArrow> all = arrows;
  all.insert(all.end(), suggested.begin(), suggested.end());
  std::vector<Colour> colours(arrows.size(), marked != nullptr ? palette.external : palette.ink);
  colours.resize(all.size(), palette.accent);
  for (const ForceVerdict& verdict : marked != nullptr ? marked->verdicts : std::vector<ForceVerdict>{}) {
    if (!verdict.item.is_error()) continue;
    for (const std::size_t i : verdict.arrows) {
      colours[i] = palette.alarm;
      all[i].label = all[i].label.empty() ? "×" : "× " + all[i].label;
    }
    if (verdict.arrows.empty())
      canvas.arc(view.to_device(verdict.at), canvas.px(15), 0, full_turn, {{palette.alarm, Layer::forces}, 1.6});
  }
  const std::vector<Laid> laid = lay_out(all, view, canvas.px(1));
  for (std::size_t i = 0; i < all.size(); ++i)
    draw_laid(canvas, all[i], laid[i],
              {{colours[i], Layer::forces}, i < arrows.size() ? 2.2 : 1.6, i >= arrows.size()});
  std::vector<JointId> joints = joints_of(structure, isolated);
  if (joints.size() > most_joints_named) joints.clear();
  for (const JointId joint : joints)
    canvas.ring(view.to_device(structure.joints[joint].at), joints.size() == 1 ? 5 : 3.2,
                {{palette.ink, Layer::structure}, 1.3});
  for (std::size_t i = 0; i < all.size(); ++i) label_laid(canvas, all[i].label, laid[i], {colours[i]});
  for (const JointId joint : joints) {
    const Label name{structure.joints[joint].name, {palette.muted}, 10.5, Face::regular, true};
    if (!structure.joints[joint].under_axle)
      canvas.place(name, canvas.spots_round(name, view.to_device(structure.joints[joint].at), {-1, -1}, 7, 4));
  }
}

void draw_next_arrow(Canvas& canvas, const View& view, std::vector<DraftArrow> arrows, const DraftArrow& next,
                     const Pen& pen) {
  arrows.push_back(next);
  draw_laid(canvas, next, lay_out(arrows, view, canvas.px(1)).back(), pen);
}

std::optional<std::size_t> arrow_under(const std::vector<DraftArrow>& arrows, const View& view, double unit, Vec2 at,
                                       double reach) {
  const std::vector<Laid> all = lay_out(arrows, view, unit);
  std::optional<std::size_t> nearest;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const double gap =
        all[i].radius > 0 ? std::abs(distance(at, all[i].at) - all[i].radius) : distance(at, all[i].shaft);
    if (gap > reach) continue;
    reach = gap;
    nearest = i;
  }
  return nearest;
}

std::vector<DraftArrow> corrections_to(const MarkedFreeBody& marked) {
  std::vector<DraftArrow> arrows;
  for (const ForceVerdict& verdict : marked.verdicts) {
    if (verdict.item.is_error()) arrows.insert(arrows.end(), verdict.right.begin(), verdict.right.end());
  }
  return arrows;
}

}  // namespace bowline
