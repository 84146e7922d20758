#include <fmt/format.h>

#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "kinds/beam/beam.hpp"
#include "lessons/playback/pieces.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;
using Part = std::optional<double> Internal::*;

/// The shear, moment and axial diagrams, stacked under a beam.
class Diagrams {
 public:
  Diagrams(const BeamConstruction& beam, double below, const Depth& depth, Lesson& lesson)
      : structure_(lesson.analysis.structure),
        wording_(lesson.wording),
        lesson_(lesson),
        beam_(beam),
        run_(beam_.run),
        sign_(wording_.notation().hogging_positive ? -1 : 1),
        floor_(below),
        depth_(depth) {}

  void tell() {
    const Units& units = structure_.units;
    if (Slide* slide = add_band(&Internal::shear, Role::shear, "Shear, " + units.force)) tell_shear(*slide);
    const bool placed =
        std::ranges::all_of(structure_.couples, [](const Couple& couple) { return couple.joint.has_value(); });
    if (Slide* slide = placed ? add_band(&Internal::moment, Role::moment,
                                         fmt::format("Moment, {}·{}, {} positive", units.force, units.length,
                                                     sign_ > 0 ? "sagging" : "hogging"))
                              : nullptr)
      tell_moment(*slide);
    if (Slide* slide =
            add_band(&Internal::axial, Role::axial, fmt::format("Axial force, {}, tension positive", units.force))) {
      slide->caption =
          "The parts of the forces along the beam lie in one line. Summed from one end, they give the axial force.";
    }
    if (lesson_.conclusion.empty())
      lesson_.conclusion =
          placed ? "Statics gives no more than this."
                 : "A couple has no stated place, so there is no moment diagram. Give it a joint to get one.";
  }

 private:
  double dust(Part part) const {
    return tolerances::negligible * structure_.total_load() * (part == &Internal::moment ? run_.length() : 1);
  }
  Vec2 plot(double s, double value) const {
    return run_.point_at(s, lesson_.staging.bands.back().offset + lesson_.staging.bands.back().scale * value);
  }

  /// Nothing for a quantity that is zero or unknown throughout.
  Slide* add_band(Part part, Role role, const std::string& title) {
    const double sign = part == &Internal::axial ? 1 : sign_;
    const auto all = curves_along(structure_, run_, part, 0, run_.length());
    double high = 0;
    double low = 0;
    for (const auto& curve : all) {
      for (const Vec2 point : curve)
        std::tie(low, high) = std::pair(std::min(low, sign * point.y), std::max(high, sign * point.y));
    }
    if (high - low <= dust(part)) return nullptr;
    const double share = part == &Internal::axial ? 0.1 : 0.24;
    const double depth = std::min(share * run_.length(), lesson_.room(run_.length(), 135 * share));
    // On paper it is the ruler's unit that stands for a round number.
    const double mark = lesson_.printing ? lesson_.printing->mark : 1;
    const double per_mark = round_number_above(mark * (high - low) / depth);
    const double scale = mark / per_mark;
    const double top = floor_ - lesson_.room(0.15 * run_.length(), 13);
    const double title_level = top + lesson_.room(0.015 * run_.length(), 3.2);
    const std::string unit_name =
        structure_.units.force + (part == &Internal::moment ? "·" + structure_.units.length : "");
    lesson_.staging.bands.push_back({part, top - scale * high, sign * scale});
    floor_ = top - scale * (high - low);
    lesson_.begin_chapter(title.substr(0, title.find(',')));
    Slide& slide = lesson_.add("");
    slide.in_space(Role::title, {run_.point_at(0, title_level), run_.point_at(run_.length(), title_level)},
                   lesson_.printing ? fmt::format("{}  ·  1 {} = {} {}", title, lesson_.printing->mark_name,
                                                  brief(per_mark), unit_name)
                                    : title);
    for (const auto& curve : all) {
      std::vector<Vec2> outline{plot(curve.front().x, 0)};
      for (const Vec2 point : curve) outline.push_back(plot(point.x, point.y));
      outline.push_back(plot(curve.back().x, 0));
      slide.in_space(role, std::move(outline));
    }
    slide.in_space(Role::axis, {plot(0, 0), plot(run_.length(), 0)});
    label_joints(slide, part, sign);
    return &slide;
  }

  void note(Slide& slide, double s, double value, double lean, const std::string& text) const {
    const Vec2 at = plot(s, value);
    slide.in_space(
        Role::note,
        {at, at + lean * run_.axis.direction +
                 (lesson_.staging.bands.back().scale * value < 0 ? -1 : 1) * perpendicular(run_.axis.direction)},
        text);
  }

  /// Both sides of each jump. A value that only repeats the last is left out.
  void label_joints(Slide& slide, Part part, double sign) const {
    double last = 0;
    for (const Run::Station& station : run_.stations) {
      if (station.s > 0 && std::ranges::find(run_.pieces, station.s, &Run::Piece::end) == run_.pieces.end()) continue;
      const bool jumps = std::abs((station.before.*part).value_or(0) - (station.after.*part).value_or(0)) > dust(part);
      for (const auto& [side, lean] : {std::pair(&station.before, -0.8), {&station.after, 0.8}}) {
        const double value = (side->*part).value_or(0);
        if (std::abs(value) > dust(part) && std::abs(value - last) > dust(part))
          note(slide, station.s, value, jumps ? lean : 0, figures(sign * value, wording_.notation().figures));
        last = value;
      }
    }
  }

