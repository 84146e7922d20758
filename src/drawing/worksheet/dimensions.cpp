#include "drawing/worksheet/dimensions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

#include "drawing/core/symbols.hpp"
#include "drawing/worksheet/slopes.hpp"
#include "geometry/disjoint_sets.hpp"
#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_labels = 16;
/// Labels that are too wide for their place in a chain, and stand outside it.
constexpr std::size_t most_outside = 4;
constexpr std::size_t most_slanting_runs = 6;
constexpr double dimension_type = 11;

/// One dimension of a chain.
struct Link {
  Segment line;  ///< on the device
  double size;
};

/// How a chain is labelled.
struct Lettering {
  bool units;
  bool tight;  ///< equal links share a label, and a label may stand outside its link
};
constexpr std::array<Lettering, 4> letterings{{{true, false}, {false, false}, {true, true}, {false, true}}};

/// Something to be fixed. A place on a cable has only its distance along the level.
struct Feature {
  Vec2 at;
  bool level_only = false;
};

/// The places that one extension line passes through.
struct Rung {
  double value;
  Box reach;  ///< on the device
};

class Chains {
 public:
  Chains(const Scene& scene, const View& view, Annotations& notes)
      : scene_(scene),
        structure_(scene.analysis.structure),
        view_(view),
        notes_(notes),
        near_(tolerances::fine_line / 20 * structure_.bounds.diagonal()),
        places_(places_of(structure_)),
        runs_(places_.size()),
        next_id_(structure_.dimensions.size()) {}

  bool draw() {
    measure_slanting_runs();
    const Box picture = notes_.bounds();
    return measure_along({1, 0}, picture) && measure_along({0, 1}, picture);
  }

 private:
  /// The joints come first, by their ids.
  static std::vector<Feature> places_of(const Structure& structure) {
    std::vector<Feature> places;
    for (const PlacedJoint& joint : structure.joints) places.push_back({joint.at});
    for (const PlacedCable& cable : structure.cables) {
      for (const auto& load : cable.loads) places.push_back({cable.below_chord(load.x, 0), true});
      if (!cable.horizontal) places.push_back({cable.below_chord(cable.sag_x, 0), true});
    }
    return places;
  }

  std::string text_of(double size, std::size_t count, bool units) const {
    const std::string each = units ? scene_.wording.distance(size) : brief(size, scene_.wording.notation().figures + 1);
    return count == 1 ? each : fmt::format("{} × {}", count, each);
  }

  std::vector<Spot> spots_outside(const Canvas& canvas, const Label& label, const Segment& line, Vec2 outward) const {
    const Vec2 along = upright(unit(line.vector()));
    return {{line.at(0.5) + canvas.px(14) * outward, along},
            {line.at(0.5) + (canvas.px(11) + canvas.width(label) / 2) * outward, upright(outward)}};
  }

  std::optional<DisplayList> chain(std::span<const Link> links, Vec2 outward, Lettering lettering) const {
    Box box;
    for (const Link& link : links) box.include(link.line.bounds());
    Canvas canvas = notes_.scrap(box);
    std::vector<std::pair<Label, Segment>> labels;
    for (std::size_t first = 0, count = 1; first < links.size(); first += count) {
      count = 1;
      while (lettering.tight && first + count < links.size() &&
             std::abs(links[first + count].size - links[first].size) < near_ &&
             links[first + count].line.from == links[first + count - 1].line.to)
        ++count;
      if (count == 2) count = 1;
      const DimensionId id(next_id_ + labels.size());
      for (const Link& link : links.subspan(first, count)) {
        if (length(link.line.vector()) < canvas.px(5)) return std::nullopt;
        draw_dimension(canvas, link.line, link.line, id);
        for (const Vec2 end : {link.line.from, link.line.to})
          canvas.line({end - canvas.px(5) * outward, end + canvas.px(5) * outward}, {notes_.ink({}), 0.7});
      }
      labels.emplace_back(Label{text_of(links[first].size, count, lettering.units), notes_.ink(id), dimension_type},
                          Segment{links[first].line.from, links[first + count - 1].line.to});
    }
    if (labels.size() > most_labels) return std::nullopt;
    std::vector<std::pair<Label, Segment>> left;
    for (const auto& [label, line] : labels) {
      const Vec2 along = upright(unit(line.vector()));
      const Spot above{line.at(0.5) - canvas.px(8.5) * perpendicular(along), along};
      if (canvas.width(label) > length(line.vector()) || !canvas.place(label, std::array{above}))
        left.emplace_back(label, line);
    }
    if (left.size() > (lettering.tight ? most_outside : 0)) return std::nullopt;
    for (const auto& [label, line] : left) {
      if (!canvas.place(label, spots_outside(canvas, label, line, outward))) return std::nullopt;
    }
    return canvas.finish();
  }

