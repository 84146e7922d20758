#include "gui/widgets/widgets.hpp"

#include "drawing/text/direction.hpp"

namespace bowline {

void begin_panel(const char* name, const Box& box, Vec2 padding, ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(im(box.low));
  ImGui::SetNextWindowSize(im(box.size()));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, im(padding));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::PopStyleVar(2);
}

void rule(const Ui& ui, Vec2 from, Vec2 to) {
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->PushClipRectFullScreen();
  list->AddLine(im(from), im(to), packed(ui.chrome.border));
  list->PopClipRect();
}

void separator() {
  const ImVec2 left{ImGui::GetWindowPos().x, ImGui::GetCursorScreenPos().y};
  ImGui::GetWindowDrawList()->AddLine(left, {left.x + ImGui::GetWindowWidth(), left.y},
                                      ImGui::GetColorU32(ImGuiCol_Separator));
  ImGui::Dummy({0, 0});
}

void text(const std::string& words, Colour colour, ImFont* face) {
  const std::string shown = PanelFonts::shaped(words);
  ImGui::PushFont(face != nullptr ? face : ImGui::GetFont());
  ImGui::PushStyleColor(ImGuiCol_Text, im(colour));
  ImGui::TextUnformatted(shown.data(), shown.data() + shown.size());
  ImGui::PopStyleColor();
  ImGui::PopFont();
}

void paragraph(const std::string& words, Colour colour, ImFont* face) {
  // Wrapped here, because ImGui would break a line at a decimal point.
  ImFont* font = face != nullptr ? face : ImGui::GetFont();
  const float size = any_imgui::size_of(*font);
  const float room = ImGui::GetContentRegionAvail().x;
  const auto width = [&](const std::string& line) {
    return font->CalcTextSizeA(size, FLT_MAX, 0, PanelFonts::shaped(line).c_str()).x;
  };
  ImGui::BeginGroup();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, std::round(0.16F * size)});
  ImGui::PushTextWrapPos(0);
  for (const std::string& block : split(words, '\n')) {
    const bool from_right = reads_from_right(block);
    const auto write = [&](const std::string& whole) {
      const std::string directed = with_direction(std::string(trimmed(whole)), from_right);
      // A pixel short of the edge, where ImGui would wrap it again.
      if (from_right) ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(room - width(directed) - 1, 0.0F));
      text(directed, colour, font);
    };
    std::string line;
    for (const std::string& word : split(block, ' ')) {
      if (!line.empty() && width(line + word) > room) write(std::exchange(line, ""));
      line += word + ' ';
    }
    write(line);
  }
  ImGui::PopTextWrapPos();
  ImGui::PopStyleVar();
  ImGui::EndGroup();
}

void right_aligned(const std::string& words, Colour colour) {
  const float spare = ImGui::GetContentRegionAvail().x - ImGui::CalcTextSize(PanelFonts::shaped(words).c_str()).x;
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(spare, 0.0F));
  text(words, colour);
}

void heading(const Ui& ui, const std::string& words) { paragraph(words, ui.palette.ink, ui.faces.heading); }

void subheading(const Ui& ui, const std::string& words) {
  ImGui::Dummy({0, ui.px(2)});
  separator();
  paragraph(words, ui.palette.ink, ui.faces.bold);
}

void tooltip(const Ui& ui, const std::string& words) {
  if (words.empty() || !ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsAnyMouseDown()) return;
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
  ImGui::BeginTooltip();
  ImGui::PushTextWrapPos(ui.px(340));
  text(words, ui.palette.ink, ui.faces.body);
  ImGui::PopTextWrapPos();
  ImGui::EndTooltip();
  ImGui::PopStyleVar();
}

const char* icon_of(Mood mood) {
  return std::array{icon::good, icon::information, icon::caution, icon::bad}.at(static_cast<std::size_t>(mood));
}

bool choice_row(const Ui& ui, const std::string& words, bool chosen) {
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->ChannelsSplit(2);
  list->ChannelsSetCurrent(1);
  const ImVec2 corner = ImGui::GetCursorPos();
  paragraph(words, ui.palette.ink);
  const float height = ImGui::GetItemRectSize().y;
  list->ChannelsSetCurrent(0);
  ImGui::SetCursorPos(corner);
  ImGui::PushID(words.c_str());
  const bool clicked = ImGui::Selectable("##row", chosen, ImGuiSelectableFlags_DontClosePopups, {0, height});
  ImGui::PopID();
  list->ChannelsMerge();
  return clicked;
}

bool button(Ui& ui, const std::string& label, bool primary) {
  if (primary) {
    ImGui::PushStyleColor(ImGuiCol_Button, im(ui.palette.accent));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(ui.palette.accent.faded(0.85)));
    ImGui::PushStyleColor(ImGuiCol_Text, im(ui.palette.paper));
  }
  const bool pressed = ImGui::Button(label.c_str(), {ImGui::CalcTextSize(label.c_str()).x + ui.px(22), 0});
  ImGui::PopStyleColor(primary ? 3 : 0);
  ui.mark(label);
  return pressed;
}

void labelled_command(Ui& ui, const CommandId& id, bool primary) {
  const Command& command = command_of(id);
  if (button(ui, std::string(command.name), primary)) ui.later([&ui, &command] { run(command, ui.editor); });
  tooltip(ui, std::string(command.tip));
}

