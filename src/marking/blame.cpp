#include "marking/blame.hpp"

#include <algorithm>

namespace bowline {
namespace {

/// Past this many, weighing each against the rest would be slow, and the work is beyond tracing anyway.
constexpr std::size_t most_weighed = 48;

std::size_t blame(Standings& standings, std::size_t root, const std::vector<std::size_t>& open,
                  const Follows& follows) {
  standings[root] = Standing::root;
  return carry_on(standings, open, follows);
}

}  // namespace

std::size_t carry_on(Standings& standings, const std::vector<std::size_t>& items, const Follows& follows) {
  std::size_t followers = 0;
  for (std::size_t before = 1; before != followers;) {
    before = followers;
    for (const std::size_t item : items) {
      if (standings[item] != Standing::unexplained || !follows(item, standings)) continue;
      standings[item] = Standing::carried;
      ++followers;
    }
  }
  return followers;
}

void trace_errors(Standings& standings, const std::vector<std::size_t>& order, const Follows& follows, bool weigh) {
  std::vector<std::size_t> open = order;
  while (true) {
    std::erase_if(open, [&](std::size_t item) { return standings[item] != Standing::unexplained; });
    if (open.empty()) return;
    std::size_t best = open[0];
    std::size_t most = 0;
    for (std::size_t i = 0; weigh && open.size() <= most_weighed && i < open.size() && most + 1 < open.size(); ++i) {
      Standings trial = standings;
      const std::size_t followers = blame(trial, open[i], open, follows);
      if (followers <= most) continue;
      most = followers;
      best = open[i];
    }
    blame(standings, best, open, follows);
  }
}

}  // namespace bowline
