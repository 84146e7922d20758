#pragma once

#include "lessons/playback/lesson.hpp"

namespace bowline {

/// What is on the paper when a slide has been shown.
struct Progress {
  Slide slide;
  bool outer_lettered = false;
  bool inner_lettered = false;
  IdVector<SpaceId, std::optional<DiagramPoint>> points;
  IdVector<StretchId, bool> drawn;
  IdVector<ForceId, bool> read;  ///< its value and sense are known

  bool funicular_loads = false;
  bool pole = false;
  std::size_t strings = 0;
  bool closing_line = false;
  bool split = false;

  std::size_t polygon_sides = 0;
  std::size_t parallelograms = 0;
  bool resultant = false;
  bool line_of_action = false;

  std::vector<Parallel> parallels;                  ///< drawn on this slide
  std::vector<std::pair<SpaceId, Segment>> slides;  ///< points that this slide moves along their loci
  std::vector<std::pair<StretchId, Segment>> gaps;
  std::shared_ptr<const Storyboard> story;
  std::size_t beats = 0;
  std::optional<std::size_t> plate;  ///< of the storyboard, while that is what the force pane shows
  bool reactions_found = false;

  bool is_hung(CableId cable) const {
    return std::any_of(story->beats.begin(), story->beats.begin() + static_cast<std::ptrdiff_t>(beats),
                       [&](const Beat& beat) { return beat.hangs == cable; });
  }
  bool finished() const { return slide.topic == Topic::finished; }
};

/// With `keep_funicular`, the funicular polygon stays on the paper after it has given the reactions.
Progress progress_at(const Analysis& analysis, const Lesson& lesson, std::size_t slide, bool keep_funicular = false);

/// The picture that the one in hand will have become when it is finished, for fitting a view.
Progress when_complete(const Analysis& analysis, const Lesson& lesson, const Progress& now);
/// The problem with its letters, and nothing found yet.
Progress lettered_problem(const Analysis& analysis, const Lesson& lesson);

/// A string of the funicular polygon, in the space diagram.
Segment string_segment(const Analysis& analysis, std::size_t index);

}  // namespace bowline
