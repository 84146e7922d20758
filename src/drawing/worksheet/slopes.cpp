#include "drawing/worksheet/slopes.hpp"

#include <array>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// More would bury the picture, so they are left to the words.
constexpr std::size_t most_slopes = 24;
constexpr double slope_type = 10.5;

/// The least whole run and rise of a direction, if they are small.
std::optional<Vec2> whole_sides(Vec2 direction) {
  for (int run = 1; run <= 24; ++run) {
    const double rise = run * std::abs(direction.y / direction.x);
    if (rise < 24.5 && std::abs(rise - std::round(rise)) < tolerances::invisible * rise)
      return Vec2{static_cast<double>(run), std::round(rise)};
  }
  return std::nullopt;
}

/// A line carried as far as its mark needs. It counts as no clutter, since it starts from what is already drawn.
void carry_on(Canvas& canvas, const Line& ray, double reach, const Ink& ink) {
  canvas.line({ray.point, ray.point + reach * ray.direction}, {{ink.colour, Layer::construction}, 0.6});
}

/// Between a ray and the level or the upright.
std::optional<DisplayList> arc_for(const Annotations& notes, const Line& ray, bool from_level, double radius,
                                   const Ink& ink) {
  const Vec2 axis =
      from_level ? Vec2{std::copysign(1.0, ray.direction.x), 0} : Vec2{0, std::copysign(1.0, ray.direction.y)};
  const double sweep = std::atan2(cross(axis, ray.direction), dot(axis, ray.direction));
  // So short an arc would not be seen, and the other axis gives a long one.
  if (std::abs(sweep) * radius < notes.px(11)) return std::nullopt;
  Canvas canvas = notes.scrap({ray.point, ray.point});
  carry_on(canvas, ray, radius + notes.px(5), ink);
  carry_on(canvas, {ray.point, axis}, radius, ink);
  canvas.line({ray.point + (radius - notes.px(5)) * axis, ray.point + (radius + notes.px(6)) * axis}, {ink, 0.6});
  canvas.arc(ray.point, radius, angle_of(axis), sweep, {ink, 0.8});
  const Label label{brief(std::round(10 * degrees(std::abs(sweep))) / 10) + "°", ink, slope_type};
  const Vec2 middle = rotated(axis, sweep / 2);
  const double clear = notes.px(8) + 0.4 * canvas.width(label) * std::abs(middle.x);
  std::vector<Spot> spots;
  for (const double more : {0.0, 3.0, 7.0, 12.0})
    spots.push_back({ray.point + (radius + clear + notes.px(more)) * middle});
  return canvas.place(label, spots) ? std::optional(canvas.finish()) : std::nullopt;
}

/// As a textbook prefers them: from the level, and beside the line itself rather than beyond its end.
std::vector<DisplayList> arcs_for(const Annotations& notes, const Segment& line, const Ink& ink) {
  std::vector<DisplayList> marks;
  const Vec2 way = unit(line.vector());
  for (const bool from_level : {true, false}) {
    for (const double inward : {1.0, -1.0}) {
      for (const double radius : {22.0, 32.0, 46.0, 64.0}) {
        for (const Line& ray : {Line{line.from, inward * way}, Line{line.to, -inward * way}}) {
          if (auto mark = arc_for(notes, ray, from_level, notes.px(radius), ink)) marks.push_back(std::move(*mark));
        }
      }
    }
  }
  return marks;
}

