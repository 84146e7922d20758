#include "geometry/polygon.hpp"

namespace bowline {
namespace {

Segment side(std::span<const Vec2> outline, std::size_t index) {
  return {outline[index], outline[(index + 1) % outline.size()]};
}

}  // namespace

double signed_area(std::span<const Vec2> outline) {
  double twice = 0;
  for (std::size_t i = 2; i < outline.size(); ++i) twice += cross(outline[i - 1] - outline[0], outline[i] - outline[0]);
  return twice / 2;
}

Vec2 centroid(std::span<const Vec2> outline) {
  Vec2 moment;
  double weight = 0;
  for (std::size_t i = 2; i < outline.size(); ++i) {
    const Vec2 a = outline[i - 1] - outline[0];
    const Vec2 b = outline[i] - outline[0];
    moment += cross(a, b) * (a + b);
    weight += 3 * cross(a, b);
  }
  return weight != 0 ? outline[0] + moment / weight : bounds_of(outline).centre();
}

Box bounds_of(std::span<const Vec2> points) {
  Box box;
  for (const Vec2 point : points) box.include(point);
  return box;
}

bool encloses(std::span<const Vec2> outline, Vec2 point) {
  int winding = 0;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const Segment edge = side(outline, i);
    if ((edge.from.y > point.y) == (edge.to.y > point.y)) continue;
    if (point.x < edge.at((point.y - edge.from.y) / edge.vector().y).x) winding += edge.vector().y > 0 ? 1 : -1;
  }
  return winding != 0;
}

double distance_to_outline(Vec2 point, std::span<const Vec2> outline) {
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < outline.size(); ++i) least = std::min(least, distance(point, side(outline, i)));
  return least;
}

std::vector<Vec2> roomy_points(std::span<const Vec2> outline) {
  const Vec2 centre = centroid(outline);
  std::vector<std::pair<double, Vec2>> found;
  const auto consider = [&](Vec2 point) {
    // A slight pull to the centroid settles ties, as along the middle of a rectangle.
    if (encloses(outline, point))
      found.emplace_back(distance_to_outline(point, outline) - 0.1 * distance(point, centre), point);
  };
  consider(centre);
  const std::size_t stride = 1 + outline.size() / 12;
  for (std::size_t i = 0; i < outline.size(); i += stride) {
    const Segment edge = side(outline, i);
    for (const double t : {0.1, 0.2, 0.35, 0.5}) {
      consider(lerp(centre, edge.from, t));
      consider(lerp(centre, edge.at(0.5), t));
    }
    // These reach into a bent space whose centroid lies outside it.
    for (const double depth : {0.05, 0.15, 0.3}) consider(edge.at(0.5) + depth * perpendicular(edge.vector()));
  }
  std::stable_sort(found.begin(), found.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<Vec2> points;
  points.reserve(found.size() + 1);
  for (const auto& entry : found) points.push_back(entry.second);
  if (points.empty()) points.push_back(centre);
  return points;
}

}  // namespace bowline
