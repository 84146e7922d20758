#pragma once

#include <functional>
#include <vector>

namespace bowline {

/// Where an item stands while its error is being traced.
enum class Standing { absent, right, unexplained, root, carried };
using Standings = std::vector<Standing>;

/// Whether later work could rightly have been built on it.
inline bool is_settled(Standing standing) { return standing != Standing::absent && standing != Standing::unexplained; }
inline bool is_tainted(Standing standing) { return standing == Standing::root || standing == Standing::carried; }

/// Whether an item follows rightly from settled ones, of which at least one is tainted.
using Follows = std::function<bool(std::size_t item, const Standings& standings)>;

/// Makes carried whichever of these items follow from what is settled, and returns how many did.
std::size_t carry_on(Standings& standings, const std::vector<std::size_t>& items, const Follows& follows);
/// Makes each unexplained item a root or carried. Each root is the one that accounts for the most others
/// or, without `weigh` and between equals, the first in `order`.
void trace_errors(Standings& standings, const std::vector<std::size_t>& order, const Follows& follows, bool weigh);

}  // namespace bowline
