#include "drawing/structure/machinery.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/words/machines.hpp"
#include "drawing/core/symbols.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr Vec2 half_block{44, 26};

constexpr double wheel_radius = 6;

Subject subject_of(const Structure& structure, const Rough& rough) {
  return std::visit(Overloaded{[&](ExternalId id) { return Subject{structure.force_of(id)}; },
                               [](ContactId id) { return Subject{id}; }},
                    rough.force);
}

/// The point of the surface from which the cone opens, on the device.
Vec2 apex_of(const Scene& scene, const View& view, const Rough& rough) {
  const Structure& structure = scene.analysis.structure;
  const double depth = is_block(structure, rough.joint)                  ? half_block.y
                       : std::holds_alternative<ExternalId>(rough.force) ? 3.5
                                                                         : 0;
  return view.to_device(structure.joints[rough.joint].at) - scene.style.unit * depth * View::flipped(rough.normal);
}

Grip grip_shown(const Scene& scene, RoughId id) {
  const bool reached = scene.progress.finished() || id.index() < scene.progress.roughs_judged;
  return reached && scene.analysis.structure.total_load() > 0 ? scene.analysis.numeric.forces.grips[id] : Grip{};
}

Colour colour_of(const Palette& palette, const Grip& grip) { return grip.fails() ? palette.alarm : palette.caution; }

std::vector<Vec2> wheel_centres(const PlacedTrain& train, const View& view, double unit_size) {
  std::vector<Vec2> centres;
  for (const auto& axle : train.axles)
    centres.push_back(view.to_device(train.deck.point_at(train.position - axle.behind)) -
                      Vec2{0, unit_size * (wheel_radius + 3)});
  return centres;
}

}  // namespace

bool is_block(const Structure& structure, JointId joint) {
  return std::ranges::any_of(structure.roughs,
                             [&](const Rough& rough) {
                               return rough.joint == joint && std::holds_alternative<ExternalId>(rough.force);
                             }) &&
         std::ranges::none_of(structure.bodies,
                              [&](const PlacedBody& body) { return body.index_of(joint).has_value(); }) &&
         std::ranges::none_of(structure.members, [&](const PlacedMember& member) {
           return member.first == joint || member.second == joint;
         });
}

double block_reach(const Structure& structure, JointId joint, Vec2 direction) {
  const Vec2 normal = std::ranges::find(structure.roughs, joint, &Rough::joint)->normal;
  return 1 /
         std::max(std::abs(cross(normal, direction)) / half_block.x, std::abs(dot(normal, direction)) / half_block.y);
}

double cone_length(const Structure& structure, JointId joint) { return is_block(structure, joint) ? 130 : 70; }

void draw_rough_places(const Scene& scene, const View& view, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const RoughId id : structure.roughs.ids()) {
    const Rough& rough = structure.roughs[id];
    const Subject subject = subject_of(structure, rough);
    const Vec2 apex = apex_of(scene, view, rough);
    const Vec2 up = View::flipped(rough.normal);
    const bool block = is_block(structure, rough.joint);
    if (std::holds_alternative<ExternalId>(rough.force)) draw_ground(canvas, apex, -up, block ? 150 : 34, subject);
    if (block) {
      const Vec2 side = canvas.px(half_block.x) * perpendicular(up);
      const std::vector corners{apex + side, apex - side, apex - side + canvas.px(2 * half_block.y) * up,
                                apex + side + canvas.px(2 * half_block.y) * up};
      canvas.patch(corners, {canvas.palette().faint.faded(0.4), Layer::structure});
      canvas.outline(corners, {{canvas.palette().ink, Layer::structure}, 1.4});
    }
    // The cone opens behind the surface, where the arrow of its force is drawn.
    const Vec2 tip = view.to_device(structure.joints[rough.joint].at);
    const double half = std::atan(rough.friction);
    const double reach = canvas.px(cone_length(structure, rough.joint));
    const Ink ink{colour_of(canvas.palette(), grip_shown(scene, id)), Layer::construction, subject};
    std::vector<Vec2> fan{tip};
    for (int i = -8; i <= 8; ++i) fan.push_back(tip - reach * rotated(up, half * i / 8));
    canvas.patch(fan, {ink.colour.faded(0.13), ink.layer});
    canvas.outline(fan, {ink, 0.9, false, Presence::ghost});
    canvas.line({tip, tip - reach * up}, {ink, 0.7, true, Presence::ghost});
  }
}

void draw_contacts_and_train(const Scene& scene, const View& view, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  const Palette& palette = canvas.palette();
  for (const ContactId id : structure.contacts.ids()) {
    const Vec2 at = view.to_device(structure.joints[structure.contacts[id].joint].at);
    const Vec2 normal = canvas.px(8.5) * View::flipped(structure.contacts[id].direction);
    // A pin between the two faces of a slot.
    for (const double side : {-1.0, 1.0})
      canvas.line({at + side * normal - 1.7 * perpendicular(normal), at + side * normal + 1.7 * perpendicular(normal)},
                  {{palette.ink, Layer::supports, id}, 1.5});
  }
  if (!structure.train) return;
  const std::vector<Vec2> centres = wheel_centres(*structure.train, view, scene.style.unit);
  const Pen pen{{palette.external, Layer::loads, TrainId{}}, 2};
  for (std::size_t i = 1; i < centres.size(); ++i) canvas.line({centres[i - 1], centres[i]}, pen);
  for (const Vec2 centre : centres) {
    canvas.ring(centre, wheel_radius, pen);
    canvas.dot(centre, 1.6, pen.ink);
  }
}

void label_machinery(const Scene& scene, const View& view, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  for (const RoughId id : structure.roughs.ids()) {
    const Rough& rough = structure.roughs[id];
    const Grip grip = grip_shown(scene, id);
    std::string text = "μ = " + brief(rough.friction, 3);
    if (grip.least) text += ", needs " + figures(*grip.least);
    if (grip.state != Grip::State::unknown) text += ": " + grip_name(grip.state);
    const Vec2 down = -View::flipped(rough.normal);
    const double reach = canvas.px(cone_length(structure, rough.joint) + 22);
    canvas.place_or_lead(
        {text, {colour_of(canvas.palette(), grip), Layer::labels, subject_of(structure, rough)}, 11.5, Face::bold},
        view.to_device(structure.joints[rough.joint].at) + reach * down, down, 5);
  }
  if (structure.train && structure.bodies.empty()) {
    const std::vector<Vec2> centres = wheel_centres(*structure.train, view, scene.style.unit);
    for (std::size_t i = 0; i < centres.size(); ++i) {
      const Label label{scene.wording.number(structure.train->axles[i].force),
                        {canvas.palette().external, Layer::labels, TrainId{}},
                        10.5,
                        Face::bold};
      canvas.place_or_lead(label, centres[i], {0, -1}, 8);
    }
  }
  for (const ContactId id : structure.contacts.ids()) {
    const auto force = scene.analysis.graphical.of_contact(structure, id);
    if (!force || !scene.progress.reactions_found || !scene.showing.values) continue;
    canvas.place_or_lead(
        {scene.wording.force(length(*force)), {canvas.palette().accent, Layer::labels, id}, 11.5, Face::bold},
        view.to_device(structure.joints[structure.contacts[id].joint].at),
        View::flipped(structure.contacts[id].direction), 13);
  }
}

}  // namespace bowline
