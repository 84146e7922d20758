#pragma once

#include <functional>

#include "editor/edits/selection.hpp"

namespace bowline {

/// A shift or a reflection of the plane.
using Placement = std::function<Vec2(Vec2)>;

/// The selection and the joints that it stands on, as a model of its own with plain numbers.
Model copy_of(const Model& model, const Selection& selection);
/// Adds a copy, joined wherever it lands on what is there, and returns the joints that it stands on. A
/// joint that has a load or a support already does not get the copy's.
Selection insert_copy(Model& model, const Model& copy, const Placement& place);

}  // namespace bowline
