#include "lessons/by_hand/joint_method.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "geometry/tolerances.hpp"
#include "lessons/by_hand/sections.hpp"

namespace bowline {
namespace {

void take_from_drawing(const Analysis& analysis, ForceId force, Forces& known) {
  const Structure& structure = analysis.structure;
  if (structure.is_member(force)) {
    known.members[Structure::member_of(force)] = analysis.graphical.members[Structure::member_of(force)];
  } else {
    known.externals[structure.external_of(force)] = analysis.graphical.externals[structure.external_of(force)];
  }
}

Forces loads_and_givens(const Analysis& analysis) {
  Forces known = Forces::unsolved(analysis.structure);
  for (const ForceId force : analysis.structure.force_ids()) {
    if (analysis.is_given(force)) take_from_drawing(analysis, force, known);
  }
  return known;
}

FreeBody whole_structure(const Structure& structure, const Forces& known) {
  FreeBody body;
  for (const ExternalId id : structure.externals.ids())
    body.add(structure, known, structure.force_of(id), structure.externals[id].joint);
  if (body.unknowns().size() <= 3) body.isolate_unknowns();
  return body;
}

class JointMethod {
 public:
  explicit JointMethod(const Analysis& analysis)
      : analysis_(analysis),
        structure_(analysis.structure),
        known_(loads_and_givens(analysis)),
        forces_at_(structure_.joints.size()) {
    for (const MemberId id : structure_.members.ids()) {
      for (const JointId end : {structure_.members[id].first, structure_.members[id].second})
        forces_at_[end].push_back(Structure::force_of(id));
    }
    for (const ExternalId id : structure_.externals.ids())
      forces_at_[structure_.externals[id].joint].push_back(structure_.force_of(id));
    for (const JointId id : structure_.joints.ids()) {
      if (!forces_at_[id].empty()) waiting_.emplace(structure_.joints[id].at.x, id);
    }
  }

  std::vector<Stage> run() {
    if (FreeBody whole = whole_structure(structure_, known_); !whole.equations.empty() && !structure_.members.empty()) {
      add({"The whole structure", "Its equations give the reactions.", std::nullopt, std::move(whole)});
    }
    while (solve_next_joint() || break_stall()) {
    }
    for (const auto& [x, joint] : waiting_) {
      FreeBody body = body_at(joint);
      if (!body.unknowns().empty()) continue;
      body.equations = {body.sum_along({1, 0}), body.sum_along({0, 1})};
      stages_.push_back({"Check at joint " + structure_.joints[joint].name,
                         "Nothing is left to find here, so both sums should come to zero.", joint, std::move(body)});
    }
    return std::move(stages_);
  }

 private:
  FreeBody body_at(JointId joint) const {
    FreeBody body;
    for (const ForceId force : forces_at_[joint]) body.add(structure_, known_, force, joint);
    return body;
  }

  void add(Stage stage) {
    stage.body.record_in(structure_, known_);
    stages_.push_back(std::move(stage));
  }

  /// Σ F = 0 is a·u + b·v = r, whence a = (r × v) / (u × v).
  static bool solve(FreeBody& body) {
    const std::vector<std::size_t> open = body.unknowns();
    if (open.empty() || open.size() > 2) return false;
    body.equations = {body.sum_along({1, 0}), body.sum_along({0, 1})};
    const Vec2 rest{-body.known_part(body.equations[0]), -body.known_part(body.equations[1])};
    const Vec2 u = body.actions[open.front()].line.direction;
    const Vec2 v = body.actions[open.back()].line.direction;
    if (open.size() == 1) {
      body.found[open[0]] = dot(rest, u);
      return true;
    }
    if (std::abs(cross(u, v)) < tolerances::negligible) return false;
    body.found[open[0]] = cross(rest, v) / cross(u, v);
    body.found[open[1]] = cross(u, rest) / cross(u, v);
    return true;
  }

  bool solve_next_joint() {
    for (auto next = waiting_.begin(); next != waiting_.end(); ++next) {
      const JointId joint = next->second;
      FreeBody body = body_at(joint);
      const bool one = body.unknowns().size() == 1;
      if (!solve(body)) continue;
      waiting_.erase(next);
      add({"Joint " + structure_.joints[joint].name, one ? "One unknown is left, so the spare sum is a check." : "",
           joint, std::move(body)});
      return true;
    }
    return false;
  }

  /// The unknown forces at the joints that are nearest to being solved.
  std::vector<Action> most_wanted() const {
    std::vector<std::pair<std::size_t, Action>> ranked;
    for (const auto& [x, joint] : waiting_) {
      const FreeBody body = body_at(joint);
      for (const std::size_t i : body.unknowns()) ranked.emplace_back(body.unknowns().size(), body.actions[i]);
    }
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Action> wanted;
    wanted.reserve(ranked.size());
    for (const auto& entry : ranked) wanted.push_back(entry.second);
    return wanted;
  }

  bool break_stall() {
    const std::vector<Action> wanted = most_wanted();
    for (std::size_t i = 0; i < std::min<std::size_t>(wanted.size(), 24); ++i) {
      if (!structure_.is_member(wanted[i].force)) continue;
      const auto cut = cut_for(analysis_, known_, Structure::member_of(wanted[i].force));
      if (!cut) continue;
      std::vector<std::string> names;
      for (const CutPlace& place : *cut) names.push_back(structure_.members[place.member].name);
      add({"A section",
           fmt::format("No joint that is left can be solved alone, so cut through {}.", fmt::join(names, ", ")),
           std::nullopt, take_section(analysis_, known_, *cut).body});
      return true;
    }
    for (const Action& action : wanted) {
      const auto value = value_in(structure_, analysis_.graphical, action);
      if (!value) continue;
      add({"From the drawing",
           "Neither a joint nor a simple section gives another force, so this one is scaled from the force diagram. "
           "The closing checks will test it.",
           std::nullopt,
           {{action}, {}, {value}}});
      return true;
    }
    return false;
  }

  const Analysis& analysis_;
  const Structure& structure_;
  Forces known_;
  IdVector<JointId, std::vector<ForceId>> forces_at_;
  std::set<std::pair<double, JointId>> waiting_;  ///< from left to right
  std::vector<Stage> stages_;
};

}  // namespace

Forces known_outside(const Analysis& analysis) {
  const Structure& structure = analysis.structure;
  Forces known = loads_and_givens(analysis);
  const FreeBody whole = whole_structure(structure, known);
  whole.record_in(structure, known);
  for (const std::size_t i : whole.unknowns()) take_from_drawing(analysis, whole.actions[i].force, known);
  return known;
}

std::vector<Stage> method_of_joints(const Analysis& analysis) {
  if (!analysis.numeric.classification.equilibrium) return {};
  if (analysis.structure.bodies.empty()) return JointMethod(analysis).run();
  if (analysis.order_of_work.empty()) return reaction_sums(analysis.structure);
  std::vector<Stage> stages;
  for (const Isolation& turn : analysis.order_of_work) {
    for (Stage& stage :
         turn.piece ? std::vector{piece_sums(analysis, *turn.piece)} : reaction_sums(analysis.structure)) {
      if (!stage.body.equations.empty()) stages.push_back(std::move(stage));
    }
  }
  return stages;
}

}  // namespace bowline
