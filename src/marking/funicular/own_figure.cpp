#include "marking/funicular/own_figure.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "marking/diagram/diagnosis.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_poles_tried = 10;
/// A true pole, and a trial for each half of an arch.
constexpr std::size_t most_poles = 3;

}  // namespace

OwnFigure::OwnFigure(const Source& source)
    : point_is_used(source.points.size()),
      source_(source),
      task_(source.task),
      wording_(source.key.wording),
      slack_(source.tolerance * source.key.largest_force),
      leeway_{source.tolerance, source.tolerance * source.task.size},
      line_is_used_(source.lines.size()) {
  grade_load_line();
  add_couples();
  task_.pole_is_fixed() ? hang_from_fixed_pole() : close_from_any_pole();
  if (polygon_) count_misfits(*polygon_);
  count_needless();
  compare_letters();
}

void OwnFigure::close_from_any_pole() {
  if (const std::vector<Polygon> all = polygons(); !all.empty() && !task_.concurrent) polygon_ = all[0];
  if (polygon_ && !task_.needs_strings && polygon_->strings.corners == 0) polygon_.reset();
  if (polygon_ || task_.needs_strings) add_pole(polygon_);
  if (polygon_) {
    take(*polygon_);
    tainted_ = grade_strings(*polygon_, task_.needs_strings, forgotten_ > 0) || tainted_;
  }
  if (task_.needs_strings) add_missing_strings();
  task_.props.empty() ? close_on_resultant() : close_on_props();
}

bool OwnFigure::is_in_use(const std::string& name) const {
  return std::ranges::count(names_given_, name) > 0 || std::ranges::count(source_.points, name, &NamedPoint::name) > 0;
}

std::string OwnFigure::fresh_name() {
  for (std::size_t i = 0;; ++i) {
    const std::string name = lower_case(alphabetic_name(i));
    if (name != "o" && !is_in_use(name)) return names_given_.emplace_back(name);
  }
}

std::string OwnFigure::missed_by(const std::string& duty, Vec2 place, const Line& drawn) const {
  return fmt::format("It should {}, and it misses that place by {}.", duty,
                     wording_.distance(distance(place, projection(place, drawn))));
}

std::string OwnFigure::piece_name(const LoadPiece& piece) const {
  if (piece.effect.force == Vec2{}) return "the couple";
  const GivenLoad& load = source_.loading.loads[piece.load];
  if (length(piece.effect.force) < (1 - tolerances::fine_line) * load.size())
    return fmt::format("the {} {} of {}", wording_.force(length(piece.effect.force)),
                       load.is_spread() ? "strip" : "component", load.name);
  return load.name;
}

void OwnFigure::grade_load_line() {
  const LoadLine& line = source_.load_line;
  const bool begun = line.start < source_.points.size();
  MarkedItem first{begun ? lower_case(source_.points[line.start].name)
                         : next_name(lettered_as(line.sides[0].piece), "")};
  const std::string begin = fmt::format("Begin the load line: mark point {} anywhere on the board.", first.name);
  first.ruling = {.drawn = begun ? std::optional(Segment{}) : std::nullopt, .hints = {begin, begin, begin}};
  if (begun) point_is_used[line.start] = true;
  if (!begun) first.leave_out("It is not marked.");
  vertices_.push_back({first.name});
  items.push_back(std::move(first));
  Vec2 meant;
  for (auto side = line.sides.begin(); side != line.sides.end(); ++side) {
    meant += side->piece.effect.force;
    const Vertex from = vertices_.back();
    grade_side(*side);
    vertices_.back().meant = meant;
    MarkedItem& item = items.back();
    if (side->end) {
      vertices_.back().right = distance(vertices_.back().at, meant) <= slack_ && !side->wrong;
      if (!side->wrong && !vertices_.back().right) item.carry();
      continue;
    }
    // The next point shows whether the load is there without its letter.
    const auto next = std::next(side);
    if (next != line.sides.end() && next->end &&
        distance(place_of(*next->end), vertices_.back().at + next->piece.effect.force) <= slack_)
      continue;
    if (std::any_of(next, line.sides.end(), [](const LoadLine::Side& later) { return later.end.has_value(); })) {
      item.mistake = Mistake::loads_out_of_order;
      item.feedback = fmt::format("{} is left out of the load line. It comes after {}.",
                                  capitalised(piece_name(side->piece)), from.name);
    }
    vertices_.pop_back();
    pieces_.pop_back();
    ++forgotten_;
    tainted_ = true;
  }
}

