#include "gui/backend/toolkit.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include "gui/backend/imgui_versions.hpp"
#include "gui/widgets/widgets.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr double double_click_seconds = 0.5;

struct NamedKey {
  int code;
  const char* name;
  std::optional<ImGuiKey> in_imgui;
};

constexpr std::array<NamedKey, 17> named_keys{{{GLFW_KEY_ESCAPE, "Escape", ImGuiKey_Escape},
                                               {GLFW_KEY_ENTER, "Enter", ImGuiKey_Enter},
                                               {GLFW_KEY_KP_ENTER, "Enter", any_imgui::keypad_enter},
                                               {GLFW_KEY_TAB, "Tab", ImGuiKey_Tab},
                                               {GLFW_KEY_BACKSPACE, "Backspace", ImGuiKey_Backspace},
                                               {GLFW_KEY_DELETE, "Delete", ImGuiKey_Delete},
                                               {GLFW_KEY_LEFT, "Left", ImGuiKey_LeftArrow},
                                               {GLFW_KEY_RIGHT, "Right", ImGuiKey_RightArrow},
                                               {GLFW_KEY_UP, "Up", ImGuiKey_UpArrow},
                                               {GLFW_KEY_DOWN, "Down", ImGuiKey_DownArrow},
                                               {GLFW_KEY_PAGE_UP, "Page Up", ImGuiKey_PageUp},
                                               {GLFW_KEY_PAGE_DOWN, "Page Down", ImGuiKey_PageDown},
                                               {GLFW_KEY_HOME, "Home", ImGuiKey_Home},
                                               {GLFW_KEY_END, "End", ImGuiKey_End},
                                               {GLFW_KEY_SPACE, "Space", ImGuiKey_Space},
                                               {GLFW_KEY_KP_ADD, "+"},
                                               {GLFW_KEY_KP_SUBTRACT, "-"}}};

/// A key goes by what the user's layout prints on it. Letters of another alphabet go by their place, as do digits that
/// need Shift, as on AZERTY.
std::string name_of_key(int key, int scancode) {
  const auto* named = std::ranges::find(named_keys, key, &NamedKey::code);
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

/// The text fields' own shortcuts follow the letter too, so a letter is held under its own code and no other key is.
int code_for_fields(int key, const std::string& name) {
  if (name.size() == 1 && name[0] >= 'A' && name[0] <= 'Z') return name[0];
  return key >= GLFW_KEY_A && key <= GLFW_KEY_Z ? GLFW_KEY_UNKNOWN : key;
}

/// The keys that ImGui acts on.
std::optional<ImGuiKey> imgui_key(int code) {
  switch (code) {
    case 'A': return ImGuiKey_A;
    case 'C': return ImGuiKey_C;
    case 'V': return ImGuiKey_V;
    case 'X': return ImGuiKey_X;
    case 'Y': return ImGuiKey_Y;
    case 'Z': return ImGuiKey_Z;
    default: break;
  }
  const auto* named = std::ranges::find(named_keys, code, &NamedKey::code);
  return named != named_keys.end() ? named->in_imgui : std::nullopt;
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

}  // namespace

Toolkit::Toolkit(GLFWwindow* window) : window_(window) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // a blink would need frames while nothing changes
  any_imgui::configure();
  io.ClipboardUserData = window;
  io.GetClipboardTextFn = [](void* owner) { return glfwGetClipboardString(static_cast<GLFWwindow*>(owner)); };
  io.SetClipboardTextFn = [](void* owner, const char* text) {
    glfwSetClipboardString(static_cast<GLFWwindow*>(owner), text);
  };
  ImGui_ImplOpenGL3_Init("#version 330 core");
  ImGui_ImplOpenGL3_CreateDeviceObjects();
  listen();
}

Toolkit::~Toolkit() {
  glfwSetWindowUserPointer(window_, nullptr);
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
}

void Toolkit::queue(GLFWwindow* window, Event event) {
  event.time = glfwGetTime();
  if (auto* toolkit = static_cast<Toolkit*>(glfwGetWindowUserPointer(window)))
    toolkit->events_.push_back(std::move(event));
}

