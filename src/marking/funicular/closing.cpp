#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "marking/funicular/own_figure.hpp"
#include "model/text.hpp"

namespace bowline {

Vec2 OwnFigure::true_reaction(std::size_t prop) const {
  const Vec2 force = task_.props[prop].force;
  return source_.loading.slant == Slant::dropped ? dot(force, *task_.across) * *task_.across : force;
}

std::string OwnFigure::closing_name(std::size_t span) const {
  if (span == 0 || span == task_.props.size())
    return polygon_ ? string_name(*polygon_, span == 0 ? 0 : vertices_.size() - 1) : "";
  return task_.props.size() == 2 ? "the closing line" : fmt::format("closing line {}", span);
}

std::optional<OwnFigure::Landing> OwnFigure::landing_at(std::size_t index, const std::optional<Line>& neighbour,
                                                        const std::string& name) const {
  const FunicularTask::Prop& prop = task_.props[index];
  if (!neighbour || prop.couple) return std::nullopt;
  const auto line = line_of(task_, source_.loading, index);
  if (!line && leeway_.passes(*neighbour, prop.at)) return Landing{prop.at, "at the pin"};
  const auto at =
      intersection(*neighbour, line.value_or(Line{prop.at, task_.across.value_or(Vec2{0, 1})}), tolerances::fine_line);
  if (!at) return std::nullopt;
  return Landing{*at, fmt::format("where {} cuts the line of {}", name, prop.name), line.has_value()};
}

/// The two furthest apart of the places that the lines which are settled so far give it.
std::vector<OwnFigure::Landing> OwnFigure::landings(std::size_t span) const {
  std::vector<Landing> all;
  if (const auto left = landing_at(span - 1, closers_[span - 1], closing_name(span - 1))) all.push_back(*left);
  for (const FunicularTask::Waypoint& hinge : task_.waypoints) {
    if (!polygon_ || hinge.place < task_.props[span - 1].place || hinge.place > task_.props[span].place) continue;
    const auto line = string(*polygon_, string_at(*polygon_, hinge.place));
    if (const auto at = line ? intersection(*line, {hinge.at, *task_.across}, tolerances::fine_line) : std::nullopt)
      all.push_back({*at, "where the polygon is level with " + hinge.name});
  }
  if (const auto right = landing_at(span, closers_[span + 1], closing_name(span + 1))) all.push_back(*right);
  if (all.size() < 2 || distance(all.front().at, all.back().at) <= leeway_.gap) return {};
  return {all.front(), all.back()};
}

MarkedItem OwnFigure::closing_item(std::size_t span, const std::vector<Landing>& ends) {
  MarkedItem item{.name = closing_name(span), .ruling = Ruling{.in_space = true}};
  const std::string how =
      ends.empty() ? "A closing line joins the polygon’s ends on the lines of two reactions."
                   : fmt::format("{} runs from {} to {}.", capitalised(item.name), ends[0].where, ends[1].where);
  item.ruling->hints = {"Close the funicular polygon.", how, how};
  if (ends.empty()) return item.leave_out("It is not drawn.");
  const Segment meant{ends[0].at, ends[1].at};
  item.ruling->meant = meant;
  closers_[span] = meant.line();
  std::optional<std::size_t> best;
  double most = 0;
  for (std::size_t i = 0; i < source_.lines.size(); ++i) {
    const RuledLine& ruled = source_.lines[i];
    const auto is_reaction = [&](std::size_t prop) {
      const auto line = line_of(task_, source_.loading, prop);
      return line && leeway_.is_parallel(ruled, line->direction);
    };
    if (is_reaction(span - 1) || is_reaction(span)) continue;
    const auto met =
        std::ranges::count_if(ends, [&](const Landing& end) { return leeway_.passes(ruled.line, end.at); });
    // A closing line may lie along a string, where a span has no load.
    if (met < 2 && line_is_used_[i]) continue;
    bool has_ray = false;
    for (std::size_t point = 0; point < source_.points.size(); ++point)
      has_ray =
          has_ray || (!point_is_used[point] && leeway_.is_parallel(ruled, levelled(place_of(point)) - polygon_->pole));
    if (met < 2 && !has_ray && (source_.among_other_lines || met == 0)) continue;
    const double merit = static_cast<double>(met) + (has_ray ? 0.75 : 0) + (line_is_used_[i] ? 0 : 0.1) -
                         std::abs(cross(ruled.line.direction, meant.line().direction)) / 2;
    if (merit > most) std::tie(most, best) = std::pair(merit, i);
  }
  if (!best) return item.leave_out("It is not drawn.");
  line_is_used_[*best] = true;
  const Line drawn = *(closers_[span] = source_.lines[*best].line);
  const auto on_it = [&](Vec2 end) {
    return intersection(drawn, {end, task_.across.value_or(perpendicular(drawn.direction))}, tolerances::fine_line)
        .value_or(end);
  };
  item.ruling->drawn = {on_it(meant.from), on_it(meant.to)};
  for (const Landing& end : ends) {
    if (!end.sound)
      return item.misplace(
          Mistake::wrong_point,
          "The pin’s reaction has no known line for it to end on. Draw the polygon through the pin itself.");
    if (!leeway_.passes(drawn, end.at))
      return item.misplace(Mistake::wrong_point, missed_by("end " + end.where, end.at, drawn));
  }
  ++agreements;
  return tainted_ ? item.carry() : item;
}

/// Where the student's own lines put it: by the ray of a closing line, or by the lines of two forces that meet.
std::optional<Vec2> OwnFigure::own_divider(std::size_t span) const {
  const auto left = line_of(task_, source_.loading, span - 1);
  const auto right = line_of(task_, source_.loading, span);
  const Vec2 first = levelled(vertices_.front().at);
  const Vec2 last = levelled(vertices_.back().at);
  if (task_.concurrent)
    return left && right ? intersection({first, left->direction}, {last, right->direction}, tolerances::fine_line)
                         : std::nullopt;
  if (!polygon_ || !closers_[span] || (!left && !right)) return std::nullopt;
  return intersection({polygon_->pole, closers_[span]->direction},
                      right ? Line{last, right->direction} : Line{first, left->direction}, tolerances::fine_line);
}

MarkedItem OwnFigure::divider_item(std::size_t span) {
  Vec2 meant;
  for (std::size_t prop = 0; prop < span; ++prop) meant -= true_reaction(prop);
  std::optional<Vec2> own = own_divider(span);
  // Only its level is drawn, where the rays are levelled.
  if (own && source_.loading.slant > Slant::dropped) own = projection(meant, {*own, perpendicular(*task_.across)});
  const Vec2 slipped = vertices_.back().at - vertices_.back().meant;
  const auto nearest = [&](Vec2 place, double reach) {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < source_.points.size(); ++i) {
      const std::string& name = source_.points[i].name;
      const bool is_letter =
          name.size() <= 2 && !parse_number(name) && (!source_.among_other_lines || name == lower_case(name));
      if (point_is_used[i] || names_a_pole(name) || distance(place_of(i), place) > reach ||
          (reach > slack_ && !is_letter))
        continue;
      reach = distance(place_of(i), place);
      best = i;
    }
    return best;
  };
  const auto right = nearest(meant, slack_);
  auto carried = own && tainted_ ? nearest(*own, slack_) : std::nullopt;
  if (!carried && tainted_) carried = nearest(meant + slipped, slack_);
  const auto point = right ? right : carried ? carried : nearest(own.value_or(meant), source_.key.largest_force);
  const FunicularTask::Prop& prop = task_.props[span - 1];
  MarkedItem item{.name = point ? lower_case(source_.points[*point].name) : next_name({prop.id}, ""), .force = prop.id};
  const bool by_ray = polygon_ && own;
  const std::string how =
      by_ray ? fmt::format(
                   "Draw a parallel to {} through the pole. It cuts the load line at {}, which divides the reactions.",
                   closing_name(span), item.name)
             : fmt::format("Point {} lies between {} and {}. {}", item.name, prop.name, task_.props[span].name,
                           task_.concurrent ? "Draw a parallel to each through an end of the load line."
                                            : "Find them by a funicular polygon, or by where three forces meet.");
  const Vec2 from = by_ray ? polygon_->pole : vertices_.front().at;
  item.ruling = {
      .meant = Segment{from, tainted_ && own ? *own : meant},
      .hints = {by_ray ? fmt::format("Look at {}.", closing_name(span)) : "Close the force polygon.", how, how}};
  if (!point) {
    const auto under =
        std::ranges::find_if(vertices_, [&](const Vertex& vertex) { return distance(vertex.at, meant) <= slack_ / 4; });
    return item.leave_out(under == vertices_.end() ? "It is not marked."
                                                   : fmt::format("It is not marked. It falls on {}.", under->name));
  }
  point_is_used[*point] = true;
  const Vec2 at = *(dividers_[span] = place_of(*point));
  item.ruling->drawn = {from, at};
  if (own) error_of_closure = std::max(error_of_closure, distance(at, *own));
  agreements += right ? 1U : 0U;
  if (right) return item;
  if (carried) return item.carry();
  if (by_ray && distance(at, *own) > slack_ && !leeway_.is_parallel({*closers_[span]}, levelled(at) - polygon_->pole))
    return item.misplace(Mistake::not_parallel, fmt::format("{} is not parallel to {}, which puts the point {} out.",
                                                            capitalised(ray_name(*polygon_, item.name)),
                                                            closing_name(span), wording_.force(distance(at, *own))));
  if (own && distance(at, *own) <= slack_)
    return item.misplace(Mistake::wrong_reaction,
                         fmt::format("Its lines are each nearly true, but small errors have added up to put it {} out.",
                                     wording_.force(distance(at, meant))));
  return item.misplace(Mistake::wrong_reaction, fmt::format("It makes {} {}, and that should be {}.", prop.name,
                                                            wording_.vector(true_reaction(span - 1) + meant - at),
                                                            wording_.vector(true_reaction(span - 1))));
}

