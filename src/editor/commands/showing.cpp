#include "editor/commands/menus.hpp"

namespace bowline::menus {
namespace {

Command looks(std::string_view name, const char* key, Views views, Sight sight = {}) {
  const auto look = [=](Editor& e) {
    e.workspace.settings.showing.views = views;
    e.workspace.settings.showing.sight = sight;
    e.panes.fit(Pane::space);
  };
  const Viewpoint id{views, sight};
  return {id, name, {control(key)}, look, {}, [id](Editor& e) {
            const Showing& showing = e.workspace.settings.showing;
            return drafting_of(e.workspace.model()).offers(id) && id == Viewpoint{showing.views, showing.sight};
          }};
}

}  // namespace

Table view_commands() {
  const auto fit = [](Editor& e) {
    for (const Pane pane : {Pane::space, Pane::forces}) e.panes.fit(pane);
  };
  const auto resize = [](double step) {
    return [step](Editor& e) { e.workspace.settings.zoom = std::clamp(e.workspace.settings.zoom + step, 0.75, 2.5); };
  };
  return {
      on_paper({Operation::fit, "Fit", {plain("F")}, fit, {}, {}, "Fits each diagram to its pane"}),
      toggles("One above the other", {}, setting_at(&Settings::stacked), "Suits a long truss"),
      grouped(looks("Axonometric", "1", Views::turned)),
      looks("From the front", "2", Views::turned, {0, 0}),
      looks("From the side", "3", Views::turned, {90, 0}),
      looks("From above", "4", Views::turned, {0, 90}),
      looks("Plan and elevation", "5", Views::paired),
      grouped(toggles("Space letters", {}, setting_at(&Settings::showing, &Showing::letters))),
      toggles("Joint names", {}, setting_at(&Settings::showing, &Showing::joint_names)),
      toggles("Values", {}, setting_at(&Settings::showing, &Showing::values)),
      toggles("Dimensions", {}, setting_at(&Settings::showing, &Showing::dimensions)),
      toggles("Funicular polygon", {}, setting_at(&Settings::showing, &Showing::funicular),
              "Keeps the construction of the reactions on the paper"),
      toggles("Components", {}, setting_at(&Settings::showing, &Showing::components),
              "Of a force system, and of the separated joints"),
      grouped(toggles("Dark theme", {}, setting_at(&Settings::dark))),
      toggles("Tool names", {}, setting_at(&Settings::tool_names), "Beside their icons, in a window that has room"),
      {{}, "Larger type", {control("="), control("+"), control_shift("=")}, resize(0.125)},
      {{}, "Smaller type", {control("-")}, resize(-0.125)},
  };
}

Table notation_commands() {
  const auto signs = setting_at(&Settings::notation, &Notation::signs);
  const auto reading = setting_at(&Settings::reading);
  const auto figures = setting_at(&Settings::notation, &Notation::figures);
  return {
      toggles("Number the inner spaces", {}, setting_at(&Settings::notation, &Notation::number_inner_spaces)),
      grouped(chooses("Read clockwise", reading, Reading::clockwise)),
      chooses("Read anticlockwise", reading, Reading::anticlockwise),
      grouped(chooses("T and C", signs, SignStyle::letters)),
      chooses("Tension positive", signs, SignStyle::tension_positive),
      chooses("Compression positive", signs, SignStyle::compression_positive),
      toggles("Swap the colours", {}, setting_at(&Settings::swap_senses), "Tension blue, compression vermilion"),
      toggles("Hogging positive", {}, setting_at(&Settings::notation, &Notation::hogging_positive),
              "Turns the shear and moment diagrams over"),
      grouped(chooses("Three figures", figures, 3)),
      chooses("Four figures", figures, 4),
      chooses("Six figures", figures, 6),
  };
}

}  // namespace bowline::menus
