#include <fmt/format.h>

#include "analysis/words/reduction.hpp"
#include "drawing/spatial/spatial.hpp"
#include "editor/edits/edits.hpp"
#include "gui/pages/pages.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

void draw_coupling(Ui& ui, JointId joint) {
  const auto& couplings = ui.workspace.model().couplings;
  const CouplingId id(
      static_cast<std::size_t>(std::ranges::find(couplings, joint, &Coupling::joint) - couplings.begin()));
  int kind = couplings.has(id) ? 1 + static_cast<int>(couplings[id].kind) : 0;
  subheading(ui, "Between the two bodies");
  if (segmented(ui, std::array{"ball", "universal", "hinged"}, kind)) {
    ui.later("Change coupling", [=](Model& model) {
      if (!model.couplings.has(id)) model.couplings.add({"coupling " + model.joints[joint].name, joint});
      if (kind == 0) model.couplings.erase(id);
      if (kind > 0) model.couplings[id].kind = static_cast<CouplingKind>(kind - 1);
    });
  }
  if (!couplings.has(id)) return;
  item_field(ui, "Axis", &Model::couplings, id, &Coupling::direction);
  tooltip(ui, "A hinge’s own axis, or the line square to a universal joint’s crosspiece");
}

void draw_reduction(Ui& ui) {
  const Study& study = ui.workspace.study();
  const Spatial& spatial = *study.analysis.structure.spatial;
  const std::vector<JointId> joints = selected<JointId>(ui.workspace.selection);
  std::optional<Vec3>& point = ui.workspace.settings.showing.reduced_at;
  heading(ui, "Reduction");
  int at_point = point ? 1 : 0;
  if (segmented(ui, std::array{"as a wrench", "at a point"}, at_point))
    point = at_point == 1 ? std::optional(Vec3()) : std::nullopt;
  if (point && joints.size() == 1) point = spatial.joints[joints[0]];
  if (point) {
    std::array parts{point->x, point->y, point->z};
    row_label(ui, "Point");
    if (ImGui::InputScalarN("##point", ImGuiDataType_Double, parts.data(), 3, nullptr, nullptr, "%.6g") &&
        std::ranges::all_of(parts, [](double part) { return std::abs(part) < 1e15; }))
      point = Vec3(parts[0], parts[1], parts[2]);
    tooltip(ui, "Type it, or click a joint");
  }
  for (const std::string& sentence : reduction_in_words(study.analysis, study.wording, point.value_or(Vec3())))
    paragraph(sentence, ui.palette.ink);
}

void draw_sections(Ui& ui) {
  const Study& study = ui.workspace.study();
  subheading(ui, "Sections");
  paragraph("Shift-click the joints on one side of a cut, or take one of these.", ui.palette.muted);
  for (const auto& [name, part] : study.plane_cuts()) {
    const Selection joints(part.begin(), part.end());
    if (choice_row(ui, name, ui.workspace.selection == joints))
      ui.later([&ui, joints] { ui.workspace.selection = joints; });
    ui.mark(name);
  }
  const std::vector<JointId> chosen = selected<JointId>(ui.workspace.selection);
  if (chosen.size() < 2) return;
  const SpatialSums sums = section_sums(study.analysis, study.wording, {chosen.begin(), chosen.end()});
  subheading(ui, sums.heading);
  draw_lines(ui, sums.lines);
}

class SpatialPages final : public Pages {
 public:
  void joint(Ui& ui, JointId id) const override {
    item_field(ui, fmt::format("z ({})", ui.workspace.model().units.length), &Model::joints, id, &Joint::z);
    if (ui.workspace.structure().bodies_by_joint()[id].size() == 2) draw_coupling(ui, id);
    for (const SpatialSums& sums : ui.workspace.study().spatial_working()) {
      if (sums.joint == id && ui.workspace.shown.progress().finished()) draw_lines(ui, sums.lines);
    }
  }

  std::string course(const Structure& /*structure*/, MemberId /*id*/) const override { return "in true length"; }

