#include <fmt/format.h>

#include <algorithm>

#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "editor/tools/typed_entry.hpp"
#include "editor/values/value.hpp"
#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Moves the selected joints about a centre, by an amount that is typed or shown with the pointer.
class TransformTool : public PointTool {
 public:
  TransformTool(Workspace& workspace, Panes& panes, const char* name) : PointTool(workspace, panes), name_(name) {
    if (joints().empty()) throw InputError("select some joints, members or bodies first");
  }

  bool abandon() override { return std::exchange(centre_, std::nullopt).has_value(); }
  bool finished() const override { return finished_ || joints().empty(); }

  void enter(const std::string& text) override {
    if (parse_entry(text).form != TypedEntry::Form::lone) return PointTool::enter(text);
    if (!finished()) apply(typed_amount(text));
  }

 protected:
  virtual double typed_amount(const std::string& text) const = 0;
  /// What takes the arm `from` the centre to `to`.
  virtual double amount_between(Vec2 from, Vec2 to) const = 0;
  virtual Vec2 moved(Vec2 arm, double amount) const = 0;
  /// Changes what else goes with the joints.
  virtual void carry_rest(Model& model, const std::set<JointId>& moving, double amount) const = 0;
  virtual std::string in_words(double amount) const = 0;

  std::optional<Vec2> last_point() const override { return centre_; }

 private:
  std::set<JointId> joints() const { return joints_of(workspace().model(), workspace().selection); }
  Vec2 at(JointId joint) const { return workspace().structure().joints[joint].at; }

  Vec2 centre() const {
    return centre_.value_or(
        at(std::ranges::min(joints(), {}, [&](JointId id) { return std::pair(at(id).x, at(id).y); })));
  }

  /// The furthest joint is the one that follows the pointer.
  double amount_at(Vec2 point) const {
    const Vec2 pivot = centre();
    const Vec2 arm = at(std::ranges::max(joints(), {}, [&](JointId id) { return distance(at(id), pivot); })) - pivot;
    return arm == Vec2{} || point == pivot ? amount_between({1, 0}, {1, 0}) : amount_between(arm, point - pivot);
  }

  IdVector<JointId, Vec2> places_after(double amount) const {
    IdVector<JointId, Vec2> places = positions_in(workspace().model());
    const Vec2 pivot = centre();
    for (const JointId joint : joints()) places[joint] = pivot + moved(places[joint] - pivot, amount);
    return places;
  }

  void apply(double amount) {
    finished_ = workspace().edit(name_, [&](Model& model) {
      carry_joints(model, places_after(amount));
      carry_rest(model, joints(), amount);
    });
  }

  void take(Vec2 point) override {
    if (finished()) return;
    if (centre_) return apply(amount_at(point));
    centre_ = point;
  }

  std::string readout() const override {
    return centre_ && !finished() ? in_words(amount_at(aim().at)) : PointTool::readout();
  }

  void draw_preview(Canvas& canvas) override {
    if (!centre_ || finished()) return;
    canvas.line(sheet().to_device({*centre_, aim().at}), preview_pen(canvas, true));
    draw_lines_of(workspace().model(), places_after(amount_at(aim().at)), canvas);
  }

  const char* name_;
  std::optional<Vec2> centre_;
  bool finished_ = false;
};

/// Loads and supports keep their directions, as gravity and the ground do.
class RotateTool final : public TransformTool {
 public:
  RotateTool(Workspace& workspace, Panes& panes) : TransformTool(workspace, panes, "Rotate") {}

  std::string hint() const override {
    return last_point() ? "Click how far it turns, or type the angle, anticlockwise positive"
                        : "Click the centre, or type an angle to turn about the leftmost joint";
  }

 private:
  double typed_amount(const std::string& text) const override { return typed_angle(workspace().model(), text); }
  double amount_between(Vec2 from, Vec2 to) const override {
    return std::remainder(snapped_angle({dot(from, to), cross(from, to)}, false), 360);
  }
  Vec2 moved(Vec2 arm, double amount) const override {
    const Vec2 turn = unit_at_degrees(amount);
    return turn.x * arm + turn.y * perpendicular(arm);
  }
  void carry_rest(Model& model, const std::set<JointId>& moving, double amount) const override {
    Formulas formulas(model);
    for (Contact& contact : model.contacts) {
      if (!std::ranges::all_of(model.bodies[contact.body].joints, [&](JointId id) { return moving.contains(id); }))
        continue;
      const double angle = formulas.value(contact.angle);
      shift_quantity(contact.angle, angle, angle + amount);
    }
  }
  std::string in_words(double amount) const override { return brief(amount) + "°"; }
};

class ScaleTool final : public TransformTool {
 public:
  ScaleTool(Workspace& workspace, Panes& panes) : TransformTool(workspace, panes, "Scale") {}

  std::string hint() const override {
    return last_point() ? "Click how far it reaches, or type the factor"
                        : "Click the point that stays put, or type a factor to scale from the leftmost joint";
  }

 private:
  double typed_amount(const std::string& text) const override {
    const double factor = typed_number(workspace().model(), text, {});
    if (factor <= 0) throw InputError("the factor must be greater than zero");
    return factor;
  }
  double amount_between(Vec2 from, Vec2 to) const override { return to_figures(length(to) / length(from), 3); }
  Vec2 moved(Vec2 arm, double amount) const override { return amount * arm; }
  void carry_rest(Model& model, const std::set<JointId>& moving, double amount) const override {
    Formulas formulas(model);
    const auto scale = [&](Quantity& size, JointId first, JointId second) {
      const double old = formulas.value(size);
      if (moving.contains(first) && moving.contains(second)) shift_quantity(size, old, amount * old);
    };
    for (Member& member : model.members) scale(member.free_length, member.first, member.second);
    for (Cable& cable : model.cables) scale(cable.sag_depth, cable.from, cable.to);
    for (Dimension& dimension : model.dimensions) scale(dimension.offset, dimension.from, dimension.to);
    for (Body& body : model.bodies) {
      if (body.radius) scale(*body.radius, body.joints.front(), body.joints.back());
    }
    if (model.train) scale(model.train->position, model.train->deck.front(), model.train->deck.back());
  }
  std::string in_words(double amount) const override { return "× " + brief(amount); }
};

}  // namespace

std::unique_ptr<Tool> make_transform_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::rotate) return std::make_unique<RotateTool>(workspace, panes);
  return std::make_unique<ScaleTool>(workspace, panes);
}

}  // namespace bowline
