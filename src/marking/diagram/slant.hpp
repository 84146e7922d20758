#pragma once

#include "marking/diagram/laid_over.hpp"

namespace bowline {

/// Whether some perspective would put every point right. That earns nothing by itself, as it would also excuse
/// the diagram of a truss with another rise.
bool is_right_at_a_slant(const LaidOver& laid);

}  // namespace bowline
