#pragma once

#include "marking/laid_over.hpp"

namespace bowline {

/// Grades one point of a traced drawing and, if it is wrong, says what went wrong.
MarkedItem diagnose(const LaidOver& laid, const Lettering& letters, SpaceId point);

}  // namespace bowline
