#pragma once

#include "formats/json/json.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

/// One method's answer, as `solve --json` gives it. What is only ever calculated is left out of the graphical one.
Json forces_json(const Structure& structure, const Forces& forces, bool numeric = true);

}  // namespace bowline
