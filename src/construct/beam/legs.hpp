#pragma once

#include <vector>

#include "construct/beam/run.hpp"

namespace bowline {

/// One set of forces that holds a structure, with every number filled in.
struct Holding {
  Forces forces;
  /// Where statics leaves some open: a blend of all the changes that need no load.
  std::optional<Forces> unloaded;
};

/// Each leg of every body but a wheel, read from a funicular of its own. What statics does not fix is left empty.
std::vector<Run> draw_legs(const Structure& structure, const Holding& holding);

/// Fills in the greatest moment and shear of each body of which these runs fix them throughout.
void read_peaks(const Structure& structure, const std::vector<Run>& runs, Forces& forces);

/// A length of a spread load, and what stands for it.
struct LoadStrip {
  double station = 0;  ///< of its middle
  Segment covered;
  Equivalent load;
};

/// Cuts it at every joint, and into about `count` strips for each length `over`. Those of no size are left out.
std::vector<LoadStrip> cut_into_strips(const Spread& spread, const PlacedBody& body, int count, double over);

}  // namespace bowline
