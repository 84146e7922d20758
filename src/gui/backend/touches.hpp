#pragma once

#include <functional>
#include <map>
#include <vector>

#include "platform/window_event.hpp"

namespace bowline {

/// Two fingers that have moved.
struct Pinch {
  Vec2 pivot;  ///< between them, now
  Vec2 shift;
  double factor = 1;
};

/// Reads fingers as the mouse that the rest of the window knows. A tap is a click, a long one is a right click, and one
/// finger drags. Nothing is pressed until it is clear that no second finger is coming.
class Touches {
 public:
  struct Meaning {
    std::vector<WindowEvent> mouse;
    std::optional<Pinch> pinch;
    double scroll = 0;  ///< pixels by which a list has been pushed down
  };

  /// `scale` is pixels to a nominal one. `on_list` is whether what the finger first touched can scroll.
  Meaning take(const WindowEvent& event, double scale, bool on_list);

 private:
  enum class State { unsure, dragging, scrolling, pinching, spent };

  Meaning land(const WindowEvent& event);
  Meaning slide(const WindowEvent& event, double scale, bool on_list);
  Meaning lift(const WindowEvent& event);

  std::map<int, Vec2> fingers_;
  State state_ = State::spent;
  WindowEvent first_;
};

}  // namespace bowline
