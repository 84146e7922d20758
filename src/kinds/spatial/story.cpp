#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <span>

#include "analysis/words/reduction.hpp"
#include "geometry/tolerances.hpp"
#include "kinds/spatial/spatial.hpp"
#include "kinds/stall.hpp"
#include "lessons/playback/arrangement.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;
using Visit = SpatialConstruction::Visit;

constexpr std::size_t most_told = 300;
/// More than these, side by side, would be too small to read.
constexpr std::size_t most_on_paper = 4;
constexpr std::size_t most_in_a_pane = 2;

/// A joint's force polygon, drawn as an elevation over a plan.
struct Polygon {
  struct Side {
    Segment3 line;
    std::string name;
    std::optional<MemberId> member;
    std::optional<std::size_t> slot;  ///< of the resolution, if it is found here

    Subject force() const { return member ? Subject{Structure::force_of(*member)} : Subject{}; }
  };

  JointId joint;
  std::vector<Side> sides;
  Box3 bounds;
  Vec2 origin;
  double least_gap = 0;  ///< between elevation and plan, when it is shown beside larger polygons

  double gap() const { return std::max(least_gap, 0.3 * bounds.diagonal()); }
  Vec2 elevation(Vec3 point) const { return origin + elevation_of(point); }
  Vec2 plan(Vec3 point) const { return origin + plan_of(point) - Vec2{0, bounds.high.y - bounds.low.z + gap()}; }
};

class SpatialStory {
 public:
  SpatialStory(const SpatialConstruction& drawn, Lesson& lesson)
      : analysis_(lesson.analysis),
        structure_(lesson.analysis.structure),
        spatial_(*structure_.spatial),
        drawn_(drawn),
        wording_(lesson.wording),
        lesson_(lesson),
        loads_(structure_.joints.size(), Vec3()) {
    for (const ExternalId id : spatial_.externals.ids())
      loads_[structure_.externals[id].joint] += spatial_.externals[id].known;
  }

  void tell() {
    lesson_.staging.many_polygons = lesson_.staging.in_two_views = true;
    lesson_.problem =
        "The problem: find every force by drawing. A force in space is fixed by two views of it, its plan and its "
        "elevation. A joint’s polygon must close in both, which finds three unknowns.";
    lesson_.conclusion =
        "Every joint’s polygon closes in plan and in elevation." +
        lesson_.on_screen(" Click a joint to see its own, with the true lengths. Drag the paper to turn the truss.");
    for (const Visit& visit : std::span(drawn_.visits).first(std::min(drawn_.visits.size(), most_told)))
      tell_visit(visit);
    tell_all();
    lesson_.slides.back().gives_reactions = true;
  }

 private:
  std::string name_of(SpatialConstruction::LineForceId line_force) const {
    const ForceId force = drawn_.line_forces[line_force].force;
    if (structure_.is_member(force)) return wording_.member(Structure::member_of(force));
    const ExternalId id = structure_.external_of(force);
    if (!structure_.externals[id].name.empty()) return structure_.externals[id].name;
    const auto axis = static_cast<std::size_t>(
        std::ranges::find(spatial_axes, spatial_.externals[id].lines[drawn_.line_forces[line_force].line]) -
        spatial_axes.begin());
    return fmt::format("R{} at {}", axis < 3 ? std::string{"xyz"[axis]} : "",
                       wording_.joint(structure_.externals[id].joint));
  }

  std::optional<MemberId> member_of(SpatialConstruction::LineForceId line_force) const {
    const ForceId force = drawn_.line_forces[line_force].force;
    return structure_.is_member(force) ? std::optional(Structure::member_of(force)) : std::nullopt;
  }

  bool is_fixed(SpatialConstruction::LineForceId line_force) const {
    const ForceId force = drawn_.line_forces[line_force].force;
    return member_of(line_force)
               ? analysis_.graphical.members[*member_of(line_force)].has_value()
               : analysis_.graphical.spatial.externals[structure_.external_of(force)].whole().has_value();
  }

