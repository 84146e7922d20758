#include "geometry/line.hpp"

#include "geometry/tolerances.hpp"

namespace bowline {

std::optional<Vec2> intersection(const Line& a, const Line& b, double least_sine) {
  const double sine = cross(a.direction, b.direction);
  if (std::abs(sine) <= least_sine) return std::nullopt;
  return a.point + (cross(b.point - a.point, b.direction) / sine) * a.direction;
}

bool passes_through(const Line& line, Vec2 point) {
  const double slack = tolerances::negligible * distance(point, line.point) + tolerances::summed * length(point);
  return std::abs(cross(point - line.point, line.direction)) <= slack;
}

std::optional<Vec2> common_point(std::span<const Line> lines) {
  for (std::size_t i = 1; i < lines.size(); ++i) {
    const auto point = intersection(lines[0], lines[i], tolerances::negligible);
    if (!point) continue;
    // Judged against all the lines' spread, as the point may be the very place where one of them starts.
    double spread = 0;
    for (const Line& line : lines) spread = std::max(spread, distance(line.point, *point));
    const auto meets = [&](const Line& line) {
      return std::abs(cross(*point - line.point, line.direction)) <=
             tolerances::negligible * spread + tolerances::summed * length(*point);
    };
    if (!std::all_of(lines.begin(), lines.end(), meets)) break;
    const auto start = std::find_if(lines.begin(), lines.end(), [&](const Line& line) {
      return distance(line.point, *point) <= tolerances::negligible * spread;
    });
    return start == lines.end() ? point : start->point;
  }
  return std::nullopt;
}

bool run_together(const Segment& a, const Segment& b, double near) {
  const Line line = a.line();
  if (distance(b.from, projection(b.from, line)) > near || distance(b.to, projection(b.to, line)) > near) return false;
  const double first = dot(b.from - a.from, line.direction);
  const double second = dot(b.to - a.from, line.direction);
  return std::min(std::max(first, second), length(a.vector())) - std::max(std::min(first, second), 0.0) > near;
}

Vec2 projection(Vec2 point, const Line& line) {
  return line.point + dot(point - line.point, line.direction) * line.direction;
}

Vec2 reflection(Vec2 point, const Line& line) { return point + 2 * (projection(point, line) - point); }

Vec2 nearest_point(Vec2 point, const Segment& segment) {
  const Vec2 along = segment.vector();
  const double squared = dot(along, along);
  return squared > 0 ? segment.at(std::clamp(dot(point - segment.from, along) / squared, 0.0, 1.0)) : segment.from;
}

double distance(Vec2 point, const Segment& segment) {
  // Measured from the segment's own end, so that a far origin costs no precision.
  const Vec2 offset = point - segment.from;
  return distance(offset, nearest_point(offset, {{}, segment.vector()}));
}

double distance(const Segment& a, const Segment& b) {
  if (crossing(a, b)) return 0;
  return std::min({distance(a.from, b), distance(a.to, b), distance(b.from, a), distance(b.to, a)});
}

std::optional<CrossingPlace> crossing(const Segment& a, const Segment& b) {
  const auto place_along = [](const Segment& cut, const Segment& knife) -> std::optional<double> {
    const double start = cross(knife.vector(), cut.from - knife.from);
    const double end = cross(knife.vector(), cut.to - knife.from);
    if (!((start < 0 && end > 0) || (start > 0 && end < 0))) return std::nullopt;
    return start / (start - end);
  };
  const auto first = place_along(a, b);
  const auto second = first ? place_along(b, a) : std::nullopt;
  if (!second) return std::nullopt;
  return CrossingPlace{*first, *second};
}

std::optional<Segment> clipped(const Segment& segment, const Box& box) {
  if (box.contains(segment.bounds())) return segment;
  double enter = 0;
  double leave = 1;
  for (const auto axis : {&Vec2::x, &Vec2::y}) {
    const double start = segment.from.*axis;
    const double run = segment.vector().*axis;
    if (run == 0) {
      if (start < box.low.*axis || start > box.high.*axis) return std::nullopt;
      continue;
    }
    const double at_low = (box.low.*axis - start) / run;
    const double at_high = (box.high.*axis - start) / run;
    enter = std::max(enter, std::min(at_low, at_high));
    leave = std::min(leave, std::max(at_low, at_high));
  }
  if (enter > leave) return std::nullopt;
  return Segment{segment.at(enter), segment.at(leave)};
}

}  // namespace bowline
