#include "editor/spatial/spatial_values.hpp"

#include "editor/spatial/spatial_tool.hpp"
#include "editor/values/sizes.hpp"
#include "model/numbers/units.hpp"

namespace bowline {
namespace {

std::string offered_triple(const Quantity& x, const Quantity& y, const Quantity& z) {
  return fmt::format("{}, {}, {}", offered(x), offered(y), offered(z));
}

Value spatial_joint_value(const Model& shown, JointId id) {
  const auto set = [id](Model& model, const std::string& text) {
    const TypedTriple typed = parse_triple(text);
    if (typed.relative) {
      const Vec3 from = spatial_positions(model)[id];
      return shift_joint(model, id, from, typed_place(model, text, from));
    }
    Joint& joint = model.joints[id];
    joint.x = typed.parts[0];
    joint.y = typed.parts[1];
    joint.z = typed.parts[2];
  };
  const Joint& now = shown.joints[id];
  return {"position", offered_triple(now.x, now.y, now.z), shown.units.length + ": x, y, z", set};
}

std::optional<Value> spatial_load_value(const Model& shown, LoadId id) {
  const Load& now = shown.loads[id];
  if (now.form == LoadForm::polar)
    return plain_value("load", now.magnitude, shown.units.force,
                       [id](Model& model) -> Quantity& { return model.loads[id].magnitude; });
  const bool couple = now.form == LoadForm::couple;
  if (!couple && now.form != LoadForm::components) return std::nullopt;
  return Value{couple ? "couple" : "load", offered_triple(now.x, now.y, now.z),
               unit_label(shown.units, {couple ? 1 : 0, 1}) + ": x, y, z",
               [id](Model& model, const std::string& text) { model.loads[id].set_parts(parse_triple(text).parts); }};
}

}  // namespace

std::vector<Measurement> spatial_measurements(const Model& model, const Scene& scene, const View& view,
                                              const Picked& item) {
  const Spatial& spatial = *scene.analysis.structure.spatial;
  const std::vector<Projection> projections = projections_of(scene);
  const auto at_joint = [&](Value value, JointId joint) {
    const Vec2 place = view.to_device(projections[0].of(spatial.joints[joint]));
    return std::vector<Measurement>{{std::move(value), place - Vec2{0, 26 * scene.style.unit}}};
  };
  const auto on_line = [&](const char* name, const Dimension& dimension, const Segment3& line, const Projection& eye) {
    return std::vector<Measurement>{
        {size_value(name, length(line.vector()), model.units,
                    [dimension](Model& edited, double size) { resize_spatial(edited, dimension, size); }),
         view.to_device(eye.of(lerp(line.from, line.to, 0.5)))}};
  };
  if (const auto* joint = std::get_if<JointId>(&item)) return at_joint(spatial_joint_value(model, *joint), *joint);
  if (const auto* load = std::get_if<LoadId>(&item)) {
    if (auto value = spatial_load_value(model, *load)) return at_joint(std::move(*value), model.loads[*load].joint);
  }
  if (const auto* id = std::get_if<MemberId>(&item)) {
    const PlacedMember& member = scene.analysis.structure.members[*id];
    return on_line("length", {member.first, member.second}, spatial.segment(member), projections[0]);
  }
  if (const auto* id = std::get_if<DimensionId>(&item)) {
    for (const Projection& projection : projections) {
      if (shows_dimension(spatial.dimensions[*id], projection))
        return on_line("dimension", model.dimensions[*id], spatial.dimensions[*id].line, projection);
    }
  }
  return {};
}

}  // namespace bowline
