#pragma once

#include "analysis/plot.hpp"
#include "model/numbers/quantities.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// One end of an envelope.
struct Extreme {
  double value = 0;
  std::optional<double> position;  ///< of the train; none if it does worst off the deck
};

/// What one result comes to as a unit load crosses the deck, and its envelope under the train and the other loads.
struct InfluenceLine {
  std::string name;
  Powers powers{0, 1};
  std::optional<MemberId> member;
  std::vector<Vec2> ordinates;  ///< at the start and the end of each span of the deck, as it may jump at a joint
  Extreme least;
  Extreme most;
};

/// The greatest moment anywhere in a body, for any position. It is found numerically.
struct WorstBending {
  std::string body;
  double moment = 0;
  double at = 0;
  double position = 0;
};

struct Influences {
  std::vector<InfluenceLine> lines;
  std::vector<WorstBending> bending;
  bool constructed = true;  ///< every ordinate was scaled from a construction
  bool linear = true;       ///< with cables that may go slack, ordinates cannot be added
};

/// Throws InputError if the model has no train, or the deck cannot carry it.
Influences influences_of(const Model& model);

Plot influence_plot(const Structure& structure, const InfluenceLine& line);

}  // namespace bowline
