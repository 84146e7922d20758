#include "kinds/stall.hpp"

#include <fmt/format.h>

#include <cmath>

namespace bowline {
namespace {

using Role = Trace::Role;

/// The misses are drawn to a scale of their own, which does not move the place where their line cuts the base.
void tell_correction(const Stall& stall, const Trials& trials, const Stall::Miss& first, const Stall::Miss& second,
                     Lesson& lesson) {
  const double guess = trials.second->guesses[0];
  const double truth = trials.last.guesses[0];
  const double ratio = trials.second->misses[trials.miss] / trials.first.misses[trials.miss];
  const double height = 0.8 * std::abs(guess) / (1 - ratio);
  const Segment line{{0, height}, {guess, ratio * height}};
  lesson.begin_plate();
  Slide& slide =
      lesson.add(fmt::format("The miss changes in proportion to the guess. Set off each trial’s miss over its guess, "
                             "to any scale, and join them. "
                             "The line cuts the base at {}: with that, every polygon closes.",
                             stall.guess_in_words(truth)));
  slide.in_forces(Role::title, {{std::min(0.0, guess), 1.1 * height}}, "Each trial’s miss, over its guess");
  slide.in_forces(Role::axis, {{-0.1 * guess, 0}, {1.1 * guess, 0}});
  for (const auto& [tip, size] : {std::pair(line.from, first.size), {line.to, second.size}}) {
    slide.in_forces(Role::measure, {{tip.x, 0}, tip}, "miss " + size);
    slide.in_forces(Role::note, {{tip.x, 0}, {tip.x, -tip.y}}, "guess " + stall.guess_in_words(tip.x));
  }
  slide.in_forces(Role::closing, {line.from, line.to});
  slide.in_forces(Role::point, {{truth, 0}, {truth + guess, std::abs(guess)}}, "true " + stall.guess_in_words(truth));
}

}  // namespace

void tell_stall(const Stall& stall, const Trials& trials, Lesson& lesson) {
  const auto tell_trial = [&](const TrialDrawing& trial, const std::string& opening, const char* ending) {
    lesson.begin_plate();
    Slide& slide = lesson.add(opening);
    auto miss = stall.draw(trial, slide);
    slide.caption += miss ? fmt::format(" {} by {}{}.", miss->what, miss->size, ending) : " It happens to close.";
    return miss;
  };
  const auto first = tell_trial(
      trials.first,
      fmt::format("The work stalls: {}. For a trial, take {} to be nothing, and carry on.", stall.why, stall.guessed),
      "");
  if (trials.calculated > 0)
    lesson.slides.back().caption +=
        " With several guesses, each tells on the others, so they are put right together: by calculation, not by "
        "drawing.";
  if (!first || !trials.second) return;
  const auto second =
      tell_trial(*trials.second,
                 fmt::format("For a second trial, take it to be {}.", stall.guess_in_words(trials.second->guesses[0])),
                 ", the other way");
  tell_correction(stall, trials, *first, second.value_or(Stall::Miss{.size = "0"}), lesson);
}

}  // namespace bowline
