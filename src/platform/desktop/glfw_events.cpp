#include "platform/desktop/glfw_events.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>

#include "model/text.hpp"

namespace bowline {
namespace {

struct NamedKey {
  int code;
  const char* name;
};

constexpr std::array<NamedKey, 17> named_keys{{{GLFW_KEY_ESCAPE, "Escape"},
                                               {GLFW_KEY_ENTER, "Enter"},
                                               {GLFW_KEY_KP_ENTER, "Enter"},
                                               {GLFW_KEY_TAB, "Tab"},
                                               {GLFW_KEY_BACKSPACE, "Backspace"},
                                               {GLFW_KEY_DELETE, "Delete"},
                                               {GLFW_KEY_LEFT, "Left"},
                                               {GLFW_KEY_RIGHT, "Right"},
                                               {GLFW_KEY_UP, "Up"},
                                               {GLFW_KEY_DOWN, "Down"},
                                               {GLFW_KEY_PAGE_UP, "Page Up"},
                                               {GLFW_KEY_PAGE_DOWN, "Page Down"},
                                               {GLFW_KEY_HOME, "Home"},
                                               {GLFW_KEY_END, "End"},
                                               {GLFW_KEY_SPACE, "Space"},
                                               {GLFW_KEY_KP_ADD, "+"},
                                               {GLFW_KEY_KP_SUBTRACT, "-"}}};

/// A key goes by what the user's layout prints on it. Letters of another alphabet go by their place, as do digits that
/// need Shift, as on AZERTY.
std::string name_of_key(int key, int scancode) {
  const auto named = std::ranges::find(named_keys, key, &NamedKey::code);
  if (named != named_keys.end()) return named->name;
  if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) return "F" + std::to_string(key - GLFW_KEY_F1 + 1);
  const char* printed = glfwGetKeyName(key, scancode);
  const char32_t letter = printed != nullptr && printed[0] != 0 ? code_points(printed)[0] : 0;
  const bool digit = key >= GLFW_KEY_0 && key <= GLFW_KEY_9 && letter != '+' && letter != '-' && letter != '=' &&
                     (letter < '0' || letter > '9');
  const bool other_alphabet =
      key >= GLFW_KEY_A && key <= GLFW_KEY_Z && (letter == 0 || letter >= U'Ͱ' || letter == U'ı');
  if (digit || other_alphabet) return {static_cast<char>(key)};
  return letter > 0 && letter < 128 ? capitalised(printed) : "";
}

/// X11 reports a modifier's own key with the state from before it.
Modifiers modifiers_after(int bits, int key, bool down) {
  const auto held = [&](int bit, int left, int right) {
    return key == left || key == right ? down : (bits & bit) != 0;
  };
  return {held(GLFW_MOD_CONTROL, GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL),
          held(GLFW_MOD_SHIFT, GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT),
          held(GLFW_MOD_ALT, GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT)};
}

/// Wayland measures the pointer in larger units on a dense screen.
Vec2 in_pixels(GLFWwindow* window, Vec2 place) {
  int units = 0;
  int pixels = 0;
  glfwGetWindowSize(window, &units, nullptr);
  glfwGetFramebufferSize(window, &pixels, nullptr);
  return static_cast<double>(pixels) / std::max(units, 1) * place;
}

void queue(GLFWwindow* window, WindowEvent event) {
  event.time = glfwGetTime();
  static_cast<std::deque<WindowEvent>*>(glfwGetWindowUserPointer(window))->push_back(std::move(event));
}

}  // namespace

void queue_events(GLFWwindow* window, std::deque<WindowEvent>& events) {
  using Kind = WindowEvent::Kind;
  glfwSetWindowUserPointer(window, &events);
  glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { queue(w, {}); });
  glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { queue(w, {}); });
  glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { queue(w, {}); });
  glfwSetWindowCloseCallback(window, [](GLFWwindow* w) { queue(w, {Kind::close}); });
  glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) {
    queue(w, {Kind::move, in_pixels(w, {x, y})});
  });
  glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
    if (entered == 0) queue(w, {Kind::leave});
  });
  glfwSetScrollCallback(window, [](GLFWwindow* w, double x, double y) { queue(w, {Kind::scroll, {x, y}}); });
  glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int mods) {
    queue(w, {Kind::button, {}, button, action != GLFW_RELEASE, "", modifiers_after(mods, GLFW_KEY_UNKNOWN, false)});
  });
  glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int scancode, int action, int mods) {
    const bool down = action != GLFW_RELEASE;
    queue(w, {Kind::key, {}, 0, down, name_of_key(key, scancode), modifiers_after(mods, key, down)});
  });
  glfwSetCharCallback(window, [](GLFWwindow* w, unsigned character) {
    queue(w, {Kind::character, {}, static_cast<int>(character)});
  });
  glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
    if (count > 0) queue(w, {.kind = Kind::drop, .text = paths[0]});
  });
}

}  // namespace bowline
