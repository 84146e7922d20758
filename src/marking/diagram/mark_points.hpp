#pragma once

#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// Grades a submission's points, and leaves in `marks` how they were lettered and laid over the true diagram.
MarkedPart mark_points(const Key& key, const Submission& submission, double tolerance, Marks& marks);

}  // namespace bowline
