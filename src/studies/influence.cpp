#include "studies/influence.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "analysis/words/result_table.hpp"
#include "geometry/roots.hpp"
#include "geometry/tolerances.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/numbers/units.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "studies/search.hpp"

namespace bowline {
namespace {

/// Joints of the deck, times joints of the structure.
constexpr std::size_t most_work = 200'000;

/// Tells apart the legs at a fork, by the next joint along each.
std::string branch_name(const Structure& structure, const PlacedBody& body, std::size_t leg, std::size_t end) {
  if (body.is_line() || body.neighbours(*body.index_of(body.ends(leg).at(end))).size() < 3) return "";
  while (structure.joints[body.ends(leg).at(1 - end)].under_axle) leg = end == 0 ? leg + 1 : leg - 1;
  return " toward " + structure.joints[body.ends(leg).at(1 - end)].name;
}

class Roller {
 public:
  explicit Roller(const Model& model)
      : model_(model), structure_(resolve(model)), train_(*structure_.train), deck_(train_.deck) {
    if (deck_.joints.size() * structure_.joints.size() > most_work)
      throw InputError(fmt::format(
          "influence lines are drawn only while the deck's joints times all the joints is at most {}", most_work));
    result_.linear =
        std::ranges::none_of(model.members, [](const Member& member) { return member.kind == MemberKind::cable; });
  }

  Influences run() {
    Model still = model_;
    still.train.reset();
    const Values dead = results_of(still, true);
    draw_lines();
    for (InfluenceLine& line : result_.lines) line.least = line.most = {value_of(dead, line.name)};
    const std::set<double> positions = critical_positions();
    for (const double position : positions) try_position(position, dead);
    std::erase_if(result_.lines, [&](const InfluenceLine& line) {
      return line.ordinates.size() < 2 * deck_.legs() ||
             (!line.member && std::ranges::all_of(line.ordinates, [](Vec2 point) { return point.y == 0; }));
    });
    for (const BodyId id : structure_.bodies.ids()) find_worst_bending(id, positions);
    return std::move(result_);
  }

 private:
  using Values = std::map<std::string, double>;

  static double value_of(const Values& values, const std::string& name) {
    return values.contains(name) ? values.at(name) : 0;
  }

  Model rolled_to(double position) const {
    Model model = model_;
    model.train->position = {position};
    return model;
  }

  /// With `listing`, each result becomes a line.
  Values results_of(const Model& model, bool listing = false) {
    const Analysis analysis = analyse(resolve(model));
    if (!analysis.stands() || analysis.structure.is_free_system()) {
      throw InputError(model.train ? fmt::format("the structure cannot carry a load {} {} along the deck",
                                                 brief(model.train->position.number), model.units.length)
                                   : "the structure cannot carry its own loads");
    }
    result_.constructed =
        result_.constructed && analysis.construction_limit.empty() && !analysis.numeric.used_stiffness;
    Values values;
    const auto add = [&](const std::string& name, std::optional<double> value, Powers powers,
                         std::optional<MemberId> member = std::nullopt) {
      if (value && values.emplace(name, *value).second && listing) result_.lines.push_back({name, powers, member});
    };
    for (const Comparison& row : analysis.check.rows) {
      if (row.name.starts_with("Max ") || row.powers.force == 0) continue;
      const bool member = row.aspect == Comparison::Aspect::tension;
      add(row_name(analysis.structure, row), analysis.construction_limit.empty() ? row.graphical : row.numeric,
          row.powers, member ? std::optional(Structure::member_of(*row.force)) : std::nullopt);
    }
    for (const Run& run : analysis.runs) {
      for (const Run::Piece& piece : run.pieces) {
        const PlacedBody& body = analysis.structure.bodies[piece.body];
        for (const bool start : {true, false}) {
          const std::size_t end = start == piece.reversed ? 1 : 0;
          const PlacedJoint& joint = analysis.structure.joints[body.ends(piece.leg).at(end)];
          if (joint.under_axle) continue;
          const Run::Station& station =
              *std::ranges::lower_bound(run.stations, start ? piece.start : piece.end, {}, &Run::Station::s);
          const Internal& side = start ? station.after : station.before;
          const std::string place = joint.name + branch_name(analysis.structure, body, piece.leg, end) +
                                    (analysis.one_run ? "" : " in " + body.name);
          add("Moment at " + place, side.moment, {1, 1});
          add((start ? "Shear after " : "Shear before ") + place, side.shear, {0, 1});
        }
      }
    }
    return values;
  }

  /// Each line is straight within a span, so two loadings inside it give both its ends.
  void draw_lines() {
    Model bare = model_;
    bare.loads.erase_if(
        [](const Load& load) { return load.form != LoadForm::unknown && load.form != LoadForm::unknown_couple; });
    bare.self_weight.reset();
    for (Member& member : bare.members) member.weight.reset();
    for (Body& body : bare.bodies) body.weight.reset();
    bare.train.reset();
    const Values springs = results_of(bare);
    for (std::size_t span = 0; span < deck_.legs(); ++span) {
      const auto loaded_at = [&](double share) {
        bare.train =
            Train{deck_.joints, {{{0}, {1}}}, {std::lerp(deck_.stations[span], deck_.stations[span + 1], share)}};
        return results_of(bare);
      };
      const Values near = loaded_at(0.25);
      const Values far = loaded_at(0.75);
      for (InfluenceLine& line : result_.lines) {
        if (!near.contains(line.name) || !far.contains(line.name)) continue;
        for (const std::size_t end : {span, span + 1}) {
          const double value =
              std::lerp(near.at(line.name), far.at(line.name), end == span ? -0.5 : 1.5) - value_of(springs, line.name);
          line.ordinates.push_back(
              {deck_.stations[end],
               std::abs(value) < tolerances::solved * (line.powers.length > 0 ? deck_.length() : 1) ? 0 : value});
        }
      }
    }
  }

