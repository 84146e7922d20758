#include <fmt/format.h>

#include "geometry/polygon.hpp"
#include "kinds/cable/cable.hpp"
#include "model/text.hpp"
#include "solve/cables.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

class CableStory {
 public:
  CableStory(const CableConstruction& drawn, CableId id, Lesson& lesson)
      : analysis_(lesson.analysis),
        wording_(lesson.wording),
        lesson_(lesson),
        id_(id),
        cable_(lesson.analysis.structure.cables[id]),
        drawn_(drawn),
        onward_(std::copysign(1.0, cable_.chord.vector().x)) {}

  void tell() {
    lesson_.begin_plate();
    lesson_.staging.pole_x = {onward_, 0};
    lesson_.problem = "The problem: find the shape that the cable takes under its loads, and the tension in it.";
    lesson_.conclusion = fmt::format(
        "The cable is its own funicular polygon, and each ray is a tension. The level pull is {} throughout. Drag the "
        "sag to see it change.",
        wording_.force(drawn_.forces.horizontal));
    tell_trial();
    tell_true_pole();
    tell_catenary();
  }

 private:
  Vec2 turned(Vec2 point) const { return {onward_ * point.x, point.y}; }
  Segment ray(const LevelFunicular& funicular, std::size_t i) const {
    return {turned(funicular.pole), {0, funicular.levels[i]}};
  }

  std::vector<Parallel> strings_of(const LevelFunicular& funicular, Vec2 origin) const {
    std::vector<Parallel> strings;
    for (std::size_t i = 0; i < funicular.strings.size(); ++i) {
      const auto at = [&](double x) { return origin + turned({x, height_of(funicular.strings[i], x)}); };
      strings.push_back({{at(i == 0 ? 0 : funicular.loads[i - 1].s),
                          at(i < funicular.loads.size() ? funicular.loads[i].s : cable_.span())},
                         ray(funicular, i)});
    }
    return strings;
  }

  void tell_trial() {
    const LevelFunicular& trial = drawn_.trial;
    Slide& loads = lesson_.add(
        fmt::format("Lay off the loads on {} in order, tip to tail.{}", cable_.name,
                    cable_.uniform != 0 ? " The uniform load is cut into strips, each acting at its middle." : ""));
    for (std::size_t i = 0; i < trial.loads.size(); ++i)
      loads.in_forces(Role::load, {{0, trial.levels[i]}, {0, trial.levels[i + 1]}});
    const std::size_t first = lesson_.slides.size();
    Slide& pole = lesson_.add(fmt::format("Choose any trial pole, here {} from the load line, and draw its rays.",
                                          wording_.force(std::abs(trial.pole.x))));
    for (std::size_t i = 0; i < trial.levels.size(); ++i)
      pole.in_forces(Role::ray, {ray(trial, i).from, ray(trial, i).to});
    pole.in_forces(Role::pole, {turned(trial.pole), turned(2 * trial.pole - Vec2{0, trial.pole.y})}, "trial pole");

    const double rise = std::max(height_of(trial.strings.back(), cable_.span()), 0.0);
    const Vec2 origin{cable_.chord.from.x, bounds_of(drawn_.shape).low.y - 0.16 * cable_.span() - rise};
    const std::vector<Parallel> strings = strings_of(trial, origin);
    lesson_.add_strings(strings, "Below the cable, draw a trial funicular polygon.", Role::string, true);
    for (std::size_t i = 0; i < trial.loads.size(); ++i)
      lesson_.slides.back().in_space(Role::action_line,
                                     {cable_.below_chord(trial.loads[i].s, 0), strings[i].in_space.to});
    const Segment closing{origin, strings.back().in_space.to};
    const Segment split{turned(trial.pole), {0, drawn_.split}};
    Slide& closed = lesson_.add(
        "Close it, and draw a parallel to the closing line through the trial pole. It cuts the load line at the same "
        "point whatever the pole.");
    closed.in_space(Role::closing, {closing.from, closing.to}, "closing line");
    closed.in_forces(Role::closing, {split.from, split.to});
    closed.in_forces(Role::point, {split.to});
    closed.parallels.push_back({closing, split});
    lesson_.rub_out_later(first);
  }

  void tell_true_pole() {
    const LevelFunicular& hung = drawn_.hung;
    const double pull = drawn_.forces.horizontal;
    const std::string why = cable_.horizontal
                                ? "Its distance from the load line is the given pull"
                                : fmt::format(
                                      "Depth times pole distance is the same for every pole. The trial is {} deep "
                                      "where the cable must sag {}, so the true distance is",
                                      wording_.distance(std::abs(pull * cable_.sag_depth / drawn_.trial.pole.x)),
                                      wording_.distance(std::abs(cable_.sag_depth)));
    Slide& pole = lesson_.add(fmt::format(
        "The true pole lies on the parallel to the chord through that point. {} H = {}.", why, wording_.force(pull)));
    pole.in_forces(Role::closing, {{0, drawn_.split}, turned(hung.pole)});
    pole.in_forces(Role::point, {turned(hung.pole), turned(2 * hung.pole - Vec2{0, hung.pole.y})},
                   "H = " + wording_.force(pull));
    pole.parallels.push_back({cable_.chord, {{0, drawn_.split}, turned(hung.pole)}});

    std::vector<std::string> tensions;
    for (const double tension : drawn_.forces.tensions) tensions.push_back(wording_.force(tension));
    Slide& slide =
        lesson_.add(fmt::format("From the first end draw strings parallel to the new rays. They are the cable, and "
                                "arrive at its other end. The rays are its tensions: {}{}.",
                                cable_.uniform != 0 ? "at most " : "", listed(tensions)));
    slide.hangs = id_;
    slide.gives_reactions = analysis_.structure.members.empty() && analysis_.structure.bodies.empty() &&
                            id_ == analysis_.structure.cables.ids().back();
    if (hung.strings.size() <= 24) slide.parallels = strings_of(hung, cable_.chord.from);
    for (Parallel& parallel : slide.parallels) parallel.toward_space = true;
    for (std::size_t i = 0; i < hung.levels.size(); ++i) {
      const bool named = cable_.uniform == 0 || i == 0 || i + 1 == hung.levels.size();
      slide.in_forces(named ? Role::pull : Role::ray, {ray(hung, i).from, ray(hung, i).to},
                      named ? wording_.member_force(length(ray(hung, i).vector())) : "");
    }
  }

  void tell_catenary() {
    const auto catenary = catenary_like(cable_);
    if (!catenary) return;
    Slide& slide = lesson_.add(fmt::format(
        "A load spread evenly on the level gives a parabola. Spread along the cable, as its own weight is, it gives a "
        "catenary. That is calculated, not constructed: its pull is {} and its greatest tension {}, against {} and {}.",
        wording_.force(catenary->horizontal), wording_.force(catenary->max_tension),
        wording_.force(drawn_.forces.horizontal), wording_.force(drawn_.forces.max_tension())));
    slide.in_space(Role::comparison, catenary->shape,
                   "catenary, calculated: H = " + wording_.force(catenary->horizontal));
  }

  const Analysis& analysis_;
  const Wording& wording_;
  Lesson& lesson_;
  CableId id_;
  const PlacedCable& cable_;
  const CableConstruction& drawn_;
  double onward_;
};

}  // namespace

void Cables::tell(Lesson& lesson) const {
  for (const CableId id : drawn.ids()) {
    lesson.cable_shapes.add(drawn[id].shape);
    CableStory(drawn[id], id, lesson).tell();
  }
}

}  // namespace bowline
