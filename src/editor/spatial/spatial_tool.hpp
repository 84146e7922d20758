#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "analysis/words/reduction.hpp"
#include "drawing/core/symbols.hpp"
#include "drawing/spatial/spatial.hpp"
#include "editor/edits/body_edits.hpp"
#include "editor/edits/edits.hpp"
#include "editor/tools/tool.hpp"
#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/written_units.hpp"
#include "model/text.hpp"

namespace bowline {

struct TypedTriple {
  Triple parts;
  bool relative = false;
};

inline TypedTriple parse_triple(std::string_view text) {
  text = trimmed(text);
  const bool relative = text.starts_with('@');
  const std::vector<std::string> parts = split_list(text.substr(relative ? 1 : 0));
  if (parts.size() != 3) throw InputError("type three numbers, as x,y,z, with a point for decimals");
  return {{parse_quantity(parts[0]), parse_quantity(parts[1]), parse_quantity(parts[2])}, relative};
}

/// What the spatial tools share: which point of the model a place on the paper means.
class SpatialTool : public Tool {
 public:
  using Tool::Tool;
  bool picks() const override { return true; }

 protected:
  const Spatial& spatial() const { return *workspace().structure().spatial; }

  Projection projection_at(Vec2 device) const {
    const std::vector<Projection> all = projections_of(workspace().scene());
    const Vec2 at = sheet().to_world(device);
    const double divide = (elevation_of(spatial().bounds.low).y + spatial().in_plan(spatial().bounds.high).y) / 2;
    return all.size() > 1 && at.y < (spatial().bounds.empty() ? 0 : divide) ? all[1] : all[0];
  }

  /// On the level through a point or, where that is seen nearly edge on, on the upright plane that faces the eye.
  Vec3 on_plane(const Projection& projection, Vec2 device, Vec3 through) const {
    const Vec3 eye = projection.sight.toward_eye();
    const Vec3 normal = std::abs(eye.z) > 0.25              ? spatial_axes[2]
                        : std::abs(eye.x) > std::abs(eye.y) ? spatial_axes[0]
                                                            : spatial_axes[1];
    const Vec2 off = sheet().to_world(device) - projection.of(through);
    const Vec3 across = off.x * projection.sight.right() + off.y * projection.sight.up();
    return through + across - dot(across, normal) / dot(eye, normal) * eye;
  }

  Vec2 on_device(const Projection& projection, Vec3 point) const { return sheet().to_device(projection.of(point)); }

  /// A place on the device as a share of the way along a dimension, and the offset that takes its line through there.
  std::optional<Vec2> place_by(const SpatialDimension& dimension, const Projection& projection, Vec2 device) const {
    if (is_edge_on(dimension, projection)) return std::nullopt;
    const Vec2 along = projection.sight.of(dimension.line.vector());
    const Vec2 out = projection.sight.of(dimension.side);
    const Vec2 place = sheet().to_world(device) - projection.of(dimension.measured.from);
    return Vec2{cross(place, out) / cross(along, out),
                to_multiple(cross(along, place) / cross(along, out), round_number_below(1 / sheet().scale))};
  }

  double snap_step() const {
    return round_number_above((workspace().settings.snap ? 9 : 1) * workspace().shown.style().unit / sheet().scale);
  }

  /// A coordinate that has not changed is left exactly as it was.
  Vec3 rounded(Vec3 point, Vec3 from) const {
    const double step = snap_step();
    const auto part = [&](double value, double old) {
      return std::abs(value - old) < step / 2 ? old : to_multiple(value, step);
    };
    return {part(point.x, from.x), part(point.y, from.y), part(point.z, from.z)};
  }

  Vec3 typed_place(const std::string& text, std::optional<Vec3> last) const {
    const TypedTriple typed = parse_triple(text);
    if (typed.relative && !last) throw InputError("there is no last point to measure from, so type x,y,z");
    Formulas formulas(workspace().model());
    const auto part = [&](std::size_t i) {
      return formulas.value(in_model_units(typed.parts[i], {1, 0}, workspace().model()));
    };
    return (typed.relative ? *last : Vec3()) + Vec3(part(0), part(1), part(2));
  }

  std::optional<JointId> joint_under(const Pointer& pointer) const {
    const std::vector<Subject> under = panes().pick(pointer);
    return !under.empty() && std::holds_alternative<JointId>(under[0]) ? std::optional(std::get<JointId>(under[0]))
                                                                       : std::nullopt;
  }
};

/// Takes spatial points: a joint, a place on the level of the last point, or one that is typed.
class SpatialPointTool : public SpatialTool {
 public:
  using SpatialTool::SpatialTool;

  void move(const Pointer& pointer) final {
    pointer_ = pointer.at;
    const Vec3 level = last_point().value_or(Vec3(0, 0, spatial().bounds.empty() ? 0 : spatial().bounds.low.z));
    const auto joint = joint_under(pointer);
    aim_ = joint ? spatial().joints[*joint]
                 : caught(pointer).value_or(rounded(on_plane(projection_at(pointer.at), pointer.at, level), level));
  }

  void press(const Pointer& pointer) final {
    move(pointer);
    take(aim_);
  }

  bool takes_entries() const final { return true; }
  void enter(const std::string& text) final { take(typed_place(text, last_point())); }

  void draw(Pane /*pane*/, Canvas& canvas) final {
    draw_preview(canvas, aim_);
    canvas.ring(sheet().to_device(projection_at(pointer_).of(aim_)), 4, {{canvas.palette().accent}, 2});
    draw_pointer_note(canvas, sheet(), pointer_, point_in_words(aim_));
  }

 protected:
  virtual std::optional<Vec3> last_point() const = 0;
  /// A point other than a joint that the pointer is drawn to.
  virtual std::optional<Vec3> caught(const Pointer& /*pointer*/) const { return std::nullopt; }
  virtual void take(Vec3 point) = 0;
  virtual void draw_preview(Canvas& canvas, Vec3 aim) = 0;

  void draw_line(Canvas& canvas, const Segment3& line) const {
    const Projection projection = projection_at(pointer_);
    canvas.line(sheet().to_device({projection.of(line.from), projection.of(line.to)}), {{canvas.palette().accent}, 2});
  }

 private:
  Vec3 aim_;
  Vec2 pointer_;
};

std::unique_ptr<Tool> make_spatial_tool(Workspace& workspace, Panes& panes, ToolKind kind);
std::unique_ptr<Tool> make_spatial_paste_tool(Workspace& workspace, Panes& panes, Model copy);
std::unique_ptr<Tool> make_spatial_select_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_spatial_dimension_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_spatial_split_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_spatial_mirror_tool(Workspace& workspace, Panes& panes, Model copy);

}  // namespace bowline
