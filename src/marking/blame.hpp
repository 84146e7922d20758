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

/// How items are worked from one another.
struct Working {
  /// Whether an item follows rightly from settled ones, of which at least one is tainted.
  std::function<bool(std::size_t item, const Standings& standings)> follows;
  /// Adds to a list the items that could be worked from this one.
  std::function<void(std::size_t item, std::vector<std::size_t>& list)> add_dependents;
};

/// Makes each unexplained item of `order` a root or carried. Each root is the one that accounts for the most others
/// or, without `weigh` and between equals, the first. An item is tried again only when one that it depends on
/// is settled, so the time grows as the number of items.
void trace_errors(Standings& standings, const std::vector<std::size_t>& order, const Working& working, bool weigh);

}  // namespace bowline
