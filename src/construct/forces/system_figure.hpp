#pragma once

#include "construct/figure/construction.hpp"
#include "construct/forces/resultant.hpp"

namespace bowline {

/// The order in which Bow's notation takes the forces of a system: round their point from just past the equilibrant,
/// from one side to the other if they act much the same way or in a row, and otherwise round their middle.
std::vector<ExternalId> order_of_reading(const Structure& structure, Reading reading);

/// The forces are lettered in the order in which they were laid off, and the equilibrant closes their polygon.
/// Nothing if no force acts.
std::optional<LetteredDiagram> letter_system(const Structure& structure, const ResultantConstruction& system,
                                             Reading reading);

}  // namespace bowline
