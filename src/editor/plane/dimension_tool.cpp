#include "drawing/core/symbols.hpp"
#include "editor/panes/snap.hpp"
#include "editor/tools/dimension_steps.hpp"
#include "editor/tools/select/drags.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

class DimensionTool final : public DimensionSteps<Tool> {
 public:
  using DimensionSteps::DimensionSteps;

  void move(const Pointer& pointer) override { aim_ = snap(workspace(), sheet(), pointer); }
  std::optional<Vec2> going_on_from() const override {
    return ends().empty() ? std::nullopt : std::optional(at(ends().size() - 1));
  }

  void draw(Pane pane, Canvas& canvas) override {
    if (pane != Pane::space) return;
    if (ends().size() < 2) draw_snap(aim_, sheet(), canvas);
    if (ends().size() == 1) canvas.line(sheet().to_device({at(0), aim_.at}), {{canvas.palette().accent}, 1, true});
    if (ends().size() < 2) return;
    const Dimension dimension = aimed();
    const Segment measured{at(0), at(1)};
    draw_dimension(canvas, sheet().to_device(measured),
                   sheet().to_device(dimension_line(measured, dimension.kind, dimension.offset.number)), {});
  }

 private:
  std::optional<JointId> aimed_joint() const override { return aim_.joint; }
  const char* placings() const override {
    return "above or below for the width, to one side for the height, close by for the length";
  }

  Vec2 at(std::size_t end) const { return workspace().structure().joints[ends()[end]].at; }

  Dimension aimed() const override {
    const Box box = Box::around(at(0), at(1));
    const bool beside = aim_.at.x < box.low.x || aim_.at.x > box.high.x;
    const bool beyond = aim_.at.y < box.low.y || aim_.at.y > box.high.y;
    Dimension dimension{ends()[0], ends()[1]};
    if (beyond && !beside && box.size().x > 0) dimension.kind = DimensionKind::horizontal;
    if (beside && !beyond && box.size().y > 0) dimension.kind = DimensionKind::vertical;
    dimension.offset = {dimension_offset({at(0), at(1)}, dimension.kind, aim_.at)};
    return dimension;
  }

  Snap aim_;
};

}  // namespace

std::unique_ptr<Tool> make_dimension_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<DimensionTool>(workspace, panes);
}

}  // namespace bowline
