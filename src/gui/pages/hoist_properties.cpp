#include "analysis/words/machines.hpp"
#include "gui/pages/pages.hpp"
#include "solve/hoists.hpp"

namespace bowline {

void draw_hoist(Ui& ui, HoistId id) {
  const Hoist& hoist = ui.workspace.model().hoists[id];
  const std::string force = " (" + ui.workspace.model().units.force + ")";
  const auto field = [&](const std::string& label, Quantity Hoist::*part) {
    quantity_field(ui, label, hoist.*part,
                   [=](Model& model, const Quantity& value) { model.hoists[id].*part = value; });
  };
  heading(ui, "Hoist " + hoist.name);
  text_field(ui, "Name", hoist.name,
             [=](Model& model, const std::string& name) { model.hoists[id].name = trimmed(name); });
  field("Parts", &Hoist::parts);
  field("Friction", &Hoist::friction);
  tooltip(ui, "The share of the force that each sheave loses: about 0.02 on roller bearings, and 0.045 on plain ones");
  field("Load" + force, &Hoist::load);
  Lead lead = hoist.lead;
  row_label(ui, "Lead line");
  if (segmented(ui, std::array{"runs down", "pulled up"}, lead))
    ui.later("Change hoist", [=](Model& model) { model.hoists[id].lead = lead; });
  optional_field(
      ui, "Line pull" + force, hoist.line_pull,
      [=](Model& model, const auto& value) { model.hoists[id].line_pull = value; }, "for the overhaul weight");
  optional_field(ui, "Hook" + force, hoist.hook,
                 [=](Model& model, const auto& value) { model.hoists[id].hook = value; });
  draw_remove_button(ui, "Remove the hoist", id);
  subheading(ui, "Lead pull over frictionless pull");
  const PlacedHoist& placed = ui.workspace.structure().hoists[id];
  std::vector<std::vector<std::string>> rows{{"Parts", "Raising", "Lowering"}};
  for (const HoistRatio& ratio : hoist_ratios(placed, std::max<std::size_t>(placed.parts, 12)))
    rows.push_back({std::to_string(ratio.parts), figures(ratio.raising), figures(ratio.lowering)});
  plain_table(ui, "ratios", rows);
}

}  // namespace bowline
