#pragma once

#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// Grades a submission's answers. `marks` has its diagram already, if it has one.
MarkedPart mark_answers(const Key& key, const Submission& submission, double tolerance, Marks& marks);

}  // namespace bowline
