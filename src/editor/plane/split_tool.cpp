#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

class SplitTool final : public PointTool {
 public:
  using PointTool::PointTool;

  std::string hint() const override { return "Click a member to split it there, or a crossing to join the members"; }

 private:
  void take(Vec2 point) override {
    workspace().edit("Split member", [&](Model& model) {
      const Model before = model;
      split_members_at(model, joint_for(model, point));
      if (model.members == before.members && model.bodies == before.bodies)
        throw InputError("there is no member to split here");
    });
  }
};

}  // namespace

std::unique_ptr<Tool> make_split_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<SplitTool>(workspace, panes);
}

}  // namespace bowline
