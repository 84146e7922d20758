#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// What is drawn behind a diagram and in front of it to light up part of it.
struct Highlight {
  DisplayList behind;
  DisplayList in_front;
};

/// A caller that has the diagram in hand gives it as `picture`, whose labels are then left readable.
Highlight highlight_in_space(const Scene& scene, const View& view, std::span<const Subject> subjects,
                             Light light = Light::step, const DisplayList* picture = nullptr);
Highlight highlight_in_forces(const Scene& scene, const View& view, std::span<const Subject> subjects,
                              Light light = Light::step, const DisplayList* picture = nullptr);

/// What the slide in hand is about: its joint, its members and its new point.
std::vector<Subject> subjects_of_slide(const Scene& scene);

/// The arrow that goes round a joint through its letters, in the order of reading.
void draw_reading_arrow(const Scene& scene, Canvas& canvas, JointId joint, Vec2 at, double radius,
                        Presence presence = Presence::solid);

/// The space that holds a point of the space diagram.
std::optional<SpaceId> space_at(const Scene& scene, const View& view, Vec2 device);
/// The joint or body with the smallest force polygon round a point of the force diagram.
std::optional<Subject> polygon_at(const Scene& scene, const View& view, Vec2 device);

/// The parallels of the slide in hand, on their way from one diagram to the other.
DisplayList draw_parallels(const Scene& scene, const View& space, const View& forces,
                           std::initializer_list<const DisplayList*> pictures);

}  // namespace bowline
