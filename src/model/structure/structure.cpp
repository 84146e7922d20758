#include "model/structure/structure.hpp"

#include <limits>

#include "model/structure/spatial.hpp"

namespace bowline {

void Structure::allow_for_rounding(double reach, double span) {
  tolerance = std::clamp(16 * std::numeric_limits<double>::epsilon() * reach / span, tolerance, 1e-5);
}

Vec3 Structure::true_place(JointId id) const {
  return spatial ? spatial->joints[id] : Vec3(joints[id].at.x, joints[id].at.y, 0);
}

double Structure::length_of(MemberId id) const {
  return spatial ? length(spatial->segment(members[id]).vector()) : length(segment(id).vector());
}

std::size_t Structure::external_unknowns() const {
  if (spatial) return spatial->outer_unknowns;
  std::size_t count = 0;
  for (const External& external : externals) count += static_cast<std::size_t>(external.freedom) + external.surplus;
  for (const Couple& couple : couples) count += couple.kind == ExternalKind::load ? 0U : 1U;
  return count;
}

std::size_t Structure::member_unknowns() const {
  return static_cast<std::size_t>(
      std::ranges::count_if(members, [](const PlacedMember& member) { return !member.spring_force; }));
}

double Structure::total_load() const {
  double total = spatial ? spatial->total_load : 0;
  for (const PlacedMember& member : members) total += std::abs(member.spring_force.value_or(0));
  for (const PlacedHoist& hoist : hoists) total += hoist.load;
  for (const External& external : externals) total += length(external.force);
  for (const Spread& spread : spreads) total += spread.size;
  for (const Couple& couple : couples) total += std::abs(couple.moment) / bodies[couple.body].length();
  for (const PlacedCable& cable : cables) total += cable.total_load();
  return total;
}

IdVector<JointId, std::vector<BodyId>> Structure::bodies_by_joint() const {
  IdVector<JointId, std::vector<BodyId>> result(joints.size());
  for (const BodyId id : bodies.ids()) {
    for (const JointId joint : bodies[id].joints) result[joint].push_back(id);
  }
  return result;
}

IdVector<JointId, std::vector<MemberId>> Structure::members_by_joint() const {
  IdVector<JointId, std::vector<MemberId>> result(joints.size());
  for (const MemberId id : members.ids()) {
    result[members[id].first].push_back(id);
    result[members[id].second].push_back(id);
  }
  return result;
}

std::vector<CoupleId> Structure::fixing_couples(JointId joint) const {
  std::vector<CoupleId> found;
  for (const CoupleId id : couples.ids()) {
    if (couples[id].kind == ExternalKind::reaction && couples[id].joint == joint) found.push_back(id);
  }
  return found;
}

std::string Structure::name_of(CoupleId id) const {
  const Couple& couple = couples[id];
  if (couple.kind != ExternalKind::reaction) return couple.name;
  return "M at " + joints[*couple.joint].name +
         (fixing_couples(*couple.joint).size() > 1 ? " on " + bodies[couple.body].name : "");
}

std::string Structure::describe(ForceId id) const {
  if (is_member(id)) return "member " + members[member_of(id)].name;
  const External& external = externals[external_of(id)];
  if (external.cable) return "the cable’s pull at " + joints[external.joint].name;
  if (external.kind == ExternalKind::unknown) return "force " + external.name;
  return (external.kind == ExternalKind::load ? "the load at " : "the reaction at ") + joints[external.joint].name;
}

}  // namespace bowline
