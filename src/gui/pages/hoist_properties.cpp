#include "analysis/words/machines.hpp"
#include "gui/pages/pages.hpp"
#include "solve/hoists.hpp"

namespace bowline {

void draw_hoist(Ui& ui, HoistId id) {
  const Hoist& hoist = ui.workspace.model().hoists[id];
  const std::string force = " (" + ui.workspace.model().units.force + ")";
  heading(ui, "Hoist " + hoist.name);
  item_field(ui, "Name", &Model::hoists, id, &Hoist::name);
  item_field(ui, "Parts", &Model::hoists, id, &Hoist::parts);
  item_field(ui, "Friction", &Model::hoists, id, &Hoist::friction);
  tooltip(ui, "The share of the force that each sheave loses: about 0.02 on roller bearings, and 0.045 on plain ones");
  item_field(ui, "Load" + force, &Model::hoists, id, &Hoist::load);
  Lead lead = hoist.lead;
  row_label(ui, "Lead line");
  if (segmented(ui, std::array{"runs down", "pulled up"}, lead))
    ui.later("Change hoist", [=](Model& model) { model.hoists[id].lead = lead; });
  item_field(ui, "Line pull" + force, &Model::hoists, id, &Hoist::line_pull, "for the overhaul weight");
  item_field(ui, "Hook" + force, &Model::hoists, id, &Hoist::hook);
  draw_remove_button(ui, "Remove the hoist", id);
  subheading(ui, "Lead pull over frictionless pull");
  const PlacedHoist& placed = ui.workspace.structure().hoists[id];
  std::vector<std::vector<std::string>> rows{{"Parts", "Raising", "Lowering"}};
  for (const HoistRatio& ratio : hoist_ratios(placed, std::max<std::size_t>(placed.parts, 12)))
    rows.push_back({std::to_string(ratio.parts), figures(ratio.raising), figures(ratio.lowering)});
  plain_table(ui, "ratios", rows);
}

}  // namespace bowline
