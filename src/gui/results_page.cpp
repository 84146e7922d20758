#include "analysis/result_table.hpp"
#include "editor/edits.hpp"
#include "geometry/rounding.hpp"
#include "gui/panels.hpp"
#include "model/formula.hpp"
#include "model/units.hpp"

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
  const double step = takes_whole_values(model, id)
                          ? 1
                          : round_number_below(std::max(ranged ? high - low : std::abs(value), 1e-12) / 100);
  const bool changed =
      ranged ? ImGui::SliderScalar(name.c_str(), ImGuiDataType_Double, &value, &low, &high, format.c_str(),
                                   ImGuiSliderFlags_NoRoundToFormat)
             : ImGui::DragScalar(name.c_str(), ImGuiDataType_Double, &value,
                                 value == 0 ? 0.1F : static_cast<float>(step), &low, &high, format.c_str());
  ui.mark(parameter.name);
  if (changed) {
    if (ranged && !ImGui::GetIO().WantTextInput) value = std::clamp(to_multiple(value, step), low, high);
    ui.later([&ui, id, value] { ui.workspace.preview([&](Model& edited) { edited.parameters[id].value = {value}; }); });
  }
  if (ImGui::IsItemDeactivated())
    ui.later([&ui, step_name = "Change " + parameter.name] { ui.workspace.commit(step_name); });
  tooltip(ui, "Drag it, or Ctrl+click to type a value");
}

void draw_pencil(Ui& ui) {
  row_label(ui, "Pencil error");
  auto pencil = static_cast<float>(ui.workspace.pencil);
  if (ImGui::SliderFloat("##pencil", &pencil, 0, 3, pencil == 0 ? "exact" : "%.1f°",
                         ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat)) {
    ui.later([&ui, pencil] { ui.workspace.pencil = to_multiple(pencil, 0.1); });
  }
  ui.mark("pencil");
  tooltip(ui, "Each parallel is drawn up to this far off, as by hand. The figure then fails to close.");
}

void draw_row(Ui& ui, const Comparison& comparison) {
  const Study& study = ui.workspace.study();
  const ResultRow row = result_row(study.analysis, study.wording, comparison);
  const auto picked = comparison.force ? picked_of(study.analysis.structure, *comparison.force) : std::nullopt;
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  const bool chosen = picked && ui.workspace.selection.contains(*picked);
  if (ImGui::Selectable("##row", chosen, ImGuiSelectableFlags_SpanAllColumns) && picked) {
    ui.later([&ui, item = *picked, chosen, add = ui.input.modifiers.shift || ui.input.modifiers.control] {
      if (!add) ui.workspace.selection.clear();
      if (!chosen) ui.workspace.selection.insert(item);
    });
  }
  if (comparison.force && ImGui::IsItemHovered()) ui.workspace.hovered = {*comparison.force};
  tooltip(ui, row.note == "given" ? "Given to the drawing by the stiffness method; not constructed" : row.note);
  ImGui::SameLine(0, 0);
  text(row.name, ui.palette.ink);
  if (study.analysis.figure && ImGui::TableNextColumn()) text(row.spaces, ui.palette.muted);
  const bool read =
      comparison.force ? ui.workspace.progress().read[*comparison.force] : ui.workspace.progress().finished();
  if (!read) return;
  ImGui::TableNextColumn();
  right_aligned(row.note.empty() ? row.graphical : row.note, ui.palette.of(row.sense));
  ImGui::TableNextColumn();
  right_aligned(row.numeric, ui.palette.ink);
  ImGui::TableNextColumn();
  const bool off =
      std::abs(comparison.difference().value_or(0)) > CrossCheck::limit * study.analysis.numeric.forces.largest();
  right_aligned(row.difference, off ? ui.palette.alarm : ui.palette.muted);
}

void draw_table(Ui& ui) {
  const Analysis& analysis = ui.workspace.study().analysis;
  if (!analysis.stands() || analysis.structure.total_load() == 0) return;
  subheading(
      ui,
      "Forces in " + analysis.structure.units.force +
          (analysis.structure.bodies.empty() ? "" : ", moments in " + unit_label(analysis.structure.units, {1, 1})));
  std::vector<std::pair<const char*, float>> columns{{"Force", 1.05F}, {"Bow", 0.66F}};
  if (!analysis.figure) columns = {{"Force", 2.2F}};
  const std::size_t names = columns.size();
  columns.insert(columns.end(), {{"Drawn", 1.05F}, {"Solved", 1.05F}, {"Diff.", 0.95F}});
  if (!ImGui::BeginTable(analysis.figure ? "lettered" : "forces", static_cast<int>(columns.size()),
                         ImGuiTableFlags_BordersInnerH | ImGuiTableFlags_SizingStretchProp))
    return;
  for (const auto& [name, share] : columns) ImGui::TableSetupColumn(name, ImGuiTableColumnFlags_WidthStretch, share);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    ImGui::TableNextColumn();
    i < names ? text(columns[i].first, ui.palette.muted) : right_aligned(columns[i].first, ui.palette.muted);
  }
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(analysis.check.rows.size()));
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      ImGui::PushID(i);
      draw_row(ui, analysis.check.rows[static_cast<std::size_t>(i)]);
      ImGui::PopID();
    }
  }
  ImGui::EndTable();
}

void draw_verdict(Ui& ui) {
  const Study& study = ui.workspace.study();
  heading(ui, study.explanation.headline);
  if (!study.advice.text.empty()) paragraph(study.advice.text, ui.palette.ink);
  if (const auto brace = study.advice.brace) {
    if (button(ui, "Add that member"))
      ui.later("Draw member", [ends = *brace](Model& model) { connect(model, ends.first, ends.second); });
  }
  if (!study.analysis.cables.empty()) labelled_command(ui, "Turn the cable into its arch");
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
    ImGui::Separator();
    paragraph(model.notes, ui.palette.ink);
  }
  ImGui::Separator();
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
  if (!model.bodies.empty() && !model.spatial) draw_explode_slider(ui);
  if (ui.workspace.study().analysis.construction_limit.empty()) draw_pencil(ui);
  if (model.spatial) draw_view_buttons(ui);
  if (!ui.workspace.charts.parameters().empty() && ui.workspace.charts.open != ChartKind::sweep)
    labelled_command(ui, "Sweep a parameter");
  if (model.train && ui.workspace.charts.open != ChartKind::influence) labelled_command(ui, "Influence lines");
  draw_envelope(ui);
  draw_table(ui);
}

}  // namespace bowline