  void support(Ui& ui, SupportId id) const override {
    const Support& support = ui.workspace.model().supports[id];
    const auto change = [&](int kind) {
      ui.later("Change support", [=](Model& model) { model.supports[id].kind = static_cast<SupportKind>(kind); });
    };
    if (int kind = static_cast<int>(support.kind);
        segmented(ui, std::array{"socket", "roller", "fixed", "rough"}, kind))
      change(kind);
    ImGui::PushID("shaft");
    if (int kind = static_cast<int>(support.kind) - 4; segmented(ui, std::array{"bearing", "hinge", "thrust"}, kind))
      change(kind + 4);
    ImGui::PopID();
    constexpr std::array what_it_takes{
        "It takes a force in any direction, and no couple.",
        "It takes a force along its direction.",
        "It takes any force and any couple.",
        "It takes any force inside its cone of friction.",
        "It takes forces square to its axis, and no couple.",
        "It takes forces and couples square to its axis.",
        "It takes any force, and couples square to its axis. For a thrust bearing that takes no couple, use a socket."};
    paragraph(what_it_takes.at(static_cast<std::size_t>(support.kind)), ui.palette.muted);
    if (support.has_direction())
      item_field(ui, support.kind > SupportKind::rough ? "Axis" : "Direction", &Model::supports, id,
                 &Support::direction);
    draw_support_friction(ui, id);
  }

  void load(Ui& ui, LoadId id) const override {
    const Load& load = ui.workspace.model().loads[id];
    const bool unknown = load.form == LoadForm::unknown || load.form == LoadForm::unknown_couple;
    if (int sought = unknown ? 1 : 0; segmented(ui, std::array{"known", "to be found"}, sought)) {
      ui.later("Change load", [=](Model& model) {
        const std::string name = sought == 1 ? unused_name("P", model.loads, &Load::unknown) : "";
        Load& changed = model.loads[id];
        changed.form = changed.is_on_body() ? (sought == 1 ? LoadForm::unknown_couple : LoadForm::couple)
                       : sought == 1        ? LoadForm::unknown
                                            : LoadForm::components;
        changed.unknown = name;
      });
    }
    if (load.form == LoadForm::components || load.form == LoadForm::couple) {
      triple_field(ui, load.is_on_body() ? "Couple" : "Force", {load.x, load.y, load.z},
                   [=](Model& model, const Triple& value) { model.loads[id].set_parts(value); });
      return;
    }
    if (unknown)
      text_field(ui, "Name", load.unknown,
                 [=](Model& model, const std::string& name) { model.loads[id].unknown = name; });
    if (load.form == LoadForm::polar) item_field(ui, "Size", &Model::loads, id, &Load::magnitude);
    load_aim(ui, id);
  }

  const char* aim() const override { return "direction"; }

  void load_aim(Ui& ui, LoadId id) const override { item_field(ui, "Direction", &Model::loads, id, &Load::direction); }

  void contact(Ui& ui, ContactId id) const override {
    item_field(ui, "Direction", &Model::contacts, id, &Contact::direction);
  }

  void member_actions(Ui& ui, MemberId id) const override {
    const Structure& structure = ui.workspace.structure();
    const Segment3 line = structure.spatial->segment(structure.members[id]);
    if (button(ui, "Split in half"))
      ui.later("Split member", [line](Model& model) { split_at(model, lerp(line.from, line.to, 0.5)); });
  }

  std::vector<const char*> dimension_kinds() const override { return {"length", "along x", "height", "along y"}; }

  void dimension_aim(Ui& ui, DimensionId id) const override {
    item_field(ui, "Direction", &Model::dimensions, id, &Dimension::direction);
  }

  void methods(Ui& ui) const override {
    const Study& study = ui.workspace.study();
    const Analysis& analysis = study.analysis;
    if (analysis.structure.total_load() == 0)
      return paragraph("The equations appear here once there is a load.", ui.palette.muted);
    if (analysis.numeric.forces.spatial.resultant) draw_reduction(ui);
    const std::vector<JointId> joints = selected<JointId>(ui.workspace.selection);
    if (joints.size() == 2)
      paragraph(axis_moment_in_words(analysis, study.wording, joints[0], joints[1]), ui.palette.ink);
    if (joints.size() != 2)
      paragraph("Shift-click two joints for the moment about the axis through them.", ui.palette.muted);
    if (analysis.goes_by_joints()) draw_sections(ui);
    for (const SpatialSums& sums : study.spatial_working()) {
      separator();
      subheading(ui, sums.heading);
      if (sums.joint && ImGui::IsItemHovered()) ui.workspace.hovered = {*sums.joint};
      draw_lines(ui, sums.lines);
    }
  }
};

}  // namespace

const Pages& spatial_pages() {
  static const SpatialPages pages;
  return pages;
}

}  // namespace bowline