void Toolkit::listen() {
  using Kind = Event::Kind;
  glfwSetWindowUserPointer(window_, this);
  glfwSetWindowRefreshCallback(window_, [](GLFWwindow* w) { queue(w, {}); });
  glfwSetWindowCloseCallback(window_, [](GLFWwindow* w) { queue(w, {}); });
  glfwSetFramebufferSizeCallback(window_, [](GLFWwindow* w, int, int) { queue(w, {}); });
  glfwSetCursorPosCallback(window_, [](GLFWwindow* w, double x, double y) { queue(w, {Kind::move, {x, y}}); });
  glfwSetCursorEnterCallback(window_, [](GLFWwindow* w, int entered) {
    if (entered == 0 && !ImGui::IsAnyMouseDown()) queue(w, {Kind::move, {-1e5, -1e5}});
  });
  glfwSetScrollCallback(window_, [](GLFWwindow* w, double x, double y) { queue(w, {Kind::scroll, {x, y}}); });
  glfwSetMouseButtonCallback(window_, [](GLFWwindow* w, int button, int action, int mods) {
    queue(w, {Kind::button, {}, button, action, mods});
  });
  glfwSetKeyCallback(window_, [](GLFWwindow* w, int key, int scancode, int action, int mods) {
    const std::string name = name_of_key(key, scancode);
    queue(w, {Kind::key, {}, code_for_fields(key, name), action, mods, name});
  });
  glfwSetCharCallback(window_, [](GLFWwindow* w, unsigned character) {
    queue(w, {Kind::character, {}, static_cast<int>(character)});
  });
  glfwSetDropCallback(window_, [](GLFWwindow* w, int count, const char** paths) {
    if (count > 0) queue(w, {.kind = Kind::drop, .text = paths[0]});
  });
}

void Toolkit::take(const Event& event, FrameInput& input) {
  ImGuiIO& io = ImGui::GetIO();
  const bool down = event.action != GLFW_RELEASE;
  int width = 0;
  switch (event.kind) {
    case Event::Kind::move:
      glfwGetWindowSize(window_, &width, nullptr);
      any_imgui::set_pointer(im(static_cast<double>(io.DisplaySize.x) / std::max(width, 1) * event.amount));
      break;
    case Event::Kind::button:
      modifiers_ = modifiers_after(event.modifiers, GLFW_KEY_UNKNOWN, down);
      if (event.code < 3) any_imgui::set_button(event.code, down);
      if (down && event.code == GLFW_MOUSE_BUTTON_LEFT)
        input.double_click = event.time - std::exchange(last_click_, event.time) < double_click_seconds;
      break;
    case Event::Kind::scroll: any_imgui::add_scroll(im(event.amount).y); break;
    case Event::Kind::key:
      modifiers_ = modifiers_after(event.modifiers, event.code, down);
      if (const auto key = imgui_key(event.code)) any_imgui::set_key(*key, down);
      if (down && !event.text.empty()) input.shortcut = {event.text, modifiers_};
      break;
    case Event::Kind::character:
      io.AddInputCharacter(static_cast<unsigned>(event.code));
      input.text += static_cast<char32_t>(event.code);
      break;
    case Event::Kind::drop: input.dropped = event.text; break;
    case Event::Kind::refresh: break;
  }
}

bool Toolkit::take_escape() {
  return std::erase_if(events_, [](const Event& event) {
           return event.kind == Event::Kind::key && event.code == GLFW_KEY_ESCAPE && event.action != GLFW_RELEASE;
         }) > 0;
}

FrameInput Toolkit::feed(Vec2 screen, double seconds) {
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = im(screen);
  // Capped, or a key pressed after a long rest would seem to have been held, and repeat.
  io.DeltaTime = static_cast<float>(std::clamp(seconds, 1e-4, io.WantTextInput ? 0.05 : 0.5));
  FrameInput input;
  bool moved = false;
  while (!events_.empty()) {
    const Event& event = events_.front();
    // Ordinary typing in a field needs no frame for each key.
    const bool typing = io.WantTextInput && event.code < GLFW_KEY_ESCAPE && (event.modifiers & GLFW_MOD_CONTROL) == 0;
    const bool edge = event.kind == Event::Kind::button || (event.kind == Event::Kind::key && !typing);
    // What a button lands on is decided by where the pointer was in the frame before.
    if ((edge || event.kind == Event::Kind::scroll) && (moved || !input.text.empty())) break;
    moved = moved || event.kind == Event::Kind::move;
    take(event, input);
    events_.pop_front();
    if (edge && (events_.empty() || events_.front().kind != Event::Kind::character)) break;
  }
  any_imgui::set_modifiers(modifiers_);
  input.modifiers = modifiers_;
  return input;
}

bool Toolkit::has_popup() { return !ImGui::GetCurrentContext()->OpenPopupStack.empty(); }

void Toolkit::close_popups() {
  if (has_popup()) ImGui::ClosePopupToLevel(0, true);
}

void Toolkit::render() { ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData()); }

void Toolkit::present() const { glfwSwapBuffers(window_); }

}  // namespace bowline
