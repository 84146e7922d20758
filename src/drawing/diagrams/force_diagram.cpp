#include "drawing/diagrams/force_diagram.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "drawing/diagrams/traces.hpp"
#include "drawing/structure/external_arrows.hpp"
#include "geometry/polygon.hpp"

namespace bowline {
namespace {

class ForceDiagram {
 public:
  ForceDiagram(const Scene& scene, const View& view)
      : scene_(scene),
        structure_(scene.analysis.structure),
        figure_(*scene.analysis.figure),
        view_(view),
        canvas_(scene.canvas(view)),
        points_(figure_.spaces.size()),
        pull_(figure_.spaces.size()) {
    Box box;
    for (const SpaceId id : figure_.spaces.ids()) {
      if (const auto at = point_now(scene, id)) box.include(*(points_[id] = view.to_device(*at)));
    }
    for (const DiagramPoint& point : scene.analysis.construction->points) middle_ += view.to_device(point.at);
    middle_ = middle_ / static_cast<double>(figure_.spaces.size());
    dense_ = figure_.spaces.size() > 150 && box.diagonal() < canvas_.px(6) * static_cast<double>(figure_.spaces.size());
  }

  DisplayList draw() {
    canvas_.expect(figure_.stretches.size() + figure_.spaces.size() + 200);
    draw_traces(scene_, view_, false, canvas_);
    draw_loci();
    draw_members();
    draw_externals();
    draw_gaps();
    draw_points();
    label_traces(scene_, view_, false, canvas_);
    label_gaps();
    for (const Value& value : values_) label_value(value);
    return canvas_.finish();
  }

 private:
  struct Value {
    ForceId force;
    std::string name;
    Segment line;
    Vec2 side;
  };

  ForceRole role_of(ForceId force) const { return figure_.role(structure_, force); }
  bool is_open(SpaceId id) const { return scene_.progress.points[id]->locus.has_value(); }

  /// Nothing for a line that is not drawn yet, or is still on its way across.
  std::optional<Segment> line_of(StretchId id) const {
    const Stretch& stretch = figure_.stretches[id];
    if (!scene_.progress.drawn[id] || !points_[stretch.from] || !points_[stretch.to]) return std::nullopt;
    return Segment{*points_[stretch.from], *points_[stretch.to]};
  }

  void draw_loci() {
    const Pen pen{{canvas_.palette().construction, Layer::construction}, 0.8, true, Presence::ghost};
    for (const SpaceId id : points_.ids()) {
      if (!points_[id] || !is_open(id) || dense_) continue;
      // Only the newest locus is drawn long, or a nest of trials would be all dashes.
      const Slide& slide = scene_.progress.slide;
      const auto* placed = slide.step ? &scene_.analysis.construction->marks[*slide.step].points : nullptr;
      const bool newest = placed != nullptr && placed->size() == 1 && placed->front().first == id;
      const Vec2 reach = canvas_.px(newest ? 110 : 24) * unit(View::flipped(*scene_.progress.points[id]->locus));
      canvas_.line({*points_[id] - reach, *points_[id] + reach}, pen);
    }
    for (const auto& [id, path] : scene_.progress.slides) {
      const Segment travel = view_.to_device(path);
      if (length(travel.vector()) < canvas_.px(2)) continue;
      canvas_.line(travel, {{canvas_.palette().accent, Layer::construction}, 1, true});
      canvas_.ring(travel.from, 2.6, {{canvas_.palette().construction, Layer::construction}, 1});
    }
  }

