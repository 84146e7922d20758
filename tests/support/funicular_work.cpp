#include "support/funicular_work.hpp"

#include <fmt/format.h>

#include <map>

#include "model/text.hpp"

namespace bowline {
namespace {

using Form = SetProblem::Form;

/// Strips of an even load between two places, with a cut at each load that is there already.
void add_strips(SetProblem& problem, Dice& dice, double from, double to, double intensity) {
  std::vector<double> cuts{from, to};
  for (const SetProblem::Force& load : problem.loads) {
    if (load.at.x > from && load.at.x < to) cuts.push_back(load.at.x);
  }
  std::ranges::sort(cuts);
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    const double share = dice.chance(0.5) ? 1 : dice.between(0.35, 0.65);
    const double cut = std::lerp(cuts[i - 1], cuts[i], share);
    for (const auto& [low, high] : {std::pair(cuts[i - 1], cut), {cut, cuts[i]}}) {
      if (high > low) problem.loads.push_back({{(low + high) / 2, 0}, {0, -intensity * (high - low)}});
    }
  }
  std::ranges::sort(problem.loads, {}, [](const SetProblem::Force& load) { return load.at.x; });
}

class Drafter {
 public:
  Drafter(const SetProblem& problem, Dice& dice, const Slip& slip)
      : problem_(problem),
        dice_(dice),
        slip_(slip),
        count_(problem.loads.size() + (problem.form == Form::beam ? 2 : 1)),
        first_letter_(dice.below(count_)),
        backward_(dice.chance(0.5)),
        sense_(dice.chance(0.5) ? 1 : -1),
        origin_(dice.point(10)) {
    work_.draft.scale = dice.between(2, 12);
  }

  DrawnWork run() {
    points_.emplace_back();
    for (std::size_t i = 0; i < problem_.loads.size(); ++i) {
      const bool slips = slip_.kind == Slip::Kind::long_load && slip_.index == i;
      points_.push_back(points_.back() + (slips ? 1.4 : 1) * problem_.loads[i].force);
      if (slips) work_.slipped = letter(i + 1);
    }
    for (std::size_t i = 0; i < points_.size(); ++i) mark(letter(i), points_[i]);
    work_.draft.lines.push_back({on_board(points_[0]), on_board(points_[1])});
    const double size = length(points_.back());
    const Vec2 pole = points_.back() / 2 +
                      size * Vec2{(dice_.chance(0.5) ? 1 : -1) * dice_.between(0.7, 1.1), dice_.between(-0.2, 0.2)};
    mark("o", pole);
    const bool upright =
        std::ranges::all_of(problem_.loads, [](const SetProblem::Force& load) { return load.force.x == 0; });
    const bool starts_anywhere = upright || problem_.form == Form::resultant;
    const std::vector<Line> strings =
        draw_strings("O", pole, problem_.first - Vec2{0, starts_anywhere ? dice_.between(0, 4) : 0}, true);
    if (problem_.form == Form::resultant) draw_resultant(strings);
    if (problem_.form == Form::beam) close(pole, strings);
    if (problem_.form == Form::hung) hang(pole, strings);
    return work_;
  }

 private:
  std::string letter(std::size_t i) const {
    const std::size_t place = (first_letter_ + (backward_ ? count_ - i : i)) % count_;
    return lower_case(alphabetic_name(place + (place >= 14 ? 1 : 0)));
  }
  Vec2 on_board(Vec2 point) const { return origin_ + sense_ / work_.draft.scale * point; }
  void mark(const std::string& name, Vec2 point) { work_.draft.points.push_back({name, on_board(point)}); }
  Line rule(Vec2 through, Vec2 direction) {
    work_.draft.lines.push_back({through, through + 3 * unit(direction), true, true});
    return {through, unit(direction)};
  }
  static Vec2 under(const Line& line, Vec2 point) { return intersection(line, {point, {0, 1}}).value(); }

