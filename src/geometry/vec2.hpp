#pragma once

#include <cmath>
#include <numbers>

namespace bowline {

constexpr double pi = std::numbers::pi;
constexpr double full_turn = 2 * pi;

struct Vec2 {
  double x = 0;
  double y = 0;
  bool operator==(const Vec2&) const = default;
};

constexpr Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
constexpr Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
constexpr Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
constexpr Vec2 operator*(double k, Vec2 a) { return {k * a.x, k * a.y}; }
constexpr Vec2 operator/(Vec2 a, double k) { return {a.x / k, a.y / k}; }
constexpr Vec2& operator+=(Vec2& a, Vec2 b) { return a = a + b; }
constexpr Vec2& operator-=(Vec2& a, Vec2 b) { return a = a - b; }

constexpr double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
/// Positive when b lies anticlockwise of a.
constexpr double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
/// A quarter turn anticlockwise.
constexpr Vec2 perpendicular(Vec2 a) { return {-a.y, a.x}; }
constexpr Vec2 lerp(Vec2 a, Vec2 b, double t) { return a + t * (b - a); }
constexpr Vec2 midpoint(Vec2 a, Vec2 b) { return lerp(a, b, 0.5); }
constexpr double radians(double angle) { return angle * pi / 180; }
constexpr double degrees(double angle) { return angle * 180 / pi; }

inline double length(Vec2 a) { return std::sqrt(dot(a, a)); }
inline double distance(Vec2 a, Vec2 b) { return length(b - a); }
inline bool is_finite(Vec2 a) { return std::isfinite(a.x) && std::isfinite(a.y); }

/// The unit vector along a; a zero vector has no direction of its own and takes the fallback.
inline Vec2 unit(Vec2 a, Vec2 fallback = {1, 0}) {
  const double size = length(a);
  return size > 0 ? a / size : fallback;
}

/// Radians anticlockwise from +x, in (-pi, pi].
inline double angle_of(Vec2 a) { return std::atan2(a.y + 0.0, a.x); }
inline Vec2 unit_at(double angle) { return {std::cos(angle), std::sin(angle)}; }
inline Vec2 rotated(Vec2 a, double angle) { return std::cos(angle) * a + std::sin(angle) * perpendicular(a); }

/// The same angle in [0, 2 pi).
inline double wrapped(double angle) {
  const double turn = angle - full_turn * std::floor(angle / full_turn);
  return turn < full_turn ? turn : 0;
}

/// Degrees anticlockwise from +x, in [0, 360).
inline double bearing_in_degrees(Vec2 a) { return degrees(wrapped(angle_of(a))); }

/// Exact at right angles, so that a load at 270 degrees has no stray horizontal part.
inline Vec2 unit_at_degrees(double angle) {
  int quarters = 0;
  Vec2 result = unit_at(radians(std::remquo(std::fmod(angle, 360.0), 90.0, &quarters)));
  for (int turn = 0; turn < (quarters % 4 + 4) % 4; ++turn) result = perpendicular(result);
  return result + Vec2{};  // adding zero turns -0 into 0
}

}  // namespace bowline
