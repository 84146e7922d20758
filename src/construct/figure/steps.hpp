#pragma once

#include <variant>

#include "construct/figure/figure.hpp"

namespace bowline {

using TrialId = Id<struct TrialTag>;

/// A force that both ends of a stretch already fix. With a `source`, that other stretch of the same force
/// has been measured; without one, what was known beforehand is all that there is to meet.
struct Condition {
  StretchId stretch;
  std::optional<StretchId> source;
};

/// The vocabulary of a construction. Each step is something that a hand does with a ruler, a set square
/// or dividers; none holds a result.
namespace step {

/// Puts the first point anywhere.
struct Start {
  SpaceId point;
  Vec2 at;
};

/// Lays off a force that is known in full or, with a source, transfers it by dividers.
struct LayOff {
  SpaceId point;
  Condition along;
};

/// Draws the funicular polygon, after which the reactions are known.
struct FindReactions {};

/// Finds a point where two parallels meet. With a `shift`, the second belongs to a neighbouring point that
/// lies a known force away, and is moved across by that force.
struct Intersect {
  SpaceId point;
  StretchId first;
  StretchId second;
  std::optional<Condition> shift;
  std::optional<JointId> joint;  ///< where the two forces meet, if they do
};

/// Puts a trial point on its one known line. Beside a pin it is free in two directions, and takes two trials.
struct Try {
  SpaceId point;
  StretchId stretch;
  TrialId trial;
  Vec2 guess;  ///< from the known point
};

/// The textbook cure for a Fink truss. Two web members are imagined replaced by one, which makes a
/// temporary point from `first` and `second`; a parallel to the substitute through it then meets `third`
/// at a point that the swap does not move.
struct Substitute {
  SpaceId point;
  StretchId first;
  StretchId second;
  StretchId third;
  std::pair<MemberId, MemberId> removed;
  std::pair<JointId, JointId> ends;
};

/// Slides a trial point, and all that follow from it, until a condition is met along `axis`.
struct Fix {
  TrialId trial;
  Condition condition;
  Vec2 axis;
};

/// Draws a line that no point needed. It should close; the gap is the error of closure.
struct Close {
  Condition condition;
};

}  // namespace step

using Step = std::variant<step::Start, step::LayOff, step::FindReactions, step::Intersect, step::Try, step::Substitute,
                          step::Fix, step::Close>;

struct DiagramPoint {
  Vec2 at;
  /// While it depends on a trial, the direction in which it moves as the trial does.
  std::optional<Vec2> locus;
};

/// What a step left on the paper.
struct Mark {
  std::vector<std::pair<SpaceId, DiagramPoint>> points;  ///< placed or moved
  std::optional<Segment> gap;                            ///< from where a line led to where its point lay
  std::optional<Vec2> temporary;                         ///< a substitute member's point
};

}  // namespace bowline
