#pragma once

#include "model/structure.hpp"

namespace bowline {

/// Works out every formula and checks the model. Throws ModelError at the first fault.
Structure resolve(const Model& model);

/// Where the line of a dimension between two points is drawn.
Segment dimension_line(const Segment& measured, DimensionKind kind, double offset);

}  // namespace bowline