  void draw_members() {
    IdVector<StretchId, std::optional<Segment>> missed(figure_.stretches.size());
    for (const auto& [id, gap] : scene_.progress.gaps) missed[id] = view_.to_device(gap);
    std::vector<std::pair<StretchId, Segment>> lines;
    for (const StretchId id : figure_.stretches.ids()) {
      const Stretch& stretch = figure_.stretches[id];
      auto line = line_of(id);
      if (!line || (is_external(role_of(stretch.force)) && id == figure_.outermost(stretch.force))) continue;
      if (missed[id]) line->to += missed[id]->from - missed[id]->to;
      pull_[stretch.from] += unit(line->vector(), {});
      pull_[stretch.to] -= unit(line->vector(), {});
      lines.emplace_back(id, *line);
    }
    // Long lines first, so that a short one on top of them still shows.
    std::stable_sort(lines.begin(), lines.end(), [](const auto& a, const auto& b) {
      return dot(a.second.vector(), a.second.vector()) > dot(b.second.vector(), b.second.vector());
    });
    for (const auto& [id, line] : lines) {
      const Stretch& stretch = figure_.stretches[id];
      const bool inner = !is_external(role_of(stretch.force));
      const bool unsure = (is_open(stretch.from) || is_open(stretch.to)) && !(inner && scene_.force(stretch.force));
      const Colour colour = unsure ? canvas_.palette().construction : scene_.colour(stretch.force);
      const double width = dense_ ? 0.7 : unsure || !inner ? 1.1 : 1.8;
      canvas_.line(line,
                   {{colour, Layer::forces, stretch.force}, width, !inner || scene_.analysis.is_given(stretch.force)});
      if (inner && id == figure_.stretches_of[stretch.force].front()) name_inner(stretch.force, line);
    }
  }

  /// A pin's force has no line in the space diagram to bear its value.
  void name_inner(ForceId id, const Segment& line) {
    const FigureForce* force = figure_.further_force(id);
    if (force == nullptr || force->role == ForceRole::string || !scene_.force(id)) return;
    values_.push_back({id, (force->role == ForceRole::pin ? "pin " : "contact ") + scene_.wording.joint(*force->joint),
                       line, line.at(0.5) - middle_});
  }

  /// An external force has its value in the space diagram too, so here it may be cut short or left out.
  void label_value(const Value& value) {
    const double size = length(*scene_.force(value.force));
    if (!scene_.showing.values || scene_.wording.sense(size) == Sense::zero) return;
    Label label{(value.name.empty() ? "" : value.name + " = ") + scene_.wording.force(size),
                {scene_.colour(value.force), Layer::labels, value.force},
                11,
                Face::bold};
    if (!is_external(role_of(value.force))) {
      canvas_.name_line(label, value.line, value.side, 4.5);
    } else if (!canvas_.place_beside(label, value.line, value.side, 4.5) && !value.name.empty()) {
      label.text = scene_.wording.force(size);
      canvas_.place_beside(label, value.line, value.side, 4.5);
    }
  }

  /// Loads first; a force that would lie on top of another stands off in a lane of its own.
  void draw_externals() {
    std::vector<std::pair<ForceRole, ForceId>> order;
    for (const Part& part : figure_.parts) {
      for (const ForceId force : part.externals) order.emplace_back(role_of(force), force);
    }
    std::ranges::sort(order);
    std::vector<Segment> taken;
    // A link's force is often the whole of a reaction, which would hide its colour.
    std::vector<Segment> links;
    for (std::size_t i = 0; i < structure_.members.size() && !scene_.analysis.draws_by_parallels(); ++i) {
      for (const StretchId id : figure_.stretches_of[ForceId(i)]) {
        if (const auto line = line_of(id)) links.push_back(*line);
      }
    }
    for (const auto& [role, force] : order) {
      const auto line = line_of(figure_.outermost(force));
      if (!line || length(line->vector()) < canvas_.px(0.01)) continue;
      Vec2 side = perpendicular(upright(unit(line->vector())));
      if (dot(side, line->at(0.5) - middle_) < -canvas_.px(1)) side = -side;
      Segment lane = *line;
      const bool may_overlap = order.size() < 300 || role != ForceRole::load;
      for (int shifts = 0; may_overlap && shifts < 4; ++shifts) {
        const auto hides = [&](const Segment& other) { return run_together(lane, other, canvas_.px(3)); };
        const bool load = role == ForceRole::load;
        if (std::ranges::none_of(taken, hides) && (load || std::ranges::none_of(links, hides))) break;
        const Vec2 shift = canvas_.px(shifts == 0 ? 34 : 22) * side;
        lane = {lane.from + shift, lane.to + shift};
      }
      taken.push_back(lane);
      draw_external(force, *line, lane, side);
    }
  }

