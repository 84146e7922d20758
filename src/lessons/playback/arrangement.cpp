#include "lessons/playback/arrangement.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

struct Grid {
  std::vector<double> widths;
  std::vector<double> heights;
  double scale = 0;  ///< pixels for one unit of force
};

Grid grid_of(const std::vector<Vec2>& sizes, std::size_t columns, Vec2 pane, Vec2 label_room) {
  Grid grid{std::vector<double>(columns), std::vector<double>((sizes.size() + columns - 1) / columns)};
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    grid.widths[i % columns] = std::max(grid.widths[i % columns], sizes[i].x);
    grid.heights[i / columns] = std::max(grid.heights[i / columns], sizes[i].y);
  }
  const auto fitting = [](const std::vector<double>& parts, double room, double label) {
    const double left = room - label * static_cast<double>(parts.size());
    return left / std::max(std::reduce(parts.begin(), parts.end()), tolerances::least_divisor);
  };
  grid.scale = std::min(fitting(grid.widths, pane.x, label_room.x), fitting(grid.heights, pane.y, label_room.y));
  return grid;
}

}  // namespace

std::vector<Vec2> arrange_in_grid(const std::vector<Vec2>& sizes, Vec2 label_room, Vec2 pane) {
  if (sizes.empty()) return {};
  // More than a few will be looked at zoomed in, as if the pane were larger.
  const double growth = std::max(1.0, std::sqrt(static_cast<double>(sizes.size()) / 6));
  Grid best = grid_of(sizes, 1, growth * pane, label_room);
  for (std::size_t columns = 2; columns <= sizes.size() && static_cast<double>(columns) <= 4 * growth; ++columns) {
    if (Grid grid = grid_of(sizes, columns, growth * pane, label_room); grid.scale > best.scale) best = std::move(grid);
  }
  // Where the width sets the scale, some of the spare height goes between the rows.
  const double spare = growth * pane.y - best.scale * std::reduce(best.heights.begin(), best.heights.end());
  const Vec2 gap =
      Vec2{label_room.x, std::min(2 * label_room.y, spare / static_cast<double>(best.heights.size()))} / best.scale;
  std::vector<Vec2> corners;
  double top = 0;
  for (const double height : best.heights) {
    double left = 0;
    for (const double width : best.widths) {
      if (corners.size() < sizes.size()) corners.push_back({left + (width - sizes[corners.size()].x) / 2, top});
      left += width + gap.x;
    }
    top -= height + gap.y;
  }
  return corners;
}

}  // namespace bowline
