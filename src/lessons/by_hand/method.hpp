#pragma once

namespace bowline {

/// The way of solving that is shown.
enum class Method { maxwell, separated_joints, joints, sections, inspection };

}  // namespace bowline
