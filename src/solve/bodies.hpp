#pragma once

#include "solve/solve.hpp"

namespace bowline {

/// For a structure with bodies. Each joint has two equations and each body three, and the force between a
/// body and each of its joints is a pair of unknowns.
Solution solve_with_bodies(const Structure& structure);

}  // namespace bowline
