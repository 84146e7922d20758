#include "kinds/truss/truss.hpp"

#include <utility>

#include "construct/truss/construct.hpp"
#include "construct/truss/figure.hpp"

namespace bowline {

std::optional<Truss> Truss::construct(Attempt& attempt) {
  Analysis& analysis = attempt.analysis;
  const Structure& structure = analysis.structure;
  const AnalysisOptions& options = attempt.options;
  if (structure.joints.size() == 1) attempt.offer(Traverse::in_any_order(structure));
  reach(attempt.meter, "Lettering the spaces", 0.35);
  Figure figure = letter_spaces(structure, options.reading);
  reach(attempt.meter, "Drawing the force diagram", 0.7);
  Construction construction{.closes = false};
  // With a cable pushing, the figure would close and be false.
  if (analysis.numeric.pushed_cables.empty())
    construction = bowline::construct(
        structure, figure, {options.pencil, analysis.numeric.givens, options.preferences, attempt.allowance()});
  // Loads that do not balance keep the figure of their own polygon.
  if (construction.closes || !analysis.construction) analysis.figure = std::move(figure);
  if (!construction.closes) return std::nullopt;
  analysis.graphical.members = construction.forces.members;
  analysis.graphical.externals = construction.forces.externals;
  analysis.construction = std::move(construction);
  return Truss{};
}

bool Truss::report(const Analysis& /*analysis*/, const Wording& /*wording*/, Explanation& /*explanation*/) {
  return false;
}

}  // namespace bowline
