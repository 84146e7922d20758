#include "analysis/analysis.hpp"

#include "construct/planar_map.hpp"

namespace bowline {
namespace {

void run_construction(const AnalysisOptions& options, Analysis& analysis) {
  const Structure& structure = analysis.structure;
  if (structure.is_free_system()) {
    analysis.resultant = construct_resultant(structure, options.polygon_order, options.pencil);
    analysis.graphical.resultant = analysis.resultant->resultant;
    if (structure.members.empty()) return;
  }
  analysis.figure = letter_spaces(structure, options.reading);
  // With a cable pushing, the figure would close and be false.
  if (!analysis.numeric.pushed_cables.empty()) return;
  Construction construction =
      construct(structure, *analysis.figure, {options.pencil, analysis.numeric.givens, options.preferences});
  if (!construction.closes) return;
  analysis.graphical.members = construction.forces.members;
  analysis.graphical.externals = construction.forces.externals;
  analysis.construction = std::move(construction);
}

}  // namespace

Analysis analyse(Structure structure, const AnalysisOptions& options) {
  Analysis analysis{.structure = std::move(structure)};
  analysis.numeric = solve(analysis.structure);
  analysis.graphical = Forces::unsolved(analysis.structure);
  try {
    run_construction(options, analysis);
  } catch (const ConstructionLimit& limit) {
    analysis.construction_limit = limit.what();
  }
  analysis.check = cross_check(analysis.structure, analysis.graphical, analysis.numeric.forces);
  if (!analysis.construction_limit.empty()) analysis.check.differs_on_what_is_fixed = false;
  // Wider than rounding: a joint this close looks joined on any screen or sheet.
  analysis.pass_throughs = find_pass_throughs(analysis.structure, joint_positions(analysis.structure), 1e-4);
  return analysis;
}

}  // namespace bowline