void OwnFigure::grade_side(const LoadLine::Side& side) {
  const Vertex from = vertices_.back();
  const Vec2 force = side.piece.effect.force;
  const GivenLoad& load = source_.loading.loads[side.piece.load];
  const std::string what = piece_name(side.piece);
  MarkedItem item{
      .name = side.end ? lower_case(source_.points[*side.end].name) : next_name(lettered_as(side.piece), from.name),
      .force = load.force};

  item.ruling = {
      .meant = Segment{from.at, from.at + force},
      .hints = {fmt::format("Look at {}.", load.name),
                fmt::format("{} lies between two spaces, so it runs from {} to {}.{}", capitalised(what), from.name,
                            item.name, load.is_spread() ? " Take it as one force, or cut it into strips." : ""),
                laying_off(wording_, source_.load_line.placing, from.name, force, item.name)}};
  const Vec2 at = side.end ? place_of(*side.end) : from.at + force;
  vertices_.push_back({item.name, at});
  pieces_.push_back(side.piece);
  const Vec2 drawn = at - from.at;
  if (side.end) {
    in_order += *side.end > 0 && point_is_used[*side.end - 1] ? 1U : 0U;
    point_is_used[*side.end] = true;
    item.ruling->drawn = {from.at, at};
    error_of_closure = std::max(error_of_closure, distance(drawn, force));
  }

  const auto swapped = std::ranges::find_if(source_.loading.loads, [&](const GivenLoad& other) {
    return &other != &load && !other.is_spread() && distance(other.whole.effect.force, drawn) <= slack_ / 2;
  });
  if (!side.end) {
    item.leave_out("It is not marked.");
  } else if (!side.wrong) {
    const bool counts = side.finishes && !load.half_of_couple && length(force) > 2 * slack_;
    true_sides += counts ? 1U : 0U;
    agreements += counts ? 1U : 0U;
    neat_sides += counts && distance(drawn, force) <= std::min(slack_ / 5, length(force) / 100) ? 1U : 0U;
  } else if (side.stretch != 1) {
    item.misplace(Mistake::wrong_scale,
                  fmt::format("{} is {} in all, but it is laid off as {}.", capitalised(load.name),
                              wording_.force(load.size()), wording_.force(side.stretch * load.size())));
  } else if (distance(drawn, force) <= slack_) {
    item.misplace(Mistake::wrong_scale, "Each side of the load line is nearly true, but small errors have added up.");
  } else {
    fault_load(item, wording_, {line_name(from.name, item.name), what, force, drawn}, slack_,
               swapped == source_.loading.loads.end() ? "" : swapped->name);
  }
  tainted_ = tainted_ || side.wrong;
  items.push_back(std::move(item));
}

/// A couple adds nothing to the load line, and moves the next string aside.
void OwnFigure::add_couples() {
  for (const LoadPiece& couple : source_.loading.couples) {
    const auto with = std::ranges::find_if(pieces_, [&](const LoadPiece& piece) {
      return piece.low == piece.high &&
             distance(piece.effect.at, couple.effect.at) <= tolerances::invisible * task_.size;
    });
    if (with != pieces_.end()) {
      with->effect.couple += couple.effect.couple;
      continue;
    }
    const auto next =
        std::ranges::find_if(pieces_, [&](const LoadPiece& piece) { return piece.place() > couple.place(); });
    const auto vertex = vertices_.begin() + (next - pieces_.begin());
    vertices_.insert(vertex, Vertex(*vertex));
    pieces_.insert(next, couple);
  }
  for (LoadPiece& piece : pieces_) {
    if (source_.loading.slant > Slant::dropped)
      piece.effect.force = dot(piece.effect.force, *task_.across) * *task_.across;
  }
}

