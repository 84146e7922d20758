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

float text_width(const std::string& words) { return ImGui::CalcTextSize(PanelFonts::shaped(words).c_str()).x; }

std::string fitted(const std::string& words, float room) {
  if (text_width(words) <= room) return words;
  std::vector<std::size_t> ends;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if ((words[i] & 0xC0) != 0x80) ends.push_back(i);
  }
  const auto cut = [&](std::size_t end) { return words.substr(0, end) + "…"; };
  const auto too_long =
      std::partition_point(ends.begin(), ends.end(), [&](std::size_t end) { return text_width(cut(end)) <= room; });
  return too_long == ends.begin() ? "" : cut(*(too_long - 1));
}

void right_aligned(const std::string& words, Colour colour) {
  const float spare = ImGui::GetContentRegionAvail().x - text_width(words);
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
  if (words.empty() || ui.input.by_finger || !ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) ||
      ImGui::IsAnyMouseDown())
    return;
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
  const float width = text_width(label) + ui.px(22);
  // One that would run off the end of a row starts the next.
  if (ImGui::GetContentRegionAvail().x < width) ImGui::NewLine();
  const bool pressed = ImGui::Button(label.c_str(), {width, 0});
  ImGui::PopStyleColor(primary ? 3 : 0);
  ui.mark(label);
  return pressed;
}

void labelled_command(Ui& ui, const CommandId& id, bool primary) {
  const Command& command = command_of(id);
  if (button(ui, std::string(command.name), primary)) ui.later([&ui, &command] { run(command, ui.editor); });
  tooltip(ui, std::string(command.tip));
}

bool flat_button(const Ui& ui, const char* symbol, Vec2 size, bool on) {
  ImGui::PushStyleColor(ImGuiCol_Button, im(on ? ui.chrome.active : Colour{0, 0, 0, 0}));
  ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(on ? ui.chrome.active : ui.chrome.hover));
  ImGui::PushStyleColor(ImGuiCol_Text, im(on ? ui.palette.accent : ui.palette.ink));
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
  const bool pressed = ImGui::Button(symbol, im(size));
  ImGui::PopStyleVar();
  ImGui::PopStyleColor(3);
  return pressed;
}

void command_button(Ui& ui, const char* symbol, const CommandId& id, Vec2 size) {
  const Command& command = command_of(id);
  ImGui::PushID(&command);
  ImGui::BeginDisabled(!is_enabled(command, ui.editor));
  if (flat_button(ui, symbol, size, command.checked && command.checked(ui.editor)))
    ui.later([&ui, &command] { run(command, ui.editor); });
  ImGui::EndDisabled();
  ImGui::PopID();
  ui.mark(command.name);
  tooltip(ui, fmt::format("{}{}{}{}", command.name,
                          command.shortcuts.empty() ? "" : "   (" + command.shortcuts[0].text() + ")",
                          command.tip.empty() ? "" : "\n", command.tip));
}

bool begin_choices(Ui& ui, const std::string& name, const std::string& shown) {
  const float room = ImGui::CalcItemWidth() - ImGui::GetFrameHeight() - ImGui::GetStyle().FramePadding.x;
  const std::string preview = fitted(shown, room);
  if (ImGui::BeginCombo(("##" + name).c_str(), PanelFonts::shaped(preview).c_str(), ImGuiComboFlags_HeightLarge))
    return true;
  ui.mark(name);
  if (preview != shown) tooltip(ui, shown);
  return false;
}

bool segmented(Ui& ui, std::span<const char* const> names, int& chosen) {
  const auto count = static_cast<float>(names.size());
  const float room = ImGui::GetContentRegionAvail().x - ui.px(2) * (count - 1);
  float words = 0;
  for (const char* name : names) words += text_width(name);
  // They are of one width, unless that would pinch the longest.
  const bool even =
      std::ranges::all_of(names, [&](const char* name) { return text_width(name) + ui.px(10) <= room / count; });
  const int before = chosen;
  for (int i = 0; const char* name : names) {
    if (i > 0) ImGui::SameLine(0, ui.px(2));
    ImGui::PushStyleColor(ImGuiCol_Button, im(i == before ? ui.chrome.active : ui.chrome.field));
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(i == before ? ui.chrome.active : ui.chrome.hover));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    if (ImGui::Button(name, {even ? room / count : text_width(name) + (room - words) / count, 0})) chosen = i;
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    ui.mark(name);
    ++i;
  }
  return chosen != before;
}

void row_label(const Ui& ui, const std::string& label, float needs) {
  const float indent = std::max(text_width(label) + ImGui::GetStyle().ItemSpacing.x, ui.px(104));
  if (ImGui::GetContentRegionAvail().x - indent < std::max(needs, ui.px(110))) {
    paragraph(label, ui.palette.muted);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ui.px(3));
  } else {
    const float left = ImGui::GetCursorPosX();
    ImGui::AlignTextToFramePadding();
    text(label, ui.palette.muted);
    ImGui::SameLine();
    ImGui::SetCursorPosX(left + indent);
  }
  ImGui::SetNextItemWidth(-FLT_MIN);
}

bool table_row(const std::string& words, Colour colour, bool chosen) {
  const ImVec2 corner = ImGui::GetCursorPos();
  paragraph(words, colour);
  const float height = ImGui::GetItemRectSize().y;
  ImGui::SetCursorPos(corner);
  // It spans the columns, and so is drawn behind them. It reaches half the spacing past its words.
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, im(2 * vec(ImGui::GetStyle().CellPadding)));
  const bool clicked = ImGui::Selectable("##row", chosen, ImGuiSelectableFlags_SpanAllColumns, {0, height});
  ImGui::PopStyleVar();
  return clicked;
}

std::optional<std::size_t> plain_table(Ui& ui, const char* name, const std::vector<std::vector<std::string>>& rows,
                                       const std::string& chosen) {
  std::optional<std::size_t> clicked;
  if (!ImGui::BeginTable(name, static_cast<int>(rows[0].size()), ImGuiTableFlags_BordersInnerH)) return clicked;
  ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
  for (std::size_t column = 1; column < rows[0].size(); ++column) {
    float widest = 0;
    for (const std::vector<std::string>& row : rows) widest = std::max(widest, text_width(row[column]));
    ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, widest + ui.px(4));
  }
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const Colour colour = row == 0 ? ui.palette.muted : ui.palette.ink;
    ImGui::PushID(static_cast<int>(row));
    ImGui::TableNextColumn();
    if (table_row(rows[row][0], colour, rows[row][0] == chosen) && row > 0) clicked = row;
    ui.mark(fmt::format("{}/{}", name, rows[row][0]));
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
    tooltip(ui, "Every force is found twice: by the drawing, and by an independent numeric solver. " +
                    (*error <= tolerances::negligible
                         ? "They differ only by rounding."
                         : fmt::format("They differ by up to {}% of the largest force.", brief(100 * *error, 2))));
  }
}

}  // namespace bowline
