#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "model/structure/structure.hpp"

namespace bowline {

using Edit = std::function<void(Model&)>;

/// The model in hand, with its history. It is always valid: an edit that would spoil it throws InputError
/// and changes nothing.
class Document {
 public:
  /// Sees each new model before it is taken, and may refuse it by throwing InputError.
  std::function<void(const Model&, const Structure&)> vet;

  const Model& model() const { return model_; }
  const Structure& structure() const { return structure_; }
  /// While the model holds a draft, its answer is hidden and the force pane is the student's board.
  bool is_draft() const { return model_.draft.has_value(); }
  const std::filesystem::path& path() const { return path_; }
  /// Grows with every change.
  std::size_t revision() const { return revision_; }
  /// Grows when another model is put in place of this one.
  std::size_t generation() const { return generation_; }
  bool modified() const { return modified_; }
  /// The file's name, or else the title.
  std::string name() const;

  /// Starts a new history. Work that is `unsaved` counts as modified from the start.
  void replace(Model model, std::filesystem::path path = {}, bool unsaved = false);
  void save_as(const std::filesystem::path& path);

  /// One named step of the history. An edit that changes nothing leaves none.
  void apply(std::string name, const Edit& edit);
  /// Shows an edit of the model as it stood when the gesture began. A gesture ends in `commit` or `cancel`.
  void preview(const Edit& edit);
  /// A `preview` that changes only one joint's coordinates, and so need not copy or resolve a large truss.
  void preview_joint(JointId joint, const std::function<void(Joint&)>& edit);
  /// The joint in which alone this revision differs from an earlier one, if that is known.
  std::optional<JointId> joint_moved_since(std::size_t revision) const {
    return drag_ && revision >= drag_->began ? std::optional(drag_->joint) : std::nullopt;
  }
  void commit(std::string name);
  void cancel();
  bool in_gesture() const { return before_gesture_.has_value(); }

  /// Empty when there is no such step.
  std::string undo_name() const { return past_.empty() ? "" : past_.back().name; }
  std::string redo_name() const { return future_.empty() ? "" : future_.back().name; }
  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }

 private:
  struct Snapshot {
    std::string name;
    Model model;
  };

  struct JointDrag {
    JointId joint;
    std::size_t began = 0;  ///< a revision
  };

  /// Leaves `model` as it was if it throws.
  void take(Model&& model, bool vetted = true);
  void travel(std::vector<Snapshot>& from, std::vector<Snapshot>& to);

  Model model_;
  Structure structure_;
  std::optional<Model> before_gesture_;
  std::optional<JointDrag> drag_;  ///< while the gesture has done nothing else
  std::optional<Model> saved_ = Model{};
  std::vector<Snapshot> past_;
  std::vector<Snapshot> future_;
  std::filesystem::path path_;
  std::size_t revision_ = 0;
  std::size_t generation_ = 0;
  bool modified_ = false;
};

}  // namespace bowline
