#pragma once

#include "solve/linear/statics.hpp"
#include "solve/solve.hpp"

namespace bowline {

/// The first rows of a displacement, which are the joints'.
Motion as_motion(const Vector& displacements, std::size_t joints);
/// Entries of no pattern, which no symmetry of a structure can cancel.
Vector noise_vector(std::size_t size);
/// Sets the motions of a solution that is classified as a mechanism.
void find_motion(const Statics& statics, std::size_t joints, Solution& solution);
/// The columns that take part in some self-stress, and so are not fixed by statics.
std::vector<bool> open_columns(const Statics& statics);
void record(const Structure& structure, const Unknown& unknown, std::optional<double> value, Forces& forces);

}  // namespace bowline
