#include "kinds/cable/cable.hpp"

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
  attempt.cables = cables.drawn;
  attempt.start();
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
