#include "editor/document.hpp"

#include <utility>

#include "files/model_file.hpp"
#include "files/text_file.hpp"
#include "model/resolve.hpp"

namespace bowline {

std::string Document::name() const {
  if (!path_.empty()) return model_stem(path_);
  return model_.title.empty() ? "Untitled" : model_.title;
}

void Document::take(Model model) {
  structure_ = resolve(model);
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
  Model before = before_gesture_.value_or(model_);
  Model changed = before;
  edit(changed);
  if (changed != model_) take(std::move(changed));
  before_gesture_ = std::move(before);
}

void Document::commit(std::string name) {
  std::optional<Model> before = std::exchange(before_gesture_, std::nullopt);
  if (!before || *before == model_) return;
  past_.push_back({std::move(name), std::move(*before)});
  future_.clear();
}

void Document::cancel() {
  if (auto before = std::exchange(before_gesture_, std::nullopt)) take(std::move(*before));
}

void Document::travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to) {
  cancel();
  if (from.empty()) return;
  to.push_back({from.back().name, model_});
  take(std::move(from.back().model));
  from.pop_back();
}

}  // namespace bowline
