#pragma once

#include "formats/json/json.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

Json json_of(Vec3 vector);

/// Adds the reactions, unknowns, forces on bodies and resultant of a structure in three dimensions.
void add_spatial_forces(const Structure& structure, const Forces& forces, Json& json);

}  // namespace bowline
