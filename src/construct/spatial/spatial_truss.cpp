#include "construct/spatial/spatial_truss.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <set>
#include <tuple>

#include "construct/truss/planar_map.hpp"

namespace bowline {
namespace {

using LineForceId = SpatialConstruction::LineForceId;
using Visit = SpatialConstruction::Visit;

constexpr std::size_t most_trials = 400;
constexpr std::size_t most_work = 20'000'000;  ///< trials times joints
/// Lines nearer than this to one plane would be drawn poorly, and are left to false position.
constexpr double least_sine = 0.03;

class SpatialDrafter {
 public:
  SpatialDrafter(const Structure& structure, const std::vector<Given>& givens)
      : structure_(structure), spatial_(*structure.spatial), loads_(structure.joints.size(), Vec3()) {
    result_.line_forces_at = IdVector<JointId, std::vector<LineForceId>>(structure.joints.size());
    IdVector<ForceId, LineForceId> first;
    for (const MemberId id : structure.members.ids()) {
      first.add(result_.line_forces.add({Structure::force_of(id)}));
      for (const JointId end : {structure.members[id].first, structure.members[id].second})
        result_.line_forces_at[end].push_back(first.values().back());
    }
    for (const ExternalId id : spatial_.externals.ids()) {
      const JointId joint = structure.externals[id].joint;
      first.add(LineForceId(result_.line_forces.size()));
      loads_[joint] += spatial_.externals[id].known;
      for (std::size_t line = 0; line < spatial_.externals[id].lines.size(); ++line)
        result_.line_forces_at[joint].push_back(result_.line_forces.add({structure.force_of(id), line}));
    }
    given_ = IdVector<LineForceId, double>(result_.line_forces.size());
    open_ = IdVector<LineForceId, bool>(result_.line_forces.size(), true);
    for (const Given& given : givens) {
      const LineForceId line_force(first[given.unknown.force].index() + given.unknown.line);
      given_[line_force] = given.value;
      open_[line_force] = false;
    }
  }

  std::optional<SpatialConstruction> run(const Pencil& pencil, double allowance) {
    plan();
    const auto found = by_false_position(trials_.size(), std::bind_front(&SpatialDrafter::draw, this), pencil,
                                         10 * structure_.tolerance, allowance);
    if (!found) return std::nullopt;
    result_.trials = found->first;
    read_forces(result_.trials.last.results, found->second);
    return std::move(result_);
  }

 private:
  /// Takes the three lines that stand most squarely, fills up with the axes, and guesses the rest.
  Visit assign(JointId joint) const {
    Visit visit{joint};
    std::ranges::copy_if(result_.line_forces_at[joint], std::back_inserter(visit.guesses),
                         [&](LineForceId line_force) { return open_[line_force]; });
    std::vector<Vec3> held;
    for (std::size_t slot = 0; slot < 3; ++slot) {
      const auto novelty = [&](Vec3 line) { return length(outside(held, line)); };
      const auto best = std::ranges::max_element(visit.guesses, {}, [&](LineForceId line_force) {
        return static_cast<float>(novelty(result_.direction(structure_, line_force, joint)));
      });
      Vec3& line = visit.drawn.lines.at(slot) = std::ranges::max(spatial_axes, {}, novelty);
      if (best != visit.guesses.end() && novelty(result_.direction(structure_, *best, joint)) > least_sine) {
        line = result_.direction(structure_, *best, joint);
        visit.finds.at(slot) = *best;
        visit.guesses.erase(best);
      }
      held.push_back(unit(outside(held, line)));
    }
    // The two whose plans cross best go last.
    std::array<Vec3, 3>& lines = visit.drawn.lines;
    const std::size_t lead = std::ranges::max(
        std::array{std::size_t{0}, std::size_t{1}, std::size_t{2}}, {},
        [&](std::size_t i) { return std::abs(cross(plan_of(lines.at((i + 1) % 3)), plan_of(lines.at((i + 2) % 3)))); });
    std::swap(lines[0], lines.at(lead));
    std::swap(visit.finds[0], visit.finds.at(lead));
    return visit;
  }

