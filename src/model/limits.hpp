#pragma once

#include <cstddef>

namespace bowline {

/// A model may have this many members, and as many joints and as many loads.
constexpr std::size_t most_members = 500'000;

}  // namespace bowline
