#include "gui/pages/pages.hpp"

namespace bowline {
void draw_working(Ui& ui, const FreeBody& body) {
  const Study& study = ui.workspace.study();
  draw_lines(ui, write_out(study.analysis, study.wording, body));
}

void draw_lines(Ui& ui, const std::vector<WorkingLine>& lines) {
  for (const WorkingLine& line : lines) {
    const bool result = line.kind == WorkingLine::Kind::result;
    const std::string mark = !line.confirmed ? "" : fmt::format("  {}", *line.confirmed ? icon::tick : icon::cross);
    paragraph(line.text + mark, line.confirmed == false ? ui.palette.alarm : ui.palette.of(line.sense),
              result ? ui.faces.bold : ui.faces.body);
    if (line.confirmed && result)
      tooltip(ui, *line.confirmed ? "The numeric solver agrees." : "The numeric solver differs.");
  }
}

namespace {

void draw_components_switch(Ui& ui) {
  bool shown = ui.workspace.settings.showing.components;
  if (ImGui::Checkbox("Show components", &shown))
    ui.later([&ui, shown] { ui.workspace.settings.showing.components = shown; });
}

void select_joint(Ui& ui, JointId joint) {
  ui.later([&ui, joint] { ui.workspace.selection = {joint}; });
}

void draw_joint_method(Ui& ui) {
  const Study& study = ui.workspace.study();
  if (study.stages().empty()) {
    paragraph(study.analysis.structure.joints.size() > Study::most_joints_by_hand
                  ? "This truss has too many joints to write out."
                  : "There is nothing that the method of joints can find here.",
              ui.palette.muted);
    return;
  }
  paragraph("Each unknown member is taken to be in tension. A tick shows that the numeric solver agrees.",
            ui.palette.muted);
  draw_components_switch(ui);
  for (const Stage& stage : study.stages()) {
    const bool chosen = stage.joint && ui.workspace.selection.contains(*stage.joint);
    ImGui::PushID(&stage);
    separator();
    ImGui::PushFont(ui.faces.bold);
    if (choice_row(ui, stage.heading, chosen) && stage.joint) select_joint(ui, *stage.joint);
    ImGui::PopFont();
    if (stage.joint && ImGui::IsItemHovered()) ui.workspace.hovered = {*stage.joint};
    if (chosen) draw_joint_pictures(ui, *stage.joint);
    if (!stage.remark.empty()) paragraph(stage.remark, ui.palette.muted);
    draw_working(ui, stage.body);
    ImGui::PopID();
  }
}

void draw_section_method(Ui& ui) {
  const Section* section = ui.workspace.shown.section();
  if (section == nullptr || !section->fault.empty()) {
    paragraph(section != nullptr
                  ? section->fault
                  : "Drag a cut across the truss, straight or curved, or click a member to be given one.",
              section != nullptr ? ui.palette.caution : ui.palette.muted);
    return;
  }
  paragraph(
      "The dark part is the free body. Each cut member is taken to be in tension, and anticlockwise moments are "
      "positive.",
      ui.palette.muted);
  draw_working(ui, section->body);
  subheading(ui, "Culmann’s solution");
  if (!section->culmann) {
    paragraph(
        "It needs three or more cut members, with all but one meeting at a point, and a resultant that meets that one.",
        ui.palette.muted);
    return;
  }
  const Study& study = ui.workspace.study();
  const Culmann& culmann = *section->culmann;
  paragraph(fmt::format("{}The resultant of the known forces meets the line of {} at one point, and the other members "
                        "meet at a second. Three forces in balance pass through one point, so those others together "
                        "act along Culmann’s line, which joins the two.",
                        culmann.polygons.size() > 1
                            ? "The known forces make a couple, so they are taken in two parts and the answers added. "
                            : "",
                        study.wording.member(section->unknown_members[culmann.order[0]])),
            ui.palette.muted);
  for (std::size_t i = 0; i < culmann.forces.size(); ++i) {
    if (!culmann.forces[i]) continue;
    paragraph(fmt::format("{} scales {}", study.wording.member(section->unknown_members[i]),
                          study.wording.member_force_in_words(*culmann.forces[i])),
              ui.palette.of(study.wording.sense(culmann.forces[i])));
  }
}

void draw_inspection(Ui& ui) {
  const std::vector<Sighting>& sightings = ui.workspace.study().sightings();
  if (sightings.empty()) paragraph("No joint has a shape that gives a force by inspection.", ui.palette.muted);
  for (const Sighting& sighting : std::span(sightings).first(std::min<std::size_t>(sightings.size(), 500))) {
    if (choice_row(ui, sighting.text, ui.workspace.selection.contains(sighting.joint)))
      select_joint(ui, sighting.joint);
    if (ImGui::IsItemHovered()) {
      ui.workspace.hovered = {sighting.joint};
      for (const MemberId member : sighting.zero) ui.workspace.hovered.emplace_back(Structure::force_of(member));
      for (const auto& [first, second] : sighting.equal)
        ui.workspace.hovered.insert(ui.workspace.hovered.end(), {first, second});
    }
    separator();
  }
  if (sightings.size() > 500)
    paragraph(fmt::format("There are {} more, all marked on the truss.", sightings.size() - 500), ui.palette.muted);
}

void draw_force_system(Ui& ui) {
  const Study& study = ui.workspace.study();
  const std::vector<AppliedForce>& forces = study.analysis.polygon;
  heading(ui, study.explanation.headline);
  paragraph(fmt::format("{} The polygon may take the forces in any order: its resultant stays the same.",
                        study.explanation.meaning),
            ui.palette.muted);
  draw_components_switch(ui);
  for (std::size_t i = 0; i < forces.size(); ++i) {
    ImGui::PushID(static_cast<int>(i));
    ImGui::BeginDisabled(i == 0);
    if (ImGui::Button(icon::up)) {
      std::vector<ExternalId> order(forces.size());
      std::ranges::transform(forces, order.begin(), &AppliedForce::id);
      std::swap(order[i], order[i - 1]);
      ui.later([&ui, order] { ui.workspace.chosen.polygon_order = order; });
    }
    ImGui::EndDisabled();
    ui.mark(fmt::format("earlier {}", i));
    tooltip(ui, "Lay this force off earlier");
    ImGui::SameLine();
    paragraph(fmt::format("F{} = {}\nx {}, y {}", forces[i].id.index() + 1, study.wording.vector(forces[i].force),
                          study.wording.number(forces[i].force.x), study.wording.number(forces[i].force.y)),
              ui.palette.ink);
    ImGui::PopID();
  }
}

}  // namespace

void draw_plane_methods(Ui& ui) {
  const Study& study = ui.workspace.study();
  if (!study.analysis.polygon.empty()) {
    draw_force_system(ui);
    return;
  }
  if (!study.analysis.structure.bodies.empty()) {
    draw_explode_slider(ui);
    draw_components_switch(ui);
    for (const Stage& stage : study.stages()) {
      heading(ui, stage.heading);
      if (!stage.remark.empty()) paragraph(stage.remark, ui.palette.muted);
      draw_working(ui, stage.body);
    }
    if (study.stages().empty()) paragraph("No sum of forces or moments gives a reaction here.", ui.palette.muted);
    return;
  }
  if (study.analysis.structure.joints.empty()) {
    paragraph("The methods of joints and of sections are for a truss.", ui.palette.muted);
    return;
  }
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
  for (const Method method :
       {Method::maxwell, Method::separated_joints, Method::joints, Method::sections, Method::inspection}) {
    const Command& command = command_of(method);
    if (ImGui::RadioButton(std::string(command.name).c_str(), command.checked(ui.editor)))
      ui.later([&ui, &command] { run(command, ui.editor); });
    ui.mark(command.name);
  }
  ImGui::PopStyleVar();
  separator();
  switch (ui.workspace.shown.method) {
    case Method::maxwell:
      heading(ui, study.type().headline);
      for (const std::string& sentence : study.type().sentences) paragraph(sentence, ui.palette.ink);
      break;
    case Method::separated_joints:
      draw_components_switch(ui);
      if (const auto joints = selected<JointId>(ui.workspace.selection); joints.size() == 1)
        draw_joint_pictures(ui, joints[0]);
      break;
    case Method::joints: draw_joint_method(ui); break;
    case Method::sections: draw_section_method(ui); break;
    case Method::inspection: draw_inspection(ui); break;
  }
}

}  // namespace bowline
