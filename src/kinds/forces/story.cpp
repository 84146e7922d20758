#include <fmt/format.h>

#include "geometry/polygon.hpp"
#include "kinds/list.hpp"
#include "lessons/playback/funicular_slides.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

class ForcesStory {
 public:
  ForcesStory(const ForceSystem& system, Lesson& lesson)
      : system_(system),
        drawn_(system.drawn),
        structure_(lesson.analysis.structure),
        wording_(lesson.wording),
        lesson_(lesson) {}

  void tell() {
    lesson_.begin_plate();
    lesson_.problem =
        fmt::format("The problem: find the one force that does the work of this {} system.", system_.class_name());
    for (const AppliedForce& force : drawn_.forces) {
      if (drawn_.common_point && structure_.members.empty())
        lesson_.slides.front().in_space(Role::action_line, {force.at, *drawn_.common_point});
    }
    for (std::size_t i = 0; i < drawn_.forces.size(); ++i) tell_side(i);
    tell_resultant();
    for (std::size_t i = 1; i < drawn_.forces.size() && drawn_.lines == LinesOfAction::concurrent; ++i)
      tell_parallelogram(i);
    if (drawn_.funicular) tell_funicular(*drawn_.funicular);
  }

 private:
  static std::string name(const AppliedForce& force) { return fmt::format("F{}", force.id.index() + 1); }

  void tell_side(std::size_t i) {
    const AppliedForce& force = drawn_.forces[i];
    Slide& slide =
        lesson_.add(fmt::format("{} lay off {}, {}.", i == 0 ? "Choose a force scale. From any point" : "From its tip",
                                name(force), wording_.vector(force.force)));
    if (i == 0) slide.in_forces(Role::point, {drawn_.vertices[0]});
    Trace& side = slide.in_forces(Role::load, {drawn_.vertices[i], drawn_.vertices[i + 1]},
                                  name(force) + " = " + wording_.force(length(force.force)));
    if (structure_.externals.has(force.id)) slide.about.emplace_back(side.force.emplace(structure_.force_of(force.id)));
  }

  void place_resultant(Slide& slide) const {
    if (!drawn_.acts_through || !structure_.members.empty()) return;
    const Vec2 sum = drawn_.resultant.force;
    slide.in_space(Role::resultant, {{}, sum}, "R = " + wording_.force(length(sum))).forces_at = drawn_.acts_through;
  }

  void tell_resultant() {
    const Vec2 sum = drawn_.resultant.force;
    if (sum == Vec2{}) {
      lesson_.add("The polygon closes, so the forces add up to no force.");
      return;
    }
    Slide& slide = lesson_.add(fmt::format(
        "Join the start to the last tip. That is the resultant R, {}, whatever the order of the forces. The "
        "equilibrant E is the same line the other way: it closes the polygon.",
        wording_.vector(sum)));
    const Segment line{drawn_.vertices.front(), drawn_.vertices.back()};
    Vec2 outward = perpendicular(unit(sum));
    if (dot(outward, centroid(drawn_.vertices) - line.from) > 0) outward = -outward;
    // Along a straight load line the resultant would hide the forces.
    const bool in_line = drawn_.lines == LinesOfAction::parallel || drawn_.lines == LinesOfAction::collinear;
    const std::string size = wording_.force(length(sum));
    slide.in_forces(Role::resultant, {line.from, line.to}, "R = " + size).aside = (in_line ? 30 : 0) * outward;
    slide.in_forces(Role::equilibrant, {line.to, line.from}, "equilibrant E = " + size).aside =
        (in_line ? 60 : 30) * outward;
    if (drawn_.common_point) place_resultant(slide);
  }

  void tell_parallelogram(std::size_t i) {
    const Vec2 sum = drawn_.vertices[i + 1];
    const bool last = i + 1 == drawn_.forces.size();
    Slide& slide =
        lesson_.add(fmt::format("{} the parallelogram on {} and {}. Its diagonal, {}, does the work of both{}",
                                i == 1 ? "The parallelogram law gives the same. Complete" : "Now complete",
                                i == 1 ? name(drawn_.forces[0]) : "that diagonal", name(drawn_.forces[i]),
                                wording_.vector(sum), last ? ": it is the resultant." : "."));
    if (!structure_.is_bare()) return;
    slide.in_space(Role::ray, {drawn_.vertices[i], sum, drawn_.forces[i].force}).forces_at = drawn_.common_point;
    if (!last) slide.in_space(Role::partial_sum, {{}, sum}).forces_at = drawn_.common_point;
  }

  Segment string(const Funicular& funicular, std::size_t index) const {
    const std::vector<Vec2>& corners = funicular.corners;
    if (index > 0 && index + 1 < corners.size()) return {corners[index], corners[index + 1]};
    // The first and last strings have no second end: they run to where they meet, or a short way.
    const Vec2 corner = index == 0 ? corners[1] : corners.back();
    const Vec2 stub = corner + 0.3 * structure_.bounds.diagonal() * unit(funicular.vertices[index] - funicular.pole);
    const auto& meeting = drawn_.acts_through;
    const bool on_string = meeting && std::abs(cross(unit(*meeting - corner), unit(stub - corner))) < 0.1;
    return {corner, on_string ? *meeting : stub};
  }

  void tell_funicular(const Funicular& funicular) {
    draw_pole_and_rays(
        funicular, Role::pole,
        lesson_.add("Choose a pole anywhere off the load line, and draw a ray from it to each end of every load. Each "
                    "load is the sum of the two rays at its ends."));
    for (std::size_t i = 0; i < funicular.vertices.size(); ++i) {
      Slide& slide = lesson_.add(
          fmt::format("{0}. Draw string {1} parallel to ray {1}{2}.", i == 0 ? "Start anywhere" : "Go on from there",
                      i + 1, i < funicular.loads.size() ? ", to the line of " + name(funicular.loads[i]) : ""));
      draw_string(funicular, i, string(funicular, i), {}, slide);
      slide.follows_on = true;
    }
    place_resultant(lesson_.add(
        drawn_.balanced
            ? "The first and last strings lie on one line, so the funicular polygon closes too: the forces balance."
        : !drawn_.acts_through
            ? "The first and last strings are parallel and apart. " + system_.in_words(wording_)
            : fmt::format(
                  "The resultant acts through the point where the first and last strings meet. Its moment about "
                  "the origin is {}.",
                  wording_.moment(drawn_.resultant.moment))));
  }

  const ForceSystem& system_;
  const ResultantConstruction& drawn_;
  const Structure& structure_;
  const Wording& wording_;
  Lesson& lesson_;
};

}  // namespace

void ForceSystem::tell(Lesson& lesson) const {
  // Forces that balance on a truss have its diagram for their picture.
  if (problem_of<Truss>(lesson.analysis) != nullptr) return;
  if (!drawn.forces.empty()) ForcesStory(*this, lesson).tell();
  lesson.conclusion = in_words(lesson.wording);
}

}  // namespace bowline
