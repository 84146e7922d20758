#pragma once

#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <span>

#include "editor/commands/commands.hpp"
#include "gui/widgets/icons.hpp"
#include "gui/widgets/ui.hpp"
#include "model/text.hpp"

namespace bowline {

inline ImVec2 im(Vec2 a) { return {static_cast<float>(a.x), static_cast<float>(a.y)}; }
inline Vec2 vec(ImVec2 a) { return {a.x, a.y}; }
inline ImVec4 im(Colour c) { return ImColor(c.red, c.green, c.blue, c.alpha); }
inline ImU32 packed(Colour c) { return IM_COL32(c.red, c.green, c.blue, c.alpha); }

/// A fixed panel with no frame. `ImGui::End` closes it.
void begin_panel(const char* name, const Box& box, Vec2 padding, ImGuiWindowFlags flags = 0);
void rule(const Ui& ui, Vec2 from, Vec2 to);
/// A line across the window. ImGui's own differs in width and height from one version to the next.
void separator();

/// Users' text is never taken for a format or an id.
void text(const std::string& words, Colour colour, ImFont* face = nullptr);
void paragraph(const std::string& words, Colour colour, ImFont* face = nullptr);
/// In the type that is in use.
float text_width(const std::string& words);
/// Cut short with an ellipsis if they are too wide.
std::string fitted(const std::string& words, float room);
void right_aligned(const std::string& words, Colour colour);
void heading(const Ui& ui, const std::string& words);
void subheading(const Ui& ui, const std::string& words);
/// For the widget just drawn.
void tooltip(const Ui& ui, const std::string& words);
const char* icon_of(Mood mood);
/// A row to click, with words that wrap.
bool choice_row(const Ui& ui, const std::string& words, bool chosen);

bool button(Ui& ui, const std::string& label, bool primary = false);
void labelled_command(Ui& ui, const CommandId& id, bool primary = false);
/// A button with no face of its own until it is pointed at, or is `on`.
bool flat_button(const Ui& ui, const char* symbol, Vec2 size, bool on = false);
/// A flat button that runs a command, with its name and key as the tooltip.
void command_button(Ui& ui, const char* symbol, const CommandId& id, Vec2 size);
/// A drop-down list, as wide as was set for the next item. If it is open, `ImGui::EndCombo` closes it.
bool begin_choices(Ui& ui, const std::string& name, const std::string& shown);
/// One of a few, side by side. True when the choice changes.
bool segmented(Ui& ui, std::span<const char* const> names, int& chosen);
template <class Enum, std::size_t Count>
bool segmented(Ui& ui, const std::array<const char*, Count>& names, Enum& chosen) {
  int index = static_cast<int>(chosen);
  const bool changed = segmented(ui, std::span<const char* const>(names), index);
  chosen = static_cast<Enum>(index);
  return changed;
}
/// Starts a row with a label, and leaves the rest of it to the next widget. If that would be less than the widget
/// `needs`, it has the next line instead.
void row_label(const Ui& ui, const std::string& label, float needs = 0);
/// Fills the first cell of a table's row with words that wrap. True if the row was clicked.
bool table_row(const std::string& words, Colour colour, bool chosen);
/// The first row is the heading, and the first column wraps. Returns the row that was clicked; `chosen` is the first
/// cell of one to light.
std::optional<std::size_t> plain_table(Ui& ui, const char* name, const std::vector<std::vector<std::string>>& rows,
                                       const std::string& chosen = "");
/// Takes up room, and returns where it is.
Box reserve(Vec2 size);
void paint_on_paper(Ui& ui, const DisplayList& list, const Box& box);
void draw_badge(Ui& ui, float right);

}  // namespace bowline
