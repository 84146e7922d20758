#include "solve/spatial.hpp"

#include <algorithm>

#include "geometry/tolerances.hpp"
#include "solve/counters.hpp"
#include "solve/friction.hpp"
#include "solve/linear/elastic.hpp"
#include "solve/readings.hpp"

namespace bowline {
namespace {

/// Moments are divided by the structure's size, so that every entry is a pure number.
class SpatialEquations {
 public:
  SpatialEquations(const Structure& structure, const std::vector<MemberId>& left_out)
      : members(structure.members.size()), structure_(structure), spatial_(*structure.spatial) {
    all.tolerance = structure.tolerance;
    all.joints = structure.joints.size();
    all.axes = 3;
    all.may_be_rounded = !structure.is_free_system() || !structure.members.empty();
    all.right.resize(all.matrix.rows = row_of(BodyId(structure.bodies.size())));
    add_externals();
    add_bodies();
    for (const MemberId id : members_in_order(structure, left_out)) {
      members[id] = add_column({Structure::force_of(id)});
      pull(structure.members[id], members[id], 1);
    }
    for (const PlacedMember& member : structure.members) pull(member, std::nullopt, member.spring_force.value_or(0));
  }

  std::size_t row_of(BodyId body) const { return 3 * structure_.joints.size() + 6 * body.index(); }

  /// Along its normal, and across it.
  Vec3 read(const Rough& rough, const Vector& x) const {
    const ExternalId id = std::get<ExternalId>(rough.force);
    Vec3 force;
    for (std::size_t i = 0; i < spatial_.externals[id].lines.size(); ++i)
      force += x[externals[id] + i] * spatial_.externals[id].lines[i];
    const auto [first, second] = square_to(spatial_.axes[id]);
    return {dot(force, spatial_.axes[id]), dot(force, first), dot(force, second)};
  }

  Equations all;
  /// The first column of each.
  IdVector<MemberId, std::optional<std::size_t>> members;
  IdVector<ExternalId, std::size_t> externals;
  IdVector<CoupleId, std::size_t> couples;
  IdVector<ContactId, std::size_t> contacts;
  IdVector<BodyId, std::size_t> pins;

 private:
  using Column = std::optional<std::size_t>;  ///< none for a load

  std::size_t add_column(const Unknown& unknown) {
    all.unknowns.push_back(unknown);
    return all.matrix.columns++;
  }
  /// For an unknown that is neither a member nor an external force.
  std::size_t add_inner_column() { return add_column({ForceId(structure_.force_ids().size())}); }

  void put(std::size_t row, Column column, Vec3 vector) {
    for (const Vec3 axis : spatial_axes) {
      if (!column) all.right[row] -= dot(vector, axis);
      if (column && dot(vector, axis) != 0) all.matrix.entries.push_back({row, *column, dot(vector, axis)});
      ++row;
    }
  }

  void on_body(BodyId body, Column column, const Wrench& load) {
    put(row_of(body), column, load.force);
    put(row_of(body) + 3, column,
        load.moment_about(spatial_.joints[structure_.bodies[body].joints[0]]) / spatial_.size());
  }

  void pull(const PlacedMember& member, Column column, double tension) {
    for (const JointId end : {member.first, member.second})
      put(3 * end.index(), column, tension * spatial_.pull(member, end));
  }

  std::size_t between(BodyId body, JointId joint, Vec3 line) {
    const std::size_t column = add_inner_column();
    on_body(body, column, {spatial_.joints[joint], line});
    put(3 * joint.index(), column, -line);
    return column;
  }

  void add_externals() {
    for (const ExternalId id : spatial_.externals.ids()) {
      const OpenVector& force = spatial_.externals[id];
      const std::size_t row = 3 * structure_.externals[id].joint.index();
      externals.add(all.matrix.columns);
      put(row, std::nullopt, force.known);
      for (std::size_t i = 0; i < force.lines.size(); ++i)
        put(row, add_column({structure_.force_of(id), {}, i}), force.lines[i]);
    }
  }

