#include "marking/hints.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "marking/answers/answer_grades.hpp"
#include "marking/diagram/diagnosis.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

class Tutor {
 public:
  Tutor(const Key& key, const Marks& marks, int level)
      : key_(key),
        marks_(marks),
        structure_(key.analysis.structure),
        level_(level),
        items_(marks.items),
        right_(marks.points.size()) {
    // What the score does not ask for is still there to be done: the diagram first, and then its forces.
    items_.insert(items_.end(), marks.unasked.begin(), marks.unasked.end());
    for (const MarkedItem& item : items_) {
      if (item.point) right_[*item.point] = item.grade == Grade::right;
    }
  }

  Hint run() const {
    // A student's own strips make other spaces than Bowline's, so a figure of their own may leave those unlettered.
    const bool is_own =
        std::ranges::any_of(items_, [](const MarkedItem& each) { return each.ruling && each.ruling->drawn; });
    for (const SpaceId id : marks_.letters.ids()) {
      if (!is_own && marks_.letters[id].empty() && !key_.between_strips[id] && id != key_.analysis.figure->pole &&
          !key_.analysis.figure->flanked)
        return about_letters(id);
    }
    const MarkedItem* item = target();
    if (item == nullptr) return {"There is nothing left to put right."};
    const bool none_entered = std::ranges::all_of(items_, [](const MarkedItem& each) {
      return each.is_drawn() ? each.grade == Grade::right : each.grade == Grade::missing;
    });
    if (none_entered && marks_.placing && level_ == 1)
      return {structure_.members.empty()
                  ? "The diagram is right. Measure what is asked for, and enter it at the right."
                  : "The diagram is right. Measure each member’s line, and enter its force with T or C."};
    if (item->ruling) return about_ruling(*item);
    if (item->point)
      return key_.analysis.figure->spaces[*item->point].outer ? about_load_line(*item) : about_inner_point(*item);
    return about_answer(*item);
  }

 private:
  const Stretch& stretch(StretchId id) const { return key_.stretches[id]; }
  bool is_right(SpaceId id) const { return right_[id]; }

  /// Up to two lines to a point, from points that are right, and not parallel.
  std::vector<StretchId> lines_to(SpaceId point) const {
    std::vector<StretchId> lines;
    for (const StretchId id : key_.stretches_at[point]) {
      if (!is_right(stretch(id).across_from(point)) || lines.size() == 2) continue;
      const bool outer = key_.analysis.figure->spaces[point].outer;
      if (key_.is_outside(id) && !outer) return {id};
      const auto direction = key_.force_on(id).direction;
      if (key_.is_outside(id) != outer || (!outer && !direction)) continue;
      if (lines.empty() || outer ||
          std::abs(cross(*direction, *key_.force_on(lines[0]).direction)) > tolerances::fine_line)
        lines.push_back(id);
    }
    return lines;
  }

  /// A fault before a gap; and of the gaps, one that can be filled now.
  const MarkedItem* target() const {
    for (const MarkedItem& item : items_) {
      if (item.is_error() && item.grade != Grade::missing) return &item;
    }
    for (const MarkedItem& item : items_) {
      if (item.grade == Grade::missing && item.ruling) return &item;
      if (item.grade == Grade::missing && item.point &&
          (key_.analysis.figure->spaces[*item.point].outer || lines_to(*item.point).size() == 2))
        return &item;
    }
    const auto first = std::ranges::find_if(items_, &MarkedItem::is_error);
    return first == items_.end() ? nullptr : &*first;
  }

  Hint about_letters(SpaceId space) const {
    if (level_ == 1) return {"Not every space has a letter yet."};
    const auto& between = key_.analysis.figure->spaces[space].between;
    if (level_ == 2 && between && std::ranges::count(marks_.letters, "") < std::ssize(marks_.letters))
      return {fmt::format("The space between {} and {} has no letter.", key_.forces[between->first].name,
                          key_.forces[between->second].name),
              std::nullopt,
              {between->first, between->second}};
    return {level_ == 2
                ? "There is a space between each two external forces, reactions included, and one in every panel."
                : "Take the Letter tool and click each space in turn, or choose Letter them for me."};
  }

