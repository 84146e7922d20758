#pragma once

#include "editor/workspace.hpp"

namespace bowline {

/// Whether the lesson has its load line, and points still to find.
bool awaits_joint(Workspace& workspace);
/// Makes a joint the next step of the lesson and plays it, or says in the notice why it cannot be.
void choose_joint(Workspace& workspace, JointId joint);

}  // namespace bowline
