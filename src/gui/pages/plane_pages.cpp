#include <fmt/format.h>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/edits.hpp"
#include "geometry/rounding.hpp"
#include "gui/pages/pages.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

/// The same force, given another way.
void restate(Model& model, LoadId id, LoadForm form) {
  Load& load = model.loads[id];
  Formulas formulas(model);
  const double size =
      load.form == LoadForm::unknown && load.magnitude == Quantity{} ? 10 : formulas.value(load.magnitude);
  const Vec2 force = load.form == LoadForm::components ? Vec2{formulas.value(load.x), formulas.value(load.y)}
                                                       : size * unit_at_degrees(formulas.value(load.angle));
  Load restated{load.joint, form};
  if (form == LoadForm::components) {
    restated.x = {to_figures(force.x, 14)};
    restated.y = {to_figures(force.y, 14)};
  } else {
    restated.angle =
        load.form == LoadForm::components ? Quantity{to_figures(bearing_in_degrees(force), 14)} : load.angle;
  }
  if (form == LoadForm::polar) restated.magnitude = {to_figures(length(force), 14)};
  for (int i = 1; form == LoadForm::unknown && restated.unknown.empty(); ++i) {
    if (std::ranges::find(model.loads, fmt::format("P{}", i), &Load::unknown) == model.loads.end())
      restated.unknown = fmt::format("P{}", i);
  }
  load = restated;
}

void draw_plane_couple(Ui& ui, LoadId id) {
  const Load& load = ui.workspace.model().loads[id];
  const Units& units = ui.workspace.model().units;
  int unknown = load.form == LoadForm::unknown_couple ? 1 : 0;
  if (segmented(ui, std::array{"known", "to be found"}, unknown)) {
    ui.later("Change load", [=](Model& model) {
      const std::string name = unknown == 1 ? unused_name("M", model.loads, &Load::unknown) : "";
      Load& couple = model.loads[id];
      couple.form = unknown == 1 ? LoadForm::unknown_couple : LoadForm::couple;
      couple.magnitude = {unknown == 1 ? 0.0 : 10.0};
      couple.unknown = name;
    });
  }
  if (load.form == LoadForm::couple) {
    item_field(ui, fmt::format("Couple ({}·{})", units.force, units.length), &Model::loads, id, &Load::magnitude);
    tooltip(ui, "Anticlockwise is positive");
  } else {
    text_field(ui, "Name", load.unknown,
               [=](Model& model, const std::string& name) { model.loads[id].unknown = name; });
  }
}

class PlanePages final : public Pages {
 public:
  void joint(Ui& ui, JointId id) const override { several_joints(ui, {id}); }

  void several_joints(Ui& ui, const std::vector<JointId>& joints) const override {
    bool held = std::ranges::all_of(joints, [&](JointId id) { return ui.workspace.model().joints[id].held; });
    if (ImGui::Checkbox("Hold when reshaping", &held)) {
      ui.later(held ? "Hold joints" : "Free joints", [=](Model& model) {
        for (const JointId id : joints) model.joints[id].held = held;
      });
    }
    tooltip(ui, "A held joint stays put when a point of the force diagram is dragged.");
  }

  std::string course(const Structure& structure, MemberId id) const override {
    return angle_in_words(structure.segment(id).vector());
  }

  void member_actions(Ui& ui, MemberId id) const override {
    const Segment line = ui.workspace.structure().segment(id);
    if (button(ui, "Split in half")) ui.later("Split member", [line](Model& model) { joint_for(model, line.at(0.5)); });
    if (!ui.workspace.study().analysis.draws_by_parallels()) return;
    ImGui::SameLine();
    if (button(ui, "Find by section")) {
      ui.later([&ui, id] {
        const Analysis& analysis = ui.workspace.study().analysis;
        const auto cut = cut_for(analysis, known_outside(analysis), id);
        if (!cut) throw InputError("no cut through four members or fewer isolates this one");
        ui.editor.show(Method::sections);
        ui.workspace.shown.cut = *cut;
      });
    }
  }

  void support(Ui& ui, SupportId id) const override {
    const Support& support = ui.workspace.model().supports[id];
    row_label(ui, "Kind");
    if (SupportKind kind = support.kind; segmented(ui, std::array{"pin", "roller", "fixed", "rough"}, kind))
      ui.later("Change support", [=](Model& model) { model.supports[id].kind = kind; });
    draw_support_friction(ui, id);
    if (support.has_angle())
      item_field(ui, support.kind == SupportKind::rough ? "Normal (°)" : "Reaction (°)", &Model::supports, id,
                 &Support::angle);
  }

  void load(Ui& ui, LoadId id) const override {
    const Load& load = ui.workspace.model().loads[id];
    if (load.is_on_body()) return draw_plane_couple(ui, id);
    const std::string& unit_name = ui.workspace.model().units.force;
    LoadForm form = load.form;
    if (segmented(ui, std::array{"x and y", "size, angle", "unknown"}, form))
      ui.later("Change load", [=](Model& model) { restate(model, id, form); });
    if (load.form == LoadForm::components) {
      item_field(ui, in_units("Fx", unit_name), &Model::loads, id, &Load::x);
      item_field(ui, in_units("Fy", unit_name), &Model::loads, id, &Load::y);
    } else {
      if (load.form == LoadForm::polar)
        item_field(ui, in_units("Size", unit_name), &Model::loads, id, &Load::magnitude);
      if (load.form == LoadForm::unknown)
        text_field(ui, "Name", load.unknown,
                   [=](Model& model, const std::string& name) { model.loads[id].unknown = name; });
      item_field(ui, "Angle (°)", &Model::loads, id, &Load::angle);
    }
  }

  const char* aim() const override { return "angle"; }
  void load_aim(Ui& ui, LoadId id) const override { item_field(ui, "Angle (°)", &Model::loads, id, &Load::angle); }

  void contact(Ui& ui, ContactId id) const override {
    const Contact& contact = ui.workspace.model().contacts[id];
    item_field(ui, "Angle (°)", &Model::contacts, id, &Contact::angle);
    const auto set = [=](Model& model, const std::optional<Quantity>& value) { model.contacts[id].friction = value; };
    optional_field(ui, "Friction", contact.friction, set, "smooth");
    draw_friction(ui, set);
  }

  std::vector<const char*> dimension_kinds() const override { return {"length", "width", "height"}; }

  void methods(Ui& ui) const override { draw_plane_methods(ui); }
};

}  // namespace

const Pages& plane_pages() {
  static const PlanePages pages;
  return pages;
}

}  // namespace bowline
