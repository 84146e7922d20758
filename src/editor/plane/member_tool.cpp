#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

class MemberTool final : public PointTool {
 public:
  using PointTool::PointTool;

  bool abandon() override { return std::exchange(from_, std::nullopt).has_value(); }

  std::string hint() const override {
    return from_ ? "Click the next joint, or type x,y or @length<angle  ·  Esc or right-click ends the chain"
                 : "Click where a member starts, or type x,y  ·  Alt frees the pointer from snaps";
  }

 private:
  std::optional<Vec2> last_point() const override { return from_; }
  bool spans_a_drag() const override { return true; }

  void take(Vec2 point) override {
    if (from_ && sheet().scale * distance(*from_, point) < tolerances::invisible) {
      from_.reset();
      return;
    }
    const auto draw_member = [&](Model& model) {
      const JointId start = joint_for(model, *from_);
      connect(model, start, joint_for(model, point));
    };
    if (!from_ || workspace().edit("Draw member", draw_member)) from_ = point;
  }

  void draw_preview(Canvas& canvas) override {
    if (!from_) return;
    canvas.line(sheet().to_device({*from_, aim().at}), preview_pen(canvas));
    canvas.ring(sheet().to_device(*from_), 3.6, preview_pen(canvas));
  }

  std::optional<Vec2> from_;
};

}  // namespace

std::unique_ptr<Tool> make_member_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<MemberTool>(workspace, panes);
}

}  // namespace bowline
