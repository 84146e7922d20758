#include <fmt/ranges.h>

#include "editor/edits/edits.hpp"
#include "geometry/rounding.hpp"
#include "gui/pages/pages.hpp"
#include "gui/widgets/slider.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

void draw_parameter_row(Ui& ui, ParameterId id, Formulas& formulas) {
  const Model& model = ui.workspace.model();
  const Parameter& parameter = model.parameters[id];
  const double value = formulas.value(parameter.value);
  const std::string label = parameter.measure == Measure::length  ? in_units(parameter.name.c_str(), model.units.length)
                            : parameter.measure == Measure::force ? in_units(parameter.name.c_str(), model.units.force)
                                                                  : parameter.name;
  if (parameter.value.is_formula()) {
    row_label(ui, label);
    right_aligned(brief(value), ui.palette.ink);
    tooltip(ui, parameter.value.formula);
    return;
  }
  const double low = parameter.min ? formulas.value(*parameter.min) : 0;
  const double high = parameter.max ? formulas.value(*parameter.max) : 0;
  if (parameter.min && parameter.max && low < high) {
    if (const auto share = slider_row(ui, label, parameter.name, (value - low) / (high - low))) {
      const double step = takes_whole_values(model, id) ? 1 : round_number_below((high - low) / 100);
      const double to = std::clamp(to_multiple(std::lerp(low, high, *share), step), low, high);
      if (to != value)
        ui.later([&ui, id, to] {
          ui.workspace.editing.preview([&](Model& edited) { edited.parameters[id].value = {to}; });
        });
    }
    if (ImGui::IsItemDeactivated())
      ui.later([&ui, step_name = "Change " + parameter.name] { ui.workspace.editing.commit(step_name); });
    ImGui::SameLine(0, ui.px(4));
  } else {
    row_label(ui, label);
  }
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(5), ImGui::GetStyle().FramePadding.y});
  bare_field(ui, "the value of " + parameter.name, fmt::format("{:.5g}", value + 0.0),
             [id](Model& edited, const std::string& typed) { edited.parameters[id].value = parse_quantity(typed); });
  ImGui::PopStyleVar();
}

void draw_pencil(Ui& ui) {
  constexpr double most_degrees = 3;
  const double pencil = ui.workspace.chosen.pencil;
  if (const auto share = slider_row(ui, "Pencil error", "pencil", pencil / most_degrees))
    ui.later([&ui, to = to_multiple(*share * most_degrees, 0.1)] { ui.workspace.chosen.pencil = to; });
  tooltip(ui, "Each parallel is drawn up to this far off, as by hand. The figure then fails to close.");
  slider_value(ui, pencil == 0 ? "none" : fmt::format("{:.1f}°", pencil));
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
  for (const ParameterId id : model.parameters.ids()) draw_parameter_row(ui, id, formulas);
  for (const auto& [id, value] : ui.workspace.charts.impending()) {
    ImGui::PushID(&value);
    if (choice_row(ui, fmt::format("Motion impends at {} = {}", model.parameters[id].name, brief(value)), false))
      ui.later("Change " + model.parameters[id].name,
               [varied = id, to = to_figures(value, 13)](Model& edited) { edited.parameters[varied].value = {to}; });
    ui.mark("impending");
    tooltip(ui, "Click to go there");
    ImGui::PopID();
  }
  draw_explode_slider(ui);
  if (ui.workspace.study().analysis.construction_limit.empty() && ui.workspace.structure().total_load() > 0)
    draw_pencil(ui);
  if (is_enabled(command_of(Viewpoint{}), ui.editor)) draw_view_buttons(ui);
  if (!ui.workspace.charts.parameters().empty() && ui.workspace.charts.open != ChartKind::sweep)
    labelled_command(ui, ChartKind::sweep);
  if (model.train && ui.workspace.charts.open != ChartKind::influence) labelled_command(ui, ChartKind::influence);
  draw_envelope(ui);
  draw_force_table(ui);
}

}  // namespace bowline
