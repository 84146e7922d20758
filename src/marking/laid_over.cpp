#include "marking/laid_over.hpp"

#include "analysis/lesson.hpp"

namespace bowline {

LaidOver::LaidOver(const Key& marked_by, const DrawnPoints& drawn, const Placing& laid, double slack)
    : key(marked_by),
      placing(laid),
      tolerance(slack),
      points(drawn.size()),
      standings(drawn.size(), Standing::absent),
      order(key.points) {
  for (const SpaceId id : key.points) {
    if (!drawn[id]) continue;
    points[id] = placing.to_diagram(*drawn[id]);
    standings[id.index()] =
        distance(*points[id], key.place_of(id)) <= tolerance ? Standing::right : Standing::unexplained;
  }
  for (const External& external : key.analysis.structure.externals)
    expected_.add(external.kind == ExternalKind::load ? std::optional(external.force) : std::nullopt);
}

std::optional<Vec2> LaidOver::drawn_vector(StretchId id) const {
  const Stretch& stretch = key.analysis.figure->stretches[id];
  return points[stretch.from] && points[stretch.to] ? std::optional(*points[stretch.to] - *points[stretch.from])
                                                    : std::nullopt;
}

std::optional<Vec2> LaidOver::direction_of(StretchId id) const {
  const Structure& structure = key.analysis.structure;
  const ForceId force = key.analysis.figure->stretches[id].force;
  if (structure.is_member(force)) return structure.direction(Structure::member_of(force));
  const External& external = structure.externals[structure.external_of(force)];
  return external.freedom == Freedom::along_line ? std::optional(external.direction) : std::nullopt;
}

double LaidOver::miss(StretchId id) const {
  const Structure& structure = key.analysis.structure;
  const auto drawn = drawn_vector(id);
  if (!drawn) return 0;
  if (const auto direction = direction_of(id)) return std::abs(cross(*drawn, *direction));
  const External& external = structure.externals[structure.external_of(key.analysis.figure->stretches[id].force)];
  return external.kind == ExternalKind::load ? distance(*drawn, external.force) : 0;
}

bool LaidOver::follows(SpaceId id, const Standings& now) const {
  const Structure& structure = key.analysis.structure;
  const Figure& figure = *key.analysis.figure;
  const auto settled = [&](SpaceId space) { return is_settled(now[space.index()]); };
  const auto tainted = [&](SpaceId space) { return is_tainted(now[space.index()]); };
  std::vector<std::pair<Vec2, bool>> lines;
  for (const StretchId along : key.stretches_at[id]) {
    const Stretch& stretch = figure.stretches[along];
    const SpaceId other = stretch.across_from(id);
    if (!settled(other)) continue;
    const Vec2 drawn = *drawn_vector(along);
    // Laid off, as a load or as a reaction to the loads that were drawn.
    if (!structure.is_member(stretch.force)) {
      const ExternalId external = structure.external_of(stretch.force);
      const bool reworked = loads_misdrawn_ && structure.externals[external].kind != ExternalKind::load &&
                            std::ranges::any_of(now, is_tainted);
      if (expected_[external] && distance(drawn, *expected_[external]) <= tolerance && (tainted(other) || reworked))
        return true;
    }
    // Carried by dividers from another stretch of the same force.
    for (const StretchId twin : figure.stretches_of[stretch.force]) {
      const Stretch& source = figure.stretches[twin];
      const bool any_tainted = tainted(other) || tainted(source.from) || tainted(source.to);
      if (settled(source.from) && settled(source.to) && any_tainted &&
          distance(drawn, *drawn_vector(twin)) <= tolerance)
        return true;
    }
    const auto direction = direction_of(along);
    if (!direction || miss(along) > tolerance) continue;
    for (const auto& [earlier, from_tainted] : lines) {
      if (std::abs(cross(earlier, *direction)) > 1e-3 && (from_tainted || tainted(other))) return true;
    }
    lines.emplace_back(*direction, tainted(other));
  }
  return false;
}

void LaidOver::find_reactions_to_drawn_loads() {
  Structure drawn = key.analysis.structure;
  for (const ExternalId id : drawn.externals.ids()) {
    const StretchId stretch = key.analysis.figure->outermost(drawn.force_of(id));
    if (drawn.externals[id].kind != ExternalKind::load || miss(stretch) <= tolerance) continue;
    drawn.externals[id].force = *drawn_vector(stretch);
    loads_misdrawn_ = true;
  }
  if (!loads_misdrawn_) return;
  const Forces forces = solve(drawn).forces;
  for (const ExternalId id : drawn.externals.ids()) {
    if (!expected_[id]) expected_[id] = forces.externals[id].whole();
  }
}

bool LaidOver::follows_plan(const Step& step) const {
  return std::ranges::all_of(stretches_drawn(step), [&](StretchId id) { return miss(id) <= tolerance; });
}

/// A chain of wrong points breaks a line at each end, and could have been drawn from either. If it breaks
/// just one step of Bowline's own order, that order is the likeliest.
std::optional<SpaceId> LaidOver::only_slip_in_plan() const {
  std::optional<SpaceId> slip;
  for (const Step& step : key.analysis.construction->steps) {
    const auto* intersect = std::get_if<step::Intersect>(&step);
    if (intersect == nullptr || intersect->shift || follows_plan(step)) continue;
    if (slip) return std::nullopt;
    slip = intersect->point;
  }
  return slip;
}

void LaidOver::trace(const std::vector<SpaceId>& work, bool thoroughly) {
  const auto is_outer = [&](SpaceId id) { return key.on_load_line[id]; };
  if (count(Standing::unexplained) == 0) return;
  if (thoroughly) find_reactions_to_drawn_loads();
  if (!work.empty()) {
    std::stable_sort(order.begin(), order.end(),
                     [&](SpaceId a, SpaceId b) { return std::ranges::find(work, a) < std::ranges::find(work, b); });
  } else if (const auto slip = only_slip_in_plan()) {
    std::stable_partition(order.begin(), order.end(), [&](SpaceId id) { return is_outer(id) || id == *slip; });
  }
  const Follows rule = [&](std::size_t item, const Standings& now) { return follows(SpaceId(item), now); };
  // The load line comes before the rest, whatever else could be made to account for it.
  for (const bool outer_only : {true, false}) {
    std::vector<std::size_t> items;
    for (const SpaceId id : order) {
      if (!outer_only || is_outer(id)) items.push_back(id.index());
    }
    if (!outer_only) carry_on(standings, items, rule);
    trace_errors(standings, items, rule, thoroughly && work.empty() && !outer_only);
  }
}

}  // namespace bowline
