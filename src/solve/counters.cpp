#include "solve/counters.hpp"

#include <algorithm>

#include "geometry/tolerances.hpp"
#include "solve/linear/elastic.hpp"

namespace bowline {
namespace {

constexpr double stiff_bar = 1e-6;
constexpr double slack_softening = 1e8;

/// Crossed cables in a panel with no shear share a trace of tension from the bars' stretch. By the rule
/// of counters one of each such pair is slack, and the other is then found to carry nothing.
void release_idle_counters(const Structure& structure, const Equations& equations, const Indices& cables,
                           const Vector& forces, std::vector<bool>& slack) {
  const double trace = 1e3 * stiff_bar * largest_magnitude(forces);
  const auto are_crossed = [&](std::size_t first, std::size_t second) {
    const MemberId a = Structure::member_of(equations.unknowns[first].force);
    const MemberId b = Structure::member_of(equations.unknowns[second].force);
    if (!crossing(structure.segment(a), structure.segment(b))) return false;
    if (!structure.spatial) return true;
    const Segment3 one = structure.spatial->segment(structure.members[a]);
    const Segment3 other = structure.spatial->segment(structure.members[b]);
    return std::abs(dot(unit(cross(one.vector(), other.vector())), other.from - one.from)) <
           tolerances::invisible * length(one.vector());
  };
  for (const std::size_t idle : cables) {
    if (slack[idle] || forces[idle] > trace) continue;
    slack[idle] = std::ranges::any_of(cables, [&](std::size_t other) {
      return !slack[other] && forces[other] >= forces[idle] && are_crossed(idle, other);
    });
  }
}

}  // namespace

std::vector<MemberId> find_slack_cables(const Structure& structure, const Statics& statics) {
  const Equations& equations = statics.equations();
  Indices cables;
  for (std::size_t column = 0; column < equations.unknowns.size(); ++column) {
    const ForceId force = equations.unknowns[column].force;
    if (structure.is_member(force) && structure.members[Structure::member_of(force)].kind == MemberKind::cable)
      cables.push_back(column);
  }
  if (cables.empty()) return {};

  // A slack cable is made very soft rather than removed, so that no round meets a mechanism and the sign
  // of its tiny force still says whether it is being stretched.
  const Vector taut = flexibilities(structure, equations, stiff_bar);
  std::vector<bool> slack(taut.size());
  Vector forces;
  constexpr std::size_t rounds_of_changing_all = 20;
  for (std::size_t round = 0; round < rounds_of_changing_all + 200; ++round) {
    Vector flexibility = taut;
    for (const std::size_t column : cables) flexibility[column] *= slack[column] ? slack_softening : 1;
    forces = statics.redundant_columns().empty() ? statics.solve(equations.right)
                                                 : ElasticSolver(statics, flexibility).forces(equations.right);
    const double negligible = tolerances::solved * largest_magnitude(forces);
    bool changed = false;
    for (const std::size_t column : cables) {
      if (slack[column] ? forces[column] <= negligible / slack_softening : forces[column] >= -negligible) continue;
      slack[column] = !slack[column];
      changed = true;
      if (round >= rounds_of_changing_all) break;  // one at a time cannot cycle (Murty's rule)
    }
    if (!changed) break;
  }
  if (!every_member_has_stiffness(structure) && !statics.redundant_columns().empty())
    release_idle_counters(structure, equations, cables, forces, slack);

  std::vector<MemberId> result;
  for (const std::size_t column : cables) {
    if (slack[column]) result.push_back(Structure::member_of(equations.unknowns[column].force));
  }
  std::sort(result.begin(), result.end());
  return result;
}

}  // namespace bowline
