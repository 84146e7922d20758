#include "drawing/layout/packing.hpp"

#include <algorithm>
#include <cmath>

namespace bowline {
namespace {

/// One block in one of its shapes, or two smaller groups side by side or one over the other.
struct BlockGroup {
  Vec2 size;
  std::size_t drawings = 0;
  std::size_t block = 0;
  bool beside = false;
  const BlockGroup* first = nullptr;
  const BlockGroup* second = nullptr;
};

double area_of_size(Vec2 size) { return size.x * size.y; }

/// Every way to group the blocks, read in one order, that fits a room.
class Groupings {
 public:
  Groupings(std::span<const PageBlock> blocks, std::span<const std::size_t> order, Vec2 room)
      : count_(order.size()), room_(room), runs_(count_ * (count_ + 1)) {
    for (std::size_t i = 0; i < count_; ++i) {
      const PageBlock& block = blocks[order[i]];
      for (const Vec2 shape : block.shapes) keep(run(i, i + 1), {shape, block.is_drawing ? 1U : 0U, order[i]});
    }
    for (std::size_t span = 2; span <= count_; ++span) {
      for (std::size_t start = 0; start + span <= count_; ++start) {
        for (std::size_t cut = start + 1; cut < start + span; ++cut)
          join(run(start, cut), run(cut, start + span), run(start, start + span));
      }
    }
  }

  const std::vector<BlockGroup>& whole() const { return runs_[count_]; }

 private:
  std::vector<BlockGroup>& run(std::size_t start, std::size_t end) { return runs_[start * (count_ + 1) + end]; }

  void keep(std::vector<BlockGroup>& groups, const BlockGroup& group) const {
    if (group.size.x <= room_.x && group.size.y <= room_.y) groups.push_back(group);
  }

  void join(const std::vector<BlockGroup>& firsts, const std::vector<BlockGroup>& seconds,
            std::vector<BlockGroup>& joined) const {
    for (const BlockGroup& a : firsts) {
      for (const BlockGroup& b : seconds) {
        for (const bool beside : {false, true}) {
          // A row of three is made once, as one and two.
          if (a.first != nullptr && a.beside == beside) continue;
          const Vec2 size = beside ? Vec2{a.size.x + b.size.x, std::max(a.size.y, b.size.y)}
                                   : Vec2{std::max(a.size.x, b.size.x), a.size.y + b.size.y};
          keep(joined, {size, a.drawings + b.drawings, 0, beside, &a, &b});
        }
      }
    }
  }

  std::size_t count_;
  Vec2 room_;
  std::vector<std::vector<BlockGroup>> runs_;
};

/// Words may come anywhere after the first drawing. The order that has them last comes first.
std::vector<std::vector<std::size_t>> reading_orders(std::span<const PageBlock> blocks) {
  std::vector<int> is_words;
  for (const PageBlock& block : blocks) is_words.push_back(block.is_drawing ? 0 : 1);
  const auto drawings = static_cast<std::size_t>(std::count(is_words.begin(), is_words.end(), 0));
  std::vector<std::vector<std::size_t>> orders;
  do {
    std::size_t next_drawing = 0;
    std::size_t next_words = drawings;
    orders.emplace_back();
    for (const int words : is_words) orders.back().push_back(words != 0 ? next_words++ : next_drawing++);
  } while (std::next_permutation(is_words.begin() + 1, is_words.end()));
  return orders;
}

/// Gives each block its cell, and returns the sum of the squares of their blank areas.
double share_out(const BlockGroup& group, const Box& box, std::vector<Box>& cells) {
  if (group.first == nullptr) {
    cells[group.block] = box;
    // A drawing stands in the middle of its blank, but words leave theirs at one end, where it shows more.
    return std::pow((group.drawings > 0 ? 1 : 2) * (area_of_size(box.size()) - area_of_size(group.size)), 2);
  }
  double Vec2::*axis = group.beside ? &Vec2::x : &Vec2::y;
  const double share =
      group.drawings == 0 ? 0.5 : static_cast<double>(group.first->drawings) / static_cast<double>(group.drawings);
  Box first = box;
  Box second = box;
  first.high.*axis = second.low.*axis =
                         box.low.*axis + group.first->size.*axis + share * (box.size().*axis - group.size.*axis);
  return share_out(*group.first, first, cells) + share_out(*group.second, second, cells);
}

}  // namespace

bool can_pack(std::span<const PageBlock> blocks, std::span<const Box> rooms) {
  double least = 0;
  for (const PageBlock& block : blocks) {
    double smallest = HUGE_VAL;
    for (const Vec2 shape : block.shapes) smallest = std::min(smallest, area_of_size(shape));
    least += smallest;
  }
  for (const Box& room : rooms) {
    if (least > area_of_size(room.size())) continue;
    for (const std::vector<std::size_t>& order : reading_orders(blocks)) {
      if (!Groupings(blocks, order, room.size()).whole().empty()) return true;
    }
  }
  return false;
}

std::optional<PageCells> pack(std::span<const PageBlock> blocks, std::span<const Box> rooms) {
  const auto orders = reading_orders(blocks);
  std::optional<PageCells> best;
  double least = HUGE_VAL;
  std::vector<Box> cells(blocks.size());
  for (std::size_t room = 0; room < rooms.size(); ++room) {
    for (std::size_t order = 0; order < orders.size(); ++order) {
      const Groupings groupings(blocks, orders[order], rooms[room].size());
      // Other things being nearly equal, the first room wins, and the words come last.
      const double handicap = (room > 0 ? 1.1 : 1) * (order > 0 ? 1.6 : 1);
      for (const BlockGroup& group : groupings.whole()) {
        const double unevenness = handicap * share_out(group, rooms[room], cells);
        if (unevenness >= least) continue;
        least = unevenness;
        best = {room, cells};
      }
    }
  }
  return best;
}

}  // namespace bowline
