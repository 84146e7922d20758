#include <fmt/format.h>

#include "analysis/words/machines.hpp"
#include "drawing/diagrams/plot.hpp"
#include "drawing/structure/exploded.hpp"
#include "geometry/rounding.hpp"
#include "gui/pages/pages.hpp"
#include "gui/widgets/slider.hpp"
#include "lessons/playback/pieces.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/units.hpp"

namespace bowline {

void draw_friction(Ui& ui, const std::function<void(Model&, const Quantity&)>& set) {
  row_label(ui, "Typical");
  if (!begin_choices(ui, "materials", "pairs of materials")) {
    tooltip(ui, "Clean and dry. Choosing a pair takes the low end of its range");
    return;
  }
  for (const MaterialPair& pair : material_pairs) {
    if (ImGui::Selectable(fmt::format("{}, {} to {}", pair.name, pair.least, pair.most).c_str()))
      ui.later("Change friction", [set, least = pair.least](Model& model) { set(model, {least}); });
    ui.mark(pair.name);
  }
  ImGui::EndCombo();
}

void draw_contact(Ui& ui, ContactId id) {
  const Model& shown = ui.workspace.model();
  const Contact& contact = shown.contacts[id];
  heading(ui, "Contact at " + shown.joints[contact.joint].name);
  paragraph(fmt::format("It bears on {}. The {} is that of its push on that body.", shown.bodies[contact.body].name,
                        pages_of(ui).aim()),
            ui.palette.muted);
  item_field(ui, "Name", &Model::contacts, id, &Contact::name);
  pages_of(ui).contact(ui, id);
  draw_remove_button(ui, "Remove the contact", id);
}

void draw_train(Ui& ui) {
  const Model& shown = ui.workspace.model();
  const Train& train = *shown.train;
  heading(ui, "Moving load");
  paragraph(fmt::format("It rolls from {} to {}. Drag its wheels.", shown.joints[train.deck.front()].name,
                        shown.joints[train.deck.back()].name),
            ui.palette.muted);
  labelled_command(ui, ChartKind::influence);
  quantity_field(ui, fmt::format("Position ({})", shown.units.length), train.position,
                 [](Model& model, const Quantity& value) { model.train->position = value; });
  for (std::size_t i = 0; i < train.axles.size(); ++i) {
    ImGui::PushID(static_cast<int>(i));
    subheading(ui, fmt::format("Axle {}", i + 1));
    quantity_field(ui, fmt::format("Behind ({})", shown.units.length), train.axles[i].behind,
                   [=](Model& model, const Quantity& value) { model.train->axles[i].behind = value; });
    quantity_field(ui, fmt::format("Force ({})", shown.units.force), train.axles[i].force,
                   [=](Model& model, const Quantity& value) { model.train->axles[i].force = value; });
    if (train.axles.size() > 1 && button(ui, "Remove the axle"))
      ui.later("Delete", [=](Model& model) {
        model.train->axles.erase(model.train->axles.begin() + static_cast<std::ptrdiff_t>(i));
      });
    ImGui::PopID();
  }
  if (button(ui, "Add an axle")) {
    const PlacedTrain& placed = *ui.workspace.structure().train;
    ui.later("Add axle",
             [behind = placed.axles.back().behind + round_number_below(placed.deck.length() / 6)](Model& model) {
               model.train->axles.push_back({{behind}, model.train->axles.back().force});
             });
  }
  ImGui::SameLine();
  draw_remove_button(ui, "Remove the train", TrainId{});
}

void draw_sizing(Ui& ui) {
  const Model& shown = ui.workspace.model();
  bool sized = shown.sizing.has_value();
  if (ImGui::Checkbox("Size the members", &sized)) {
    // Mild steel: 160 MPa and 77 kN/m³.
    const double metres = size_in_si(length_units, shown.units.length).value_or(1);
    const double per_newton = metres * metres / size_in_si(force_units, shown.units.force).value_or(1e3);
    const Sizing steel{{to_figures(160e6 * per_newton, 3)}, std::nullopt, {to_figures(77e3 * per_newton * metres, 3)}};
    ui.later("Change sizing", [=](Model& model) { model.sizing = sized ? std::optional(steel) : std::nullopt; });
  }
  ui.mark("Size the members");
  tooltip(ui, "To an allowable stress, to give the weight of the truss");
  if (!shown.sizing) return;
  paragraph(fmt::format("Stresses in {0}/{1}², and density in {0}/{1}³.", shown.units.force, shown.units.length),
            ui.palette.muted);
  quantity_field(ui, "Tension", shown.sizing->tension,
                 [](Model& model, const Quantity& value) { model.sizing->tension = value; });
  optional_field(
      ui, "Compression", shown.sizing->compression,
      [](Model& model, const auto& value) { model.sizing->compression = value; }, "the same");
  quantity_field(ui, "Density", shown.sizing->density,
                 [](Model& model, const Quantity& value) { model.sizing->density = value; });
}

void draw_piece_pictures(Ui& ui, PieceId piece) {
  const Scene whole = ui.workspace.scene();
  if (!whole.analysis.assembly.pieces.has(piece) || !whole.progress.finished() || !whole.analysis.stands() ||
      whole.analysis.structure.total_load() == 0)
    return;
  const Style style{ui.palette, 0.92 * ui.scale};
  const Scene scene{whole.analysis, whole.wording, whole.progress, style, whole.fonts, whole.showing};
  const double width = ImGui::GetContentRegionAvail().x;
  const auto picture = [&](double height, const auto& draw) {
    const Box box = reserve({width, ui.px(height)});
    if (ImGui::IsItemVisible()) paint_on_paper(ui, draw(box.grown(-ui.px(4))), box);
  };
  picture(200, [&](const Box& box) { return piece_picture(scene, piece).fitted_to(box); });
  if (!polygon_sides(scene.analysis, scene.wording, piece, scene.analysis.assembly.pieces[piece].ties).empty())
    picture(150, [&](const Box& box) { return piece_polygon(scene, piece).fitted_to(box); });
  draw_working(ui, piece_sums(scene.analysis, piece).body);
  const auto body = scene.analysis.assembly.pieces[piece].body;
  for (const Plot& plot : body ? body_plots(scene.analysis, scene.wording, *body) : std::vector<Plot>{}) {
    picture(116, [&](const Box& box) {
      Canvas canvas(box, style, scene.fonts);
      draw_plot(canvas, box, plot);
      return canvas.finish();
    });
  }
}

void draw_explode_slider(Ui& ui) {
  if (!is_enabled(command_of(Operation::explode), ui.editor)) return;
  const double exploded = ui.workspace.settings.showing.exploded;
  if (const auto share = slider_row(ui, "Explode", "explode", exploded))
    ui.later([&ui, share] { ui.editor.explode(*share); });
  tooltip(ui, "Draws the bodies apart, each with the forces on it");
  slider_value(ui, exploded == 0 ? "whole" : fmt::format("{:.0f}%", 100 * exploded));
}

}  // namespace bowline