  /// Where a quantity passes through zero without a jump.
  std::vector<double> crossings(Part part) const {
    std::vector<double> places = run_.zeros_of(structure_, part);
    const std::vector<Run::Station>& stations = run_.stations;
    for (std::size_t i = 1; i + 1 < stations.size(); ++i) {
      const auto is_zero = [&](const Internal& side) { return side.*part && std::abs(*(side.*part)) <= dust(part); };
      const double before = (stations[i - 1].after.*part).value_or(0);
      const double after = (stations[i + 1].before.*part).value_or(0);
      if (is_zero(stations[i].before) && is_zero(stations[i].after) && std::min(before, after) < -dust(part) &&
          std::max(before, after) > dust(part))
        places.push_back(stations[i].s);
    }
    std::sort(places.begin(), places.end());
    return places;
  }

  std::string mark_crossings(Slide& slide, Part part) const {
    std::vector<std::string> places;
    for (const double s : crossings(part)) {
      places.push_back(wording_.distance(s));
      slide.in_space(Role::point,
                     {plot(s, 0), plot(s, 0) + run_.axis.direction + 0.7 * perpendicular(run_.axis.direction)},
                     "s = " + places.back());
    }
    return listed(places);
  }

  void tell_shear(Slide& slide) const {
    const std::string zeros = mark_crossings(slide, &Internal::shear);
    slide.caption =
        "Carry lengths across from the load line. At any place the shear is the length from the point of the closing "
        "line to the "
        "point of the string there, so it jumps at each force.";
    if (!zeros.empty()) slide.caption += fmt::format(" It is zero at {}.", zeros);
    const LevelFunicular& funicular = beam_.funicular;
    const ForceAxes& axes = lesson_.staging.pole_axes;
    for (std::size_t i = 1; i < run_.stations.size() && run_.stations.size() <= 24; ++i) {
      const double s = run_.stations[i - 1].s;
      const auto shear = run_.stations[i - 1].after.shear;
      const double level = funicular.levels[funicular.string_at(s, true)];
      if (shear && std::abs(*shear) > dust(&Internal::shear))
        slide.parallels.push_back(
            {{plot(s, 0), plot(s, *shear)}, {axes.placed({0, level - *shear}), axes.placed({0, level})}, true});
    }
  }

  void tell_moment(Slide& slide) {
    std::pair<double, double> peak;
    bool whole = true;
    for (const Run::Station& station : run_.stations) {
      for (const Internal* side : {&station.before, &station.after}) {
        whole = whole && side->moment;
        if (std::abs(side->moment.value_or(0)) > std::abs(peak.second) + dust(&Internal::moment))
          peak = {station.s, *side->moment};
      }
    }
    const auto [s, moment] = peak;
    const std::string text = figures(sign_ * moment, wording_.notation().figures);
    std::erase_if(slide.traces, [&, place = plot(s, moment)](const Trace& trace) {
      return trace.role == Role::note && trace.path[0] == place;
    });
    note(slide, s, moment, 0, (whole ? "greatest " : "") + text);
    slide.in_space(Role::point, {plot(s, moment)});
    for (const double level : crossings(&Internal::shear)) {
      const auto crest = run_.read(structure_, level).moment;
      if (crest && std::abs(level - s) > tolerances::invisible * run_.length() &&
          std::abs(*crest) > dust(&Internal::moment))
        note(slide, level, *crest, 0, figures(sign_ * *crest, wording_.notation().figures));
    }
    for (const Run::Piece& piece : run_.pieces) {
      const auto there = run_.read(structure_, piece.end).moment;
      if (there && std::abs(*there) > dust(&Internal::moment))
        slide.in_space(Role::action_line, {depth_(piece.end, false).to, plot(piece.end, *there)}).lasts = 1;
    }
    const Segment deepest = std::max(depth_(s, false), depth_(s, true), [](const Segment& a, const Segment& b) {
      return length(a.vector()) < length(b.vector());
    });
    slide.in_space(Role::action_line, {deepest.to, plot(s, moment)});
    slide.in_space(Role::measure, {deepest.from, deepest.to}, wording_.distance(length(deepest.vector())));
    const std::string turns = mark_crossings(slide, &Internal::moment);
    const double pole_distance = std::abs(beam_.funicular.pole.x);
    slide.caption = fmt::format(
        "The moment is the depth between the closing line and the polygon, times H. At {} that is {} × {} = {}.",
        wording_.distance(s), wording_.distance(std::abs(moment) / pole_distance), wording_.force(pole_distance),
        wording_.moment(std::abs(moment)));
    if (!turns.empty()) slide.caption += fmt::format(" Where they cross, at {}, is contraflexure.", turns);
    if (whole)
      lesson_.conclusion = fmt::format("The greatest moment is {}, {}, at {}.", wording_.moment(std::abs(moment)),
                                       moment > 0 ? "sagging" : "hogging", wording_.distance(s)) +
                           lesson_.on_screen(" Point anywhere along the beam to read the diagrams there.");
  }

  const Structure& structure_;
  const Wording& wording_;
  Lesson& lesson_;
  const BeamConstruction& beam_;
  const Run& run_;
  double sign_;
  double floor_;  ///< the lowest offset used so far
  const Depth& depth_;
};

}  // namespace

void tell_beam_diagrams(const BeamConstruction& beam, double below, const Depth& depth, Lesson& lesson) {
  Diagrams(beam, below, depth, lesson).tell();
}

}  // namespace bowline
