#include "support/student_work.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "construct/truss/construct.hpp"
#include "formats/submission/submission_file.hpp"

namespace bowline {

Places places_in(const Construction& construction) {
  Places places;
  for (const DiagramPoint& point : construction.points) places.add(point.at);
  return places;
}

Submission handed_in(const Analysis& analysis, const Places& places, Dice& dice, const Notation& notation) {
  const Placing placing{dice.point(1e3), (dice.chance(0.5) ? 1 : -1) * std::pow(10, dice.between(-2, 2))};
  Submission submission;
  for (const SpaceId id : places.ids())
    submission.points.push_back({Wording(analysis, notation).point(id), placing.to_drawing(places[id])});
  return submission;
}

Places redrawn_with(const Analysis& analysis, SpaceId spoiled, Vec2 at) {
  Plan plan{analysis.construction->steps, analysis.construction->marks,
            IdVector<ForceId, std::optional<StretchId>>(analysis.structure.force_ids().size())};
  for (std::size_t i = 0; i < plan.steps.size(); ++i) {
    if (!plan.marks[i].points.empty() && plan.marks[i].points[0].first == spoiled)
      plan.steps[i] = step::Start{spoiled, at};
  }
  return places_in(redraw(analysis.structure, *analysis.figure, {}, plan, analysis.construction->funicular));
}

Submission right_answers(const Key& key) {
  Submission submission;
  for (const Question& question : key.questions) {
    if (question.listed) submission.answers.push_back({question.name, false, question.value});
  }
  return submission;
}

Marks marks_for(const Key& key, const std::string& table) { return mark(key, read_table(table)); }

std::string all_said(const Key& key, const Marks& marks) {
  return fmt::format("{}\n{}\n{}", summary_of(marks), fmt::join(feedback_lines(key, marks), "\n"),
                     fmt::join(marks.flags, "\n"));
}

}  // namespace bowline
