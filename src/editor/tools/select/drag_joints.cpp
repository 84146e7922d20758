#include "editor/edits/edits.hpp"
#include "editor/panes/snap.hpp"
#include "editor/tools/select/drags.hpp"
#include "model/structure/near_misses.hpp"

namespace bowline {
namespace {

class JointDrag final : public Drag {
 public:
  JointDrag(Workspace& workspace, const View& view, const Pointer& grip)
      : workspace_(workspace),
        view_(view),
        joints_(joints_of(workspace.model(), workspace.selection)),
        start_(joint_positions(workspace.structure())) {
    const Vec2 at = view.to_world(grip.at);
    lead_ = *std::min_element(joints_.begin(), joints_.end(),
                              [&](JointId a, JointId b) { return distance(start_[a], at) < distance(start_[b], at); });
    offset_ = view.to_device(start_[lead_]) - grip.at;
    if (const Analysis& analysis = workspace.study().analysis; analysis.one_run && joints_.size() == 1)
      rail_ = analysis.runs[0].axis;
  }

  void move(const Pointer& pointer) override {
    aim_ = snap(workspace_, view_, {pointer.pane, pointer.at + offset_, pointer.modifiers},
                {.moving = joints_, .gentle = true});
    if (rail_ && !pointer.modifiers.alt) aim_.at = projection(aim_.at, *rail_);
    Vec2 shift = aim_.at - start_[lead_];
    if (pointer.modifiers.shift) {
      (std::abs(shift.x) < std::abs(shift.y) ? shift.x : shift.y) = 0;
      aim_ = {start_[lead_] + shift};
    }
    // On another joint it waits, to be merged if it is dropped there.
    if (merges()) return;
    if (joints_.size() == 1) {
      workspace_.editing.preview_joint(lead_,
                                       [&](Joint& joint) { shift_joint(joint, start_[lead_], start_[lead_] + shift); });
      return;
    }
    workspace_.editing.preview([&](Model& model) {
      for (const JointId joint : joints_) shift_joint(model, joint, start_[joint], start_[joint] + shift);
    });
  }

  void drop() override {
    const bool merged =
        merges() && workspace_.editing.preview([&](Model& model) { merge_joints(model, *aim_.joint, joints_); });
    workspace_.editing.commit(merged ? "Merge joints" : joints_.size() == 1 ? "Move joint" : "Move joints");
  }

  void draw(Pane pane, Canvas& canvas) const override {
    if (pane == Pane::space && aim_.kind != SnapKind::none) draw_snap(aim_, view_, canvas);
  }

  std::string hint() const override {
    return merges() ? "Let go to merge the two joints"
                    : "Shift keeps to one axis  ·  Alt frees it from snaps  ·  Esc puts it back";
  }

 private:
  bool merges() const { return aim_.joint && joints_.size() == 1; }

  Workspace& workspace_;
  const View& view_;
  std::set<JointId> joints_;
  IdVector<JointId, Vec2> start_;
  JointId lead_;  ///< the one that snaps
  Vec2 offset_;   ///< from the pointer to it, on the device
  Snap aim_;
  std::optional<Line> rail_;  ///< a point of a beam slides along it, so that the beam stays straight
};

class BoxDrag final : public Drag {
 public:
  BoxDrag(Workspace& workspace, const View& view, const Pointer& grip)
      : workspace_(workspace),
        view_(view),
        before_(workspace.selection),
        corners_{view.to_world(grip.at), view.to_world(grip.at)} {}

  void move(const Pointer& pointer) override {
    corners_.to = view_.to_world(pointer.at);
    workspace_.selection = selection_within(workspace_.model(), workspace_.structure(), corners_.bounds());
    workspace_.selection.insert(before_.begin(), before_.end());
  }

  void drop() override {}

  void draw(Pane pane, Canvas& canvas) const override {
    if (pane != Pane::space) return;
    const Box box = view_.to_device(corners_).bounds();
    const std::vector<Vec2> outline{box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    canvas.patch(outline, {canvas.palette().accent.faded(0.07)});
    canvas.outline(outline, {{canvas.palette().accent}, 1});
  }

  std::string hint() const override { return "Let go to select all that is inside the box"; }

 private:
  Workspace& workspace_;
  const View& view_;
  Selection before_;
  Segment corners_;
};

}  // namespace

std::unique_ptr<Drag> drag_joints(Workspace& workspace, const View& view, const Pointer& grip) {
  return std::make_unique<JointDrag>(workspace, view, grip);
}

std::unique_ptr<Drag> drag_box(Workspace& workspace, const View& view, const Pointer& grip) {
  return std::make_unique<BoxDrag>(workspace, view, grip);
}

}  // namespace bowline
