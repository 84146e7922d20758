#include "editor/spatial/spatial_tool.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

class SpatialSplitTool final : public SpatialPointTool {
 public:
  using SpatialPointTool::SpatialPointTool;

  std::string hint() const override {
    return "Click a member to split it there, or a point where members truly meet to join them, or type x,y,z";
  }

 private:
  std::optional<Vec3> last_point() const override { return std::nullopt; }
  void draw_preview(Canvas& /*canvas*/, Vec3 /*aim*/) override {}

  void take(Vec3 point) override {
    workspace().edit("Split member", [&](Model& model) { split_at(model, point); });
  }

  std::vector<Segment3> bars() const {
    std::vector<Segment3> all;
    for (const PlacedMember& member : workspace().structure().members) all.push_back(spatial().segment(member));
    for (const PlacedBody& body : workspace().structure().bodies) {
      for (std::size_t leg = 0; leg < body.legs(); ++leg) all.push_back(spatial().leg(body, leg));
    }
    return all;
  }

  /// Lines that only seem to cross, one behind the other, do not.
  std::optional<Vec3> meeting(const Segment3& bar, const Segment3& other) const {
    const Vec3 normal = cross(bar.vector(), other.vector());
    if (length(normal) <= tolerances::invisible * length(bar.vector()) * length(other.vector())) return std::nullopt;
    const double share = dot(cross(other.from - bar.from, other.vector()), normal) / dot(normal, normal);
    const Vec3 point = lerp(bar.from, bar.to, std::clamp(share, 0.0, 1.0));
    const bool meets = distance(point, other.nearest_to(point)) <= tolerances::reworked * spatial().size();
    return meets ? std::optional(point) : std::nullopt;
  }

  /// On the bar under the pointer: where another meets it, at its middle, or a round distance along it.
  std::optional<Vec3> caught(const Pointer& pointer) const override {
    const Projection projection = projection_at(pointer.at);
    const auto seen = [&](const Segment3& bar) {
      return Segment{on_device(projection, bar.from), on_device(projection, bar.to)};
    };
    const auto is_near = [&](Vec3 point) {
      return distance(on_device(projection, point), pointer.at) <= panes().reach();
    };
    std::vector<Segment3> under = bars();
    std::erase_if(under, [&](const Segment3& bar) {
      return length(seen(bar).vector()) < panes().reach() || distance(pointer.at, seen(bar)) > panes().reach();
    });
    if (under.empty()) return std::nullopt;
    const Segment3 bar =
        *std::ranges::min_element(under, {}, [&](const Segment3& each) { return distance(pointer.at, seen(each)); });
    for (const Segment3& other : under) {
      if (const auto point = meeting(bar, other); point && is_near(*point)) return point;
    }
    if (const Vec3 middle = lerp(bar.from, bar.to, 0.5); is_near(middle)) return middle;
    const Segment line = seen(bar);
    const double span = length(bar.vector());
    const double reach = span * distance(line.from, nearest_point(pointer.at, line)) / length(line.vector());
    return lerp(bar.from, bar.to, std::min(to_multiple(reach, snap_step()) / span, 1.0));
  }
};

}  // namespace

std::unique_ptr<Tool> make_spatial_split_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<SpatialSplitTool>(workspace, panes);
}

}  // namespace bowline
