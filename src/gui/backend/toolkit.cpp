#include "gui/backend/toolkit.hpp"

#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include "gui/backend/imgui_versions.hpp"
#include "gui/widgets/widgets.hpp"
#include "platform/graphics.hpp"

namespace bowline {
namespace {

constexpr double double_click_seconds = 0.5;

/// The keys that ImGui acts on.
std::optional<ImGuiKey> imgui_key(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, ImGuiKey>, 20> keys{{{"Escape", ImGuiKey_Escape},
                                                                        {"Enter", ImGuiKey_Enter},
                                                                        {"Tab", ImGuiKey_Tab},
                                                                        {"Backspace", ImGuiKey_Backspace},
                                                                        {"Delete", ImGuiKey_Delete},
                                                                        {"Left", ImGuiKey_LeftArrow},
                                                                        {"Right", ImGuiKey_RightArrow},
                                                                        {"Up", ImGuiKey_UpArrow},
                                                                        {"Down", ImGuiKey_DownArrow},
                                                                        {"Page Up", ImGuiKey_PageUp},
                                                                        {"Page Down", ImGuiKey_PageDown},
                                                                        {"Home", ImGuiKey_Home},
                                                                        {"End", ImGuiKey_End},
                                                                        {"Space", ImGuiKey_Space},
                                                                        {"A", ImGuiKey_A},
                                                                        {"C", ImGuiKey_C},
                                                                        {"V", ImGuiKey_V},
                                                                        {"X", ImGuiKey_X},
                                                                        {"Y", ImGuiKey_Y},
                                                                        {"Z", ImGuiKey_Z}}};
  for (const auto& [known, key] : keys) {
    if (known == name) return key;
  }
  return std::nullopt;
}

/// The innermost window that has somewhere to scroll, unless the pointer is on its scroll bar.
ImGuiWindow* list_under_pointer() {
  for (ImGuiWindow* window = ImGui::GetCurrentContext()->HoveredWindow; window != nullptr;
       window = window->ParentWindow) {
    if (window->ScrollbarY) return ImGui::GetMousePos().x < window->InnerRect.Max.x ? window : nullptr;
    if ((window->Flags & ImGuiWindowFlags_ChildWindow) == 0) break;
  }
  return nullptr;
}

}  // namespace

Toolkit::Toolkit(NativeWindow& window) : window_(window) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  io.ConfigInputTextCursorBlink = false;  // a blink would need frames while nothing changes
  any_imgui::configure();
  io.ClipboardUserData = this;
  io.GetClipboardTextFn = [](void* owner) {
    Toolkit& self = *static_cast<Toolkit*>(owner);
    return (self.pasted_ = self.window_.clipboard()).c_str();
  };
  io.SetClipboardTextFn = [](void* owner, const char* text) {
    static_cast<Toolkit*>(owner)->window_.set_clipboard(text);
  };
  ImGui_ImplOpenGL3_Init(shader_version);
  ImGui_ImplOpenGL3_CreateDeviceObjects();
}

Toolkit::~Toolkit() {
  ImGui_ImplOpenGL3_Shutdown();
  ImGui::DestroyContext();
}

void Toolkit::take_finger(const WindowEvent& event, FrameInput& input) {
  lasting_.by_finger = true;
  ImGuiWindow* list = list_under_pointer();
  const Touches::Meaning meaning = touches_.take(event, window_.display_scale(), list != nullptr);
  from_fingers_.insert(from_fingers_.end(), meaning.mouse.begin(), meaning.mouse.end());
  if (meaning.pinch) input.pinches.push_back(*meaning.pinch);
  if (list != nullptr && meaning.scroll != 0)
    ImGui::SetScrollY(list, (list->ScrollTarget.y < FLT_MAX ? list->ScrollTarget.y : list->Scroll.y) -
                                static_cast<float>(meaning.scroll));
}

void Toolkit::take(const WindowEvent& event, FrameInput& input) {
  using enum WindowEvent::Kind;
  lasting_.modifiers = event.modifiers.value_or(lasting_.modifiers);
  switch (event.kind) {
    case move: any_imgui::set_pointer(im(event.at)); break;
    case touch_screen: lasting_.touched = true; break;
    case leave:
      if (!ImGui::IsAnyMouseDown()) any_imgui::set_pointer({-1e5, -1e5});
      break;
    case button:
      if (event.code < 3) any_imgui::set_button(event.code, event.down);
      if (event.down && event.code == 0)
        input.double_click =
            std::abs(event.time - std::exchange(last_click_, event.time)) < double_click_seconds && event.time > 0;
      break;
    case scroll: any_imgui::add_scroll(im(event.at).y); break;
    case key:
      if (const auto known = imgui_key(event.text)) any_imgui::set_key(*known, event.down);
      if (event.down && !event.text.empty()) input.shortcut = {event.text, lasting_.modifiers};
      break;
    case character:
      ImGui::GetIO().AddInputCharacter(static_cast<unsigned>(event.code));
      input.text += static_cast<char32_t>(event.code);
      break;
    case finger:
    case finger_move:
    case finger_lost: take_finger(event, input); break;
    default: input.messages.push_back(event);
  }
}

bool Toolkit::take_escape() {
  return std::erase_if(window_.events, [](const WindowEvent& event) {
           return event.down && (event.kind == WindowEvent::Kind::finger || event.text == "Escape");
         }) > 0;
}

FrameInput Toolkit::feed(Vec2 screen, double seconds) {
  using Kind = WindowEvent::Kind;
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = im(screen);
  // Capped, or a key pressed after a long rest would seem to have been held, and repeat.
  io.DeltaTime = static_cast<float>(std::clamp(seconds, 1e-4, io.WantTextInput ? 0.05 : 0.5));
  FrameInput input;
  bool moved = false;
  bool landed = false;
  while (has_input()) {
    const bool by_finger = !from_fingers_.empty();
    std::deque<WindowEvent>& events = by_finger ? from_fingers_ : window_.events;
    const WindowEvent event = events.front();
    // Ordinary typing in a field needs no frame for each key.
    const bool typing = io.WantTextInput && (event.text.size() <= 1 || event.text == "Space") &&
                        !event.modifiers.value_or(Modifiers{}).control;
    const bool edge = event.kind == Kind::button || (event.kind == Kind::key && !typing);
    // What a button or a finger lands on is decided by where the pointer was in the frame before.
    const bool aimed = edge || event.kind == Kind::scroll || (event.kind == Kind::finger_move && landed);
    if (aimed && (moved || !input.text.empty())) break;
    moved = moved || event.kind == Kind::move;
    if (event.kind == Kind::move) lasting_.by_finger = by_finger;
    landed = landed || event.kind == Kind::finger;
    events.pop_front();
    take(event, input);
    if (edge && (events.empty() || events.front().kind != Kind::character)) break;
  }
  any_imgui::set_modifiers(lasting_.modifiers);
  input.modifiers = lasting_.modifiers;
  input.by_finger = lasting_.by_finger;
  input.touched = lasting_.touched;
  return input;
}

bool Toolkit::has_popup() { return !ImGui::GetCurrentContext()->OpenPopupStack.empty(); }

void Toolkit::close_popups() {
  if (has_popup()) ImGui::ClosePopupToLevel(0, true);
}

void Toolkit::render() { ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData()); }

}  // namespace bowline
