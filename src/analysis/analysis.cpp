#include "analysis/analysis.hpp"

#include <set>
#include <tuple>

#include "construct/truss/planar_map.hpp"

namespace bowline {
namespace {

bool is_complete(const BeamConstruction& beam) {
  return std::ranges::all_of(beam.closing_lines, [](const auto& line) { return line.has_value(); }) &&
         std::ranges::all_of(beam.forces.externals,
                             [](const PartialForce& force) { return force.whole().has_value(); });
}

/// A drawing that is out of balance cannot close. The numeric method spreads the miss and a construction leaves it in
/// one place, so their forces may differ by several times as much.
double allowance_for(const Analysis& analysis) { return 20 * analysis.numeric.imbalance; }

/// Closing lines may stop short of all that statics fixes. The free bodies then give the rest.
std::optional<Forces> construct_as_beam(const AnalysisOptions& options, Analysis& analysis) {
  analysis.beam = construct_beam(analysis.structure, options.pole, options.pencil);
  if (!analysis.beam) return std::nullopt;
  Forces forces = analysis.beam->forces;
  if (!is_complete(*analysis.beam)) {
    const auto frame = construct_frame(analysis.structure, options.pencil, allowance_for(analysis));
    if (!frame || frame->determinate) {
      analysis.beam.reset();
      return std::nullopt;
    }
    forces = frame->forces;
    read_peaks(analysis.structure, draw_legs(analysis.structure, frame->holding), forces);
  }
  analysis.runs = {analysis.beam->run};
  return forces;
}

/// A slack cable's force is known beforehand, as a spring's is.
Structure without_slack(const Analysis& analysis) {
  Structure structure = analysis.structure;
  for (const MemberId id : analysis.numeric.slack) structure.members[id].spring_force = 0;
  return structure;
}

std::optional<Forces> construct_by_free_bodies(const AnalysisOptions& options, Analysis& analysis) {
  const Structure& structure = analysis.structure;
  analysis.arch = construct_arch(structure, options.pencil);
  if (!analysis.arch)
    analysis.frame = construct_frame(without_slack(analysis), options.pencil, allowance_for(analysis));
  if (!analysis.arch && !analysis.frame) return std::nullopt;
  Forces forces = analysis.arch ? analysis.arch->forces : analysis.frame->forces;
  analysis.runs = draw_legs(structure, analysis.arch ? Holding{forces} : analysis.frame->holding);
  read_peaks(structure, analysis.runs, forces);
  return forces;
}

void construct_bodies(const AnalysisOptions& options, Analysis& analysis) {
  analysis.assembly = take_apart(analysis.structure);
  if (!analysis.numeric.classification.equilibrium) return;
  std::optional<Forces> forces = construct_as_beam(options, analysis);
  if (!forces) forces = construct_by_free_bodies(options, analysis);
  if (!forces) return;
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

void construct_spatial(const AnalysisOptions& options, Analysis& analysis) {
  const Structure& structure = analysis.structure;
  if (!structure.bodies.empty() || structure.is_free_system())
    throw ConstructionLimit("in three dimensions only a supported truss is solved by drawing");
  if (!analysis.numeric.pushed_cables.empty()) return;
  analysis.spatial_truss =
      construct_spatial_truss(structure, analysis.numeric.givens, options.pencil, allowance_for(analysis));
  if (analysis.spatial_truss) analysis.graphical = analysis.spatial_truss->forces;
}

void run_construction(const AnalysisOptions& options, Analysis& analysis, Meter* meter) {
  const Structure& structure = analysis.structure;
  if (structure.spatial) {
    construct_spatial(options, analysis);
    return;
  }
  if (structure.is_free_system()) {
    analysis.resultant = construct_resultant(structure, options.polygon_order, options.pencil, options.pole);
    analysis.graphical.resultant = analysis.resultant->resultant;
    if (structure.is_bare()) return;
  }
  if (!structure.bodies.empty()) {
    construct_bodies(options, analysis);
    return;
  }
  reach(meter, "Lettering the spaces", 0.35);
  analysis.figure = letter_spaces(structure, options.reading);
  reach(meter, "Drawing the force diagram", 0.7);
  // With a cable pushing, the figure would close and be false.
  if (!analysis.numeric.pushed_cables.empty()) return;
  Construction construction =
      construct(structure, *analysis.figure,
                {options.pencil, analysis.numeric.givens, options.preferences, allowance_for(analysis)});
  if (!construction.closes) return;
  analysis.graphical.members = construction.forces.members;
  analysis.graphical.externals = construction.forces.externals;
  // At a bare anchorage there is only the pull and its reaction, which is no diagram to show.
  if (structure.members.empty() &&
      (!structure.cables.empty() || (structure.joints.empty() && !structure.hoists.empty()))) {
    analysis.figure.reset();
  } else {
    analysis.construction = std::move(construction);
  }
}

/// Where rounding decides whether statics fixes a force, the two methods may fall on either side. That is no
/// disagreement if a slightly coarser or finer tolerance brings the numeric method round.
bool differs_beyond_doubt(const Analysis& analysis) {
  std::set<std::tuple<Comparison::Aspect, std::optional<ForceId>, std::string>> differing;
  for (const Comparison& row : analysis.check.rows) {
    if (row.is_one_sided()) differing.emplace(row.aspect, row.force, row.name);
  }
  for (const double factor : {100.0, 0.01}) {
    Structure structure = analysis.structure;
    structure.tolerance *= factor;
    const Solution second = solve(structure);
    if (second.classification.mechanisms != analysis.numeric.classification.mechanisms) continue;
    const CrossCheck again = cross_check(structure, analysis.graphical, second.forces);
    for (const Comparison& row : again.rows) {
      if (!row.is_one_sided()) differing.erase({row.aspect, row.force, row.name});
    }
  }
  return !differing.empty();
}

void compare(Analysis& analysis, const AnalysisOptions& options) {
  analysis.graphical.judge_grips(analysis.structure);
  CrossCheck& check = analysis.check = cross_check(analysis.structure, analysis.graphical, analysis.numeric.forces);
  check.limit = std::max(check.limit, allowance_for(analysis));
  if (check.differs_on_what_is_fixed)
    check.differs_on_what_is_fixed = analysis.construction_limit.empty() && differs_beyond_doubt(analysis);
  if (analysis.numeric.imbalance == 0 || !check.disagrees() || options.pencil.error != 0) return;
  // A figure that does not close well enough to be read is not shown.
  Analysis numeric_only{.structure = std::move(analysis.structure),
                        .numeric = std::move(analysis.numeric),
                        .assembly = std::move(analysis.assembly),
                        .cables = std::move(analysis.cables),
                        .hoists = std::move(analysis.hoists)};
  numeric_only.graphical = Forces::unsolved(numeric_only.structure);
  numeric_only.graphical.cables = analysis.graphical.cables;
  numeric_only.graphical.hoists = analysis.graphical.hoists;
  numeric_only.construction_limit = "the figure of a drawing that is out of balance does not close";
  numeric_only.check = cross_check(numeric_only.structure, numeric_only.graphical, numeric_only.numeric.forces);
  numeric_only.check.differs_on_what_is_fixed = false;
  analysis = std::move(numeric_only);
}

}  // namespace

Analysis analyse(Structure structure, const AnalysisOptions& options, Meter* meter) {
  Analysis analysis{.structure = std::move(structure)};
  reach(meter, "Solving the equations", 0.05);
  analysis.numeric = solve(analysis.structure);
  reach(meter, "Constructing", 0.3);
  hang_cables(options, analysis);
  try {
    run_construction(options, analysis, meter);
  } catch (const ConstructionLimit& limit) {
    analysis.construction_limit = limit.what();
  }
  for (const PlacedHoist& hoist : analysis.structure.hoists)
    analysis.graphical.hoists.add(analysis.hoists[analysis.hoists.add(construct_hoist(hoist, options.pencil))].forces);
  reach(meter, "Comparing the two methods", 0.9);
  compare(analysis, options);
  if (analysis.structure.spatial) return analysis;
  // Wider than rounding: a joint this close looks joined on any screen or sheet.
  analysis.pass_throughs = find_pass_throughs(analysis.structure, joint_positions(analysis.structure), 1e-4);
  return analysis;
}

}  // namespace bowline