  /// The fewest guesses first, and then a loaded joint before an idle one, from the top down.
  void plan() {
    using Rank = std::tuple<std::size_t, bool, double, JointId>;
    const auto rank = [&](JointId joint) {
      const bool stirred =
          loads_[joint] != Vec3() || std::ranges::any_of(result_.line_forces_at[joint],
                                                         [&](LineForceId line_force) { return !open_[line_force]; });
      return Rank{assign(joint).guesses.size(), !stirred, -spatial_.joints[joint].z, joint};
    };
    IdVector<JointId, Rank> ranks;
    for (const JointId joint : structure_.joints.ids()) ranks.add(rank(joint));
    for (std::set<Rank> waiting(ranks.begin(), ranks.end()); !waiting.empty();) {
      const JointId joint = std::get<JointId>(waiting.extract(waiting.begin()).value());
      const Visit& visit = result_.visits.emplace_back(assign(joint));
      trials_.insert(trials_.end(), visit.guesses.begin(), visit.guesses.end());
      if (trials_.size() > most_trials || trials_.size() * structure_.joints.size() > most_work)
        throw ConstructionLimit(fmt::format("it would need more than {} trial forces", trials_.size() - 1));
      for (const LineForceId line_force : result_.line_forces_at[joint]) {
        open_[line_force] = false;
        const ForceId force = result_.line_forces[line_force].force;
        const JointId other =
            structure_.is_member(force) ? structure_.members[Structure::member_of(force)].other_end(joint) : joint;
        if (waiting.erase(ranks[other]) > 0) waiting.insert(ranks[other] = rank(other));
      }
    }
  }

  TrialDrawing draw(bool loaded, const std::vector<double>& guesses, const Pencil& pencil) {
    TrialDrawing attempt{guesses};
    IdVector<LineForceId, double>& values = result_.values =
        loaded ? given_ : IdVector<LineForceId, double>(given_.size());
    for (std::size_t i = 0; i < guesses.size(); ++i) values[trials_[i]] = guesses[i];
    for (Visit& visit : result_.visits) {
      Vec3 known = loaded ? loads_[visit.joint] : Vec3();
      for (const LineForceId line_force : result_.line_forces_at[visit.joint])
        known += values[line_force] * result_.direction(structure_, line_force, visit.joint);
      visit.drawn = resolve_along_three(known, visit.drawn.lines, {pencil.error, pencil.seed + visit.joint.index()});
      for (std::size_t i = 0; i < 3; ++i) {
        if (visit.finds.at(i)) values[*visit.finds.at(i)] = visit.drawn.sizes.at(i);
        if (!visit.finds.at(i)) attempt.misses.push_back(visit.drawn.sizes.at(i));
      }
    }
    attempt.results = values.values();
    return attempt;
  }

  void read_forces(const std::vector<double>& results, const Settled& settled) {
    const auto scaled = [&](const auto& read) {
      return settled.fixes(read) ? std::optional(read(results)) : std::nullopt;
    };
    Forces& forces = result_.forces = Forces::unsolved(structure_);
    std::size_t line_force = 0;
    for (const MemberId id : structure_.members.ids())
      forces.members[id] = scaled([at = line_force++](const std::vector<double>& values) { return values[at]; });
    for (const ExternalId id : spatial_.externals.ids()) {
      const std::vector<Vec3>& lines = spatial_.externals[id].lines;
      for (std::size_t axis = 0; axis < 3 && !lines.empty(); ++axis) {
        forces.spatial.externals[id].parts.at(axis) = scaled([&](const std::vector<double>& values) {
          double sum = 0;
          for (std::size_t i = 0; i < lines.size(); ++i)
            sum += values[line_force + i] * dot(lines[i], spatial_axes.at(axis));
          return sum;
        });
      }
      line_force += lines.size();
    }
    forces.clear_rounding_dust();
  }

  const Structure& structure_;
  const Spatial& spatial_;
  IdVector<JointId, Vec3> loads_;
  IdVector<LineForceId, double> given_;
  IdVector<LineForceId, bool> open_;
  std::vector<LineForceId> trials_;
  SpatialConstruction result_;
};

}  // namespace

Vec3 SpatialConstruction::direction(const Structure& structure, LineForceId line_force, JointId joint) const {
  const ForceId force = line_forces[line_force].force;
  return structure.is_member(force)
             ? structure.spatial->pull(structure.members[Structure::member_of(force)], joint)
             : structure.spatial->externals[structure.external_of(force)].lines[line_forces[line_force].line];
}

std::optional<SpatialConstruction> construct_spatial_truss(const Structure& structure, const std::vector<Given>& givens,
                                                           const Pencil& pencil, double allowance) {
  return SpatialDrafter(structure, givens).run(pencil, allowance);
}

}  // namespace bowline