  std::vector<Line> draw_strings(const std::string& name, Vec2 pole, Vec2 at, bool may_slip) {
    std::vector<Line> strings;
    for (std::size_t i = 0; i < points_.size(); ++i) {
      Vec2 direction = points_[i] - pole;
      const bool here = may_slip && slip_.index == i;
      if (here && slip_.kind == Slip::Kind::turned_string) direction = rotated(direction, radians(7));
      if (here && slip_.kind == Slip::Kind::moved_string) at += 0.8 * perpendicular(unit(direction));
      if (here && (slip_.kind == Slip::Kind::turned_string || slip_.kind == Slip::Kind::moved_string))
        work_.slipped = "string " + name + capitalised(letter(i));
      strings.push_back(rule(at, direction));
      if (i < problem_.loads.size())
        at = intersection(strings.back(), {problem_.loads[i].at, unit(problem_.loads[i].force)}).value();
    }
    return strings;
  }

  void draw_resultant(const std::vector<Line>& strings) {
    const bool slips = slip_.kind == Slip::Kind::closing_line || slip_.kind == Slip::Kind::last_point;
    rule(intersection(strings.front(), strings.back()).value() + Vec2{slips ? 1.0 : 0, 0}, points_.back());
    if (slips) work_.slipped = "the resultant’s line";
  }

  /// Where the ray of a chord of the polygon cuts the upright through one of the points.
  Vec2 split(Vec2 pole, Vec2 from, Vec2 to) { return under({pole, rule(from, to - from).direction}, points_.back()); }

  void close(Vec2 pole, const std::vector<Line>& strings) {
    const bool misses = slip_.kind == Slip::Kind::closing_line;
    Vec2 divider = split(pole, under(strings.front(), problem_.first),
                         under(strings.back(), problem_.last) + Vec2{0, misses ? 1.0 : 0});
    if (misses) work_.slipped = "the closing line";
    if (slip_.kind == Slip::Kind::last_point) {
      divider.y += 0.12 * length(points_.back());
      work_.slipped = letter(points_.size());
    }
    mark(letter(points_.size()), divider);
    work_.first_reaction = -divider;
    work_.last_reaction = divider - points_.back();
  }

  /// The polygon through three points, by a closing line under each half.
  void hang(Vec2 trial, const std::vector<Line>& strings) {
    const auto before = std::ranges::count_if(
        problem_.loads, [&](const SetProblem::Force& load) { return load.at.x < problem_.middle.x; });
    const Vec2 middle = under(strings.at(static_cast<std::size_t>(before)), problem_.middle);
    const Line left{split(trial, under(strings.front(), problem_.first), middle),
                    unit(problem_.middle - problem_.first)};
    const Line right{split(trial, middle, under(strings.back(), problem_.last)), unit(problem_.last - problem_.middle)};
    Vec2 pole = intersection(left, right).value();
    if (slip_.kind == Slip::Kind::closing_line || slip_.kind == Slip::Kind::last_point) {
      pole += 0.3 * pole.x * unit(problem_.last - problem_.first);
      work_.slipped = "o′";
    }
    mark("o′", pole);
    draw_strings("O′", pole, problem_.first, false);
    work_.first_reaction = -pole;
    work_.last_reaction = pole - points_.back();
  }

  const SetProblem& problem_;
  Dice& dice_;
  const Slip& slip_;
  std::size_t count_;  ///< of outer spaces
  std::size_t first_letter_;
  bool backward_;
  double sense_;
  Vec2 origin_;
  std::vector<Vec2> points_;
  DrawnWork work_;
};

}  // namespace

SetProblem set_force_system(Dice& dice) {
  SetProblem problem;
  std::string joints;
  std::string loads;
  const bool alike = dice.chance(0.3);
  for (std::size_t i = 0, count = 3 + dice.below(3); i < count; ++i) {
    const Vec2 at{3.0 * static_cast<double>(i) + dice.between(0, 1), dice.between(0, 2)};
    const Vec2 force = alike ? Vec2{0, -10} : dice.between(10, 30) * unit_at_degrees(dice.between(245, 295));
    problem.loads.push_back({at, force});
    joints += fmt::format(R"({}"{}": [{}, {}])", i > 0 ? "," : "", i + 1, at.x, at.y);
    loads += fmt::format(R"({}{{"at": "{}", "force": [{}, {}]}})", i > 0 ? "," : "", i + 1, force.x, force.y);
  }
  dice.shuffle(problem.loads);
  problem.model = model_of(fmt::format(R"("joints": {{{}}}, "loads": [{}])", joints, loads));
  return problem;
}

