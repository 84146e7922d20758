#include "analysis/words/truss_type.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "analysis/words/explanation.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The joints of one rigid piece.
using Piece = std::set<JointId>;

/// The members left when joints held by just two have been taken away, one after another. Where the truss
/// leans on its supports for its shape, the supported joints stay.
std::vector<MemberId> core_of(const Structure& structure, bool rigid_alone) {
  auto members = structure.members_by_joint();
  IdVector<JointId, bool> anchored(structure.joints.size());
  for (const External& external : structure.externals)
    anchored[external.joint] = anchored[external.joint] || (!rigid_alone && external.kind != ExternalKind::load);
  IdVector<MemberId, bool> gone(structure.members.size());
  std::vector<JointId> to_try;
  for (const JointId id : structure.joints.ids()) to_try.push_back(id);
  while (!to_try.empty()) {
    const JointId joint = to_try.back();
    to_try.pop_back();
    std::erase_if(members[joint], [&](MemberId id) { return gone[id]; });
    if (anchored[joint] || members[joint].size() != 2) continue;
    for (const MemberId id : members[joint]) {
      gone[id] = true;
      to_try.push_back(structure.members[id].other_end(joint));
    }
  }
  std::vector<MemberId> core;
  for (const MemberId id : structure.members.ids()) {
    if (!gone[id]) core.push_back(id);
  }
  return core;
}

/// Fuses two pieces that share two joints, or a joint and a link, or three links. Any third piece that is
/// hinged to both is a link.
bool fuse_once(std::vector<Piece>& pieces) {
  std::map<JointId, std::vector<std::size_t>> at;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (const JointId joint : pieces[i]) at[joint].push_back(i);
  }
  for (std::size_t a = 0; a < pieces.size(); ++a) {
    std::map<std::size_t, int> restraints;
    for (const JointId hinge : pieces[a]) {
      for (const std::size_t link : at[hinge]) {
        if (link == a) continue;
        restraints[link] += 2;
        for (const JointId far : pieces[link]) {
          if (pieces[a].contains(far)) continue;
          for (const std::size_t b : at[far]) restraints[b] += pieces[b].contains(hinge) ? 0 : 1;
        }
      }
    }
    const auto held = std::ranges::find_if(restraints, [](const auto& entry) { return entry.second >= 3; });
    if (held == restraints.end()) continue;
    pieces[a].insert(pieces[held->first].begin(), pieces[held->first].end());
    pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(held->first));
    return true;
  }
  return false;
}

TrussKind kind_of(const Structure& structure, bool rigid_alone) {
  const std::vector<MemberId> core = core_of(structure, rigid_alone);
  if (core.size() <= 1) return TrussKind::simple;
  if (core.size() > 600) return TrussKind::other;
  std::vector<Piece> pieces;
  pieces.reserve(core.size());
  for (const MemberId id : core) pieces.push_back({structure.members[id].first, structure.members[id].second});
  if (!rigid_alone) {
    Piece ground;
    for (const ExternalId id : structure.externals.ids()) {
      const External& external = structure.externals[id];
      const JointId foot(structure.joints.size() + id.index());  // a roller is a link to the ground
      if (external.freedom == Freedom::along_line) pieces.push_back({external.joint, foot});
      if (external.freedom != Freedom::none)
        ground.insert(external.freedom == Freedom::along_line ? foot : external.joint);
    }
    pieces.push_back(std::move(ground));
  }
  while (fuse_once(pieces)) {
  }
  return pieces.size() == 1 ? TrussKind::compound : TrussKind::complex;
}

void describe_kind(const Structure& structure, TrussType& type) {
  const bool rigid_alone = structure.members.size() + 3 == 2 * structure.joints.size();
  type.kind = kind_of(structure, rigid_alone);
  switch (type.kind) {
    case TrussKind::simple:
      type.headline = "Simple truss";
      type.sentences.push_back(fmt::format(
          "It can be built from {} by adding two members and one joint at a time, so it can be solved joint by joint.",
          rigid_alone ? "one bar" : "its supports"));
      break;
    case TrussKind::compound:
      type.headline = "Compound truss";
      type.sentences.emplace_back(
          "It is made of rigid parts joined by three links, or by a hinge and a link. Work joint by joint stalls, and "
          "a section through the links sets it going again.");
      break;
    case TrussKind::complex:
      type.headline = "Complex truss";
      type.sentences.emplace_back(
          "It is neither simple nor compound: no joint or section gives a first force, and the drawing needs a trial "
          "point.");
      break;
    case TrussKind::other:
      type.headline = "Compound or complex truss";
      type.sentences.emplace_back("It is not simple, and is too large to search for its parts.");
  }
  if (!rigid_alone) type.sentences.emplace_back("Taken off its supports, it would not keep its shape.");
}

}  // namespace

TrussType truss_type(const Analysis& analysis) {
  const Structure& structure = analysis.structure;
  const Classification& kind = analysis.numeric.classification;
  TrussType type{.headline = capitalised(verdict_name(kind.verdict()))};
  if (structure.members.empty() || !structure.bodies.empty()) return {.headline = "Not a truss"};
  if (kind.verdict() == Verdict::determinate && analysis.numeric.slack.empty()) describe_kind(structure, type);
  const std::size_t members = structure.members.size();
  const std::size_t unknowns = members + structure.external_unknowns();
  const std::size_t equations = 2 * structure.joints.size();
  type.sentences.push_back(fmt::format("m + r = {} + {} = {}, and 2n = 2 × {} = {}: {}.", members, unknowns - members,
                                       unknowns, structure.joints.size(), equations,
                                       unknowns == equations  ? "as many unknowns as equations"
                                       : unknowns > equations ? "more unknowns than equations"
                                                              : "too few unknowns to meet every equation"));
  if (kind.verdict() == Verdict::improperly_constrained) {
    type.sentences.emplace_back(
        "Here the count misleads. It says there are enough members and supports, yet some only repeat others, and the "
        "truss can move.");
  } else {
    type.sentences.emplace_back(
        "The count alone can mislead: a spare member in one panel makes up the number for one missing from another, "
        "and three reactions that are parallel or meet at a point count as three but hold as two. Bowline goes by how "
        "many equations are independent.");
  }
  return type;
}

}  // namespace bowline
