#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace bowline {

/// What one drawing of a problem gave. Every number in it changes in proportion to the loads and the guesses.
struct TrialDrawing {
  std::vector<double> guesses;
  std::vector<double> misses;
  std::vector<double> results;
};

struct Settled {
  TrialDrawing truth;
  /// The ways in which the guesses can still change with no miss changing, each with a largest number of 1.
  std::vector<TrialDrawing> freedoms;
  std::size_t fixed = 0;  ///< how many guesses were put right
  bool closes = true;
  double tolerance = 0;

  /// Whether no freedom moves a sum of results, which `read` takes from them.
  template <class Read>
  bool fixes(const Read& read) const {
    return std::ranges::all_of(
        freedoms, [&](const TrialDrawing& freedom) { return std::abs(read(freedom.results)) <= tolerance; });
  }
};

/// Adds to the drawing of the loads as much of each guess's own drawing as makes the misses vanish. This is arithmetic
/// and not drawing: a proportion for one guess, and simultaneous equations for more. Misses may be left up to the share
/// `allowance` of the drawing.
Settled settle(TrialDrawing loaded, std::vector<TrialDrawing> guessed, double tolerance, double allowance);

/// Throws ConstructionLimit if a fresh drawing with the settled guesses misses by more than they promised. That shows
/// rounding errors that grow from each step to the next.
void check_redrawing(const Settled& settled, const TrialDrawing& redrawn);

}  // namespace bowline
