#include "marking/answers/balances.hpp"

#include <fmt/format.h>

namespace bowline {
namespace {

/// Nobody sums more forces than this by hand, and checking each against the rest would cost their square.
constexpr std::size_t most_terms = 48;
constexpr std::size_t most_pivots = 6;

class ForceList {
 public:
  explicit ForceList(const Key& key) : key_(key), structure_(key.analysis.structure) {}

  std::vector<AskedForce> on_whole() {
    for (const ExternalId id : structure_.externals.ids()) add_external(id, 1);
    for (const Tie& tie : key_.analysis.assembly.ties) add_couple(tie);
    return std::move(forces_);
  }

  std::vector<AskedForce> on_body(BodyId body) {
    const Assembly& assembly = key_.analysis.assembly;
    const PieceId piece(body.index());
    if (!assembly.pieces.has(piece)) return {};
    for (const TieId id : assembly.pieces[piece].ties) {
      const Tie& tie = assembly.ties[id];
      const Vec2 at = tie.end_on(piece).at;
      const Vec2 along = tie.sense_on(piece) * tie.direction;
      if (const auto* external = std::get_if<ExternalId>(&tie.source)) add_external(*external, tie.sense_on(piece));
      add_couple(tie);
      if (std::holds_alternative<MemberId>(tie.source) || std::holds_alternative<ContactId>(tie.source))
        add_named(tie.name, {at, along});
      if (!std::holds_alternative<Tie::Pin>(tie.source)) continue;
      const std::string& joint = structure_.joints[*tie.on.joint].name;
      add_named(fmt::format("{}x on {}", joint, structure_.bodies[body].name), {at, {1, 0}});
      add_named(fmt::format("{}y on {}", joint, structure_.bodies[body].name), {at, {0, 1}});
    }
    return std::move(forces_);
  }

 private:
  void add_named(const std::string& name, const Equivalent& per_unit) {
    if (const auto question = key_.names.find_exactly(name)) forces_.push_back({*question, per_unit});
  }

  void add_external(ExternalId id, double sense) {
    for (const std::size_t i : key_.questions_on[structure_.force_of(id)]) {
      if (key_.questions[i].direction != Vec2{})
        forces_.push_back(
            {i, {structure_.joints[structure_.externals[id].joint].at, sense * key_.questions[i].direction}});
    }
  }

  void add_couple(const Tie& tie) {
    if (!tie.is_couple() || tie.freedom == Freedom::none) return;
    const auto joint = structure_.couples[std::get<CoupleId>(tie.source)].joint;
    add_named(tie.name, {joint ? structure_.joints[*joint].at : tie.on.at, {}, 1});
  }

  const Key& key_;
  const Structure& structure_;
  std::vector<AskedForce> forces_;
};

void add_joints(const Key& key, std::vector<Equilibrium>& balances) {
  const Structure& structure = key.analysis.structure;
  IdVector<JointId, Equilibrium> at_joint(structure.joints.size(), {.equations = 2});
  for (std::size_t i = 0; i < key.questions.size(); ++i) {
    const Question& question = key.questions[i];
    if (question.is_member) {
      const MemberId id = Structure::member_of(*question.force);
      for (const JointId joint : {structure.members[id].first, structure.members[id].second}) {
        const Vec3 pull =
            unit(structure.true_place(structure.members[id].other_end(joint)) - structure.true_place(joint));
        at_joint[joint].terms.push_back({i, pull});
        if (pull.z != 0) at_joint[joint].equations = 3;
      }
    } else if (question.force && question.direction != Vec2{}) {
      at_joint[structure.externals[structure.external_of(*question.force)].joint].terms.push_back(
          {i, {question.direction.x, question.direction.y, 0}});
    }
  }
  const auto bodies_at = structure.bodies_by_joint();
  for (const JointId joint : structure.joints.ids()) {
    if (bodies_at[joint].empty()) balances.push_back(std::move(at_joint[joint]));
  }
}

/// Forces across, forces upward, and moments about each place where an unknown acts.
void add_free_body(const std::vector<AskedForce>& forces, std::vector<Equilibrium>& balances) {
  const auto add_sum = [&](const auto& part) {
    Equilibrium& balance = balances.emplace_back();
    for (const AskedForce& asked : forces) {
      if (const double value = part(asked.per_unit); value != 0)
        balance.terms.push_back({asked.question, {value, 0, 0}});
    }
  };
  add_sum([](const Equivalent& each) { return each.force.x; });
  add_sum([](const Equivalent& each) { return each.force.y; });
  std::vector<Vec2> pivots;
  for (const AskedForce& asked : forces) {
    const Vec2 pivot = asked.per_unit.at;
    if (pivots.size() == most_pivots || std::ranges::find(pivots, pivot) != pivots.end()) continue;
    pivots.push_back(pivot);
    add_sum([&](const Equivalent& each) { return each.couple + cross(each.at - pivot, each.force); });
  }
}

}  // namespace

std::vector<AskedForce> forces_asked_on(const Key& key, std::optional<BodyId> body) {
  return body ? ForceList(key).on_body(*body) : ForceList(key).on_whole();
}

std::vector<Equilibrium> balances_of(const Key& key) {
  const Structure& structure = key.analysis.structure;
  std::vector<Equilibrium> balances;
  add_joints(key, balances);
  add_free_body(forces_asked_on(key, std::nullopt), balances);
  for (const BodyId id : structure.bodies.ids()) add_free_body(forces_asked_on(key, id), balances);
  std::erase_if(balances,
                [](const Equilibrium& each) { return each.terms.size() < 2 || each.terms.size() > most_terms; });
  return balances;
}

}  // namespace bowline
