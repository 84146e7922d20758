#include "marking/blame.hpp"

#include <algorithm>

namespace bowline {
namespace {

using Indices = std::vector<std::size_t>;

/// Past this many, weighing each against the rest would be slow, and the order of work is as good a guide.
constexpr std::size_t most_weighed = 48;

class Tracer {
 public:
  Tracer(Standings& standings, const Indices& order, const Working& working)
      : standings_(standings), working_(working), in_hand_(standings.size()) {
    for (const std::size_t item : order) in_hand_[item] = true;
  }

  bool is_open(std::size_t item) const { return in_hand_[item] && standings_[item] == Standing::unexplained; }

  /// Carries whichever of these follow, and all that then follow from them. Returns those carried.
  Indices carry(Indices waiting) {
    Indices carried;
    for (std::size_t next = 0; next < waiting.size(); ++next) {
      const std::size_t item = waiting[next];
      if (!is_open(item) || !working_.follows(item, standings_)) continue;
      standings_[item] = Standing::carried;
      carried.push_back(item);
      working_.add_dependents(item, waiting);
    }
    return carried;
  }

  Indices blame(std::size_t root) {
    standings_[root] = Standing::root;
    Indices waiting;
    working_.add_dependents(root, waiting);
    return carry(std::move(waiting));
  }

  std::size_t likeliest_root(const Indices& open) {
    std::size_t best = open[0];
    std::size_t most = 0;
    for (std::size_t i = 0; i < open.size() && most + 1 < open.size(); ++i) {
      const Indices followers = blame(open[i]);
      standings_[open[i]] = Standing::unexplained;
      for (const std::size_t item : followers) standings_[item] = Standing::unexplained;
      if (followers.size() <= most) continue;
      most = followers.size();
      best = open[i];
    }
    return best;
  }

 private:
  Standings& standings_;
  const Working& working_;
  std::vector<bool> in_hand_;
};

}  // namespace

void trace_errors(Standings& standings, const Indices& order, const Working& working, bool weigh) {
  Tracer tracer(standings, order, working);
  tracer.carry(order);
  Indices open = order;
  const auto drop_settled = [&] { std::erase_if(open, [&](std::size_t item) { return !tracer.is_open(item); }); };
  drop_settled();
  if (weigh && open.size() <= most_weighed) {
    for (; !open.empty(); drop_settled()) tracer.blame(tracer.likeliest_root(open));
  }
  for (const std::size_t item : open) {
    if (tracer.is_open(item)) tracer.blame(item);
  }
}

}  // namespace bowline
