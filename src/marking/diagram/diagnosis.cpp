#include "marking/diagram/diagnosis.hpp"

#include <fmt/format.h>

#include "model/text.hpp"

namespace bowline {
namespace {

/// Only for so many errors is the whole drawing searched for a cause.
constexpr std::size_t most_searched = 40;

std::string off_parallel(const std::string& line, const std::string& what, Vec2 drawn, Vec2 meant) {
  return fmt::format("Line {} is not parallel to {}: it is {}° off.", line, what, degrees_off(drawn, meant));
}

/// What the diagnoses of all the points share.
struct Drawing {
  Drawing(const LaidOver& traced, const Lettering& lettering) : laid(traced), letters(lettering), turn(letters.size()) {
    for (std::size_t i = 0; i < laid.order.size(); ++i) turn[laid.order[i]] = i;
    std::vector<double> misses;
    for (const StretchId id : laid.key.stretches.ids()) misses.push_back(laid.miss(id));
    std::sort(misses.begin(), misses.end());
    neatness = std::clamp(3 * misses[misses.size() / 2], laid.tolerance / 200, laid.tolerance / 2);
  }

  std::string name(SpaceId id) const {
    return letters[id].empty() ? "(" + lower_case(alphabetic_name(id.index())) + ")" : letters[id];
  }

  const LaidOver& laid;
  const Lettering& letters;
  IdVector<SpaceId, std::size_t> turn;  ///< each point's place in the order of work
  /// How nearly a line must pass through a point to have been drawn from it: as nearly as the rest of this
  /// drawing's lines do, or chance would often pass for a mistake.
  double neatness = 0;
};

class Diagnosis {
 public:
  Diagnosis(const Drawing& drawing, SpaceId point, bool search)
      : drawing_(drawing),
        laid_(drawing.laid),
        key_(laid_.key),
        figure_(*key_.analysis.figure),
        point_(point),
        search_(search),
        item_{.name = name(point), .point = point} {
    // The lines that it could have been drawn along: those from earlier points first.
    std::ranges::copy_if(key_.stretches_at[point], std::back_inserter(lines_),
                         [&](StretchId id) { return laid_.points[other(id)].has_value(); });
    const auto rank = [&](StretchId id) {
      return std::pair(laid_.standing(other(id)) == Standing::carried && !figure_.spaces[other(id)].outer,
                       drawing.turn[other(id)]);
    };
    std::stable_sort(lines_.begin(), lines_.end(), [&](StretchId a, StretchId b) { return rank(a) < rank(b); });
  }

  MarkedItem run() {
    switch (laid_.standing(point_)) {
      case Standing::right: break;
      case Standing::absent: say_missing(); break;
      case Standing::carried: item_.carry(); break;
      default:
        if (!misdrawn_load() && !wrong_reaction() && !missed_zero() && !line_of_no_length() && !misdrawn_line() &&
            !unbalanced()) {
          item_.misplace(
              Mistake::not_parallel,
              lines_.size() >= 2 && error() < 5 * laid_.tolerance
                  ? fmt::format("Its lines are each nearly true, but small errors have added up to put it {} out.",
                                key_.wording.force(error()))
                  : fmt::format("It is {} from where it belongs.", key_.wording.force(error())));
        }
    }
    return item_;
  }

 private:
  SpaceId other(StretchId id) const { return key_.stretches[id].across_from(point_); }
  ForceId force(StretchId id) const { return key_.stretches[id].force; }
  std::string name(SpaceId id) const { return drawing_.name(id); }
  std::string line_to(StretchId id) const { return line_name(name(other(id)), name(point_)); }
  double error() const { return distance(*laid_.points[point_], key_.place_of(point_)); }
  const std::string& what(StretchId id) const { return key_.force_on(id).name; }
  bool is_reaction(StretchId id) const { return key_.is_outside(id) && !key_.is_load(id); }

  bool blame(StretchId line, Mistake mistake, std::string feedback) {
    item_.misplace(mistake, std::move(feedback)).force = force(line);
    return true;
  }

  std::optional<StretchId> idle_member() const {
    for (const StretchId id : lines_) {
      const bool idle =
          key_.force_on(id).role == ForceRole::member &&
          key_.wording.sense(key_.analysis.numeric.forces.members[Structure::member_of(force(id))]) == Sense::zero;
      if (idle && laid_.standing(other(id)) == Standing::right) return id;
    }
    return std::nullopt;
  }