Vec2 OwnFigure::levelled(Vec2 point) const {
  if (source_.loading.slant <= Slant::dropped) return point;
  const Vertex& end = source_.loading.slant == Slant::levelled_at_start ? vertices_.front() : vertices_.back();
  return projection(point, {end.at, *task_.across});
}

/// Of the points that may be poles, those that have the most strings.
std::vector<OwnFigure::Polygon> OwnFigure::polygons() const {
  std::vector<std::size_t> spare;
  for (std::size_t i = 0; i < source_.points.size(); ++i) {
    if (!point_is_used[i]) spare.push_back(i);
  }
  const auto is_named = [&](std::size_t i) { return names_a_pole(source_.points[i].name); };
  std::stable_partition(spare.begin(), spare.end(), is_named);
  spare.resize(std::min(spare.size(), most_poles_tried));
  std::vector<Polygon> all;
  for (const std::size_t point : spare) {
    Polygon polygon{point, place_of(point)};
    bool is_off_line = pieces_.empty();
    for (std::size_t i = 0; i < vertices_.size(); ++i) {
      polygon.rays.push_back(levelled(vertices_[i].at) - polygon.pole);
      if (i < pieces_.size() && pieces_[i].effect.force != Vec2{})
        is_off_line = is_off_line || std::abs(cross(polygon.rays[i], unit(pieces_[i].effect.force))) > slack_;
    }
    if (is_off_line) all.push_back(std::move(polygon));
  }
  const bool any_will_do = task_.needs_strings && !source_.among_other_lines && common_direction(source_.loading);
  const auto merit = [&](const Polygon& each) {
    return std::tuple(each.strings.corners, is_named(each.point), each.strings.parallel);
  };
  std::vector<bool> taken(source_.lines.size());
  const auto claim = [&](const Polygon& polygon, bool is_taken) {
    for (const auto& line : polygon.strings.lines) {
      if (line) taken[*line] = is_taken;
    }
  };
  // The best polygon has first choice of the lines, and none takes a wrong line until all have their parallels.
  std::vector<Polygon> chosen;
  while (!all.empty() && chosen.size() < (task_.pole_is_fixed() ? most_poles : 1)) {
    for (Polygon& each : all)
      each.strings = find_strings(each.rays, pieces_, task_.any_order, source_.lines, taken, leeway_, false);
    const auto best = std::ranges::max_element(all, {}, merit);
    if (best->strings.corners == 0 && !is_named(best->point) && !(any_will_do && chosen.empty())) break;
    claim(chosen.emplace_back(std::move(*best)), true);
    all.erase(best);
  }
  for (Polygon& each : chosen) {
    claim(each, false);
    const std::vector<LoadPiece> pieces = place_couples(each.strings);
    each.strings = find_strings(each.rays, pieces, task_.any_order, source_.lines, taken, leeway_, true);
    claim(each, true);
  }
  return chosen;
}

/// A couple's first force is wherever its two strings meet, and the second is then the couple's arm away.
std::vector<LoadPiece> OwnFigure::place_couples(const Strings& strings) const {
  std::vector<LoadPiece> pieces = pieces_;
  std::optional<Vec2> at;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    Equivalent& effect = pieces[i].effect;
    if (effect.force == Vec2{} || !source_.loading.loads[pieces[i].load].half_of_couple) continue;
    if (effect.couple == 0 && strings.lines[i] && strings.lines[i + 1])
      at = intersection(source_.lines[*strings.lines[i]].line, source_.lines[*strings.lines[i + 1]].line,
                        tolerances::fine_line);
    effect.at = at.value_or(effect.at);
    effect = {pieces[i].line().point, effect.force};
  }
  return pieces;
}

void OwnFigure::take(const Polygon& polygon) {
  point_is_used[polygon.point] = true;
  for (const auto& line : polygon.strings.lines) {
    if (line) line_is_used_[*line] = true;
  }
  agreements += polygon.strings.corners;
  for (std::size_t i = 1; i < vertices_.size(); ++i)
    in_order += polygon.strings.lines[i - 1] && polygon.strings.lines[i - 1] < polygon.strings.lines[i] ? 1U : 0U;
}

