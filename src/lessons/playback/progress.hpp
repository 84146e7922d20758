#pragma once

#include <map>

#include "lessons/playback/lesson.hpp"

namespace bowline {

/// What is on the paper when a slide has been shown.
struct Progress {
  Slide slide;
  std::size_t index = 0;
  bool is_last = false;
  Staging staging;
  std::optional<std::size_t> plate;  ///< that the force pane shows, in place of the lettered diagram

  std::vector<Trace> traces;
  std::size_t earlier_traces = 0;  ///< those that come before this slide's own
  bool trials = false;             ///< whether temporary traces are among them
  Box plate_bounds;                ///< of the traces in the force pane, with those still to come

  bool outer_lettered = false;
  bool inner_lettered = false;
  IdVector<SpaceId, std::optional<DiagramPoint>> points;
  IdVector<StretchId, bool> drawn;
  std::vector<std::pair<SpaceId, Segment>> slides;  ///< points that this slide moves along their loci
  std::vector<std::pair<StretchId, Segment>> gaps;

  IdVector<ForceId, bool> read;  ///< its value and sense are known
  bool reactions_found = false;
  std::map<CableId, std::vector<Vec2>> hung;
  std::map<Subject, std::size_t> stages;
  std::size_t roughs_judged = 0;

  bool is_hung(CableId cable) const { return hung.contains(cable); }
  bool finished() const { return is_last; }
};

/// With `keep_trials`, trial lines stay on the paper after they have given their answer. If a `chosen` joint has a
/// plate of its own, the finished drawing shows that one.
Progress progress_at(const Lesson& lesson, std::size_t index, bool keep_trials = false,
                     std::optional<JointId> chosen = std::nullopt);

/// The picture that the one in hand will have become when it is finished, for fitting a view.
Progress when_complete(const Lesson& lesson, const Progress& now);
/// The problem with its letters, and nothing found yet.
Progress lettered_problem(const Lesson& lesson);

/// A trace's extent, labels aside.
Box bounds_of(const Trace& trace);

}  // namespace bowline
