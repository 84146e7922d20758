#pragma once

#include "construct/core/pencil.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

struct AppliedForce {
  ExternalId id;  ///< past the structure's own for one that stands for a spread load or half a couple
  Vec2 at;
  Vec2 force;  ///< never zero

  Line line() const { return {at, unit(force)}; }
};

/// A force polygon with its pole, and the funicular polygon drawn from them. String i is parallel to the
/// ray from the pole to vertex i, and starts at corner i.
struct Funicular {
  std::vector<AppliedForce> loads;  ///< in the order in which the strings meet them
  std::vector<Vec2> vertices;       ///< load i lies between vertices i and i + 1
  Vec2 pole;
  std::vector<Vec2> corners;  ///< the starting point, then one on each load's line
  Vec2 last_string;           ///< its direction; it runs on from the last corner
};

/// The vertices of forces laid off tip to tail.
std::vector<Vec2> tip_to_tail(Vec2 start, const std::vector<AppliedForce>& forces);

/// Draws the strings from `funicular.corners[0]`. False if one runs parallel to the load that it must meet.
bool draw_strings(Funicular& funicular, const Pencil& pencil);

/// Sets the pole whose funicular is most compact and cuts the lines most squarely, and draws the strings.
/// `last_line`, if any, is the line that the last string must go on to meet. False if no pole will do.
bool choose_pole(Funicular& funicular, const std::optional<Line>& last_line, const Box& structure_bounds);

bool all_parallel(const std::vector<AppliedForce>& forces, Vec2 direction);

/// Slides a funicular of parallel forces along their lines until it is clear of the structure.
void slide_clear(Funicular& funicular, const std::optional<Line>& last_line, const Box& structure_bounds);

}  // namespace bowline
