#include <algorithm>
#include <utility>

#include "geometry/tolerances.hpp"
#include "lessons/by_hand/joint_method.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

class PieceSums {
 public:
  PieceSums(const Analysis& analysis, PieceId id)
      : analysis_(analysis), structure_(analysis.structure), id_(id), piece_(analysis.assembly.pieces[id]) {}

  Stage write() {
    Stage stage{piece_.body ? "Body " + piece_.name : capitalised(piece_.name), "",
                piece_.body ? std::nullopt : std::optional(piece_.joint)};
    const auto turn = std::ranges::find(analysis_.order_of_work, std::optional(id_), &Isolation::piece);
    for (const TieId id : piece_.ties) {
      const Tie& tie = analysis_.assembly.ties[id];
      const auto effort = effort_in(structure_, analysis_.graphical, tie);
      if (!effort) return stage;
      const std::size_t first = body_.actions.size();
      add(tie, *effort);
      if (turn == analysis_.order_of_work.end() || std::ranges::count(turn->finds, id) == 0) continue;
      for (std::size_t i = first; i < body_.actions.size(); ++i)
        set_aside_.emplace_back(i, *std::exchange(body_.actions[i].value, std::nullopt));
    }
    if (piece_.two_force_line)
      stage.remark = "It is a two-force member, so its forces lie along the line between their two points.";
    if (!solve()) stage.remark += " Its sums alone cannot find all its forces, so the last is taken from the drawing.";
    stage.remark = trimmed(stage.remark);
    stage.body = std::move(body_);
    return stage;
  }

 private:
  void add(const Tie& tie, const Effort& effort) {
    const Tie::End& end = tie.end_on(id_);
    const auto solved = effort_in(structure_, analysis_.numeric.forces, tie);
    const auto add_named = [&](const std::string& name, Vec2 direction) {
      const Vec2 along = tie.sense_on(id_) * direction;
      body_.add({.part = Action::Part::resultant,
                 .line = {end.at, direction},
                 .value = dot(effort.force, along),
                 .name = name,
                 .solved = solved ? std::optional(dot(solved->force, along)) : std::nullopt});
    };
    const auto add_parts = [&] {
      add_named(tie.name + ", x", {1, 0});
      add_named(tie.name + ", y", {0, 1});
    };
    std::visit(Overloaded{[&](MemberId member) {
                            body_.add(structure_, analysis_.graphical, Structure::force_of(member), *end.joint);
                          },
                          [&](ExternalId external) {
                            body_.add(structure_, analysis_.graphical, structure_.force_of(external), *end.joint);
                          },
                          [&](CoupleId couple) {
                            body_.add({.part = Action::Part::couple, .value = effort.couple, .couple = couple});
                          },
                          [&](ContactId) {
                            tie.freedom == Freedom::any_direction
                                ? add_parts()
                                : add_named(tie.name, tie.sense_on(id_) * tie.direction);
                          },
                          [&](Tie::Pin) {
                            const std::string& joint = structure_.joints[*end.joint].name;
                            const std::string whose =
                                piece_.body ? "" : " from " + analysis_.assembly.pieces[tie.on.piece].name;
                            add_named(joint + "x" + whose, {1, 0});
                            add_named(joint + "y" + whose, {0, 1});
                          },
                          [&](std::monostate) {
                            add_named(tie.name, tie.direction);
                            if (effort.couple != 0) body_.add({.part = Action::Part::couple, .value = effort.couple});
                          }},
               tie.source);
  }

  std::vector<Equation> candidates() const {
    std::vector<Equation> all;
    const std::vector<std::size_t> open = body_.unknowns();
    for (const std::size_t i : open) {
      for (const std::size_t j : open) {
        const auto centre = i < j && piece_.body
                                ? intersection(body_.actions[i].line, body_.actions[j].line, tolerances::invisible)
                                : std::nullopt;
        if (centre) all.push_back(body_.moments_about(*centre));
      }
    }
    all.insert(all.end(), {body_.sum_along({1, 0}), body_.sum_along({0, 1})});
    if (piece_.body) all.push_back(body_.moments_about(structure_.bodies[*piece_.body].points[0]));
    for (const std::size_t i : open) all.push_back(body_.sum_along(perpendicular(body_.actions[i].line.direction)));
    return all;
  }

  /// False if some value had to be taken from the drawing.
  bool solve() {
    if (body_.unknowns().empty()) body_.equations = candidates();
    bool alone = true;
    while (!body_.unknowns().empty()) {
      if (body_.solve_one_of(candidates())) continue;
      const auto last = std::ranges::find(set_aside_, body_.unknowns().back(), &std::pair<std::size_t, double>::first);
      body_.actions[last->first].value = last->second;
      alone = false;
    }
    return alone;
  }

  const Analysis& analysis_;
  const Structure& structure_;
  PieceId id_;
  const Piece& piece_;
  FreeBody body_;
  std::vector<std::pair<std::size_t, double>> set_aside_;  ///< the drawn values of the unknown actions
};

}  // namespace

Stage piece_sums(const Analysis& analysis, PieceId piece) { return PieceSums(analysis, piece).write(); }

}  // namespace bowline