  /// Just short of a station for a `side` of -1, and just past it for 1.
  double ordinate(const InfluenceLine& line, double station, double side) const {
    const double nudged = station + side * tolerances::negligible * deck_.length();
    if (nudged < 0 || nudged > deck_.length() || line.ordinates.size() < 2 * deck_.legs()) return 0;
    const Vec2 from = line.ordinates[2 * deck_.leg_at(nudged)];
    const Vec2 to = line.ordinates[2 * deck_.leg_at(nudged) + 1];
    return std::lerp(from.y, to.y, (station - from.x) / (to.x - from.x));
  }

  /// An extreme comes only when some axle is over a joint, or a cable is on the point of going slack.
  std::set<double> critical_positions() const {
    std::set<double> positions;
    for (const double station : deck_.stations) {
      for (const auto& axle : train_.axles) positions.insert(station + axle.behind);
    }
    const auto slack = [&](double position) { return solve(resolve(rolled_to(position))).slack; };
    for (auto low = positions.begin(); !result_.linear && std::next(low) != positions.end(); ++low) {
      const double start = *low + tolerances::reworked * deck_.length();
      const double end = *std::next(low) - tolerances::reworked * deck_.length();
      const std::vector<MemberId> first = slack(start);
      if (start < end && first != slack(end))
        positions.insert(bisect([&](double position) { return slack(position) == first ? 1 : -1; }, start, end, true));
    }
    return positions;
  }

  /// With an axle on an end of the deck and another on a joint, a result may be more than just before or just after.
  bool is_astride(double position) const {
    const auto stands_on = [&](double station) {
      return std::ranges::any_of(train_.axles, [&](const auto& axle) {
        return std::abs(position - axle.behind - station) <= 1e-10 * deck_.length();
      });
    };
    return (stands_on(0) || stands_on(deck_.length())) && std::ranges::count_if(deck_.stations, stands_on) > 1;
  }

  void try_position(double position, const Values& dead) {
    const auto direct =
        !result_.linear || is_astride(position) ? std::optional(results_of(rolled_to(position))) : std::nullopt;
    double weight = 0;
    for (const auto& axle : train_.axles) weight += std::abs(axle.force);
    for (InfluenceLine& line : result_.lines) {
      const auto consider = [&](double value) {
        const double dust = 1e-10 * weight * (line.powers.length > 0 ? deck_.length() : 1);
        if (value > line.most.value + dust) line.most = {value, position};
        if (value < line.least.value - dust) line.least = {value, position};
      };
      if (direct) consider(value_of(*direct, line.name));
      if (!result_.linear) continue;
      for (const double side : {-1.0, 1.0}) {
        double value = value_of(dead, line.name);
        for (const auto& axle : train_.axles) value += axle.force * ordinate(line, position - axle.behind, side);
        consider(value);
      }
    }
  }

  void find_worst_bending(BodyId id, const std::set<double>& critical) {
    const PlacedBody& body = structure_.bodies[id];
    if (std::ranges::count_if(deck_.joints, [&](JointId joint) { return body.index_of(joint).has_value(); }) < 2)
      return;
    const auto peak = [&](double position) { return solve(resolve(rolled_to(position))).forces.bending[id]; };
    std::vector<double> places;
    for (int i = 0; i <= 120; ++i)
      places.push_back(std::lerp(train_.travel().first, train_.travel().second, i / 120.0));
    const Survey survey(
        [&](double position) {
          const auto found = peak(position);
          return found ? std::optional(found->size) : std::nullopt;
        },
        places);
    for (Vec2 worst : survey.find({Goal::Kind::maximum})) {
      for (const double position : critical) {
        const auto found = is_astride(position) ? peak(position) : std::nullopt;
        if (found && found->size > (1 + tolerances::negligible) * worst.y) worst = {position, found->size};
      }
      result_.bending.push_back({body.name, worst.y, peak(worst.x)->at, worst.x});
    }
  }

  const Model& model_;
  Structure structure_;
  const PlacedTrain& train_;
  const PlacedBody& deck_;
  Influences result_;
};

}  // namespace

Influences influences_of(const Model& model) {
  if (!model.train) throw InputError("the model has no train of moving loads");
  return Roller(model).run();
}

Plot influence_plot(const Structure& structure, const InfluenceLine& line) {
  const PlacedTrain& train = *structure.train;
  Plot plot{.title = fmt::format("{}, in {} for each {} of load{}", line.name, unit_label(structure.units, line.powers),
                                 structure.units.force, line.member ? ", tension positive" : ""),
            .curves = {line.ordinates},
            .filled = true};
  const auto [least, most] = std::ranges::minmax(line.ordinates, {}, &Vec2::y);
  if (least.y < 0) plot.marks.emplace_back(least, figures(least.y));
  if (most.y > 0) plot.marks.emplace_back(most, figures(most.y));
  for (std::size_t i = 0; i < train.deck.joints.size(); ++i)
    plot.places.emplace_back(train.deck.stations[i], structure.joints[train.deck.joints[i]].name);
  for (const auto& axle : train.axles) plot.cursors.push_back(train.position - axle.behind);
  return plot;
}

}  // namespace bowline
