#pragma once

#include "analysis/words/wording.hpp"
#include "lessons/playback/lesson.hpp"

namespace bowline {

/// What a lecturer would say over a slide, with the real letters and values.
std::string caption(const Analysis& analysis, const Wording& wording, const Lesson& lesson, const Slide& slide);

/// The caption of one step of the construction.
std::string step_caption(const Analysis& analysis, const Wording& wording, std::size_t index);

/// "clockwise" or "anticlockwise".
std::string reading_name(const Figure& figure);

}  // namespace bowline
