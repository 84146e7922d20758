#pragma once

#include <memory>
#include <string_view>

#include "editor/editor.hpp"
#include "gui/landmarks.hpp"

namespace bowline {

/// The program's window, showing an editor.
class Window {
 public:
  /// Throws InputError, saying why, if no window can be opened.
  explicit Window(Editor& editor);
  ~Window();
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;

  /// Seconds until it next has something to do of its own accord; nothing if it never will.
  std::optional<double> pause();
  /// Waits at most this long for something to happen, and draws a frame if it does. False if nothing did.
  bool step(double most_seconds);

  /// Whether there are events still to be dealt with.
  bool has_input() const;
  /// Where a named control is, in the window's pixels.
  std::optional<Box> landmark(std::string_view name) const;
  const Landmarks& landmarks() const;
  /// The window's corner on the screen.
  Vec2 origin() const;
  /// Red, green and blue for each pixel of a part of the window, from the bottom row up.
  std::vector<std::uint8_t> pixels(const Box& part);

 private:
  class Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace bowline
