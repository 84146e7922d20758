#include "gui/widgets/fields.hpp"

#include <imgui_internal.h>

#include "drawing/text/direction.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A plain number is shown to ten figures; it is only replaced if the user types.
std::string shown(const Quantity& value) {
  return value.is_formula() ? value.formula : fmt::format("{:.10g}", value.number + 0.0);
}

void explain_formula(Ui& ui, const Quantity& value) {
  if (value.is_formula() && ImGui::IsItemHovered())
    tooltip(ui, "= " + brief(Formulas(ui.workspace.model()).value(value), 8));
}

bool edit_text(const std::string& id, std::string& typed, const std::string& if_blank, int lines, float height) {
  if (lines > 1) return ImGui::InputTextMultiline(id.c_str(), &typed, {-FLT_MIN, height});
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {ImGui::GetStyle().FramePadding.x, (height - ImGui::GetTextLineHeight()) / 2});
  ImGui::SetNextItemWidth(-FLT_MIN);
  const bool changed =
      ImGui::InputTextWithHint(id.c_str(), if_blank.c_str(), &typed, ImGuiInputTextFlags_AutoSelectAll);
  ImGui::PopStyleVar();
  return changed;
}

/// ImGui neither wraps nor shapes a field's text. So a field that needs either lies unseen over a paragraph until it is
/// in use.
bool edit_over_paragraph(const Ui& ui, const std::string& id, std::string& typed, int lines, float usual) {
  const Vec2 corner = vec(ImGui::GetCursorScreenPos());
  const float width = ImGui::GetContentRegionAvail().x;
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->ChannelsSplit(2);
  list->ChannelsSetCurrent(1);
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, ImGui::GetStyle().FramePadding);
  if (ImGui::BeginTable("##at rest", 1, ImGuiTableFlags_PadOuterX)) {
    ImGui::TableNextColumn();
    paragraph(typed, ui.palette.ink);
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
  const Vec2 size{width, std::max(ImGui::GetItemRectSize().y, usual)};
  list->ChannelsSetCurrent(0);
  list->AddRectFilled(im(corner), im(corner + size), packed(ui.chrome.field), ImGui::GetStyle().FrameRounding);
  list->ChannelsMerge();
  ImGui::SetCursorScreenPos(im(corner));
  ImGui::PushStyleColor(ImGuiCol_Text, IM_COL32_BLACK_TRANS);
  ImGui::PushStyleColor(ImGuiCol_FrameBg, IM_COL32_BLACK_TRANS);
  const bool changed = edit_text(id, typed, "", lines, im(size).y);
  ImGui::PopStyleColor(2);
  return changed;
}

}  // namespace

void text_field(Ui& ui, const std::string& label, const std::string& value,
                const std::function<void(Model&, const std::string&)>& set, const std::string& if_blank, int lines) {
  row_label(ui, label,
            lines > 1 ? FLT_MAX : text_width(value.empty() ? if_blank : value) + 2 * ImGui::GetStyle().FramePadding.x);
  bare_field(ui, label, value, set, if_blank, lines);
}

void bare_field(Ui& ui, const std::string& label, const std::string& value,
                const std::function<void(Model&, const std::string&)>& set, const std::string& if_blank, int lines) {
  const std::string id = "##" + label;
  const ImGuiID field = ImGui::GetID(id.c_str());
  const std::size_t revision = ui.workspace.document().revision();
  const bool drafted = ui.draft.field == field && ui.draft.revision == revision;
  std::string typed = drafted ? ui.draft.text : value;
  const bool in_use = ImGui::GetActiveID() == field;
  const bool shaped = needs_shaping(typed);
  const bool too_long = text_width(typed) + ImGui::GetStyle().FramePadding.x > ImGui::GetContentRegionAvail().x;
  const float height =
      lines > 1 ? static_cast<float>(lines) * ImGui::GetTextLineHeightWithSpacing() : ImGui::GetFrameHeight();
  const bool changed = !in_use && !typed.empty() && (lines > 1 || shaped || too_long)
                           ? edit_over_paragraph(ui, id, typed, lines, height)
                           : edit_text(id, typed, if_blank, lines, height);
  const std::string name = label.substr(0, label.find(" ("));
  ui.mark(name);
  if (changed && typed == value) {
    ui.draft = {};
  } else if (changed) {
    const auto apply = [&ui, name, set](const std::string& entered) {
      ui.workspace.edit("Change " + name, [&](Model& model) { set(model, entered); });
    };
    ui.draft = {field, typed, apply, "", revision};
  } else if (drafted && ui.draft.apply && !ImGui::IsItemActive()) {
    ui.later([&ui] { ui.commit_draft(); });
  }
  // ImGui edits characters from the left, one by one, so they are echoed as they should look.
  if (shaped && in_use) paragraph(typed, ui.palette.muted);
  if (drafted && !ui.draft.refusal.empty()) paragraph(ui.draft.refusal, ui.palette.alarm);
}

void quantity_field(Ui& ui, const std::string& label, const Quantity& value,
                    const std::function<void(Model&, const Quantity&)>& set) {
  text_field(ui, label, shown(value),
             [set](Model& model, const std::string& typed) { set(model, parse_quantity(typed)); });
  explain_formula(ui, value);
}

void optional_field(Ui& ui, const std::string& label, const std::optional<Quantity>& value,
                    const std::function<void(Model&, const std::optional<Quantity>&)>& set,
                    const std::string& if_blank) {
  const auto take = [set](Model& model, const std::string& typed) {
    set(model, trimmed(typed).empty() ? std::nullopt : std::optional(parse_quantity(typed)));
  };
  text_field(ui, label, value ? shown(*value) : "", take, if_blank);
  if (value) explain_formula(ui, *value);
}

void triple_field(Ui& ui, const std::string& label, const Triple& value,
                  const std::function<void(Model&, const Triple&)>& set) {
  text_field(ui, label, fmt::format("{}, {}, {}", to_text(value[0]), to_text(value[1]), to_text(value[2])),
             [set](Model& model, const std::string& typed) {
               const std::vector<std::string> parts = split_list(typed);
               if (parts.size() != 3) throw InputError("type three numbers, as x, y, z");
               set(model, {parse_quantity(parts[0]), parse_quantity(parts[1]), parse_quantity(parts[2])});
             });
}

}  // namespace bowline
