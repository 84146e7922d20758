#pragma once

#include <span>

#include "model/structure/assembly.hpp"

namespace bowline {

/// Spaces are numbered in the order of their letters: the outer ones first.
using SpaceId = Id<struct SpaceTag>;
using StretchId = Id<struct StretchTag>;

enum class Reading { clockwise, anticlockwise };

/// A piece of a force's line between two spaces. In the force diagram, point `to` minus point `from` is the force on
/// the free body at which it starts: a member's first joint, or the piece that its tie is `on`.
struct Stretch {
  ForceId force;
  SpaceId from;
  SpaceId to;
  Segment along;  ///< of no length for a force at one place, unless it is a pin that cuts off a corner

  SpaceId across_from(SpaceId space) const { return space == from ? to : from; }
};

struct Space {
  bool outer = false;
  /// An inner space's corners, or the piece of the structure's edge that an outer one runs along, clockwise.
  /// A pole that any choice serves has none.
  std::vector<Vec2> outline;
  /// The forces at the start and end of an outer space's outline, where its part has any.
  std::optional<std::pair<ForceId, ForceId>> between;
};

/// A force on a free body. Point `to` minus point `from` is that force, on that free body.
struct Spoke {
  ForceId force;
  SpaceId from;
  SpaceId to;
  Vec2 bearing;
  std::optional<JointId> joint;  ///< on a rigid body, the joint of it at which the force acts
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
  std::vector<ForceId> externals;  ///< in reading order; the last comes just before the first outer space
};

/// The external ones come first.
enum class ForceRole { load, unknown, reaction, equilibrant, member, pin, contact, string };

constexpr bool is_external(ForceRole role) { return role <= ForceRole::equilibrant; }

/// Any force of a figure.
struct FigureForce {
  ForceRole role = ForceRole::load;
  std::string name;               ///< "member A-B", "the load at C", "strip 2 of the spread load", "the pin at B"
  std::optional<JointId> joint;   ///< where it acts; a member's first
  Vec2 at;                        ///< on its line of action
  std::optional<Vec2> direction;  ///< of its line, where that is known before anything is solved
  std::optional<TieId> tie;       ///< in `take_apart`. A strip has none
  std::optional<BodyId> body;     ///< that a spread load or a strip lies on
  std::optional<CableId> cable;   ///< that a string belongs to, or a load hangs on
  std::optional<Segment> strip;   ///< the length that it stands for
  ArrowPlace place;               ///< of an external force
  bool tagged =
      false;  ///< the spaces that touch this pin or contact are not just its own two, so its letters are written by it
};

/// A free body, which is one closed polygon of the force diagram. With neither joint nor body, it is a knot in a cable
/// or the whole of a force system.
struct FigureNode {
  std::optional<JointId> joint;
  std::optional<BodyId> body;
  std::span<const Spoke> spokes;  ///< in reading order
};

/// How a funicular polygon lies in a figure.
struct FunicularSpaces {
  /// For each string, in the order of the kind's own construction, the space that it lies in. Its ray ends at that
  /// space's point or, where loads slant along a beam, level with it.
  std::vector<SpaceId> rays;
  /// For each of a beam's closing lines, the space whose point its ray finds.
  std::vector<SpaceId> closers;
};

/// The space diagram in Bow's notation. Its nodes are free bodies, its edges are forces, and its faces are the spaces.
/// The ids of its forces go on past the structure's own.
struct Figure {
  Reading reading = Reading::clockwise;
  IdVector<SpaceId, Space> spaces;
  IdVector<StretchId, Stretch> stretches;
  /// In order from the free body at which the force starts. None for a force that has no line: a load of nothing on a
  /// force system or an arch, or a cable's pull where the cable's own strings stand for it.
  IdVector<ForceId, IdRange<StretchId>> stretches_of;
  IdVector<ExternalId, ArrowPlace> arrow_places;
  /// In reading order. A joint has none where it is only a place on a body.
  IdVector<JointId, std::vector<Spoke>> spokes;
  IdVector<BodyId, std::vector<Spoke>> body_spokes;
  std::vector<std::vector<Spoke>> knot_spokes;
  std::vector<Part> parts;
  std::vector<Vec2> crossings;

  std::vector<FigureForce> further;              ///< the forces that are not the structure's own
  IdVector<ForceId, std::optional<TieId>> ties;  ///< empty unless it was made from an assembly
  /// Named o. A cable's or an arch's is a true space. A beam's or a force system's borders no force, as any will do.
  std::optional<SpaceId> pole;
  FunicularSpaces funicular;
  /// The lines of action do not part the plane in the order of the letters, so each force has a letter on either side.
  bool flanked = false;
  /// Its points come from laying off forces that were found elsewhere, and not from parallels to its own lines.
  bool laid_off = false;

  IdRange<ForceId> forces() const { return stretches_of.ids(); }
  bool has_line(ForceId force) const { return stretches_of.has(force) && stretches_of[force].size() > 0; }
  /// For an external force, its stretch on the load line.
  StretchId outermost(ForceId force) const { return stretches_of[force].back(); }
  bool is_free_pole(SpaceId space) const { return space == pole && !spaces[space].outer; }
  /// Null for one of the structure's own.
  const FigureForce* further_force(ForceId force) const {
    const std::size_t own = stretches_of.size() - further.size();
    return force.index() < own ? nullptr : &further[force.index() - own];
  }
  /// Where two bodies cross at a pin, the short link across one corner that its force is imagined as.
  std::optional<Segment> link_of(ForceId force) const;
  /// Quicker than `describe`.
  ForceRole role(const Structure& structure, ForceId force) const;
  FigureForce describe(const Structure& structure, ForceId force) const;
  /// The stretch by which a force is named: an external force's on the load line, and any other's first.
  const Stretch& named_stretch(const Structure& structure, ForceId force) const;
  /// Those that have any force on them.
  std::vector<FigureNode> nodes() const;
};

}  // namespace bowline
