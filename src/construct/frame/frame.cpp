#include "construct/frame/frame.hpp"

#include <algorithm>
#include <functional>

#include "geometry/noise.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// In shares of no pattern, which no symmetry of a structure can cancel.
std::vector<double> blend_of(const std::vector<TrialDrawing>& freedoms) {
  std::vector<double> blend(freedoms[0].results.size());
  for (std::size_t i = 0; i < freedoms.size(); ++i) {
    for (std::size_t j = 0; j < blend.size(); ++j) blend[j] += (0.75 + noise(3, i) / 4) * freedoms[i].results[j];
  }
  return blend;
}

/// In an attempt a couple is divided by the structure's size, so that every number is a force.
class FrameDrafter {
 public:
  FrameDrafter(const Structure& structure, const Assembly& assembly)
      : structure_(structure),
        assembly_(assembly),
        size_(structure.bounds.diagonal()),
        frame_{plan_frame(assembly, structure.bounds)} {}

  std::optional<FrameConstruction> run(const Pencil& pencil, double allowance) {
    const auto found = by_false_position(frame_.plan.trials.size(), std::bind_front(&FrameDrafter::draw, this), pencil,
                                         10 * structure_.tolerance, allowance);
    if (!found) return std::nullopt;
    const Settled& settled = found->second;
    frame_.trials = found->first;
    frame_.determinate = settled.freedoms.empty();
    const std::vector<double>& results = frame_.trials.last.results;
    frame_.forces = read_forces(results, settled, true);
    frame_.holding = {frame_.determinate ? frame_.forces : read_forces(results, {}, true)};
    if (!frame_.determinate) frame_.holding.unloaded = read_forces(blend_of(settled.freedoms), {}, false);
    return std::move(frame_);
  }

 private:
  void add(const Component& part, double value) {
    frame_.efforts[part.tie].force += value * part.direction;
    if (assembly_.ties[part.tie].is_couple()) frame_.efforts[part.tie].couple += value * size_;
  }

  /// Places are measured from the piece's middle, so that a distant one loses no precision. A couple is two forces.
  std::vector<AppliedForce> known_on(const Move& move) const {
    std::vector<AppliedForce> known;
    double couple = 0;
    double largest = 0;
    for (const TieId id : move.ties) {
      const Tie& tie = assembly_.ties[id];
      known.push_back({ExternalId(id.index()), tie.end_on(move.piece).at - move.bounds.centre(),
                       tie.sense_on(move.piece) * frame_.efforts[id].force});
      couple += frame_.efforts[id].couple;
      largest = std::max(largest, length(known.back().force));
    }
    if (couple != 0) {
      const Vec2 arm = 0.4 * move.bounds.diagonal() * unit_at_degrees(23);
      const Vec2 force = couple / (2 * dot(arm, arm)) * perpendicular(arm);
      known.insert(known.end(), {{{}, -arm, -force}, {{}, arm, force}});
    }
    std::erase_if(known,
                  [&](const AppliedForce& each) { return length(each.force) <= tolerances::last_digits * largest; });
    return known;
  }

  TrialDrawing draw(bool loaded, const std::vector<double>& guesses, const Pencil& pencil) {
    TrialDrawing attempt{guesses};
    frame_.efforts = {};
    frame_.balances.clear();
    for (const Tie& tie : assembly_.ties) frame_.efforts.add(loaded ? tie.known : Effort{});
    for (std::size_t i = 0; i < guesses.size(); ++i) add(frame_.plan.trials[i], guesses[i]);
    for (const Move& move : frame_.plan.moves) {
      std::vector<Restraint> restraints;
      for (const Move::Slot& slot : move.slots) {
        restraints.push_back(slot.restraint);
        if (slot.restraint) restraints.back()->point -= move.bounds.centre();
      }
      const Balance& drawn = frame_.balances.emplace_back(
          balance(known_on(move), restraints, {-move.bounds.size() / 2, move.bounds.size() / 2},
                  {pencil.error, pencil.seed + frame_.balances.size()}));
      for (std::size_t i = 0; i < move.slots.size(); ++i) {
        const auto& finds = move.slots[i].finds;
        const double value = drawn.values.at(i) / (restraints[i] ? 1 : size_);
        if (finds) add(*finds, assembly_.ties[finds->tie].sense_on(move.piece) * value);
        if (!finds) attempt.misses.push_back(value);
      }
    }
    for (const Effort& effort : frame_.efforts)
      attempt.results.insert(attempt.results.end(), {effort.force.x, effort.force.y, effort.couple / size_});
    return attempt;
  }

  Forces read_forces(const std::vector<double>& results, const Settled& settled, bool loaded) const {
    using Terms = std::vector<std::pair<TieId, double>>;
    const auto scaled = [&](const Terms& terms, Vec2 along, double of_couple = 0) {
      const auto read = [&](const std::vector<double>& numbers) {
        double sum = 0;
        for (const auto& [tie, sense] : terms)
          sum += sense * (dot({numbers[3 * tie.index()], numbers[3 * tie.index() + 1]}, along) +
                          of_couple * numbers[3 * tie.index() + 2]);
        return sum;
      };
      return settled.fixes(read) ? std::optional(read(results)) : std::nullopt;
    };
    const auto both = [&](const Terms& terms) { return PartialForce{scaled(terms, {1, 0}), scaled(terms, {0, 1})}; };
    Forces forces = Forces::unsolved(structure_);
    std::map<JointId, Terms> shared;
    IdVector<BodyId, std::vector<Terms>> at_joints;
    for (const PlacedBody& body : structure_.bodies) at_joints.add(std::vector<Terms>(body.joints.size()));
    for (const TieId id : assembly_.ties.ids()) {
      const Tie& tie = assembly_.ties[id];
      const Terms alone{{id, 1}};
      std::visit(
          Overloaded{[](auto) {}, [&](MemberId member) { forces.members[member] = scaled(alone, tie.direction); },
                     [&](ExternalId external) { forces.externals[external] = both(alone); },
                     [&](ContactId contact) {
                       forces.contacts[contact] = scaled(alone, tie.direction);
                       if (!forces.rubs[contact]) forces.rubs[contact] = scaled(alone, perpendicular(tie.direction));
                     },
                     [&](CoupleId couple) {
                       if (const auto moment = scaled(alone, {}, 1); moment && (!loaded || !forces.couples[couple]))
                         forces.couples[couple] = *moment * size_;
                       if (structure_.couples[couple].kind == ExternalKind::reaction)
                         shared[*structure_.couples[couple].joint].emplace_back(id, 1);
                     }},
          tie.source);
      for (const auto& [end, sense] : {std::pair(std::optional(tie.on), 1.0), {tie.from, -1.0}}) {
        const auto body = end && end->joint ? assembly_.pieces[end->piece].body : std::nullopt;
        if (body) at_joints[*body][*structure_.bodies[*body].index_of(*end->joint)].emplace_back(id, sense);
      }
    }
    for (const BodyId id : at_joints.ids()) std::ranges::transform(at_joints[id], forces.on_bodies[id].begin(), both);
    for (auto& [joint, couple] : forces.shared_couples) {
      if (const auto moment = scaled(shared[joint], {}, 1)) couple = *moment * size_;
    }
    return forces;
  }

  const Structure& structure_;
  const Assembly& assembly_;
  double size_;
  FrameConstruction frame_;
};

}  // namespace

std::optional<FrameConstruction> construct_frame(const Structure& structure, const Assembly& assembly,
                                                 const Pencil& pencil, double allowance) {
  return FrameDrafter(structure, assembly).run(pencil, allowance);
}

}  // namespace bowline
