#include <fmt/format.h>

#include "editor/edits/edits.hpp"
#include "editor/edits/fragments.hpp"
#include "editor/tools/point_tool.hpp"
#include "editor/tools/typed_entry.hpp"
#include "editor/values/resizing.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"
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
  const Model& copy() const { return copy_; }
  Vec2 leftmost() const {
    return std::ranges::min(positions_.values(), {}, [](Vec2 at) { return std::pair(at.x, at.y); });
  }
  double width() const { return bounds_of(positions_.values()).size().x; }
  static Placement shift_by(Vec2 shift) {
    return [shift](Vec2 at) { return at + shift; };
  }

  void put_down(const char* name, const std::vector<Placement>& places) {
    Selection placed;
    finished_ = workspace().edit(name, [&](Model& model) {
      for (const Placement& place : places) placed.merge(insert_copy(model, copy_, place));
    });
    if (finished_) workspace().selection = placed;
  }

  void draw_copy(Canvas& canvas, const Placement& place) const {
    IdVector<JointId, Vec2> places;
    for (const Vec2 at : positions_) places.add(place(at));
    draw_lines_of(copy_, places, canvas);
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
  std::optional<Vec2> last_point() const override { return leftmost(); }
  void take(Vec2 point) override { put_down("Paste", {shift_by(point - leftmost())}); }
  void draw_preview(Canvas& canvas) override { draw_copy(canvas, shift_by(aim().at - leftmost())); }
};

/// Copies in a row, a step apart.
class ArrayTool final : public CopyTool {
 public:
  using CopyTool::CopyTool;

  bool abandon() override { return std::exchange(step_, std::nullopt).has_value(); }

  void enter(const std::string& text) override {
    if (!step_ && parse_entry(text).form != TypedEntry::Form::lone) return CopyTool::enter(text);
    if (!step_ && width() == 0) throw InputError("it has no width, so first type the step as @dx,dy");
    put_down("Array", row(typed_count(workspace().model(), text, 1, most_copies(), "copies")));
  }

  std::string hint() const override {
    return step_ ? "Click where the row ends, or type the number of copies"
                 : "Click where the next copy’s leftmost joint goes, or type @dx,dy  ·  A number alone puts so many "
                   "side by side";
  }

 private:
  /// Each joint and member of a copy is sought among those that are there.
  std::size_t most_copies() const {
    const std::size_t room = most_joints_resized - std::min(most_joints_resized, workspace().model().joints.size());
    return std::clamp<std::size_t>(room / (copy().joints.size() + copy().members.size()), 1, 200);
  }

  std::size_t copies_to(Vec2 point) const {
    const double steps = step_ ? std::round(dot(point - leftmost(), *step_) / dot(*step_, *step_)) : 1;
    return static_cast<std::size_t>(std::clamp(steps, 1.0, static_cast<double>(most_copies())));
  }

  std::vector<Placement> row(std::size_t count) const {
    std::vector<Placement> places;
    for (std::size_t i = 1; i <= count; ++i)
      places.push_back(shift_by(static_cast<double>(i) * step_.value_or(Vec2{width(), 0})));
    return places;
  }

  std::optional<Vec2> last_point() const override { return leftmost(); }
  std::string readout() const override {
    return step_ ? fmt::format("{} more", copies_to(aim().at)) : CopyTool::readout();
  }

  void take(Vec2 point) override {
    if (step_) return put_down("Array", row(copies_to(point)));
    if (sheet().scale * distance(point, leftmost()) < tolerances::invisible)
      throw InputError("the copies need a step between them");
    step_ = point - leftmost();
  }

  void draw_preview(Canvas& canvas) override {
    if (!step_) return draw_copy(canvas, shift_by(aim().at - leftmost()));
    for (const Placement& place : row(copies_to(aim().at))) draw_copy(canvas, place);
  }

  std::optional<Vec2> step_;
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
    if (first_) put_down("Mirror", {reflection_in(axis_to(point))});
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

std::unique_ptr<Tool> make_array_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<ArrayTool>(workspace, panes, copy_of(workspace.model(), workspace.selection));
}

std::unique_ptr<Tool> make_mirror_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<MirrorTool>(workspace, panes, copy_of(workspace.model(), workspace.selection));
}

}  // namespace bowline
