#pragma once

#include "analysis/analysis.hpp"

namespace bowline {

/// Whether the figure's free bodies are all joints, whose points are found by parallels to the members. Only such a
/// figure can be cut by a section, worked in a chosen order, or reshaped from its force diagram.
inline bool has_maxwell_figure(const Analysis& analysis) { return analysis.figure && analysis.figure->ties.empty(); }

}  // namespace bowline
