#pragma once

#include <array>
#include <optional>
#include <string>

#include "geometry/vec2.hpp"

struct GLFWwindow;

namespace bowline {

/// A GLFW window with a current OpenGL 3.3 context.
class NativeWindow {
 public:
  /// Throws InputError, saying why, if there can be none.
  NativeWindow();
  ~NativeWindow();
  NativeWindow(const NativeWindow&) = delete;
  NativeWindow& operator=(const NativeWindow&) = delete;

  GLFWwindow* handle() const { return handle_; }
  Vec2 size() const;  ///< in pixels
  Vec2 origin() const;
  double display_scale() const;
  void set_title(const std::string& title);
  void set_full_screen(bool on);
  /// True once for each press of the close button.
  bool take_close_request();
  std::string clipboard() const;
  void set_clipboard(const std::string& text);

  /// For ever, if no time is given.
  static void wait_for_events(std::optional<double> seconds);
  static double now();

 private:
  GLFWwindow* handle_ = nullptr;
  std::string title_;
  std::optional<std::array<int, 4>> before_full_screen_;
};

}  // namespace bowline
