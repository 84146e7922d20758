#include <fmt/format.h>

#include "editor/tools/tool.hpp"

namespace bowline {
namespace {

class SectionTool final : public Tool {
 public:
  SectionTool(Workspace& workspace, Panes& panes) : Tool(workspace, panes) {
    workspace.shown.method = Method::sections;
    workspace.shown.playback.finish();
    workspace.selection.clear();
  }

  void press(const Pointer& pointer) override { path_ = {sheet().to_world(pointer.at)}; }

  void move(const Pointer& pointer) override {
    if (!path_.empty() && is_drag(sheet().to_device(path_.back()), pointer.at))
      path_.push_back(sheet().to_world(pointer.at));
  }

  void release(const Pointer& pointer) override {
    std::vector<Vec2> path = std::exchange(path_, {});
    if (path.size() == 1) cut_member_at(pointer);
    if (path.size() < 2) return;
    path.push_back(sheet().to_world(pointer.at));
    workspace().shown.cut = cut_along(workspace().structure(), path);
    workspace().editing.notice = {Mood::caution,
                                  take_section(analysis(), known_outside(analysis()), workspace().shown.cut).fault};
  }

  bool abandon() override { return !std::exchange(path_, {}).empty(); }

  void draw(Pane pane, Canvas& canvas) override {
    for (std::size_t i = 1; i < path_.size() && pane == Pane::space; ++i)
      canvas.line(sheet().to_device({path_[i - 1], path_[i]}), {{canvas.palette().accent}, 1.8});
  }

  bool picks() const override { return path_.empty(); }
  std::string hint() const override {
    return "Drag a cut across the truss, straight or curved, or click a member to be given one";
  }

 private:
  const Analysis& analysis() const { return workspace().study().analysis; }

  void cut_member_at(const Pointer& pointer) {
    const std::vector<Subject> under = panes().pick(pointer);
    const auto picked = under.empty() ? std::nullopt : picked_of(workspace().study().analysis, under[0]);
    if (!picked || !std::holds_alternative<MemberId>(*picked)) return;
    const MemberId member = std::get<MemberId>(*picked);
    workspace().shown.cut = cut_for(analysis(), known_outside(analysis()), member).value_or(Cut{});
    workspace().editing.notice = {};
    if (!workspace().shown.cut.empty()) return;
    workspace().editing.notice = {
        Mood::caution,
        fmt::format("No cut through four members or fewer isolates {}. Another force has to be found first.",
                    workspace().structure().members[member].name)};
  }

  std::vector<Vec2> path_;
};

}  // namespace

std::unique_ptr<Tool> make_section_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<SectionTool>(workspace, panes);
}

}  // namespace bowline
