#include <fmt/format.h>

#include "kinds/truss/truss.hpp"
#include "lessons/playback/rays.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

/// Writes the slides of the funicular polygon from the analysis as it stands.
class ReactionsStory {
 public:
  ReactionsStory(const Lesson& lesson, Slide& slide)
      : analysis_(lesson.analysis),
        wording_(lesson.wording),
        slide_(slide),
        reactions_(*analysis_.construction->funicular),
        funicular_(reactions_.polygon),
        closing_{reactions_.origin + funicular_.corners[0], reactions_.origin + reactions_.end},
        rays_(lesson, funicular_.pole, funicular_.vertices.size(),
              [this](std::size_t i) { return std::pair(funicular_.vertices[i], space_of(i)); }) {}

  void rest_of_loads() {
    slide_.caption =
        "A reaction comes next, and it is not yet known. For now, lay off the other loads straight on from the last "
        "point, to find the reactions.";
    for (std::size_t i = 0; i + 1 < funicular_.vertices.size(); ++i)
      slide_.in_forces(Role::partial_sum, {funicular_.vertices[i], funicular_.vertices[i + 1]});
  }

  void pole() {
    slide_.caption = fmt::format(
        "Choose a pole {} anywhere off the load line, and draw the rays {}. Each load is the sum of the two rays at "
        "its ends.{}",
        rays_.pole(), rays_.all(), wording_.pole() == "O" ? "" : " The star tells the pole from the point of space O.");
    rays_.draw(Role::point, slide_);
  }

  void string(std::size_t index) {
    const bool last = index == funicular_.loads.size();
    const ExternalId met = last ? reactions_.roller : funicular_.loads[index].id;
    slide_.caption =
        fmt::format("{}. Draw string {} parallel to ray {}, to the line of {}.",
                    index == 0 ? start() : "Go on from there", rays_.string(index), rays_.ray(index), name(met));
    const Vec2 end = last ? closing_.to : reactions_.origin + funicular_.corners[index + 1];
    for (const ExternalId id : reactions_.pinned) {
      if (index == 0) line_of_action(id, closing_.from);
    }
    line_of_action(met, end);
    rays_.draw_string(index, {reactions_.origin + funicular_.corners[index], end}, Role::string, slide_);
  }

  void closing_line() {
    slide_.caption =
        "Join the two ends of the funicular polygon. This closing line balances the moments on the whole structure.";
    slide_.in_space(Role::closing, {closing_.from, closing_.to}, "closing line");
  }

  void split() {
    std::vector<std::string> found;
    for (const AppliedForce& reaction : reactions_.reactions) {
      const Vec2 force = analysis_.graphical.externals[reaction.id].whole().value_or(reaction.force);
      found.push_back(fmt::format("{} is {}", name(reaction.id), wording_.vector(force)));
    }
    slide_.caption = fmt::format(
        "Through {} draw a parallel to the closing line. Where it meets the direction of {}, drawn from the end "
        "of the load line, it divides the reactions: {}.",
        rays_.pole(), name(reactions_.roller), listed(found));
    slide_.in_forces(Role::closing, {funicular_.pole, reactions_.split});
    for (const Vec2 end : {funicular_.vertices.front(), funicular_.vertices.back()})
      slide_.in_forces(Role::action_line, {reactions_.split, end});
    slide_.in_forces(Role::point, {reactions_.split});
    slide_.parallels.push_back({closing_, {funicular_.pole, reactions_.split}});
  }

 private:
  std::string name(ExternalId id) const { return analysis_.structure.describe(analysis_.structure.force_of(id)); }

  /// The space in which a string lies, between the load before it and the one after.
  std::optional<SpaceId> space_of(std::size_t string) const {
    const ForceId load = analysis_.structure.force_of(funicular_.loads[std::max<std::size_t>(string, 1) - 1].id);
    const Stretch& stretch = analysis_.figure->stretches[analysis_.figure->outermost(load)];
    return (string == 0) != reactions_.backward ? stretch.from : stretch.to;
  }

  void line_of_action(ExternalId id, Vec2 to) {
    slide_.in_space(Role::action_line, {analysis_.structure.joints[analysis_.structure.externals[id].joint].at, to});
  }

  std::string start() const {
    const std::string pin = name(reactions_.pinned[0]);
    if (reactions_.pinned.size() == 2)
      return fmt::format("Start where the lines of {} and {} meet, as the two act there like a pin", pin,
                         name(reactions_.pinned[1]));
    if (reactions_.parallel)
      return fmt::format("The forces are all parallel, so start anywhere on the line of {}", pin);
    return fmt::format("Start at the pin, the one point known to be on the line of {}", pin);
  }

  const Analysis& analysis_;
  const Wording& wording_;
  Slide& slide_;
  const ReactionFunicular& reactions_;
  const Funicular& funicular_;
  Segment closing_;
  Rays rays_;
};

}  // namespace

void tell_reactions(std::size_t index, std::size_t loads_laid_off, Lesson& lesson) {
  const auto add = [&](auto part, auto... arguments) -> Slide& {
    Slide& added = lesson.add_later([=](const Lesson& told, Slide& slide) {
      (ReactionsStory(told, slide).*part)(arguments...);
      for (Trace& trace : slide.traces) trace.temporary = true;
    });
    added.steps_done = index;
    added.draws_trials = true;
    return added;
  };
  const ReactionFunicular& reactions = *lesson.analysis.construction->funicular;
  if (reactions.polygon.loads.size() > loads_laid_off) add(&ReactionsStory::rest_of_loads).follows_on = true;
  lesson.begin_chapter("Reactions");
  add(&ReactionsStory::pole);
  for (std::size_t i = 0; i < reactions.polygon.vertices.size(); ++i) add(&ReactionsStory::string, i).follows_on = true;
  add(&ReactionsStory::closing_line);
  Slide& split = add(&ReactionsStory::split);
  split.steps_done = index + 1;
  for (const AppliedForce& reaction : reactions.reactions)
    split.finds.push_back(lesson.analysis.structure.force_of(reaction.id));
}

}  // namespace bowline