  void add_bodies() {
    for (const BodyId id : structure_.bodies.ids()) {
      pins.add(all.matrix.columns);
      for (const JointId joint : structure_.bodies[id].joints) {
        for (const Vec3 axis : spatial_axes) between(id, joint, axis);
      }
    }
    for (const ContactId id : spatial_.contacts.ids())
      contacts.add(between(structure_.contacts[id].body, structure_.contacts[id].joint, spatial_.contacts[id]));
    for (const SpatialCouple& couple : spatial_.couples) {
      couples.add(all.matrix.columns);
      on_body(couple.body, std::nullopt, {.couple = couple.moment.known});
      for (const Vec3 line : couple.moment.lines) {
        const std::size_t column = add_inner_column();
        on_body(couple.body, column, {.couple = spatial_.size() * line});
        if (couple.from) on_body(*couple.from, column, {.couple = -spatial_.size() * line});
      }
    }
    for (const SpatialSpread& spread : spatial_.spreads) on_body(spread.body, std::nullopt, spread.whole);
  }

  const Structure& structure_;
  const Spatial& spatial_;
};

void find_spatial_motion(const Structure& structure, const SpatialEquations& equations, const Statics& statics,
                         Solution& solution) {
  const Vector imbalance = statics.imbalance();
  if (imbalance.empty()) return;
  const Vector rows = statics.mechanism(largest_magnitude(imbalance) > 0 ? imbalance : noise_vector(imbalance.size()));
  const auto at = [&, size = largest_magnitude(rows)](std::size_t row) {
    return Vec3(rows[row], rows[row + 1], rows[row + 2]) / size;
  };
  solution.spatial_motion = {};
  for (const JointId id : structure.joints.ids()) solution.spatial_motion.add(at(3 * id.index()));
  for (const BodyId id : structure.bodies.ids()) {
    const bool still = std::ranges::all_of(structure.bodies[id].joints, [&](JointId joint) {
      return length(solution.spatial_motion[joint]) < tolerances::invisible;
    });
    if (still && length(at(equations.row_of(id) + 3)) > tolerances::invisible) solution.spinning.push_back(id);
  }
}

/// Stiffness settles a truss, unless an applied force is among what is open.
bool can_use_stiffness(const Structure& structure, const Statics& statics) {
  if (statics.redundant_columns().empty() || !structure.bodies.empty() || !every_member_has_stiffness(structure))
    return false;
  const std::vector<bool> open = open_columns(statics);
  for (std::size_t column = 0; column < open.size(); ++column) {
    const ForceId force = statics.equations().unknowns[column].force;
    if (open[column] && !structure.is_member(force) &&
        structure.externals[structure.external_of(force)].kind == ExternalKind::unknown)
      return false;
  }
  return true;
}

void find_spatial_forces(const Structure& structure, const SpatialEquations& equations, const Statics& statics,
                         Solution& solution) {
  const Spatial& spatial = *structure.spatial;
  solution.used_stiffness = can_use_stiffness(structure, statics);
  const Vector x =
      solution.used_stiffness
          ? ElasticSolver(statics, flexibilities(structure, equations.all)).forces(statics.equations().right)
          : statics.solve(statics.equations().right);
  const std::vector<Vector> stresses =
      solution.used_stiffness ? std::vector<Vector>{} : std::vector{statics.self_stress(1), statics.self_stress(2)};
  const double dust = tolerances::summed * largest_magnitude(x);
  const auto fixed = [&](const auto& read) -> std::optional<double> {
    if (std::ranges::any_of(stresses,
                            [&](const Vector& stress) { return std::abs(read(stress)) > 10 * structure.tolerance; }))
      return std::nullopt;
    return std::abs(read(x)) <= dust ? 0 : read(x);
  };
  const auto column_value = [&](std::size_t column) {
    return fixed([=](const Vector& values) { return values[column]; });
  };
  const auto sum = [&](std::size_t first, const auto& lines, double scale = 1) {
    PartialVec3 vector;
    std::ranges::transform(spatial_axes, vector.parts.begin(), [&](Vec3 axis) {
      const auto part = fixed([&](const Vector& values) {
        double total = 0;
        for (std::size_t i = 0; i < lines.size(); ++i) total += values[first + i] * dot(lines[i], axis);
        return total;
      });
      return part ? std::optional(scale * *part) : part;
    });
    return vector;
  };
  Forces& forces = solution.forces;
  for (const MemberId id : structure.members.ids())
    forces.members[id] = equations.members[id] ? column_value(*equations.members[id]) : forces.members[id].value_or(0);
  for (const ContactId id : structure.contacts.ids()) forces.contacts[id] = column_value(equations.contacts[id]);
  for (const ExternalId id : spatial.externals.ids()) {
    if (!spatial.externals[id].lines.empty())
      forces.spatial.externals[id] = sum(equations.externals[id], spatial.externals[id].lines);
  }
  for (const CoupleId id : spatial.couples.ids()) {
    if (!spatial.couples[id].moment.lines.empty())
      forces.spatial.couples[id] = sum(equations.couples[id], spatial.couples[id].moment.lines, spatial.size());
  }
  for (const BodyId id : structure.bodies.ids()) {
    for (std::size_t i = 0; i < structure.bodies[id].joints.size(); ++i)
      forces.spatial.on_bodies[id][i] = sum(equations.pins[id] + 3 * i, spatial_axes);
  }
  for (const std::size_t column : structure.bodies.empty() ? statics.redundant_columns() : Indices{}) {
    solution.redundants.push_back(equations.all.unknowns[column]);
    if (solution.used_stiffness) solution.givens.push_back({equations.all.unknowns[column], x[column]});
  }
  judge_open_grips(
      structure, statics, [&](const Rough& rough, const Vector& state) { return equations.read(rough, state); },
      forces);
}

void find_forces_without(const Structure& structure, const std::vector<MemberId>& slack, Solution& solution) {
  const SpatialEquations equations(structure, slack);
  Statics taut(equations.all);
  solution.imbalance = taut.take_nearest_loads();
  if (largest_magnitude(taut.imbalance()) > 0) {
    solution.classification.equilibrium = false;
    solution.pushed_cables = slack;
    find_spatial_motion(structure, equations, taut, solution);
    return;
  }
  find_spatial_forces(structure, equations, taut, solution);
  solution.slack = slack;
  for (const MemberId id : slack) solution.givens.push_back({{Structure::force_of(id)}, 0});
}

Wrench sum_at_origin(const Structure& structure) {
  const Spatial& spatial = *structure.spatial;
  Wrench sum;
  for (const Wrench& load : spatial.loads(structure))
    sum = {Vec3(), sum.force + load.force, sum.couple + load.moment_about(Vec3())};
  if (length(sum.force) <= tolerances::summed * spatial.total_load) sum.force = Vec3();
  if (length(sum.couple) <=
      tolerances::summed * spatial.total_load * (spatial.size() + length(spatial.bounds.centre())))
    sum.couple = Vec3();
  return sum;
}

}  // namespace

Solution solve_spatial(const Structure& structure) {
  const SpatialEquations equations(structure, {});
  Statics statics(equations.all);
  const double imbalance = statics.take_nearest_loads();
  const SparseMatrix& matrix = equations.all.matrix;
  // Counted as a textbook does, where a joint on a body is no free body of its own.
  const auto on_bodies = 3 * static_cast<std::size_t>(std::ranges::count_if(
                                 structure.bodies_by_joint(), [](const auto& bodies) { return !bodies.empty(); }));
  const std::size_t unknowns = matrix.columns + structure.spatial->surplus;
  Solution solution{{matrix.rows - on_bodies, unknowns - on_bodies, unknowns - statics.rank(),
                     matrix.rows - statics.rank(), largest_magnitude(statics.imbalance()) == 0},
                    Forces::unsolved(structure)};
  solution.imbalance = imbalance;
  find_spatial_motion(structure, equations, statics, solution);
  if (structure.is_free_system()) solution.forces.spatial.resultant = sum_at_origin(structure);
  if (!solution.classification.equilibrium) return solution;
  const std::vector<MemberId> slack = find_slack_cables(structure, statics);
  slack.empty() ? find_spatial_forces(structure, equations, statics, solution)
                : find_forces_without(structure, slack, solution);
  const double dust = tolerances::negligible * solution.forces.largest();
  for (const MemberId id : structure.members.ids()) {
    if (structure.members[id].kind == MemberKind::cable && solution.forces.members[id].value_or(0) < -dust)
      solution.pushed_cables.push_back(id);
  }
  if (!solution.pushed_cables.empty()) {
    solution.classification.equilibrium = false;
    solution.forces = Forces::unsolved(structure);
  }
  return solution;
}

}  // namespace bowline
