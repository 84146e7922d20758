#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <compare>

#include "geometry/vec2.hpp"

namespace bowline {

/// Right-handed, with z up. It takes all three numbers or none, so that a pair in braces is always a Vec2.
struct Vec3 {
  double x;
  double y;
  double z;

  constexpr Vec3() : Vec3(0, 0, 0) {}
  constexpr Vec3(double along_x, double along_y, double along_z) : x(along_x), y(along_y), z(along_z) {}
  auto operator<=>(const Vec3&) const = default;
};

constexpr std::array<Vec3, 3> spatial_axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

constexpr Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
constexpr Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
constexpr Vec3 operator-(Vec3 a) { return Vec3() - a; }
constexpr Vec3 operator*(double k, Vec3 a) { return {k * a.x, k * a.y, k * a.z}; }
constexpr Vec3 operator/(Vec3 a, double k) { return {a.x / k, a.y / k, a.z / k}; }
constexpr Vec3& operator+=(Vec3& a, Vec3 b) { return a = a + b; }
constexpr double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
constexpr Vec3 cross(Vec3 a, Vec3 b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
constexpr Vec3 lerp(Vec3 a, Vec3 b, double t) { return a + t * (b - a); }
inline double length(Vec3 a) { return std::sqrt(dot(a, a)); }
inline double distance(Vec3 a, Vec3 b) { return length(b - a); }
inline Vec3 unit(Vec3 a) { return length(a) > 0 ? a / length(a) : a; }

constexpr Vec2 plan_of(Vec3 a) { return {a.x, a.y}; }
/// Seen from in front, looking along +y.
constexpr Vec2 elevation_of(Vec3 a) { return {a.x, a.z}; }

/// Two unit vectors square to a unit vector and to each other.
inline std::array<Vec3, 2> square_to(Vec3 a) {
  const Vec3 axis = std::ranges::min(spatial_axes, {}, [&](Vec3 each) { return std::abs(dot(each, a)); });
  const Vec3 first = unit(axis - dot(axis, a) * a);
  return {first, cross(a, first)};
}

/// What is left of a vector when its parts along some square unit vectors are taken out.
template <class Axes>
Vec3 outside(const Axes& axes, Vec3 a) {
  for (const Vec3 axis : axes) a = a - dot(a, axis) * axis;
  return a;
}

struct Segment3 {
  Vec3 from;
  Vec3 to;

  Vec3 vector() const { return to - from; }
  Vec3 nearest_to(Vec3 point) const {
    return lerp(from, to, std::clamp(dot(point - from, vector()) / dot(vector(), vector()), 0.0, 1.0));
  }
};

struct Box3 {
  Vec3 low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
  Vec3 high = -low;

  void include(Vec3 point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
  }
  bool empty() const { return low.x > high.x; }
  Vec3 centre() const { return empty() ? Vec3() : (low + high) / 2; }
  double diagonal() const { return empty() ? 0 : distance(low, high); }
};

/// A parallel projection, by where the eye is: its bearing from in front toward +x, and its height, in degrees.
struct Sight {
  double bearing = 18;
  double tilt = 22;

  bool operator==(const Sight&) const = default;
  Vec3 right() const { return {unit_at_degrees(bearing).x, unit_at_degrees(bearing).y, 0}; }
  Vec3 toward_eye() const {
    return unit_at_degrees(tilt).x * cross(right(), spatial_axes[2]) + unit_at_degrees(tilt).y * spatial_axes[2];
  }
  Vec3 up() const { return cross(toward_eye(), right()); }
  Vec2 of(Vec3 point) const { return {dot(point, right()), dot(point, up())}; }
};

}  // namespace bowline
