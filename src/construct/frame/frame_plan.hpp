#pragma once

#include <optional>
#include <vector>

#include "construct/core/balance.hpp"
#include "model/structure/assembly.hpp"

namespace bowline {

/// One number of a tie: its part along a direction, or its couple.
struct Component {
  TieId tie;
  Vec2 direction;
};

/// One free body, balanced.
struct Move {
  /// A restraint, and the component that it finds. One with none is put in to make up the number: it should come
  /// to nothing, and what it comes to is the miss.
  struct Slot {
    Restraint restraint;
    std::optional<Component> finds;
  };

  std::optional<PieceId> piece;  ///< none for the whole structure
  Box bounds;
  std::vector<TieId> ties;
  std::vector<Slot> slots;         ///< in the order that `balance` wants
  std::vector<Component> guesses;  ///< made just before it, at a stall
};

/// The order in which to take the free bodies. It is fixed by the geometry, and holds no force.
struct FramePlan {
  std::vector<Move> moves;
  std::vector<Component> trials;  ///< every guess, and whatever no free body can find
};

/// Throws ConstructionLimit.
FramePlan plan_frame(const Assembly& assembly, const Box& bounds);

}  // namespace bowline
