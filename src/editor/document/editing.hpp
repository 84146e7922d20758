#pragma once

#include "analysis/words/explanation.hpp"
#include "editor/document/document.hpp"

namespace bowline {

/// A line for the status bar.
struct Notice {
  Mood mood = Mood::neutral;
  std::string text;
};

/// The user's changes to a document, and what they are told of each.
class Editing {
 public:
  Editing(Document& document, std::function<void()> before_change, std::function<void()> after_change)
      : document_(document), before_change_(std::move(before_change)), after_change_(std::move(after_change)) {}

  Notice notice;
  /// Set while something is dragged in a pane, so that neither arrows nor views rescale under the pointer.
  std::optional<double> frozen_load;

  const Document& document() const { return document_; }

  /// These return false, and put the reason in `notice`, if the document refuses the edit.
  bool edit(const std::string& name, const Edit& change);
  bool preview(const Edit& change);
  bool preview_joint(JointId joint, const std::function<void(Joint&)>& change);
  void commit(const std::string& name);
  void cancel();
  void undo();
  void redo();
  void save_as(const std::filesystem::path& path) { document_.save_as(path); }

 private:
  bool attempt(const std::function<void()>& change);

  Document& document_;
  std::function<void()> before_change_;
  std::function<void()> after_change_;
};

}  // namespace bowline
