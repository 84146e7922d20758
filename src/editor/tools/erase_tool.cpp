#include "editor/edits/edits.hpp"
#include "editor/tools/tool.hpp"

namespace bowline {
namespace {

class EraseTool final : public Tool {
 public:
  using Tool::Tool;

  void press(const Pointer& pointer) override {
    const std::vector<Subject> under = panes().pick(pointer);
    const auto picked = under.empty() ? std::nullopt : picked_of(workspace().study().analysis, under[0]);
    if (picked) workspace().edit("Delete", [&](Model& model) { erase(model, {*picked}); });
  }

  bool picks() const override { return true; }
  std::string hint() const override { return "Click a member, joint, support, load or dimension to delete it"; }
};

}  // namespace

std::unique_ptr<Tool> make_erase_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<EraseTool>(workspace, panes);
}

}  // namespace bowline
