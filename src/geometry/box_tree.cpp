#include "geometry/box_tree.hpp"

#include <numeric>

namespace bowline {

BoxTree::BoxTree(std::vector<Box> boxes) : boxes_(std::move(boxes)), order_(boxes_.size()) {
  std::iota(order_.begin(), order_.end(), std::size_t{0});
  if (!boxes_.empty()) build(0, boxes_.size());
}

void BoxTree::build(std::size_t begin, std::size_t end) {
  constexpr std::size_t leaf_size = 8;
  Box bounds;
  for (std::size_t i = begin; i < end; ++i) bounds.include(boxes_[order_[i]]);
  const std::size_t index = nodes_.size();
  nodes_.push_back({bounds, begin, end, 0});
  if (end - begin > leaf_size) {
    const auto axis = bounds.size().x >= bounds.size().y ? &Vec2::x : &Vec2::y;
    const std::size_t middle = (begin + end) / 2;
    std::nth_element(order_.data() + begin, order_.data() + middle, order_.data() + end,
                     [&](std::size_t a, std::size_t b) {
                       return boxes_[a].low.*axis + boxes_[a].high.*axis < boxes_[b].low.*axis + boxes_[b].high.*axis;
                     });
    build(begin, middle);
    build(middle, end);
  }
  nodes_[index].after = nodes_.size();
}

}  // namespace bowline
