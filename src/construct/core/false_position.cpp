#include "construct/core/false_position.hpp"

#include <algorithm>
#include <cmath>

#include "construct/truss/planar_map.hpp"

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

}  // namespace

Settled settle(TrialDrawing loaded, std::vector<TrialDrawing> guessed, double tolerance, double allowance) {
  const double first_size = size_of(loaded);
  const std::size_t guesses = guessed.size();
  for (;;) {
    // The guess that moves some miss fastest is the one that can be read most surely.
    auto best = guessed.end();
    std::size_t miss = 0;
    for (auto attempt = guessed.begin(); attempt != guessed.end(); ++attempt) {
      normalise(*attempt);
      for (std::size_t i = 0; i < attempt->misses.size(); ++i) {
        if (std::abs(attempt->misses[i]) <= (best == guessed.end() ? tolerance : std::abs(best->misses[miss])))
          continue;
        best = attempt;
        miss = i;
      }
    }
    if (best == guessed.end()) break;
    const TrialDrawing used = std::move(*best);
    guessed.erase(best);
    add(loaded, -loaded.misses[miss] / used.misses[miss], used);
    for (TrialDrawing& other : guessed) add(other, -other.misses[miss] / used.misses[miss], used);
  }
  const double negligible = std::max(tolerance, allowance) * std::max(first_size, size_of(loaded));
  const bool closes = std::ranges::all_of(loaded.misses, [&](double left) { return std::abs(left) <= negligible; });
  const std::size_t fixed = guesses - guessed.size();
  return {std::move(loaded), std::move(guessed), fixed, closes, tolerance};
}

void check_redrawing(const Settled& settled, const TrialDrawing& redrawn) {
  const double allowed = settled.tolerance / 5 * size_of(redrawn);
  for (std::size_t i = 0; i < redrawn.misses.size() && settled.fixed > 0; ++i) {
    if (std::abs(redrawn.misses[i] - settled.truth.misses[i]) > allowed)
      throw ConstructionLimit("the least error in a guess grows too fast for the figure to close");
  }
}

}  // namespace bowline
