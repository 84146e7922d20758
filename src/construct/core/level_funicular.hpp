#pragma once

#include <utility>
#include <vector>

#include "construct/core/pencil.hpp"
#include "geometry/line.hpp"

namespace bowline {

/// A force square to an axis, and a couple, at a distance along it.
struct CrossLoad {
  double s = 0;
  double force = 0;  ///< upward
  double couple = 0;
  bool strip = false;  ///< it stands for a strip of a spread load
  int rank = 0;        ///< orders those at one place
};

/// A funicular polygon for forces that are all square to one axis, drawn with that axis level. The load line
/// runs up and down from the origin, and the pole's x is the pole distance.
struct LevelFunicular {
  Vec2 pole;
  std::vector<CrossLoad> loads;  ///< in order along the axis
  std::vector<double> levels;    ///< of the load line: load i lies between levels i and i + 1
  std::vector<Line> strings;     ///< parallel to the ray to each level. A couple makes a step between two

  std::vector<Vec2> vertices() const {
    std::vector<Vec2> points;
    for (const double level : levels) points.push_back({0, level});
    return points;
  }
  /// The string just short of a place, or just past it.
  std::size_t string_at(double s, bool past) const;
  double height_at(double s) const;
  /// The two places between which a string runs, on an axis of this length.
  std::pair<double, double> reach(std::size_t string, double span) const {
    return {string == 0 ? 0 : loads[string - 1].s, string < loads.size() ? loads[string].s : span};
  }
  /// Where the parallel to a line, through the pole, cuts the load line.
  double level_of(const Line& line, const Pencil& pencil = {}, std::size_t index = 0) const;
};

/// Where a line cuts the upright at `s`.
double height_of(const Line& line, double s);
/// The first string starts at the origin.
LevelFunicular hang_level(std::vector<CrossLoad> loads, Vec2 pole, const Pencil& pencil);
/// A round pole distance that makes the polygon about a fifth as deep as the span.
Vec2 usual_pole(const std::vector<CrossLoad>& loads, double span);
/// A pole on the load line would make upright strings, so one too near it is moved off.
Vec2 usable_pole(Vec2 wanted, Vec2 usual);

}  // namespace bowline
