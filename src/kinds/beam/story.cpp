#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "kinds/beam/beam.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

class BeamStory {
 public:
  BeamStory(const BeamConstruction& beam, Lesson& lesson)
      : analysis_(lesson.analysis),
        wording_(lesson.wording),
        lesson_(lesson),
        beam_(beam),
        run_(beam_.run),
        funicular_(beam_.funicular) {
    // The band is sized for the usual pole, so that the diagrams below stay put while the pole is dragged.
    const Box usual = extent(hang_level(funicular_.loads, beam_.usual_pole, {}));
    const double top = -0.27 * run_.length();
    bottom_ = top - usual.size().y;
    lift_ = (top + bottom_) / 2 - extent(funicular_).centre().y;
  }

  void tell() {
    lesson_.begin_plate();
    lesson_.staging.pole_x = run_.axis.direction;
    lesson_.staging.pole_y = perpendicular(run_.axis.direction);
    lesson_.problem = "The problem: find the reactions, and the shear and moment all along the beam, by drawing alone.";
    tell_strips();
    tell_load_line();
    tell_strings();
    for (const std::size_t span : beam_.closing_order) tell_closing_line(span);
    tell_reactions();
    tell_beam_diagrams(beam_, bottom_, lesson_);
  }

 private:
  Vec2 in_forces(Vec2 point) const { return point.x * lesson_.staging.pole_x + point.y * lesson_.staging.pole_y; }
  Vec2 on_line(const Line& line, double s) const { return run_.point_at(s, lift_ + height_of(line, s)); }
  std::string name(const BeamConstruction::Prop& prop) const {
    return wording_.joint(analysis_.structure.externals[prop.force].joint);
  }
  std::pair<double, double> reach_of_string(std::size_t i) const {
    return {i == 0 ? 0 : funicular_.loads[i - 1].s,
            i < funicular_.loads.size() ? funicular_.loads[i].s : run_.length()};
  }

  Box extent(const LevelFunicular& funicular) const {
    Box box;
    for (std::size_t i = 0; i < funicular.strings.size(); ++i) {
      for (const double s : {reach_of_string(i).first, reach_of_string(i).second})
        box.include(Vec2{s, height_of(funicular.strings[i], s)});
    }
    if (beam_.props.empty()) return box;
    for (std::size_t i = 1; i < beam_.props.size(); ++i) {
      if (!beam_.closing_lines[i]) continue;
      // From one pole to another, an ordinate goes inversely as the pole's distance.
      const double s = beam_.props[i].s;
      const std::size_t string = funicular_.string_at(s, true);
      const double ordinate = height_of(*beam_.closing_lines[i], s) - height_of(funicular_.strings[string], s);
      box.include(Vec2{0, height_of(funicular.strings[string], s) + ordinate * funicular_.pole.x / funicular.pole.x});
    }
    box.include(Vec2{0, height_of(funicular.strings.front(), beam_.props.front().s)});
    box.include(Vec2{0, height_of(funicular.strings.back(), beam_.props.back().s)});
    return box;
  }

  void tell_strips() {
    const auto strips = static_cast<std::size_t>(std::ranges::count_if(funicular_.loads, &CrossLoad::strip));
    if (strips == 0) return;
    Slide& slide =
        lesson_.add(fmt::format("Cut the spread load into {}, and let each act at its centroid. At every cut the "
                                "polygon will be exact, so one cut is put wherever the shear turns out to be zero.",
                                counted(strips, "strip")));
    for (const CrossLoad& load : funicular_.loads) {
      if (load.strip)
        slide.traces.push_back({Role::point, true, {run_.point_at(load.s, -0.03 * run_.length())}, "", true, 1});
    }
  }

