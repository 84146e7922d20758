#include <fmt/format.h>

#include "kinds/hoist/hoist.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

void draw_division(const HoistConstruction::Division& division, const Reeving& line, const Wording& wording,
                   Vec2 origin, const char* title, Slide& slide) {
  slide.in_forces(Role::title, {origin + Vec2{0, std::max(division.lead.to.y, division.lead.from.y)}}, title);
  slide.in_forces(Role::string, {origin + division.lead.from, origin + division.parallels.back().from});
  Vec2 last = origin;
  for (std::size_t i = 0; i < division.parallels.size(); ++i) {
    const Segment& parallel = division.parallels[i];
    slide.in_forces(i + 1 == division.parallels.size() ? Role::closing : Role::ray,
                    {origin + parallel.from, origin + parallel.to});
    slide.in_forces(Role::pull, {last, origin + parallel.to});
    slide.in_forces(Role::point, {origin + parallel.to});
    if (line.parts.size() <= 8)
      slide.in_forces(Role::note,
                      {midpoint(last, origin + parallel.to), origin + parallel.to + Vec2{-100 * line.lead, 0}},
                      wording.number(line.parts[i]));
    last = origin + parallel.to;
  }
  slide.in_forces(Role::ray, {origin + division.lead.from, origin + division.lead.to});
  slide.in_forces(Role::reaction, {origin, origin + division.lead.to});
  slide.in_forces(Role::note, {origin + division.lead.to / 2, origin + division.lead.to / 2 + Vec2{line.lead, 0}},
                  "lead " + wording.number(line.lead));
}

void tell_hoist(const HoistConstruction& drawn, HoistId id, Lesson& lesson) {
  const Wording& wording = lesson.wording;
  const PlacedHoist& hoist = lesson.analysis.structure.hoists[id];
  const HoistForces& forces = drawn.forces;
  if (hoist.load == 0) return;
  lesson.begin_plate();
  lesson.begin_chapter("Hoist at rest");
  lesson.problem = "The problem: find the force in each part of the line, at rest, raising and lowering.";
  lesson.conclusion = fmt::format(
      "The lead line takes {} at rest, {} raising and {} lowering. At rest the upper block pulls on its anchor with "
      "{}.",
      wording.force(forces.resting.lead), wording.force(forces.raising.lead), wording.force(forces.lowering.lead),
      wording.force(forces.anchor));
  if (forces.overhaul)
    lesson.conclusion += *forces.overhaul > 0 ? fmt::format(" The empty hook needs {} more to run down.",
                                                            wording.force(*forces.overhaul))
                                              : " The empty hook is heavy enough to run down.";
  const auto add = [&](std::string caption) -> Slide& {
    Slide& slide = lesson.add(std::move(caption));
    slide.advances = id;
    return slide;
  };
  const double row = hoist.load + forces.raising.lead + 0.3 * hoist.load;
  const double column = 1.05 * hoist.load;
  draw_division(
      drawn.divisions[0], forces.resting, wording, {}, "At rest",
      add(fmt::format("Cut the line just above the lower block: the load hangs on {}. At rest they are equal, so step "
                      "off equal lengths on any slanting line, and let parallels divide the load alike. Each is {}.",
                      counted(hoist.parts, "part"), wording.force(forces.resting.lead))));

  lesson.begin_chapter("Hoist in motion");
  Slide& stairs = lesson.add(
      fmt::format("In motion each sheave loses {}% of the force. Draw a line at 45°, and one less steep by that "
                  "much. A staircase between them gives, step by step, what each sheave leaves of a trial pull.",
                  brief(100 * hoist.friction)));
  const Vec2 foot{column - 0.2 * hoist.load, -0.8 * hoist.load};
  const double enlarged = 0.8 * hoist.load / drawn.staircase[0].x;
  std::vector<Vec2> path;
  for (const Vec2 corner : drawn.staircase) path.push_back(foot + enlarged * corner);
  stairs.in_forces(Role::title, {{foot.x, forces.resting.lead}},
                   hoist.parts == 1 ? "Each sheave’s loss" : "Each sheave’s loss, enlarged");
  stairs.in_forces(Role::note, {path[0], path[0] + Vec2{-1, 1}}, "trial pull");
  stairs.in_forces(Role::ray, {foot, path[0]});
  stairs.in_forces(Role::ray, {foot, path[1]});
  stairs.in_forces(Role::pull, std::move(path));

  draw_division(drawn.divisions[1], forces.raising, wording, {0, -row}, "Raising",
                add(fmt::format("Raising, the force falls from the lead line to the dead end. Lay the steps along the "
                                "slanting line, join its end to the end of the load, and draw parallels. The trial "
                                "pull, laid off backward, scales to {}.",
                                wording.force(forces.raising.lead))));
  draw_division(drawn.divisions[2], forces.lowering, wording, {column, -row}, "Lowering",
                add(fmt::format("Lowering, the load draws the line, and the force falls the other way. Take the same "
                                "steps in reverse order: the lead line holds back {}.",
                                wording.force(forces.lowering.lead))));
}

}  // namespace

void Hoists::tell(Lesson& lesson) const {
  for (const HoistId id : drawn.ids()) tell_hoist(drawn[id], id, lesson);
}

}  // namespace bowline