  void say_missing() {
    if (drawing_.letters[point_].empty()) {
      item_.leave_out("This space has no letter yet.");
    } else if (const auto idle = idle_member()) {
      item_.mark_as(Grade::missing, Mistake::missed_zero,
                    fmt::format("It is not marked. It falls on {}, because {} carries no force.", name(other(*idle)),
                                what(*idle)));
      item_.force = force(*idle);
    } else {
      item_.leave_out("It is not marked.");
    }
  }

  bool misdrawn_load() {
    for (const StretchId id : lines_) {
      if (!key_.is_load(id) || laid_.miss(id) <= laid_.tolerance) continue;
      // After a wrong reaction a load closes badly through no fault of its own.
      if (drawing_.turn[other(id)] > drawing_.turn[point_] && is_beside_reaction() && point_ != laid_.order[0])
        continue;
      const Vec2 drawn = *laid_.drawn_vector(id);
      const auto swapped = std::ranges::find_if(key_.loads, [&](ForceId each) {
        return !search_ || distance(drawn, key_.load(each)) <= laid_.tolerance / 2;
      });
      fault_load(item_, key_.wording, {line_to(id), what(id), key_.load(force(id)), drawn}, laid_.tolerance,
                 search_ && swapped != key_.loads.end() ? key_.forces[*swapped].name : "");
      item_.force = force(id);
      return true;
    }
    return false;
  }

  bool is_beside_reaction() const {
    return std::ranges::any_of(lines_, [&](StretchId id) { return is_reaction(id); });
  }

  bool wrong_reaction() {
    for (const StretchId id : lines_) {
      if (!is_reaction(id) || !figure_.spaces[point_].outer) continue;
      return blame(
          id, Mistake::wrong_reaction,
          fmt::format("Line {} makes {} {}, and it should be {}.", line_to(id), what(id),
                      key_.wording.vector(*laid_.drawn_vector(id)), key_.wording.vector(key_.true_vector(id))));
    }
    return false;
  }

  bool missed_zero() {
    const auto idle = idle_member();
    return idle && blame(*idle, Mistake::missed_zero,
                         fmt::format("{} carries no force, so {} should fall on {}.", capitalised(what(*idle)),
                                     name(point_), name(other(*idle))));
  }

  bool line_of_no_length() {
    for (const StretchId id : lines_) {
      if (length(*laid_.drawn_vector(id)) > laid_.tolerance / 4 || length(key_.true_vector(id)) <= 2 * laid_.tolerance)
        continue;
      return blame(id, Mistake::wrong_point,
                   fmt::format("It is put on {}, which leaves line {} no length, but {} does carry a force.",
                               name(other(id)), line_to(id), what(id)));
    }
    return false;
  }

  bool misdrawn_line() {
    for (const StretchId id : lines_) {
      const auto direction = laid_.direction_of(id);
      if (!direction || laid_.miss(id) <= laid_.tolerance / 2) continue;
      for (const SpaceId start : laid_.order) {
        if (!search_) break;
        if (laid_.standing(start) != Standing::right) continue;
        const Vec2 drawn = *laid_.points[point_] - *laid_.points[start];
        if (length(drawn) <= laid_.tolerance || std::abs(cross(drawn, *direction)) > drawing_.neatness) continue;
        if (std::ranges::any_of(
                lines_, [&](StretchId line) { return other(line) == start && laid_.miss(line) > laid_.tolerance; }))
          continue;
        return blame(
            id, Mistake::wrong_point,
            fmt::format(
                "The parallel to {} is drawn from {}. It belongs through {}, the space on the other side of it.",
                what(id), name(start), name(other(id))));
      }
      return blame(id, Mistake::not_parallel, off_parallel(line_to(id), what(id), *laid_.drawn_vector(id), *direction));
    }
    return false;
  }

