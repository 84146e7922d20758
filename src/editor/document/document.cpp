#include "editor/document/document.hpp"

#include <utility>

#include "formats/model/model_file.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/resolve.hpp"
#include "platform/files.hpp"

namespace bowline {

std::string Document::name() const {
  if (!path_.empty()) return model_stem(path_);
  return model_.title.empty() ? "Untitled" : model_.title;
}

void Document::take(Model&& model, bool vetted) {
  Structure structure = resolve(model);
  if (vetted && vet) vet(model, structure);
  structure_ = std::move(structure);
  drag_.reset();
  model_ = std::move(model);
  modified_ = saved_ != model_;
  ++revision_;
}

void Document::replace(Model model, std::filesystem::path path, bool unsaved) {
  take(std::move(model));
  saved_ = unsaved ? std::nullopt : std::optional(model_);
  modified_ = unsaved;
  path_ = std::move(path);
  before_gesture_.reset();
  past_.clear();
  future_.clear();
  ++generation_;
}

void Document::save_as(const std::filesystem::path& path) {
  write_atomically(path, model_text(model_));
  path_ = path;
  saved_ = model_;
  modified_ = false;
}

void Document::apply(std::string name, const Edit& edit) {
  commit("Edit");
  preview(edit);
  commit(std::move(name));
}

void Document::preview(const Edit& edit) {
  Model changed = before_gesture_.value_or(model_);
  edit(changed);
  std::optional<Model> before = before_gesture_ ? std::nullopt : std::optional(model_);
  if (changed != model_) take(std::move(changed));
  if (before) before_gesture_ = std::move(before);
}

void Document::preview_joint(JointId joint, const std::function<void(Joint&)>& edit) {
  Joint changed = (before_gesture_ ? *before_gesture_ : model_).joints[joint];
  edit(changed);
  Formulas formulas(model_);
  const bool nothing_else = !before_gesture_ || (drag_ && drag_->joint == joint);
  if (nothing_else && changed == model_.joints[joint]) return;
  if (!nothing_else || !move_joint(structure_, joint, {formulas.value(changed.x), formulas.value(changed.y)})) {
    preview([&](Model& model) { model.joints[joint] = changed; });
    return;
  }
  if (!before_gesture_) {
    before_gesture_ = model_;
    drag_ = {joint, revision_};
  }
  model_.joints[joint] = std::move(changed);
  modified_ = true;
  ++revision_;
}

void Document::commit(std::string name) {
  if (std::exchange(drag_, std::nullopt)) {
    // What was only carried along with the joint, such as the order of the letters, is now worked afresh.
    ++revision_;
    modified_ = saved_ != model_;
  }
  std::optional<Model> before = std::exchange(before_gesture_, std::nullopt);
  if (!before || *before == model_) return;
  past_.push_back({std::move(name), std::move(*before)});
  future_.clear();
}

void Document::cancel() {
  if (auto before = std::exchange(before_gesture_, std::nullopt)) take(std::move(*before), false);
}

void Document::travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to) {
  cancel();
  if (from.empty()) return;
  Snapshot present{from.back().name, model_};
  take(std::move(from.back().model));
  to.push_back(std::move(present));
  from.pop_back();
}

}  // namespace bowline
