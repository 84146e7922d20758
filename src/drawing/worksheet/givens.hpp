#pragma once

#include "drawing/worksheet/problem_picture.hpp"

namespace bowline {

/// The data of a problem that its picture does not carry, a sentence for each.
std::vector<std::string> givens_in_words(const Analysis& analysis, const Wording& wording, const Omissions& omissions);

/// "A (0, 1.5)" for each joint.
std::vector<std::string> coordinates_in_words(const Structure& structure);

}  // namespace bowline
