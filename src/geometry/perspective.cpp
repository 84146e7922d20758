#include "geometry/perspective.hpp"

#include <algorithm>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// The sine of the sharpest corner, or the flattest, that a photograph of a sheet could have and still be measured.
constexpr double least_corner = 0.1;

/// The multiples of `first` and `second` that add up to `sum`.
Vec2 parts_along(Vec2 sum, Vec2 first, Vec2 second) {
  return Vec2{cross(sum, second), cross(first, sum)} / cross(first, second);
}

}  // namespace

std::optional<Perspective> Perspective::of_corners(std::array<Vec2, 4> corners) {
  const Vec2 centre = midpoint(midpoint(corners[0], corners[1]), midpoint(corners[2], corners[3]));
  std::ranges::stable_sort(corners, {}, [&](Vec2 corner) { return angle_of(corner - centre); });
  const auto edge = [&](std::size_t i) { return corners.at((i + 1) % 4) - corners.at(i % 4); };
  std::size_t start = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    if (!(cross(unit(edge(i), {}), unit(edge(i + 1), {})) > least_corner)) return std::nullopt;
    if (unit(edge(i) - edge(i + 2)).x > unit(edge(start) - edge(start + 2)).x) start = i;
  }
  std::rotate(corners.begin(), corners.begin() + static_cast<std::ptrdiff_t>(start), corners.end());
  // The far corner fixes how much nearer or further the two beside the origin are.
  const Vec2 weights = parts_along(corners[0] - corners[2], corners[1] - corners[2], corners[3] - corners[2]);
  Perspective view;
  view.origin_ = corners[0];
  view.first_ = weights.x * (corners[1] - corners[0]);
  view.second_ = weights.y * (corners[3] - corners[0]);
  view.recession_ = weights - Vec2{1, 1};
  // An edge that runs away from the camera is longer than it looks. A phone's focal length is about the diagonal
  // of a sheet that fills its picture.
  const double focal = (distance(corners[0], corners[2]) + distance(corners[1], corners[3])) / 2;
  const auto true_length = [&](Vec2 along, double recession) {
    return std::hypot(length(along + recession * (corners[0] - centre)), focal * recession);
  };
  view.wide_ = true_length(view.first_, view.recession_.x) > true_length(view.second_, view.recession_.y);
  return view;
}

Vec2 Perspective::to_photograph(Vec2 on_sheet) const {
  return origin_ + (on_sheet.x * first_ + on_sheet.y * second_) / (1 + dot(on_sheet, recession_));
}

std::optional<Vec2> Perspective::to_sheet(Vec2 in_photograph) const {
  const Vec2 shrunk = parts_along(in_photograph - origin_, first_, second_);
  const double nearness = 1 - dot(shrunk, recession_);
  return nearness > tolerances::fine_line ? std::optional(shrunk / nearness) : std::nullopt;
}

}  // namespace bowline
