#pragma once

#include "construct/core/funicular.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

/// What is known of a force beforehand: it is `known`, plus anything that its freedom allows.
struct KnownForce {
  Vec2 known;
  Vec2 direction;
  Freedom freedom = Freedom::none;
};

IdVector<ForceId, KnownForce> known_forces_of(const Structure& structure, const std::vector<Given>& givens);

/// Three unknown reaction components found by a funicular polygon and its closing line. Positions in the
/// space diagram are measured from `origin`, so that a distant structure loses no precision.
struct ReactionFunicular {
  Vec2 origin;
  Funicular polygon;
  bool backward = false;  ///< the strings take the load line from its end to its start
  bool parallel = false;  ///< every force is parallel, so the strings may start anywhere on the pin's line
  /// The pin or, with three rollers, the two whose lines meet at `hinge` and there act as a pin.
  std::vector<ExternalId> pinned;
  Vec2 hinge;
  ExternalId roller;
  Line roller_line;
  Vec2 end;    ///< where the last string meets the roller's line; the closing line runs back from here
  Vec2 split;  ///< where the parallel to the closing line through the pole divides the reactions
  std::vector<AppliedForce> reactions;  ///< the roller's first
};

/// `order` lists the external forces as the load line takes them, from `start`.
/// Nothing unless there is some load and the supports are of the kind that one funicular settles.
std::optional<ReactionFunicular> plan_reactions(const Structure& structure,
                                                const IdVector<ForceId, KnownForce>& known_forces,
                                                const std::vector<ExternalId>& order, Vec2 start);

/// Draws the strings and the closing line, and reads off the reactions.
void draw_reactions(const Structure& structure, const IdVector<ForceId, KnownForce>& known_forces,
                    ReactionFunicular& funicular, const Pencil& pencil);

}  // namespace bowline
