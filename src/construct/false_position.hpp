#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace bowline {

/// What one drawing of a problem gave. Every number in it changes in proportion to the loads and the guesses.
struct Attempt {
  std::vector<double> guesses;
  std::vector<double> misses;
  std::vector<double> results;
};

struct Settled {
  Attempt truth;
  /// The ways in which the guesses can still change with no miss changing, each with a largest number of 1.
  std::vector<Attempt> freedoms;
  bool closes = true;
  double tolerance = 0;

  /// Whether no freedom moves a sum of results, which `read` takes from them.
  template <class Read>
  bool fixes(const Read& read) const {
    return std::ranges::all_of(freedoms,
                               [&](const Attempt& freedom) { return std::abs(read(freedom.results)) <= tolerance; });
  }
};

/// Adds to the drawing of the loads as much of each guess's own drawing as makes the misses vanish.
Settled settle(Attempt loaded, std::vector<Attempt> guessed, double tolerance);

}  // namespace bowline
