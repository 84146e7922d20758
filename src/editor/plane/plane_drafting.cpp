#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "editor/drafting.hpp"

namespace bowline {
namespace {

void mark_held_joints(Workspace& workspace, const View& view, Canvas& canvas) {
  for (const JointId id : workspace.model().joints.ids()) {
    if (!workspace.model().joints[id].held) continue;
    const Vec2 at = view.to_device(workspace.structure().joints[id].at);
    const double half = canvas.px(5.5);
    canvas.outline(
        std::array{at + Vec2{half, half}, at + Vec2{-half, half}, at - Vec2{half, half}, at + Vec2{half, -half}},
        {{canvas.palette().muted}, 1});
  }
}

/// Each is named where it leaves the pane, which is clear of a drawing that fits.
void draw_axes(const Structure& structure, const View& view, Canvas& canvas) {
  const Box& frame = view.frame;
  const Vec2 origin = view.to_device(Vec2{});
  const Ink ink{canvas.palette().muted.faded(0.8)};
  const auto axis = [&](const Segment& line, const char* name, Vec2 beside) {
    if (!frame.contains(line.to)) return;
    canvas.line(line, {{canvas.palette().faint.faded(0.7)}, 1, false, Presence::ghost});
    canvas.arrow({line.to - canvas.px(14) * unit(line.vector()), line.to}, {ink, 0.9});
    canvas.write({name, ink, 13, Face::italic}, line.to + canvas.px(1) * beside);
  };
  axis({{frame.low.x, origin.y}, {frame.high.x - canvas.px(4), origin.y}}, "x", {-5, -12});
  axis({{origin.x, frame.high.y}, {origin.x, frame.low.y + canvas.px(32)}}, "y", {11, 3});
  // A joint there has its own name and symbols in that corner.
  const bool taken = std::ranges::any_of(structure.joints, [&](const PlacedJoint& joint) {
    return distance(view.to_device(joint.at), origin) < canvas.px(40);
  });
  if (taken || !frame.contains(origin)) return;
  canvas.dot(origin, 2, ink);
  canvas.write({"0", ink, 11}, origin + canvas.px(1) * Vec2{-8, 10});
}

class PlaneDrafting final : public Drafting {
 public:
  const char* description() const override { return "plane"; }
  bool offers(const CommandId& command) const override { return !std::holds_alternative<Viewpoint>(command); }

  std::unique_ptr<Tool> make_tool(Workspace& workspace, Panes& panes, ToolKind kind) const override {
    switch (kind) {
      case ToolKind::member: return make_member_tool(workspace, panes);
      case ToolKind::pin: return make_support_tool(workspace, panes, SupportKind::pin);
      case ToolKind::roller: return make_support_tool(workspace, panes, SupportKind::roller);
      case ToolKind::fixed: return make_support_tool(workspace, panes, SupportKind::fixed);
      case ToolKind::rough: return make_support_tool(workspace, panes, SupportKind::rough);
      case ToolKind::contact:
      case ToolKind::spring:
      case ToolKind::wheel:
      case ToolKind::pulley:
      case ToolKind::deck: return make_machine_tool(workspace, panes, kind);
      case ToolKind::body:
      case ToolKind::hinge:
      case ToolKind::spread:
      case ToolKind::couple:
      case ToolKind::cable: return make_body_tool(workspace, panes, kind);
      case ToolKind::load: return make_load_tool(workspace, panes);
      case ToolKind::dimension: return make_dimension_tool(workspace, panes);
      case ToolKind::split: return make_split_tool(workspace, panes);
      case ToolKind::erase: return make_erase_tool(workspace, panes);
      case ToolKind::section: return make_section_tool(workspace, panes);
      case ToolKind::mirror: return make_mirror_tool(workspace, panes);
      case ToolKind::array: return make_array_tool(workspace, panes);
      case ToolKind::rotate:
      case ToolKind::scale: return make_transform_tool(workspace, panes, kind);
      case ToolKind::arc:
      case ToolKind::curved_body: return make_arc_tool(workspace, panes, kind == ToolKind::curved_body);
      default: return make_select_tool(workspace, panes);
    }
  }

  std::unique_ptr<Tool> make_paste(Workspace& workspace, Panes& panes, Model copy) const override {
    return make_paste_tool(workspace, panes, std::move(copy));
  }

  std::string force_pane_title(const Analysis& analysis) const override {
    const Structure& structure = analysis.structure;
    return structure.is_bare() && structure.total_load() > 0 ? "Force polygon" : "Force diagram";
  }

  void draw_aids(Workspace& workspace, const View& view, Canvas& behind, Canvas& in_front) const override {
    if (workspace.settings.grid && !workspace.shown.presenting && !workspace.scene().is_exploded()) {
      draw_grid(behind, view, grid_spacing(view, workspace.shown.style()));
      draw_axes(workspace.structure(), view, behind);
    }
    mark_held_joints(workspace, view, in_front);
  }

  std::string place_in_words(const Study& study, JointId joint) const override {
    const Vec2 at = study.analysis.structure.joints[joint].at;
    return fmt::format("x = {}, y = {}", study.wording.distance(at.x), study.wording.distance(at.y));
  }

  std::string value_in_words(const Scene& scene, ForceId force) const override {
    const Structure& structure = scene.analysis.structure;
    if (!structure.is_member(force)) {
      const ExternalId id = structure.external_of(force);
      const auto value = structure.externals.has(id) ? scene.external(id) : scene.force(force);
      // Which way a force between two free bodies acts depends on which is taken.
      if (value && !structure.externals.has(id) && !is_external(scene.analysis.figure->role(structure, force)))
        return scene.wording.force(length(*value));
      return value ? scene.wording.vector(*value) : "";
    }
    const auto tension = scene.tension(Structure::member_of(force));
    return tension ? scene.wording.member_force_in_words(*tension) + (scene.analysis.is_given(force) ? ", given" : "")
                   : "";
  }
};

}  // namespace

const Drafting& plane_drafting() {
  static const PlaneDrafting drafting;
  return drafting;
}

}  // namespace bowline
