#include <tuple>

#include "editor/spatial/spatial_fragments.hpp"
#include "editor/spatial/spatial_tool.hpp"

namespace bowline {
namespace {

/// Carries a copy about until it is put down.
class SpatialCopyTool : public SpatialPointTool {
 public:
  SpatialCopyTool(Workspace& workspace, Panes& panes, Model copy)
      : SpatialPointTool(workspace, panes), copy_(std::move(copy)), positions_(spatial_positions(copy_)) {
    if (positions_.empty()) throw InputError("there is nothing to copy");
  }

  bool finished() const override { return finished_; }

 protected:
  Vec3 lowest_joint() const {
    return std::ranges::min(positions_, {}, [](Vec3 at) { return std::tuple(at.z, at.x, at.y); });
  }

  void put_down(const char* name, const SpatialPlacement& place) {
    Selection placed;
    finished_ = workspace().edit(name, [&](Model& model) { placed = insert_spatial_copy(model, copy_, place); });
    if (finished_) workspace().selection = placed;
  }

  void draw_copy(Canvas& canvas, const SpatialPlacement& place) const {
    const auto join = [&](JointId first, JointId second) {
      draw_line(canvas, {place.of_point(positions_[first]), place.of_point(positions_[second])});
    };
    for (const Member& member : copy_.members) join(member.first, member.second);
    for (const Body& body : copy_.bodies) {
      for (const auto& [first, second] : body.lines()) join(first, second);
    }
  }

 private:
  Model copy_;
  IdVector<JointId, Vec3> positions_;
  bool finished_ = false;
};

class SpatialPasteTool final : public SpatialCopyTool {
 public:
  using SpatialCopyTool::SpatialCopyTool;

  std::string hint() const override {
    return "Click where the copy’s lowest joint goes, or type x,y,z or @dx,dy,dz  ·  Esc cancels";
  }

 private:
  std::optional<Vec3> last_point() const override { return lowest_joint(); }
  void take(Vec3 point) override { put_down("Paste", {point - lowest_joint()}); }
  void draw_preview(Canvas& canvas, Vec3 aim) override { draw_copy(canvas, {aim - lowest_joint()}); }
};

class SpatialMirrorTool final : public SpatialCopyTool {
 public:
  using SpatialCopyTool::SpatialCopyTool;

  bool abandon() override { return std::exchange(first_, std::nullopt).has_value(); }
  std::string hint() const override {
    return first_ ? "Click a second point of an upright mirror, or the same one again for a level mirror"
                  : "Click a point of the mirror, or type x,y,z";
  }

 private:
  std::optional<Vec3> last_point() const override { return first_; }

  SpatialPlacement mirror_through(Vec3 point) const {
    const Vec3 normal = unit(cross(point - *first_, spatial_axes[2]));
    return SpatialPlacement::mirror(*first_, normal == Vec3() ? spatial_axes[2] : normal);
  }

  void take(Vec3 point) override {
    if (first_ && *first_ != point && plan_of(*first_) == plan_of(point))
      throw InputError("that point is straight above or below the first, so it does not fix the mirror");
    if (first_) put_down("Mirror", mirror_through(point));
    first_ = point;
  }

  void draw_preview(Canvas& canvas, Vec3 aim) override {
    if (first_) draw_copy(canvas, mirror_through(aim));
  }

  std::optional<Vec3> first_;
};

}  // namespace

std::unique_ptr<Tool> make_spatial_paste_tool(Workspace& workspace, Panes& panes, Model copy) {
  return std::make_unique<SpatialPasteTool>(workspace, panes, std::move(copy));
}

std::unique_ptr<Tool> make_spatial_mirror_tool(Workspace& workspace, Panes& panes, Model copy) {
  return std::make_unique<SpatialMirrorTool>(workspace, panes, std::move(copy));
}

}  // namespace bowline
