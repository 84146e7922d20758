#pragma once

#include "editor/workspace.hpp"

namespace bowline {

void select_all(Workspace& workspace);
void delete_selection(Workspace& workspace);
/// The selection as a model file, for the clipboard.
std::string selection_text(const Workspace& workspace);
/// The first selected joint stays, and takes what stood on the others.
void merge_selection(Workspace& workspace);
void equalise_selection(Workspace& workspace);
void add_hoist(Workspace& workspace);
/// The selected cable, or else the first.
void invert_cable(Workspace& workspace);

}  // namespace bowline
