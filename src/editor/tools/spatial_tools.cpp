#include <fmt/format.h>

#include <algorithm>

#include "analysis/reduction.hpp"
#include "drawing/spatial.hpp"
#include "drawing/symbols.hpp"
#include "editor/body_edits.hpp"
#include "editor/edits.hpp"
#include "editor/tool.hpp"
#include "geometry/rounding.hpp"
#include "model/formula.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

struct TypedTriple {
  Triple parts;
  bool relative = false;
};

TypedTriple parse_triple(std::string_view text) {
  text = trimmed(text);
  const bool relative = text.starts_with('@');
  const std::vector<std::string> parts = split(text.substr(relative ? 1 : 0), ',');
  if (parts.size() != 3) throw InputError("type three numbers, as x,y,z, with a point for decimals");
  return {{parse_quantity(parts[0]), parse_quantity(parts[1]), parse_quantity(parts[2])}, relative};
}

/// What the tools share in three dimensions: where a place on the paper lies in space.
class SpaceTool : public Tool {
 public:
  using Tool::Tool;
  bool picks() const override { return true; }

 protected:
  const Spatial& space() const { return *workspace().structure().spatial; }

  Projection projection_at(Vec2 device) const {
    const std::vector<Projection> all = projections_of(workspace().scene());
    const Vec2 at = sheet().to_world(device);
    const double divide = (elevation_of(space().bounds.low).y + space().in_plan(space().bounds.high).y) / 2;
    return all.size() > 1 && at.y < (space().bounds.empty() ? 0 : divide) ? all[1] : all[0];
  }

  /// On the level through a point or, where that is seen nearly edge on, on the upright plane that faces the eye.
  Vec3 on_plane(const Projection& projection, Vec2 device, Vec3 through) const {
    const Vec3 eye = projection.sight.toward_eye();
    const Vec3 normal = std::abs(eye.z) > 0.25              ? space_axes[2]
                        : std::abs(eye.x) > std::abs(eye.y) ? space_axes[0]
                                                            : space_axes[1];
    const Vec2 off = sheet().to_world(device) - projection.of(through);
    const Vec3 across = off.x * projection.sight.right() + off.y * projection.sight.up();
    return through + across - dot(across, normal) / dot(eye, normal) * eye;
  }

  /// A coordinate that has not changed is left exactly as it was.
  Vec3 rounded(Vec3 point, Vec3 from) const {
    const double step =
        round_number_above((workspace().settings.snap ? 9 : 1) * workspace().style().unit / sheet().scale);
    const auto part = [&](double value, double old) {
      return std::abs(value - old) < step / 2 ? old : to_multiple(value, step);
    };
    return {part(point.x, from.x), part(point.y, from.y), part(point.z, from.z)};
  }

  Vec3 typed_place(const std::string& text, std::optional<Vec3> last) const {
    const TypedTriple typed = parse_triple(text);
    if (typed.relative && !last) throw InputError("there is no last point to measure from, so type x,y,z");
    Formulas formulas(workspace().model());
    return (typed.relative ? *last : Vec3()) +
           Vec3(formulas.value(typed.parts[0]), formulas.value(typed.parts[1]), formulas.value(typed.parts[2]));
  }

  std::optional<JointId> joint_under(const Pointer& pointer) const {
    const std::vector<Subject> under = panes().pick(pointer);
    return !under.empty() && std::holds_alternative<JointId>(under[0]) ? std::optional(std::get<JointId>(under[0]))
                                                                       : std::nullopt;
  }
};

class SpaceSelectTool final : public SpaceTool {
 public:
  using SpaceTool::SpaceTool;

  void press(const Pointer& pointer) override {
    grip_ = last_ = pointer;
    const std::vector<Subject> under = panes().pick(pointer);
    item_ = under.empty() ? std::nullopt : picked_of(workspace().structure(), under[0]);
    joint_ = joint_under(pointer);
    projection_ = projection_at(pointer.at);
    if (joint_) start_ = space().joints[*joint_];
  }

  void move(const Pointer& pointer) override {
    if (!grip_ || !(dragging_ = dragging_ || is_drag(grip_->at, pointer.at))) return;
    workspace().frozen_load = 1;
    const Vec2 step = pointer.at - std::exchange(last_, pointer).at;
    if (joint_) {
      drag_joint(pointer);
    } else if (pointer.pane == Pane::space && projection_.name.empty()) {
      orbit(step);
    } else {
      panes().pan(pointer.pane, step);
    }
  }

  void release(const Pointer& pointer) override {
    if (!std::exchange(grip_, std::nullopt)) return;
    if (std::exchange(dragging_, false)) return workspace().commit("Move joint");
    Selection& selection = workspace().selection;
    if (!pointer.modifiers.shift && !pointer.modifiers.control) selection.clear();
    if (item_ && selection.erase(*item_) == 0) selection.insert(*item_);
  }

  bool abandon() override {
    grip_.reset();
    if (!std::exchange(dragging_, false)) return false;
    workspace().cancel();
    return true;
  }

  bool takes_entries() const override { return !dragging_ && selected<JointId>(workspace().selection).size() == 1; }

  void enter(const std::string& text) override {
    const JointId joint = selected<JointId>(workspace().selection)[0];
    const Vec3 from = space().joints[joint];
    const Vec3 to = typed_place(text, from);
    workspace().edit("Move joint", [&](Model& model) { shift_joint(model, joint, from, to); });
  }

  void draw(Pane pane, Canvas& canvas) override {
    if (pane == Pane::space && dragging_ && joint_)
      draw_pointer_note(canvas, sheet(), last_.at, point_in_words(space().joints[*joint_]));
  }

