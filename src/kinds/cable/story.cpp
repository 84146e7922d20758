#include <fmt/format.h>

#include "geometry/polygon.hpp"
#include "kinds/cable/cable.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "lessons/playback/rays.hpp"
#include "model/text.hpp"
#include "solve/cables.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

/// Whether the lettered figure is of cables alone.
bool is_all_there_is(const Analysis& analysis) {
  return analysis.construction && analysis.structure.members.empty() && analysis.structure.bodies.empty();
}

class CableStory {
 public:
  /// `used` holds the force diagrams so far.
  CableStory(const CableConstruction& drawn, CableId id, Box& used, Lesson& lesson)
      : analysis_(lesson.analysis),
        wording_(lesson.wording),
        lesson_(lesson),
        id_(id),
        cable_(lesson.analysis.structure.cables[id]),
        drawn_(drawn),
        onward_(std::copysign(1.0, cable_.chord.vector().x)),
        lettered_(is_all_there_is(analysis_) && analysis_.figure->funicular.rays.size() == drawn_.hung.levels.size()),
        beside_(!wording_.cable_space(id).empty()),
        axes_(lettered_ ? analysis_.construction->axes : ForceAxes{.x = {onward_, 0}}) {
    if (!beside_) return;
    Box own = bounds_of(drawn_.hung.vertices());
    own.include(turned(drawn_.hung.pole));
    const double gap = 0.35 * std::max(used.diagonal(), own.diagonal());
    // The pane is about square, so it goes over a wide diagram and to the left of a tall one.
    axes_.origin = used.size().y + own.size().y < used.size().x + own.size().x
                       ? Vec2{used.centre().x - own.centre().x, used.high.y + gap - own.low.y}
                       : Vec2{used.low.x - gap - own.high.x, used.centre().y - own.centre().y};
    used.include(Box{axes_.origin + own.low, axes_.origin + own.high});
  }

  void tell() {
    lesson_.staging.pole_axes = axes_;
    lesson_.problem = "The problem: find the shape that the cable takes under its loads, and the tension in it.";
    lesson_.conclusion =
        fmt::format(
            "The cable is its own funicular polygon, and each ray is a tension. The level pull is {} throughout.",
            wording_.force(drawn_.forces.horizontal)) +
        lesson_.on_screen(" Drag the sag to see it change.");
    beside_ || lettered_ ? lesson_.begin_diagram() : void(lesson_.begin_plate());
    if (lettered_) tell_letters(lesson_);
    tell_trial();
    tell_true_pole();
    tell_catenary();
  }

 private:
  Vec2 turned(Vec2 point) const { return {onward_ * point.x, point.y}; }

  Rays rays_of(const LevelFunicular& funicular, int trial) const {
    Rays rays = Rays::of(lesson_, funicular.pole, funicular.vertices(), lettered_, axes_, trial);
    if (beside_) rays.letter_as(id_);
    return rays;
  }

  /// The loads hang beneath, so the space above is the pole. `lasts` is as for a trace.
  void letter_spaces(const std::vector<Segment>& strings, std::size_t lasts, Slide& slide) const {
    const auto write = [&](const Segment& line, double up, std::optional<std::size_t> string) {
      // Strips are narrow, so their letters stand straight under them, between their arrows.
      const Vec2 across =
          cable_.uniform != 0 ? Vec2{0, up} : up * onward_ * perpendicular(unit(line.vector(), {onward_, 0}));
      Trace& letter =
          slide.in_space(Role::letter, {line.at(0.5), line.at(0.5) + across}, wording_.cable_space(id_, string));
      letter.lasts = lasts;
      letter.subject = CableSpace{id_, static_cast<std::uint32_t>(string.value_or(CableSpace::pole))};
      if (!string || lasts > 0) return;
      const Subject space = letter.subject;
      slide.in_space(Role::string, {line.from, line.to}).subject = space;
    };
    for (std::size_t i = 0; i < strings.size(); ++i) {
      write(strings[i], -1, i);
      if (i > 0 && drawn_.hung.loads[i - 1].strip)
        slide.in_space(Role::reaction, {strings[i].from, strings[i].from - Vec2{0, 0.2 * cable_.span()}}).lasts = lasts;
    }
    write(strings[strings.size() / 3], 1, std::nullopt);
  }

  /// Until it is hung, the cable is drawn along its chord.
  void tell_own_letters() {
    std::vector<Segment> level = strings_of(drawn_.hung, cable_.chord.from);
    for (Segment& string : level) {
      for (Vec2* end : {&string.from, &string.to}) *end = cable_.below_chord(std::abs(end->x - cable_.chord.from.x), 0);
    }
    constexpr std::size_t slides_until_hung = 6;
    letter_spaces(
        level, slides_until_hung,
        lesson_.add(fmt::format(
            "Cable {} is found first, in a diagram of its own, and its pulls are then loads on what it hangs from. "
            "Letter the spaces between its loads {} to {}, and the space above it {}.",
            cable_.name, wording_.cable_space(id_, 0), wording_.cable_space(id_, level.size() - 1),
            wording_.cable_space(id_))));
  }

  std::vector<Segment> strings_of(const LevelFunicular& funicular, Vec2 origin) const {
    std::vector<Segment> strings;
    for (std::size_t i = 0; i < funicular.strings.size(); ++i) {
      const auto at = [&](double x) { return origin + turned({x, height_of(funicular.strings[i], x)}); };
      const auto [from, to] = funicular.reach(i, cable_.span());
      strings.push_back({at(from), at(to)});
    }
    return strings;
  }

