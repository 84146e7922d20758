#pragma once

#include <span>

#include "marking/answers/questions.hpp"

namespace bowline {

/// The true shear and moment at one place. The moment bends it concave to the left of `along`.
struct BeamSection {
  Vec2 at;
  Vec2 along;
  double station = 0;
  bool past = false;  ///< whatever acts at this very station comes before it
  double shear = 0;
  double moment = 0;
  double branch_end = HUGE_VAL;  ///< later stations are on other branches, and so come before it
};

/// Closely enough to show every peak, along one body or, with none, along the whole of a beam. Empty where statics
/// leaves any open.
std::vector<BeamSection> sections_of(const Analysis& analysis, std::optional<BodyId> body);
/// The size of the shear or moment that is asked for.
double value_of(const Bending& cut, std::span<const BeamSection> sections);
/// Each size that could rightly be worked out for it, from either end, if the forces were out by `errors`.
std::vector<double> reworked(const Analysis& analysis, const Bending& cut, std::span<const Equivalent> errors);

}  // namespace bowline
