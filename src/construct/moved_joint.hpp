#pragma once

#include "construct/construct.hpp"

namespace bowline {

/// Carries a figure along with one joint, which the structure has in its new place and the figure at `from`. The
/// spaces keep their letters. False, leaving the figure unfit for use, if they might not be the same spaces.
bool move_in_figure(const Structure& structure, JointId joint, Vec2 from, Figure& figure);

/// Draws a construction again, in place and by the same steps, each time that a joint moves.
class Retracer {
 public:
  /// For a construction that was given nothing, and drawn with an exact pencil.
  explicit Retracer(const Structure& structure) : priors_(priors_of(structure, {})) {}

  /// False, leaving the construction unfit for use, if its steps no longer serve or include a trial.
  bool redraw(const Structure& structure, const Figure& figure, JointId moved, Construction& construction);

 private:
  bool redraw_funicular(const Structure& structure, JointId moved, ReactionFunicular& funicular);

  IdVector<ForceId, Prior> priors_;
};

}  // namespace bowline
