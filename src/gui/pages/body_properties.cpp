#include "editor/edits/body_edits.hpp"
#include "editor/edits/edits.hpp"
#include "editor/values/value.hpp"
#include "geometry/rounding.hpp"
#include "gui/pages/pages.hpp"

namespace bowline {

void draw_spread(Ui& ui, LoadId id) {
  const Load& load = ui.workspace.model().loads[id];
  const Units& units = ui.workspace.model().units;
  const auto& joints = ui.workspace.model().joints;
  paragraph(
      fmt::format("From {} to {}, in {}/{}.", joints[load.joint].name, joints[load.to].name, units.force, units.length),
      ui.palette.muted);
  if (load.profile.empty()) {
    item_field(ui, "At its start", &Model::loads, id, &Load::x);
    item_field(ui, "At its end", &Model::loads, id, &Load::y);
  }
  const std::string along = distance_name(ui.workspace.model());
  text_field(
      ui, "Formula in " + along, profile_as_typed(ui.workspace.model(), load),
      [id](Model& model, const std::string& typed) { set_profile(model, id, typed); },
      fmt::format("such as 3*sin(pi*{}/5)", along));
  tooltip(ui, fmt::format("{} is the distance along the body from {}.", along, joints[load.joint].name));
  pages_of(ui).load_aim(ui, id);
  int projected = load.projected ? 1 : 0;
  row_label(ui, "Per unit of");
  if (segmented(ui, std::array{"length", "projection"}, projected))
    ui.later("Change load", [=](Model& model) { model.loads[id].projected = projected == 1; });
}

void draw_body(Ui& ui, BodyId id) {
  const Scene scene = ui.workspace.scene();
  const PlacedBody& body = scene.analysis.structure.bodies[id];
  heading(ui, "Body " + body.name);
  if (!body.is_wheel())
    paragraph(fmt::format("It is {} long.", scene.wording.distance(body.length())), ui.palette.muted);
  if (const auto peak = scene.analysis.graphical.bending[id]; peak && scene.progress.finished()) {
    paragraph(fmt::format("Its greatest moment is {}, {} from {}.", scene.wording.moment(peak->size),
                          scene.wording.distance(peak->at), scene.wording.joint(body.joints[0])),
              ui.palette.ink);
  }
  item_field(ui, "Name", &Model::bodies, id, &Body::name);
  const Body& stored = ui.workspace.model().bodies[id];
  const Units& units = ui.workspace.model().units;
  item_field(ui, fmt::format("Weight ({}/{})", units.force, units.length), &Model::bodies, id, &Body::weight);
  tooltip(ui, stored.radius ? "For each unit of length round its rim" : "For each unit of its length");
  if (stored.radius)
    quantity_field(ui, fmt::format("Radius ({})", units.length), *stored.radius,
                   [=](Model& model, const Quantity& value) { model.bodies[id].radius = value; });
  if (auto turn = stored.turn) {
    row_label(ui, "Rope goes");
    if (segmented(ui, std::array{"clockwise", "anticlockwise"}, *turn))
      ui.later("Change pulley", [=](Model& model) { model.bodies[id].turn = turn; });
  }
  draw_remove_button(ui, "Remove the body", id);
  draw_piece_pictures(ui, PieceId(id.index()));
}

void draw_cable(Ui& ui, CableId id) {
  const Cable& cable = ui.workspace.model().cables[id];
  const Units& units = ui.workspace.model().units;
  const PlacedCable& placed = ui.workspace.structure().cables[id];
  heading(ui, "Cable " + cable.name);
  const std::string reach = fmt::format("From {} ({})", ui.workspace.model().joints[cable.from].name, units.length);
  labelled_command(ui, Operation::invert_cable);
  item_field(ui, "Name", &Model::cables, id, &Cable::name);
  item_field(ui, fmt::format("Uniform ({}/{})", units.force, units.length), &Model::cables, id, &Cable::uniform);
  int by_pull = cable.horizontal ? 1 : 0;
  row_label(ui, "Given by");
  if (segmented(ui, std::array{"its sag", "its pull"}, by_pull)) {
    const double pull = ui.workspace.study().analysis.numeric.forces.cables[id].horizontal;
    ui.later("Change cable",
             [=, x = placed.span() / 2, depth = placed.beam_moment(placed.span() / 2) / pull](Model& model) {
               Cable& changed = model.cables[id];
               changed.horizontal = by_pull == 1 ? std::optional(Quantity{to_figures(pull, 12)}) : std::nullopt;
               changed.sag_x = {x};
               changed.sag_depth = {to_figures(depth, 12)};
             });
  }
  if (cable.horizontal) {
    quantity_field(ui, fmt::format("Pull H ({})", units.force), *cable.horizontal,
                   [=](Model& model, const Quantity& value) { model.cables[id].horizontal = value; });
  } else {
    item_field(ui, fmt::format("Sag ({})", units.length), &Model::cables, id, &Cable::sag_depth);
    item_field(ui, reach, &Model::cables, id, &Cable::sag_x);
  }
  for (std::size_t i = 0; i < cable.loads.size(); ++i) {
    ImGui::PushID(static_cast<int>(i));
    subheading(ui, fmt::format("Load {}", i + 1));
    quantity_field(ui, reach, cable.loads[i].x,
                   [=](Model& model, const Quantity& value) { model.cables[id].loads[i].x = value; });
    quantity_field(ui, fmt::format("Force ({})", units.force), cable.loads[i].force,
                   [=](Model& model, const Quantity& value) { model.cables[id].loads[i].force = value; });
    if (button(ui, "Remove the load"))
      ui.later("Delete", [=](Model& model) {
        model.cables[id].loads.erase(model.cables[id].loads.begin() + static_cast<std::ptrdiff_t>(i));
      });
    ImGui::PopID();
  }
}

}  // namespace bowline
