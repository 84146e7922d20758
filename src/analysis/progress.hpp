#pragma once

#include "analysis/lesson.hpp"

namespace bowline {

/// A line carried from one diagram to the other, staying parallel to itself.
struct Parallel {
  Segment in_space;
  Segment in_forces;
  bool toward_space = false;  ///< a string, carried from its ray
};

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
  bool finished() const { return slide.topic == Topic::finished; }
};

/// With `keep_funicular`, the funicular polygon stays on the paper after it has given the reactions.
Progress progress_at(const Analysis& analysis, const Lesson& lesson, std::size_t slide, bool keep_funicular = false);

/// The problem with its letters, and nothing found yet.
Progress lettered_problem(const Analysis& analysis, const Lesson& lesson);

/// A string of the funicular polygon, in the space diagram.
Segment string_segment(const Analysis& analysis, std::size_t index);

}  // namespace bowline
