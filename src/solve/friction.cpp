#include "solve/friction.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_freedoms = 16;
/// Forces are measured against the largest that the loads make.
constexpr double least_force = tolerances::coincident;
/// A wedged body holds by pressing ever harder, and is followed this far.
constexpr double hardest_press = 1e9;
constexpr double most_share = 1e3;

/// The force at each open place.
using State = std::vector<Vec3>;

double inner(const State& a, const State& b) {
  return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0, std::plus(),
                               [](Vec3 p, Vec3 q) { return dot(p, q); });
}

void add(State& sum, double share, const State& part) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += share * part[i];
}

/// Finds the least share of the coefficients with which some blend of the freedoms keeps every force in its cone. The
/// blends that need no more than a given share form a convex set, so each trial rules out half of what is left: this
/// is the ellipsoid method.
class ConeSearch {
 public:
  /// The freedoms are square to one another, and of unit size.
  ConeSearch(State loaded, std::vector<State> freedoms, Vector coefficients)
      : loaded_(std::move(loaded)),
        freedoms_(std::move(freedoms)),
        coefficients_(std::move(coefficients)),
        blend_(freedoms_.size()),
        axes_(freedoms_.size(), Vector(freedoms_.size())) {
    for (std::size_t i = 0; i < axes_.size(); ++i) axes_[i][i] = hardest_press;
  }

  /// Infinite if something must pull.
  double least_share() {
    const std::size_t count = freedoms_.size();
    for (std::size_t round = 0; round <= 140 * count * (count + 1) && least_ > 0; ++round) {
      if (!cut(uphill())) break;
    }
    return least_;
  }

 private:
  /// The way in which the blend gets worse.
  Vector uphill() {
    if (largest_magnitude(blend_) > hardest_press) return blend_;
    State forces = loaded_;
    for (std::size_t i = 0; i < blend_.size(); ++i) add(forces, blend_[i], freedoms_[i]);
    double share = 0;
    std::size_t worst = 0;
    Vec3 outward;
    for (std::size_t place = 0; place < forces.size() && share < HUGE_VAL; ++place) {
      const Vec3 rub{0, forces[place].y, forces[place].z};
      const double press = forces[place].x + least_force;
      const double needed = press <= 0                  ? HUGE_VAL
                            : coefficients_[place] == 0 ? 0
                                                        : (length(rub) - least_force) / (coefficients_[place] * press);
      if (needed <= share) continue;
      share = needed;
      worst = place;
      outward = press <= 0 ? -spatial_axes[0] : unit(rub) - share * coefficients_[place] * spatial_axes[0];
    }
    least_ = std::min(least_, share);
    Vector slope;
    slope.reserve(freedoms_.size());
    for (const State& freedom : freedoms_) slope.push_back(dot(outward, freedom[worst]));
    return slope;
  }

  /// Replaces the ellipsoid by the least one round its downhill half.
  bool cut(const Vector& slope) {
    Vector way;
    way.reserve(axes_.size());
    for (const Vector& axis : axes_) way.push_back(std::inner_product(axis.begin(), axis.end(), slope.begin(), 0.0));
    const double size = std::sqrt(std::inner_product(way.begin(), way.end(), way.begin(), 0.0));
    if (!(size > 0)) return false;
    const auto count = static_cast<double>(axes_.size());
    const double widening = count > 1 ? count / std::sqrt(count * count - 1) : 1;
    for (std::size_t i = 0; i < axes_.size(); ++i) {
      double step = 0;
      for (std::size_t j = 0; j < axes_.size(); ++j) step += axes_[j][i] * way[j] / size;
      blend_[i] -= step / (count + 1);
      for (std::size_t j = 0; j < axes_.size(); ++j)
        axes_[j][i] = widening * axes_[j][i] + (count / (count + 1) - widening) * step * way[j] / size;
    }
    return true;
  }

  State loaded_;
  std::vector<State> freedoms_;
  Vector coefficients_;
  Vector blend_;
  std::vector<Vector> axes_;
  double least_ = HUGE_VAL;
};

}  // namespace

void judge_open_grips(const Structure& structure, const Statics& statics, const RoughReader& read, Forces& forces) {
  forces.judge_grips(structure);
  std::vector<RoughId> open;
  Vector coefficients;
  for (const RoughId id : structure.roughs.ids()) {
    if (forces.of_rough(structure, id)) continue;
    open.push_back(id);
    coefficients.push_back(structure.roughs[id].friction);
  }
  if (open.empty()) return;
  const auto state_in = [&](Vector x) {
    const double size = largest_magnitude(x);
    for (double& value : x) value = std::abs(value) > least_force * size ? value / size : 0;
    State state;
    state.reserve(open.size());
    for (const RoughId id : open) state.push_back(read(structure.roughs[id], x));
    return state;
  };
  std::vector<State> freedoms;
  for (std::size_t seed = 1; seed <= statics.redundant_columns().size(); ++seed) {
    State fresh = state_in(statics.self_stress(seed));
    for (int pass = 0; pass < 2; ++pass) {
      for (const State& known : freedoms) add(fresh, -inner(fresh, known), known);
    }
    const double size = std::sqrt(inner(fresh, fresh));
    if (size <= 10 * statics.equations().tolerance) break;
    if (freedoms.size() == most_freedoms) return;
    add(freedoms.emplace_back(open.size()), 1 / size, fresh);
  }
  const double share =
      ConeSearch(state_in(statics.solve(statics.equations().right)), std::move(freedoms), coefficients).least_share();
  const Grip::State state = share <= 1 + tolerances::negligible ? Grip::State::holds
                            : share < most_share                ? Grip::State::slips
                                                                : Grip::State::lifts_off;
  for (const RoughId id : open) {
    forces.grips[id].state = state;
    if (state != Grip::State::lifts_off)
      forces.grips[id].least = share < tolerances::reworked ? 0 : share * structure.roughs[id].friction;
  }
}

Vec2 external_in(const Structure& structure, const Equations& equations, ExternalId id, const Vector& x) {
  Vec2 sum;
  for (std::size_t column = 0; column < equations.unknowns.size(); ++column) {
    if (equations.unknowns[column].force == structure.force_of(id))
      sum += x[column] * equations.unknowns[column].direction;
  }
  return sum;
}

}  // namespace bowline
