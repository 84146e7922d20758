#include "marking/diagram/laid_over.hpp"

#include <span>

#include "geometry/tolerances.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "lessons/playback/lesson.hpp"

namespace bowline {
namespace {

/// A point is found from two of its lines. Trying no more than these keeps a space that borders a whole chord, or a
/// member that crosses hundreds, from costing the square of their number.
constexpr std::size_t most_lines_tried = 32;
constexpr std::size_t twins_each_way = 8;
/// The sine of the angle past which a line is not parallel, however short it is.
constexpr double most_slant = 0.15;
/// More misdrawn loads than this are no slip, and are not worth solving for.
constexpr std::size_t most_loads_reworked = 8;

/// The nearby stretches of the same force, itself among them.
IdRange<StretchId> twins_of(const Figure& figure, StretchId id) {
  const IdRange<StretchId> all = figure.stretches_of[figure.stretches[id].force];
  return {id.index() - std::min(twins_each_way, id.index() - all.front().index()),
          std::min(id.index() + twins_each_way, all.back().index()) + 1};
}

}  // namespace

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
}

std::optional<Vec2> LaidOver::drawn_vector(StretchId id) const {
  const Stretch& stretch = key.stretches[id];
  return points[stretch.from] && points[stretch.to] ? std::optional(*points[stretch.to] - *points[stretch.from])
                                                    : std::nullopt;
}

std::optional<Vec2> LaidOver::direction_of(StretchId id) const {
  return key.is_load(id) ? std::nullopt : key.force_on(id).direction;
}

double LaidOver::miss(StretchId id) const {
  const auto drawn = drawn_vector(id);
  if (!drawn) return 0;
  if (const auto direction = direction_of(id)) return std::abs(cross(*drawn, *direction));
  return key.is_load(id) ? distance(*drawn, key.load(key.stretches[id].force)) : 0;
}

std::optional<std::pair<double, Vec2>> LaidOver::imbalance(const RigidPolygon& polygon, SpaceId point) const {
  // The true forces balance, so only the errors need be summed.
  double moment = 0;
  Vec2 arm;
  for (const RigidPolygon::Side& side : polygon.sides) {
    if (!points[side.from] || !points[side.to]) return std::nullopt;
    const Vec2 at = side.at - polygon.sides[0].at;
    moment += cross(at, *points[side.to] - *points[side.from] - key.place_of(side.to) + key.place_of(side.from));
    arm += ((side.to == point ? 1.0 : 0.0) - (side.from == point ? 1.0 : 0.0)) * at;
  }
  if (length(arm) <= tolerances::fine_line * key.analysis.structure.bounds.diagonal()) return std::nullopt;
  return std::pair(std::abs(moment) / length(arm), unit(arm));
}

bool LaidOver::is_parallel(StretchId id) const {
  const double size = length(drawn_vector(id).value_or(Vec2{}));
  return size > tolerance / 100 && direction_of(id) && miss(id) <= std::min(tolerance, most_slant * size);
}

bool LaidOver::is_too_short_to_judge(StretchId id) const {
  const double meant = length(key.true_vector(id));
  const double drawn = length(*drawn_vector(id));
  // Only a force that is truly nothing may have a line of no length.
  return meant <= tolerance && drawn <= tolerance && (drawn > 0 || meant <= tolerances::negligible * key.largest_force);
}

std::vector<ForceId> LaidOver::misdrawn_loads() const {
  std::vector<ForceId> loads;
  for (const ForceId id : key.loads) {
    // Beside a large truss's chords, the tolerance is much of a load.
    const double allowed = std::clamp(length(key.load(id)) / 10, tolerance / 2, tolerance);
    if (miss(key.analysis.figure->outermost(id)) > allowed) loads.push_back(id);
  }
  return loads;
}

/// Such a point is a second slip, however well the reactions then close on it.
bool LaidOver::ends_misdrawn_load(SpaceId id, const Standings& now) const {
  for (const StretchId along : key.stretches_at[id]) {
    const Stretch& stretch = key.stretches[along];
    if (!key.is_outside(along)) break;
    if (key.is_load(along) && is_settled(now[stretch.across_from(id).index()]) && miss(along) > tolerance) return true;
  }
  return false;
}

