#include "solve/friction.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/roots.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_redundants = 4;
constexpr std::size_t most_open_grips = 6;

/// Whether some x makes row[0] + row[1] x1 + row[2] x2 ... at least zero in every row, by Fourier-Motzkin elimination.
bool is_feasible(std::vector<Vector> rows) {
  while (!rows.empty() && rows[0].size() > 1) {
    std::vector<Vector> fewer;
    for (const Vector& low : rows) {
      if (std::abs(low.back()) <= 1e-10) fewer.emplace_back(low.begin(), low.end() - 1);
      for (const Vector& high : rows) {
        if (low.back() <= 1e-10 || high.back() >= -1e-10) continue;
        Vector& blend = fewer.emplace_back(low.size() - 1);
        for (std::size_t i = 0; i < blend.size(); ++i)
          blend[i] = std::lerp(low[i], high[i], low.back() / (low.back() - high.back()));
      }
    }
    rows = std::move(fewer);
  }
  return std::ranges::all_of(rows, [](const Vector& row) { return row[0] >= -1e-13; });
}

}  // namespace

void judge_open_grips(const Structure& structure, const Statics& statics,
                      const std::function<Vec2(ContactId, const Vector&)>& contact_force, Forces& forces) {
  std::vector<RoughId> open;
  for (const RoughId id : structure.roughs.ids()) {
    if (!forces.of_rough(structure, id)) open.push_back(id);
  }
  if (open.empty() || open.size() > most_open_grips) return;
  const std::size_t redundants = statics.redundant_columns().size();
  // Each elimination may square the number of rows, so only a few are taken on.
  if (redundants > most_redundants || (redundants == most_redundants && open.size() > 4)) return;

  const Equations& equations = statics.equations();
  std::vector<Vector> states{statics.solve(equations.right)};
  const double size = largest_magnitude(states[0]);
  for (double& value : states[0]) value = size > 0 ? value / size : 0;
  for (std::size_t i = 1; i <= redundants; ++i) states.push_back(statics.self_stress(i));
  const auto force_in = [&](const Rough& rough, const Vector& x) {
    if (const auto* contact = std::get_if<ContactId>(&rough.force)) return contact_force(*contact, x);
    Vec2 sum;
    for (std::size_t column = 0; column < equations.unknowns.size(); ++column) {
      if (equations.unknowns[column].force == structure.force_of(std::get<ExternalId>(rough.force)))
        sum += x[column] * equations.unknowns[column].direction;
    }
    return sum;
  };
  const auto holds_with = [&](double share) {
    std::vector<Vector> rows;
    for (const RoughId id : open) {
      const Rough& rough = structure.roughs[id];
      // A floor under the coefficient keeps the two edges from making a line, which would let it pull.
      for (const double side : {-1.0, 1.0}) {
        const Vec2 inward =
            unit(std::max(share * rough.friction, 1e-9) * rough.normal + side * perpendicular(rough.normal));
        rows.emplace_back();
        for (const Vector& state : states) rows.back().push_back(dot(force_in(rough, state), inward));
      }
    }
    return is_feasible(std::move(rows));
  };
  constexpr double most_share = 1e3;
  const Grip::State state = holds_with(1)            ? Grip::State::holds
                            : holds_with(most_share) ? Grip::State::slips
                                                     : Grip::State::lifts_off;
  const double share = bisect([&](double tried) { return holds_with(tried) ? 1 : -1; }, 0, most_share, false);
  for (const RoughId id : open) {
    forces.grips[id].state = state;
    if (state != Grip::State::lifts_off)
      forces.grips[id].least = share < 1e-9 ? 0 : share * structure.roughs[id].friction;
  }
}

}  // namespace bowline