void OwnFigure::close_on_props() {
  const std::size_t count = task_.props.size();
  closers_.resize(count + 1);
  dividers_.resize(count + 1);
  if (polygon_) {
    closers_.front() = string(*polygon_, 0);
    closers_.back() = string(*polygon_, vertices_.size() - 1);
  }
  std::vector<std::size_t> waiting;
  for (std::size_t span = 1; span < count; ++span) waiting.push_back(span);
  std::vector<std::size_t> order;
  std::vector<MarkedItem> lines;
  bool closable = true;
  while (!waiting.empty()) {
    auto next = std::ranges::find_if(waiting, [&](std::size_t span) { return !landings(span).empty(); });
    if (next == waiting.end()) next = waiting.begin();
    const std::vector<Landing> ends = landings(*next);
    closable = closable && std::ranges::all_of(ends, &Landing::sound);
    lines.push_back(closing_item(*next, ends));
    tainted_ = tainted_ || lines.back().grade == Grade::misplaced;
    order.push_back(*next);
    waiting.erase(next);
  }
  std::vector<MarkedItem> points;
  for (const std::size_t span : order) points.push_back(divider_item(span));
  // A polygon that misses the pin still gives the resultant, and three forces that meet give the rest.
  const bool closed_otherwise =
      !closable && std::ranges::all_of(points, [](const MarkedItem& item) { return item.grade == Grade::right; });
  for (MarkedItem& line : lines) {
    if (!closed_otherwise && (task_.needs_strings || line.grade != Grade::missing)) items.push_back(std::move(line));
  }
  items.insert(items.end(), points.begin(), points.end());
}

