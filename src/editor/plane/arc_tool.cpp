#include <fmt/format.h>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "editor/tools/typed_entry.hpp"
#include "editor/values/value.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

constexpr std::size_t usual_arc_pieces = 8;
constexpr std::size_t most_arc_pieces = 200;

/// Evenly spaced from one end to the other. Empty if the three are in line.
std::vector<Vec2> points_on_arc(Vec2 from, Vec2 to, Vec2 through, std::size_t pieces) {
  const Vec2 in = unit(through - from, {});
  const Vec2 out = unit(to - through, {});
  if (std::abs(cross(in, out)) < tolerances::invisible) return {};
  // The two chords turn through half the arc.
  const double half = std::atan2(cross(in, out), dot(in, out));
  std::vector<Vec2> points{from};
  for (std::size_t i = 1; i < pieces; ++i) {
    const double part = half * static_cast<double>(i) / static_cast<double>(pieces);
    points.push_back(from + std::sin(part) / std::sin(half) * rotated(to - from, part - half));
  }
  points.push_back(to);
  return points;
}

class ArcTool final : public PointTool {
 public:
  ArcTool(Workspace& workspace, Panes& panes, bool rigid) : PointTool(workspace, panes), rigid_(rigid) {}

  bool abandon() override { return !std::exchange(given_, {}).empty(); }

  void enter(const std::string& text) override {
    if (given_.size() == 3) return put_down(typed_count(workspace().model(), text, 2, most_arc_pieces, "pieces"));
    if (given_.size() < 2 || parse_entry(text).form != TypedEntry::Form::lone) return PointTool::enter(text);
    const Vec2 chord = unit(given_[1] - given_[0]);
    take(midpoint(given_[0], given_[1]) +
         typed_number(workspace().model(), text, {1, 0}) * perpendicular(chord.x < 0 ? -chord : chord));
  }

  std::string hint() const override {
    if (given_.size() < 2) return given_.empty() ? "Click one end of the arc" : "Click its other end";
    return given_.size() == 2 ? "Click a point that it passes through, or type its rise"
                              : fmt::format("Type the number of straight pieces, or click for {}", usual_arc_pieces);
  }

 private:
  std::optional<Vec2> last_point() const override {
    return given_.empty() ? std::nullopt : std::optional(given_.back());
  }

  void take(Vec2 point) override {
    if (given_.size() == 3) return put_down(usual_arc_pieces);
    if (given_.size() == 1 && point == given_[0]) throw InputError("an arc needs two different ends");
    if (given_.size() == 2 && points_on_arc(given_[0], given_[1], point, 2).empty())
      throw InputError("that point is in line with the ends, so it gives no arc");
    given_.push_back(point);
  }

  void put_down(std::size_t pieces) {
    const bool drawn = workspace().edit("Draw arc", [&](Model& model) {
      std::vector<JointId> joints;
      for (const Vec2 point : points_on_arc(given_[0], given_[1], given_[2], pieces))
        joints.push_back(joint_for(model, point));
      for (std::size_t i = 1; i < joints.size() && !rigid_; ++i) connect(model, joints[i - 1], joints[i]);
      if (rigid_) add_body(model, joints);
    });
    if (drawn) given_.clear();
  }

  void draw_preview(Canvas& canvas) override {
    if (given_.empty()) return;
    canvas.line(sheet().to_device({given_[0], given_.size() > 1 ? given_[1] : aim().at}), preview_pen(canvas, true));
    if (given_.size() < 2) return;
    const std::vector<Vec2> points =
        points_on_arc(given_[0], given_[1], given_.size() > 2 ? given_[2] : aim().at, usual_arc_pieces);
    for (std::size_t i = 1; i < points.size(); ++i)
      canvas.line(sheet().to_device({points[i - 1], points[i]}), preview_pen(canvas));
    for (const Vec2 point : points) canvas.ring(sheet().to_device(point), 3, preview_pen(canvas));
  }

  bool rigid_;
  std::vector<Vec2> given_;  ///< its ends, and then a point on it
};

}  // namespace

std::unique_ptr<Tool> make_arc_tool(Workspace& workspace, Panes& panes, bool rigid) {
  return std::make_unique<ArcTool>(workspace, panes, rigid);
}

}  // namespace bowline
