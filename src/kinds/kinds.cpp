#include "kinds/kinds.hpp"

#include <set>
#include <tuple>
#include <utility>

#include "analysis/words/warnings.hpp"
#include "kinds/list.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

template <class... Kinds>
void try_each(Attempt& attempt, std::vector<std::variant<Kinds...>>& found) {
  const auto take = [&](auto kind) {
    if (kind) found.emplace_back(std::move(*kind));
  };
  (attempt.within_limits([&] { take(Kinds::recognises(attempt) ? Kinds::construct(attempt) : std::nullopt); }), ...);
}

void construct_all(Attempt attempt) {
  const auto problems = std::make_shared<Problems>();
  attempt.analysis.problems = problems;
  attempt.start();
  try_each(attempt, problems->all);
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

void compare(const Attempt& attempt) {
  Analysis& analysis = attempt.analysis;
  analysis.graphical.judge_grips(analysis.structure);
  CrossCheck& check = analysis.check = cross_check(analysis.structure, analysis.graphical, analysis.numeric.forces);
  check.limit = std::max(check.limit, attempt.allowance());
  if (check.differs_on_what_is_fixed)
    check.differs_on_what_is_fixed = analysis.construction_limit.empty() && differs_beyond_doubt(analysis);
  if (analysis.numeric.imbalance == 0 || !check.disagrees() || attempt.options.pencil.error != 0) return;
  // A figure that does not close well enough to be read is not shown.
  analysis = Analysis{.structure = std::move(analysis.structure), .numeric = std::move(analysis.numeric)};
  construct_all({.analysis = analysis, .options = attempt.options, .settled = true});
  analysis.construction_limit = "the figure of a drawing that is out of balance does not close";
  analysis.check = cross_check(analysis.structure, analysis.graphical, analysis.numeric.forces);
  analysis.check.differs_on_what_is_fixed = false;
}

}  // namespace

Analysis analyse(Structure structure, const AnalysisOptions& options, Meter* meter) {
  Analysis analysis{.structure = std::move(structure)};
  const Attempt attempt{analysis, options, meter};
  reach(meter, "Solving the equations", 0.05);
  analysis.numeric = solve(analysis.structure);
  reach(meter, "Constructing", 0.3);
  construct_all(attempt);
  reach(meter, "Comparing the two methods", 0.9);
  compare(attempt);
  if (analysis.structure.spatial) return analysis;
  // Wider than rounding: a joint this close looks joined on any screen or sheet.
  analysis.pass_throughs = find_pass_throughs(analysis.structure, joint_positions(analysis.structure), 1e-4);
  return analysis;
}

Explanation explain(const Analysis& analysis, const Wording& wording) {
  if (analysis.structure.is_empty()) return {"Empty sheet"};
  Explanation explanation{
      capitalised(verdict_name(analysis.numeric.classification.verdict())), {}, warnings_for(analysis, wording)};
  for (const Problem& problem : analysis.problems->all) {
    if (std::visit([&](const auto& kind) { return kind.report(analysis, wording, explanation); }, problem))
      return explanation;
  }
  explain_verdict(analysis, wording, explanation);
  return explanation;
}

Lesson make_lesson(const Analysis& analysis, const Wording& wording, std::optional<Printing> printing) {
  Lesson lesson(analysis, wording);
  lesson.printing = std::move(printing);
  if (analysis.structure.total_load() == 0) {
    tell_letters(lesson);
  } else {
    for (const Problem& problem : analysis.problems->all)
      std::visit([&](const auto& kind) { kind.tell(lesson); }, problem);
  }
  lesson.conclude();
  return lesson;
}

}  // namespace bowline
