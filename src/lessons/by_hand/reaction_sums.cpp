#include <fmt/format.h>

#include <variant>

#include "geometry/disjoint_sets.hpp"
#include "geometry/tolerances.hpp"
#include "lessons/by_hand/joint_method.hpp"

namespace bowline {
namespace {

/// The sums that a student writes for the reactions: of the whole, and of moments to one side of each hinge.
class ReactionSums {
 public:
  explicit ReactionSums(const Structure& structure) : structure_(structure), bodies_at_(structure.bodies_by_joint()) {
    const Forces known = Forces::unsolved(structure);
    for (const ExternalId id : structure.externals.ids()) {
      const JointId joint = structure.externals[id].joint;
      body_.add(structure, known, structure.force_of(id), joint);
      places_.resize(body_.actions.size(), joint);
    }
    for (const CoupleId id : structure.couples.ids())
      add(structure.couples[id].body, {.part = Action::Part::couple, .value = known.couples[id], .couple = id});
    for (const Spread& spread : structure.spreads) {
      const Equivalent whole = spread.whole();
      add(spread.body,
          {.part = Action::Part::resultant, .line = {whole.at, unit(whole.force)}, .value = length(whole.force)});
      if (whole.couple != 0) add(spread.body, {.part = Action::Part::couple, .value = whole.couple});
    }
  }

  std::vector<Stage> write() {
    gather_equations();
    while (body_.solve_one_of(candidates_) || solve_pair()) {
    }
    if (body_.equations.empty()) return {};
    return {{"The reactions",
             "Any spread load is taken as its resultant, at its centroid. Anticlockwise moments are positive.",
             std::nullopt, std::move(body_)}};
  }

 private:
  /// The joint or the body that an action is on, numbered in one run.
  std::size_t node_of(const std::variant<JointId, BodyId>& place) const {
    return std::visit(Overloaded{[](JointId joint) { return joint.index(); },
                                 [&](BodyId body) { return structure_.joints.size() + body.index(); }},
                      place);
  }

  void add(BodyId body, const Action& action) {
    body_.add(action);
    places_.emplace_back(body);
  }

  void add_sides_of(JointId hinge) {
    DisjointSets parts(structure_.joints.size() + structure_.bodies.size());
    for (const JointId joint : structure_.joints.ids()) {
      for (const BodyId body : joint == hinge ? std::vector<BodyId>{} : bodies_at_[joint])
        parts.merge(node_of(joint), node_of(body));
    }
    for (const PlacedMember& member : structure_.members) {
      if (member.first != hinge && member.second != hinge) parts.merge(node_of(member.first), node_of(member.second));
    }
    for (const PlacedContact& contact : structure_.contacts) {
      if (contact.joint != hinge) parts.merge(node_of(contact.joint), node_of(contact.body));
    }
    for (const BodyId side : bodies_at_[hinge]) {
      Equation equation = body_.moments_about(structure_.joints[hinge].at);
      equation.scope = ", on the side of " + structure_.bodies[side].name;
      for (std::size_t i = 0; i < places_.size(); ++i)
        equation.coefficients[i] *= parts.find(node_of(places_[i])) == parts.find(node_of(side)) ? 1 : 0;
      candidates_.push_back(std::move(equation));
    }
  }

  void gather_equations() {
    for (const External& external : structure_.externals) {
      if (external.kind != ExternalKind::load)
        candidates_.push_back(body_.moments_about(structure_.joints[external.joint].at));
    }
    for (const JointId joint : structure_.joints.ids()) {
      if (bodies_at_[joint].size() > 1) add_sides_of(joint);
    }
    candidates_.insert(candidates_.end(), {body_.sum_along({0, 1}), body_.sum_along({1, 0})});
  }

  bool solve_pair() {
    for (Equation first : candidates_) {
      const std::vector<std::size_t> open = body_.unknowns_in(first);
      for (std::size_t i = 0; open.size() == 2 && i < candidates_.size(); ++i) {
        Equation second = candidates_[i];
        const Vec2 u{first.coefficients[open[0]], second.coefficients[open[0]]};
        const Vec2 v{first.coefficients[open[1]], second.coefficients[open[1]]};
        if (body_.unknowns_in(second) != open ||
            std::abs(cross(u, v)) <= tolerances::negligible * (std::abs(u.x * v.y) + std::abs(u.y * v.x)))
          continue;
        const Vec2 rest{-body_.known_part(first), -body_.known_part(second)};
        body_.found[open[0]] = cross(rest, v) / cross(u, v);
        body_.found[open[1]] = cross(u, rest) / cross(u, v);
        first.together = second.together = open;
        body_.equations.insert(body_.equations.end(), {first, second});
        return true;
      }
    }
    return false;
  }

  const Structure& structure_;
  IdVector<JointId, std::vector<BodyId>> bodies_at_;
  FreeBody body_;
  std::vector<std::variant<JointId, BodyId>> places_;  ///< of each action
  std::vector<Equation> candidates_;
};

}  // namespace

std::vector<Stage> reaction_sums(const Structure& structure) { return ReactionSums(structure).write(); }

}  // namespace bowline
