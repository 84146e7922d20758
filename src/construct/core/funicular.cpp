#include "construct/core/funicular.hpp"

#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

std::optional<Vec2> far_end(const Funicular& funicular, const std::optional<Line>& last_line) {
  if (!last_line) return funicular.corners.back();
  return intersection(*last_line, {funicular.corners.back(), funicular.last_string});
}

double awkwardness(const Funicular& funicular, const std::optional<Line>& last_line, const Box& structure_bounds) {
  const auto end = far_end(funicular, last_line);
  if (!end) return HUGE_VAL;
  double least_sine = last_line ? std::abs(cross(funicular.last_string, last_line->direction)) : 1;
  for (std::size_t i = 0; i < funicular.loads.size(); ++i) {
    least_sine = std::min(
        least_sine, std::abs(cross(unit(funicular.vertices[i] - funicular.pole, {}), unit(funicular.loads[i].force))));
  }
  Box reach = bounds_of(funicular.corners);
  reach.include(*end);
  reach.include(structure_bounds);
  return reach.diagonal() / structure_bounds.diagonal() + 0.2 / std::max(least_sine, tolerances::coincident);
}

}  // namespace

std::vector<Vec2> tip_to_tail(Vec2 start, const std::vector<AppliedForce>& forces) {
  std::vector<Vec2> vertices{start};
  for (const AppliedForce& force : forces) vertices.push_back(vertices.back() + force.force);
  return vertices;
}

bool draw_strings(Funicular& funicular, const Pencil& pencil) {
  const auto string = [&](std::size_t i) {
    return pencil.for_funicular().parallel(unit(funicular.vertices[i] - funicular.pole), i);
  };
  funicular.corners.resize(1);
  for (std::size_t i = 0; i < funicular.loads.size(); ++i) {
    const auto corner = intersection(funicular.loads[i].line(), {funicular.corners.back(), string(i)});
    if (!corner) return false;
    funicular.corners.push_back(*corner);
  }
  funicular.last_string = string(funicular.loads.size());
  return true;
}

bool choose_pole(Funicular& funicular, const std::optional<Line>& last_line, const Box& structure_bounds) {
  const Box polygon = bounds_of(funicular.vertices);
  std::optional<Vec2> best;
  double least = HUGE_VAL;
  // Any pole gives the same answer. The right-hand side is customary, so another must be clearly better.
  for (const double angle : {0, 20, -20, 45, -45, 180, 160, 200, 70, -70, 110, -110, 135, 225}) {
    funicular.pole = polygon.centre() + 0.7 * polygon.diagonal() * unit_at_degrees(angle + 7);
    const double cost = draw_strings(funicular, {}) ? awkwardness(funicular, last_line, structure_bounds) : HUGE_VAL;
    if (cost < 0.85 * least) {
      least = cost;
      best = funicular.pole;
    }
    if (least < 1.5) break;
  }
  if (!best) return false;
  funicular.pole = *best;
  return draw_strings(funicular, {});
}

bool all_parallel(const std::vector<AppliedForce>& forces, Vec2 direction) {
  return std::ranges::all_of(forces, [&](const AppliedForce& force) {
    return std::abs(cross(unit(force.force), direction)) < tolerances::last_digits;
  });
}

void slide_clear(Funicular& funicular, const std::optional<Line>& last_line, const Box& structure_bounds) {
  Vec2 away = unit(funicular.loads.front().force);
  if (away.y > 0) away = -away;
  const Vec2 centre = structure_bounds.centre();
  double nearest = dot(far_end(funicular, last_line).value_or(centre) - centre, away);
  for (const Vec2 corner : funicular.corners) nearest = std::min(nearest, dot(corner - centre, away));
  const Vec2 half = structure_bounds.size() / 2;
  const double edge = std::abs(half.x * away.x) + std::abs(half.y * away.y);
  const Vec2 shift = (edge + 0.2 * structure_bounds.diagonal() - nearest) * away;
  for (Vec2& corner : funicular.corners) corner += shift;
}

}  // namespace bowline
