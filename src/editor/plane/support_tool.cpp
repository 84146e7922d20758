#include "drawing/core/symbols.hpp"
#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

class SupportTool final : public PointTool {
 public:
  SupportTool(Workspace& workspace, Panes& panes, SupportKind kind) : PointTool(workspace, panes), kind_(kind) {}

  void press(const Pointer& pointer) override {
    PointTool::move(pointer);
    pressed_ = true;
  }

  void move(const Pointer& pointer) override {
    const Vec2 from_ground = View::flipped(sheet().to_device(aim().at) - pointer.at);
    if (!pressed_) PointTool::move(pointer);
    angle_ = pressed_ && Support{.kind = kind_}.has_angle() && length(from_ground) > 3 * panes().reach()
                 ? snapped_angle(from_ground, !pointer.modifiers.alt)
                 : 90;
  }

  void release(const Pointer& /*pointer*/) override {
    if (std::exchange(pressed_, false)) take(aim().at);
  }

  bool abandon() override { return std::exchange(pressed_, false); }

  std::string hint() const override {
    if (kind_ == SupportKind::fixed) return "Click the end of a beam to build it into a wall";
    if (kind_ == SupportKind::rough)
      return "Click a joint to rest it on a rough surface, or open paper for a block  ·  Drag toward the ground to "
             "incline it";
    return kind_ == SupportKind::pin ? "Click a joint to pin it, or type x,y  ·  On a beam, x is enough"
                                     : "Click a joint to put it on a roller, or type its x on a beam  ·  Drag toward "
                                       "the ground to incline it";
  }

 private:
  bool works_on_beams() const override { return true; }

  void take(Vec2 point) override {
    workspace().edit(
        std::array{"Add pin", "Add roller", "Add fixed end", "Add rough surface"}.at(static_cast<std::size_t>(kind_)),
        [&](Model& model) {
          const std::size_t members = model.members.size();
          const std::size_t joints = model.joints.size();
          const JointId joint = joint_for(model, point);
          const bool on_body = std::ranges::any_of(model.bodies, [&](const Body& body) { return body.has(joint); });
          if (model.joints.size() > joints && model.members.size() == members && !on_body &&
              kind_ != SupportKind::rough)
            throw InputError("a support goes on a joint or a member");
          model.supports.erase_if([&](const Support& support) { return support.joint == joint; });
          model.supports.add({joint, kind_, {angle_}});
        });
  }

  void draw_preview(Canvas& canvas) override {
    if (kind_ == SupportKind::fixed) return draw_wall(canvas, sheet().to_device(aim().at), {-1, 0}, {});
    if (kind_ == SupportKind::rough)
      return draw_wall(canvas, sheet().to_device(aim().at), View::flipped(-unit_at_degrees(angle_)), {});
    draw_support(canvas, sheet().to_device(aim().at), View::flipped(-unit_at_degrees(angle_)),
                 kind_ == SupportKind::pin, {});
  }

  SupportKind kind_;
  double angle_ = 90;
  bool pressed_ = false;
};

}  // namespace

std::unique_ptr<Tool> make_support_tool(Workspace& workspace, Panes& panes, SupportKind kind) {
  return std::make_unique<SupportTool>(workspace, panes, kind);
}

}  // namespace bowline