  void draw_external(ForceId force, const Segment& line, const Segment& lane, Vec2 side) {
    const Ink ink{scene_.colour(force), Layer::loads, force};
    const bool off_line = lane.from != line.from;
    if (off_line) {
      const Pen tie{{ink.colour.faded(0.45), Layer::construction}, 0.7, false, Presence::ghost};
      canvas_.line({lerp(line.from, lane.from, 0.72), lane.from + canvas_.px(4) * side}, tie);
      canvas_.line({lerp(line.to, lane.to, 0.72), lane.to + canvas_.px(4) * side}, tie);
    }
    const auto value = scene_.force(force);
    const ForceRole role = role_of(force);
    const Vec2 short_of_dot = canvas_.px(off_line ? 0 : 2.5) * unit(line.vector());
    if (length(line.vector()) < canvas_.px(10)) {
      canvas_.line(lane, {ink, 2.2});
      return;
    }
    const bool thin = !value || role == ForceRole::equilibrant;
    canvas_.arrow({lane.from, lane.to - short_of_dot}, {ink, off_line || thin ? 1.6 : 2.3, thin});
    if (!value || (role == ForceRole::load && scene_.analysis.draws_by_parallels() && !structure_.members.empty()))
      return;
    std::string name = role == ForceRole::equilibrant ? "equilibrant" : "";
    if (figure_.further_force(force) == nullptr) {
      const ExternalId id = structure_.external_of(force);
      name = role == ForceRole::reaction ? "R at " + scene_.wording.joint(structure_.externals[id].joint)
                                         : symbol_for(structure_, id);
    }
    values_.push_back({force, name, lane, side});
  }

  bool is_seen(const Segment& gap) const {
    return scene_.wording.sense(length(gap.vector()) * 1e-2) != Sense::zero && scene_.phase >= 1;
  }

  void draw_gaps() {
    const Ink ink{canvas_.palette().alarm, Layer::construction};
    for (const auto& [id, gap] : scene_.progress.gaps) {
      if (!is_seen(gap)) continue;
      canvas_.line(view_.to_device(gap), {ink, 3.2});
      canvas_.ring(view_.to_device(gap.from), 2.4, {ink, 1.2});
    }
  }

  void label_gaps() {
    for (const auto& [id, gap] : scene_.progress.gaps) {
      const Vec2 at = view_.to_device(gap.at(0.5));
      if (is_seen(gap))
        canvas_.place_or_lead({"gap " + scene_.wording.force(length(gap.vector())),
                               {canvas_.palette().alarm, Layer::construction},
                               11,
                               Face::bold},
                              at, at - middle_, 7);
    }
  }

  /// Points within a dot's width of each other, in the order of their letters.
  std::vector<std::vector<SpaceId>> coincident_groups() const {
    const double near = canvas_.px(0.75);
    std::vector<std::vector<SpaceId>> groups;
    std::multimap<double, std::size_t> by_x;
    for (const SpaceId id : points_.ids()) {
      if (!points_[id] || !canvas_.shows(*points_[id])) continue;
      const Vec2 at = *points_[id];
      // A slanted key, as the points of a load line share their x.
      const double key = at.x + 0.618 * at.y;
      const auto last = by_x.upper_bound(key + 2 * near);
      const auto found = std::find_if(by_x.lower_bound(key - 2 * near), last, [&](const auto& entry) {
        return distance(*points_[groups[entry.second][0]], at) < near;
      });
      if (found != last) {
        groups[found->second].push_back(id);
      } else {
        by_x.emplace(key, groups.size());
        groups.push_back({id});
      }
    }
    return groups;
  }

  void draw_points() {
    const auto groups = coincident_groups();
    for (const std::vector<SpaceId>& group : groups) {
      for (const SpaceId id : group) {
        const Ink ink{canvas_.palette().ink, Layer::forces, id};
        if (is_open(id)) {
          canvas_.ring(*points_[id], 3.2, {ink, 1.2});
        } else {
          canvas_.dot(*points_[id], dense_ ? 1 : 2.9, ink);
        }
      }
    }
    if (dense_) return;
    for (const std::vector<SpaceId>& group : groups) label_points(group, groups);
  }

