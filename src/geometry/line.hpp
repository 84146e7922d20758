#pragma once

#include <optional>
#include <span>

#include "geometry/box.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {

struct Line {
  Vec2 point;
  Vec2 direction;  ///< unit length
};

struct Segment {
  Vec2 from;
  Vec2 to;

  Vec2 vector() const { return to - from; }
  Vec2 at(double t) const { return lerp(from, to, t); }
  Box bounds() const { return Box::around(from, to); }
  Line line() const { return {from, unit(vector())}; }
};

/// Nothing when the sine of the angle between the lines is not above `least_sine`.
std::optional<Vec2> intersection(const Line& a, const Line& b, double least_sine = tolerances::coincident);

/// Whether a line passes through a point, to within rounding.
bool passes_through(const Line& line, Vec2 point);
/// The one point that all these lines pass through, if there is one.
std::optional<Vec2> common_point(std::span<const Line> lines);
/// Whether two segments lie along one another for more than `near`.
bool run_together(const Segment& a, const Segment& b, double near);

/// The foot of the perpendicular from a point.
Vec2 projection(Vec2 point, const Line& line);
Vec2 reflection(Vec2 point, const Line& line);
Vec2 nearest_point(Vec2 point, const Segment& segment);
double distance(Vec2 point, const Segment& segment);
double distance(const Segment& a, const Segment& b);

/// How far along each of two segments they cross, from 0 to 1.
struct CrossingPlace {
  double along_first = 0;
  double along_second = 0;
};

/// Nothing unless each segment has its ends strictly on opposite sides of the other.
std::optional<CrossingPlace> crossing(const Segment& a, const Segment& b);

/// The part of a segment that lies in a box.
std::optional<Segment> clipped(const Segment& segment, const Box& box);

}  // namespace bowline