/// Any pole is right, so it earns nothing.
void OwnFigure::add_pole(const std::optional<Polygon>& polygon) {
  MarkedItem item{.name = polygon ? lower_case(source_.points[polygon->point].name) : "o", .worth = 0};
  Box box;
  for (const Vertex& vertex : vertices_) box.include(vertex.at);
  const Vec2 aside = perpendicular(task_.across.value_or(unit(vertices_.back().at, {0, -1})));
  const Vec2 usual = box.centre() + 0.75 * box.diagonal() * (aside.x < 0 ? -aside : aside);
  item.ruling = {.meant = Segment{vertices_[0].at, usual},
                 .hints = {"Choose a pole.", "Take the Pole tool and click anywhere to one side of the load line.",
                           "About here the strings will be neither steep nor flat. Then join the pole to each point."}};
  if (polygon) item.ruling->drawn = {polygon->pole, polygon->pole};
  if (!polygon) item.leave_out("There is no pole to one side of the load line.");
  items.push_back(std::move(item));
}

std::optional<Line> OwnFigure::string(const Polygon& polygon, std::size_t i) const {
  const auto& line = polygon.strings.lines[i];
  return line ? std::optional(source_.lines[*line].line) : std::nullopt;
}

std::size_t OwnFigure::string_at(const Polygon& polygon, double place) const {
  return static_cast<std::size_t>(
      std::ranges::count_if(polygon.strings.pieces, [&](const LoadPiece& piece) { return piece.place() < place; }));
}

std::string OwnFigure::ray_name(const Polygon& polygon, const std::string& point) const {
  return "ray " + line_name(lower_case(source_.points[polygon.point].name), point);
}

std::string OwnFigure::string_name(const Polygon& polygon, std::size_t i) const {
  const bool moved = i > 0 && vertices_[i].name == vertices_[i - 1].name;
  return fmt::format(
      "string {}{}",
      line_name(capitalised(lower_case(source_.points[polygon.point].name)), capitalised(vertices_[i].name)),
      moved ? " after the couple" : "");
}

/// From the line of the load before it to that of the load after it, or of a prop.
Segment OwnFigure::extent(const Polygon& polygon, std::size_t i, const Line& line) const {
  const std::vector<LoadPiece>& pieces = polygon.strings.pieces;
  const auto cut = [&](const std::optional<Line>& other) {
    const auto at = other ? intersection(line, *other, tolerances::fine_line) : std::nullopt;
    return at && distance(*at, line.point) < 20 * task_.size ? at : std::nullopt;
  };
  const auto at_piece = [&](const LoadPiece& piece) {
    return cut(piece.effect.force == Vec2{} && task_.across ? Line{piece.effect.at, *task_.across} : piece.line());
  };
  const auto at_end = [&](bool first) -> std::optional<Vec2> {
    if (task_.props.empty()) return cut(string(polygon, first ? pieces.size() : 0));
    const std::size_t prop = first ? 0 : task_.props.size() - 1;
    return cut(line_of(task_, source_.loading, prop)).value_or(projection(task_.props[prop].at, line));
  };
  const auto from = i > 0 ? at_piece(pieces[i - 1]) : at_end(true);
  const auto to = i < pieces.size() ? at_piece(pieces[i]) : at_end(false);
  const Vec2 run = task_.size / 4 * (line.direction.x < 0 ? -line.direction : line.direction);
  if (from) return {*from, to.value_or(*from + run)};
  return {to.value_or(line.point) - run, to.value_or(line.point)};
}

