#pragma once

#include "marking/diagram/best_overlay.hpp"
#include "marking/lettering.hpp"

namespace bowline {

/// Grades each point of a traced drawing, in the order of work, and says what went wrong with those that are wrong.
/// A fault that runs through the drawing is added to `findings`.
std::vector<MarkedItem> diagnose(const Overlay& overlay, const Lettering& letters, std::vector<std::string>& findings);

}  // namespace bowline
