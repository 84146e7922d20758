#include <fmt/format.h>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/body_shapes.hpp"
#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "editor/tools/typed_entry.hpp"
#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

/// A tool whose second point completes something.
class SpanTool : public PointTool {
 public:
  using PointTool::PointTool;

  bool abandon() override { return std::exchange(from_, std::nullopt).has_value(); }

 protected:
  std::optional<Vec2> last_point() const override { return from_; }
  void draw_preview(Canvas& canvas) override {
    if (from_) canvas.line(sheet().to_device({*from_, aim().at}), preview_pen(canvas));
  }

  std::optional<Vec2> from_;
};

/// One chain of clicks is one body.
class BodyTool final : public SpanTool {
 public:
  using SpanTool::SpanTool;

  std::string hint() const override {
    return from_ ? "Click its next point, or type @length<angle  ·  Go back along it to branch  ·  Esc ends it"
                 : "Click where a beam or other rigid body starts  ·  One that starts on another is hinged to it";
  }

 private:
  void take(Vec2 point) override {
    if (!from_) body_.reset();
    if (from_ == point) {
      from_.reset();
      return;
    }
    const auto extend = [&](Model& model) {
      const JointId start = joint_for(model, *from_);
      const JointId end = joint_for(model, point);
      if (!body_) add_body(model, {start, end});
      if (body_) extend_body(model, *body_, start, end);
    };
    if (from_ && !workspace().edit("Draw body", extend)) return;
    if (from_) body_ = workspace().model().bodies.ids().back();
    from_ = point;
  }

  std::optional<BodyId> body_;
};

class CableTool final : public SpanTool {
 public:
  using SpanTool::SpanTool;

  std::string hint() const override {
    return from_ ? "Click its other end" : "Click one end of a hanging cable  ·  The load tool then hangs loads on it";
  }

 private:
  void take(Vec2 point) override {
    const auto from = std::exchange(from_, from_ ? std::nullopt : std::optional(point));
    if (!from) return;
    workspace().edit("Draw cable", [&](Model& model) {
      const auto end_at = [&](Vec2 place) {
        const std::size_t before = model.joints.size() + model.members.size();
        const JointId joint = joint_for(model, place);
        const bool bare = model.joints.size() + model.members.size() == before + 1 &&
                          std::ranges::none_of(model.bodies, [&](const Body& body) { return body.has(joint); });
        if (bare) model.supports.add({joint});
        return joint;
      };
      Cable cable{"cable",
                  end_at(*from),
                  end_at(point),
                  {},
                  Quantity{1},
                  {},
                  {std::abs(point.x - from->x) / 2},
                  {to_figures(std::abs(point.x - from->x) / 8, 2)}};
      for (int copy = 2; std::ranges::find(model.cables, cable.name, &Cable::name) != model.cables.end(); ++copy)
        cable.name = fmt::format("cable {}", copy);
      model.cables.add(cable);
    });
  }
};

/// What is typed straight after a load is placed sets its size.
class BodyLoadTool final : public SpanTool {
 public:
  BodyLoadTool(Workspace& workspace, Panes& panes, bool spread) : SpanTool(workspace, panes), spread_(spread) {}

  void enter(const std::string& text) override {
    if (placed_in_ != workspace().document().revision() || from_) {
      SpanTool::enter(text);
      return;
    }
    const bool set = workspace().edit("Set load", [&](Model& model) {
      Load& load = model.loads[model.loads.ids().back()];
      if (spread_ && uses_name(text, "x")) {
        load.profile = text;
        return;
      }
      const TypedEntry entry = parse_entry(text);
      load.profile.clear();
      (spread_ ? load.x : load.magnitude) = entry.first;
      if (spread_) load.y = entry.form == TypedEntry::Form::pair ? entry.second : entry.first;
      if (spread_ && entry.form == TypedEntry::Form::polar) load.angle = entry.second;
    });
    if (set) placed_in_ = workspace().document().revision();
  }

  std::string hint() const override {
    if (from_) return "Click where it ends";
    if (placed_in_ == workspace().document().revision())
      return spread_ ? "Type its intensity: 4, or 0,6 for a ramp, or a formula such as 2*x^2"
                     : "Type its size, anticlockwise positive";
    return spread_ ? "Click where a spread load starts on a beam" : "Click where a couple acts on a beam";
  }

 private:
  void take(Vec2 point) override {
    const auto from = spread_ ? std::exchange(from_, from_ ? std::nullopt : std::optional(point)) : point;
    if (!from) return;
    const bool placed = workspace().edit(spread_ ? "Add spread load" : "Add couple", [&](Model& model) {
      const JointId first = joint_for(model, *from);
      const JointId second = joint_for(model, point);
      Load load{.joint = first,
                .form = spread_ ? LoadForm::spread : LoadForm::couple,
                .body = body_through(model, first, second),
                .to = second};
      if (spread_) load.x = load.y = {2};
      if (!spread_) load.magnitude = {10};
      model.loads.add(load);
    });
    if (placed) placed_in_ = workspace().document().revision();
  }

  bool spread_;
  std::optional<std::size_t> placed_in_;
};

class HingeTool final : public PointTool {
 public:
  using PointTool::PointTool;

  std::string hint() const override {
    return "Click a beam to put a hinge in it, or a hinge to make its two bodies one";
  }

 private:
  void take(Vec2 point) override {
    workspace().edit("Change hinge", [&](Model& model) { toggle_hinge(model, joint_for(model, point)); });
  }
};

}  // namespace

std::unique_ptr<Tool> make_body_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::body) return std::make_unique<BodyTool>(workspace, panes);
  if (kind == ToolKind::cable) return std::make_unique<CableTool>(workspace, panes);
  if (kind == ToolKind::hinge) return std::make_unique<HingeTool>(workspace, panes);
  return std::make_unique<BodyLoadTool>(workspace, panes, kind == ToolKind::spread);
}

}  // namespace bowline
