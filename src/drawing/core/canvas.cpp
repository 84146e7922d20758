#include "drawing/core/canvas.hpp"

#include <algorithm>
#include <array>

#include "drawing/text/direction.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"
#include "lessons/playback/italics.hpp"

namespace bowline {
namespace {

/// More would be a thicket, and the picture is better read by zooming in.
constexpr std::size_t most_leaders = 40;
/// Wider ghosts are glows and tints.
constexpr double widest_broken = 1.5;

}  // namespace

Canvas::Canvas(const Box& frame, const Style& style, const Fonts& fonts)
    : style_(style),
      fonts_(fonts),
      frame_(frame),
      reach_(frame.grown(160 * style.unit)),
      obstacles_(reach_, 24 * style.unit) {}

void Canvas::line(const Segment& segment, const Pen& pen) {
  const auto visible = reach_.contains(segment.bounds()) ? segment : clipped(segment, reach_);
  if (!visible) return;
  const double stroke_width = px(pen.width) * style_.weight;
  if (pen.presence == Presence::ghost && pen.width <= widest_broken) thin_ghosts_.push_back(list_.size());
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
                            written_.push_back({text.spine(), text.size});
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
        const Pen rim{{label.ink.colour, label.ink.layer}, 0.8 / style_.weight};
        const Vec2 shift{0, side * radius};
        line({space.spine.from + shift, space.spine.to + shift}, rim);
        arc(side < 0 ? space.spine.from : space.spine.to, radius, -side * pi / 2, pi, rim);
      }
    }
  }
  list_.push_back({text, label.ink});
  keep_clear(space);
  written_.push_back({text.spine(), text.size});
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
    const Capsule shape = footprint(label, spot, text_width);
    // Out of the frame is worse than in it, and better than on top of something.
    double cost = is_in_frame(shape) ? 0 : tolerances::negligible / 2;
    if (cost < least) cost += obstacles_.overlap(shape, least);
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
  const auto visible = clipped(line, frame_);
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

bool Canvas::place_beside(Label label, const Segment& line, Vec2 toward, double gap) {
  for (;; label.size = std::max(label.size - 1.5, smallest_type)) {
    std::vector<Spot> spots = spots_beside(label, line, toward, gap);
    // A sign or a short name is hard to know on its side.
    for (std::size_t i = 0, count = label.text.size() <= 2 ? spots.size() : 0; i < count; ++i) {
      const Vec2 out = spots[i].at - projection(spots[i].at, line.line());
      const double wider = std::max(width(label) / 2 - px(0.28 * label.size), 0.0) * std::abs(unit(out).x);
      spots[i] = {spots[i].at + wider * unit(out)};
    }
    if (place(label, spots)) return true;
    if (label.size <= smallest_type) return false;
  }
}

bool Canvas::place_within(Label label, const Segment& own) {
  label.size = smallest_type;
  const double text_width = width(label);
  const Vec2 along = upright(unit(own.vector()));
  // Enough of the line is left at each end to be seen.
  const double slack = length(own.vector()) - text_width - px(12);
  for (const double shift : {0.0, -0.17, 0.17, -0.33, 0.33, -0.5, 0.5}) {
    const Spot spot{own.at(0.5) + shift * slack * along, along};
    const Capsule shape = footprint(label, spot, text_width);
    if (slack < 0 || !shows(spot.at) || obstacles_.overlap({shape.spine, px(0.52 * label.size)}, 0, &own) > 0) continue;
    list_.push_back({Stroke{{shape.spine.from - px(2) * along, shape.spine.to + px(2) * along}, px(6)},
                     {palette().paper, Layer::sheet}});
    write(label, spot.at, 0.5, along);
    return true;
  }
  return false;
}

void Canvas::place_or_lead(const Label& label, Vec2 point, Vec2 toward, double gap) {
  if (!shows(point) || place(label, spots_round(label, point, toward, gap))) return;
  const Label smaller{label.text, label.ink, std::max(0.85 * label.size, smallest_type), label.face, label.circled};
  if (smaller.size >= label.size || !place(smaller, spots_round(smaller, point, toward, gap, 2)))
    waiting_.push_back({label, {point, point}, toward});
}

void Canvas::name_line(const Label& label, const Segment& line, Vec2 toward, double gap) {
  if (!shows(line.bounds()) || place_beside(label, line, toward, gap)) return;
  // A line that is shorter than its label is named as a point is.
  if (length(line.vector()) < width(label) + px(12) &&
      place(label, spots_round(label, line.at(0.5), toward, gap + 1, 1)))
    return;
  waiting_.push_back({label, clipped(line, frame_).value_or(line), toward});
}

