#include "editor/edits/body_shapes.hpp"
#include "editor/edits/fragments.hpp"
#include "editor/spatial/spatial_tool.hpp"

namespace bowline {
namespace {

/// A chain of members, or one body.
class SpatialChainTool final : public SpatialPointTool {
 public:
  SpatialChainTool(Workspace& workspace, Panes& panes, bool body) : SpatialPointTool(workspace, panes), body_(body) {}

  bool abandon() override { return std::exchange(from_, std::nullopt).has_value(); }
  std::string hint() const override {
    return from_ ? "Click a joint, or a point on this level, or type x,y,z or @dx,dy,dz  ·  Esc ends it"
                 : "Click a joint or a point of the ground to start from, or type x,y,z";
  }

 private:
  std::optional<Vec3> last_point() const override { return from_; }

  void draw_preview(Canvas& canvas, Vec3 aim) override {
    if (from_) draw_line(canvas, {*from_, aim});
  }

  void take(Vec3 point) override {
    if (!from_) made_.reset();
    if (from_ == point) return from_.reset();
    const auto extend = [&](Model& model) {
      const JointId start = joint_for(model, *from_);
      const JointId end = joint_for(model, point);
      if (!body_ && !joined(model, start, end)) model.members.add({start, end});
      if (body_ && made_) extend_body(model, *made_, start, end);
      if (body_ && !made_) add_body(model, {start, end});
    };
    if (from_ && !workspace().edit(body_ ? "Draw body" : "Draw member", extend)) return;
    if (from_ && body_) made_ = workspace().model().bodies.ids().back();
    from_ = point;
  }

  bool body_;
  std::optional<BodyId> made_;
  std::optional<Vec3> from_;
};

/// Puts a support or a load on a joint. Three numbers typed straight after give its direction or its components.
class SpatialAttachTool final : public SpatialTool {
 public:
  SpatialAttachTool(Workspace& workspace, Panes& panes, ToolKind kind) : SpatialTool(workspace, panes), kind_(kind) {}

  void press(const Pointer& pointer) override {
    const auto joint = joint_under(pointer);
    if (!joint) throw InputError("click a joint");
    const bool placed = workspace().edit(is_load() ? "Add load" : "Add support", [&](Model& model) {
      if (kind_ == ToolKind::load) model.loads.add({.joint = *joint, .z = {-10}});
      if (kind_ == ToolKind::couple)
        model.loads.add({.joint = *joint,
                         .form = LoadForm::couple,
                         .body = body_through(model, *joint, *joint),
                         .to = *joint,
                         .z = {10}});
      if (is_load()) return;
      // Rollers add up, and any other kind takes the place of what was there.
      model.supports.erase_if([&](const Support& support) {
        return support.joint == *joint && (kind_ != ToolKind::roller || support.kind != SupportKind::roller);
      });
      model.supports.add({*joint, kind_ == ToolKind::pin      ? SupportKind::pin
                                  : kind_ == ToolKind::roller ? SupportKind::roller
                                  : kind_ == ToolKind::fixed  ? SupportKind::fixed
                                                              : SupportKind::rough});
    });
    if (placed) placed_in_ = workspace().document().revision();
  }

  bool takes_entries() const override {
    return placed_in_ == workspace().document().revision() && kind_ != ToolKind::pin && kind_ != ToolKind::fixed;
  }

  void enter(const std::string& text) override {
    const Triple parts = parse_triple(text).parts;
    const bool set = workspace().edit(is_load() ? "Set load" : "Turn support", [&](Model& model) {
      if (!is_load()) model.supports[model.supports.ids().back()].direction = parts;
      if (is_load()) model.loads[model.loads.ids().back()].set_parts(parts);
    });
    if (set) placed_in_ = workspace().document().revision();
  }

  std::string hint() const override {
    return fmt::format("Click a joint{}", !takes_entries() ? ""
                                          : is_load()      ? "  ·  Type x,y,z to set the one just placed"
                                                      : "  ·  Type x,y,z to give the direction of the one just placed");
  }

 private:
  bool is_load() const { return kind_ == ToolKind::load || kind_ == ToolKind::couple; }

  ToolKind kind_;
  std::optional<std::size_t> placed_in_;
};

/// A spread load from one joint of a body to another, or a contact from a joint to a body.
class SpatialPairTool final : public SpatialTool {
 public:
  SpatialPairTool(Workspace& workspace, Panes& panes, bool spread) : SpatialTool(workspace, panes), spread_(spread) {}

  void press(const Pointer& pointer) override {
    const auto joint = joint_under(pointer);
    if (first_ && !spread_) return bear_on(panes().pick(pointer));
    if (!joint) throw InputError("click a joint");
    if (first_) return spread_to(*joint);
    first_ = joint;
  }

  bool abandon() override { return std::exchange(first_, std::nullopt).has_value(); }

  std::string hint() const override {
    if (spread_)
      return first_ ? "Click the joint where it ends  ·  Its size and direction are under Properties"
                    : "Click the joint of a body where a spread load starts";
    return first_ ? "Click the body that it bears on  ·  Its direction is under Properties"
                  : "Click the joint that bears";
  }

 private:
  void spread_to(JointId last) {
    const JointId first = *std::exchange(first_, std::nullopt);
    const auto add = [&](Model& model) {
      model.loads.add({.joint = first,
                       .form = LoadForm::spread,
                       .x = {2},
                       .y = {2},
                       .body = body_through(model, first, last),
                       .to = last});
    };
    if (workspace().edit("Add spread load", add)) workspace().selection = {workspace().model().loads.ids().back()};
  }

  void bear_on(const std::vector<Subject>& under) {
    if (under.empty() || !std::holds_alternative<BodyId>(under[0]))
      throw InputError("click a body, between its joints");
    const JointId joint = *std::exchange(first_, std::nullopt);
    const auto add = [&](Model& model) {
      const std::string name = unused_name("contact " + model.joints[joint].name, model.contacts, &Contact::name);
      model.contacts.add({name, joint, std::get<BodyId>(under[0])});
    };
    if (workspace().edit("Add contact", add)) workspace().selection = {workspace().model().contacts.ids().back()};
  }

  bool spread_;
  std::optional<JointId> first_;
};

}  // namespace

std::unique_ptr<Tool> make_spatial_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::select) return make_spatial_select_tool(workspace, panes);
  if (kind == ToolKind::member || kind == ToolKind::body)
    return std::make_unique<SpatialChainTool>(workspace, panes, kind == ToolKind::body);
  if (kind == ToolKind::spread || kind == ToolKind::contact)
    return std::make_unique<SpatialPairTool>(workspace, panes, kind == ToolKind::spread);
  if (kind == ToolKind::mirror)
    return make_spatial_mirror_tool(workspace, panes, copy_of(workspace.model(), workspace.selection));
  if (kind == ToolKind::dimension) return make_spatial_dimension_tool(workspace, panes);
  if (kind == ToolKind::split) return make_spatial_split_tool(workspace, panes);
  if (kind == ToolKind::erase) return make_erase_tool(workspace, panes);
  return std::make_unique<SpatialAttachTool>(workspace, panes, kind);
}

}  // namespace bowline
