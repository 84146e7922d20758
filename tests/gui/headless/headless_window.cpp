#include "gui/headless/headless_window.hpp"

#include <imgui_internal.h>

namespace bowline {
namespace {

Box box_of(const ImRect& rect) { return {vec(rect.Min), vec(rect.Max)}; }

Box common_part(const Box& a, const Box& b) {
  return {{std::max(a.low.x, b.low.x), std::max(a.low.y, b.low.y)},
          {std::min(a.high.x, b.high.x), std::min(a.high.y, b.high.y)}};
}

/// By more than a glyph's soft edge.
bool collide(const Box& a, const Box& b) {
  const Box both = common_part(a, b);
  return both.high.x - both.low.x > 2 && both.high.y - both.low.y > 2;
}

std::vector<ImGuiWindow*> shown_windows() {
  std::vector<ImGuiWindow*> shown;
  for (ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
    if (window->Active && !window->Hidden && !window->IsFallbackWindow) shown.push_back(window);
  }
  return shown;
}

const void* layer_of(const ImGuiWindow& window) {
  for (const ImGuiWindow* each = &window; each != nullptr; each = each->ParentWindow) {
    if ((each->Flags & (ImGuiWindowFlags_Popup | ImGuiWindowFlags_Tooltip)) != 0) return each;
  }
  return nullptr;
}

/// A page or a list may. A panel, a menu, a caption or a dialog with its buttons may not.
bool may_scroll(const ImGuiWindow& window) {
  const std::string_view name = window.Name;
  if (name.starts_with("##Combo")) return true;
  return (window.Flags & ImGuiWindowFlags_ChildWindow) != 0 && (window.Flags & ImGuiWindowFlags_Popup) == 0 &&
         !name.starts_with("steps/") && !name.starts_with("tour/");
}

double key_of(float u, float v) { return u + 1e6 * v; }

}  // namespace

HeadlessWindow::Context::Context() {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  any_imgui::configure();
}

HeadlessWindow::Context::~Context() { ImGui::DestroyContext(); }

HeadlessWindow::HeadlessWindow(const Screen& screen) : screen_(screen) {
  workspace.shown.display_scale = screen.scale;
  ImGui::GetIO().DisplaySize = im(screen.size);
  ImGui::GetIO().DeltaTime = 0.5F;  // two clicks are then never a double click
  ui_.on_mark = [this](std::string_view name) {
    const ImGuiWindow& window = *ImGui::GetCurrentWindowRead();
    const Box whole{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
    const Box box = common_part(whole, box_of(window.ClipRect));
    if (collide(box, box)) controls_.push_back({std::string(name), box, layer_of(window)});
  };
}

/// Of all the words in the pictures, only a pane's title shares its room with a control.
void HeadlessWindow::paint(const DisplayList& list, const Box& clip) {
  if (std::string_view(ImGui::GetCurrentWindowRead()->Name) != "board") return;
  const Box corner{clip.low, clip.low + workspace.shown.style().unit * Vec2{24, 28}};
  for (const Item& item : list) {
    const Text* words = std::get_if<Text>(&item.shape);
    if (words != nullptr && words->anchor == 0 && corner.contains(words->at))
      pane_titles_.push_back({words->text, bounds_of(item), nullptr});
  }
}

bool HeadlessWindow::frame() {
  pane_titles_.clear();
  controls_.clear();
  editor.advance(0);
  layout_.build(ui_, fonts_, screen_.size);
  ui_.input = {};
  learn_glyphs();
  return ui_.run_deferred() || fonts_.lacks_characters();
}

void HeadlessWindow::learn_glyphs() {
  const ImVector<ImFont*>& fonts = ImGui::GetIO().Fonts->Fonts;
  std::pair<double, std::size_t> atlas{ui_.scale, 0};
  for (ImFont* font : fonts) atlas.second += any_imgui::glyphs_of(*font).size();
  if (std::exchange(atlas_, atlas) == atlas) return;
  glyphs_.clear();
  for (ImFont* font : fonts) {
    for (const ImFontGlyph& glyph : any_imgui::glyphs_of(*font)) {
      if (glyph.Visible != 0)
        glyphs_.try_emplace(key_of(glyph.U0, glyph.V0), KnownGlyph{glyph, any_imgui::size_of(*font)});
    }
  }
}

void HeadlessWindow::settle() {
  // A scroll bar comes a frame after its contents, and a popup is measured before it is shown.
  for (int owed = 3; owed > 0; --owed) owed = frame() ? std::max(owed, 3) : owed;
}

void HeadlessWindow::show_only(const std::function<void(Ui&)>& widgets) {
  frame();
  pane_titles_.clear();
  for (int i = 0; i < 2; ++i) {
    controls_.clear();
    ImGui::NewFrame();
    begin_panel("alone", {{}, {200, 100}}, {});
    widgets(ui_);
    ImGui::End();
    ImGui::Render();
  }
  learn_glyphs();  // a newer ImGui makes each as it is first drawn
}

void HeadlessWindow::press(const std::string& control_name) {
  const std::optional<Box> box = control(control_name);
  if (!box) throw std::logic_error(control_name + " is not in sight");
  any_imgui::set_pointer(im(box->centre()));
  frame();
  for (const bool down : {true, false}) {
    any_imgui::set_button(0, down);
    frame();
  }
  any_imgui::set_pointer({-1e5F, -1e5F});
  settle();
}

void HeadlessWindow::type(const std::string& words) {
  ImGui::GetIO().AddInputCharactersUTF8(words.c_str());
  settle();
}

void HeadlessWindow::key(const std::string& name) {
  ui_.input.shortcut = Shortcut{name};
  if (name == "Enter") any_imgui::set_key(ImGuiKey_Enter, true);
  frame();
  any_imgui::set_key(ImGuiKey_Enter, false);
  settle();
}

bool HeadlessWindow::scroll_on() {
  bool moved = false;
  for (ImGuiWindow* window : shown_windows()) {
    if (!may_scroll(*window) || window->Scroll.y >= window->ScrollMax.y) continue;
    ImGui::SetScrollY(window, window->Scroll.y + 0.9F * window->Size.y);
    moved = true;
  }
  while (moved && frame()) continue;
  return moved;
}

std::optional<Box> HeadlessWindow::control(const std::string& name) const {
  // The last is the one on top.
  const auto found =
      std::find_if(controls_.rbegin(), controls_.rend(), [&](const Seen& each) { return each.name == name; });
  return found == controls_.rend() ? std::nullopt : std::optional(found->box);
}

std::vector<HeadlessWindow::Seen> HeadlessWindow::runs() const {
  std::vector<Seen> found = pane_titles_;
  for (const ImGuiWindow* window : shown_windows()) {
    const ImDrawList& list = *window->DrawList;
    const bool scrolls = may_scroll(*window) && window->ScrollMax.y > 0;
    const bool scrolls_across = (window->Flags & ImGuiWindowFlags_HorizontalScrollbar) != 0;
    for (const ImDrawCmd& command : list.CmdBuffer) {
      const Box clip = common_part(box_of(command.ClipRect), {{}, screen_.size});
      Vec2 pen{-1e9, -1e9};
      for (unsigned i = command.IdxOffset; i + 3 <= command.IdxOffset + command.ElemCount; i += 3) {
        // A glyph's first triangle runs from its top left corner to its bottom right.
        const ImDrawIdx* corners = list.IdxBuffer.Data + i;
        const ImDrawVert& first = list.VtxBuffer.Data[command.VtxOffset + corners[0]];
        const ImDrawVert& last = list.VtxBuffer.Data[command.VtxOffset + corners[2]];
        if (corners[2] != corners[0] + 2 || first.uv.x >= last.uv.x || first.uv.y >= last.uv.y) continue;
        const Box box{vec(first.pos), vec(last.pos)};
        // What is half scrolled out of sight is not at fault.
        if (scrolls && (box.low.y <= clip.low.y || box.high.y >= clip.high.y)) continue;
        const auto entry = glyphs_.find(key_of(first.uv.x, first.uv.y));
        const ImFontGlyph* glyph = entry == glyphs_.end() ? nullptr : &entry->second.glyph;
        const Vec2 at = glyph != nullptr ? box.low - Vec2{glyph->X0, glyph->Y0} : pen;
        const double gap = at.x - pen.x;
        if (found.empty() ||
            (glyph != nullptr && (std::abs(at.y - pen.y) > 0.5 || gap < -1 || gap > 0.6 * entry->second.size))) {
          found.push_back({"", {}, layer_of(*window)});
        } else if (gap > 1.5) {
          found.back().name += ' ';
        }
        Seen& run = found.back();
        run.name += glyph != nullptr ? to_utf8(glyph->Codepoint) : "?";
        if (const Box seen = common_part(box, clip); seen.low.x < seen.high.x && seen.low.y < seen.high.y)
          run.box.include(seen);
        // A widget trims its own words, and the graphics card trims the rest.
        const bool trimmed_off = glyph == nullptr || box.size().x < glyph->X1 - glyph->X0 - 1.5 ||
                                 box.size().y < glyph->Y1 - glyph->Y0 - 1.5;
        const bool past_side = box.low.x < clip.low.x - 1.5 || box.high.x > clip.high.x + 1.5;
        const bool past_end = box.low.y < clip.low.y - 1.5 || box.high.y > clip.high.y + 1.5;
        run.cut = run.cut || trimmed_off || (past_side && !scrolls_across) || past_end;
        if (glyph != nullptr) pen = at + Vec2{glyph->AdvanceX, 0};
      }
    }
  }
  return found;
}

std::string HeadlessWindow::words_in(const Box& part) const {
  std::string all;
  for (const Seen& run : runs()) {
    if (!run.box.empty() && collide(run.box, part)) all += run.name + "\n";
  }
  return all;
}

std::vector<std::string> HeadlessWindow::faults() const {
  std::vector<std::string> found;
  for (const ImGuiWindow* window : shown_windows()) {
    if (!Box{{}, screen_.size}.grown(1).contains(box_of(window->Rect())) &&
        (window->Flags & ImGuiWindowFlags_ChildWindow) == 0)
      found.push_back(fmt::format("{} runs off the screen", window->Name));
    // ImGui lays out the menu bar, and the inside of a field of several lines, past their edges.
    if ((window->Flags & ImGuiWindowFlags_MenuBar) != 0 ||
        std::string_view(window->Name).find("/##") != std::string::npos)
      continue;
    const Vec2 past = vec(window->DC.CursorMaxPos) + vec(window->Scroll) - vec(window->InnerRect.Max);
    if (past.x > 1 && (window->Flags & ImGuiWindowFlags_HorizontalScrollbar) == 0)
      found.push_back(fmt::format("{} is too narrow by {}", window->Name, past.x));
    if ((past.y > 1 || window->ScrollbarY) && !may_scroll(*window))
      found.push_back(fmt::format("{} is too short by {}", window->Name, past.y));
  }
  std::vector<Seen> words = runs();
  for (const Seen& run : words) {
    if (run.cut) found.push_back(fmt::format("“{}” is clipped", run.name));
  }
  std::erase_if(words, [](const Seen& run) { return run.box.empty(); });
  const auto compare = [&](const Seen& a, const Seen& b, bool may_nest) {
    if (a.layer != b.layer || a.box.high.y < b.box.low.y || b.box.high.y < a.box.low.y || !collide(a.box, b.box))
      return;
    if (!may_nest || !(a.box.grown(2).contains(b.box) || b.box.grown(2).contains(a.box)))
      found.push_back(fmt::format("“{}” overlaps “{}”", a.name, b.name));
  };
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) compare(words[i], words[j], false);
  }
  for (std::size_t i = 0; i < controls_.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) compare(controls_[i], controls_[j], true);
    for (const Seen& run : words) compare(controls_[i], run, true);
  }
  return found;
}

}  // namespace bowline