  Hint about_ruling(const MarkedItem& item) const {
    const Ruling& ruling = *item.ruling;
    Hint hint{ruling.hints.at(static_cast<std::size_t>(level_ - 1))};
    if (item.force) hint.forces = {*item.force};
    const auto on_board = [&](const Segment& line) {
      hint.lines.push_back({marks_.placing->to_drawing(line.from), marks_.placing->to_drawing(line.to)});
    };
    if (level_ > 1 && ruling.ray) on_board(*ruling.ray);
    if (level_ > 2 && ruling.meant) ruling.in_space ? hint.strings.push_back(*ruling.meant) : on_board(*ruling.meant);
    return hint;
  }

  Hint with_step(Hint hint, SpaceId point, const std::vector<StretchId>& lines) const {
    for (const StretchId id : lines) {
      if (level_ > 1) hint.forces.push_back(stretch(id).force);
      if (level_ > 2)
        hint.lines.push_back({marks_.placing->to_drawing(key_.place_of(stretch(id).across_from(point))),
                              marks_.placing->to_drawing(key_.place_of(point))});
    }
    return hint;
  }

  std::string step_to(SpaceId from, const MarkedItem& item) const {
    return laying_off(key_.wording, *marks_.placing, marks_.letters[from],
                      key_.place_of(*item.point) - key_.place_of(from), item.name);
  }

  Hint about_load_line(const MarkedItem& item) const {
    std::vector<StretchId> lines = lines_to(*item.point);
    if (lines.empty()) return {fmt::format("Begin the load line: mark point {} anywhere on the board.", item.name)};
    const auto freedom = [&](StretchId id) { return key_.is_load(id) ? 0 : key_.force_on(id).direction ? 1 : 2; };
    lines = {*std::ranges::min_element(lines, {}, freedom)};
    const SpaceId from = stretch(lines[0]).across_from(*item.point);
    const std::string force = key_.force_on(lines[0]).name;
    Hint hint{fmt::format("Look at {}.", force), key_.force_on(lines[0]).joint};
    if (level_ > 1)
      hint.text = fmt::format("{} lies between two spaces, so it runs from {} to {}.{}", capitalised(force),
                              marks_.letters[from], item.name,
                              key_.is_load(lines[0])  ? ""
                              : key_.polygons.empty() ? " Find it by moments, or by a funicular polygon."
                                                      : " Find it by moments, or by where three forces meet.");
    if (level_ > 2) hint.text = step_to(from, item);
    return with_step(hint, *item.point, lines);
  }

  /// A pin's force has no direction to rule, so a body's moments have to give it.
  Hint about_body(const MarkedItem& item) const {
    const auto unknowns = [&](std::size_t each) {
      const std::vector<RigidPolygon::Side>& sides = key_.polygons[each].sides;
      return std::pair(std::ranges::count_if(sides, [&](const RigidPolygon::Side& side) { return !is_right(side.to); }),
                       sides.size());
    };
    const RigidPolygon& polygon = key_.polygons[std::ranges::min(key_.polygons_at[*item.point], {}, unknowns)];
    Hint hint{fmt::format("Look at {}.", polygon.name)};
    if (level_ > 1)
      hint.text = fmt::format(
          "The forces on {} make a closed polygon with a corner at {}. {}", polygon.name, item.name,
          polygon.sides.size() == 2
              ? "It has only two, so they act along the line between their points."
              : "Take moments about one of its pins, and do the same for the next body that borders the space.");
    const auto& all = key_.stretches_at[*item.point];
    const auto line =
        std::ranges::find_if(all, [&](StretchId id) { return is_right(stretch(id).across_from(*item.point)); });
    if (line == all.end()) return hint;
    if (level_ > 2) hint.text = step_to(stretch(*line).across_from(*item.point), item);
    return with_step(hint, *item.point, {*line});
  }