MarkedItem OwnFigure::string_item(const Polygon& polygon, std::size_t i, std::optional<Vec2> anchor) const {
  const Vec2 ray = polygon.rays[i];
  const auto drawn = string(polygon, i);
  const auto before = i > 0 ? string(polygon, i - 1) : std::nullopt;
  const LoadPiece* piece = i > 0 ? &polygon.strings.pieces[i - 1] : nullptr;
  const bool is_couple = piece != nullptr && piece->effect.couple != 0;
  std::optional<Vec2> corner = before ? corner_after(*before, *piece, polygon.rays[i - 1]) : std::nullopt;
  std::string where = "anywhere";
  Vec2 start = corner.value_or(drawn ? drawn->point : Vec2{});
  if (piece != nullptr) {
    where = is_couple
                ? fmt::format("aside from {} by the couple over the force in the ray", string_name(polygon, i - 1))
                : fmt::format("where {} cuts the line of {}", string_name(polygon, i - 1), piece_name(*piece));
  } else if (anchor) {
    corner = start = *anchor;
    where = "at the support";
  } else if (!task_.props.empty() && !line_of(task_, source_.loading, 0)) {
    start = task_.props[0].at;
    where = "at the pin, the only known point of its reaction’s line";
  } else if (!drawn) {
    const Box& bounds = source_.key.analysis.structure.bounds;
    start = Vec2{bounds.low.x, bounds.low.y - task_.size / 5};
    if (!task_.props.empty()) where = "anywhere on the line of " + task_.props[0].name;
  }
  const std::string ray_is = ray_name(polygon, vertices_[i].name);
  MarkedItem item{.name = string_name(polygon, i)};
  if (piece != nullptr && piece->effect.force != Vec2{}) item.force = source_.loading.loads[piece->load].force;
  const std::string how = fmt::format("{} is parallel to {}, and starts {}.", capitalised(item.name), ray_is, where);
  item.ruling = {.in_space = true,
                 .ray = Segment{polygon.pole, polygon.pole + ray},
                 .hints = {fmt::format("Look at {}.", ray_is), how, how}};
  if (corner || i == 0) item.ruling->meant = extent(polygon, i, {start, unit(ray)});
  if (!drawn) return item.leave_out("It is not drawn.");
  item.ruling->drawn = extent(polygon, i, *drawn);
  const RuledLine& ruled = source_.lines[*polygon.strings.lines[i]];
  if (!leeway_.is_parallel(ruled, ray)) {
    for (std::size_t other = 0; other < vertices_.size(); ++other) {
      if (std::abs(cross(drawn->direction, unit(polygon.rays[other]))) <= leeway_.angle / 4)
        return item.misplace(
            Mistake::not_parallel,
            fmt::format("It is drawn parallel to {}. It lies in space {}, so it belongs parallel to {}.",
                        ray_name(polygon, vertices_[other].name), capitalised(vertices_[i].name), ray_is));
    }
    return item.misplace(Mistake::not_parallel, fmt::format("It is not parallel to {}: it is {}° off.", ray_is,
                                                            degrees_off(drawn->direction, ray)));
  }
  if (corner && !leeway_.passes(*drawn, *corner))
    return item.misplace(Mistake::wrong_point, missed_by("start " + where, *corner, *drawn));
  return item;
}

bool OwnFigure::grade_strings(const Polygon& polygon, bool required, bool tainted, std::optional<Vec2> anchor) {
  for (std::size_t i = 0; i < vertices_.size(); ++i) {
    MarkedItem item = string_item(polygon, i, anchor);
    const bool is_between = i > 0 && i + 1 < vertices_.size() && string(polygon, i - 1) && string(polygon, i + 1);
    // Where no string is asked for, it takes more to show that a line was meant for one.
    const bool in_doubt = item.is_error() && !is_between && (polygon.strings.corners == 0 || source_.among_other_lines);
    if (!required && (item.grade == Grade::missing || in_doubt)) continue;
    tainted = tainted || !vertices_[i].right;
    if (item.grade == Grade::right && tainted) item.carry();
    tainted = tainted || item.grade == Grade::misplaced;
    missed_corners += i > 0 && item.mistake == Mistake::wrong_point ? 1U : 0U;
    items.push_back(std::move(item));
  }
  return tainted;
}

/// Those of a load line with no pole yet, or of loads that are still to be laid off.
void OwnFigure::add_missing_strings() {
  if (polygon_ && polygon_->strings.parallel > 0) return;
  const std::size_t count = forgotten_ + (polygon_ ? 0 : vertices_.size());
  if (count == 0) return;
  const std::string how = "Draw a string in each space, parallel to its ray.";
  items.push_back({.name = polygon_ ? "the other strings" : "the strings",
                   .grade = Grade::missing,
                   .feedback = "They are not drawn.",
                   .worth = count,
                   .ruling = Ruling{.in_space = true, .hints = {how, how, how}}});
}

}  // namespace bowline
