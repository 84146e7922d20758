#include "editor/free_bodies/arrow_snaps.hpp"

#include <fmt/format.h>

#include "drawing/free_bodies/free_body_picture.hpp"
#include "geometry/rounding.hpp"
#include "marking/free_bodies/actions.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The places at which a resultant or a load is likely to be wanted.
std::vector<std::pair<Vec2, std::string>> fractions_of(const Analysis& analysis, const Isolated& isolated) {
  const Structure& structure = analysis.structure;
  const bool whole = std::holds_alternative<WholeStructure>(isolated);
  std::vector<std::pair<Vec2, std::string>> places;
  for (const Spread& spread : structure.spreads) {
    if (!whole && isolated != Isolated(spread.body)) continue;
    for (const auto& [share, words] :
         {std::pair(0.5, "halfway"), {1.0 / 3, "a third of the way"}, {2.0 / 3, "two thirds of the way"}})
      places.emplace_back(structure.bodies[spread.body].point_at(
                              std::lerp(spread.parts.front().low(), spread.parts.back().high(), share)),
                          fmt::format("{} along the {}", words, spread.load ? "load" : "body"));
  }
  for (const CableId id : structure.cables.ids()) {
    if (!whole || !analysis.graphical.cables.has(id)) continue;
    const PlacedCable& cable = structure.cables[id];
    const double pull = analysis.graphical.cables[id].horizontal;
    for (const auto& load : cable.loads) places.emplace_back(hanging_point(cable, pull, load.x), "the load");
    if (cable.uniform != 0) places.emplace_back(hanging_point(cable, pull, cable.span() / 2), "halfway across");
  }
  return places;
}

std::vector<Vec2> lines_meeting_at(const Structure& structure, JointId joint) {
  std::vector<Vec2> lines;
  const Vec2 at = structure.joints[joint].at;
  for (const Party& party : parties_at(structure, joint)) {
    std::visit(Overloaded{[&](BodyId id) {
                            for (const Vec2 point : structure.bodies[id].points) {
                              if (point != at) lines.push_back(point - at);
                            }
                          },
                          [&](MemberId id) { lines.push_back(structure.direction(id)); },
                          [&](ContactId id) { lines.push_back(structure.contacts[id].direction); },
                          [&](ExternalId id) {
                            if (!structure.externals[id].cable) lines.push_back(structure.externals[id].direction);
                          }},
               party);
  }
  return lines;
}

}  // namespace

SnappedPlace snap_place(const Analysis& analysis, const Isolated& isolated, Vec2 at, double reach) {
  using Hold = SnappedPlace::Hold;
  const Structure& structure = analysis.structure;
  SnappedPlace best{at};
  double least = reach;
  const auto offer = [&](Vec2 place, Hold hold, std::optional<JointId> joint, const std::string& words) {
    if (hold < best.hold || distance(place, at) >= (hold > best.hold ? reach : least)) return;
    least = distance(place, at);
    best = {place, hold, joint, words};
  };
  for (const JointId joint : joints_of(structure, isolated))
    offer(structure.joints[joint].at, Hold::joint, joint, structure.joints[joint].name);
  for (const auto& [place, words] : fractions_of(analysis, isolated)) offer(place, Hold::fraction, std::nullopt, words);
  if (best.hold != Hold::nothing || reach == 0) return best;
  const double step = round_number_below(reach / 2);
  best.at = {to_multiple(at.x, step), to_multiple(at.y, step)};
  const Vec2 rounded = best.at;
  for (const Segment& line : lines_of(analysis, isolated))
    offer(nearest_point(rounded, line), Hold::line, std::nullopt, "");
  best.words =
      fmt::format("({}, {})", brief(to_multiple(best.at.x, step / 10)), brief(to_multiple(best.at.y, step / 10)));
  return best;
}

double snap_angle(const Structure& structure, const Draft& draft, const SnappedPlace& place, Vec2 drawn) {
  std::vector<Vec2> lines{{1, 0}};
  if (place.joint) std::ranges::copy(lines_meeting_at(structure, *place.joint), std::back_inserter(lines));
  for (const Spread& spread : structure.spreads) lines.push_back(spread.direction);
  for (const DraftFreeBody& other : draft.free_bodies) {
    for (const DraftArrow& arrow : other.arrows) {
      if (arrow.at == place.at && !arrow.is_couple()) lines.push_back(arrow.direction());
    }
  }
  double best = std::fmod(to_multiple(bearing_in_degrees(drawn), 5), 360);
  double least = radians(7);
  for (const Vec2 line : lines) {
    for (const bool square : {false, true}) {
      const Vec2 way = unit(square ? perpendicular(line) : line);
      // Of two that are close, the line itself is the likelier.
      const double gap = std::abs(cross(way, unit(drawn))) + (square && line.y != 0 ? radians(3) : 0);
      if (gap >= least) continue;
      least = gap;
      best = to_multiple(bearing_in_degrees(dot(way, drawn) > 0 ? way : -way), 0.01);
    }
  }
  return best;
}

}  // namespace bowline
