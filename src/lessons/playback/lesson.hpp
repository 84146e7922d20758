#pragma once

#include <memory>

#include "analysis/analysis.hpp"
#include "lessons/playback/storyboard.hpp"

namespace bowline {

enum class Topic {
  problem,
  outer_spaces,
  inner_spaces,
  step,   ///< `index` is a step of the construction
  stall,  ///< before the trial or substitute at step `index`
  miss,   ///< the gap that step `index` will close
  rest_of_loads,
  pole,
  string,  ///< `index` is the string
  closing_line,
  split,
  closure,
  reading,        ///< magnitude and sense, at one joint
  polygon_side,   ///< `index` is the force
  parallelogram,  ///< `index` is the force that is added
  resultant,
  line_of_action,
  beat,  ///< `index` is a beat of the storyboard
  grip,  ///< `index` is a rough support or contact
  finished
};

struct Slide {
  Topic topic = Topic::problem;
  std::size_t steps_done = 0;
  std::size_t index = 0;
  std::optional<JointId> joint;   ///< the joint in hand
  std::vector<MemberId> members;  ///< those read on this slide
};

/// A construction as a sequence of slides, from the bare problem to the finished diagram.
struct Lesson {
  std::vector<Slide> slides;  ///< never empty
  /// How many steps are done when each force has a line in the diagram.
  IdVector<ForceId, std::size_t> drawn_after;
  std::shared_ptr<const Storyboard> story;
};

Lesson make_lesson(const Analysis& analysis, const Wording& wording);
inline Lesson make_lesson(const Analysis& analysis) { return make_lesson(analysis, Wording(analysis)); }

/// The stretches whose lines a step draws.
std::vector<StretchId> stretches_drawn(const Step& step);

/// The funicular polygon that a lesson shows, if it has one.
const Funicular* funicular_of(const Analysis& analysis);

/// The forces at a joint that have no line yet.
std::vector<ForceId> unknowns_at(const Analysis& analysis, const Lesson& lesson, JointId joint, std::size_t steps_done);

}  // namespace bowline
