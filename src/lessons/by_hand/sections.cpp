#include "lessons/by_hand/sections.hpp"

#include <fmt/format.h>

#include "geometry/disjoint_sets.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_cut = 4;

FreeBody body_of(const Structure& structure, const Forces& known, const Cut& cut, const IdVector<JointId, bool>& kept) {
  FreeBody body;
  for (const CutPlace& place : cut) {
    const PlacedMember& member = structure.members[place.member];
    body.add(structure, known, Structure::force_of(place.member), kept[member.first] ? member.first : member.second);
  }
  for (const ExternalId id : structure.externals.ids()) {
    if (kept[structure.externals[id].joint])
      body.add(structure, known, structure.force_of(id), structure.externals[id].joint);
  }
  return body;
}

std::string why_useless(const Structure& structure, const FreeBody& body) {
  std::vector<Line> lines;
  for (const std::size_t i : body.unknowns()) {
    if (!structure.is_member(body.actions[i].force)) return "Each side of this cut has a reaction that is not known.";
    lines.push_back(body.actions[i].line);
  }
  if (lines.empty()) return "Every member that it cuts is known already.";
  if (common_point(lines))
    return "All the members that it cuts meet at one point, so moments about that point say nothing, and two sums of "
           "forces cannot tell them apart.";
  if (lines.size() <= 3) return "The members that it cuts are parallel, so no equation holds just one of them.";
  return fmt::format(
      "It cuts {}, and a free body has only three equations. That serves only where all but one of them meet at a "
      "point, or are parallel.",
      counted(lines.size(), "unknown member"));
}

void add_culmann(const Structure& structure, Section& section) {
  std::vector<AppliedForce> known;
  std::vector<Line> lines;
  for (const Action& action : section.body.actions) {
    if (action.value) {
      if (*action.value != 0) known.push_back({{}, action.line.point, *action.value * action.line.direction});
    } else if (structure.is_member(action.force)) {
      lines.push_back(action.line);
      section.unknown_members.push_back(Structure::member_of(action.force));
    } else {
      return;
    }
  }
  section.culmann = construct_culmann(known, lines);
}

/// Every way from a space to the outside across at most `most_cut - 1` stretches.
class WaysOut {
 public:
  explicit WaysOut(const Analysis& analysis) : analysis_(analysis), sides_(analysis.figure->spaces.size()) {
    for (const StretchId id : analysis.figure->stretches.ids()) {
      const Stretch& stretch = analysis.figure->stretches[id];
      for (const SpaceId space : {stretch.from, stretch.to}) sides_[space].push_back(id);
    }
  }

  CutPlace place_on(const Stretch& stretch) const {
    const MemberId member = Structure::member_of(stretch.force);
    const Segment whole = analysis_.structure.segment(member);
    return {member, distance(whole.from, stretch.along.at(0.5)) / length(whole.vector())};
  }

  std::vector<Cut> from(SpaceId start, MemberId entered_by) const {
    std::vector<Cut> ways;
    std::vector<std::pair<SpaceId, Cut>> open{{start, {}}};
    for (std::size_t next = 0; next < open.size() && next < 400; ++next) {
      const auto [space, way] = open[next];
      if (analysis_.figure->spaces[space].outer) {
        ways.push_back(way);
        continue;
      }
      for (const StretchId id : sides_[space]) {
        const Stretch& stretch = analysis_.figure->stretches[id];
        const MemberId member = Structure::member_of(stretch.force);
        if (!analysis_.structure.is_member(stretch.force)) {
          if (open.size() < 400) open.emplace_back(stretch.across_from(space), way);
        } else if (way.size() + 1 < most_cut && member != entered_by &&
                   std::ranges::find(way, member, &CutPlace::member) == way.end()) {
          open.emplace_back(stretch.across_from(space), way).second.push_back(place_on(stretch));
        }
      }
    }
    return ways;
  }

 private:
  const Analysis& analysis_;
  IdVector<SpaceId, std::vector<StretchId>> sides_;
};

