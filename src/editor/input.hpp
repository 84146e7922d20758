#pragma once

#include <string>

#include "platform/window_event.hpp"

namespace bowline {

enum class Pane { space, forces };
enum class Button { left, right, middle };

struct Pointer {
  Pane pane = Pane::space;
  Vec2 at;  ///< in device units
  Modifiers modifiers;
  bool repeated = false;  ///< of a press: it is the second of a double click
};

/// A key by the name that a menu shows: "Z", "Delete", "Page Up".
struct Shortcut {
  std::string key;
  Modifiers modifiers;

  bool operator==(const Shortcut&) const = default;
  std::string text() const {
    return std::string(modifiers.control ? "Ctrl+" : "") + (modifiers.shift ? "Shift+" : "") +
           (modifiers.alt ? "Alt+" : "") + key;
  }
};

}  // namespace bowline
