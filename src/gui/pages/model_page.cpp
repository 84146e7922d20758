#include "editor/edits/edits.hpp"
#include "gui/panels/panels.hpp"
#include "gui/widgets/fields.hpp"

namespace bowline {
namespace {

void draw_parameter(Ui& ui, ParameterId id) {
  const Parameter& parameter = ui.workspace.model().parameters[id];
  ImGui::PushID(static_cast<int>(id.index()));
  subheading(ui, "Parameter " + parameter.name);
  text_field(ui, "Name", parameter.name,
             [=](Model& model, const std::string& name) { rename_parameter(model, id, std::string(trimmed(name))); });
  quantity_field(ui, "Value", parameter.value,
                 [=](Model& model, const Quantity& value) { model.parameters[id].value = value; });
  optional_field(ui, "Least", parameter.min,
                 [=](Model& model, const auto& value) { model.parameters[id].min = value; });
  optional_field(ui, "Most", parameter.max, [=](Model& model, const auto& value) { model.parameters[id].max = value; });
  Measure measure = parameter.measure;
  row_label(ui, "Measures");
  if (segmented(ui, std::array{"other", "length", "force"}, measure))
    ui.later("Change parameter", [=](Model& model) { model.parameters[id].measure = measure; });
  if (button(ui, "Remove the parameter"))
    ui.later("Remove parameter", [=](Model& model) { remove_parameter(model, id); });
  tooltip(ui, "Formulas that use it get its present value.");
  ImGui::PopID();
}

void add_parameter(Model& model) {
  std::size_t number = 1;
  while (std::ranges::find(model.parameters, fmt::format("p{}", number), &Parameter::name) != model.parameters.end())
    ++number;
  model.parameters.add({fmt::format("p{}", number), {5}, Quantity{1}, Quantity{10}});
}

}  // namespace

void draw_model_properties(Ui& ui) {
  const Model& shown = ui.workspace.model();
  heading(ui, "The model");
  paragraph("Select something to edit it here. Any number may be a formula, such as span/2 or 10*cosd(30).",
            ui.palette.muted);
  text_field(
      ui, "Title", shown.title, [](Model& model, const std::string& title) { model.title = title; }, "Untitled");
  text_field(
      ui, "Notes", shown.notes, [](Model& model, const std::string& notes) { model.notes = notes; }, "", 3);
  row_label(ui, "Units");
  if (button(ui, fmt::format("{} and {}…", shown.units.length, shown.units.force)))
    ui.editor.filing.dialog = Dialog::units;
  optional_field(
      ui, "Self-weight", shown.self_weight, [](Model& model, const auto& value) { model.self_weight = value; },
      fmt::format("none ({}/{})", shown.units.force, shown.units.length));
  tooltip(ui, fmt::format("Of every member, in {} per {} of its length. Half goes to each end.", shown.units.force,
                          shown.units.length));
  draw_sizing(ui);
  if (button(ui, "Add a parameter")) ui.later("Add parameter", add_parameter);
  tooltip(ui, "A named number for formulas, with a slider under Results.");
  for (const ParameterId id : shown.parameters.ids()) draw_parameter(ui, id);
}

}  // namespace bowline
