#include "drawing/core/canvas.hpp"

#include <algorithm>

#include "drawing/text/direction.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"
#include "lessons/playback/italics.hpp"

namespace bowline {

Canvas::Canvas(const Box& frame, const Style& style, const Fonts& fonts)
    : style_(style), fonts_(fonts), reach_(frame.grown(160 * style.unit)), obstacles_(reach_, 24 * style.unit) {}

void Canvas::line(const Segment& segment, const Pen& pen) {
  const auto visible = reach_.contains(segment.bounds()) ? segment : clipped(segment, reach_);
  if (!visible) return;
  const double stroke_width = px(pen.width) * style_.weight;
  list_.push_back({Stroke{*visible, stroke_width, pen.dashed ? px(6) + 2.5 * stroke_width : 0}, pen.ink});
  if (pen.presence != Presence::ghost) obstacles_.add({*visible, stroke_width / 2}, pen.presence == Presence::barrier);
}

void Canvas::outline(std::span<const Vec2> corners, const Pen& pen) {
  for (std::size_t i = 0; i < corners.size(); ++i) line({corners[i], corners[(i + 1) % corners.size()]}, pen);
}

void Canvas::arrow(const Segment& segment, const Pen& pen) {
  const double span = length(segment.vector());
  const double head = std::min(px(6 + 2.4 * pen.width * style_.weight), 0.7 * span);
  const Vec2 along = unit(segment.vector());
  line({segment.from, segment.to - 0.7 * head * along}, pen);
  if (head > px(2)) arrowhead(segment.to, along, head, pen);
}

void Canvas::arrowhead(Vec2 tip, Vec2 direction, double size, const Pen& pen) {
  const Vec2 back = tip - size * direction;
  const Vec2 wing = 0.36 * size * perpendicular(direction);
  patch({tip, back + wing, back - wing}, pen.ink);
  if (pen.presence != Presence::ghost) keep_clear({{lerp(back, tip, 0.2), lerp(back, tip, 0.7)}, 0.33 * size});
}

void Canvas::arc(Vec2 centre, double radius, double start, double sweep, const Pen& pen, bool with_head) {
  const double head = with_head ? px(6 + 2 * pen.width) : 0;
  const double shaft = sweep - std::copysign(std::min(0.8 * head / radius, std::abs(sweep)), sweep);
  const int pieces = 1 + static_cast<int>(std::abs(sweep) / radians(8));
  const auto at = [&](double turn) { return centre + radius * unit_at(start + turn); };
  for (int i = 0; i < pieces; ++i) line({at(shaft * i / pieces), at(shaft * (i + 1) / pieces)}, pen);
  if (with_head) arrowhead(at(sweep), unit(at(sweep) - at(shaft)), head, pen);
}

void Canvas::dot(Vec2 centre, double radius, const Ink& ink, Presence presence) {
  if (!shows(centre)) return;
  list_.push_back({Disc{centre, px(radius)}, ink});
  if (presence != Presence::ghost) keep_clear({{centre, centre}, px(radius)});
}

void Canvas::ring(Vec2 centre, double radius, const Pen& pen) {
  if (!shows(centre)) return;
  dot(centre, radius, {palette().paper, pen.ink.layer}, pen.presence);
  list_.push_back({Disc{centre, px(radius), px(pen.width)}, pen.ink});
}

void Canvas::patch(std::vector<Vec2> corners, const Ink& ink) {
  if (shows(bounds_of(corners))) list_.push_back({Patch{std::move(corners)}, ink});
}

void Canvas::avoid(const DisplayList& list) {
  for (const Item& item : list) {
    std::visit(Overloaded{[&](const Stroke& stroke) {
                            keep_clear({stroke.line, stroke.width / 2});
                          },
                          [&](const Disc& disc) {
                            keep_clear({{disc.centre, disc.centre}, disc.radius});
                          },
                          [&](const Text& text) {
                            keep_clear({text.spine(), text.size / 2});
                          },
                          [](const Patch&) {}},
               item.shape);
  }
}

Capsule Canvas::footprint(const Label& label, const Spot& spot, double text_width) const {
  const double radius = px(label.size) * (label.circled ? 0.8 : 0.5) + px(1);
  const double half = std::max(text_width / 2 - px(label.size) * (label.circled ? 0.42 : 0.28), 0.0);
  return {{spot.at - half * spot.along, spot.at + half * spot.along}, radius};
}

void Canvas::write(const Label& label, Vec2 at, double anchor, Vec2 along) {
  if (label.text.empty()) return;
  const Text text{label.text, at, px(label.size), label.face, anchor, along, width(label)};
  const Capsule space = footprint(label, {text.spine().at(0.5), along}, text.width);
  if (label.circled) {
    const Ink paper{palette().paper, label.ink.layer};
    const double radius = space.radius - px(1);
    if (space.spine.from == space.spine.to) {
      list_.push_back({Disc{at, radius}, paper});
      list_.push_back({Disc{at, radius, px(0.8)}, {label.ink.colour, label.ink.layer}});
    } else {
      for (const double side : {-1.0, 1.0}) {
        const Pen rim{{label.ink.colour, label.ink.layer}, 0.8 / style_.weight, false, Presence::ghost};
        const Vec2 shift{0, side * radius};
        line({space.spine.from + shift, space.spine.to + shift}, rim);
        arc(side < 0 ? space.spine.from : space.spine.to, radius, -side * pi / 2, pi, rim);
      }
    }
  }
  list_.push_back({text, label.ink});
  keep_clear(space);
}

double Canvas::paragraph(const Label& label, Vec2 top_left, double column_width) {
  const double leading = 1.4 * px(label.size);
  double height = 0;
  Label run = label;
  for (const std::string& line : fonts_.wrapped(label.text, label.face, px(label.size), column_width)) {
    Vec2 at = top_left + Vec2{0, height + leading / 2};
    if (reads_from_right(line)) at.x += column_width - fonts_.width(line, label.face, px(label.size));
    for (std::size_t start = 0; start < line.size();) {
      const std::size_t end = std::min({line.find(italic_on, start), line.find(italic_off, start), line.size()});
      run.text = line.substr(start, end - start);
      write(run, at, 0);
      at.x += width(run);
      if (end < line.size()) run.face = line[end] == italic_on ? Face::italic : label.face;
      start = end + 1;
    }
    height += leading;
  }
  return height;
}

std::optional<Vec2> Canvas::place(const Label& label, std::span<const Spot> spots, bool insist) {
  const double text_width = width(label);
  const Spot* best = nullptr;
  double least = insist ? HUGE_VAL : tolerances::negligible;
  for (const Spot& spot : spots) {
    if (!shows(spot.at)) continue;
    double cost = obstacles_.overlap(footprint(label, spot, text_width), least);
    if (cost < least && spot.seen_from && obstacles_.crosses_barrier({*spot.seen_from, spot.at})) cost += px(100);
    if (cost >= least) continue;
    best = &spot;
    least = cost;
    if (cost == 0) break;
  }
  if (best == nullptr) return std::nullopt;
  write(label, best->at, 0.5, best->along);
  return best->at;
}

std::vector<Spot> Canvas::spots_round(const Label& label, Vec2 centre, Vec2 toward, double gap, int rings) const {
  const Capsule shape = footprint(label, {}, width(label));
  std::vector<Spot> spots;
  for (int ring = 0; ring < rings; ++ring) {
    for (int turn = 0; turn < 24; ++turn) {
      const int steps = (turn + 1) / 2;
      const Vec2 outward = rotated(unit(toward), radians(turn % 2 == 0 ? -15 : 15) * steps);
      const Vec2 sideways{shape.spine.to.x * std::clamp(2 * outward.x, -1.0, 1.0), 0};
      spots.push_back({centre + (px(gap + 5 * ring) + shape.radius) * outward + sideways});
    }
  }
  return spots;
}

std::vector<Spot> Canvas::spots_beside(const Label& label, const Segment& line, Vec2 toward, double gap) const {
  const auto visible = clipped(line, reach_.grown(-px(160)));
  const Segment run = visible.value_or(line);
  const Vec2 along = upright(unit(line.vector()));
  const Vec2 side =
      (bowline::dot(perpendicular(along), toward) < 0 ? -1 : 1) * px(label.size / 2 + gap) * perpendicular(along);
  const double slack = length(run.vector()) - width(label);
  std::vector<Spot> spots;
  for (const double shift : {0.0, -0.12, 0.12, -0.24, 0.24, -0.36, 0.36, -0.48, 0.48}) {
    if (slack < 0) break;
    const Vec2 at = run.at(0.5) + shift * slack * along;
    spots.push_back({at + side, along});
    spots.push_back({at - side, along});
  }
  return spots;
}

bool Canvas::place_with_leader(const Label& label, Vec2 point, Vec2 toward) {
  const auto at = place(label, spots_round(label, point, toward, 22, 9));
  if (!at) return false;
  const Capsule shape = footprint(label, {*at}, width(label));
  const Vec2 end = nearest_point(point, shape.spine);
  line({point, end - shape.radius * unit(end - point)}, {{palette().muted}, 0.6});
  return true;
}

void Canvas::place_or_lead(const Label& label, Vec2 point, Vec2 toward, double gap) {
  if (!shows(point) || place(label, spots_round(label, point, toward, gap))) return;
  place_with_leader(label, point, toward);
}

Vec2 upright(Vec2 direction) {
  const bool vertical = std::abs(direction.x) < tolerances::invisible;
  return (vertical ? direction.y > 0 : direction.x < 0) ? -direction : direction;
}

}  // namespace bowline
