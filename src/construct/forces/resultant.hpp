#pragma once

#include "construct/core/funicular.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

enum class LinesOfAction { collinear, concurrent, parallel, general };

/// The resultant of the loads: its size and direction from the force polygon, and its line of action from
/// the common point or, where there is none, from a funicular polygon.
struct ResultantConstruction {
  std::vector<AppliedForce> forces;  ///< in the order laid off
  std::vector<Vec2> vertices;
  LinesOfAction lines = LinesOfAction::concurrent;
  std::optional<Vec2> common_point;
  std::optional<Funicular> funicular;
  Resultant resultant;
  std::optional<Vec2> acts_through;  ///< nothing for a couple, or for forces in balance
  bool balanced = false;
};

/// All but those of no size, with those of `order` first. A spread load is its resultant, and a couple two forces.
std::vector<AppliedForce> loads_in_order(const Structure& structure, std::vector<ExternalId> order);

/// `order` may name some or all of the loads, to be laid off first.
ResultantConstruction construct_resultant(const Structure& structure, const std::vector<ExternalId>& order,
                                          const Pencil& pencil, std::optional<Vec2> pole = std::nullopt);

}  // namespace bowline
