#include "analysis/analysis.hpp"

#include "construct/planar_map.hpp"
#include "construct/substitute_truss.hpp"

namespace bowline {
namespace {

void construct_bodies(const AnalysisOptions& options, Analysis& analysis) {
  const Structure& structure = analysis.structure;
  if (!analysis.numeric.classification.equilibrium) return;
  std::optional<Forces> forces;
  analysis.beam = construct_beam(structure, options.pole, options.pencil);
  if (analysis.beam) {
    forces = analysis.beam->forces;
    analysis.runs = {analysis.beam->run};
  } else {
    analysis.arch = construct_arch(structure, options.pencil);
    forces = analysis.arch ? analysis.arch->forces : construct_by_substitute_truss(structure, options.pencil);
    if (!forces) return;
    for (const BodyId id : structure.bodies.ids()) {
      const std::vector<Run> legs = draw_legs(structure, id, *forces);
      forces->bending[id] = greatest_moment(structure, legs, id);
      if (forces->bending[id]) analysis.runs.insert(analysis.runs.end(), legs.begin(), legs.end());
    }
  }
  forces->cables = analysis.graphical.cables;
  forces->resultant = analysis.graphical.resultant;
  forces->clear_rounding_dust();
  analysis.graphical = std::move(*forces);
}

void hang_cables(const AnalysisOptions& options, Analysis& analysis) {
  IdVector<CableId, CableForces> pulls;
  for (const PlacedCable& cable : analysis.structure.cables) {
    const bool on_show = analysis.structure.cables.size() == 1 && analysis.structure.bodies.empty();
    pulls.add(
        analysis
            .cables[analysis.cables.add(construct_cable(cable, on_show ? options.pole : std::nullopt, options.pencil))]
            .forces);
  }
  apply_cable_pulls(analysis.structure, pulls);
  analysis.graphical = Forces::unsolved(analysis.structure);
  analysis.graphical.cables = std::move(pulls);
}

void run_construction(const AnalysisOptions& options, Analysis& analysis) {
  const Structure& structure = analysis.structure;
  if (structure.is_free_system()) {
    analysis.resultant = construct_resultant(structure, options.polygon_order, options.pencil, options.pole);
    analysis.graphical.resultant = analysis.resultant->resultant;
    if (structure.is_bare()) return;
  }
  if (!structure.bodies.empty()) {
    construct_bodies(options, analysis);
    return;
  }
  analysis.figure = letter_spaces(structure, options.reading);
  // With a cable pushing, the figure would close and be false.
  if (!analysis.numeric.pushed_cables.empty()) return;
  Construction construction =
      construct(structure, *analysis.figure, {options.pencil, analysis.numeric.givens, options.preferences});
  if (!construction.closes) return;
  analysis.graphical.members = construction.forces.members;
  analysis.graphical.externals = construction.forces.externals;
  // At a bare anchorage there is only the pull and its reaction, which is no diagram to show.
  if (structure.members.empty() && !structure.cables.empty()) {
    analysis.figure.reset();
  } else {
    analysis.construction = std::move(construction);
  }
}

}  // namespace

Analysis analyse(Structure structure, const AnalysisOptions& options) {
  Analysis analysis{.structure = std::move(structure)};
  analysis.numeric = solve(analysis.structure);
  hang_cables(options, analysis);
  try {
    run_construction(options, analysis);
  } catch (const ConstructionLimit& limit) {
    analysis.construction_limit = limit.what();
  }
  analysis.check = cross_check(analysis.structure, analysis.graphical, analysis.numeric.forces);
  // A substitute truss gives a pin's force whole or not at all, where statics may fix one part of it.
  const bool partial =
      !analysis.structure.bodies.empty() && !analysis.beam && analysis.numeric.classification.redundancies > 0;
  if (!analysis.construction_limit.empty() || partial) analysis.check.differs_on_what_is_fixed = false;
  // Wider than rounding: a joint this close looks joined on any screen or sheet.
  analysis.pass_throughs = find_pass_throughs(analysis.structure, joint_positions(analysis.structure), 1e-4);
  return analysis;
}

}  // namespace bowline
