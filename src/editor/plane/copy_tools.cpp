#include "editor/edits/edits.hpp"
#include "editor/edits/fragments.hpp"
#include "editor/tools/point_tool.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

/// Carries a copy about until it is put down.
class CopyTool : public PointTool {
 public:
  CopyTool(Workspace& workspace, Panes& panes, Model copy)
      : PointTool(workspace, panes), copy_(std::move(copy)), positions_(positions_in(copy_)) {
    if (positions_.empty()) throw InputError("there is nothing to copy");
  }

  bool finished() const override { return finished_; }

 protected:
  const IdVector<JointId, Vec2>& positions() const { return positions_; }

  void put_down(const char* name, const Placement& place) {
    Selection placed;
    finished_ = workspace().edit(name, [&](Model& model) { placed = insert_copy(model, copy_, place); });
    if (finished_) workspace().selection = placed;
  }

  void draw_copy(Canvas& canvas, const Placement& place) const {
    for (const Member& member : copy_.members)
      canvas.line(sheet().to_device({place(positions_[member.first]), place(positions_[member.second])}),
                  preview_pen(canvas));
    for (const Body& body : copy_.bodies) {
      for (const auto& [first, second] : body.lines())
        canvas.line(sheet().to_device({place(positions_[first]), place(positions_[second])}), preview_pen(canvas));
    }
    for (const Vec2 at : positions_) canvas.ring(sheet().to_device(place(at)), 3, preview_pen(canvas));
  }

 private:
  Model copy_;
  IdVector<JointId, Vec2> positions_;
  bool finished_ = false;
};

class PasteTool final : public CopyTool {
 public:
  using CopyTool::CopyTool;

  std::string hint() const override {
    return "Click where the copy’s leftmost joint goes, or type x,y or @dx,dy  ·  Esc cancels";
  }

 private:
  std::optional<Vec2> last_point() const override {
    return *std::min_element(positions().begin(), positions().end(),
                             [](Vec2 a, Vec2 b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
  }
  Placement shift_to(Vec2 point) const {
    return [shift = point - *last_point()](Vec2 at) { return at + shift; };
  }
  void take(Vec2 point) override { put_down("Paste", shift_to(point)); }
  void draw_preview(Canvas& canvas) override { draw_copy(canvas, shift_to(aim().at)); }
};

class MirrorTool final : public CopyTool {
 public:
  using CopyTool::CopyTool;

  bool abandon() override { return std::exchange(first_, std::nullopt).has_value(); }
  std::string hint() const override {
    return first_ ? "Click a second point on the mirror line, or the same one again for an upright line"
                  : "Click a point on the mirror line";
  }

 private:
  std::optional<Vec2> last_point() const override { return first_; }
  Line axis_to(Vec2 point) const { return {first_.value_or(point), unit(point - first_.value_or(point), {0, 1})}; }
  static Placement reflection_in(const Line& axis) {
    return [axis](Vec2 at) { return reflection(at, axis); };
  }

  void take(Vec2 point) override {
    if (first_) put_down("Mirror", reflection_in(axis_to(point)));
    first_ = point;
  }

  void draw_preview(Canvas& canvas) override {
    const Line axis = axis_to(aim().at);
    const Vec2 reach = sheet().frame.diagonal() / sheet().scale * axis.direction;
    canvas.line(sheet().to_device({axis.point - reach, axis.point + reach}), preview_pen(canvas, true));
    draw_copy(canvas, reflection_in(axis));
  }

  std::optional<Vec2> first_;
};

}  // namespace

std::unique_ptr<Tool> make_paste_tool(Workspace& workspace, Panes& panes, Model copy) {
  return std::make_unique<PasteTool>(workspace, panes, std::move(copy));
}

std::unique_ptr<Tool> make_mirror_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<MirrorTool>(workspace, panes, copy_of(workspace.model(), workspace.selection));
}

}  // namespace bowline
