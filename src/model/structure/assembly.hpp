#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "model/structure/forces.hpp"

namespace bowline {

using PieceId = Id<struct PieceTag>;
using TieId = Id<struct TieTag>;

struct Effort {
  Vec2 force;
  double couple = 0;
};

/// A force or a couple between two pieces, or on one from outside.
struct Tie {
  /// Where it acts on a piece. A contact's place on its body is no joint of that body.
  struct End {
    PieceId piece;
    Vec2 at;
    std::optional<JointId> joint;
  };
  /// The joint at this index of a body.
  struct Pin {
    BodyId body;
    std::size_t index;
  };

  std::string name;
  std::variant<std::monostate, MemberId, ExternalId, ContactId, CoupleId, Pin> source;  ///< none for a spread load
  End on;                                                                               ///< takes it as it is
  std::optional<End> from;                                                              ///< takes it reversed
  Freedom freedom = Freedom::none;
  Vec2 direction;
  Effort known;

  bool is_couple() const { return std::holds_alternative<CoupleId>(source); }
  const End& end_on(std::optional<PieceId> piece) const { return !piece || on.piece == piece ? on : *from; }
  double sense_on(std::optional<PieceId> piece) const { return !piece || on.piece == piece ? 1 : -1; }
};

/// A free body: a rigid body, or a pin that has more to do than join two of them.
struct Piece {
  std::string name;
  std::optional<BodyId> body;
  JointId joint;  ///< of a pin
  Box bounds;
  std::vector<TieId> ties;
  std::optional<Vec2> two_force_line;  ///< of a body that has forces at two points and nothing else
};

/// A structure taken apart. Bodies come first, with their own indices.
struct Assembly {
  IdVector<PieceId, Piece> pieces;
  IdVector<TieId, Tie> ties;
};

Assembly take_apart(const Structure& structure);

/// A tie's value among some forces, if they fix all of it.
std::optional<Effort> effort_in(const Structure& structure, const Forces& forces, const Tie& tie);

}  // namespace bowline
