#pragma once

#include "marking/key.hpp"
#include "marking/marked_part.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// Grades a submission's points, and leaves in `marks` how they were lettered and laid over the true diagram.
MarkedPart mark_points(const Key& key, const Submission& submission, double tolerance, Marks& marks);

/// For a problem with no Maxwell diagram: what can be said of its points as a load line.
std::string remark_on_load_line(const Key& key, const Submission& submission, double tolerance);

}  // namespace bowline
