#include "drawing/core/obstacles.hpp"

#include <algorithm>
#include <optional>

namespace bowline {
namespace {

/// A cell with this many things in it has no room for a label, so more need not be listed.
constexpr std::size_t crowded = 96;

std::size_t cell_at(double offset, double cell, std::size_t count) {
  return static_cast<std::size_t>(std::clamp(offset / cell, 0.0, static_cast<double>(count - 1)));
}

}  // namespace

Obstacles::Obstacles(const Box& frame, double cell)
    : frame_(frame),
      cell_(std::max(cell, frame.diagonal() / 200)),
      columns_(static_cast<std::size_t>(frame.size().x / cell_) + 1),
      rows_(static_cast<std::size_t>(frame.size().y / cell_) + 1),
      cells_(columns_ * rows_) {}

template <class Visit>
void Obstacles::for_cells(const Capsule& capsule, const Visit& visit) const {
  const Box box = capsule.spine.bounds().grown(capsule.radius);
  if (!box.overlaps(frame_)) return;
  const std::size_t last_row = cell_at(box.high.y - frame_.low.y, cell_, rows_);
  for (std::size_t row = cell_at(box.low.y - frame_.low.y, cell_, rows_); row <= last_row; ++row) {
    const double top = frame_.low.y + cell_ * static_cast<double>(row);
    const auto piece = clipped(capsule.spine, Box{{box.low.x, top}, {box.high.x, top + cell_}}.grown(capsule.radius));
    if (!piece) continue;
    const Box span = piece->bounds().grown(capsule.radius);
    const std::size_t last = cell_at(span.high.x - frame_.low.x, cell_, columns_);
    for (std::size_t column = cell_at(span.low.x - frame_.low.x, cell_, columns_); column <= last; ++column) {
      if (!visit(row * columns_ + column)) return;
    }
  }
}

void Obstacles::add(const Capsule& capsule, bool barrier) {
  for_cells(capsule, [&](std::size_t cell) {
    if (cells_[cell].size() < crowded) cells_[cell].push_back(static_cast<std::uint32_t>(entries_.size()));
    return true;
  });
  entries_.push_back({capsule, barrier});
}

double Obstacles::overlap(const Capsule& capsule, double enough, const Segment* own) const {
  double depth = 0;
  std::optional<std::uint32_t> own_index;
  for_cells(capsule, [&](std::size_t cell) {
    if (cells_[cell].size() >= crowded) depth += capsule.radius;
    for (const std::uint32_t index : cells_[cell]) {
      if (depth > enough) return false;
      const Capsule& other = entries_[index].capsule;
      // A second line in the same place is another's.
      if (own != nullptr && own->from == other.spine.from && own->to == other.spine.to &&
          own_index.value_or(index) == index) {
        own_index = index;
        continue;
      }
      depth += std::max(capsule.radius + other.radius - distance(capsule.spine, other.spine), 0.0);
    }
    return true;
  });
  return depth;
}

bool Obstacles::crosses_barrier(const Segment& path) const {
  bool crosses = false;
  for_cells({path, 0}, [&](std::size_t cell) {
    crosses = std::ranges::any_of(cells_[cell], [&](std::uint32_t index) {
      return entries_[index].barrier && crossing(path, entries_[index].capsule.spine);
    });
    return !crosses;
  });
  return crosses;
}

}  // namespace bowline
