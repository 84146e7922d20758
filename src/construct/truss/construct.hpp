#pragma once

#include "construct/truss/planner.hpp"

namespace bowline {

struct ConstructionOptions {
  Pencil pencil;
  std::vector<Given> givens;
  Preferences preferences;
  double allowance = 0;  ///< the share of its size by which the figure of a rounded drawing may fail to close
};

/// A Maxwell diagram, and how it was drawn.
struct Construction {
  std::vector<Step> steps;
  std::vector<Mark> marks;  ///< one for each step
  std::optional<ReactionFunicular> funicular;
  /// A point that still has a locus is one that statics does not fix.
  IdVector<SpaceId, DiagramPoint> points;
  /// Whether the figure closes when drawn exactly. If not, the loads are not carried and no force is read.
  bool closes = true;
  double error_of_closure = 0;    ///< the widest gap, as drawn
  Forces forces;                  ///< scaled from the drawing
  IdVector<ForceId, bool> given;  ///< told to the construction, in whole or part, and not found by it

  Vec2 vector(const Stretch& stretch) const { return points[stretch.to].at - points[stretch.from].at; }
};

/// Throws ConstructionLimit.
Construction construct(const Structure& structure, const Figure& figure, const ConstructionOptions& options = {});

/// Draws the given steps afresh, with another pencil or after they have been altered.
Construction redraw(const Structure& structure, const Figure& figure, const ConstructionOptions& options,
                    const Plan& plan, const std::optional<ReactionFunicular>& funicular);

}  // namespace bowline
