#include "analysis/words/advice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

double stretch_rate(const Analysis& analysis, JointId a, JointId b) {
  const Motion& motion = analysis.numeric.any_motion;
  return std::abs(
      dot(motion[b] - motion[a], unit(analysis.structure.joints[b].at - analysis.structure.joints[a].at, {})));
}

std::optional<SpaceId> shared_panel(const Analysis& analysis, JointId a, JointId b) {
  if (!analysis.draws_by_parallels()) return std::nullopt;
  for (const Spoke& first : analysis.figure->spokes[a]) {
    for (const Spoke& second : analysis.figure->spokes[b]) {
      if (first.to == second.to && !analysis.figure->spaces[first.to].outer) return first.to;
    }
  }
  return std::nullopt;
}

/// Of the pairs of joints with a common neighbour, the one that the mechanism strains most. A panel's
/// diagonal is preferred to a member outside the truss.
void find_brace(const Analysis& analysis, Advice& advice) {
  const Structure& structure = analysis.structure;
  const auto members = structure.members_by_joint();
  double best = 0;
  for (const JointId corner : structure.joints.ids()) {
    const std::size_t count = std::min<std::size_t>(members[corner].size(), 12);
    for (std::size_t i = 0; i < count * count; ++i) {
      const JointId a = structure.members[members[corner][i / count]].other_end(corner);
      const JointId b = structure.members[members[corner][i % count]].other_end(corner);
      if (a >= b || stretch_rate(analysis, a, b) < tolerances::invisible) continue;
      const auto panel = shared_panel(analysis, a, b);
      const double merit =
          (panel ? 1e3 : 1) * stretch_rate(analysis, a, b) / distance(structure.joints[a].at, structure.joints[b].at);
      if (merit <= best) continue;
      best = merit;
      advice.brace = {a, b};
      advice.panel = panel;
    }
  }
}

std::string members_needed(const Analysis& analysis, std::size_t count, Advice& advice) {
  const Structure& structure = analysis.structure;
  find_brace(analysis, advice);
  const std::string need = counted(count, "more member");
  if (!advice.brace) return need + ", to hold what is loose";
  return fmt::format("{}: {}; try {}-{}", need, advice.panel ? "the shaded panel sways" : "part of it swings",
                     structure.joints[advice.brace->first].name, structure.joints[advice.brace->second].name);
}

/// A joint that nothing holds, or the bare end of a member that sticks out of the rest, is more likely a slip of the
/// hand than something to be braced.
std::string about_stray_joint(const Analysis& analysis) {
  const Structure& structure = analysis.structure;
  const auto members = structure.members_by_joint();
  const auto bodies = structure.bodies_by_joint();
  IdVector<JointId, bool> bears(structure.joints.size());
  IdVector<JointId, bool> acted_on(structure.joints.size());
  for (const PlacedContact& contact : structure.contacts) bears[contact.joint] = true;
  for (const External& external : structure.externals) {
    if (external.cable || external.rough) bears[external.joint] = true;
    if (external.kind != ExternalKind::load || (external.load && analysis.stands())) acted_on[external.joint] = true;
  }
  for (const JointId joint : structure.joints.ids()) {
    if (bears[joint] || !bodies[joint].empty() || members[joint].size() > 1) continue;
    const std::string& name = structure.joints[joint].name;
    if (members[joint].empty())
      return fmt::format("Joint {} is joined to nothing. Join it to the rest, or delete it.", name);
    const JointId root = structure.members[members[joint][0]].other_end(joint);
    if (!acted_on[joint] && (members[root].size() > 2 || !bodies[root].empty()))
      return fmt::format("Joint {} is the loose end of a member. Join it to another joint, or delete it.", name);
  }
  return "";
}

}  // namespace

bool moves_as_one_body(const Analysis& analysis) {
  const auto& joints = analysis.structure.joints;
  const Motion& motion = analysis.numeric.any_motion;
  if (motion.empty()) return false;
  const JointId first(0);
  JointId far = first;
  for (const JointId id : joints.ids()) {
    if (distance(joints[id].at, joints[first].at) > distance(joints[far].at, joints[first].at)) far = id;
  }
  const Vec2 arm = joints[far].at - joints[first].at;
  const double spin = arm == Vec2{} ? 0 : cross(arm, motion[far] - motion[first]) / dot(arm, arm);
  for (const JointId id : joints.ids()) {
    if (distance(motion[id], motion[first] + spin * perpendicular(joints[id].at - joints[first].at)) >
        tolerances::invisible)
      return false;
  }
  return true;
}

Advice advise(const Analysis& analysis) {
  const Structure& structure = analysis.structure;
  const std::size_t mechanisms = analysis.numeric.classification.mechanisms;
  Advice advice;
  if (structure.joints.empty())
    return {structure.is_empty() ? "Draw a member or a beam, or start from a template." : ""};
  if (structure.is_bare() && structure.total_load() > 0) return advice;
  if (mechanisms > 0 && !structure.is_bare()) advice.text = about_stray_joint(analysis);
  if (!advice.text.empty()) return advice;
  if (std::ranges::count(structure.cables, 0.0, &PlacedCable::total_load) > 0)
    return {"Hang a load on the cable, or spread one along it."};
  if (mechanisms == 0) return {structure.total_load() == 0 ? "It stands. Add a load." : ""};

  // Only a plane truss of bars is meant to be rigid. Anything else is finished once it carries its loads.
  const bool assembly = !structure.bodies.empty() || !structure.cables.empty();
  const bool chain = !structure.members.empty() &&
                     std::ranges::all_of(structure.members,
                                         [](const PlacedMember& member) { return member.kind == MemberKind::cable; });
  if ((structure.spatial || assembly || chain) && structure.total_load() > 0 && analysis.stands()) return advice;

  if (structure.spatial) {
    return {fmt::format(
        "It needs {} to hold it. A rigid body in space takes six restraints, and each further joint three members.",
        mechanisms == 1 ? "one more member or restraint" : fmt::format("{} more members or restraints", mechanisms))};
  }
  if (assembly) {
    return {structure.is_free_system()
                ? "It needs a pin and a roller, or a fixed end."
                : fmt::format("It needs {} to hold it, such as a roller.", counted(mechanisms, "more restraint"))};
  }
  const std::size_t restraints = structure.external_unknowns();
  const std::size_t short_of_three = std::min(restraints < 3 ? 3 - restraints : 0, mechanisms);
  const bool rigid = moves_as_one_body(analysis);
  std::vector<std::string> needs;
  if (!rigid && mechanisms > short_of_three)
    needs.push_back(members_needed(analysis, mechanisms - short_of_three, advice));
  if (restraints == 0) {
    needs.emplace_back("a pin and a roller");
  } else if (short_of_three > 0) {
    needs.emplace_back(short_of_three == 1 ? "one more roller" : "a pin");
  } else if (rigid) {
    needs.emplace_back("a support that acts another way, as its reactions are all parallel or all meet at one point");
  }
  advice.text = fmt::format("It needs {}.", fmt::join(needs, ". It also needs "));
  return advice;
}

}  // namespace bowline
