#pragma once

#include <optional>

#include "construct/pencil.hpp"
#include "model/forces.hpp"

namespace bowline {

/// The forces in any assembly of bodies, from the Maxwell diagram of a truss in which each body is
/// replaced by bars from its joints to two hubs. A rigid body's make-up does not change the forces on it.
/// Nothing if the diagram does not close. Throws ConstructionLimit.
std::optional<Forces> construct_by_substitute_truss(const Structure& structure, const Pencil& pencil);

}  // namespace bowline
