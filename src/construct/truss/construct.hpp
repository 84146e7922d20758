#pragma once

#include "construct/figure/construction.hpp"
#include "construct/truss/figure.hpp"
#include "construct/truss/planner.hpp"

namespace bowline {

struct ConstructionOptions {
  Pencil pencil;
  std::vector<Given> givens;
  Preferences preferences;
  double allowance = 0;  ///< the share of its size by which the figure of a rounded drawing may fail to close
};

/// Throws ConstructionLimit.
Construction construct(const Structure& structure, const Figure& figure, const ConstructionOptions& options = {});

/// Draws the given steps afresh, with another pencil or after they have been altered.
Construction redraw(const Structure& structure, const Figure& figure, const ConstructionOptions& options,
                    const Plan& plan, const std::optional<ReactionFunicular>& funicular);

}  // namespace bowline
