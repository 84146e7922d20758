#pragma once

#include "marking/key.hpp"
#include "marking/marked_part.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// Grades a submission's points, and leaves in `marks` how they were lettered and laid over the true diagram.
MarkedPart mark_points(const Key& key, const Submission& submission, double tolerance, Marks& marks);

/// The one error of a diagram that is drawn to another scale than it states.
MarkedItem wrong_scale(const Key& key, double stated, const Placing& placing);
/// Says if a sheet was taken to be turned or mirrored.
void remark_on(const Placing& placing, Marks& marks);

}  // namespace bowline
