#include <fmt/ranges.h>

#include "editor/edits/edits.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "gui/panels/panels.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

void draw_slider(Ui& ui, ParameterId id, Formulas& formulas) {
  const Model& model = ui.workspace.model();
  const Parameter& parameter = model.parameters[id];
  double value = formulas.value(parameter.value);
  row_label(ui, parameter.name);
  const std::string unit_name = parameter.measure == Measure::length  ? model.units.length
                                : parameter.measure == Measure::force ? model.units.force
                                                                      : "";
  if (parameter.value.is_formula()) {
    text(fmt::format("{} {}", brief(value), unit_name), ui.palette.ink);
    tooltip(ui, parameter.value.formula);
    return;
  }
  const std::string name = "##" + parameter.name;
  const std::string format = "%.5g " + (unit_name.find('%') == std::string::npos ? unit_name : "");
  const bool ranged = parameter.min && parameter.max;
  const double low = parameter.min ? formulas.value(*parameter.min) : -1e15;
  const double high = parameter.max ? formulas.value(*parameter.max) : 1e15;
  const double step =
      takes_whole_values(model, id)
          ? 1
          : round_number_below(std::max(ranged ? high - low : std::abs(value), tolerances::coincident) / 100);
  const bool changed =
      ranged ? ImGui::SliderScalar(name.c_str(), ImGuiDataType_Double, &value, &low, &high, format.c_str(),
                                   ImGuiSliderFlags_NoRoundToFormat)
             : ImGui::DragScalar(name.c_str(), ImGuiDataType_Double, &value,
                                 value == 0 ? 0.1F : static_cast<float>(step), &low, &high, format.c_str());
  ui.mark(parameter.name);
  if (changed) {
    if (ranged && !ImGui::GetIO().WantTextInput) value = std::clamp(to_multiple(value, step), low, high);
    ui.later([&ui, id, value] {
      ui.workspace.editing.preview([&](Model& edited) { edited.parameters[id].value = {value}; });
    });
  }
  if (ImGui::IsItemDeactivated())
    ui.later([&ui, step_name = "Change " + parameter.name] { ui.workspace.editing.commit(step_name); });
  tooltip(ui, "Drag it, or Ctrl+click to type a value");
}

void draw_pencil(Ui& ui) {
  row_label(ui, "Pencil error");
  auto pencil = static_cast<float>(ui.workspace.chosen.pencil);
  if (ImGui::SliderFloat("##pencil", &pencil, 0, 3, pencil == 0 ? "exact" : "%.1f°",
                         ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat)) {
    ui.later([&ui, pencil] { ui.workspace.chosen.pencil = to_multiple(pencil, 0.1); });
  }
  ui.mark("pencil");
  tooltip(ui, "Each parallel is drawn up to this far off, as by hand. The figure then fails to close.");
}

void draw_view_buttons(Ui& ui) {
  labelled_command(ui, Viewpoint{Views::turned});
  ImGui::SameLine();
  labelled_command(ui, Viewpoint{Views::paired});
}

void draw_verdict(Ui& ui) {
  const Study& study = ui.workspace.study();
  heading(ui, study.explanation.headline);
  if (!study.advice.text.empty()) paragraph(study.advice.text, ui.palette.ink);
  if (const auto brace = study.advice.brace) {
    if (button(ui, "Add that member"))
      ui.later("Draw member", [ends = *brace](Model& model) { connect(model, ends.first, ends.second); });
  }
  if (!study.analysis.structure.cables.empty()) labelled_command(ui, Operation::invert_cable);
  if (!study.explanation.sentences.empty())
    paragraph(fmt::format("{}", fmt::join(study.explanation.sentences, " ")), ui.palette.muted);
  for (const std::string& warning : study.explanation.warnings)
    paragraph(fmt::format("{}  {}", icon::caution, warning), ui.palette.caution);
}

}  // namespace

void draw_results(Ui& ui) {
  const Model& model = ui.workspace.model();
  draw_verdict(ui);
  if (!model.notes.empty()) {
    separator();
    paragraph(model.notes, ui.palette.ink);
  }
  separator();
  Formulas formulas(model);
  for (const ParameterId id : model.parameters.ids()) draw_slider(ui, id, formulas);
  for (const auto& [id, value] : ui.workspace.charts.impending()) {
    ImGui::PushID(&value);
    if (choice_row(ui, fmt::format("Motion impends at {} = {}", model.parameters[id].name, brief(value)), false))
      ui.later("Change " + model.parameters[id].name,
               [varied = id, to = to_figures(value, 13)](Model& edited) { edited.parameters[varied].value = {to}; });
    ui.mark("impending");
    tooltip(ui, "Click to go there");
    ImGui::PopID();
  }
  if (is_enabled(command_of(Operation::explode), ui.editor)) draw_explode_slider(ui);
  if (ui.workspace.study().analysis.construction_limit.empty()) draw_pencil(ui);
  if (is_enabled(command_of(Viewpoint{}), ui.editor)) draw_view_buttons(ui);
  if (!ui.workspace.charts.parameters().empty() && ui.workspace.charts.open != ChartKind::sweep)
    labelled_command(ui, ChartKind::sweep);
  if (model.train && ui.workspace.charts.open != ChartKind::influence) labelled_command(ui, ChartKind::influence);
  draw_envelope(ui);
  draw_force_table(ui);
}

}  // namespace bowline
