#include "drawing/diagrams/joint_diagram.hpp"
#include "editor/edits/edits.hpp"
#include "geometry/rounding.hpp"
#include "gui/pages/pages.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

void draw_support(Ui& ui, SupportId id) {
  pages_of(ui).support(ui, id);
  draw_remove_button(ui, "Remove the support", id);
}

std::string title_of(const Model& model, const Load& load) {
  if (!load.is_on_body()) return "Load at " + model.joints[load.joint].name;
  return (load.form == LoadForm::spread ? "Spread load on " : "Couple on ") + model.bodies[load.body].name;
}

void draw_load(Ui& ui, LoadId id) {
  ui.workspace.model().loads[id].form == LoadForm::spread ? draw_spread(ui, id) : pages_of(ui).load(ui, id);
  draw_remove_button(ui, "Remove the load", id);
}

template <class Key, class Value, class Draw>
void draw_attached(Ui& ui, const IdVector<Key, Value>& items, JointId joint, const char* title, const Draw& draw) {
  for (const Key id : items.ids()) {
    if (items[id].joint != joint) continue;
    ImGui::PushID(fmt::format("{}{}", title, id.index()).c_str());
    subheading(ui, title);
    draw(ui, id);
    ImGui::PopID();
  }
}

void draw_joint(Ui& ui, JointId id) {
  const Model& shown = ui.workspace.model();
  const Joint& joint = shown.joints[id];
  heading(ui, "Joint " + joint.name);
  draw_joint_pictures(ui, id);
  item_field(ui, "Name", &Model::joints, id, &Joint::name);
  item_field(ui, in_units("x", shown.units.length), &Model::joints, id, &Joint::x);
  item_field(ui, in_units("y", shown.units.length), &Model::joints, id, &Joint::y);
  pages_of(ui).joint(ui, id);
  draw_attached(ui, shown.supports, id, "Support", draw_support);
  draw_attached(ui, shown.loads, id, "Load", draw_load);
}

/// What is typed goes to all of them.
void draw_members(Ui& ui, const std::vector<MemberId>& ids) {
  const Model& shown = ui.workspace.model();
  const Member& first = shown.members[ids[0]];
  const auto field = [&](const std::string& label, std::optional<Quantity> Member::*part, const char* if_blank) {
    const bool alike = std::ranges::all_of(ids, [&](MemberId id) { return shown.members[id].*part == first.*part; });
    const auto set = [=](Model& model, const std::optional<Quantity>& value) {
      for (const MemberId id : ids) model.members[id].*part = value;
    };
    optional_field(ui, label, alike ? first.*part : std::nullopt, set, alike ? if_blank : "various");
  };
  int kind = std::ranges::all_of(ids, [&](MemberId id) { return shown.members[id].kind == first.kind; })
                 ? static_cast<int>(first.kind)
                 : -1;
  row_label(ui, "Kind");
  if (segmented(ui, std::array{"bar", "cable", "spring"}, kind)) {
    ui.later("Change member", [=](Model& model) {
      const Structure structure = resolve(model);
      for (const MemberId id : ids) {
        Member& member = model.members[id];
        member.kind = static_cast<MemberKind>(kind);
        const bool spring = member.kind == MemberKind::spring;
        member.rate = {spring ? 10.0 : 0.0};
        member.free_length = {spring ? to_figures(structure.length_of(id), 12) : 0};
      }
    });
  }
  if (ids.size() == 1 && first.kind == MemberKind::spring) {
    item_field(ui, in_units("Stiffness", shown.units.force + "/" + shown.units.length), &Model::members, ids[0],
               &Member::rate);
    item_field(ui, in_units("Free length", shown.units.length), &Model::members, ids[0], &Member::free_length);
    return;
  }
  field(in_units("EA", shown.units.force), &Member::stiffness, "optional");
  tooltip(ui, "Its stiffness: Young’s modulus times its area. Only an indeterminate truss needs it");
  field(in_units("Weight", shown.units.force + "/" + shown.units.length), &Member::weight, "as the model’s");
}

void draw_member(Ui& ui, MemberId id) {
  const Scene scene = ui.workspace.scene();
  heading(ui, "Member " + scene.wording.member(id));
  if (const auto tension = scene.tension(id)) {
    const bool given = scene.analysis.is_given(Structure::force_of(id));
    paragraph(scene.wording.member_force_in_words(*tension) + (given ? ", given" : ""),
              scene.colour(Structure::force_of(id)), ui.faces.bold);
  }
  paragraph(
      fmt::format("It {}runs {} {}.",
                  scene.analysis.figure && scene.analysis.figure->has_line(Structure::force_of(id))
                      ? fmt::format("is {} in Bow’s notation, and ", scene.wording.spaces(Structure::force_of(id)))
                      : "",
                  scene.wording.distance(scene.analysis.structure.length_of(id)),
                  pages_of(ui).course(scene.analysis.structure, id)),
      ui.palette.muted);
  item_field(ui, "Name", &Model::members, id, &Member::name, scene.wording.member(id));
  draw_members(ui, {id});
  pages_of(ui).member_actions(ui, id);
}

