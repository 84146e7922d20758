#include "construct/frame/silhouette.hpp"

#include <algorithm>
#include <utility>

#include "construct/truss/figure.hpp"

namespace bowline {

Silhouette::Silhouette(const Structure& structure)
    : origin_(structure.bounds.low),
      grain_(tolerances::invisible * std::max(structure.bounds.diagonal(), tolerances::least_divisor)) {
  lines_.tolerance = structure.tolerance;
}

JointId Silhouette::point(Vec2 at) {
  const Vec2 cell{std::round((at - origin_).x / grain_), std::round((at - origin_).y / grain_)};
  for (const double right : {0, -1, 1}) {
    for (const double up : {0, -1, 1}) {
      if (const auto found = points_.find({cell.x + right, cell.y + up}); found != points_.end()) return found->second;
    }
  }
  lines_.bounds.include(at);
  return points_[{cell.x, cell.y}] = lines_.joints.add({.at = at});
}

void Silhouette::join(JointId a, JointId b) {
  if (a != b && joined_.insert(std::minmax(a, b)).second) lines_.members.add({.first = a, .second = b});
}

Figure Silhouette::letter() const { return letter_spaces(lines_); }

std::vector<Wedge> wedges_round(const Silhouette& silhouette, JointId first,
                                const std::vector<std::pair<JointId, JointId>>& lines) {
  // A ring is opened at the line that would close it.
  std::map<JointId, std::vector<JointId>> all;
  for (const auto& [a, b] : lines) {
    all[a].push_back(b);
    all[b].push_back(a);
  }
  std::map<JointId, std::map<std::pair<double, JointId>, JointId>> tree{{first, {}}};
  const auto clockwise = [&](JointId from, JointId to) {
    return std::pair(-angle_of(silhouette.at(to) - silhouette.at(from)), to);
  };
  for (std::vector<JointId> open{first}; !open.empty();) {
    const JointId point = open.back();
    open.pop_back();
    for (const JointId next : all[point]) {
      if (tree.contains(next)) continue;
      tree[point][clockwise(point, next)] = next;
      tree[next][clockwise(next, point)] = point;
      open.push_back(next);
    }
  }
  if (tree.size() == 1) return {{first}};
  std::vector<Wedge> wedges;
  JointId point = first;
  for (JointId last = tree[first].begin()->second; wedges.size() < 2 * (tree.size() - 1);) {
    const auto& round = tree[point];
    const auto behind = round.find(clockwise(point, last));
    const auto ahead = std::next(behind) == round.end() ? round.begin() : std::next(behind);
    wedges.push_back({point, -behind->first.first,
                      round.size() == 1 ? full_turn : wrapped(ahead->first.first - behind->first.first)});
    last = std::exchange(point, ahead->second);
  }
  return wedges;
}

}  // namespace bowline
