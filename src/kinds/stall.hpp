#pragma once

#include <functional>
#include <optional>
#include <string>

#include "construct/core/false_position.hpp"
#include "lessons/playback/lesson.hpp"

namespace bowline {

/// A place where free bodies can be balanced no further without a guess.
struct Stall {
  struct Miss {
    std::string what;  ///< "The polygon of ABC misses"
    std::string size;
  };

  std::string why;
  std::string guessed;
  /// Draws a trial as far as the first polygon that misses, if any does.
  std::function<std::optional<Miss>(const TrialDrawing&, Slide&)> draw;
  std::function<std::string(double)> guess_in_words;
};

/// The trials, and how they are put right, each on a fresh plate.
void tell_stall(const Stall& stall, const Trials& trials, Lesson& lesson);

}  // namespace bowline
