#include "editor/document/editing.hpp"

#include "model/input_error.hpp"
#include "model/numbers/written_units.hpp"
#include "model/text.hpp"

namespace bowline {

bool Editing::attempt(const std::function<void()>& change) {
  before_change_();
  try {
    change();
  } catch (const InputError& error) {
    notice = {Mood::bad, capitalised(error.what()) + "."};
    return false;
  }
  notice = {};
  after_change_();
  return true;
}

bool Editing::edit(const std::string& name, const Edit& change) {
  const auto with_units = [&](Model& model) {
    change(model);
    take_written_units(model);
  };
  return attempt([&] { document_.apply(name, with_units); });
}

bool Editing::preview(const Edit& change) {
  return attempt([&] { document_.preview(change); });
}

bool Editing::preview_joint(JointId joint, const std::function<void(Joint&)>& change) {
  return attempt([&] { document_.preview_joint(joint, change); });
}

void Editing::commit(const std::string& name) {
  document_.commit(name);
  frozen_load.reset();
}

void Editing::cancel() {
  attempt([&] { document_.cancel(); });
  frozen_load.reset();
}

void Editing::undo() {
  before_change_();
  const std::string name = document_.undo_name();
  if (attempt([&] { document_.undo(); }) && !name.empty()) notice.text = "Undone: " + name + ".";
}

void Editing::redo() {
  const std::string name = document_.redo_name();
  if (attempt([&] { document_.redo(); }) && !name.empty()) notice.text = "Redone: " + name + ".";
}

}  // namespace bowline
