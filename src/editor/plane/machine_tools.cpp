#include <fmt/format.h>

#include <algorithm>
#include <queue>
#include <tuple>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/body_shapes.hpp"
#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

/// A tool that acts when it has as many points as it has prompts.
class ClicksTool final : public PointTool {
 public:
  using Action = std::function<void(Model&, const std::vector<Vec2>&)>;

  ClicksTool(Workspace& workspace, Panes& panes, std::string name, std::vector<std::string> prompts, Action action)
      : PointTool(workspace, panes), name_(std::move(name)), prompts_(std::move(prompts)), action_(std::move(action)) {}

  bool abandon() override { return !std::exchange(points_, {}).empty(); }
  std::string hint() const override { return prompts_[points_.size()]; }

 private:
  std::optional<Vec2> last_point() const override {
    return points_.empty() ? std::nullopt : std::optional(points_.back());
  }

  void take(Vec2 point) override {
    points_.push_back(point);
    if (points_.size() == prompts_.size())
      workspace().edit(name_, [&, points = std::exchange(points_, {})](Model& model) { action_(model, points); });
  }

  void draw_preview(Canvas& canvas) override {
    for (std::size_t i = 0; i < points_.size(); ++i)
      canvas.line(sheet().to_device({points_[i], i + 1 < points_.size() ? points_[i + 1] : aim().at}),
                  preview_pen(canvas, true));
  }

  std::string name_;
  std::vector<std::string> prompts_;
  Action action_;
  std::vector<Vec2> points_;
};

double distance_to(const PlacedBody& body, Vec2 point) {
  return body.is_wheel() ? std::abs(distance(point, body.points[0]) - body.radius)
                         : distance(point, body.point_at(body.nearest(point)));
}

/// It acts square to the body that it bears on, or along the tangent of a wheel, as a tooth does.
void add_contact(Model& model, const std::vector<Vec2>& points) {
  const Structure structure = resolve(model);
  std::optional<BodyId> nearest;
  for (const BodyId id : structure.bodies.ids()) {
    if (!nearest || distance_to(structure.bodies[id], points[1]) < distance_to(structure.bodies[*nearest], points[1]))
      nearest = id;
  }
  if (!nearest) throw InputError("a contact bears on a body, and there is none");
  // The joint is put into every body that runs through it, and must come out of this one.
  const Body before = model.bodies[*nearest];
  const JointId joint = joint_for(model, points[0]);
  model.bodies[*nearest] = before;
  const PlacedBody& body = structure.bodies[*nearest];
  if (before.has(joint)) {
    if (body.neighbours(*body.index_of(joint)).size() != 2)
      throw InputError("that joint is an end or a fork of that body, and so cannot slide on it");
    take_out_of_body(model.bodies[*nearest], joint);
  }
  const Vec2 along = body.is_wheel() ? points[0] - body.points[0] : body.leg(body.nearest(points[0]).leg).vector();
  const Vec2 normal = along.x < 0 ? -perpendicular(along) : perpendicular(along);
  const std::string name = unused_name("contact " + model.joints[joint].name, model.contacts, &Contact::name);
  model.contacts.add({name, joint, *nearest, {to_figures(bearing_in_degrees(normal), 13)}});
}

void add_spring(Model& model, const std::vector<Vec2>& points) {
  const double span = distance(points[0], points[1]);
  const JointId first = joint_for(model, points[0]);
  model.members.add({.first = first,
                     .second = joint_for(model, points[1]),
                     .kind = MemberKind::spring,
                     .rate = {span > 0 ? round_number_above(20 / span) : 1},
                     .free_length = {to_figures(0.8 * span, 2)}});
}

void add_wheel(Model& model, const std::vector<Vec2>& points) {
  const JointId axle = joint_for(model, points[0]);
  const BodyId id = add_body(model, {axle, joint_for(model, points[1])});
  model.bodies[id].radius = Quantity{to_figures(distance(points[0], points[1]), 13)};
}

