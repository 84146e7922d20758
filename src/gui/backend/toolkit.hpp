#pragma once

#include <deque>
#include <filesystem>
#include <optional>

#include "editor/input.hpp"

struct GLFWwindow;

namespace bowline {

/// What a frame's input holds beyond what ImGui is told.
struct FrameInput {
  std::optional<Shortcut> shortcut;
  std::u32string text;
  Modifiers modifiers;
  std::optional<std::filesystem::path> dropped;
  bool double_click = false;  ///< the left button has gone down for the second time in quick succession
};

/// Ties Dear ImGui to a GLFW window. third_party/README.md says why ImGui's own back end does not.
class Toolkit {
 public:
  explicit Toolkit(GLFWwindow* window);
  ~Toolkit();
  Toolkit(const Toolkit&) = delete;
  Toolkit& operator=(const Toolkit&) = delete;

  bool has_input() const { return !events_.empty(); }
  /// Takes any press of Escape out of the queue, ahead of its turn.
  bool take_escape();
  /// ImGui 1.86 sees one state of the buttons in a frame, so a quick click or key would be lost. Events
  /// are queued instead, and each frame takes them up to the next press or release.
  FrameInput feed(Vec2 screen, double seconds);
  /// At once. ImGui's public way would first show a dialog empty for a frame.
  static void close_popups();
  /// A menu, a list or a dialog.
  static bool has_popup();
  static void render();
  void present() const;

 private:
  struct Event {
    enum class Kind { refresh, move, button, scroll, key, character, drop };

    Kind kind = Kind::refresh;
    Vec2 amount;
    int code = 0;
    int action = 0;
    int modifiers = 0;
    std::string text;
    double time = 0;  ///< when it came, which may be long before its frame
  };

  static void queue(GLFWwindow* window, Event event);
  void listen();
  void take(const Event& event, FrameInput& input);

  GLFWwindow* window_;
  std::deque<Event> events_;
  Modifiers modifiers_;
  double last_click_ = -1;
};

}  // namespace bowline