std::optional<Segment> Canvas::part_behind(const Written& label, const Segment& line) const {
  if (!label.spine.bounds().grown(label.size + px(2)).overlaps(line.bounds())) return std::nullopt;
  const Vec2 half{length(label.spine.vector()) / 2 + px(2), 0.42 * label.size + px(1.5)};
  const Vec2 middle = label.spine.at(0.5);
  const Vec2 along = unit(label.spine.vector());
  const auto local = [&](Vec2 point) {
    return Vec2{bowline::dot(point - middle, along), cross(along, point - middle)};
  };
  const auto placed = [&](Vec2 point) { return middle + point.x * along + point.y * perpendicular(along); };
  const auto part = clipped({local(line.from), local(line.to)}, {-half, half});
  return part ? std::optional(Segment{placed(part->from), placed(part->to)}) : std::nullopt;
}

bool Canvas::crosses_label(const Segment& line) const {
  return std::ranges::any_of(written_, [&](const Written& label) { return part_behind(label, line).has_value(); });
}

/// Takes the shortest leader, counting as longer one that crosses lines. None may cross a label.
bool Canvas::lead(const Led& led) {
  Label label = led.label;
  label.size = std::min(label.size, 11.0);
  const double text_width = width(label);
  const bool on_line = distance(led.target.from, led.target.to) > px(8);
  std::optional<std::pair<Segment, Vec2>> best;
  double least = HUGE_VAL;
  for (int gap = 14; gap < std::min(least, 110.0); gap += 7) {
    for (const double share : {0.5, 0.35, 0.65, 0.2, 0.8}) {
      const Vec2 start = led.target.at(share);
      for (const Spot& spot : spots_round(label, start, led.toward, gap, 1)) {
        const Capsule shape = footprint(label, spot, text_width);
        const Vec2 nearest = nearest_point(start, shape.spine);
        const Vec2 way = unit(nearest - start);
        double cost = gap + (is_in_frame(shape) ? 0 : 120);
        if (cost >= least || (on_line && std::abs(cross(way, unit(led.target.vector()))) < 0.6) || !shows(spot.at) ||
            !is_clear(shape))
          continue;
        const Segment leader{start + px(on_line ? 0 : 3) * way, nearest - shape.radius * way};
        // One that set off along a line is hard to tell from it.
        const auto is_hidden_at = [&](double reach) {
          return !is_clear({{start + px(reach) * way, start + px(reach) * way}, px(1)});
        };
        if (is_hidden_at(8) && is_hidden_at(14)) cost += 100;
        cost += std::min(4 * obstacles_.overlap({{start + px(8) * way, leader.to}, px(1)}, px(15)) / px(1), 60.0);
        if (cost >= least || crosses_label(leader)) continue;
        least = cost;
        best = {leader, spot.at};
      }
      if (!on_line) break;
    }
  }
  if (!best) return false;
  write(label, best->second);
  line(best->first, {{palette().muted}, 0.6});
  return true;
}

void Canvas::break_ghosts() {
  DisplayList list;
  list.reserve(list_.size());
  auto ghost = thin_ghosts_.begin();
  for (std::size_t i = 0; i < list_.size(); ++i) {
    std::vector<Segment> gaps;
    const auto* stroke = std::get_if<Stroke>(&list_[i].shape);
    if (ghost != thin_ghosts_.end() && *ghost == i) {
      ++ghost;
      for (const Written& label : written_) {
        if (const auto part = part_behind(label, stroke->line)) gaps.push_back(*part);
      }
    }
    if (gaps.empty()) {
      list.push_back(std::move(list_[i]));
      continue;
    }
    const auto reach = [&](Vec2 point) { return distance(stroke->line.from, point); };
    std::ranges::stable_sort(gaps, {}, [&](const Segment& gap) { return reach(gap.from); });
    gaps.push_back({stroke->line.to, stroke->line.to});
    Vec2 start = stroke->line.from;
    for (const Segment& gap : gaps) {
      if (reach(gap.from) > reach(start) + px(1))
        list.push_back({Stroke{{start, gap.from}, stroke->width, stroke->dash}, list_[i].ink});
      if (reach(gap.to) > reach(start)) start = gap.to;
    }
  }
  list_ = std::move(list);
}

DisplayList Canvas::finish() {
  if (waiting_.size() <= most_leaders) {
    for (Led& led : waiting_) {
      if (lead(led) || led.label.size <= smallest_type) continue;
      led.label.size = smallest_type;
      lead(led);
    }
  }
  // Most are crossed by nothing, and a large picture then need not be copied.
  std::erase_if(thin_ghosts_,
                [&](std::size_t index) { return !crosses_label(std::get<Stroke>(list_[index].shape).line); });
  if (!thin_ghosts_.empty()) break_ghosts();
  waiting_.clear();
  thin_ghosts_.clear();
  return std::move(list_);
}

Vec2 upright(Vec2 direction) {
  const bool vertical = std::abs(direction.x) < tolerances::invisible;
  return (vertical ? direction.y > 0 : direction.x < 0) ? -direction : direction;
}

}  // namespace bowline
