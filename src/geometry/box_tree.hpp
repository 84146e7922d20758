#pragma once

#include <vector>

#include "geometry/box.hpp"

namespace bowline {

/// Finds which of a fixed list of boxes overlap a given one, in logarithmic time.
class BoxTree {
 public:
  explicit BoxTree(std::vector<Box> boxes);

  /// Calls `visit(index)` for each box that overlaps `query`. A browser optimises a function only between its calls, so
  /// this one is kept out of its callers' long loops.
  template <class Visit>
  [[gnu::noinline]] void search(const Box& query, const Visit& visit) const {
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      if (!node.bounds.overlaps(query)) {
        at = node.after;
        continue;
      }
      if (node.after == ++at) {
        for (std::size_t i = node.begin; i < node.end; ++i) {
          if (boxes_[order_[i]].overlaps(query)) visit(order_[i]);
        }
      }
    }
  }

 private:
  /// Nodes are stored depth first; `after` is the first node outside this one's subtree.
  struct Node {
    Box bounds;
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t after = 0;
  };

  void build(std::size_t begin, std::size_t end);

  std::vector<Box> boxes_;
  std::vector<std::size_t> order_;
  std::vector<Node> nodes_;
};

}  // namespace bowline