  bool works_in(Pane /*pane*/) const override { return true; }
  bool picks() const override { return !dragging_; }
  std::string hint() const override {
    if (takes_entries())
      return "Drag it on its level, or with Shift up and down  ·  Type x,y,z or @dx,dy,dz  ·  Delete removes it";
    return "Drag the paper to turn the view, or a joint to move it  ·  Wheel zooms  ·  Middle or right button pans";
  }

 private:
  void drag_joint(const Pointer& pointer) {
    const Vec2 shift = View::flipped(pointer.at - grip_->at) / sheet().scale;
    const double upness = projection_.sight.up().z;
    const Vec3 to = pointer.modifiers.shift && upness > 0.1
                        ? start_ + shift.y / upness * space_axes[2]
                        : on_plane(projection_, sheet().to_device(projection_.of(start_) + shift), start_);
    workspace().preview([&](Model& model) { shift_joint(model, *joint_, start_, rounded(to, start_)); });
  }

  /// About the middle of the structure, which stays where it is on the screen.
  void orbit(Vec2 step) {
    Sight& sight = workspace().settings.showing.sight;
    const Vec2 before = sight.of(space().bounds.centre());
    const double rate = 0.4 / workspace().style().unit;
    sight = {std::remainder(sight.bearing - rate * step.x, 360), std::clamp(sight.tilt + rate * step.y, -90.0, 90.0)};
    panes().pan(Pane::space, sheet().scale * View::flipped(before - sight.of(space().bounds.centre())));
  }

  std::optional<Pointer> grip_;
  Pointer last_;
  std::optional<Picked> item_;
  std::optional<JointId> joint_;
  Projection projection_;
  Vec3 start_;
  bool dragging_ = false;
};

/// A chain of members, or one body.
class SpaceChainTool final : public SpaceTool {
 public:
  SpaceChainTool(Workspace& workspace, Panes& panes, bool body) : SpaceTool(workspace, panes), body_(body) {}

  void move(const Pointer& pointer) override {
    pointer_ = pointer.at;
    const Vec3 level = from_.value_or(Vec3(0, 0, space().bounds.empty() ? 0 : space().bounds.low.z));
    const auto joint = joint_under(pointer);
    aim_ = joint ? space().joints[*joint] : rounded(on_plane(projection_at(pointer.at), pointer.at, level), level);
  }

  void press(const Pointer& pointer) override {
    move(pointer);
    take(aim_);
  }

  bool abandon() override { return std::exchange(from_, std::nullopt).has_value(); }
  bool takes_entries() const override { return true; }
  void enter(const std::string& text) override { take(typed_place(text, from_)); }

  void draw(Pane /*pane*/, Canvas& canvas) override {
    const Projection projection = projection_at(pointer_);
    const Pen pen{{canvas.palette().accent}, 2};
    if (from_) canvas.line(sheet().to_device({projection.of(*from_), projection.of(aim_)}), pen);
    canvas.ring(sheet().to_device(projection.of(aim_)), 4, pen);
    draw_pointer_note(canvas, sheet(), pointer_, point_in_words(aim_));
  }

  std::string hint() const override {
    return from_ ? "Click a joint, or a point on this level, or type x,y,z or @dx,dy,dz  ·  Esc ends it"
                 : "Click a joint or a point of the ground to start from, or type x,y,z";
  }

 private:
  JointId joint_at(Model& model, Vec3 at) const {
    for (const JointId id : space().joints.ids()) {
      if (distance(space().joints[id], at) <= 1e-7 * space().size()) return id;
    }
    const JointId joint = add_joint(model, plan_of(at));
    model.joints[joint].z = {to_figures(at.z, 14)};
    return joint;
  }

  void take(Vec3 point) {
    if (!from_) made_.reset();
    if (from_ == point) return from_.reset();
    const auto extend = [&](Model& model) {
      const JointId start = joint_at(model, *from_);
      const JointId end = joint_at(model, point);
      const bool joined = std::ranges::any_of(
          model.members, [&](const Member& member) { return member.joins(start) && member.joins(end); });
      if (!body_ && !joined) model.members.add({start, end});
      if (body_ && made_) model.bodies[*made_].joints.push_back(end);
      if (body_ && !made_) add_body(model, {start, end});
    };
    if (from_ && !workspace().edit(body_ ? "Draw body" : "Draw member", extend)) return;
    if (from_ && body_) made_ = workspace().model().bodies.ids().back();
    from_ = point;
  }

  bool body_;
  std::optional<BodyId> made_;
  std::optional<Vec3> from_;
  Vec3 aim_;
  Vec2 pointer_;
};

/// Puts a support or a load on a joint. Three numbers typed straight after give its direction or its components.
class SpaceAttachTool final : public SpaceTool {
 public:
  SpaceAttachTool(Workspace& workspace, Panes& panes, ToolKind kind) : SpaceTool(workspace, panes), kind_(kind) {}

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

}  // namespace

std::unique_ptr<Tool> make_spatial_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::select) return std::make_unique<SpaceSelectTool>(workspace, panes);
  if (kind == ToolKind::member || kind == ToolKind::body)
    return std::make_unique<SpaceChainTool>(workspace, panes, kind == ToolKind::body);
  if (kind == ToolKind::erase) return make_erase_tool(workspace, panes);
  if (!works_in_space(kind)) throw InputError("that tool is for a plane model");
  return std::make_unique<SpaceAttachTool>(workspace, panes, kind);
}

bool works_in_space(ToolKind kind) {
  constexpr std::array kinds{ToolKind::select, ToolKind::member, ToolKind::body,  ToolKind::erase, ToolKind::pin,
                             ToolKind::roller, ToolKind::fixed,  ToolKind::rough, ToolKind::load,  ToolKind::couple};
  return std::ranges::find(kinds, kind) != kinds.end();
}

}  // namespace bowline