void draw_dimension(Ui& ui, DimensionId id) {
  const Dimension& dimension = ui.workspace.model().dimensions[id];
  heading(ui, "Dimension");
  int kind = static_cast<int>(dimension.kind);
  if (segmented(ui, pages_of(ui).dimension_kinds(), kind))
    ui.later("Change dimension", [=](Model& model) { model.dimensions[id].kind = static_cast<DimensionKind>(kind); });
  item_field(ui, in_units("Offset", ui.workspace.model().units.length), &Model::dimensions, id, &Dimension::offset);
  pages_of(ui).dimension_aim(ui, id);
  draw_remove_button(ui, "Remove the dimension", id);
}

void draw_space(Ui& ui, SpaceId id) {
  const Wording& wording = ui.workspace.study().wording;
  heading(ui, "Space " + wording.space(id));
  paragraph(fmt::format("It is point {} of the force diagram.", wording.point(id)), ui.palette.muted);
  text_field(
      ui, "Name", wording.space(id), [=](Model& model, const std::string& name) { rename_space(model, id, name); },
      alphabetic_name(id.index()));
}

void draw_several(Ui& ui) {
  const Selection& selection = ui.workspace.selection;
  heading(ui, fmt::format("{} selected", capitalised(counted(selection.size(), "item"))));
  if (const auto members = selected<MemberId>(selection); !members.empty()) draw_members(ui, members);
  if (const auto joints = selected<JointId>(selection); !joints.empty()) pages_of(ui).several_joints(ui, joints);
  for (const CommandId& id :
       std::array<CommandId, 4>{Operation::equalise, Operation::merge_joints, ToolKind::mirror, Operation::remove}) {
    if (is_enabled(command_of(id), ui.editor)) labelled_command(ui, id);
  }
}

}  // namespace

void draw_support_friction(Ui& ui, SupportId id) {
  const Support& support = ui.workspace.model().supports[id];
  if (support.kind != SupportKind::rough) return;
  const auto set = [=](Model& model, const Quantity& value) { model.supports[id].friction = value; };
  quantity_field(ui, "Friction", support.friction, set);
  draw_friction(ui, set);
}

void draw_remove_button(Ui& ui, const char* label, const Picked& item) {
  if (button(ui, label)) ui.later("Delete", [item](Model& model) { erase(model, {item}); });
}

void draw_joint_pictures(Ui& ui, JointId joint) {
  const Scene whole = ui.workspace.scene();
  for (const PieceId id : whole.analysis.assembly.pieces.ids()) {
    const Piece& piece = whole.analysis.assembly.pieces[id];
    if (!piece.body && piece.joint == joint) draw_piece_pictures(ui, id);
  }
  if (!whole.analysis.draws_by_parallels() || whole.analysis.structure.total_load() == 0) return;
  const Style style{ui.palette, ui.scale};
  const Scene scene{whole.analysis, whole.wording, whole.progress, style, whole.fonts, whole.showing};
  const double width = ImGui::GetContentRegionAvail().x;
  const Box body = reserve({width, ui.px(176)});
  paint_on_paper(ui, draw_joint_free_body(scene, body, joint), body);
  const Vec2 corner = vec(ImGui::GetCursorScreenPos());
  const DisplayList polygon =
      draw_joint_polygon(scene, Box{corner, corner + Vec2{width, ui.px(140)}}.grown(-ui.px(4)), joint);
  if (polygon.empty()) return;
  paint_on_paper(ui, polygon, reserve({width, ui.px(140)}));
  const std::vector<Spoke>& spokes = scene.analysis.figure->spokes[joint];
  std::string order = scene.wording.point(spokes[0].from);
  for (const Spoke& spoke : spokes) order += " → " + scene.wording.point(spoke.to);
  paragraph(fmt::format("Read {}: {}", reading_name(*scene.analysis.figure), order), ui.palette.muted);
}

void draw_properties(Ui& ui) {
  const Selection& selection = ui.workspace.selection;
  if (selection.size() != 1) {
    selection.empty() ? draw_model_properties(ui) : draw_several(ui);
    return;
  }
  const Model& model = ui.workspace.model();
  // Its own ids, so that a field in use is let go when the selection changes.
  ImGui::PushID(std::visit(
      [&](auto id) { return static_cast<int>(std::variant_size_v<Picked> * id.index() + selection.begin()->index()); },
      *selection.begin()));
  std::visit(Overloaded{[&](JointId id) { draw_joint(ui, id); }, [&](MemberId id) { draw_member(ui, id); },
                        [&](SupportId id) {
                          heading(ui, "Support at " + model.joints[model.supports[id].joint].name);
                          draw_support(ui, id);
                        },
                        [&](LoadId id) {
                          heading(ui, title_of(model, model.loads[id]));
                          draw_load(ui, id);
                        },
                        [&](BodyId id) { draw_body(ui, id); }, [&](CableId id) { draw_cable(ui, id); },
                        [&](ContactId id) { draw_contact(ui, id); }, [&](HoistId id) { draw_hoist(ui, id); },
                        [&](TrainId) { draw_train(ui); }, [&](DimensionId id) { draw_dimension(ui, id); },
                        [&](SpaceId id) { draw_space(ui, id); }},
             *selection.begin());
  ImGui::PopID();
}

}  // namespace bowline
