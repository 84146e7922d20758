#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "lessons/playback/italics.hpp"
#include "lessons/playback/subject.hpp"

namespace bowline {

class Lesson;

/// A line carried from one diagram to the other, staying parallel to itself.
struct Parallel {
  Segment in_space;
  Segment in_forces;
  bool toward_space = false;  ///< a string, carried from its ray
};

/// Something that a step leaves on the paper, by what it is and not how it looks.
struct Trace {
  enum class Role {
    // Lines along the path.
    ray,
    action_line,
    string,
    closing,
    // Arrows.
    load,
    reaction,
    pin,
    partial_sum,
    resultant,
    // Lines again.
    pull,
    thrust,
    comparison,
    measure,
    axis,
    // Areas.
    shear,
    moment,
    axial,
    tint,
    // At the first point, with any label toward the second.
    pole,
    point,
    struck_out,
    note,
    letter,
    title
  };

  Role role = Role::ray;
  bool in_space = false;
  std::vector<Vec2> path;
  std::string label;
  bool temporary = false;         ///< rubbed out of the finished drawing
  std::size_t lasts = 0;          ///< if not zero, it is rubbed out after this many slides
  Subject subject;                ///< that it stands for. A force gives it its colour
  Vec2 aside;                     ///< in nominal pixels, to stand clear of a line that it would hide
  std::optional<Vec2> forces_at;  ///< the path is in forces, drawn from this place at the scale of the loads' arrows

  /// Makes it a trial line that stays for so many slides.
  void passing(std::size_t slides = 1) {
    temporary = true;
    lasts = slides;
  }
  bool is_arrow() const { return role >= Role::load && role <= Role::resultant; }
  bool is_area() const { return role >= Role::shear && role <= Role::tint; }
  bool is_mark() const { return role >= Role::pole; }
};

enum class Lettered { none, outer, all };

/// One step of a lesson, of whatever kind of problem: what is said, and what is drawn meanwhile.
struct Slide {
  std::string caption;  ///< with its italics marked
  std::vector<Trace> traces;
  std::vector<Parallel> parallels;
  std::vector<Subject> about;    ///< lit while it is shown
  std::optional<JointId> joint;  ///< in hand
  /// The force pane shows one plate at a time, or else the lettered diagram.
  std::optional<std::size_t> plate;

  std::size_t steps_done = 0;        ///< of the lettered diagram
  std::optional<std::size_t> step;   ///< the one that it carries out
  std::optional<std::size_t> tests;  ///< the one whose gap it shows, before that step closes it

  // What is known from here on.
  Lettered letters = Lettered::none;
  std::vector<ForceId> finds;
  bool gives_reactions = false;
  std::optional<CableId> hangs;
  std::optional<RoughId> judges;
  std::optional<HoistId> reeves;  ///< it gives one more of that hoist's lines: at rest, raising, lowering

  bool follows_on = false;  ///< on paper it may share a picture with the slide before
  /// A truss has many slides, and they follow a dragged joint. So this fills in the words and the strokes when they are
  /// wanted. Its traces are either trials, which `draws_trials` announces, or last for this slide alone.
  std::function<void(const Lesson&, Slide&)> write;
  bool draws_trials = false;

  Trace& in_space(Trace::Role role, std::vector<Vec2> path, std::string label = "") {
    return traces.emplace_back(Trace{role, true, std::move(path), std::move(label)});
  }
  Trace& in_forces(Trace::Role role, std::vector<Vec2> path, std::string label = "") {
    return traces.emplace_back(Trace{role, false, std::move(path), std::move(label)});
  }
};

}  // namespace bowline