  void tell_trial() {
    const LevelFunicular& trial = drawn_.trial;
    const Rays rays = rays_of(trial, 1);
    const std::string words =
        fmt::format("Lay off the loads on {} in order, tip to tail.{}", cable_.name,
                    cable_.uniform != 0 ? " The uniform load is cut into strips, each acting at its middle." : "");
    lesson_.begin_chapter("Cable");
    if (beside_) tell_own_letters();
    rays.draw_loads(lettered_ ? tell_load_line(words, lesson_) : lesson_.add(words));
    if (lettered_) lesson_.begin_chapter("Trial");
    const std::size_t first = lesson_.slides.size();
    const bool on_show = analysis_.structure.cables.size() == 1 && analysis_.structure.bodies.empty();
    rays.draw(on_show ? Role::pole : Role::point,
              lesson_.add(fmt::format("Choose any trial pole {}, here {} from the load line, and draw its rays.",
                                      rays.pole(), wording_.force(std::abs(trial.pole.x)))));
    const double rise = std::max(height_of(trial.strings.back(), cable_.span()), 0.0);
    const Vec2 origin{cable_.chord.from.x, bounds_of(drawn_.shape).low.y - 0.16 * cable_.span() - rise};
    const std::vector<Segment> strings = strings_of(trial, origin);
    rays.tell_strings(strings, "Below the cable, draw a trial funicular polygon.", Role::string, lesson_);
    for (std::size_t i = 0; i < trial.loads.size(); ++i)
      lesson_.slides.back().in_space(Role::action_line, {cable_.below_chord(trial.loads[i].s, 0), strings[i].to});
    const Segment closing{origin, strings.back().to};
    const Segment split{axes_.placed(trial.pole), axes_.placed({0, drawn_.split})};
    Slide& closed = lesson_.add(
        "Close it, and draw a parallel to the closing line through the trial pole. It cuts the load line at the same "
        "point whatever the pole.");
    closed.in_space(Role::closing, {closing.from, closing.to}, "closing line");
    closed.in_forces(Role::closing, {split.from, split.to});
    closed.in_forces(Role::point, {split.to});
    if (!cable_.horizontal) {
      const Vec2 sagged = origin + turned({cable_.sag_x, trial.height_at(cable_.sag_x)});
      const Vec2 above = closing.at(cable_.sag_x / cable_.span());
      closed.in_space(Role::measure, {above, sagged}, wording_.distance(distance(above, sagged)));
    }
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
    const Rays rays = rays_of(hung, 0);

    if (lettered_) lesson_.begin_chapter("True pole");
    Slide& pole = lesson_.add("");
    const Segment to_pole{axes_.placed({0, drawn_.split}), axes_.placed(hung.pole)};
    pole.in_forces(Role::closing, {to_pole.from, to_pole.to});
    pole.in_forces(Role::point, {to_pole.to, to_pole.at(2)}, rays.pole()).lasts = lettered_ ? 1 : 0;
    if (beside_) pole.traces.back().subject = CableSpace{id_};
    pole.caption = fmt::format("The true pole {} lies on the parallel to the chord through that point. {} {}.",
                               rays.pole(), why, rays.draw_distance(axes_, pull / 2, pole));
    pole.parallels.push_back({cable_.chord, to_pole});

    std::vector<std::string> tensions;
    for (const double tension : drawn_.forces.tensions) tensions.push_back(wording_.force(tension));
    Slide& slide =
        lesson_.add(fmt::format("From the first end draw strings parallel to the new rays. They are the cable, and "
                                "arrive at its other end. The rays are its tensions: {}{}.",
                                cable_.uniform != 0 ? "at most " : "", listed(tensions)));
    slide.hangs = id_;
    slide.gives_reactions = analysis_.structure.members.empty() && analysis_.structure.bodies.empty() &&
                            id_ == analysis_.structure.cables.ids().back();
    if (lettered_) finish_diagram(lesson_, slide);
    const std::vector<Segment> strings = strings_of(hung, cable_.chord.from);
    if (beside_) letter_spaces(strings, 0, slide);
    for (std::size_t i = 0; i < strings.size(); ++i) {
      if (strings.size() <= 24) slide.parallels.push_back({strings[i], rays.line(i), true});
      if (lettered_) continue;
      const bool named = cable_.uniform == 0 || i == 0 || i + 1 == strings.size();
      rays.draw_ray(i, named ? Role::pull : Role::ray, slide).label =
          named ? wording_.member_force(length(rays.line(i).vector())) : "";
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
  bool lettered_;  ///< it is the whole of the figure
  bool beside_;    ///< it has its own letters, beside the figure. With neither, it is worked on a plate
  ForceAxes axes_;
};

}  // namespace

void Cables::tell(Lesson& lesson) const {
  Box used;
  if (const auto& construction = lesson.analysis.construction) {
    for (const SpaceId id : construction->points.ids()) {
      if (!lesson.analysis.figure->is_free_pole(id)) used.include(construction->points[id].at);
    }
  }
  for (const CableId id : drawn.ids()) {
    lesson.cable_shapes.add(drawn[id].shape);
    if (lesson.analysis.structure.cables[id].total_load() > 0) CableStory(drawn[id], id, used, lesson).tell();
  }
  if (!is_all_there_is(lesson.analysis) || !lesson.slides.back().plate) return;
  tell_letters(lesson);
  tell_gathering(lesson);
}

}  // namespace bowline