/// A rope that ends on open paper is pulled that way.
void add_pulley(Model& model, const std::vector<Vec2>& points) {
  const Vec2 in = points[1] - points[0];
  const Vec2 out = points[2] - points[1];
  if (in == Vec2{} || out == Vec2{}) throw InputError("a rope's ends must be away from its pulley");
  const double radius = round_number_below(std::min(length(in), length(out)) / 4);
  const double left = cross(in, out) <= 0 ? radius : -radius;
  const JointId start = joint_for(model, points[0]);
  const JointId axle = joint_for(model, points[1]);
  const auto places = positions_in(model);
  const bool tied = std::ranges::any_of(
      places, [&](Vec2 place) { return distance(place, points[2]) < tolerances::reworked * length(out); });
  const JointId on = add_joint(model, points[1] + left * perpendicular(unit(in)));
  const JointId off = add_joint(model, points[1] + left * perpendicular(unit(out)));
  model.members.add({.first = start, .second = on, .kind = MemberKind::cable});
  if (tied) model.members.add({.first = off, .second = joint_for(model, points[2]), .kind = MemberKind::cable});
  if (!tied)
    model.loads.add(
        {.joint = off, .form = LoadForm::polar, .magnitude = {10}, .angle = {to_figures(bearing_in_degrees(out), 13)}});
  Body& pulley = model.bodies[add_body(model, {axle, on, off})];
  pulley.radius = Quantity{radius};
  pulley.turn = left > 0 ? Turn::clockwise : Turn::anticlockwise;
}

/// The shortest way along members and bodies.
std::vector<JointId> route(const Model& model, JointId from, JointId to) {
  const auto places = positions_in(model);
  IdVector<JointId, std::vector<JointId>> neighbours(model.joints.size());
  const auto join = [&](JointId a, JointId b) {
    neighbours[a].push_back(b);
    neighbours[b].push_back(a);
  };
  for (const Member& member : model.members) join(member.first, member.second);
  for (const Body& body : model.bodies) {
    for (const auto& [first, second] : body.lines()) join(first, second);
  }
  IdVector<JointId, std::optional<JointId>> onward(model.joints.size());
  using Reach = std::tuple<double, JointId, JointId>;
  std::priority_queue<Reach, std::vector<Reach>, std::greater<>> frontier;
  for (frontier.emplace(0, to, to); !frontier.empty() && !onward[from];) {
    const auto [far, joint, next] = frontier.top();
    frontier.pop();
    if (onward[joint]) continue;
    onward[joint] = next;
    for (const JointId other : neighbours[joint])
      frontier.emplace(far + distance(places[joint], places[other]), other, joint);
  }
  if (!onward[from] || from == to) throw InputError("a deck runs between two joints that members or beams connect");
  std::vector<JointId> way{from};
  while (way.back() != to) way.push_back(*onward[way.back()]);
  return way;
}

void set_deck(Model& model, const std::vector<Vec2>& points) {
  const JointId from = joint_for(model, points[0]);
  const JointId to = joint_for(model, points[1]);
  if (!model.train) model.train = Train{.axles = {{{0}, {10}}}};
  model.train->deck = route(model, from, to);
  model.train->position = {to_figures(0.4 * distance(points[0], points[1]), 2)};
}

}  // namespace

std::unique_ptr<Tool> make_machine_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  const auto tool = [&](const char* name, std::vector<std::string> prompts, const ClicksTool::Action& action) {
    return std::make_unique<ClicksTool>(workspace, panes, name, std::move(prompts), action);
  };
  if (kind == ToolKind::contact)
    return tool("Add contact",
                {"Click the joint that bears: a roller, a collar, a pin in a slot or a tooth",
                 "Click the body that it bears on"},
                add_contact);
  if (kind == ToolKind::spring)
    return tool(
        "Draw spring",
        {"Click one end of a spring", "Click its other end  ·  Its stiffness and free length are under Properties"},
        add_spring);
  if (kind == ToolKind::wheel)
    return tool("Draw wheel", {"Click the axle of a wheel or a gear", "Click a point of its rim"}, add_wheel);
  if (kind == ToolKind::pulley)
    return tool("Draw pulley",
                {"Click where the rope is tied", "Click the pulley’s axle",
                 "Click the joint that the rope goes on to, or open paper to pull it that way"},
                add_pulley);
  return tool("Set deck", {"Click the joint where the moving load comes on", "Click the joint where it goes off"},
              set_deck);
}

}  // namespace bowline
