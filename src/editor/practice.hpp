#pragma once

#include "editor/memo.hpp"
#include "files/image_file.hpp"
#include "marking/hints.hpp"
#include "marking/mark.hpp"

namespace bowline {

class Workspace;

/// The marking of the draft in hand. Marks and hints last until the draft next changes.
class Practice {
 public:
  explicit Practice(Workspace& workspace) : workspace_(workspace) {}

  double tolerance = usual_tolerance;
  bool show_truth = false;

  /// A blank draft for the model, at a round scale that suits the board. Throws InputError if the model has
  /// no answer.
  Draft fresh_draft();
  /// These throw InputError for a draft that cannot be marked.
  const Key& key();
  void check();
  void ask_for_hint();
  void letter_all();
  void lay_scan(const std::filesystem::path& file);

  /// Nothing until they are asked for.
  const Marks* marks();
  const Hint* hint() const;
  /// Nothing if there is no scan, or its file cannot be read.
  const Image* scan_image();
  std::size_t scan_serial() const { return image_.serial(); }
  /// From the top left, clockwise.
  std::optional<std::array<Vec2, 4>> scan_corners();

 private:
  const Marks& marked();

  Workspace& workspace_;
  Memo<std::size_t, Key> key_;
  Memo<std::pair<std::size_t, double>, Marks> marks_;
  Memo<std::string, std::optional<Image>> image_;
  std::optional<std::size_t> checked_;  ///< revisions
  std::optional<std::size_t> hinted_;
  int hint_level_ = 0;
  Hint hint_;
};

}  // namespace bowline