  std::optional<DisplayList> chain(std::span<const Link> links, Vec2 outward) const {
    for (const Lettering lettering : letterings) {
      if (auto drawn = chain(links, outward, lettering); drawn && notes_.clutter(*drawn)) return drawn;
    }
    return std::nullopt;
  }

  /// A ladder is given by its length and its angle, where those are round and its rise and run are not.
  bool is_given_along(const std::vector<JointId>& run) const {
    const Vec2 whole = places_[run.back().index()].at - places_[run.front().index()].at;
    if (!is_slanting(whole) || !is_round(degrees(std::atan(std::abs(whole.y / whole.x))), 3)) return false;
    bool round_across = true;
    for (std::size_t i = 1; i < run.size(); ++i) {
      const Vec2 leg = places_[run[i].index()].at - places_[run[i - 1].index()].at;
      if (!is_round(length(leg), 3)) return false;
      round_across = round_across && is_round(leg.x, 3) && is_round(leg.y, 3);
    }
    return !round_across;
  }

  void measure_slanting_runs() {
    std::vector<std::pair<BodyId, std::vector<JointId>>> runs;
    for (const BodyId id : structure_.bodies.ids()) {
      const PlacedBody& body = structure_.bodies[id];
      for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg) {
        const bool straight_on =
            leg > 0 && body.ends(leg)[0] == body.ends(leg - 1)[1] &&
            distance(body.leg(leg).line().direction, body.leg(leg - 1).line().direction) < tolerances::invisible;
        if (!straight_on) runs.push_back({id, {body.ends(leg)[0]}});
        runs.back().second.push_back(body.ends(leg)[1]);
      }
    }
    std::erase_if(runs, [&](const auto& run) { return !is_given_along(run.second); });
    if (runs.size() > most_slanting_runs) return;
    for (const auto& [body, run] : runs) measure_run(body, run);
  }

  void measure_run(BodyId body, const std::vector<JointId>& run) {
    const auto at = [&](JointId joint) { return view_.to_device(places_[joint.index()].at); };
    const Segment whole{at(run.front()), at(run.back())};
    // From its lower end, as a slope is measured from the ground.
    if (!mark_slope(notes_, whole.from.y > whole.to.y ? whole : Segment{whole.to, whole.from}, body)) return;
    std::optional<DisplayList> best;
    Vec2 best_shift;
    double least = HUGE_VAL;
    for (const double offset : {34.0, -34.0, 48.0, -48.0, 64.0, -64.0, 84.0, -84.0}) {
      const Vec2 shift = notes_.px(offset) * perpendicular(unit(whole.vector()));
      std::vector<Link> links;
      for (std::size_t i = 1; i < run.size(); ++i)
        links.push_back(
            {{at(run[i - 1]) + shift, at(run[i]) + shift}, distance(at(run[i - 1]), at(run[i])) / view_.scale});
      auto drawn = chain(links, unit(shift));
      const double cost = drawn ? notes_.clutter(*drawn).value_or(0) + std::abs(offset) / 8 : HUGE_VAL;
      if (cost >= least) continue;
      least = cost;
      best = std::move(drawn);
      best_shift = shift;
    }
    if (!best) return;
    notes_.add(std::move(*best));
    next_id_ += run.size();
    for (const JointId joint : run) {
      notes_.extend({at(joint), at(joint) + best_shift});
      runs_.merge(joint.index(), run.front().index());
    }
  }

  std::vector<Rung> rungs_along(Vec2 axis) {
    std::vector<Rung> all;
    for (std::size_t i = 0; i < places_.size(); ++i) {
      const bool joint = i < structure_.joints.size();
      if (runs_.find(i) != i || (places_[i].level_only && axis.x == 0) ||
          (joint && is_tangent_point(structure_, JointId(i))))
        continue;
      const Vec2 at = view_.to_device(places_[i].at);
      all.push_back({dot(places_[i].at, axis), {at, at}});
    }
    std::ranges::stable_sort(all, {}, &Rung::value);
    std::vector<Rung> rungs;
    for (const Rung& rung : all) {
      if (rungs.empty() || rung.value - rungs.back().value > near_) rungs.push_back(rung);
      rungs.back().reach.include(rung.reach);
    }
    return rungs;
  }

  /// The rungs that the author's dimensions already tie together.
  DisjointSets tied_by_author(const std::vector<Rung>& rungs, Vec2 axis) const {
    DisjointSets tied(rungs.size());
    const auto rung_at = [&](Vec2 point) -> std::optional<std::size_t> {
      const auto found = std::ranges::lower_bound(rungs, dot(point, axis) - near_, {}, &Rung::value);
      if (found == rungs.end() || found->value > dot(point, axis) + near_) return std::nullopt;
      return static_cast<std::size_t>(found - rungs.begin());
    };
    for (const Item& item : notes_.picture()) {
      const auto* id = std::get_if<DimensionId>(&item.ink.subject);
      if (id == nullptr || !std::holds_alternative<Text>(item.shape)) continue;
      const PlacedDimension& own = structure_.dimensions[*id];
      const auto from = rung_at(own.measured.from);
      const auto to = rung_at(own.measured.to);
      if (from && to && std::abs(cross(own.line.vector(), axis)) < near_) tied.merge(*from, *to);
    }
    return tied;
  }

  /// Below the picture or, for heights, on the side that needs less extension line.
  static Vec2 side_for(const std::vector<Rung>& rungs, Vec2 axis, const Box& picture) {
    if (axis.x != 0) return {0, 1};
    double saved = 0;
    for (const Rung& rung : rungs) saved += (rung.reach.high.x - picture.low.x) - (picture.high.x - rung.reach.low.x);
    return {saved < -tolerances::fine_line * picture.diagonal() ? -1.0 : 1.0, 0};
  }

  bool measure_along(Vec2 axis, const Box& picture) {
    const std::vector<Rung> rungs = rungs_along(axis);
    DisjointSets tied = tied_by_author(rungs, axis);
    const Vec2 outward = side_for(rungs, axis, picture);
    const double level = std::max(dot(picture.low, outward), dot(picture.high, outward)) + notes_.px(20);
    const auto start_of = [&](const Rung& rung) { return outward.x < 0 ? rung.reach.high : rung.reach.low; };
    const auto end_of = [&](const Rung& rung) {
      return start_of(rung) + (level - dot(start_of(rung), outward)) * outward;
    };
    std::vector<Link> links;
    std::vector<bool> extended(rungs.size());
    for (std::size_t i = 1; i < rungs.size(); ++i) {
      if (tied.find(i) == tied.find(i - 1)) continue;
      tied.merge(i, i - 1);
      links.push_back({{end_of(rungs[i - 1]), end_of(rungs[i])}, rungs[i].value - rungs[i - 1].value});
      extended[i - 1] = extended[i] = true;
    }
    auto drawn = chain(links, outward);
    if (!drawn) return false;
    notes_.add(std::move(*drawn));
    next_id_ += links.size();
    // With no dimension to reach, the line still shows that its places are in a row.
    for (std::size_t i = 0; i < rungs.size(); ++i)
      notes_.extend(extended[i] ? Segment{start_of(rungs[i]), end_of(rungs[i])}
                                : Segment{rungs[i].reach.low, rungs[i].reach.high});
    return true;
  }

  const Scene& scene_;
  const Structure& structure_;
  const View& view_;
  Annotations& notes_;
  double near_;  ///< places closer than this share an extension line, as four figures could not part them
  std::vector<Feature> places_;
  DisjointSets runs_;  ///< places that a slanting chain ties together
  std::size_t next_id_;
};

}  // namespace

