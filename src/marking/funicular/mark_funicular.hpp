#pragma once

#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// Past these a drawing is not searched for a funicular figure.
constexpr std::size_t most_funicular_points = 200;
constexpr std::size_t most_funicular_lines = 2000;

/// Grades a submission's load line, strings and closing lines, and leaves in `marks` how they lie.
MarkedPart mark_funicular(const Key& key, const Submission& submission, double tolerance, Marks& marks);

}  // namespace bowline
