#include "construct/core/culmann.hpp"

#include "construct/forces/resultant.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

constexpr double least_sine_of_lines = tolerances::invisible;

ResultantConstruction resultant_of(std::span<const AppliedForce> forces) {
  Structure system;
  for (const AppliedForce& force : forces) {
    system.bounds.include(force.at);
    system.externals.add(
        {.joint = system.joints.add({"", force.at}), .force = force.force, .direction = unit(force.force)});
  }
  return construct_resultant(system, {}, {});
}

/// The known forces as one force or, when they come to a couple, as two.
std::vector<AppliedForce> reduced(const std::vector<AppliedForce>& known) {
  const ResultantConstruction whole = resultant_of(known);
  if (whole.acts_through) return {{{}, *whole.acts_through, whole.resultant.force}};
  if (whole.balanced || known.empty()) return {};
  const ResultantConstruction rest = resultant_of(std::span(known).subspan(1));
  if (!rest.acts_through) return {};
  return {known.front(), {{}, *rest.acts_through, rest.resultant.force}};
}

/// Adds to `result` the polygon for one force. False if some pair of its lines does not meet.
bool balance(const AppliedForce& force, std::span<const Line> lines, Vec2 pivot, Culmann& result) {
  const Line& first = lines[result.order[0]];
  const auto meeting = intersection(force.line(), first, least_sine_of_lines);
  if (!meeting) return false;
  const Vec2 start = result.polygons.empty() ? Vec2{} : result.polygons.back().vertices[1];
  const Vec2 tip = start + force.force;
  const auto corner = intersection({tip, first.direction}, {start, unit(pivot - *meeting)}, least_sine_of_lines);
  if (!corner) return false;
  CulmannPolygon polygon{{*meeting, unit(force.force)}, pivot, {start, tip, *corner}};
  if (lines.size() == 3) {
    polygon.vertices.push_back(
        *intersection({*corner, lines[result.order[1]].direction}, {start, lines[result.order[2]].direction}));
  }
  for (std::size_t i = 0; i < (lines.size() == 3 ? 3U : 1U); ++i) {
    const Vec2 side = polygon.vertices[(i + 2) % polygon.vertices.size()] - polygon.vertices[i + 1];
    std::optional<double>& sum = result.forces[result.order[i]];
    sum = sum.value_or(0) + dot(side, lines[result.order[i]].direction);
  }
  result.polygons.push_back(std::move(polygon));
  return true;
}

}  // namespace

std::optional<Culmann> construct_culmann(const std::vector<AppliedForce>& known, std::span<const Line> lines) {
  const std::vector<AppliedForce> forces = reduced(known);
  if (forces.empty() || lines.size() < 3) return std::nullopt;
  std::optional<Culmann> best;
  double shortest = HUGE_VAL;
  for (std::size_t first = 0; first < lines.size(); ++first) {
    Culmann result{.forces = std::vector<std::optional<double>>(lines.size())};
    std::vector<Line> others;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      result.order.push_back((first + i) % lines.size());
      if (i > 0) others.push_back(lines[result.order.back()]);
    }
    const auto pivot = common_point(others);
    if (!pivot || passes_through(lines[first], *pivot)) continue;
    if (!std::ranges::all_of(forces, [&](const AppliedForce& force) { return balance(force, lines, *pivot, result); }))
      continue;
    // The shortest Culmann line is the likeliest to stay on the paper.
    const double reach =
        distance(result.polygons[0].action.point, lines[first].point) + distance(*pivot, lines[first].point);
    if (reach >= shortest) continue;
    shortest = reach;
    best = std::move(result);
  }
  return best;
}

}  // namespace bowline
