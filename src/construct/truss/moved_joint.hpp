#pragma once

#include "construct/truss/construct.hpp"

namespace bowline {

/// Carries a figure along with one joint, which the structure has in its new place and the figure at `from`. The
/// spaces keep their letters. False, leaving the figure unfit for use, if they might not be the same spaces.
bool move_in_figure(const Structure& structure, JointId joint, Vec2 from, Figure& figure);

/// Draws a construction again, in place and by the same steps, each time that a joint moves.
class DragRedrawer {
 public:
  /// For a construction that was given nothing, and drawn with an exact pencil. It keeps hold of both arguments.
  DragRedrawer(const Structure& structure, const Figure& figure)
      : structure_(structure), figure_(figure), board_(structure, figure, known_forces_of(structure, {}), {}) {}

  /// False, leaving the construction unfit for use, if its steps no longer serve.
  bool redraw(JointId moved, Construction& construction);

 private:
  bool redraw_funicular(JointId moved, ReactionFunicular& funicular);
  bool redraw_steps(Construction& construction);

  const Structure& structure_;
  const Figure& figure_;
  Board board_;
};

}  // namespace bowline
