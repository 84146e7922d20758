#pragma once

#include "analysis/words/wording.hpp"

namespace bowline {

/// The kind of a force system in space, and how many independent equations of equilibrium it has.
struct SystemClass {
  std::string name;
  int equations = 6;
};
SystemClass class_of(const Structure& structure);

/// The same system as a force with a couple about its own line, at the point of that line nearest to `near`.
Wrench as_wrench(const Wrench& sum, Vec3 near);

/// "(1.00, −2.00, 0)".
std::string in_parts(const Wording& wording, Vec3 vector);
std::string point_in_words(Vec3 point);

/// What a system comes to at a point, and as a wrench.
std::vector<std::string> reduction_in_words(const Analysis& analysis, const Wording& wording, Vec3 point);
std::string axis_moment_in_words(const Analysis& analysis, const Wording& wording, JointId from, JointId to);

}  // namespace bowline
