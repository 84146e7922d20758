#pragma once

#include <span>
#include <vector>

#include "geometry/line.hpp"

namespace bowline {

/// Positive for an anticlockwise outline.
double signed_area(std::span<const Vec2> outline);
Vec2 centroid(std::span<const Vec2> outline);
Box bounds_of(std::span<const Vec2> points);
/// Whether the outline winds round the point, once or more.
bool encloses(std::span<const Vec2> outline, Vec2 point);
double distance_to_outline(Vec2 point, std::span<const Vec2> outline);

/// Points inside the outline, those with the most room round them first. Never empty.
std::vector<Vec2> roomy_points(std::span<const Vec2> outline);

}  // namespace bowline
