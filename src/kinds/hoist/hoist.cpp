#include "kinds/hoist/hoist.hpp"

#include "analysis/words/machines.hpp"

namespace bowline {

std::optional<Hoists> Hoists::construct(Attempt& attempt) {
  Hoists hoists;
  for (const PlacedHoist& hoist : attempt.structure().hoists) {
    const HoistId id = hoists.drawn.add(construct_hoist(hoist, attempt.options.pencil));
    attempt.analysis.graphical.hoists.add(hoists.drawn[id].forces);
  }
  attempt.settled = attempt.settled || attempt.structure().joints.empty();
  return hoists;
}

bool Hoists::report(const Analysis& analysis, const Wording& wording, Explanation& explanation) {
  if (!analysis.structure.joints.empty()) return false;
  explanation.headline = "Hoist";
  explanation.sentences = machine_sentences(analysis, wording);
  return true;
}

}  // namespace bowline
