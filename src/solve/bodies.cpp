#include "solve/bodies.hpp"

#include "geometry/tolerances.hpp"
#include "solve/bending.hpp"
#include "solve/counters.hpp"
#include "solve/friction.hpp"
#include "solve/readings.hpp"

namespace bowline {
namespace {

/// Moments are divided by their body's length, so that every entry is a pure number.
class BodySolver {
 public:
  BodySolver(const Structure& structure, const std::vector<MemberId>& slack)
      : structure_(structure), statics_(equations(slack)), imbalance_(statics_.take_nearest_loads()) {}

  /// With no redundant, a cable that would push is not slack but a failure.
  std::vector<MemberId> slack_cables() const {
    return statics_.redundant_columns().empty() ? std::vector<MemberId>{} : find_slack_cables(structure_, statics_);
  }

  Solution run() {
    const SparseMatrix& matrix = statics_.equations().matrix;
    // Counted as a textbook does, where a joint on a body is no free body of its own.
    const auto on_bodies = 2 * static_cast<std::size_t>(std::ranges::count_if(
                                   structure_.bodies_by_joint(), [](const auto& bodies) { return !bodies.empty(); }));
    std::size_t surplus = 0;
    for (const External& external : structure_.externals) surplus += external.surplus;
    Solution solution{
        {matrix.rows - on_bodies, matrix.columns + surplus - on_bodies, matrix.columns + surplus - statics_.rank(),
         matrix.rows - statics_.rank(), largest_magnitude(statics_.imbalance()) == 0},
        Forces::unsolved(structure_)};
    solution.imbalance = imbalance_;
    find_motion(statics_, structure_.joints.size(), solution);
    if (solution.classification.equilibrium) find_forces(solution);
    return solution;
  }

 private:
  Equations equations(const std::vector<MemberId>& slack) {
    Equations result = equilibrium_equations(structure_, slack);
    SparseMatrix& matrix = result.matrix;
    const auto row_of = [&](BodyId body) { return 2 * structure_.joints.size() + 3 * body.index(); };
    const auto terms = [&](BodyId body, const Equivalent& load) {
      const PlacedBody& placed = structure_.bodies[body];
      return std::array{load.force.x, load.force.y,
                        (load.couple + cross(load.at - placed.points[0], load.force)) / placed.length()};
    };
    const auto add_unknown = [&](BodyId body, const Equivalent& on_body, std::optional<JointId> from) {
      for (std::size_t i = 0; i < 3; ++i)
        matrix.entries.push_back({row_of(body) + i, matrix.columns, terms(body, on_body).at(i)});
      if (from)
        matrix.entries.insert(matrix.entries.end(), {{2 * from->index(), matrix.columns, -on_body.force.x},
                                                     {2 * from->index() + 1, matrix.columns, -on_body.force.y}});
      return matrix.columns++;
    };
    const auto add_load = [&](BodyId body, const Equivalent& load) {
      for (std::size_t i = 0; i < 3; ++i) result.right[row_of(body) + i] -= terms(body, load).at(i);
    };
    result.right.resize(matrix.rows += 3 * structure_.bodies.size());
    for (const BodyId id : structure_.bodies.ids()) {
      first_pin_.add(matrix.columns);
      for (const JointId joint : structure_.bodies[id].joints) {
        for (const Vec2 axis : {Vec2{1, 0}, Vec2{0, 1}}) add_unknown(id, {structure_.joints[joint].at, axis}, joint);
      }
    }
    for (const PlacedContact& contact : structure_.contacts) {
      const Vec2 at = structure_.joints[contact.joint].at;
      contact_column_.add(add_unknown(contact.body, {at, contact.direction}, contact.joint));
      if (contact.rough) add_unknown(contact.body, {at, perpendicular(contact.direction)}, contact.joint);
    }
    for (const Couple& couple : structure_.couples) {
      const bool known = couple.kind == ExternalKind::load;
      if (known) add_load(couple.body, {{}, {}, couple.moment});
      couple_column_.add(known ? std::nullopt
                               : std::optional(add_unknown(
                                     couple.body, {{}, {}, structure_.bodies[couple.body].length()}, std::nullopt)));
    }
    for (const Spread& spread : structure_.spreads) add_load(spread.body, total_of(spread));
    return result;
  }

  double couple_in(const Vector& x, CoupleId id, bool loaded) const {
    const Couple& couple = structure_.couples[id];
    return couple_column_[id] ? x[*couple_column_[id]] * structure_.bodies[couple.body].length()
           : loaded           ? couple.moment
                              : 0;
  }

  /// A rough contact's friction has the column after its normal.
  Vec2 contact_in(ContactId id, const Vector& x) const {
    const PlacedContact& contact = structure_.contacts[id];
    return contact.force(x[contact_column_[id]], contact.rough ? x[contact_column_[id] + 1] : 0);
  }

