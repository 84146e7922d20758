#pragma once

#include <span>

#include "marking/funicular/loading.hpp"

namespace bowline {

/// A line that a student has ruled on the space diagram, in the model's lengths.
struct RuledLine {
  Line line;
  double length = HUGE_VAL;  ///< a short one shows its direction less well
};

/// How nearly lines must agree.
struct Leeway {
  double angle = 0;
  double gap = 0;

  bool is_parallel(const RuledLine& ruled, Vec2 direction) const;
  bool passes(const Line& line, Vec2 point) const { return distance(point, projection(point, line)) <= gap; }
};

/// The place that the string after a load must pass through, if the one before it is `before`. A couple moves it aside
/// by an amount that depends on `ray`, the force in the string.
std::optional<Vec2> corner_after(const Line& before, const LoadPiece& piece, Vec2 ray);

/// The lines that stand for the strings of one pole.
struct Strings {
  std::vector<std::optional<std::size_t>> lines;  ///< one for each ray
  std::vector<LoadPiece> pieces;                  ///< between them, in the order in which they are met
  std::size_t parallel = 0;
  std::size_t corners = 0;  ///< at which two that are parallel to their rays meet as they should
};

/// Finds each string by being parallel to its ray or, with `wrong_ones_too`, by meeting a neighbour on a load's line.
/// With `any_order`, equal loads may change places. Lines that are `taken` are left alone.
Strings find_strings(std::span<const Vec2> rays, std::vector<LoadPiece> pieces, bool any_order,
                     std::span<const RuledLine> lines, const std::vector<bool>& taken, const Leeway& leeway,
                     bool wrong_ones_too);

}  // namespace bowline
