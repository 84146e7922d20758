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

}  // namespace bowline
