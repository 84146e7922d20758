#pragma once

#include <deque>
#include <memory>

#include "platform/window_event.hpp"

struct GLFWwindow;

namespace bowline {

/// A window or a page's canvas, with a current context of OpenGL 3.3 or WebGL 2.
class NativeWindow {
 public:
  /// Throws InputError, saying why, if there can be none.
  NativeWindow();
  ~NativeWindow();
  NativeWindow(const NativeWindow&) = delete;
  NativeWindow& operator=(const NativeWindow&) = delete;

  std::deque<WindowEvent> events;

  /// Adds to the events. It waits for one no longer than this, which in a page must be no time at all.
  void gather_events(double seconds);
  static double now();

  /// Null in a page.
  GLFWwindow* handle() const;
  Vec2 size() const;  ///< in pixels
  Vec2 origin() const;
  double display_scale() const;
  void set_title(const std::string& title);
  void set_full_screen(bool on);
  /// Brings up a touch screen's keys, or puts them away.
  void set_keyboard(bool wanted);
  std::string clipboard() const;
  void set_clipboard(const std::string& text);
  void present();

 private:
  struct State;

  std::unique_ptr<State> state_;
};

/// What a window does until it closes.
class MainLoop {
 public:
  MainLoop() = default;
  virtual ~MainLoop() = default;
  MainLoop(const MainLoop&) = delete;
  MainLoop& operator=(const MainLoop&) = delete;

  /// Seconds until the next turn, unless an event comes first. Nothing if only an event calls for one.
  virtual std::optional<double> pause() = 0;
  /// False when it is over.
  virtual bool turn() = 0;
  /// A page may be closed without being asked. What this returns comes back in a `session` event if it is reloaded.
  virtual std::string session() = 0;
  /// What the window shows and where, as JSON, for a program that drives a page.
  virtual std::string description() = 0;
};

/// On a desktop it returns when the loop is over, and throws whatever that does. In a page it returns at once, and the
/// browser takes the turns.
void run_main_loop(std::unique_ptr<MainLoop> loop);

}  // namespace bowline
