#pragma once

#include <array>
#include <filesystem>

#include "editor/document/editing.hpp"
#include "editor/free_bodies/free_body_board.hpp"
#include "editor/study/live_study.hpp"

namespace bowline {

class Key;
struct Hint;
struct Image;
struct Marks;

/// The marking of the draft in hand. Marks and hints last until the draft next changes.
class Practice {
 public:
  Practice(Editing& editing, LiveStudy& live);

  double tolerance;
  bool show_truth = false;
  FreeBodyBoard free_body;

  /// These throw InputError for a draft that cannot be marked.
  const Key& key();
  void check();
  void ask_for_hint();
  void letter_all();
  void lay_scan(const std::filesystem::path& file);
  /// Takes out the perspective of a photograph whose sheet has these corners on the board. The scan becomes a
  /// straightened copy, written beside the photograph, and the points that are marked on it move with it.
  void straighten_scan(const std::array<Vec2, 4>& corners, Paper paper);

  /// Nothing until they are asked for.
  const Marks* marks();
  const Hint* hint() const;
  /// Nothing if there is no scan, or its file cannot be read.
  const Image* scan_image();
  std::size_t scan_serial() const { return image_.serial(); }
  /// From the top left, clockwise.
  std::optional<std::array<Vec2, 4>> scan_corners();
  /// What the board's view must hold, in centimetres.
  Box board_bounds();
  /// What the space diagram's view must hold for a funicular polygon to be drawn. Empty if none is needed.
  Box room_for_strings();

 private:
  const Marks& marked();
  std::filesystem::path scan_file() const;

  Editing& editing_;
  const Document& document_ = editing_.document();
  LiveStudy& live_;
  Memo<std::size_t, Key> key_;
  Memo<std::pair<std::size_t, double>, Marks> marks_;
  Memo<std::string, std::optional<Image>> image_;
  std::optional<std::size_t> checked_;  ///< revisions
  std::optional<std::size_t> hinted_;
  int hint_level_ = 0;
  std::shared_ptr<const Hint> hint_;
};

/// Takes the points and lines on the board with the picture that they were drawn over.
void move_drawing(Draft& draft, const std::function<Vec2(Vec2)>& moved);

}  // namespace bowline