  void tell_load_line() {
    const bool slanted = std::ranges::any_of(analysis_.structure.externals, [&](const External& load) {
      return std::abs(dot(load.force, run_.axis.direction)) > tolerances::negligible * length(load.force);
    });
    Slide& loads = lesson_.add(fmt::format(
        "Lay off the loads in order along the beam, tip to tail. They come to {}.{}",
        wording_.vector(in_forces({0, funicular_.levels.back()})),
        slanted ? " Of a slanting load take only the part across the beam; the rest makes axial force." : ""));
    for (std::size_t i = 0; i < funicular_.loads.size(); ++i) {
      if (funicular_.loads[i].force != 0)
        loads.in_forces(Role::load, {in_forces({0, funicular_.levels[i]}), in_forces({0, funicular_.levels[i + 1]})});
    }
    Slide& pole =
        lesson_.add(fmt::format("Choose a pole, here at a distance H = {} from the load line, and draw a ray to each "
                                "point. Drag the pole: the polygon changes, and the answer does not.",
                                wording_.force(std::abs(funicular_.pole.x))));
    for (std::size_t i = 0; i < funicular_.levels.size(); ++i) {
      const bool numbered = funicular_.levels.size() <= 12;
      pole.in_forces(Role::ray, {in_forces(funicular_.pole), in_forces({0, funicular_.levels[i]})},
                     numbered ? std::to_string(i + 1) : "");
    }
    pole.in_forces(Role::pole,
                   {in_forces(funicular_.pole), in_forces(2 * funicular_.pole - Vec2{0, funicular_.pole.y})}, "pole");
  }

  void tell_strings() {
    std::vector<Parallel> strings;
    for (std::size_t i = 0; i < funicular_.strings.size(); ++i) {
      const auto [from, to] = reach_of_string(i);
      strings.push_back({{on_line(funicular_.strings[i], from), on_line(funicular_.strings[i], to)},
                         {in_forces(funicular_.pole), in_forces({0, funicular_.levels[i]})}});
    }
    const std::size_t first = lesson_.slides.size();
    lesson_.add_strings(strings, "Under the beam, draw the funicular polygon.", Role::string);
    for (std::size_t i = 0; i < funicular_.loads.size(); ++i) {
      const CrossLoad& load = funicular_.loads[i];
      lesson_.slides[first].in_space(Role::action_line, {run_.point_at(load.s), strings[i].in_space.to});
      if (wording_.sense(load.couple / run_.length()) == Sense::zero) continue;
      Slide& slide = lesson_.slides[std::min(first + i + 1, lesson_.slides.size() - 1)];
      slide.in_space(Role::string, {strings[i].in_space.to, strings[i + 1].in_space.from});
      slide.caption +=
          fmt::format(" The couple of {} makes a step of M / H = {}.", wording_.moment(std::abs(load.couple)),
                      wording_.distance(std::abs(load.couple / funicular_.pole.x)));
    }
    for (std::size_t i = 0; i < beam_.props.size(); ++i) {
      const double s = beam_.props[i].s;
      lesson_.slides.back().in_space(
          Role::action_line,
          {run_.point_at(s),
           on_line(beam_.closing_lines[i].value_or(funicular_.strings[funicular_.string_at(s, true)]), s)});
    }
    if (beam_.props.empty()) return;
    lesson_.slides.back().in_space(Role::closing, {on_line(funicular_.strings.front(), 0),
                                                   on_line(funicular_.strings.front(), beam_.props.front().s)});
    lesson_.slides.back().in_space(Role::closing, {on_line(funicular_.strings.back(), beam_.props.back().s),
                                                   on_line(funicular_.strings.back(), run_.length())});
    lesson_.slides.back().caption += " Carry the first and last strings to the lines of the outer supports.";
  }

  Segment closing_segment(std::size_t span) const {
    return {on_line(*beam_.closing_lines[span], beam_.props[span - 1].s),
            on_line(*beam_.closing_lines[span], beam_.props[span].s)};
  }