  BodyLoading::Peaks peaks_in(BodyId body, const Vector& x, bool loaded) const {
    std::vector<Vec2> pins;
    for (std::size_t i = 0; i < structure_.bodies[body].joints.size(); ++i)
      pins.push_back({x[first_pin_[body] + 2 * i], x[first_pin_[body] + 2 * i + 1]});
    IdVector<CoupleId, double> couples;
    for (const CoupleId id : structure_.couples.ids()) couples.add(couple_in(x, id, loaded));
    IdVector<ContactId, Vec2> contacts;
    for (const ContactId id : contact_column_.ids()) contacts.add(contact_in(id, x));
    return BodyLoading(structure_, body, pins, couples, contacts, loaded).peaks();
  }

  /// A peak is fixed if no self-stress gives that quantity a value anywhere in the body.
  void find_peaks(BodyId id, const Vector& x, const Vector& stress, Forces& forces) const {
    const PlacedBody& body = structure_.bodies[id];
    if (body.is_wheel() || body.has_ring()) return;
    const double dust = 10 * structure_.tolerance;
    const BodyLoading::Peaks loaded = peaks_in(id, x, true);
    const BodyLoading::Peaks unloaded = peaks_in(id, stress, false);
    if (unloaded.shear.size <= dust) forces.shear[id] = loaded.shear;
    if (unloaded.moment.size <= dust * body.length() && !structure_.has_loose_couple(id))
      forces.bending[id] = loaded.moment;
  }

  std::optional<double> whole_couple(JointId joint, const Vector& x, const Vector& stress) const {
    double sum = 0;
    double change = 0;
    for (const CoupleId id : structure_.fixing_couples(joint)) {
      sum += couple_in(x, id, true);
      change += couple_in(stress, id, false);
    }
    return std::abs(change) <= 10 * structure_.tolerance * structure_.bounds.diagonal() ? std::optional(sum)
                                                                                        : std::nullopt;
  }

  void find_forces(Solution& solution) const {
    const Equations& all = statics_.equations();
    const Vector x = statics_.solve(all.right);
    const std::vector<bool> open = open_columns(statics_);
    const auto fixed = [&](std::size_t column) { return open[column] ? std::nullopt : std::optional(x[column]); };
    Forces forces = Forces::unsolved(structure_);
    for (std::size_t column = 0; column < all.unknowns.size(); ++column)
      record(structure_, all.unknowns[column], fixed(column), forces);
    for (const ContactId id : contact_column_.ids()) {
      forces.contacts[id] = fixed(contact_column_[id]);
      if (structure_.contacts[id].rough) forces.rubs[id] = fixed(contact_column_[id] + 1);
    }
    const auto read = [&](const Rough& rough, const Vector& state) {
      const auto* contact = std::get_if<ContactId>(&rough.force);
      return on_surface(rough, contact != nullptr
                                   ? contact_in(*contact, state)
                                   : external_in(structure_, all, std::get<ExternalId>(rough.force), state));
    };
    judge_open_grips(structure_, statics_, read, forces);
    for (const CoupleId id : couple_column_.ids()) {
      if (couple_column_[id] && !open[*couple_column_[id]]) forces.couples[id] = couple_in(x, id, true);
    }
    const Vector stress = statics_.self_stress(1);
    for (const BodyId id : structure_.bodies.ids()) {
      for (std::size_t i = 0; i < forces.on_bodies[id].size(); ++i)
        forces.on_bodies[id][i] = {fixed(first_pin_[id] + 2 * i), fixed(first_pin_[id] + 2 * i + 1)};
      find_peaks(id, x, stress, forces);
    }
    for (auto& [joint, couple] : forces.shared_couples) couple = whole_couple(joint, x, stress);
    for (const MemberId id : structure_.members.ids()) {
      if (structure_.members[id].kind == MemberKind::cable &&
          forces.members[id].value_or(0) < -tolerances::negligible * forces.largest())
        solution.pushed_cables.push_back(id);
    }
    solution.classification.equilibrium = solution.pushed_cables.empty();
    if (solution.classification.equilibrium) solution.forces = std::move(forces);
  }

  const Structure& structure_;
  IdVector<BodyId, std::size_t> first_pin_;
  IdVector<ContactId, std::size_t> contact_column_;
  IdVector<CoupleId, std::optional<std::size_t>> couple_column_;
  Statics statics_;
  double imbalance_;
};

}  // namespace

Solution solve_with_bodies(const Structure& structure) {
  BodySolver whole(structure, {});
  Solution solution = whole.run();
  const std::vector<MemberId> slack =
      solution.classification.equilibrium ? whole.slack_cables() : std::vector<MemberId>{};
  if (slack.empty()) return solution;

  Solution taut = BodySolver(structure, slack).run();
  solution.classification.equilibrium = taut.classification.equilibrium;
  solution.forces = std::move(taut.forces);
  solution.imbalance = taut.imbalance;
  if (!taut.classification.equilibrium) {
    solution.pushed_cables = slack;
    solution.motion = std::move(taut.motion);
    return solution;
  }
  solution.slack = slack;
  for (const MemberId id : slack) {
    solution.forces.members[id] = 0;
    solution.givens.push_back({{Structure::force_of(id), structure.direction(id)}, 0});
  }
  return solution;
}

}  // namespace bowline
