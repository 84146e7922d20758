#include <fmt/format.h>

#include "geometry/polygon.hpp"
#include "kinds/list.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "lessons/playback/rays.hpp"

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
    lesson_.problem =
        fmt::format("The problem: find the one force that does the work of this {} system.", system_.class_name());
    for (const AppliedForce& force : drawn_.forces) {
      if (drawn_.common_point && structure_.members.empty())
        lesson_.slides.front().in_space(Role::action_line, {force.at, *drawn_.common_point});
    }
    tell_letters(lesson_);
    lesson_.begin_chapter("Force polygon");
    for (std::size_t i = 0; i < drawn_.forces.size(); ++i) tell_side(i);
    tell_resultant();
    for (std::size_t i = 1; i < drawn_.forces.size() && drawn_.lines == LinesOfAction::concurrent; ++i)
      tell_parallelogram(i);
    if (drawn_.funicular) tell_funicular(*drawn_.funicular);
  }

 private:
  /// Space i comes before force i.
  SpaceId space(std::size_t i) const { return SpaceId(i % lesson_.analysis.figure->parts[0].externals.size()); }
  std::string name(std::size_t i) const { return wording_.spaces(space(i), space(i + 1)); }
  std::string name(const AppliedForce& force) const {
    return name(static_cast<std::size_t>(std::ranges::find(drawn_.forces, force.id, &AppliedForce::id) -
                                         drawn_.forces.begin()));
  }

  void tell_side(std::size_t i) {
    const std::string from = lesson_.point(space(i));
    const bool closes = space(i + 1) == space(0);
    Slide& slide =
        lesson_.add(fmt::format("{} lay off force {}, {}{} {}.",
                                i == 0 ? fmt::format("Choose a force scale. From any point {},", from) : "From " + from,
                                name(i), wording_.vector(drawn_.forces[i].force),
                                closes ? ". It leads back to" : ", to find", lesson_.point(space(i + 1))));
    // The first step puts down the first point.
    slide.step = i + 1;
    slide.steps_done = i + 2;
    slide.follows_on = i > 0;
  }

  void place_resultant(Slide& slide) const {
    slide.gives_reactions = true;
    if (!drawn_.acts_through || !structure_.members.empty()) return;
    const Vec2 sum = drawn_.resultant.force;
    slide.in_space(Role::resultant, {{}, sum}, "R = " + wording_.force(length(sum))).forces_at = drawn_.acts_through;
  }

  void tell_resultant() {
    const Vec2 sum = drawn_.resultant.force;
    lesson_.begin_chapter("Resultant");
    if (sum == Vec2{}) {
      lesson_.add("The polygon closes, so the forces add up to no force.");
      return;
    }
    const SpaceId last = space(drawn_.forces.size());
    Slide& slide =
        lesson_.add(fmt::format("Join the start to the last tip. {} is the resultant R, {}, whatever the order of the "
                                "forces. The equilibrant is "
                                "{}, the same line the other way: it closes the polygon.",
                                lesson_.line(space(0), last), wording_.vector(sum), lesson_.line(last, space(0))));
    finish_diagram(lesson_, slide);
    const Segment line{drawn_.vertices.front(), drawn_.vertices.back()};
    // The equilibrant's name goes outward, or on a lane of its own where the forces are all in one line.
    Vec2 inward = perpendicular(unit(sum));
    if (dot(inward, centroid(drawn_.vertices) - line.from) < 0) inward = -inward;
    const bool in_line = drawn_.lines == LinesOfAction::parallel || drawn_.lines == LinesOfAction::collinear;
    slide.in_forces(Role::resultant, {line.from, line.to}, "R = " + wording_.force(length(sum))).aside =
        (in_line ? 66 : -40) * inward;
    if (drawn_.common_point) place_resultant(slide);
  }

  void tell_parallelogram(std::size_t i) {
    const Vec2 sum = drawn_.vertices[i + 1];
    lesson_.begin_chapter("Parallelograms");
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
    const Rays rays = Rays::of(lesson_, funicular.pole, funicular.vertices, true);
    lesson_.begin_chapter("Line of action");
    rays.draw(Role::pole,
              lesson_.add(fmt::format("Choose a pole {} anywhere off the load line, and draw the rays {}. Each "
                                      "force is the sum of the two rays at its ends.",
                                      rays.pole(), rays.all())));
    for (std::size_t i = 0; i < funicular.vertices.size(); ++i) {
      const bool meets = i < funicular.loads.size();
      Slide& slide = lesson_.add(fmt::format("{}. Draw string {} parallel to ray {}{}.",
                                             i == 0 ? "Start anywhere" : "Go on from there", rays.string(i),
                                             rays.ray(i), meets ? ", to the line of " + name(funicular.loads[i]) : ""));
      if (meets) slide.in_space(Role::action_line, {funicular.loads[i].at, funicular.corners[i + 1]});
      rays.draw_string(i, string(funicular, i), Role::string, slide);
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
  // Forces that balance on a truss or on bodies have that figure for their picture, and its lesson.
  if (!std::holds_alternative<ForceSystem>(lesson.analysis.problems->all.back())) return;
  if (!drawn.forces.empty()) ForcesStory(*this, lesson).tell();
  lesson.conclusion = in_words(lesson.wording);
}

}  // namespace bowline
