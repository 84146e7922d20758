#pragma once

#include "lessons/playback/lesson.hpp"

// The slides that draw the lettered diagram, whatever it is the diagram of.
namespace bowline {

/// Letters the spaces, if there is a diagram. Later slides draw in it.
void tell_letters(Lesson& lesson);
/// Lays off the loads in one slide.
Slide& tell_load_line(std::string caption, Lesson& lesson);
/// Finishes the lettered diagram on this slide.
void finish_diagram(const Lesson& lesson, Slide& slide);
/// Gathers forces that were found elsewhere into the lettered diagram, if there is one, a line at a time.
void tell_gathering(Lesson& lesson);
/// Carries out one step of the construction.
Slide& tell_step(std::size_t index, Lesson& lesson);
/// The parallels of a step, and the forces that they stand for.
void carry_parallels(const Lesson& lesson, std::size_t index, Slide& slide);

std::string step_caption(const Analysis& analysis, const Wording& wording, std::size_t index);
/// "clockwise" or "anticlockwise".
std::string reading_name(const Figure& figure);
/// The stretches whose lines a step draws.
std::vector<StretchId> stretches_drawn(const Step& step);
/// The forces at a joint that have no line yet.
std::vector<ForceId> unknowns_at(const Lesson& lesson, JointId joint, std::size_t steps_done);

}  // namespace bowline
