#pragma once

#include <cstddef>
#include <vector>

namespace bowline {

/// For each free body, how many must be solved with it or before it, itself included. Each can find as many unknowns as
/// it has `equations`, and `unknowns` lists the one or two free bodies that each acts on. Where statics cannot find
/// them all, the count is more than there are free bodies.
std::vector<std::size_t> reliance(const std::vector<std::size_t>& equations,
                                  const std::vector<std::vector<std::size_t>>& unknowns);

}  // namespace bowline
