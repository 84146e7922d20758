#include "construct/spatial/spatial_truss.hpp"

namespace bowline {
namespace {

/// A line turned about the upright until it lies flat to the elevation, where it shows its true slope.
Vec2 turned_flat(Vec3 line) { return {length(plan_of(line)), line.z}; }

/// The side along a line that has this plan. Its rise is cut from the line turned flat.
Vec3 raised(Vec2 plan, Vec3 line, Vec2 slope) {
  const double run = dot(plan, unit(plan_of(line)));
  return {plan.x, plan.y, meet({{run, 0}, {0, 1}}, {{}, slope}).y};
}

}  // namespace

Resolution resolve_along_three(Vec3 known, const std::array<Vec3, 3>& lines, const Pencil& pencil) {
  const auto try_length = [&](double size) {
    const Vec3 tip = known + size * lines[0];
    const Vec2 corner = meet({plan_of(tip), pencil.parallel(unit(plan_of(lines[1])), 1)},
                             {{}, pencil.parallel(unit(plan_of(lines[2])), 2)});
    return std::array{size * lines[0],
                      raised(corner - plan_of(tip), lines[1], pencil.parallel(turned_flat(lines[1]), 3)),
                      raised(-corner, lines[2], pencil.parallel(turned_flat(lines[2]), 4))};
  };
  const auto miss = [&](const std::array<Vec3, 3>& sides) { return known.z + sides[0].z + sides[1].z + sides[2].z; };
  const auto corrected = [&](double first, double second) {
    return meet(Segment{{first, miss(try_length(first))}, {second, miss(try_length(second))}}.line(), {{}, {1, 0}}).x;
  };
  Resolution result{lines, known};
  if (known == Vec3()) return result;
  const double size = corrected(0, length(known));
  result.sides = try_length(size);
  result.trial = try_length(size - std::copysign(0.3 * std::max(length(known), std::abs(size)), size));
  for (std::size_t i = 0; i < 3; ++i)
    result.sizes.at(i) = std::copysign(length(turned_flat(result.sides.at(i))), dot(result.sides.at(i), lines.at(i)));
  return result;
}

}  // namespace bowline
