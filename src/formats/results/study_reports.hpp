#pragma once

#include "studies/influence.hpp"
#include "studies/sweep.hpp"

namespace bowline {

/// What a sweep was asked for, and what its search gave.
struct SweepFindings {
  std::string path;  ///< empty if none was named
  std::optional<Goal> goal;
  std::vector<Vec2> found;
  std::vector<double> poles;

  /// Empty without a goal or a pole.
  std::string in_words(const Sweep& sweep) const;
};

std::string sweep_json(const Sweep& sweep, const SweepFindings& findings);
/// A row for each value, and a column for each of these results.
std::string sweep_csv(const Sweep& sweep, const std::vector<std::string>& paths);
std::string sweep_text(const Sweep& sweep, const std::vector<std::string>& paths);

std::string influences_json(const Influences& influences);
/// A row for each result: its envelope, and then its ordinates.
std::string influences_csv(const Structure& structure, const Influences& influences);
std::string influences_text(const Structure& structure, const Influences& influences);
/// "−35.2 kN with the train at 7.5 m".
std::string extreme_in_words(const Structure& structure, const InfluenceLine& line, const Extreme& extreme);
std::string bending_in_words(const Structure& structure, const WorstBending& worst);

}  // namespace bowline
