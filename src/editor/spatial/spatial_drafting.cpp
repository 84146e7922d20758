#include "editor/drafting.hpp"
#include "editor/spatial/spatial_tool.hpp"

namespace bowline {
namespace {

class SpatialDrafting final : public Drafting {
 public:
  const char* description() const override { return "in three dimensions"; }

  bool offers(const CommandId& command) const override {
    constexpr std::array<CommandId, 15> only_plane{
        ToolKind::section,        ToolKind::hinge, ToolKind::cable,     ToolKind::spring,     ToolKind::wheel,
        ToolKind::pulley,         ToolKind::deck,  Operation::equalise, Operation::add_hoist, Operation::explode,
        Method::separated_joints, Method::joints,  Method::sections,    Method::inspection,   ChartKind::influence};
    constexpr std::array<CommandId, 6> flat_sizes{ToolKind::rotate, ToolKind::scale,       ToolKind::array,
                                                  ToolKind::arc,    ToolKind::curved_body, Operation::type_value};
    return std::ranges::count(only_plane, command) + std::ranges::count(flat_sizes, command) == 0;
  }

  std::unique_ptr<Tool> make_tool(Workspace& workspace, Panes& panes, ToolKind kind) const override {
    if (!offers(kind)) throw InputError("that tool is for a plane model");
    return make_spatial_tool(workspace, panes, kind);
  }

  std::unique_ptr<Tool> make_paste(Workspace& workspace, Panes& panes, Model copy) const override {
    return make_spatial_paste_tool(workspace, panes, std::move(copy));
  }

  std::string force_pane_title(const Analysis& analysis) const override {
    if (analysis.construction_limit.empty()) return "Force polygons";
    return analysis.stands() ? "Calculated, with no graphical check" : "Forces";
  }

  bool write_working(Workspace& workspace, Canvas& canvas, const Box& room) const override {
    const Study& study = workspace.study();
    if (!study.analysis.stands() || study.analysis.structure.total_load() == 0) return false;
    if (!workspace.shown.progress().finished()) return true;
    std::vector<SpatialSums> sums = study.spatial_working();
    if (study.analysis.structure.is_free_system()) {
      sums = {{"The resultant"}};
      for (std::string& words :
           reduction_in_words(study.analysis, study.wording, workspace.settings.showing.reduced_at.value_or(Vec3())))
        sums[0].lines.push_back({.text = std::move(words)});
    }
    write_sums(canvas, sums, room, sums.size() > 1 ? 10.5 : 13);
    return true;
  }

  std::string place_in_words(const Study& study, JointId joint) const override {
    return point_in_words(study.analysis.structure.spatial->joints[joint]);
  }

  std::string value_in_words(const Scene& scene, ForceId force) const override {
    const Structure& structure = scene.analysis.structure;
    const Forces& forces = forces_shown(scene.analysis);
    if (!scene.progress.read[force]) return "";
    if (structure.is_member(force)) {
      const auto tension = forces.members[Structure::member_of(force)];
      return tension ? scene.wording.member_force_in_words(*tension) : "";
    }
    const auto value = forces.spatial.externals[structure.external_of(force)].whole();
    return value ? fmt::format("{} {}", in_parts(scene.wording, *value), structure.units.force) : "";
  }
};

}  // namespace

const Drafting& spatial_drafting() {
  static const SpatialDrafting drafting;
  return drafting;
}

}  // namespace bowline