  bool unbalanced() {
    for (const std::size_t each : key_.polygons_at[point_]) {
      const RigidPolygon& polygon = key_.polygons[each];
      const auto off = laid_.imbalance(polygon, point_);
      const auto side = std::ranges::find(polygon.sides, point_, &RigidPolygon::Side::to);
      const auto line = std::ranges::find(lines_, side->from, [&](StretchId id) { return other(id); });
      if (!off || off->first <= laid_.tolerance / 2 || line == lines_.end()) continue;
      const char* rule = polygon.sides.size() == 2   ? "Two forces must act along the line between their points."
                         : polygon.sides.size() == 3 ? "Three forces must meet in one point."
                                                     : "Take moments about one of its pins.";
      return blame(
          *line, Mistake::wrong_point,
          fmt::format("Line {} gives {} a force of {}, and {} would then turn. {}", line_to(*line), what(*line),
                      key_.wording.force(length(*laid_.drawn_vector(*line))), polygon.name, rule));
    }
    return false;
  }

  const Drawing& drawing_;
  const LaidOver& laid_;
  const Key& key_;
  const Figure& figure_;
  SpaceId point_;
  bool search_;
  MarkedItem item_;
  std::vector<StretchId> lines_;
};

using Items = std::vector<MarkedItem>;

std::string how_to_begin(const Drawing& drawing) {
  const Key& key = drawing.laid.key;
  for (const ForceId force : key.analysis.figure->parts[0].externals) {
    if (key.forces[force].role != ForceRole::load) continue;
    const Stretch& line = key.stretches[key.analysis.figure->outermost(force)];
    return fmt::format(" Begin with the load line, to scale: {} is {}, {}.",
                       line_name(drawing.name(line.from), drawing.name(line.to)), key.forces[force].name,
                       key.wording.vector(key.load(force)));
  }
  return "";
}

/// For a drawing that has earned nothing, and whose points it would be idle to fault one by one.
void find_no_diagram(const Drawing& drawing, Items& items, std::vector<std::string>& findings) {
  std::size_t lines = 0;
  std::size_t with_length = 0;
  for (const StretchId id : drawing.laid.key.stretches.ids()) {
    lines += drawing.laid.drawn_vector(id) ? 1U : 0U;
    with_length += drawing.laid.drawn_vector(id).value_or(Vec2{}) != Vec2{} ? 1U : 0U;
  }
  const std::string fault = lines > 0 && with_length == 0
                                ? "Every point is in the same place, so the diagram has no lines."
                                : "These points do not make this problem’s force diagram: at no scale do the lines "
                                  "between them match its loads and run parallel to its members.";
  put_down_to(
      fault + how_to_begin(drawing), fault, items, [](const MarkedItem&) { return true; }, findings);
}

/// Inner points that were written down in one place, and never found.
void find_heap(const Drawing& drawing, Items& items, std::vector<std::string>& findings) {
  const LaidOver& laid = drawing.laid;
  const auto is_wrong = [&](const MarkedItem& item) {
    return item.grade == Grade::misplaced && !laid.key.on_load_line[*item.point];
  };
  const auto first = std::ranges::find_if(items, is_wrong);
  if (first == items.end()) return;
  const Vec2 place = *laid.points[*first->point];
  const auto in_heap = [&](const MarkedItem& item) {
    return is_wrong(item) && distance(*laid.points[*item.point], place) <= laid.tolerance / 100 && !item.in_finding;
  };
  std::vector<std::string> names;
  Box meant;
  for (const MarkedItem& item : items) {
    if (!in_heap(item)) continue;
    names.push_back(item.name);
    meant.include(laid.key.place_of(*item.point));
  }
  if (names.size() < 3 || meant.diagonal() <= laid.tolerance) return;
  std::vector<std::string> parallels;
  for (const StretchId id : laid.key.stretches_at[*first->point]) {
    const Stretch& line = laid.key.stretches[id];
    if (laid.direction_of(id) && laid.standing(line.across_from(*first->point)) == Standing::right &&
        parallels.size() < 2)
      parallels.push_back(
          fmt::format("to {} through {}", laid.key.force_on(id).name, drawing.name(line.across_from(*first->point))));
  }
  std::string finding =
      fmt::format("Points {} are all in one place, so they have not been found. Each lies where two parallels meet.",
                  listed(names));
  if (parallels.size() == 2) finding += fmt::format(" For {}, draw them {}.", first->name, listed(parallels));
  put_down_to(finding, "It is put in one place with other points, and not where its parallels meet.", items, in_heap,
              findings);
}

}  // namespace

std::string line_name(const std::string& from, const std::string& to) {
  const auto is_short = [](const std::string& name) { return name.size() == 1 || name.find_first_of("'′″") == 1; };
  return from + (is_short(from) && is_short(to) ? "" : "–") + to;
}

std::string degrees_off(Vec2 drawn, Vec2 meant) {
  return brief(degrees(std::asin(std::min(std::abs(cross(unit(drawn), unit(meant))), 1.0))), 2);
}

std::string laying_off(const Wording& wording, const Placing& placing, const std::string& from, Vec2 force,
                       const std::string& to) {
  return fmt::format("From {} lay off {}, which is {} cm, to find {}.", from,
                     wording.vector(std::copysign(1.0, placing.scale) * force),
                     brief(std::abs(placing.scale) * length(force), 3), to);
}

void fault_load(MarkedItem& item, const Wording& wording, const MisdrawnLoad& load, double slack,
                const std::string& swapped) {
  const std::string is = fmt::format("Line {} is {}, {}, but", load.line, load.name, wording.vector(load.meant));
  if (distance(load.drawn, -load.meant) <= slack) {
    item.misplace(Mistake::sense_reversed, is + " it is drawn the opposite way.");
  } else if (!swapped.empty()) {
    item.misplace(Mistake::loads_out_of_order,
                  fmt::format("The loads are out of order. {} {} is drawn in its place.", is, swapped));
  } else if (std::abs(cross(load.drawn, unit(load.meant))) > slack) {
    item.misplace(Mistake::not_parallel, off_parallel(load.line, load.name, load.drawn, load.meant));
  } else {
    item.misplace(Mistake::wrong_scale,
                  fmt::format("{} at the scale of the rest it measures {}.", is, wording.force(length(load.drawn))));
  }
}

void put_down_to(const std::string& finding, const std::string& brief_form, Items& items,
                 const std::function<bool(const MarkedItem&)>& covers, std::vector<std::string>& findings) {
  bool any = false;
  for (MarkedItem& item : items) {
    if (item.grade == Grade::missing || !covers(item)) continue;
    item.unearned = item.grade == Grade::right;
    item.misplace(Mistake::wrong_point, brief_form).force.reset();
    any = item.in_finding = true;
  }
  if (any) findings.push_back(finding);
}

void withhold_follow_through(bool other_loads, Items& items, std::vector<std::string>& findings) {
  put_down_to(
      other_loads ? "Most of the load line is not this problem’s, so what is built on it earns no credit."
                  : "Too little of the diagram is right for what follows from its errors to earn credit.",
      "It is built on work that is mostly wrong.", items,
      [](const MarkedItem& item) { return item.grade == Grade::carried && item.unearned; }, findings);
}

MarkedItem wrong_scale(const Key& key, double stated, const Placing& placing) {
  return {"scale", Grade::wrong_magnitude, Mistake::wrong_scale,
          fmt::format("The scale is stated as 1 cm = {}, but the diagram is drawn at 1 cm = {}.",
                      key.wording.force(stated), key.wording.force(1 / std::abs(placing.scale)))};
}

void remark_on(const Placing& placing, Marks& marks) {
  if (placing.mirrored) marks.remarks.emplace_back("The diagram was taken to have its y running down the page.");
  if (const double turn = std::abs(degrees(angle_of(placing.across))); turn >= 0.5)
    marks.remarks.push_back(fmt::format("The sheet is turned by {}°, which is allowed for.", brief(turn, 2)));
}

Items diagnose(const Overlay& overlay, const Lettering& letters, std::vector<std::string>& findings) {
  const auto& [laid, credit] = overlay;
  const Drawing drawing(laid, letters);
  Items items;
  std::size_t errors = 0;
  for (const SpaceId id : laid.order) {
    errors += laid.standing(id) == Standing::root ? 1U : 0U;
    items.push_back(Diagnosis(drawing, id, errors <= most_searched).run());
    items.back().unearned = !items.back().is_error() && !credit.earns[id];
  }

  const bool is_drawn_soundly = laid.count(Standing::carried) > errors;
  if (credit.earned == 0 && credit.given > 3 && !is_drawn_soundly && errors > 1) {
    find_no_diagram(drawing, items, findings);
  } else {
    withhold_follow_through(credit.other_loads, items, findings);
  }
  find_heap(drawing, items, findings);
  return items;
}

}  // namespace bowline
