#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "construct/core/pencil.hpp"

namespace bowline {

/// What one drawing of a problem gave. Every number in it changes in proportion to the loads and the guesses.
struct TrialDrawing {
  std::vector<double> guesses;
  std::vector<double> misses;
  std::vector<double> results;
};

struct Settled {
  /// The ways in which the guesses can still change with no miss changing, each with a largest number of 1.
  std::vector<TrialDrawing> freedoms;

  double tolerance = 0;

  /// Whether no freedom moves a sum of results, which `read` takes from them.
  template <class Read>
  bool fixes(const Read& read) const {
    return std::ranges::all_of(
        freedoms, [&](const TrialDrawing& freedom) { return std::abs(read(freedom.results)) <= tolerance; });
  }
};

/// How the guesses at the stalls were put right.
struct Trials {
  TrialDrawing first;  ///< with every guess zero
  /// For a lone guess, another. Plotted over their guesses, the two drawings' misses lie on a line that cuts the base
  /// at the true one.
  std::optional<TrialDrawing> second;
  std::size_t miss = 0;        ///< the one that is plotted
  std::size_t calculated = 0;  ///< the guesses that simultaneous equations put right instead
  TrialDrawing last;           ///< with the true guesses, and the only one in the hand's pencil
};

using DrawTrial = std::function<TrialDrawing(bool loaded, const std::vector<double>& guesses, const Pencil& pencil)>;

/// Ends with the last drawing. Nothing if its misses are over the share `allowance` of it. Throws ConstructionLimit if
/// rounding errors grow from each step to the next.
std::optional<std::pair<Trials, Settled>> by_false_position(std::size_t guesses, const DrawTrial& draw,
                                                            const Pencil& pencil, double tolerance, double allowance);

}  // namespace bowline
