#include "marking/diagram/credit.hpp"

#include "geometry/disjoint_sets.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A line is really there if it is within this share of its own true length, whatever the tolerance.
constexpr double real_line_error = 0.25;

/// The lines that are really there, between points that are right.
struct RealLines {
  IdVector<SpaceId, bool> ends;
  std::size_t most_joined = 1;     ///< points in one piece
  std::size_t neat_load_line = 0;  ///< external forces drawn far more closely than the tolerance asks
  bool any_long = false;           ///< beside the tolerance, so that a point within it is no accident
};

RealLines real_lines_of(const LaidOver& laid) {
  const Key& key = laid.key;
  RealLines real{IdVector<SpaceId, bool>(laid.points.size())};
  DisjointSets pieces(laid.points.size());
  for (const StretchId id : key.stretches.ids()) {
    const Stretch& stretch = key.stretches[id];
    if (laid.standing(stretch.from) != Standing::right || laid.standing(stretch.to) != Standing::right) continue;
    const double size = length(key.true_vector(id));
    const double error = distance(*laid.drawn_vector(id), key.true_vector(id));
    if (size <= tolerances::negligible * key.largest_force || error > real_line_error * size) continue;
    real.ends[stretch.from] = real.ends[stretch.to] = true;
    pieces.merge(stretch.from.index(), stretch.to.index());
    real.any_long = real.any_long || size > std::min(4 * laid.tolerance, key.largest_force / 4);
    if (key.is_outside(id) && error <= std::min(laid.tolerance / 5, size / 100)) ++real.neat_load_line;
  }
  std::vector<std::size_t> sizes(laid.points.size());
  for (const SpaceId id : key.points) real.most_joined = std::max(real.most_joined, ++sizes[pieces.find(id.index())]);
  return real;
}

/// The carried points that show sound work by their own lines, and do not just lie on a neighbour.
std::size_t count_ruled(const LaidOver& laid) {
  const auto weight = [&](StretchId id) {
    if (!laid.key.is_load(id)) return laid.is_parallel(id) ? 1 : 0;
    return laid.drawn_vector(id) &&
                   laid.miss(id) < std::min(laid.tolerance, real_line_error * length(laid.key.true_vector(id)))
               ? 2
               : 0;
  };
  return static_cast<std::size_t>(std::ranges::count_if(laid.key.points, [&](SpaceId point) {
    if (laid.standing(point) != Standing::carried) return false;
    int lines = 0;
    for (const StretchId id : laid.key.stretches_at[point]) lines += weight(id);
    for (const std::size_t each : laid.key.polygons_at[point]) {
      const auto off = laid.imbalance(laid.key.polygons[each], point);
      lines += off && off->first <= laid.tolerance ? 1 : 0;
    }
    return lines >= 2;
  }));
}

bool is_for_other_loads(const LaidOver& laid) {
  const auto loads = std::ssize(laid.key.loads);
  const auto roots = std::ranges::count_if(
      laid.key.points, [&](SpaceId id) { return laid.key.on_load_line[id] && laid.standing(id) == Standing::root; });
  const auto misdrawn = std::ssize(laid.misdrawn_loads());
  // One wild point, or one exchange, spoils two loads.
  return 2 * misdrawn > loads && (misdrawn > 2 || (misdrawn == 2 && roots >= 2));
}

bool is_beyond_chance(const Key& key, const RealLines& real, std::size_t carried, const Credit& credit,
                      const Assumptions& assumed) {
  // The origin takes one point to fix, and a scale that is not stated takes another.
  const std::size_t spent = assumed.scale ? 1 : 2;
  const std::size_t agreeing = real.most_joined + carried;
  if (agreeing <= spent) return false;
  const std::size_t spare = agreeing - spent;
  // A small frame has few letterings to try, and a load drawn neatly to a stated scale is no accident in any. Under the
  // usual or the student's own, any long line that is right will do.
  const bool is_plain = assumed.scale && key.points.size() <= 4 &&
                        (real.neat_load_line > 0 || (real.any_long && !assumed.unusual_letters));
  if (assumed.may_turn || assumed.mirrored || (assumed.unusual_letters && !is_plain))
    return spare > 1 ? 2 * credit.earned >= credit.given + (spare == 2 ? 1 : 0) : 4 * credit.earned >= 3 * credit.given;
  return is_plain || spare > 2 || (spare + 1) * credit.earned > credit.given + (spare == 1 ? 1 : 0) ||
         real.neat_load_line >= spent;
}

}  // namespace

Credit credit_for(const LaidOver& laid, const Assumptions& assumed) {
  Credit credit{IdVector<SpaceId, bool>(laid.points.size())};
  credit.given = laid.standings.size() - laid.count(Standing::absent);
  credit.other_loads = is_for_other_loads(laid);
  const RealLines real = real_lines_of(laid);
  const std::size_t ruled = count_ruled(laid);
  const std::size_t sound = ruled + (real.any_long ? laid.count(Standing::right) : real.most_joined);
  credit.follows_through = !assumed.another_problem && !credit.other_loads &&
                           laid.count(Standing::root) <= std::max<std::size_t>(1, sound / 2);
  const std::size_t carried = credit.follows_through ? ruled : 0;
  for (const SpaceId id : laid.key.points) {
    credit.earns[id] = laid.standing(id) == Standing::right
                           ? real.ends[id] || real.any_long || carried > 0
                           : laid.standing(id) == Standing::carried && credit.follows_through;
    credit.earned += credit.earns[id] ? 1U : 0U;
  }
  if ((credit.earned == laid.key.points.size() && real.most_joined > 1) ||
      is_beyond_chance(laid.key, real, carried, credit, assumed))
    return credit;
  return {IdVector<SpaceId, bool>(laid.points.size()), 0, credit.given, false, credit.other_loads};
}

}  // namespace bowline