  /// As it is drawn in the end or, with a trial's values, as it was then.
  Polygon polygon_of(const Visit& visit, const TrialDrawing* trial = nullptr) const {
    Polygon polygon{visit.joint};
    Vec3 tip;
    polygon.bounds.include(tip);
    const auto add = [&](Vec3 force, Polygon::Side side) {
      if (wording_.sense(length(force)) == Sense::zero) return;
      side.line = {tip, tip + force};
      polygon.bounds.include(tip += force);
      polygon.sides.push_back(std::move(side));
    };
    add(loads_[visit.joint], {.name = "load"});
    for (const auto line_force : drawn_.line_forces_at[visit.joint]) {
      if (trial != nullptr || std::ranges::find(visit.finds, std::optional(line_force)) == visit.finds.end())
        add((trial != nullptr ? trial->results[line_force.index()] : drawn_.values[line_force]) *
                drawn_.direction(structure_, line_force, visit.joint),
            {.name = name_of(line_force), .member = member_of(line_force)});
    }
    for (std::size_t slot = 0; slot < 3 && trial == nullptr; ++slot) {
      if (const auto line_force = visit.finds.at(slot))
        add(visit.drawn.sides.at(slot), {.name = name_of(*line_force), .member = member_of(*line_force), .slot = slot});
    }
    return polygon;
  }

  static void draw_side(const Polygon& polygon, const Polygon::Side& side, Slide& slide) {
    for (const Segment& line : {Segment{polygon.elevation(side.line.from), polygon.elevation(side.line.to)},
                                Segment{polygon.plan(side.line.from), polygon.plan(side.line.to)}})
      slide.in_forces(Role::load, {line.from, line.to}, side.name).subject = side.force();
    slide.in_forces(Role::action_line, {polygon.elevation(side.line.to), polygon.plan(side.line.to)});
  }

  void title(const Polygon& polygon, Slide& slide, const std::string& heading = "") const {
    const Box3& box = polygon.bounds;
    slide.in_forces(Role::title, {polygon.elevation({box.low.x, 0, box.high.z + 0.15 * polygon.gap()})},
                    heading + wording_.joint(polygon.joint) + ", elevation");
    slide.in_forces(Role::title, {polygon.plan({box.low.x, box.high.y + 0.15 * polygon.gap(), 0})},
                    wording_.joint(polygon.joint) + ", plan");
  }

  Slide& add(const Visit& visit, std::string caption) {
    Slide& slide = lesson_.add(std::move(caption));
    slide.joint = visit.joint;
    return slide;
  }

  void tell_trial(const Visit& visit, const Polygon& polygon) {
    const Resolution& drawn = visit.drawn;
    std::vector<Vec3> corners{drawn.known};
    for (const Vec3 side : drawn.trial) corners.push_back(corners.back() + side);
    Slide& slide =
        add(visit, fmt::format("Try any length for {}, in both views. Close the plan with parallels to {} and "
                               "{}, and project its corners up. The elevation misses closing by {}.",
                               name_of(*visit.finds[0]), name_of(*visit.finds[1]), name_of(*visit.finds[2]),
                               wording_.force(std::abs(corners.back().z))));

    for (std::size_t i = 1; i < corners.size(); ++i) {
      slide
          .in_forces(Role::string, {polygon.elevation(corners[i - 1]), polygon.elevation(corners[i])},
                     i == 1 ? "trial" : "")
          .passing(2);
      slide.in_forces(Role::string, {polygon.plan(corners[i - 1]), polygon.plan(corners[i])}).passing(2);
      slide.in_forces(Role::action_line, {polygon.elevation(corners[i]), polygon.plan(corners[i])}).passing(2);
    }
    slide.in_forces(Role::closing, {polygon.elevation(corners.back()), polygon.elevation(Vec3())}).passing(2);
    slide
        .in_forces(
            Role::note,
            {polygon.elevation(corners.back() / 2), polygon.elevation(corners.back() / 2) - Vec2{polygon.gap(), 0}},
            "miss")
        .passing(2);
  }

  void tell_closure(const Visit& visit, const Polygon& polygon, bool tried) {
    Slide& slide =
        add(visit, tried ? "The miss changes in proportion to the trial length, so a second trial shows where "
                           "it vanishes. With that length both polygons close."
                         : "Parallels to the unknown forces close the polygon in one view, and their corners "
                           "are projected into the other.");
    for (const Polygon::Side& side : polygon.sides) {
      if (!side.slot) continue;
      draw_side(polygon, side, slide);
      if (!side.member) continue;
      const Segment3 member = spatial_.segment(structure_.members[*side.member]);
      for (const Parallel& parallel : {Parallel{{elevation_of(member.from), elevation_of(member.to)},
                                                {polygon.elevation(side.line.from), polygon.elevation(side.line.to)}},
                                       Parallel{{spatial_.in_plan(member.from), spatial_.in_plan(member.to)},
                                                {polygon.plan(side.line.from), polygon.plan(side.line.to)}}}) {
        if (length(parallel.in_space.vector()) > tolerances::invisible * spatial_.size())
          slide.parallels.push_back(parallel);
      }
    }
  }

