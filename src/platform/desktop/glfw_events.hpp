#pragma once

#include "platform/native_window.hpp"

namespace bowline {

/// From now on, adds the window's events to these.
void queue_events(GLFWwindow* window, std::deque<WindowEvent>& events);

}  // namespace bowline
