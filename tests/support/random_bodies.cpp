#include "support/random_bodies.hpp"

#include <fmt/format.h>

#include <utility>

#include "model/resolve/resolve.hpp"

namespace bowline {

void add_body_loads(Model& model, Dice& dice, bool upright) {
  const auto angle = [&] { return Quantity{upright || dice.chance(0.5) ? 270 : dice.between(0, 360)}; };
  for (std::size_t i = 0, count = 1 + dice.below(6); i < count; ++i) {
    const BodyId id(dice.below(model.bodies.size()));
    std::vector<JointId> joints = model.bodies[id].joints;
    dice.shuffle(joints);
    Load load{.joint = joints[0],
              .form = LoadForm::spread,
              .x = {dice.between(-2, 6)},
              .y = {dice.between(-2, 6)},
              .angle = angle(),
              .body = id,
              .to = joints[1],
              .projected = dice.chance(0.3)};
    const std::size_t kind = dice.below(5);
    if (kind == 0)
      load.profile = std::array{"2 + 3*sin(2*x)", "sqrt(x)", "abs(x - 0.7)", "x^3/9 - 1"}.at(dice.below(4));
    if (kind == 1)
      load = {.joint = joints[0],
              .form = LoadForm::couple,
              .magnitude = {dice.between(-30, 30)},
              .body = id,
              .to = joints[0]};
    if (kind == 2)
      load = {.joint = joints[0], .form = LoadForm::polar, .magnitude = {dice.between(1, 20)}, .angle = angle()};
    model.loads.add(load);
  }
}

Model random_beam(Dice& dice) {
  Model model;
  const Vec2 along = unit_at_degrees(dice.chance(0.75) ? 0 : dice.between(-30, 30));
  Vec2 at = dice.point(20);
  std::vector<JointId> joints;
  for (std::size_t i = 0, count = 2 + dice.below(7); i < count; ++i) {
    at += dice.between(1, 4) * along;
    joints.push_back(model.joints.add({fmt::format("J{}", i), {at.x}, {at.y}}));
    if (joints.size() < 2 || (i + 1 < count && dice.chance(0.7))) continue;
    Body body{fmt::format("B{}", i), std::exchange(joints, {joints.back()})};
    if (dice.chance(0.3)) std::reverse(body.joints.begin(), body.joints.end());
    model.bodies.add(body);
  }
  for (const JointId joint : model.joints.ids()) joints.push_back(joint);
  joints.erase(joints.begin());
  dice.shuffle(joints);
  const bool fixed = dice.chance(0.3);
  for (std::size_t i = 0;
       i < std::min(joints.size(), model.bodies.size() + (fixed ? 0 : 1) + (dice.chance(0.15) ? 1 : 0)); ++i) {
    model.supports.add({joints[i],
                        i > 0   ? SupportKind::roller
                        : fixed ? SupportKind::fixed
                                : SupportKind::pin,
                        {dice.chance(0.8) ? 90 : dice.between(60, 120)}});
  }
  add_body_loads(model, dice, false);
  return model;
}

Model random_assembly(Dice& dice) {
  Model model;
  const auto new_joint = [&] {
    const Vec2 at = dice.point(6);
    return model.joints.add({fmt::format("J{}", model.joints.size()), {at.x}, {at.y}});
  };
  const auto any_joint = [&] { return JointId(dice.below(model.joints.size())); };
  for (std::size_t i = 0, count = 1 + dice.below(5); i < count; ++i) {
    Body body{fmt::format("B{}", i), {i > 0 ? any_joint() : new_joint()}};
    for (std::size_t more = 1 + dice.below(3); more > 0; --more) body.joints.push_back(new_joint());
    const BodyId id = model.bodies.add(body);
    if (dice.chance(0.2))
      model.loads.add({.joint = body.joints[0],
                       .form = LoadForm::couple,
                       .magnitude = {dice.between(-20, 20)},
                       .body = id,
                       .to = body.joints[0]});
    if (dice.chance(0.2))
      model.loads.add({.joint = body.joints[0],
                       .form = LoadForm::spread,
                       .x = {2},
                       .y = {dice.between(-3, 3)},
                       .body = id,
                       .to = body.joints[1]});
  }
  for (int i = 0; i < 2; ++i)
    model.loads.add({.joint = any_joint(), .x = {dice.between(-9, 9)}, .y = {dice.between(-9, 9)}});
  for (int tries = 0; tries < 200 && solve(resolve(model)).classification.mechanisms > 0; ++tries) {
    Model next = model;
    const BodyId body(dice.below(model.bodies.size()));
    const JointId on_body = model.bodies[body].joints[0];
    const Quantity angle{dice.between(0, 360)};
    const std::size_t kind = dice.below(9);
    if (kind < 4)
      next.supports.add(
          {any_joint(),
           std::array{SupportKind::pin, SupportKind::roller, SupportKind::fixed, SupportKind::rough}.at(kind), angle});
    if (kind == 4) next.members.add({any_joint(), any_joint()});
    if (kind == 5)
      next.contacts.add({fmt::format("c{}", tries), any_joint(), body, angle, "",
                         dice.chance(0.3) ? std::optional(Quantity{0.5}) : std::nullopt});
    if (kind == 6)
      next.loads.add(
          {.joint = any_joint(), .form = LoadForm::unknown, .angle = angle, .unknown = fmt::format("P{}", tries)});
    if (kind == 7)
      next.loads.add({.joint = on_body,
                      .form = LoadForm::unknown_couple,
                      .unknown = fmt::format("M{}", tries),
                      .body = body,
                      .to = on_body});
    if (kind == 8 && dice.chance(0.3))
      next.members.add(
          {.first = any_joint(), .second = any_joint(), .kind = MemberKind::spring, .rate = {2}, .free_length = {4}});
    if (refusal([&] { resolve(next); }) == "accepted" && solve(resolve(next)).classification.redundancies == 0)
      model = next;
  }
  return model;
}

}  // namespace bowline