  Hint about_inner_point(const MarkedItem& item) const {
    const std::vector<StretchId> lines = lines_to(*item.point);
    if (lines.size() < 2 && !key_.polygons_at[*item.point].empty()) return about_body(item);
    if (lines.empty()) return {fmt::format("Find a neighbour of {} first.", item.name)};
    const auto through = [&](StretchId id) {
      return fmt::format("a parallel to {} through point {}", key_.force_on(id).name,
                         marks_.letters[stretch(id).across_from(*item.point)]);
    };
    Hint hint{fmt::format("Look at space {}.", capitalised(item.name))};
    if (lines.size() == 2 &&
        std::ranges::all_of(lines, [&](StretchId id) { return key_.force_on(id).role == ForceRole::member; })) {
      const PlacedMember& first = structure_.members[Structure::member_of(stretch(lines[0]).force)];
      const PlacedMember& second = structure_.members[Structure::member_of(stretch(lines[1]).force)];
      hint.joint = first.first == second.first || first.first == second.second ? first.first : first.second;
      hint.text = fmt::format("Look at joint {}.", key_.wording.joint(*hint.joint));
    }
    if (level_ > 1) {
      hint.text = lines.size() == 2 ? fmt::format("Draw {}, and {}. They meet at {}.", through(lines[0]),
                                                  through(lines[1]), item.name)
                                    : fmt::format(
                                          "Only one line to {} is known: {}. Put a trial point on it, carry on, and "
                                          "see which line fails to close.",
                                          item.name, through(lines[0]));
    }
    return with_step(hint, *item.point, lines);
  }

  std::optional<std::string> how_to_read(const Question& question) const {
    const bool by_strings = key_.funicular && key_.funicular->needs_strings;
    if (question.force)
      return fmt::format("Measure the line between the points on either side of {}, and multiply by the scale.",
                         structure_.describe(*question.force));
    if (question.powers.length == 0 && question.powers.force == 1 && key_.funicular && !question.bending) {
      if (key_.funicular->props.empty()) return "The resultant runs from the first point of the polygon to the last.";
      if (key_.funicular->pole_is_fixed())
        return "Each string’s force is the length of its ray from the true pole, and H is the distance from that pole "
               "to the load line. Multiply by the scale.";
    }
    if (!question.is_moment() || !by_strings) return std::nullopt;
    return key_.funicular->props.empty()
               ? "A moment is a force times its distance. Use the resultant or, for a couple, the first ray and the "
                 "distance between the first and last strings."
               : "A bending moment is the depth of the funicular polygon there, times the force that the pole’s "
                 "distance from the load line stands for.";
  }

  Hint about_answer(const MarkedItem& item) const {
    const auto index = key_.names.find_exactly(item.name);
    if (!index) return {level_ == 1 ? "Look at the scale." : item.feedback};
    const Question& question = key_.questions[*index];
    Hint hint{fmt::format("Look at {}.", item.called())};
    if (question.force) hint.forces = {*question.force};
    if (level_ > 1 && question.is_member)
      hint.text = fmt::format(
          "Measure the line of {} and multiply by the scale. Then read round one of its joints: if the line points at "
          "the joint, the member is in compression.",
          item.name);
    if (level_ > 1 && !question.is_member && key_.has_diagram()) hint.text = how_to_read(question).value_or(hint.text);
    if (level_ > 2)
      hint.text = fmt::format("{} is {}.", question.is_member ? item.name : capitalised(item.called()),
                              answer_in_words(key_, question, question.value));
    return hint;
  }

  const Key& key_;
  const Marks& marks_;
  const Structure& structure_;
  int level_;
  std::vector<MarkedItem> items_;
  IdVector<SpaceId, bool> right_;
};

}  // namespace

Hint hint_for(const Key& key, const Marks& marks, int level) { return Tutor(key, marks, level).run(); }

}  // namespace bowline
