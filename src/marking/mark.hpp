#pragma once

#include <span>

#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// Of the largest force for a drawing, and of each value for an answer.
constexpr double usual_tolerance = 0.02;

/// Throws InputError if it has nothing that belongs to this model.
Marks mark(const Key& key, const Submission& submission, double tolerance = usual_tolerance);
/// For a file that can be read in more than one way. The reading that scores best is taken, or the first of
/// equals, and the others are flagged.
Marks mark(const Key& key, std::span<const Submission> readings, double tolerance = usual_tolerance);

/// For the student: the first error, the others, what was carried or missed, and any remarks.
std::vector<std::string> feedback_lines(const Key& key, const Marks& marks);

}  // namespace bowline
