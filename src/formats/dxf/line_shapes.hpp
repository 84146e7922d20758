#pragma once

#include "geometry/box_tree.hpp"
#include "geometry/weld.hpp"

// What can be told of some loose lines from their shape alone.
namespace bowline {

using Lines = std::vector<Segment3>;

template <class Test>
Box3 ends_where(const Lines& lines, const Test& wanted) {
  Box3 box;
  for (const Segment3& line : lines) {
    for (const Vec3 end : {line.from, line.to}) {
      if (wanted(end)) box.include(end);
    }
  }
  return box;
}

Box3 bounds_of(const Lines& lines);

/// Lines that can be asked whether a point is on one of them.
class Network {
 public:
  Network(Lines lines, double tolerance) : lines_(std::move(lines)), tolerance_(tolerance), tree_(boxes()) {}

  std::size_t lines_through(Vec3 point) const {
    std::size_t count = 0;
    tree_.search(Box{plan_of(point), plan_of(point)}.grown(tolerance_),
                 [&](std::size_t i) { count += distance(point, lines_[i].nearest_to(point)) <= tolerance_ ? 1U : 0U; });
    return count;
  }
  bool holds(Vec3 point) const { return lines_through(point) > 0; }

 private:
  std::vector<Box> boxes() const {
    std::vector<Box> all;
    for (const Segment3& line : lines_) all.push_back(Box::around(plan_of(line.from), plan_of(line.to)));
    return all;
  }

  Lines lines_;
  double tolerance_;
  BoxTree tree_;
};

/// An arrow is up to four lines, and a spread load adds a few to its arrows.
bool is_mostly_arrows(const Lines& own, const Lines& with_nested);
/// The outline of a spread load, whose arrows are blocks within it.
bool joins_tails(const Lines& own, const Lines& with_nested);
/// How many of its lines have a triangle on both sides.
std::size_t inner_braces(const Welded& figure);
/// Half of all the length is in lines at least this long, so that many small strokes count for little.
double typical_length(const Welded& figure);
double median_length(Lines lines);

}  // namespace bowline