/// As a load, as a reaction to the loads that were drawn, or by dividers from another stretch of the same force.
bool LaidOver::is_laid_off(StretchId along, SpaceId from, const Standings& now) const {
  const Structure& structure = key.analysis.structure;
  const Figure& figure = *key.analysis.figure;
  const ForceId force = key.stretches[along].force;
  const Vec2 drawn = *drawn_vector(along);
  const bool from_tainted = is_tainted(now[from.index()]);
  // A short line is within the tolerance of no line at all, so it must also be near in proportion.
  const auto is_copy_of = [&](Vec2 meant) {
    const bool nothing =
        length(meant) <= tolerance && length(key.true_vector(along)) <= tolerances::negligible * key.largest_force;
    return distance(drawn, meant) < (nothing ? tolerance : std::min(tolerance, length(meant) / 2));
  };
  if (key.is_load(along)) {
    if (from_tainted && is_copy_of(key.load(force))) return true;
  } else if (key.is_outside(along) && !reworked_.empty() && figure.further_force(force) == nullptr) {
    const auto reaction = reworked_[structure.external_of(force)].whole();
    if (reaction && is_copy_of(*reaction)) return !ends_misdrawn_load(key.stretches[along].across_from(from), now);
  }
  for (const StretchId twin : twins_of(figure, along)) {
    const Standing first = now[key.stretches[twin].from.index()];
    const Standing second = now[key.stretches[twin].to.index()];
    if (is_settled(first) && is_settled(second) && (from_tainted || is_tainted(first) || is_tainted(second)) &&
        is_copy_of(*drawn_vector(twin)))
      return true;
  }
  return false;
}

bool LaidOver::follows(SpaceId id, const Standings& now) const {
  struct Ruled {
    Vec2 direction;
    bool from_tainted;
  };
  std::vector<Ruled> lines;
  const auto crosses_another = [&](const Ruled& line) {
    const bool found = std::ranges::any_of(lines, [&](const Ruled& earlier) {
      return std::abs(cross(earlier.direction, line.direction)) > tolerances::fine_line &&
             (earlier.from_tainted || line.from_tainted);
    });
    lines.push_back(line);
    return found;
  };
  const std::span all(key.stretches_at[id]);
  for (const StretchId along : all.first(std::min(all.size(), most_lines_tried))) {
    const SpaceId other = key.stretches[along].across_from(id);
    if (!is_settled(now[other.index()])) continue;
    if (is_laid_off(along, other, now)) return true;
    const auto direction = direction_of(along);
    if (!direction) continue;
    if (!is_parallel(along) && !is_too_short_to_judge(along)) continue;
    if (crosses_another({*direction, is_tainted(now[other.index()])})) return true;
  }
  // A body's moments put a point on a line, as a member's direction does.
  for (const std::size_t each : key.polygons_at[id]) {
    const RigidPolygon& polygon = key.polygons[each];
    const auto off = imbalance(polygon, id);
    const auto is_slipped = [&](const RigidPolygon::Side& side) { return is_tainted(now[side.to.index()]); };
    if (off && off->first <= tolerance &&
        crosses_another({off->second, std::ranges::any_of(polygon.sides, is_slipped)}))
      return true;
  }
  return false;
}

void LaidOver::add_dependents(SpaceId id, std::vector<std::size_t>& list) const {
  const Figure& figure = *key.analysis.figure;
  for (const StretchId along : key.stretches_at[id]) {
    for (const StretchId twin : twins_of(figure, along))
      list.insert(list.end(), {key.stretches[twin].from.index(), key.stretches[twin].to.index()});
  }
  for (const std::size_t each : key.polygons_at[id]) {
    for (const RigidPolygon::Side& side : key.polygons[each].sides) list.push_back(side.to.index());
  }
}

void LaidOver::find_reactions_to_drawn_loads() {
  const std::vector<ForceId> misdrawn = misdrawn_loads();
  const auto is_spread = [&](ForceId id) { return key.analysis.figure->further_force(id) != nullptr; };
  if (misdrawn.empty() || misdrawn.size() > most_loads_reworked || std::ranges::any_of(misdrawn, is_spread)) return;
  Structure drawn = key.analysis.structure;
  for (const ForceId id : misdrawn)
    drawn.externals[drawn.external_of(id)].force = *drawn_vector(key.analysis.figure->outermost(id));
  reworked_ = solve(drawn).forces.externals;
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
  if (count(Standing::unexplained) == 0) return;

  if (!work.empty()) {
    IdVector<SpaceId, std::size_t> turn(points.size(), work.size());
    for (std::size_t i = 0; i < work.size(); ++i) turn[work[i]] = i;
    std::stable_sort(order.begin(), order.end(), [&](SpaceId a, SpaceId b) { return turn[a] < turn[b]; });
  } else if (const auto slip = only_slip_in_plan()) {
    std::stable_partition(order.begin(), order.end(), [&](SpaceId id) { return key.on_load_line[id] || id == *slip; });
  }
  const Working working{[&](std::size_t item, const Standings& now) { return follows(SpaceId(item), now); },
                        [&](std::size_t item, std::vector<std::size_t>& list) { add_dependents(SpaceId(item), list); }};
  std::vector<std::size_t> load_line;
  std::vector<std::size_t> all;
  for (const SpaceId id : order) {
    if (standing(id) != Standing::unexplained) continue;
    if (key.on_load_line[id]) load_line.push_back(id.index());
    all.push_back(id.index());
  }
  // The load line comes before the rest, and its first wrong point has nothing to follow from.
  if (!load_line.empty()) {
    standings[load_line[0]] = Standing::root;
    if (thoroughly) find_reactions_to_drawn_loads();
  }
  trace_errors(standings, load_line, working, false);
  trace_errors(standings, all, working, thoroughly && work.empty());
}

}  // namespace bowline
