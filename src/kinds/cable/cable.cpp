#include "kinds/cable/cable.hpp"

#include "construct/frame/frame_figure.hpp"
#include "kinds/truss/truss.hpp"

namespace bowline {
namespace {

Traverse cable_traverse(const PlacedCable& cable, CableId id) {
  Traverse traverse{.place = places_along({cable.chord.from, {std::copysign(1.0, cable.chord.vector().x), 0}}),
                    .cable = id};
  traverse.finding_the_pole =
      "Close a trial polygon between the supports’ verticals. The ray parallel to that line cuts the load line, and "
      "the true pole is on a parallel to the chord from there. ";
  traverse.finding_the_pole +=
      cable.horizontal ? "It is H from the load line."
                       : "Its distance is the trial pole’s, times the trial polygon’s depth at the sag, over the sag.";
  if (!cable.horizontal)
    traverse.waypoints.push_back(
        {"the point of the given sag", cable.below_chord(cable.sag_x, cable.sag_depth), cable.sag_x});
  return traverse;
}

}  // namespace

std::optional<Cables> Cables::construct(Attempt& attempt) {
  Analysis& analysis = attempt.analysis;
  const bool on_show = analysis.structure.cables.size() == 1 && analysis.structure.bodies.empty();
  const bool alone = analysis.structure.members.empty() && analysis.structure.bodies.empty();
  // Beside a structure, there is room for the letters of fewer strips.
  const int strips = alone ? 8 : 4;
  Cables cables;
  for (const PlacedCable& cable : analysis.structure.cables) {
    const CableId id = cables.drawn.add(
        construct_cable(cable, strips, on_show ? attempt.options.pole : std::nullopt, attempt.options.pencil));
    analysis.graphical.cables.add(cables.drawn[id].forces);
    analysis.hung.add(cables.drawn[id].hung);
  }
  const auto is_own = [](const External& external) { return external.cable || external.kind != ExternalKind::load; };
  if (alone && on_show && analysis.structure.hoists.empty() &&
      std::ranges::all_of(analysis.structure.externals, is_own))
    analysis.traverse = cable_traverse(analysis.structure.cables[CableId(0)], CableId(0));
  apply_cable_pulls(analysis.structure, analysis.graphical.cables);
  attempt.start();
  if (!Truss::recognises(attempt) || !analysis.structure.members.empty()) return cables;
  // At a bare anchorage the polygon has only the pull and its reaction, so the figure is the cables' own.
  attempt.within_limits([&] {
    if (Truss::construct(attempt))
      attempt.letter(
          [&] { return letter_cables(analysis.structure, cables.drawn, analysis.graphical, attempt.options.reading); });
  });
  attempt.settled = true;
  return cables;
}

bool Cables::report(const Analysis& analysis, const Wording& /*wording*/, Explanation& explanation) {
  if (!analysis.structure.members.empty() || !analysis.structure.bodies.empty() || !analysis.stands()) return false;
  explanation.headline = "Hanging cable";
  explanation.sentences = {
      "A cable takes no moment, so it hangs in the funicular polygon of its loads. One sag, or its pull, settles "
      "which."};
  return true;
}

}  // namespace bowline
