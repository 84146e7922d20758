#pragma once

#include "model/structure/structure.hpp"

namespace bowline {

/// Spaces are numbered in the order of their letters: the outer ones first.
using SpaceId = Id<struct SpaceTag>;
using StretchId = Id<struct StretchTag>;

enum class Reading { clockwise, anticlockwise };

/// A piece of a member, or of an external force's line, between two spaces. In the force diagram,
/// point `to` minus point `from` is the force on the joint at which the member or force starts.
struct Stretch {
  ForceId force;
  SpaceId from;
  SpaceId to;
  Segment along;

  SpaceId across_from(SpaceId space) const { return space == from ? to : from; }
};

struct Space {
  bool outer = false;
  /// An inner space's corners, or the piece of the structure's edge that an outer one runs along, clockwise.
  std::vector<Vec2> outline;
  /// The forces at the start and end of an outer space's outline, where its part has any.
  std::optional<std::pair<ExternalId, ExternalId>> between;
};

/// A force at a joint. Point `to` minus point `from` is that force, on that joint.
struct Spoke {
  ForceId force;
  SpaceId from;
  SpaceId to;
  Vec2 bearing;
};

/// Where an external force stands in the space diagram.
struct ArrowPlace {
  Vec2 foot;                   ///< its joint or, from an inner joint, the place where its line gets outside
  Vec2 bearing;                ///< outward from the foot
  bool led = false;            ///< whether it is led across members
  double clockwise_room = pi;  ///< the free angle on each side
  double anticlockwise_room = pi;

  /// Between its own force and the others at its joint.
  void find_room(const std::vector<Spoke>& spokes, ForceId own);
};

/// One connected piece of the drawing.
struct Part {
  IdRange<SpaceId> outer_spaces;
  std::vector<ExternalId> externals;  ///< in reading order; the last comes just before the first outer space
};

/// The space diagram in Bow's notation: which spaces lie on either side of every force.
struct Figure {
  Reading reading = Reading::clockwise;
  IdVector<SpaceId, Space> spaces;
  IdVector<StretchId, Stretch> stretches;
  IdVector<ForceId, IdRange<StretchId>> stretches_of;  ///< in order from the first joint
  IdVector<ExternalId, ArrowPlace> arrow_places;
  IdVector<JointId, std::vector<Spoke>> spokes;  ///< in reading order
  std::vector<Part> parts;
  std::vector<Vec2> crossings;

  /// For an external force, its stretch on the load line.
  StretchId outermost(ForceId force) const { return stretches_of[force].back(); }
};

/// Throws ConstructionLimit.
Figure letter_spaces(const Structure& structure, Reading reading = Reading::clockwise);

}  // namespace bowline