  void tell_closing_line(std::size_t span) {
    std::vector<std::string> hinges;
    Slide& slide = lesson_.add("");
    for (const auto& hinge : beam_.hinges) {
      if (hinge.s < beam_.props[span - 1].s || hinge.s > beam_.props[span].s) continue;
      hinges.push_back(wording_.joint(hinge.joint));
      slide.in_space(Role::action_line, {run_.point_at(hinge.s), on_line(*beam_.closing_lines[span], hinge.s)});
      slide.in_space(Role::point, {on_line(*beam_.closing_lines[span], hinge.s)});
    }
    slide.caption = fmt::format(
        "Draw the closing line from under {} to under {}. {}", name(beam_.props[span - 1]), name(beam_.props[span]),
        hinges.empty() ? "It joins the lines on either side, as a simple support takes no couple."
                       : fmt::format("A hinge takes no moment, so it must meet the polygon under {}.", listed(hinges)));
    slide.in_space(Role::closing, {closing_segment(span).from, closing_segment(span).to}, "closing line");
  }

  void tell_reactions() {
    const bool fixed = std::ranges::any_of(beam_.props, [](const auto& prop) { return prop.couple.has_value(); });
    const Classification& kind = analysis_.numeric.classification;
    std::string words =
        beam_.closing_order.empty()
            ? ""
            : "A parallel to each closing line, through the pole, divides the load line into the reactions. ";
    if (beam_.props.size() == 1) words = "The one support takes the whole load line. ";
    if (beam_.closing_order.size() + 2 < beam_.closing_lines.size()) {
      words += fmt::format(
          "A closing line is left without two points to go through: with {} unknowns and {} equations, this beam is "
          "beyond statics. ",
          kind.unknowns, kind.equations);
    } else if (fixed) {
      words += "The gap under a fixed end, times H, is its moment. ";
    }
    Slide& slide = lesson_.add(std::string(trimmed(words + reactions_in_words(analysis_, wording_))));
    slide.gives_reactions = true;
    for (const std::size_t span : beam_.closing_order) {
      const Segment ray{in_forces(funicular_.pole), in_forces({0, *beam_.splits[span]})};
      slide.in_forces(Role::closing, {ray.from, ray.to});
      slide.in_forces(Role::point, {ray.to});
      slide.parallels.push_back({closing_segment(span), ray});
    }
    // A reaction that pulls down doubles back, and so takes a lane of its own.
    for (std::size_t i = 0; i < beam_.props.size(); ++i) {
      if (!beam_.splits[i] || !beam_.splits[i + 1]) continue;
      const double size = *beam_.splits[i] - *beam_.splits[i + 1];
      if (wording_.sense(size) == Sense::zero) continue;
      const double lane = std::copysign(beam_.usual_pole.x, -funicular_.pole.x) * (size > 0 ? 0.07 : 0.2);
      slide.in_forces(Role::reaction, {in_forces({lane, *beam_.splits[i + 1]}), in_forces({lane, *beam_.splits[i]})},
                      fmt::format("{} at {}", wording_.force(std::abs(size)), name(beam_.props[i])));
    }
    if (!std::ranges::all_of(beam_.closing_lines, [](const auto& line) { return line.has_value(); })) return;
    std::vector<Vec2> between;
    for (std::size_t i = 0; i < funicular_.strings.size(); ++i)
      between.insert(between.end(), {on_line(funicular_.strings[i], reach_of_string(i).first),
                                     on_line(funicular_.strings[i], reach_of_string(i).second)});
    for (std::size_t i = beam_.props.size(); i-- > 0;)
      between.insert(between.end(), {on_line(*beam_.closing_lines[i + 1], beam_.props[i].s),
                                     on_line(*beam_.closing_lines[i], beam_.props[i].s)});
    slide.in_space(Role::tint, std::move(between));
  }

  const Analysis& analysis_;
  const Wording& wording_;
  Lesson& lesson_;
  const BeamConstruction& beam_;
  const Run& run_;
  const LevelFunicular& funicular_;
  double lift_ = 0;  ///< from the funicular's own heights to offsets from the beam
  double bottom_ = 0;
};

}  // namespace

void Beam::tell(Lesson& lesson) const {
  // With no supports, the lesson is the resultant.
  if (!lesson.analysis.structure.is_free_system()) BeamStory(drawn, lesson).tell();
}

}  // namespace bowline
