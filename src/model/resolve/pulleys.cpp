#include "model/resolve/pulleys.hpp"

#include <cmath>
#include <map>

#include "model/resolve/placing.hpp"

namespace bowline {
namespace {

/// Looking out along the rope, the rim joint lies `left` to the left of the axle.
struct Rim {
  Vec2 axle;
  double left = 0;
};

std::optional<Vec2> way_out(const Model& model, Formulas& formulas, const IdVector<JointId, Vec2>& places,
                            const std::map<JointId, Rim>& rims, JointId joint) {
  const Rim& rim = rims.at(joint);
  for (const Member& member : model.members) {
    if (!member.joins(joint)) continue;
    const JointId other = member.first == joint ? member.second : member.first;
    const Rim far = rims.contains(other) ? rims.at(other) : Rim{places[other]};
    const double offset = rim.left + far.left;
    if (std::abs(offset) >= distance(rim.axle, far.axle))
      throw InputError("its rope cannot reach joint " + model.joints[other].name + " without cutting through a wheel");
    return rotated(unit(far.axle - rim.axle), -std::asin(offset / distance(rim.axle, far.axle)));
  }
  for (const Load& load : model.loads) {
    if (load.is_on_body() || load.joint != joint) continue;
    return load.form == LoadForm::components ? unit({formulas.value(load.x), formulas.value(load.y)}, {0, -1})
                                             : unit_at_degrees(formulas.value(load.angle));
  }
  return std::nullopt;
}

}  // namespace

void seat_ropes(const Model& model, Formulas& formulas, IdVector<JointId, Vec2>& places) {
  std::map<JointId, Rim> rims;
  const auto name = [](const Body& body) { return "body " + body.name; };
  for_each_placed(model.bodies, "bodies", name, [&](BodyId, const Body& body) {
    if (!body.turn) return;
    if (!body.radius || body.joints.size() != 3)
      throw InputError(
          "a pulley needs a radius and three joints: its axle, where the rope comes on, and where it leaves");
    const double radius = positive(formulas.value(*body.radius), "its radius");
    const double left = body.turn == Turn::clockwise ? radius : -radius;
    if (!rims.insert({body.joints[1], {places[body.joints[0]], -left}}).second ||
        !rims.insert({body.joints[2], {places[body.joints[0]], left}}).second)
      throw InputError("a joint can be on the rim of only one pulley, and only once");
  });
  for_each_placed(model.bodies, "bodies", name, [&](BodyId, const Body& body) {
    for (std::size_t i = 1; body.turn && i < 3; ++i) {
      const JointId joint = body.joints[i];
      const Rim& rim = rims.at(joint);
      const auto way = way_out(model, formulas, places, rims, joint);
      places[joint] =
          rim.axle + (way ? rim.left * perpendicular(*way) : std::abs(rim.left) * unit(places[joint] - rim.axle));
    }
  });
}

}  // namespace bowline
