#pragma once

#include "drawing/sheets/sheet.hpp"
#include "marking/key.hpp"
#include "marking/marks.hpp"

namespace bowline {

/// A student's work laid over the true diagram, with what was wrong.
std::vector<Page> make_marked_sheets(const Key& key, const Marks& marks, const std::string& student, Paper paper,
                                     const Fonts& fonts);

}  // namespace bowline
