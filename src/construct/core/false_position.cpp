#include "construct/core/false_position.hpp"

#include <algorithm>
#include <cmath>

#include "construct/truss/planar_map.hpp"
#include "geometry/rounding.hpp"

namespace bowline {
namespace {

double size_of(const TrialDrawing& attempt) {
  double size = 0;
  for (const auto* numbers : {&attempt.guesses, &attempt.results}) {
    for (const double number : *numbers) size = std::max(size, std::abs(number));
  }
  return size;
}

void add(TrialDrawing& sum, double share, const TrialDrawing& part) {
  for (const auto numbers : {&TrialDrawing::guesses, &TrialDrawing::misses, &TrialDrawing::results}) {
    for (std::size_t i = 0; i < (sum.*numbers).size(); ++i) (sum.*numbers)[i] += share * (part.*numbers)[i];
  }
}

void normalise(TrialDrawing& attempt) {
  const double size = size_of(attempt);
  for (auto* numbers : {&attempt.guesses, &attempt.misses, &attempt.results}) {
    for (double& number : *numbers) number /= size;
  }
}

/// Adds to the drawing of the loads as much of each guess's own drawing as makes the misses vanish, and leaves the
/// guesses that move no miss. Returns the last miss that it used.
std::size_t settle(TrialDrawing& loaded, std::vector<TrialDrawing>& guessed, double tolerance) {
  std::size_t miss = 0;
  for (;;) {
    // The guess that moves some miss fastest is the one that can be read most surely.
    auto best = guessed.end();
    for (auto attempt = guessed.begin(); attempt != guessed.end(); ++attempt) {
      normalise(*attempt);
      for (std::size_t i = 0; i < attempt->misses.size(); ++i) {
        if (std::abs(attempt->misses[i]) <= (best == guessed.end() ? tolerance : std::abs(best->misses[miss])))
          continue;
        best = attempt;
        miss = i;
      }
    }
    if (best == guessed.end()) return miss;
    const TrialDrawing used = std::move(*best);
    guessed.erase(best);
    add(loaded, -loaded.misses[miss] / used.misses[miss], used);
    for (TrialDrawing& other : guessed) add(other, -other.misses[miss] / used.misses[miss], used);
  }
}

/// Any second guess serves. One a little past the truth makes the line cut the base most surely.
double correct_by_drawing(double roughly, const DrawTrial& draw, Trials& trials) {
  if (std::abs(roughly) <= tolerances::solved * size_of(trials.first)) return 0;
  const double guess = std::copysign(round_number_above(1.3 * std::abs(roughly)), roughly);
  trials.second = draw(true, {guess}, {});
  return meet(Segment{{0, trials.first.misses[trials.miss]}, {guess, trials.second->misses[trials.miss]}}.line(),
              {{}, {1, 0}})
      .x;
}

}  // namespace

std::optional<std::pair<Trials, Settled>> by_false_position(std::size_t guesses, const DrawTrial& draw,
                                                            const Pencil& pencil, double tolerance, double allowance) {
  const std::vector<double> none(guesses);
  Settled settled{.tolerance = tolerance};
  for (std::size_t i = 0; i < guesses; ++i) {
    std::vector<double> one = none;
    one[i] = 1;
    settled.freedoms.push_back(draw(false, one, {}));
  }
  Trials trials{draw(true, none, {})};
  TrialDrawing truth = trials.first;
  trials.miss = settle(truth, settled.freedoms, tolerance);
  const double negligible = std::max(tolerance, allowance) * std::max(size_of(trials.first), size_of(truth));
  if (!std::ranges::all_of(truth.misses, [&](double left) { return std::abs(left) <= negligible; }))
    return std::nullopt;
  const std::size_t fixed = guesses - settled.freedoms.size();
  if (guesses == 1 && fixed == 1) truth.guesses = {correct_by_drawing(truth.guesses[0], draw, trials)};
  trials.calculated = guesses == 1 ? 0 : fixed;
  trials.last = draw(true, truth.guesses, pencil);
  const double allowed = tolerance / 5 * size_of(trials.last);
  for (std::size_t i = 0; i < truth.misses.size() && fixed > 0 && pencil.error == 0; ++i) {
    if (std::abs(trials.last.misses[i] - truth.misses[i]) > allowed)
      throw ConstructionLimit("the least error in a guess grows too fast for the figure to close");
  }
  return std::pair(std::move(trials), std::move(settled));
}

}  // namespace bowline