/// The section's equations, without Culmann's drawing.
Section worked(const Analysis& analysis, const Forces& known, const Cut& cut) {
  const Structure& structure = analysis.structure;
  if (!structure.bodies.empty())
    return {cut, "The method of sections is for trusses. Point at a body to read what it carries there."};
  if (cut.empty()) return {cut, "The cut meets no member. Draw it right across the truss."};
  if (!analysis.stands()) return {cut, "The structure is not in equilibrium, so no part of it need be."};
  IdVector<MemberId, bool> severed(structure.members.size());
  for (const CutPlace& place : cut) severed[place.member] = true;
  DisjointSets pieces(structure.joints.size());
  for (const MemberId id : structure.members.ids()) {
    if (!severed[id]) pieces.merge(structure.members[id].first.index(), structure.members[id].second.index());
  }
  Section best{cut, "The cut does not go right through: the two sides are still joined, so neither is a free body."};
  for (const JointId seed : {structure.members[cut[0].member].first, structure.members[cut[0].member].second}) {
    IdVector<JointId, bool> kept;
    for (const JointId id : structure.joints.ids()) kept.add(pieces.find(id.index()) == pieces.find(seed.index()));
    const auto leaves = [&](const CutPlace& place) {
      return kept[structure.members[place.member].first] != kept[structure.members[place.member].second];
    };
    if (!std::ranges::all_of(cut, leaves)) continue;
    FreeBody body = body_of(structure, known, cut, kept);
    const auto effort = [](const FreeBody& side) { return std::pair(side.unknowns().size(), side.actions.size()); };
    if (best.kept.empty() || effort(body) < effort(best.body)) best = {cut, "", std::move(kept), std::move(body)};
  }
  if (best.kept.empty()) return best;
  best.body.isolate_unknowns();
  if (best.body.equations.empty()) best.fault = why_useless(structure, best.body);
  return best;
}

}  // namespace

Cut cut_along(const Structure& structure, std::span<const Vec2> path) {
  Cut cut;
  for (std::size_t i = 1; i < path.size(); ++i) {
    const Segment piece{path[i - 1], path[i]};
    std::vector<std::pair<double, CutPlace>> met;
    for (const MemberId id : structure.members.ids()) {
      // A corner of the path that lies on a member counts for the piece that ends there, and not the next.
      const Segment member = structure.segment(id);
      const double before = cross(member.vector(), piece.from - member.from);
      const double after = cross(member.vector(), piece.to - member.from);
      const double first = cross(piece.vector(), member.from - piece.from);
      const double second = cross(piece.vector(), member.to - piece.from);
      if ((before > 0) != (after > 0) && (first > 0) != (second > 0))
        met.emplace_back(before / (before - after), CutPlace{id, std::clamp(first / (first - second), 0.15, 0.85)});
    }
    std::stable_sort(met.begin(), met.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (const auto& meeting : met) {
      if (std::erase_if(cut, [&](const CutPlace& place) { return place.member == meeting.second.member; }) == 0)
        cut.push_back(meeting.second);
    }
  }
  return cut;
}

Section take_section(const Analysis& analysis, const Forces& known, const Cut& cut) {
  Section section = worked(analysis, known, cut);
  if (section.fault.empty()) add_culmann(analysis.structure, section);
  return section;
}

std::optional<Cut> cut_for(const Analysis& analysis, const Forces& known, MemberId member) {
  if (!analysis.draws_by_parallels()) return std::nullopt;
  const WaysOut ways(analysis);
  std::optional<Cut> best;
  std::pair<bool, std::size_t> least{true, most_cut + 1};
  for (const StretchId id : analysis.figure->stretches_of[Structure::force_of(member)]) {
    const Stretch& stretch = analysis.figure->stretches[id];
    const std::vector<Cut> ahead = ways.from(stretch.to, member);
    for (const Cut& behind : ways.from(stretch.from, member)) {
      for (const Cut& onward : ahead) {
        if (behind.size() + onward.size() >= most_cut) continue;
        Cut cut(behind.rbegin(), behind.rend());
        cut.push_back(ways.place_on(stretch));
        cut.insert(cut.end(), onward.begin(), onward.end());
        const Section section = worked(analysis, known, cut);
        if (!section.fault.empty() || !section.body.found[behind.size()]) continue;
        // A cut round one joint is only the method of joints, so any true section comes before it.
        const std::pair effort{std::count(section.kept.begin(), section.kept.end(), true) == 1 && cut.size() > 2,
                               cut.size()};
        if (effort >= least) continue;
        least = effort;
        best = std::move(cut);
      }
    }
  }
  return best;
}

}  // namespace bowline
