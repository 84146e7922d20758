#pragma once

#include "drawing/sheets/presentation.hpp"

namespace bowline {

/// What the student is to find, and the signs to use.
std::string task_in_words(const Analysis& analysis, const Presentation& presentation);

/// Every number that the two methods compare gets a blank, but for those that the worksheet gives.
bool is_asked(const Analysis& analysis, const Comparison& row);
/// "kN", "kN·m", "m", or nothing for a ratio.
std::string unit_of(const Comparison& row, const Units& units);

}  // namespace bowline