void command_button(Ui& ui, const char* symbol, const CommandId& id, float side) {
  const Command& command = command_of(id);
  const bool on = command.checked && command.checked(ui.editor);
  ImGui::PushID(&command);
  ImGui::PushStyleColor(ImGuiCol_Button, im(on ? ui.chrome.active : Colour{0, 0, 0, 0}));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(on ? ui.chrome.active : ui.chrome.hover));
  ImGui::PushStyleColor(ImGuiCol_Text, im(on ? ui.palette.accent : ui.palette.ink));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
  ImGui::BeginDisabled(!is_enabled(command, ui.editor));
  if (ImGui::Button(
          symbol,
          {std::max(side, ImGui::GetWindowWidth() < 2 * side + ui.px(10) ? ImGui::GetContentRegionAvail().x : 0),
           side}))
    ui.later([&ui, &command] { run(command, ui.editor); });
  ImGui::EndDisabled();
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(3);
  ImGui::PopID();
  ui.mark(command.name);
  tooltip(ui, fmt::format("{}{}{}{}", command.name,
                          command.shortcuts.empty() ? "" : "   (" + command.shortcuts[0].text() + ")",
                          command.tip.empty() ? "" : "\n", command.tip));
}

bool segmented(Ui& ui, std::span<const char* const> names, int& chosen) {
  const auto count = static_cast<float>(names.size());
  const float width = (ImGui::GetContentRegionAvail().x - ui.px(2) * (count - 1)) / count;
  const int before = chosen;
  for (int i = 0; const char* name : names) {
    if (i > 0) ImGui::SameLine(0, ui.px(2));
    ImGui::PushStyleColor(ImGuiCol_Button, im(i == before ? ui.chrome.active : ui.chrome.field));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(i == before ? ui.chrome.active : ui.chrome.hover));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    if (ImGui::Button(name, {width, 0})) chosen = i;
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    ui.mark(name);
    ++i;
  }
  return chosen != before;
}

void row_label(const Ui& ui, const std::string& label) {
  const float left = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  text(label, ui.palette.muted);
  ImGui::SameLine();
  ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), left + ui.px(104)));
  ImGui::SetNextItemWidth(-FLT_MIN);
}

std::optional<std::size_t> plain_table(Ui& ui, const char* name, const std::vector<std::vector<std::string>>& rows,
                                       const std::string& chosen) {
  std::optional<std::size_t> clicked;
  if (!ImGui::BeginTable(name, static_cast<int>(rows[0].size()),
                         ImGuiTableFlags_BordersInnerH | ImGuiTableFlags_SizingStretchSame))
    return clicked;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const Colour colour = row == 0 ? ui.palette.muted : ui.palette.ink;
    ImGui::PushID(static_cast<int>(row));
    ImGui::TableNextColumn();
    if (ImGui::Selectable("##row", rows[row][0] == chosen, ImGuiSelectableFlags_SpanAllColumns) && row > 0)
      clicked = row;
    ui.mark(fmt::format("{}/{}", name, rows[row][0]));
    ImGui::SameLine(0, 0);
    text(rows[row][0], colour);
    for (std::size_t column = 1; column < rows[row].size(); ++column) {
      ImGui::TableNextColumn();
      right_aligned(rows[row][column], colour);
    }
    ImGui::PopID();
  }
  ImGui::EndTable();
  return clicked;
}

Box reserve(Vec2 size) {
  const Vec2 corner = vec(ImGui::GetCursorScreenPos());
  ImGui::Dummy(im(size));
  return {corner, corner + size};
}

void paint_on_paper(Ui& ui, const DisplayList& list, const Box& box) {
  ImGui::GetWindowDrawList()->AddRectFilled(im(box.low), im(box.high), packed(ui.palette.paper), ui.px(5));
  ImGui::GetWindowDrawList()->AddRect(im(box.low), im(box.high), packed(ui.chrome.border), ui.px(5));
  ui.painter.paint(list, box);
}

void draw_badge(Ui& ui, float right) {
  const Analysis& analysis = ui.workspace.study().analysis;
  const Badge badge = ui.workspace.practising() ? Badge{Mood::neutral, "Answer hidden"} : badge_for(analysis);
  const std::string words = fmt::format("{}  {}", icon_of(badge.mood), badge.text);
  const Colour colour = ui.palette.of(badge.mood);
  ImGui::PushFont(ui.faces.bold);
  const Vec2 padding{ui.px(11), ui.px(3)};
  const Vec2 size = vec(ImGui::CalcTextSize(words.c_str())) + 2 * padding;
  const Vec2 corner{right - size.x, ImGui::GetCursorScreenPos().y + (ImGui::GetFrameHeight() - size.y) / 2};
  ImGui::GetWindowDrawList()->AddRectFilled(im(corner), im(corner + size), packed(colour.faded(0.14)), im(size).y);
  ImGui::GetWindowDrawList()->AddText(im(corner + padding), packed(colour), words.c_str());
  ImGui::PopFont();
  ImGui::SetCursorScreenPos(im(corner));
  ImGui::Dummy(im(size));
  ui.mark("badge");
  if (const auto error = analysis.check.max_relative_error) {
    tooltip(ui, fmt::format("The drawing and an independent numeric solver differ by at most {} of the largest force.",
                            brief(*error, 2)));
  }
}

}  // namespace bowline