  /// Each side is swung flat beside the elevation, where it keeps its rise and has its plan for a base.
  void tell_true_lengths(const Visit& visit, const Polygon& polygon, const std::string& values) {
    Slide& slide =
        add(visit,
            "Neither view shows a sloping force whole. Swing each about the upright until it lies flat to the "
            "elevation: it keeps its rise, its plan is its base, and its length is true. " +
                values);
    double x = polygon.bounds.high.x + 0.8 * polygon.gap();
    const double top = polygon.bounds.high.z;
    double y = top;
    for (const Polygon::Side& side : polygon.sides) {
      const Vec3 force = side.line.vector();
      const Vec2 flat{length(plan_of(force)), -std::abs(force.z)};
      if (!side.slot || (std::abs(force.y) < tolerances::negligible * length(force) && !side.member)) continue;
      if (y == top) slide.in_forces(Role::title, {{x, top + 0.15 * polygon.gap()}}, "True lengths");
      slide.in_forces(Role::ray, {{x, y}, {x, y + flat.y}, Vec2{x, y} + flat});
      const double size = visit.drawn.sizes.at(*side.slot);
      const std::string label = side.member ? fmt::format("F({}) = {}", side.name, wording_.member_force(size, true))
                                            : side.name + " = " + wording_.force(size);
      slide.in_forces(Role::pull, {{x, y}, Vec2{x, y} + flat}, label).subject = side.force();
      y += flat.y - 0.4 * polygon.gap();
    }
  }

  std::string values_in_words(const Visit& visit) const {
    std::vector<std::string> values;
    for (const auto& line_force : visit.finds) {
      if (line_force)
        values.push_back(name_of(*line_force) + " is " +
                         (member_of(*line_force) ? wording_.member_force_in_words(drawn_.values[*line_force])
                                                 : wording_.force(drawn_.values[*line_force])));
    }
    return values.empty() ? "" : listed(values) + ".";
  }

  /// The polygons of the joint that stalls, and of the first that then misses.
  std::optional<Stall::Miss> draw_stall(const Visit& stall, const TrialDrawing& trial, Slide& slide) const {
    slide.joint = stall.joint;
    std::vector<Polygon> shown;
    Vec3 gap;
    const auto misses = [&] { return wording_.sense(length(gap) * 1e-2) != Sense::zero; };
    for (const Visit* visit = &stall; visit != drawn_.visits.data() + drawn_.visits.size() && !misses(); ++visit) {
      Polygon polygon = polygon_of(*visit, &trial);
      if (polygon.sides.empty()) continue;
      gap = polygon.sides.back().line.to;
      if (shown.empty() || misses()) shown.push_back(std::move(polygon));
    }
    draw_together(shown, "Trial: ", slide);
    if (!misses()) return std::nullopt;
    const Polygon& open = shown.back();
    const Segment in_elevation{open.elevation(gap), open.elevation(Vec3())};
    const Segment in_plan{open.plan(gap), open.plan(Vec3())};
    for (const Segment& line : {in_elevation, in_plan}) slide.in_forces(Role::closing, {line.from, line.to});
    const Segment& longer = length(in_plan.vector()) > length(in_elevation.vector()) ? in_plan : in_elevation;
    slide.in_forces(Role::note, {longer.at(0.5), longer.at(0.5) + perpendicular(longer.vector())},
                    "miss " + wording_.number(length(gap)));
    slide.about.emplace_back(open.joint);
    return Stall::Miss{fmt::format("The polygon of joint {} misses", wording_.joint(open.joint)),
                       wording_.force(length(gap))};
  }

  void draw_together(std::span<Polygon> polygons, const std::string& heading, Slide& slide) const {
    double size = 0;
    for (const Polygon& polygon : polygons) size = std::max(size, polygon.bounds.diagonal());
    std::vector<Vec2> sizes;
    for (Polygon& polygon : polygons) {
      polygon.least_gap = 0.4 * size;
      const Vec3 extent = polygon.bounds.high - polygon.bounds.low;
      sizes.push_back({extent.x, extent.z + polygon.gap() + extent.y});
    }
    const std::vector<Vec2> corners = arrange_in_grid(sizes, {65, 55}, lesson_.printing ? strip_of_paper : usual_pane);
    for (std::size_t i = 0; i < polygons.size(); ++i) {
      Polygon& polygon = polygons[i];
      polygon.origin = corners[i] - Vec2{polygon.bounds.low.x, polygon.bounds.high.z};
      title(polygon, slide, heading);
      for (const Polygon::Side& side : polygon.sides) draw_side(polygon, side, slide);
    }
  }