SetProblem set_beam(Dice& dice) {
  SetProblem problem{.form = Form::beam, .last = {dice.chance(0.5) ? 12 : 9.5, 0}};
  std::map<double, std::string> places{{0, "A"}, {problem.last.x, "B"}, {12, problem.last.x == 12 ? "B" : "Z"}};
  std::string loads;
  const bool slanting = dice.chance(0.3);
  for (std::size_t i = 0, count = 2 + dice.below(3); i < count; ++i) {
    const Vec2 at{2 + 2.8 * static_cast<double>(i) + dice.between(0, 0.8), 0};
    const Vec2 force{slanting ? dice.between(-6, 6) : 0, -dice.between(10, 30)};
    problem.loads.push_back({at, force});
    places[at.x] = fmt::format("P{}", i);
    loads += fmt::format(R"({}{{"at": "P{}", "force": [{}, {}]}})", i > 0 ? "," : "", i, force.x, force.y);
  }
  if (dice.chance(0.5)) {
    loads += R"(, {"on": "beam", "from": "A", "to": "B", "intensity": [5, 5]})";
    add_strips(problem, dice, 0, problem.last.x, 5);
  }
  std::string joints;
  std::string names;
  for (const auto& [x, name] : places) {
    joints += fmt::format(R"({}"{}": [{}, 0])", x > 0 ? "," : "", name, x);
    names += fmt::format(R"({}"{}")", x > 0 ? "," : "", name);
  }
  problem.model =
      model_of(fmt::format(R"("joints": {{{}}}, "bodies": [{{"name": "beam", "joints": [{}]}}], "loads": [{}],
      "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "B", "kind": "roller"}}])",
                           joints, names, loads));
  return problem;
}

SetProblem set_cable(Dice& dice) {
  SetProblem problem{.form = Form::hung, .last = {12, dice.between(-2, 2)}};
  std::string loads;
  for (std::size_t i = 0, count = 2 + dice.below(3); i < count; ++i) {
    problem.loads.push_back({{2 + 2.6 * static_cast<double>(i) + dice.between(0, 0.8), 0}, {0, -dice.between(10, 30)}});
    loads += fmt::format(R"({}{{"x": {}, "force": {}}})", i > 0 ? "," : "", problem.loads[i].at.x,
                         -problem.loads[i].force.y);
  }
  const double x = problem.loads[1].at.x;
  const double depth = dice.between(2.5, 4);
  problem.middle = x / 12 * problem.last - Vec2{0, depth};
  const double uniform = dice.chance(0.4) ? 5 : 0;
  if (uniform > 0) add_strips(problem, dice, 0, 12, uniform);
  problem.model = model_of(fmt::format(R"("joints": {{"A": [0, 0], "B": [12, {}]}},
      "cables": [{{"name": "main", "from": "A", "to": "B", "loads": [{}], "uniform": {}, "sag": {{"x": {}, "depth": {}}}}}],
      "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "B", "kind": "pin"}}])",
                                       problem.last.y, loads, uniform, x, depth));
  return problem;
}

SetProblem set_arch(Dice& dice) {
  SetProblem problem{
      .form = Form::hung, .last = {12, dice.between(-1, 1)}, .middle = {dice.between(5, 7), dice.between(3.5, 5)}};
  problem.loads = {{{2.5, 2.6}, {0, -dice.between(10, 30)}}, {{9.5, 2.6}, {0, -dice.between(10, 30)}}};
  problem.model = model_of(fmt::format(
      R"("joints": {{"A": [0, 0], "B": [2.5, 2.6], "C": [{}, {}], "D": [9.5, 2.6], "E": [12, {}]}},
      "bodies": [{{"name": "left", "joints": ["A", "B", "C"]}}, {{"name": "right", "joints": ["E", "D", "C"]}}],
      "loads": [{{"at": "B", "force": [0, {}]}}, {{"at": "D", "force": [0, {}]}},
                {{"on": "right", "from": "E", "to": "C", "intensity": [5, 5], "per": "projection"}}],
      "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "E", "kind": "pin"}}])",
      problem.middle.x, problem.middle.y, problem.last.y, problem.loads[0].force.y, problem.loads[1].force.y));
  add_strips(problem, dice, problem.middle.x, 12, 5);
  return problem;
}

DrawnWork draw_by_hand(const SetProblem& problem, Dice& dice, const Slip& slip) {
  return Drafter(problem, dice, slip).run();
}

}  // namespace bowline
