#include "gui/backend/touches.hpp"

#include <utility>

namespace bowline {
namespace {

constexpr double finger_slop = 8;  ///< nominal pixels that a finger rolls in a tap
constexpr double long_press_seconds = 0.6;
constexpr double long_ago = -1e9;  ///< so that a drag is no part of a double click

WindowEvent mouse_move(Vec2 to) { return {WindowEvent::Kind::move, to}; }

WindowEvent mouse_button(int button, bool down, double time) {
  return {.kind = WindowEvent::Kind::button, .code = button, .down = down, .time = time};
}

}  // namespace

Touches::Meaning Touches::take(const WindowEvent& event, double scale, bool on_list) {
  if (event.kind == WindowEvent::Kind::finger && event.down) return land(event);
  if (!fingers_.contains(event.code)) return {};
  return event.kind == WindowEvent::Kind::finger_move ? slide(event, scale, on_list) : lift(event);
}

Touches::Meaning Touches::land(const WindowEvent& event) {
  if (fingers_.empty()) {
    fingers_[event.code] = event.at;
    first_ = event;
    state_ = State::unsure;
    return {{mouse_move(event.at)}};
  }
  // A hand that comes to rest during a drag is passed over.
  if (fingers_.size() > 1 || state_ == State::dragging || state_ == State::scrolling) return {};
  fingers_[event.code] = event.at;
  state_ = State::pinching;
  return {};
}

Touches::Meaning Touches::slide(const WindowEvent& event, double scale, bool on_list) {
  const Vec2 before = std::exchange(fingers_[event.code], event.at);
  if (state_ == State::pinching) {
    const Vec2 other = (fingers_.begin()->first == event.code ? *fingers_.rbegin() : *fingers_.begin()).second;
    const auto spread = [&](Vec2 at) { return std::max(distance(at, other), scale * finger_slop); };
    return {.pinch = {{midpoint(event.at, other), (event.at - before) / 2, spread(event.at) / spread(before)}}};
  }
  if (state_ == State::dragging) return {{mouse_move(event.at)}};
  if (state_ == State::scrolling) return {.scroll = event.at.y - before.y};
  const Vec2 way = event.at - first_.at;
  if (state_ == State::spent || length(way) < scale * finger_slop) return {};
  state_ = on_list && std::abs(way.y) > std::abs(way.x) ? State::scrolling : State::dragging;
  if (state_ == State::scrolling) return {.scroll = way.y};
  return {{mouse_button(0, true, long_ago), mouse_move(event.at)}};
}

Touches::Meaning Touches::lift(const WindowEvent& event) {
  fingers_.erase(event.code);
  const State state = std::exchange(state_, State::spent);
  if (state == State::dragging) return {{mouse_button(0, false, event.time)}};
  if (state != State::unsure || event.kind == WindowEvent::Kind::finger_lost) return {};
  const int button = event.time - first_.time > long_press_seconds ? 1 : 0;
  return {{mouse_button(button, true, event.time), mouse_button(button, false, event.time)}};
}

}  // namespace bowline
