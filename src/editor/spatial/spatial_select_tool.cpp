#include "editor/spatial/spatial_tool.hpp"

namespace bowline {
namespace {

class SpatialSelectTool final : public SpatialTool {
 public:
  using SpatialTool::SpatialTool;

  void press(const Pointer& pointer) override {
    grip_ = last_ = pointer;
    const std::vector<Subject> under = panes().pick(pointer);
    item_ = under.empty() ? std::nullopt : picked_of(workspace().study().analysis, under[0]);
    joint_ = joint_under(pointer);
    projection_ = projection_at(pointer.at);
    if (joint_) start_ = spatial().joints[*joint_];
  }

  void move(const Pointer& pointer) override {
    if (!grip_ || !(dragging_ = dragging_ || is_drag(grip_->at, pointer.at))) return;
    workspace().editing.frozen_load = 1;
    const Vec2 step = pointer.at - std::exchange(last_, pointer).at;
    if (joint_) {
      drag_joint(pointer);
    } else if (const auto* dimension = item_ ? std::get_if<DimensionId>(&*item_) : nullptr) {
      move_dimension(*dimension, pointer);
    } else if (pointer.pane == Pane::space && projection_.name.empty()) {
      orbit(step);
    } else {
      panes().pan(pointer.pane, step);
    }
  }

  void release(const Pointer& pointer) override {
    if (!std::exchange(grip_, std::nullopt)) return;
    if (std::exchange(dragging_, false)) return workspace().editing.commit(joint_ ? "Move joint" : "Move dimension");
    Selection& selection = workspace().selection;
    if (!pointer.modifiers.shift && !pointer.modifiers.control) selection.clear();
    if (item_ && selection.erase(*item_) == 0) selection.insert(*item_);
  }

  bool abandon() override {
    grip_.reset();
    if (!std::exchange(dragging_, false)) return false;
    workspace().editing.cancel();
    return true;
  }

  bool takes_entries() const override { return !dragging_ && selected<JointId>(workspace().selection).size() == 1; }

  void enter(const std::string& text) override {
    const JointId joint = selected<JointId>(workspace().selection)[0];
    const Vec3 from = spatial().joints[joint];
    const Vec3 to = typed_place(text, from);
    workspace().edit("Move joint", [&](Model& model) { shift_joint(model, joint, from, to); });
  }

  void draw(Pane pane, Canvas& canvas) override {
    if (pane == Pane::space && dragging_ && joint_)
      draw_pointer_note(canvas, sheet(), last_.at, point_in_words(spatial().joints[*joint_]));
  }

  bool works_in(Pane /*pane*/) const override { return true; }
  bool picks() const override { return !dragging_; }
  std::string hint() const override {
    if (takes_entries())
      return "Drag it on its level, or with Shift up and down  ·  Type x,y,z or @dx,dy,dz  ·  Delete removes it";
    return "Drag the paper to turn the view, or a joint or a dimension to move it  ·  Wheel zooms  ·  Middle or right "
           "button pans";
  }

 private:
  void drag_joint(const Pointer& pointer) {
    const Vec2 shift = View::flipped(pointer.at - grip_->at) / sheet().scale;
    const double upness = projection_.sight.up().z;
    const Vec3 to = pointer.modifiers.shift && upness > 0.1
                        ? start_ + shift.y / upness * spatial_axes[2]
                        : on_plane(projection_, sheet().to_device(projection_.of(start_) + shift), start_);
    workspace().editing.preview([&](Model& model) { shift_joint(model, *joint_, start_, rounded(to, start_)); });
  }

  void move_dimension(DimensionId id, const Pointer& pointer) {
    if (const auto place = place_by(spatial().dimensions[id], projection_, pointer.at))
      workspace().editing.preview([&](Model& model) { model.dimensions[id].offset = {place->y}; });
  }

  /// About the middle of the structure, which stays where it is on the screen.
  void orbit(Vec2 step) {
    Sight& sight = workspace().settings.showing.sight;
    const Vec2 before = sight.of(spatial().bounds.centre());
    const double rate = 0.4 / workspace().shown.style().unit;
    sight = {std::remainder(sight.bearing - rate * step.x, 360), std::clamp(sight.tilt + rate * step.y, -90.0, 90.0)};
    panes().pan(Pane::space, sheet().scale * View::flipped(before - sight.of(spatial().bounds.centre())));
  }

  std::optional<Pointer> grip_;
  Pointer last_;
  std::optional<Picked> item_;
  std::optional<JointId> joint_;
  Projection projection_;
  Vec3 start_;
  bool dragging_ = false;
};

}  // namespace

std::unique_ptr<Tool> make_spatial_select_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<SpatialSelectTool>(workspace, panes);
}

}  // namespace bowline
