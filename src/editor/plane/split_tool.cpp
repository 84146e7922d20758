#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"

namespace bowline {
namespace {

class SplitTool final : public PointTool {
 public:
  using PointTool::PointTool;

  std::string hint() const override { return "Click a member to split it there, or a crossing to join the members"; }

 private:
  void take(Vec2 point) override {
    workspace().edit("Split member", [&](Model& model) { split_at(model, point); });
  }
};

}  // namespace

std::unique_ptr<Tool> make_split_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<SplitTool>(workspace, panes);
}

}  // namespace bowline