void OwnFigure::close_on_resultant() {
  const Resultant& truth = *source_.key.analysis.numeric.forces.resultant;
  if (task_.concurrent || length(truth.force) <= slack_) return;
  const Vec2 sum = vertices_.back().at - vertices_.front().at;
  const std::string side = fmt::format("the line from {} to {}", vertices_.front().name, vertices_.back().name);
  const Vec2 centre = source_.key.analysis.structure.bounds.centre();
  const Vec2 truly = projection(centre, LoadPiece{0, {{}, truth.force, truth.moment}}.line());
  const auto first = polygon_ ? string(*polygon_, 0) : std::nullopt;
  const auto last = polygon_ ? string(*polygon_, vertices_.size() - 1) : std::nullopt;
  const auto meeting = first && last ? intersection(*first, *last, tolerances::fine_line) : std::nullopt;
  const Vec2 through = meeting.value_or(truly);
  const std::string where =
      polygon_ || task_.needs_strings ? "where the first and last strings meet" : "where the lines of the forces meet";
  const std::string how = fmt::format("The resultant is parallel to {}, and acts {}.", side, where);
  const auto run_from = [&](const Line& line) {
    const Vec2 half = task_.size / 5 * unit(std::copysign(1.0, dot(line.direction, sum)) * line.direction);
    return Segment{projection(through, line) - half, projection(through, line) + half};
  };
  MarkedItem item{.name = "the resultant’s line",
                  .ruling = Ruling{true,
                                   std::nullopt,
                                   run_from({through, unit(sum)}),
                                   Segment{vertices_.front().at, vertices_.back().at},
                                   {"Find where the resultant acts.", how, how}}};
  const auto is_true = [&](const RuledLine& ruled) {
    return leeway_.is_parallel(ruled, truth.force) && leeway_.passes(ruled.line, truly);
  };
  const RuledLine* best = nullptr;
  double most = 0;
  for (std::size_t i = 0; i < source_.lines.size() && sum != Vec2{}; ++i) {
    const RuledLine& ruled = source_.lines[i];
    const bool parallel = leeway_.is_parallel(ruled, sum);
    const bool passes = leeway_.passes(ruled.line, through);
    const bool is_a_force = std::ranges::any_of(pieces_, [&](const LoadPiece& piece) {
      return leeway_.is_parallel(ruled, piece.line().direction) && leeway_.passes(ruled.line, piece.line().point);
    });
    const double merit = (is_true(ruled) ? 4 : 0) + (parallel ? 1.5 : 0) + (passes && meeting ? 1 : 0);
    if (line_is_used_[i] || merit <= most || (merit < 2 && (is_a_force || source_.among_other_lines))) continue;
    most = merit;
    best = &ruled;
  }
  if (best == nullptr) {
    items.push_back(item.leave_out("It is not drawn."));
    return;
  }
  resultant_ = best->line;
  item.ruling->drawn = run_from(best->line);
  const bool follows = leeway_.is_parallel(*best, sum) && leeway_.passes(best->line, through);
  agreements += is_true(*best) || follows ? 1U : 0U;
  if (!is_true(*best) && !leeway_.is_parallel(*best, sum)) {
    item.misplace(Mistake::not_parallel, fmt::format("It is not parallel to {}.", side));
  } else if (!is_true(*best) && !follows) {
    item.misplace(Mistake::wrong_point, missed_by("pass " + where, through, best->line));
  } else if (!is_true(*best) && tainted_) {
    item.carry();
  }
  items.push_back(std::move(item));
}

}  // namespace bowline
