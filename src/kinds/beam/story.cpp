#include <fmt/format.h>

#include "kinds/beam/beam.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "lessons/playback/rays.hpp"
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
        funicular_(beam_.funicular),
        lettered_(analysis_.construction.has_value()),
        axes_(lettered_ ? analysis_.construction->axes
                        : ForceAxes{{}, run_.axis.direction, perpendicular(run_.axis.direction)}),
        rays_(Rays::of(lesson, funicular_.pole, funicular_.vertices(), lettered_, axes_)) {
    // The band is sized for the usual pole, so that the diagrams below stay put while the pole is dragged.
    const Box usual = extent(hang_level(funicular_.loads, beam_.usual_pole, {}));
    const double top = -lesson.room(0.27 * run_.length(), 27);
    bottom_ = top - usual.size().y;
    lift_ = (top + bottom_) / 2 - extent(funicular_).centre().y;
  }

  void tell() {
    lesson_.staging.pole_axes = axes_;
    lesson_.problem = "The problem: find the reactions, and the shear and moment all along the beam, by drawing alone.";
    lettered_ ? lesson_.begin_diagram() : void(lesson_.begin_plate());
    tell_strips();
    tell_letters(lesson_);
    const std::size_t first = lesson_.slides.size();
    tell_loads();
    tell_pole();
    tell_strings();
    lesson_.begin_chapter("Reactions");
    for (const std::size_t span : beam_.closing_order) tell_closing_line(span);
    tell_reactions();
    lesson_.fold_if_reactions_given(first);
    tell_beam_diagrams(
        beam_, bottom_, [this](double s, bool past) { return depth_at(s, past); }, lesson_);
  }

 private:
  Vec2 in_forces(Vec2 point) const { return axes_.placed(point); }
  Vec2 on_line(const Line& line, double s) const { return run_.point_at(s, lift_ + height_of(line, s)); }
  std::string name(const BeamConstruction::Prop& prop) const {
    return wording_.joint(analysis_.structure.externals[prop.force].joint);
  }
  Segment string(std::size_t i) const {
    const auto [from, to] = funicular_.reach(i, run_.length());
    return {on_line(funicular_.strings[i], from), on_line(funicular_.strings[i], to)};
  }

  /// From the closing line to the polygon, just short of a place or just past it.
  Segment depth_at(double s, bool past) const {
    const auto span = static_cast<std::size_t>(
        std::ranges::count_if(beam_.props, [&](const auto& prop) { return past ? prop.s <= s : prop.s < s; }));
    const Line& line = funicular_.strings[funicular_.string_at(s, past)];
    return {on_line(beam_.closing_lines[span].value_or(line), s), on_line(line, s)};
  }

  Box extent(const LevelFunicular& funicular) const {
    Box box;
    for (std::size_t i = 0; i < funicular.strings.size(); ++i) {
      const auto [from, to] = funicular.reach(i, run_.length());
      for (const double s : {from, to}) box.include(Vec2{s, height_of(funicular.strings[i], s)});
    }
    if (beam_.props.empty()) return box;
    for (std::size_t i = 1; i < beam_.props.size(); ++i) {
      if (!beam_.closing_lines[i]) continue;
      // From one pole to another, an ordinate goes inversely as the pole's distance.
      const double s = beam_.props[i].s;
      const double ordinate = height_of(*beam_.closing_lines[i], s) - funicular_.height_at(s);
      box.include(Vec2{0, funicular.height_at(s) + ordinate * funicular_.pole.x / funicular.pole.x});
    }
    box.include(Vec2{0, height_of(funicular.strings.front(), beam_.props.front().s)});
    box.include(Vec2{0, height_of(funicular.strings.back(), beam_.props.back().s)});
    return box;
  }

  void tell_strips() {
    const auto strips = static_cast<std::size_t>(std::ranges::count_if(funicular_.loads, &CrossLoad::strip));
    if (strips == 0) return;
    lesson_.begin_chapter("Letters");
    Slide& slide =
        lesson_.add(fmt::format("Cut the spread load into {}, and let each act at its centroid. At every cut the "
                                "polygon will be exact, so one cut is put wherever the shear turns out to be zero.",
                                counted(strips, "strip")));
    for (const CrossLoad& load : funicular_.loads) {
      if (load.strip) slide.in_space(Role::point, {run_.point_at(load.s, -0.03 * run_.length())}).passing();
    }
  }

  void tell_loads() {
    const std::string words =
        fmt::format("Lay off the loads in order along the beam, tip to tail. Across it they come to {}.",
                    wording_.vector(funicular_.levels.back() * perpendicular(run_.axis.direction)));
    Slide& loads = lettered_ ? tell_load_line(words, lesson_) : lesson_.add(words);
    rays_.draw_loads(loads);
    for (std::size_t i = 0; i < funicular_.levels.size() && lettered_; ++i) {
      const Segment across{analysis_.construction->points[analysis_.figure->funicular.rays[i]].at, rays_.line(i).to};
      if (wording_.sense(length(across.vector()) * 1e-2) != Sense::zero)
        loads.in_forces(Role::action_line, {across.from, across.to});
    }
    if (!lettered_ || loads.traces.empty()) return;
    slanted_ = true;
    loads.caption +=
        " Only the part across the beam bends it, so project each point on to one line square to the beam.";
    const auto [low, high] = std::ranges::minmax(funicular_.levels);
    loads.in_forces(Role::axis, {in_forces({0, low}), in_forces({0, high})});
  }

  void tell_pole() {
    lesson_.begin_chapter("Funicular");
    lesson_.staging.pole_distance = std::abs(funicular_.pole.x);
    Slide& slide = lesson_.add("");
    rays_.draw(Role::pole, slide);
    slide.caption =
        fmt::format("Choose a pole {}, here at a distance {} from the load line, and draw the rays {}.", rays_.pole(),
                    rays_.draw_distance(axes_, std::abs(beam_.usual_pole.x), slide), rays_.all());
    slide.caption += lesson_.on_screen(" Drag the pole: the polygon changes, and the answer does not.");
  }

  void tell_strings() {
    std::vector<Segment> strings;
    for (std::size_t i = 0; i < funicular_.strings.size(); ++i) strings.push_back(string(i));
    const std::size_t first = lesson_.slides.size();
    rays_.tell_strings(strings, "Under the beam, draw the funicular polygon.", Role::string, lesson_);
    for (std::size_t i = 0; i < funicular_.loads.size(); ++i) {
      const CrossLoad& load = funicular_.loads[i];
      lesson_.slides[first].in_space(Role::action_line, {run_.point_at(load.s), strings[i].to});
      if (wording_.sense(load.couple / run_.length()) == Sense::zero) continue;
      Slide& slide = lesson_.slides[std::min(first + i + 1, lesson_.slides.size() - 1)];
      slide.in_space(Role::string, {strings[i].to, strings[i + 1].from});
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
    const Line& first_string = funicular_.strings.front();
    const Line& last_string = funicular_.strings.back();
    for (const Segment& carried :
         {Segment{on_line(first_string, 0), on_line(first_string, beam_.props.front().s)},
          Segment{on_line(last_string, beam_.props.back().s), on_line(last_string, run_.length())}})
      lesson_.slides.back().in_space(Role::closing, {carried.from, carried.to},
                                     beam_.props.size() == 1 ? "closing line" : "");
    lesson_.slides.back().caption +=
        beam_.props.size() == 1
            ? " Carry the outer strings to the support’s line: there they serve as the closing line."
            : " Carry the first and last strings to the lines of the outer supports.";
  }

  Subject space_under(std::size_t span) const {
    return lettered_ ? Subject{analysis_.figure->funicular.closers[span]} : Subject{};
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
        "Draw the closing line from under joint {} to under joint {}. {}", name(beam_.props[span - 1]),
        name(beam_.props[span]),
        hinges.empty()
            ? "It joins the lines on either side, as a simple support takes no couple."
            : fmt::format("A hinge takes no moment, so it must meet the polygon under joint {}.", listed(hinges)));
    slide.in_space(Role::closing, {closing_segment(span).from, closing_segment(span).to}, "closing line").subject =
        space_under(span);
  }

  void tell_reactions() {
    const bool fixed = std::ranges::any_of(beam_.props, [](const auto& prop) { return prop.couple.has_value(); });
    const Classification& kind = analysis_.numeric.classification;
    std::vector<std::string> points;
    for (const std::size_t span : beam_.closing_order) {
      if (lettered_) points.push_back(lesson_.point(analysis_.figure->funicular.closers[span]));
    }
    std::string words =
        beam_.closing_order.empty()
            ? ""
            : fmt::format(
                  "A parallel to {} closing line, through {}, divides the load line into the reactions{}. ",
                  beam_.closing_order.size() == 1 ? "the" : "each", rays_.pole(),
                  points.empty() ? "" : (slanted_ ? ": it finds the level of " : ": it finds ") + listed(points));
    if (beam_.props.empty()) words = "The last string lies on the first: the loads balance, and need no support.";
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
    finish_diagram(lesson_, slide);
    for (const BeamConstruction::Prop& prop : beam_.props) {
      slide.about.emplace_back(analysis_.structure.force_of(prop.force));
      if (!prop.couple) continue;
      const Segment gap = depth_at(prop.s, prop.s < run_.length() / 2);
      slide.in_space(Role::measure, {gap.from, gap.to}, "gap " + wording_.distance(length(gap.vector()))).lasts = 1;
    }
    for (const std::size_t span : beam_.closing_order) {
      const Segment ray{in_forces(funicular_.pole), in_forces({0, *beam_.splits[span]})};
      slide.in_forces(Role::closing, {ray.from, ray.to}).subject = space_under(span);
      slide.in_forces(Role::point, {ray.to});
      if (const Subject space = space_under(span); lettered_)
        slide.in_forces(Role::action_line, {ray.to, analysis_.construction->points[std::get<SpaceId>(space)].at});
      slide.parallels.push_back({closing_segment(span), ray});
    }
    if (!std::ranges::all_of(beam_.closing_lines, [](const auto& line) { return line.has_value(); })) return;
    std::vector<Vec2> between;
    for (std::size_t i = 0; i < funicular_.strings.size(); ++i)
      between.insert(between.end(), {string(i).from, string(i).to});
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
  bool lettered_;  ///< couples alone leave nothing to letter
  ForceAxes axes_;
  Rays rays_;
  bool slanted_ = false;
  double lift_ = 0;  ///< from the funicular's own heights to offsets from the beam
  double bottom_ = 0;
};

}  // namespace

void Beam::tell(Lesson& lesson) const { BeamStory(drawn, lesson).tell(); }

}  // namespace bowline
