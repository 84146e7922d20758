#include <fmt/format.h>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/body_shapes.hpp"
#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "editor/values/value.hpp"
#include "geometry/rounding.hpp"

namespace bowline {
namespace {

/// A tool whose second point completes something.
class SpanTool : public PointTool {
 public:
  using PointTool::PointTool;

  bool abandon() override { return std::exchange(from_, std::nullopt).has_value(); }

 protected:
  std::optional<Vec2> last_point() const override { return from_; }
  bool spans_a_drag() const override { return true; }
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
    return from_ ? "Click its other end, or type x,y" : "Click one end of a hanging cable, or type x,y";
  }
  bool finished() const override { return drawn_; }
  std::optional<ToolKind> successor() const override { return ToolKind::load; }

 private:
  void take(Vec2 point) override {
    const auto from = std::exchange(from_, from_ ? std::nullopt : std::optional(point));
    if (!from) return;
    drawn_ = workspace().edit("Draw cable", [&](Model& model) {
      const auto end_at = [&](Vec2 place) {
        const std::size_t before = model.joints.size() + model.members.size();
        const JointId joint = joint_for(model, place);
        const bool bare = model.joints.size() + model.members.size() == before + 1 &&
                          std::ranges::none_of(model.bodies, [&](const Body& body) { return body.has(joint); });
        if (bare) model.supports.add({joint});
        return joint;
      };
      const double span = std::abs(point.x - from->x);
      Cable cable{.name = "cable",
                  .from = end_at(*from),
                  .to = end_at(point),
                  .sag_x = {span / 2},
                  .sag_depth = {to_figures(span / 8, 2)}};
      for (int copy = 2; std::ranges::find(model.cables, cable.name, &Cable::name) != model.cables.end(); ++copy)
        cable.name = fmt::format("cable {}", copy);
      model.cables.add(cable);
    });
  }

  bool drawn_ = false;
};

/// What is typed straight after a load is placed sets its size.
class BodyLoadTool final : public SpanTool {
 public:
  BodyLoadTool(Workspace& workspace, Panes& panes, bool spread) : SpanTool(workspace, panes), spread_(spread) {}

  void press(const Pointer& pointer) override {
    move(pointer);
    const auto cable = cable_among(workspace().study().analysis, panes().pick(pointer));
    if (spread_ && cable && !from_ && !aim().joint) return load_cable(*cable);
    SpanTool::press(pointer);
  }

  void enter(const std::string& text) override {
    if (!just_placed()) return SpanTool::enter(text);
    if (workspace().edit("Set load", [&](Model& model) { placed_.set(model, text); }))
      placed_in_ = workspace().document().revision();
  }

  std::string hint() const override {
    if (from_) return "Click where it ends, or type its x";
    if (just_placed()) return "Type its size in " + placed_.help;
    return spread_ ? "Click where a spread load starts on a beam, or type its x  ·  Or click a cable"
                   : "Click where a couple acts on a beam, or type its x";
  }

 private:
  bool works_on_beams() const override { return true; }
  bool just_placed() const { return placed_in_ == workspace().document().revision() && !from_; }

  void await_size(Value value) {
    placed_ = std::move(value);
    placed_in_ = workspace().document().revision();
  }

  void load_cable(CableId id) {
    const auto add = [&](Model& model) {
      model.cables[id].uniform = model.cables[id].uniform.value_or(Quantity{usual_spread});
    };
    if (workspace().edit("Add spread load", add)) await_size(cable_uniform_value(workspace().model(), id));
  }

  void take(Vec2 point) override {
    const auto from = spread_ ? std::exchange(from_, from_ ? std::nullopt : std::optional(point)) : point;
    if (!from) return;
    const auto& cables = workspace().structure().cables;
    for (const CableId id : cables.ids()) {
      const Segment& chord = cables[id].chord;
      if (spread_ && ((chord.from == *from && chord.to == point) || (chord.to == *from && chord.from == point)))
        return load_cable(id);
    }
    const bool placed = workspace().edit(spread_ ? "Add spread load" : "Add couple", [&](Model& model) {
      const JointId first = joint_for(model, *from);
      const JointId second = joint_for(model, point);
      Load load{.joint = first,
                .form = spread_ ? LoadForm::spread : LoadForm::couple,
                .body = body_through(model, first, second),
                .to = second};
      if (spread_) load.x = load.y = {usual_spread};
      if (!spread_) load.magnitude = {10};
      model.loads.add(load);
    });
    if (placed) await_size(*load_value(workspace().model(), workspace().model().loads.ids().back()));
  }

  static constexpr double usual_spread = 2;

  bool spread_;
  Value placed_;
  std::optional<std::size_t> placed_in_;
};

class HingeTool final : public PointTool {
 public:
  using PointTool::PointTool;

  std::string hint() const override {
    return "Click a beam to put a hinge in it, or a hinge to make its two bodies one";
  }

 private:
  bool works_on_beams() const override { return true; }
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
