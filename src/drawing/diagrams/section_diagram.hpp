#pragma once

#include "drawing/core/scene.hpp"
#include "lessons/by_hand/sections.hpp"

namespace bowline {

/// The space diagram with one side of a cut faded, the forces that replace it, and the moment centres.
DisplayList draw_section(const Scene& scene, const View& view, const Section& section);
/// Culmann's force polygon.
DisplayList draw_culmann(const Scene& scene, const View& view, const Section& section);
/// The structure, and those of the section's points that lie near enough to be shown with it.
Box section_bounds(const Structure& structure, const Section& section);
Box culmann_bounds(const Section& section);

}  // namespace bowline