std::vector<DisplayList> triangles_for(const Annotations& notes, const Segment& line, Vec2 sides, const Ink& ink) {
  std::vector<DisplayList> marks;
  const Vec2 way = unit(line.vector());
  const double size = notes.px(std::clamp(11 / std::min(std::abs(way.x), std::abs(way.y)), 22.0, 44.0));
  const double spare = length(line.vector()) - size;
  for (const double start : {spare / 2, 0.0, spare, -size - notes.px(8), spare + size + notes.px(14)}) {
    const Segment slope{line.from + start * way, line.from + (start + size) * way};
    for (const Vec2 corner : {Vec2{slope.from.x, slope.to.y}, {slope.to.x, slope.from.y}}) {
      Canvas canvas = notes.scrap(line.bounds());
      for (const Vec2 end : {slope.from, slope.to})
        carry_on(canvas, Segment{line.at(0.5), end}.line(), distance(line.at(0.5), end), ink);
      for (const Vec2 end : {slope.from, slope.to}) canvas.line({corner, lerp(corner, end, 0.94)}, {ink, 0.8});
      const auto name_side = [&](Vec2 end, Vec2 other) {
        const Label label{brief(end.y == corner.y ? sides.x : sides.y), ink, 9.5};
        const Vec2 out = unit(corner - other);
        const double gap = notes.px(7) + 0.25 * canvas.width(label) * std::abs(out.x);
        return canvas.place(label, std::array{Spot{midpoint(corner, end) + gap * out}}).has_value();
      };
      if (name_side(slope.from, slope.to) && name_side(slope.to, slope.from)) marks.push_back(canvas.finish());
    }
  }
  return marks;
}

/// The longest line that the picture has for something, in a direction of the model.
std::optional<Segment> line_drawn(const DisplayList& picture, const Subject& subject, Layer layer, Vec2 direction) {
  std::optional<Segment> longest;
  for (const Item& item : picture) {
    const auto* stroke = std::get_if<Stroke>(&item.shape);
    if (stroke == nullptr || item.ink.layer != layer || item.ink.subject != subject) continue;
    const Vec2 along = stroke->line.vector();
    if (std::abs(cross(unit(along), View::flipped(direction))) < tolerances::invisible &&
        (!longest || length(along) > length(longest->vector())))
      longest = stroke->line;
  }
  return longest;
}

}  // namespace

bool is_slanting(Vec2 direction) {
  return std::min(std::abs(direction.x), std::abs(direction.y)) > tolerances::invisible * length(direction);
}

bool is_round(double value, int figures) {
  if (value == 0) return true;
  const double step = std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - figures);
  return std::abs(std::remainder(value, step)) < tolerances::invisible * std::abs(value);
}

bool mark_slope(Annotations& notes, const Segment& line, const Subject& subject) {
  const Ink ink = notes.ink(subject);
  const Vec2 way = line.vector();
  const auto sides = whole_sides(way);
  if (sides && !is_round(degrees(std::atan(std::abs(way.y / way.x))), 3) &&
      notes.add_best(triangles_for(notes, line, *sides, ink)))
    return true;
  return notes.add_best(arcs_for(notes, line, ink));
}

std::set<Subject> mark_slopes(const Structure& structure, Annotations& notes) {
  struct Slanting {
    Subject subject;
    Layer layer;
    Vec2 direction;
  };
  // A roller or a contact is known by the surface that it bears on.
  std::vector<Slanting> slants;
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    if (external.cable || !is_slanting(external.direction)) continue;
    if (external.kind != ExternalKind::reaction) {
      slants.push_back({structure.force_of(id), Layer::loads, external.direction});
    } else if (external.freedom == Freedom::along_line || external.rough) {
      slants.push_back({structure.force_of(id), Layer::supports, perpendicular(external.direction)});
    }
  }
  for (const ContactId id : structure.contacts.ids()) {
    if (is_slanting(structure.contacts[id].direction))
      slants.push_back({id, Layer::supports, perpendicular(structure.contacts[id].direction)});
  }
  std::set<Subject> unmarked;
  for (const auto& [subject, layer, direction] : slants) {
    const auto line =
        slants.size() <= most_slopes ? line_drawn(notes.picture(), subject, layer, direction) : std::nullopt;
    if (!line || !mark_slope(notes, *line, subject)) unmarked.insert(subject);
  }
  return unmarked;
}

}  // namespace bowline
