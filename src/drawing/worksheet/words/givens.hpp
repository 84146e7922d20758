#pragma once

#include "drawing/worksheet/problem_picture.hpp"

namespace bowline {

/// The data of a problem that its picture does not carry, a sentence for each.
std::vector<std::string> plane_givens(const Analysis& analysis, const Wording& wording, const Omissions& omissions);
std::vector<std::string> spatial_givens(const Analysis& analysis, const Wording& wording, const Omissions& omissions);

/// "(0, 1.5)".
std::string plane_place_in_words(const Structure& structure, JointId joint);
std::string spatial_place_in_words(const Structure& structure, JointId joint);

}  // namespace bowline
