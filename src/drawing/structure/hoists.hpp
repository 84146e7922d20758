#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// Each hoist's reeving, with its sheaves opened out side by side and each part's force written under it.
void draw_hoists(const Scene& scene, const View& view, Canvas& canvas);

}  // namespace bowline