bool is_tangent_point(const Structure& structure, JointId joint) {
  return std::ranges::any_of(structure.bodies,
                             [&](const PlacedBody& body) { return body.turn && body.index_of(joint).value_or(0) > 0; });
}

bool draw_chains(const Scene& scene, const View& view, Annotations& notes) { return Chains(scene, view, notes).draw(); }

bool mark_radius(const Scene& scene, const View& view, BodyId wheel, Annotations& notes) {
  const PlacedBody& body = scene.analysis.structure.bodies[wheel];
  const Label label{"R " + scene.wording.distance(body.radius), notes.ink(wheel), dimension_type};
  std::vector<DisplayList> marks;
  for (const double reach : {22.0, 40.0}) {
    for (const double angle : {-45.0, -135.0, 45.0, 135.0, -70.0, -110.0, 70.0, 110.0, -20.0, -160.0, 20.0, 160.0}) {
      const Vec2 out = unit_at_degrees(angle);
      const Vec2 rim = view.to_device(body.points[0]) + body.radius * view.scale * out;
      const Vec2 tail = rim + notes.px(reach) * out;
      Canvas canvas = notes.scrap({rim, rim});
      canvas.arrow({tail, rim}, {label.ink, 0.7});
      if (canvas.place(label, canvas.spots_round(label, tail, out, 2, 1))) marks.push_back(canvas.finish());
    }
  }
  return notes.add_best(std::move(marks));
}

}  // namespace bowline
