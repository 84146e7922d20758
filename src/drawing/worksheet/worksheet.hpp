#pragma once

#include "drawing/sheets/sheet_parts.hpp"

namespace bowline {

/// The problem in words, its dimensioned picture, and blanks for the work. It is laid out round the finished diagrams,
/// so that each blank is known to hold the answer at the stated scale.
std::vector<Page> make_worksheet(const SheetSource& source);

}  // namespace bowline
