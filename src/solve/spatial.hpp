#pragma once

#include "solve/solve.hpp"

namespace bowline {

/// Each joint has three equations and each body six, and the force between a body and each of its joints is three
/// unknowns.
Solution solve_spatial(const Structure& structure);

}  // namespace bowline
