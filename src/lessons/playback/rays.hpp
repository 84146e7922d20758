#pragma once

#include <functional>

#include "lessons/playback/lesson.hpp"

namespace bowline {

/// The pole and the rays of a funicular polygon, with their names and strokes. The pole is o, its rays are oa and ob,
/// and the strings that are parallel to them are OA and OB. Where the figure has no letters for them they are i and ii.
class Rays {
 public:
  /// Gives where a ray ends, and the space that it stands for if there is one.
  using End = std::function<std::pair<Vec2, std::optional<SpaceId>>(std::size_t)>;

  Rays(const Lesson& lesson, Vec2 pole, std::size_t count, End end, int trial = 0);
  /// For a polygon of a kind's own construction. If it is `lettered`, it is the figure's funicular polygon, and lies in
  /// the lettered diagram. If not, `axes` place it.
  static Rays of(const Lesson& lesson, Vec2 pole, std::vector<Vec2> vertices, bool lettered, const ForceAxes& axes = {},
                 int trial = 0);

  /// Takes its letters from a cable that has a diagram of its own.
  void letter_as(CableId cable) { cable_ = cable; }

  Segment line(std::size_t index) const { return {pole_, end_(index).first}; }
  /// Names, for captions.
  std::string pole() const;
  std::string point(std::size_t index) const;
  std::string ray(std::size_t index) const;
  std::string string(std::size_t index) const;
  /// "oa to oe".
  std::string all() const;

  /// The load line, as arrows. The lettered diagram draws its own.
  void draw_loads(Slide& slide) const;
  /// The pole, with the role of one that can be dragged or of a plain point, and every ray.
  void draw(Trace::Role role, Slide& slide) const;
  /// Measures H, under the load line or the pole, in the axes of level forces. Returns "H = 20.0 kN".
  std::string draw_distance(const ForceAxes& axes, double least_size, Slide& slide) const;
  Trace& draw_ray(std::size_t index, Trace::Role role, Slide& slide) const;
  /// One string, carried from its ray.
  void draw_string(std::size_t index, const Segment& string, Trace::Role role, Slide& slide) const;
  /// A slide for each string, or one for all if there are many or they are only a trial.
  void tell_strings(const std::vector<Segment>& strings, const std::string& first_caption, Trace::Role role,
                    Lesson& lesson) const;

 private:
  /// A ray may end short of its space's point: level with it, or where a load is laid off for the time being.
  bool ends_aside(std::size_t index) const;
  std::string pole_letter() const;
  /// Empty if it has no letter.
  std::string letter(std::size_t index) const;

  const Lesson& lesson_;
  Vec2 pole_;
  std::size_t count_;
  End end_;
  std::optional<CableId> cable_;
  int trial_;  ///< 0 for the true polygon, and 1 or 2 for a first or second trial
};

}  // namespace bowline
