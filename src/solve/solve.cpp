#include "solve/solve.hpp"

#include <algorithm>

#include "geometry/tolerances.hpp"
#include "solve/bodies.hpp"
#include "solve/cables.hpp"
#include "solve/counters.hpp"
#include "solve/friction.hpp"
#include "solve/hoists.hpp"
#include "solve/linear/elastic.hpp"
#include "solve/quadrature.hpp"
#include "solve/readings.hpp"
#include "solve/spatial.hpp"

namespace bowline {
namespace {

Classification classify(const Structure& structure, const Statics& statics) {
  const std::size_t equations = 2 * structure.joints.size();
  const std::size_t unknowns = structure.member_unknowns() + structure.external_unknowns();
  return {equations, unknowns, unknowns - statics.rank(), equations - statics.rank(),
          largest_magnitude(statics.imbalance()) == 0};
}

/// Inverse iteration finds the softest way to move; a unit load along it then shows how large forces can get.
template <class ForcesUnder, class DisplacementsUnder>
WeakSpot find_weak_spot(std::size_t rows, const ForcesUnder& forces_under,
                        const DisplacementsUnder& displacements_under) {
  Vector probe = noise_vector(rows);
  for (int round = 0; round < 2; ++round) probe = displacements_under(probe);
  const Motion motion = as_motion(probe, rows / 2);
  JointId softest;
  for (const JointId joint : motion.ids()) {
    if (length(motion[joint]) > length(motion[softest])) softest = joint;
  }
  const std::size_t row = 2 * softest.index();
  return {softest,
          largest_magnitude(forces_under(scattered({motion[softest].x, motion[softest].y}, {row, row + 1}, rows)))};
}

WeakSpot find_weak_spot(const Statics& statics) {
  const SparseMatrix& matrix = statics.equations().matrix;
  if (statics.rank() == matrix.columns) {
    return find_weak_spot(
        matrix.rows, [&](const Vector& load) { return statics.solve(load); },
        [&](const Vector& load) { return statics.displacement(statics.solve(load)); });
  }
  const ElasticSolver alike(statics, Vector(matrix.columns, 1));
  return find_weak_spot(
      matrix.rows, [&](const Vector& load) { return alike.forces(load); },
      [&](const Vector& load) { return alike.displacements(load); });
}

void find_forces(const Structure& structure, const Statics& statics, Solution& solution) {
  const Equations& equations = statics.equations();
  const Indices redundants = statics.redundant_columns();
  // An unknown force is applied, not a restraint: it does not hold its joint still as stiffness would assume.
  const std::vector<bool> open = open_columns(statics);
  bool applied_force_open = false;
  for (std::size_t column = 0; column < open.size(); ++column) {
    const ForceId force = equations.unknowns[column].force;
    if (open[column] && !structure.is_member(force) &&
        structure.externals[structure.external_of(force)].kind == ExternalKind::unknown)
      applied_force_open = true;
  }
  solution.used_stiffness = !redundants.empty() && !applied_force_open && every_member_has_stiffness(structure);
  const Vector x = solution.used_stiffness
                       ? ElasticSolver(statics, flexibilities(structure, equations)).forces(equations.right)
                       : statics.solve(equations.right);
  for (std::size_t column = 0; column < x.size(); ++column) {
    record(structure, equations.unknowns[column],
           solution.used_stiffness || !open[column] ? std::optional(x[column]) : std::nullopt, solution.forces);
  }
  for (const std::size_t column : redundants) {
    solution.redundants.push_back(equations.unknowns[column]);
    if (solution.used_stiffness) solution.givens.push_back({equations.unknowns[column], x[column]});
  }
  const auto read = [&](const Rough& rough, const Vector& state) {
    return on_surface(rough, external_in(structure, equations, std::get<ExternalId>(rough.force), state));
  };
  judge_open_grips(structure, statics, read, solution.forces);
}

/// Solves what is left when the slack cables have dropped out.
void find_forces_without_slack(const Structure& structure, const std::vector<MemberId>& slack, Solution& solution) {
  Statics taut(equilibrium_equations(structure, slack));
  solution.imbalance = taut.take_nearest_loads();
  const Vector imbalance = taut.imbalance();
  if (largest_magnitude(imbalance) > 0) {
    solution.classification.equilibrium = false;
    solution.motion = as_motion(taut.mechanism(imbalance), structure.joints.size());
    for (const MemberId id : slack) {
      const Vec2 stretch = solution.motion[structure.members[id].second] - solution.motion[structure.members[id].first];
      if (dot(stretch, structure.direction(id)) < -tolerances::negligible) solution.pushed_cables.push_back(id);
    }
    return;
  }
  find_forces(structure, taut, solution);
  solution.slack = slack;
  for (const MemberId id : slack) {
    solution.forces.members[id] = 0;
    solution.givens.push_back({{Structure::force_of(id), structure.direction(id)}, 0});
  }
}

Resultant sum_loads(const Structure& structure) {
  Resultant sum;
  for (const External& load : structure.externals) {
    sum.force += load.force;
    sum.moment += cross(structure.joints[load.joint].at, load.force);
  }
  for (const Couple& couple : structure.couples) sum.moment += couple.moment;
  for (const Spread& spread : structure.spreads) {
    const Equivalent whole = total_of(spread);
    sum.force += whole.force;
    sum.moment += whole.couple + cross(whole.at, whole.force);
  }
  return sum;
}

Solution solve_truss(const Structure& structure) {
  Statics statics(equilibrium_equations(structure));
  const double imbalance = statics.take_nearest_loads();
  Solution solution{
      .classification = classify(structure, statics), .forces = Forces::unsolved(structure), .imbalance = imbalance};
  find_motion(statics, structure.joints.size(), solution);
  if (solution.classification.mechanisms == 0 && !structure.joints.empty()) {
    solution.weak_spot = find_weak_spot(statics);
  }
  if (solution.classification.equilibrium) {
    const std::vector<MemberId> slack = find_slack_cables(structure, statics);
    if (slack.empty()) {
      find_forces(structure, statics, solution);
    } else {
      find_forces_without_slack(structure, slack, solution);
    }
  }
  return solution;
}

Solution solve_plane(const Structure& structure) {
  IdVector<CableId, CableForces> cables;
  for (const PlacedCable& cable : structure.cables) cables.add(solve_cable(cable));
  std::optional<Structure> pulled;
  if (!cables.empty()) apply_cable_pulls(pulled.emplace(structure), cables);
  const Structure& loaded = pulled ? *pulled : structure;
  Solution solution = structure.bodies.empty() ? solve_truss(loaded) : solve_with_bodies(loaded);
  solution.forces.cables = std::move(cables);
  if (structure.is_free_system()) solution.forces.resultant = sum_loads(structure);
  return solution;
}

}  // namespace

Solution solve(const Structure& structure) {
  Solution solution = structure.spatial ? solve_spatial(structure) : solve_plane(structure);
  if (!solution.classification.equilibrium) solution.imbalance = 0;
  for (const PlacedHoist& hoist : structure.hoists) solution.forces.hoists.add(solve_hoist(hoist));
  for (const MemberId id : structure.members.ids()) {
    if (const auto force = structure.members[id].spring_force)
      solution.givens.push_back({{Structure::force_of(id), structure.direction(id)}, *force});
  }
  solution.forces.clear_rounding_dust();
  solution.forces.judge_grips(structure);
  return solution;
}

}  // namespace bowline
