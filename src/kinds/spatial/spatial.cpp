#include "kinds/spatial/spatial.hpp"

#include <fmt/format.h>

#include "analysis/words/reduction.hpp"
#include "model/text.hpp"

namespace bowline {

std::optional<SpatialSystem> SpatialSystem::construct(Attempt& attempt) {
  attempt.analysis.construction_limit = "in three dimensions only a supported truss is solved by drawing";
  return SpatialSystem{};
}

bool SpatialSystem::report(const Analysis& analysis, const Wording& wording, Explanation& explanation) {
  if (!analysis.numeric.forces.spatial.resultant) return false;
  explanation.headline = "No supports or loads yet";
  if (analysis.structure.total_load() == 0) return true;
  const SystemClass system = class_of(analysis.structure);
  explanation.headline = "Force system in space";
  explanation.sentences = reduction_in_words(analysis, wording, Vec3());
  explanation.sentences.insert(
      explanation.sentences.begin(),
      fmt::format("Its class is {}, with {}.", system.name,
                  counted(static_cast<std::size_t>(system.equations), "independent equation")));
  return true;
}

void SpatialSystem::tell(Lesson& lesson) {
  lesson.problem = lesson.analysis.structure.is_free_system()
                       ? "The problem: reduce these forces to one force and one couple."
                       : "The problem: find the reactions, from six equations for each body.";
  lesson.conclusion = "These values are calculated, and there is no graphical check of them." +
                      lesson.on_screen(" Drag the paper to turn the view.");
}

std::optional<SpatialTruss> SpatialTruss::construct(Attempt& attempt) {
  Analysis& analysis = attempt.analysis;
  SpatialTruss truss;
  if (attempt.settled || !analysis.numeric.pushed_cables.empty()) return truss;
  attempt.within_limits([&] {
    truss.drawn = construct_spatial_truss(analysis.structure, analysis.numeric.givens, attempt.options.pencil,
                                          attempt.allowance());
  });
  if (!truss.drawn) return truss;
  analysis.graphical = truss.drawn->forces;
  analysis.calculated_guesses = truss.drawn->trials.calculated;
  for (const SpatialConstruction::Visit& visit : truss.drawn->visits)
    analysis.order_of_work.push_back({.joint = visit.joint});
  return truss;
}

bool SpatialTruss::report(const Analysis& analysis, const Wording& /*wording*/, Explanation& explanation) {
  explanation.headline += " space truss";
  explanation.sentences.push_back(
      fmt::format("The count is m + r = {} + {} against 3n = {}.", analysis.structure.member_unknowns(),
                  analysis.structure.external_unknowns(), analysis.numeric.classification.equations));
  return false;
}

}  // namespace bowline
