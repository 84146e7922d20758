#include "solve/linear/equations.hpp"

#include <algorithm>
#include <tuple>

namespace bowline {
std::vector<MemberId> members_in_order(const Structure& structure, const std::vector<MemberId>& left_out) {
  IdVector<MemberId, bool> absent(structure.members.size());
  for (const MemberId id : left_out) absent[id] = true;
  std::vector<std::tuple<MemberKind, float, MemberId>> keys;
  for (const MemberId id : structure.members.ids()) {
    // Single precision, so that rounding does not choose between equal diagonals.
    if (!absent[id] && !structure.members[id].spring_force)
      keys.emplace_back(
          structure.members[id].kind,
          static_cast<float>(structure.length_of(id) / std::max(structure.bounds.diagonal(), structure.length_of({}))),
          id);
  }
  std::sort(keys.begin(), keys.end());
  std::vector<MemberId> order;
  order.reserve(keys.size());
  for (const auto& key : keys) order.push_back(std::get<MemberId>(key));
  return order;
}

Equations equilibrium_equations(const Structure& structure, const std::vector<MemberId>& left_out) {
  Equations equations{.right = Vector(2 * structure.joints.size()),
                      .tolerance = structure.tolerance,
                      .joints = structure.joints.size(),
                      .may_be_rounded = !structure.is_free_system() || !structure.members.empty()};
  const auto act = [&](JointId joint, Vec2 direction) {
    const std::size_t column = equations.unknowns.size() - 1;
    equations.matrix.entries.push_back({2 * joint.index(), column, direction.x});
    equations.matrix.entries.push_back({2 * joint.index() + 1, column, direction.y});
  };
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    const auto add = [&](Vec2 direction) {
      equations.unknowns.push_back({structure.force_of(id), direction});
      act(external.joint, direction);
    };
    equations.right[2 * external.joint.index()] -= external.force.x;
    equations.right[2 * external.joint.index() + 1] -= external.force.y;
    if (external.freedom == Freedom::along_line) add(external.direction);
    if (external.freedom == Freedom::any_direction) {
      add({0, 1});
      add({1, 0});
    }
  }
  for (const MemberId id : structure.members.ids()) {
    const PlacedMember& member = structure.members[id];
    if (!member.spring_force) continue;
    for (const JointId end : {member.first, member.second}) {
      equations.right[2 * end.index()] -= *member.spring_force * structure.direction_from(end, id).x;
      equations.right[2 * end.index() + 1] -= *member.spring_force * structure.direction_from(end, id).y;
    }
  }
  for (const MemberId id : members_in_order(structure, left_out)) {
    const Vec2 direction = structure.direction(id);
    equations.unknowns.push_back({Structure::force_of(id), direction});
    act(structure.members[id].first, direction);
    act(structure.members[id].second, -direction);
  }
  equations.matrix.rows = equations.right.size();
  equations.matrix.columns = equations.unknowns.size();
  return equations;
}

}  // namespace bowline
