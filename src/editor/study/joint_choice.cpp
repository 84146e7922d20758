#include "editor/study/joint_choice.hpp"

#include <fmt/format.h>

#include "lessons/playback/diagram_slides.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string why_not(const Study& study, JointId joint, const std::vector<ForceId>& unknowns) {
  const std::string& name = study.wording.joint(joint);
  if (unknowns.empty()) return fmt::format("Every force at joint {} is drawn already.", name);
  std::vector<std::string> names;
  names.reserve(unknowns.size());
  for (const ForceId force : unknowns) names.push_back(study.wording.spaces(force));
  if (unknowns.size() > 2)
    return fmt::format(
        "Joint {} has too many unknowns: {}. Two parallels fix a point, so choose a joint with only two.", name,
        listed(names));
  return fmt::format("Joint {} cannot give a point yet: no two parallels to {} cross at one.", name, listed(names));
}

}  // namespace

bool awaits_joint(Workspace& workspace) {
  const Analysis& analysis = workspace.study().analysis;
  if (!analysis.construction || workspace.shown.method != Method::maxwell) return false;
  const std::vector<Step>& steps = analysis.construction->steps;
  const auto finds_point = [](const Step& step) { return std::holds_alternative<step::Intersect>(step); };
  const auto next = steps.begin() + static_cast<std::ptrdiff_t>(workspace.shown.progress().slide.steps_done);
  const auto first = std::find_if(steps.begin(), steps.end(),
                                  [](const Step& step) { return step.index() > Step{step::FindReactions{}}.index(); });
  return next >= first && std::any_of(next, steps.end(), finds_point);
}

void choose_joint(Workspace& workspace, JointId joint) {
  const std::shared_ptr<const Study> before = workspace.live.share();
  const Analysis& analysis = before->analysis;
  const Progress progress = workspace.shown.progress();
  const std::size_t done = progress.slide.steps_done;
  const std::vector<ForceId> unknowns = unknowns_at(before->lesson, joint, done);
  const std::vector<Spoke>& spokes = analysis.figure->spokes[joint];
  const auto missing = std::ranges::find_if(spokes, [&](const Spoke& spoke) { return !progress.points[spoke.to]; });
  workspace.editing.notice = {Mood::caution, why_not(*before, joint, unknowns)};
  if (unknowns.size() > 2 || missing == spokes.end()) return;

  // The steps so far are asked for again, so that only the future changes.
  std::vector<Choice> choices;
  for (std::size_t i = 0; i < done; ++i) {
    if (const auto* step = std::get_if<step::Intersect>(&analysis.construction->steps[i]))
      choices.push_back({step->point, step->joint});
  }
  const std::size_t kept = choices.size();
  choices.push_back({missing->to, joint});
  std::swap(workspace.chosen.choices, choices);
  const Study& after = workspace.study();
  std::size_t seen = 0;
  for (std::size_t i = 0; i < after.lesson.slides.size(); ++i) {
    const Slide& slide = after.lesson.slides[i];
    const bool finds_point =
        slide.step && std::holds_alternative<step::Intersect>(after.analysis.construction->steps[*slide.step]);
    if (!finds_point || seen++ < kept) continue;
    if (slide.joint != joint) break;
    workspace.shown.playback.go_to(i - 1, after.lesson.slides.size());
    workspace.shown.playback.next(after.lesson.slides.size());
    workspace.editing.notice = {};
    return;
  }
  std::swap(workspace.chosen.choices, choices);
}

}  // namespace bowline
