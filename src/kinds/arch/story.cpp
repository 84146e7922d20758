#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "kinds/arch/arch.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "lessons/playback/rays.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

class ArchStory {
 public:
  ArchStory(const ArchConstruction& arch, Lesson& lesson)
      : analysis_(lesson.analysis), wording_(lesson.wording), lesson_(lesson), arch_(arch) {}

  void tell() {
    lesson_.problem =
        "The problem: find the one funicular polygon that passes through all three hinges. It is the arch’s line of "
        "thrust.";
    tell_letters(lesson_);
    const std::size_t first = lesson_.slides.size();
    tell_load_line(fmt::format("Lay off the loads from joint {} to joint {}, tip to tail.{}", name(0), name(1),
                               analysis_.structure.spreads.empty() ? "" : " Spread loads are cut into strips."),
                   lesson_);
    lesson_.begin_chapter("Reactions");
    for (std::size_t half = 0; half < 2; ++half) tell_half(half);
    tell_pole();
    lesson_.fold_if_reactions_given(first);
    lesson_.begin_chapter("Line of thrust");
    tell_thrust();
  }

 private:
  const std::string& name(std::size_t half) const { return wording_.joint(arch_.halves.at(half).springing); }
  const std::string& crown() const { return wording_.joint(arch_.crown); }
  Vec2 placed(Vec2 own) const { return analysis_.construction->axes.placed(own); }
  Rays true_rays() const { return Rays::of(lesson_, arch_.pole, arch_.vertices, true); }
  Segment to_crown(std::size_t half) const {
    return {analysis_.structure.joints[arch_.halves.at(half).springing].at, analysis_.structure.joints[arch_.crown].at};
  }

  void tell_half(std::size_t index) {
    const ArchConstruction::Half& half = arch_.halves.at(index);
    if (half.trial.strings.empty()) return;
    const std::size_t first = lesson_.slides.size();
    const Rays rays = Rays::of(lesson_, half.trial.pole, half.trial.vertices, false, analysis_.construction->axes,
                               index == 0 ? 1 : 2);
    rays.tell_strings(
        half.trial.strings,
        fmt::format("Take the loads between joints {0} and {1} alone. The other half can then push only along "
                    "{2}–{1}. From any pole {3}, start a trial polygon at {0} and end it on that line.",
                    name(index), crown(), name(1 - index), rays.pole()),
        Role::string, lesson_);
    rays.draw(Role::point, lesson_.slides.back());
    const Vec2 end = half.trial.strings.back().to;
    lesson_.slides.back().in_space(Role::action_line, {to_crown(1 - index).from, end});
    Slide& closed =
        lesson_.add(fmt::format("Close it, and draw the parallel through its pole. Where that meets the parallel to "
                                "{}–{} it divides these loads between the two springings.",
                                name(1 - index), crown()));
    closed.in_space(Role::closing, {to_crown(index).from, end}, "closing line");
    closed.in_forces(Role::closing, {placed(half.trial.pole), placed(half.split)});
    closed.in_forces(Role::action_line, {placed(half.trial.vertices.back()), placed(half.split)});
    closed.in_forces(Role::point, {placed(half.split)});
    closed.parallels.push_back({{to_crown(index).from, end}, {placed(half.trial.pole), placed(half.split)}});
    lesson_.rub_out_later(first);
  }

  void tell_pole() {
    const Rays rays = true_rays();
    Slide& slide = lesson_.add(
        fmt::format("Add the two cases by a parallelogram. Its far corner is the true pole {}, and the outer "
                    "rays are the reactions. {}",
                    rays.pole(), reactions_in_words(analysis_, wording_)));
    slide.gives_reactions = true;
    finish_diagram(lesson_, slide);
    for (std::size_t half = 0; half < 2; ++half) {
      const Segment side{placed(arch_.halves.at(half).split), placed(arch_.pole)};
      slide.in_forces(Role::closing, {side.from, side.to}).temporary = true;
      slide.parallels.push_back({to_crown(half), side});
      slide.about.emplace_back(analysis_.structure.force_of(arch_.halves.at(half).reaction));
    }
    for (std::size_t i = 1; i + 1 < arch_.vertices.size(); ++i) rays.draw_ray(i, Role::ray, slide);
  }

  /// The two bodies' joints, from the first springing to the second.
  std::vector<Vec2> centre_line() const {
    std::vector<Vec2> points;
    for (std::size_t half = 0; half < 2; ++half) {
      const PlacedBody& body = *std::ranges::find_if(analysis_.structure.bodies, [&](const PlacedBody& each) {
        return each.index_of(arch_.halves.at(half).springing).has_value();
      });
      const auto first = points.insert(points.end(), body.points.begin(), body.points.end());
      if ((body.joints.back() == arch_.crown) != (half == 0)) std::reverse(first, points.end());
    }
    return points;
  }

  void tell_thrust() {
    const Box within_reach = analysis_.structure.bounds.grown(2 * analysis_.structure.bounds.diagonal());
    const bool drawable =
        arch_.thrust_line && std::ranges::all_of(arch_.thrust_line->strings, [&](const Segment& string) {
          return within_reach.contains(string.bounds());
        });
    if (drawable)
      true_rays().tell_strings(
          arch_.thrust_line->strings,
          fmt::format("The line of thrust starts at joint {}, and will pass through joints {} and {}.", name(0),
                      crown(), name(1)),
          Role::thrust, lesson_);
    const Run* where = nullptr;
    const Run::Station* peak = nullptr;
    for (const Run& run : analysis_.runs) {
      for (const Run::Station& station : run.stations) {
        if (!station.after.moment) continue;
        if (peak != nullptr &&
            std::abs(*station.after.moment) <= std::abs(*peak->after.moment) * (1 + tolerances::negligible))
          continue;
        where = &run;
        peak = &station;
      }
    }
    lesson_.conclusion =
        drawable ? "Where the arch leaves the line of thrust it bends. Point at it to read what it carries there."
                 : "The line of thrust runs far off the paper. Point at the arch to read what it carries there.";
    if (peak == nullptr) return;
    const double moment = std::abs(*peak->after.moment);
    const double force = std::hypot(*peak->after.axial, *peak->after.shear);
    if (moment <= tolerances::negligible * analysis_.graphical.largest() * analysis_.structure.bounds.diagonal()) {
      lesson_.conclusion = "The arch follows the line of thrust exactly, so it has no bending at all.";
      return;
    }
    Slide& slide = lesson_.add(
        fmt::format("At any place the moment is the thrust times its offset from the arch. The greatest is {}{}.",
                    wording_.sense(force) == Sense::zero
                        ? ""
                        : fmt::format("{} × {} = ", wording_.force(force), wording_.distance(moment / force)),
                    wording_.moment(moment)));
    const Vec2 at = where->point_at(peak->s);
    slide.in_space(Role::point, {at, midpoint(to_crown(0).from, to_crown(1).from)}, "M = " + wording_.moment(moment));
    if (!drawable) return;
    std::vector<Vec2> between = centre_line();
    for (auto string = arch_.thrust_line->strings.rbegin(); string != arch_.thrust_line->strings.rend(); ++string)
      between.insert(between.end(), {string->to, string->from});
    slide.in_space(Role::tint, std::move(between));
  }

  const Analysis& analysis_;
  const Wording& wording_;
  Lesson& lesson_;
  const ArchConstruction& arch_;
};

}  // namespace

void Arch::tell(Lesson& lesson) const { ArchStory(drawn, lesson).tell(); }

}  // namespace bowline
