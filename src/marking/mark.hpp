#pragma once

#include <span>

#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// Of the largest force for a drawing, and of each value for an answer.
constexpr double usual_tolerance = 0.02;

/// Throws InputError if it has nothing that belongs to this model, or contradicts itself.
Marks mark(const Key& key, const Submission& submission, double tolerance = usual_tolerance);
/// For a file whose numbers can be read in more than one way: the reading that plainly fits is taken, with
/// a remark. Throws InputError if none stands out.
Marks mark(const Key& key, std::span<const Submission> readings, double tolerance = usual_tolerance);

/// The first error, the others, what was carried or missed, and any remarks.
std::vector<std::string> feedback_lines(const Key& key, const Marks& marks);

/// The two halves of `mark`. Each adds its items.
void mark_points(const Key& key, const Submission& submission, double tolerance, Marks& marks);
void mark_answers(const Key& key, const Submission& submission, double tolerance, Marks& marks);

}  // namespace bowline
