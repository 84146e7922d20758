#pragma once

#include "editor/input.hpp"
#include "gui/backend/touches.hpp"
#include "platform/native_window.hpp"

namespace bowline {

/// What a frame's input holds beyond what ImGui is told.
struct FrameInput {
  std::optional<Shortcut> shortcut;
  std::u32string text;
  Modifiers modifiers;
  std::vector<Pinch> pinches;
  std::vector<WindowEvent> messages;  ///< for the window as a whole, such as a file that was dropped on it
  bool double_click = false;          ///< the left button has gone down for the second time in quick succession
  bool by_finger = false;             ///< the pointer was last moved by one
  bool touched = false;               ///< a touch screen is in use, so there may be no keys
};

/// Ties Dear ImGui to a window. third_party/README.md says why ImGui's own back end does not.
class Toolkit {
 public:
  explicit Toolkit(NativeWindow& window);
  ~Toolkit();
  Toolkit(const Toolkit&) = delete;
  Toolkit& operator=(const Toolkit&) = delete;

  bool has_input() const { return !window_.events.empty() || !from_fingers_.empty(); }
  /// Takes any press of Escape or touch of a finger out of the queue, ahead of its turn.
  bool take_escape();
  /// ImGui 1.86 sees one state of the buttons in a frame, so a quick click or key would be lost. Events
  /// are queued instead, and each frame takes them up to the next press or release.
  FrameInput feed(Vec2 screen, double seconds);
  /// At once. ImGui's public way would first show a dialog empty for a frame.
  static void close_popups();
  /// A menu, a list or a dialog.
  static bool has_popup();
  static void render();

 private:
  void take(const WindowEvent& event, FrameInput& input);
  void take_finger(const WindowEvent& event, FrameInput& input);

  NativeWindow& window_;
  Touches touches_;
  std::deque<WindowEvent> from_fingers_;
  FrameInput lasting_;  ///< those parts that outlast a frame
  std::string pasted_;
  double last_click_ = -1;
};

}  // namespace bowline
