#include "kinds/cable/cable.hpp"

#include "construct/frame/frame_figure.hpp"
#include "kinds/truss/truss.hpp"

namespace bowline {

std::optional<Cables> Cables::construct(Attempt& attempt) {
  Analysis& analysis = attempt.analysis;
  const bool on_show = analysis.structure.cables.size() == 1 && analysis.structure.bodies.empty();
  Cables cables;
  for (const PlacedCable& cable : analysis.structure.cables) {
    const CableId id =
        cables.drawn.add(construct_cable(cable, on_show ? attempt.options.pole : std::nullopt, attempt.options.pencil));
    analysis.graphical.cables.add(cables.drawn[id].forces);
  }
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
