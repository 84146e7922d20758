#pragma once

#include <cstdint>
#include <vector>

#include "geometry/line.hpp"

namespace bowline {

/// Everything within `radius` of a segment. It stands well for a line, a dot or a label.
struct Capsule {
  Segment spine;
  double radius = 0;
};

/// What is already drawn in a frame, kept in a grid so that labels can find room quickly.
class Obstacles {
 public:
  Obstacles(const Box& frame, double cell);

  /// A label may not sit on the far side of a `barrier` from what it names.
  void add(const Capsule& capsule, bool barrier = false);
  /// How deep a capsule sinks into what is there, summed, but counted no further than `enough`. 0 when it is clear.
  /// A label that is to lie on its `own` line gives that line.
  double overlap(const Capsule& capsule, double enough, const Segment* own = nullptr) const;
  bool crosses_barrier(const Segment& path) const;

 private:
  struct Entry {
    Capsule capsule;
    bool barrier = false;
  };

  /// Calls `visit(cell)` for each cell that the capsule may touch, until it returns false.
  template <class Visit>
  void for_cells(const Capsule& capsule, const Visit& visit) const;

  Box frame_;
  double cell_;
  std::size_t columns_;
  std::size_t rows_;
  std::vector<Entry> entries_;
  std::vector<std::vector<std::uint32_t>> cells_;
};

}  // namespace bowline
