#pragma once

#include <optional>
#include <string>

#include "geometry/vec2.hpp"

namespace bowline {

struct Modifiers {
  bool control = false;  ///< Command, on a Mac
  bool shift = false;
  bool alt = false;

  bool operator==(const Modifiers&) const = default;
};

struct WindowEvent {
  /// web/page/events.js has them in the same order.
  enum class Kind {
    refresh,
    close,
    move,
    leave,
    button,
    scroll,
    key,
    character,
    finger,  ///< goes down or is lifted
    finger_move,
    finger_lost,
    touch_screen,  ///< is in use, so there may be no keys
    drop,
    link,
    session,  ///< what was kept when the page was last left
    left_full_screen
  };

  Kind kind = Kind::refresh;
  Vec2 at;       ///< in pixels; for a scroll, in notches
  int code = 0;  ///< the button (left, right, middle), the finger or the character
  bool down = false;
  std::string text;                    ///< a key's name as a menu shows it, a file's path, or a link
  std::optional<Modifiers> modifiers;  ///< after it, if it tells
  double time = 0;                     ///< when it came, which may be long before its frame
};

}  // namespace bowline
