#include "lessons/playback/funicular_slides.hpp"

namespace bowline {

void draw_pole_and_rays(const Funicular& funicular, Trace::Role role, Slide& slide) {
  for (std::size_t i = 0; i < funicular.vertices.size(); ++i)
    slide.in_forces(Trace::Role::ray, {funicular.pole, funicular.vertices[i]}, std::to_string(i + 1));
  const Vec2 middle = midpoint(funicular.vertices.front(), funicular.vertices.back());
  slide.in_forces(role, {funicular.pole, 2 * funicular.pole - middle}, "pole");
}

void draw_string(const Funicular& funicular, std::size_t index, const Segment& string, Vec2 origin, Slide& slide) {
  if (index < funicular.loads.size())
    slide.in_space(Trace::Role::action_line,
                   {origin + funicular.loads[index].at, origin + funicular.corners[index + 1]});
  slide.in_space(Trace::Role::string, {string.from, string.to}, std::to_string(index + 1));
  slide.parallels.push_back({string, {funicular.pole, funicular.vertices[index]}, true});
}

}  // namespace bowline
