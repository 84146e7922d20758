#include "gui/widgets/ui.hpp"

#include "gui/widgets/widgets.hpp"

namespace bowline {

void Ui::mark(std::string_view name) {
  landmarks[std::string(name)] = {vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
  if (on_mark) on_mark(name);
}

void Ui::later(std::string name, Edit edit) {
  later([this, step = std::move(name), change = std::move(edit)] { workspace.edit(step, change); });
}

bool Ui::run_deferred() {
  const auto actions = std::exchange(deferred_, {});
  for (const auto& action : actions) editor.perform(action);
  return !actions.empty();
}

void Ui::commit_draft() {
  const auto apply = std::exchange(draft.apply, nullptr);
  if (!apply || draft.revision != workspace.document().revision()) return;
  workspace.editing.notice = {};
  editor.perform([&] { apply(draft.text); });
  draft.refusal = workspace.editing.notice.text;
  if (draft.refusal.empty()) draft = {};
}

}  // namespace bowline
