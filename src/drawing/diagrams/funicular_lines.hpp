#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// The funicular polygon in the space diagram, with the lines of action that it hangs on.
void draw_strings(const Scene& scene, const View& view, Canvas& canvas);
void label_strings(const Scene& scene, const View& view, Canvas& canvas);

/// The pole and its rays in the force diagram.
void draw_rays(const Scene& scene, const View& view, Canvas& canvas);
void label_rays(const Scene& scene, const View& view, Canvas& canvas);

}  // namespace bowline
