#include "editor/edits/selection_actions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/edits.hpp"
#include "editor/edits/fragments.hpp"
#include "editor/edits/reshaping.hpp"
#include "formats/model/model_file.hpp"

namespace bowline {

void select_all(Workspace& workspace) { workspace.selection = everything_in(workspace.model(), workspace.structure()); }

void delete_selection(Workspace& workspace) {
  workspace.edit("Delete", [&](Model& model) { erase(model, workspace.selection); });
}

std::string selection_text(const Workspace& workspace) {
  return model_text(copy_of(workspace.model(), workspace.selection));
}

void merge_selection(Workspace& workspace) {
  const std::vector<JointId> joints = selected<JointId>(workspace.selection);
  workspace.edit("Merge joints", [&](Model& model) {
    merge_joints(model, joints[0], {joints.begin() + 1, joints.end()});
  });
}

void add_hoist(Workspace& workspace) {
  const bool added = workspace.edit("Add hoist", [](Model& model) {
    model.hoists.add({unused_name("main", model.hoists, &Hoist::name), {4}, {0.04}, {10}});
  });
  if (added) workspace.selection = {workspace.model().hoists.ids().back()};
}

void invert_cable(Workspace& workspace) {
  const std::vector<CableId> cables = selected<CableId>(workspace.selection);
  const std::shared_ptr<const Study> before = workspace.live.share();
  workspace.edit("Turn cable into arch", [&](Model& model) {
    turn_into_arch(model, before->analysis, cables.empty() ? CableId(0) : cables[0]);
  });
}

void equalise_selection(Workspace& workspace) {
  const std::vector<MemberId> members = selected<MemberId>(workspace.selection);
  const std::shared_ptr<const Study> before = workspace.live.share();
  const auto form = settled_form_with_equal_forces(workspace.model(), before->analysis, members);
  if (!form) {
    workspace.editing.notice = {
        Mood::caution,
        "No form near this one gives those members equal forces. The truss must be determinate, with "
        "joints that are free to move."};
    return;
  }
  if (!workspace.edit("Equalise forces", [&](Model& model) { take_form(model, before->analysis.structure, *form); }))
    return;
  const Study& after = workspace.study();
  if (const auto force = after.analysis.graphical.members[members[0]])
    workspace.editing.notice = {Mood::good, fmt::format("Each now carries {}.", after.wording.force(std::abs(*force)))};
}

}  // namespace bowline
