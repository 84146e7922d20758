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

/// Over the field that was last drawn.
void write_in_field(const Ui& ui, const std::string& words) {
  const Box field{vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->PushClipRect(im(field.low), im(field.high), true);
  list->AddText(im(field.low + vec(ImGui::GetStyle().FramePadding)), packed(ui.palette.ink),
                PanelFonts::shaped(words).c_str());
  list->PopClipRect();
}

}  // namespace

void text_field(Ui& ui, const std::string& label, const std::string& value,
                const std::function<void(Model&, const std::string&)>& set, const std::string& if_blank, int lines) {
  row_label(ui, label);
  const std::string id = "##" + label;
  const ImGuiID field = ImGui::GetID(id.c_str());
  const std::size_t revision = ui.workspace.document().revision();
  const bool drafted = ui.draft.field == field && ui.draft.revision == revision;
  std::string typed = drafted ? ui.draft.text : value;
  // ImGui edits characters unshaped, from the left. A field at rest is written over, and one in use is echoed below.
  const bool shaped = needs_shaping(typed);
  const bool written_over = shaped && lines == 1 && ImGui::GetActiveID() != field;
  if (written_over) ImGui::PushStyleColor(ImGuiCol_Text, IM_COL32_BLACK_TRANS);
  const bool changed =
      lines > 1 ? ImGui::InputTextMultiline(
                      id.c_str(), &typed, {-FLT_MIN, static_cast<float>(lines) * ImGui::GetTextLineHeightWithSpacing()})
                : ImGui::InputTextWithHint(id.c_str(), if_blank.c_str(), &typed, ImGuiInputTextFlags_AutoSelectAll);
  if (written_over) {
    ImGui::PopStyleColor();
    write_in_field(ui, typed);
  }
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
  if (shaped && !written_over) paragraph(typed, ui.palette.muted);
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