  void tell_visit(const Visit& visit) {
    lesson_.begin_plate();
    const std::string& joint = wording_.joint(visit.joint);
    lesson_.begin_chapter(drawn_.visits.size() <= 16 ? "Joint " + joint : "Joints");
    if (!std::ranges::all_of(drawn_.line_forces_at[visit.joint],
                             [&](auto line_force) { return is_fixed(line_force); })) {
      add(visit, fmt::format("At joint {} any guess closes as well as another, so statics does not fix all its forces.",
                             joint));
      return;
    }
    const Polygon polygon = polygon_of(visit);
    std::vector<std::string> guessed;
    for (const auto line_force : visit.guesses) guessed.push_back(name_of(line_force));
    if (!guessed.empty()) {
      tell_stall({"no joint has three unknowns or fewer that stand out of one plane",
                  fmt::format("{} at joint {}", listed(guessed), joint),
                  [&](const TrialDrawing& trial, Slide& slide) { return draw_stall(visit, trial, slide); },
                  [&](double guess) { return wording_.force(guess); }},
                 drawn_.trials, lesson_);
      lesson_.begin_plate();
    }
    const auto members =
        std::ranges::count_if(polygon.sides, [](const Polygon::Side& side) { return side.slot && side.member; });
    const std::string values = values_in_words(visit);
    Slide& first = add(
        visit,
        polygon.sides.empty() ? fmt::format("Nothing acts at joint {}. {}", joint, values)
        : members > 0
            ? fmt::format("Take joint {}. Lay off what is known there, tip to tail, in the elevation and in the plan.",
                          joint)
        : values.empty()
            ? fmt::format("Every force at joint {} is known. Its polygon closes in both views, which checks the work.",
                          joint)
            : fmt::format("At joint {} the polygon is closed in both views: {}", joint, values));
    if (!polygon.sides.empty()) title(polygon, first);
    for (const Polygon::Side& side : polygon.sides) {
      if (!side.slot || members == 0) draw_side(polygon, side, first);
    }
    if (members > 0) {
      const bool three =
          std::ranges::all_of(visit.finds, [](const auto& line_force) { return line_force.has_value(); });
      if (three) tell_trial(visit, polygon);
      tell_closure(visit, polygon, three);
      tell_true_lengths(visit, polygon, values);
      polygons_.push_back(polygon);
    }
    for (const auto line_force : drawn_.line_forces_at[visit.joint])
      lesson_.slides.back().finds.push_back(drawn_.line_forces[line_force].force);
  }

  /// The first polygons together, on the plate that the finished drawing shows.
  void tell_all() {
    lesson_.begin_plate();
    const std::size_t most_gathered = lesson_.printing ? most_on_paper : most_in_a_pane;
    const bool all = polygons_.size() <= most_gathered && drawn_.visits.size() <= most_told;
    Slide& slide = lesson_.add(polygons_.size() == 1 ? "Only the first polygon needed any drawing."
                               : all                 ? "Here are the polygons together, to one scale."
                                     : "The other joints go the same way. Here are the first polygons, to one scale.");
    const std::size_t count = std::min(polygons_.size(), most_gathered);
    draw_together(std::span(polygons_).first(count), "", slide);
    if (count != 1) return;
    // A lone polygon keeps its true lengths beside it.
    slide.traces.clear();
    for (std::size_t i = 0; i + 1 < lesson_.slides.size(); ++i) {
      if (lesson_.slides[i].joint == polygons_[0].joint)
        std::ranges::copy_if(lesson_.slides[i].traces, std::back_inserter(slide.traces),
                             std::not_fn(&Trace::temporary));
    }
  }

  const Analysis& analysis_;
  const Structure& structure_;
  const Spatial& spatial_;
  const SpatialConstruction& drawn_;
  const Wording& wording_;
  Lesson& lesson_;
  IdVector<JointId, Vec3> loads_;
  std::vector<Polygon> polygons_;
};

}  // namespace

void SpatialTruss::tell(Lesson& lesson) const {
  drawn ? SpatialStory(*drawn, lesson).tell() : SpatialSystem::tell(lesson);
}

}  // namespace bowline