  void label_points(const std::vector<SpaceId>& group, const std::vector<std::vector<SpaceId>>& groups) {
    const bool few = groups.size() < 100;
    constexpr std::size_t most_named = 6;
    std::vector<std::string> names;
    Vec2 pull;
    for (const SpaceId id : group) {
      if (names.size() < most_named) names.push_back(scene_.wording.point(id) + (is_open(id) ? "′" : ""));
      pull += pull_[id];
    }
    if (group.size() > most_named) names.emplace_back("…");
    const Vec2 at = *points_[group[0]];
    const Vec2 away = unit(-pull, unit(at - middle_));
    Label label{fmt::format("{}", fmt::join(names, ", ")),
                {canvas_.palette().ink, Layer::labels, group[0]},
                few ? 15.0 : 11.0,
                Face::italic};
    if (!few) {
      canvas_.place(label, canvas_.spots_round(label, at, away, 3.5, 1));
      return;
    }
    // A letter that stood nearer to another point would be read as that one's.
    const auto strays = [&](const Spot& spot) {
      const Vec2 half{std::max(canvas_.width(label) - canvas_.px(label.size), 0.0) / 2, 0};
      const Segment spine{spot.at - half, spot.at + half};
      const double own = distance(at, spine);
      return std::ranges::any_of(groups, [&](const std::vector<SpaceId>& other) {
        return distance(*points_[other[0]], spine) < own - canvas_.px(0.5);
      });
    };
    for (const double size : {15.0, 12.0}) {
      label.size = size;
      std::vector<Spot> spots = canvas_.spots_round(label, at, away, 3.5);
      // The first spot usually serves, so the rest are sifted only if it does not.
      const bool has_room = view_.frame.grown(-canvas_.width(label)).contains(spots[0].at);
      if (has_room && !strays(spots[0]) && canvas_.place(label, std::span(spots).first(1))) return;
      std::erase_if(spots, strays);
      if (canvas_.place(label, spots)) return;
    }
    if (!canvas_.place_with_leader(label, at, away)) canvas_.place_or_lead(label, at, away, 3.5);
  }

  const Scene& scene_;
  const Structure& structure_;
  const Figure& figure_;
  const View& view_;
  Canvas canvas_;
  IdVector<SpaceId, std::optional<Vec2>> points_;
  IdVector<SpaceId, Vec2> pull_;  ///< the sum of the directions of a point's lines
  Vec2 middle_;
  bool dense_ = false;
  std::vector<Value> values_;  ///< placed last, where the letters leave room
};

}  // namespace

std::optional<Vec2> point_now(const Scene& scene, SpaceId space) {
  const Progress& progress = scene.progress;
  if (!progress.points.has(space) || !progress.points[space]) return std::nullopt;
  if (scene.phase >= 1 || !progress.slide.step) return progress.points[space]->at;
  for (const auto& [id, path] : progress.slides) {
    if (id == space) return path.at(scene.phase);
  }
  // A new point appears when its parallels have arrived.
  const Mark& mark = scene.analysis.construction->marks[*progress.slide.step];
  const bool fresh = std::ranges::any_of(mark.points, [&](const auto& point) { return point.first == space; });
  return fresh ? std::nullopt : std::optional(progress.points[space]->at);
}

DisplayList draw_force_diagram(const Scene& scene, const View& view) {
  if (scene.analysis.structure.total_load() == 0) return {};
  if (scene.progress.plate) {
    Canvas canvas = scene.canvas(view);
    draw_traces(scene, view, false, canvas);
    label_traces(scene, view, false, canvas);
    return canvas.finish();
  }
  return scene.analysis.construction ? ForceDiagram(scene, view).draw() : DisplayList{};
}

Box working_bounds(const Scene& scene) {
  Box box = force_bounds(scene);
  if (box.empty() || !scene.analysis.construction || scene.progress.plate) return box;
  // One wild trial must not shrink the rest to nothing.
  const Box within_reach = box.grown(box.diagonal());
  const auto include = [&](Vec2 point) { box.include(within_reach.contains(point) ? point : box.centre()); };
  for (const Mark& mark : scene.analysis.construction->marks) {
    for (const auto& point : mark.points) include(point.second.at);
    include(mark.temporary.value_or(box.centre()));
  }
  // While it is on the paper it is shown all the same, and so is where its line leads.
  for (const auto& point : scene.progress.points) box.include(point ? point->at : box.centre());
  for (const auto& gap : scene.progress.gaps) box.include(gap.second.from);
  return box;
}

Box force_bounds(const Scene& scene) {
  const Analysis& analysis = scene.analysis;
  Box box = scene.progress.plate_bounds;
  if (scene.progress.plate || !analysis.construction || analysis.structure.total_load() == 0) return box;
  for (const DiagramPoint& point : analysis.construction->points) box.include(point.at);
  return box;
}

}  // namespace bowline
