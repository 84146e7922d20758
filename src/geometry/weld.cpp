#include "geometry/weld.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "geometry/box_tree.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

BoxTree tree_of(const std::vector<Vec3>& points) {
  std::vector<Box> boxes;
  boxes.reserve(points.size());
  for (const Vec3 point : points) boxes.push_back({plan_of(point), plan_of(point)});
  return BoxTree(std::move(boxes));
}

/// Where each end goes. The place that most lines already share draws in its neighbours, and nothing is
/// drawn in from further than the tolerance, so a chain of near ends cannot creep.
std::map<Vec3, Vec3> gather_ends(std::span<const Segment3> lines, double tolerance) {
  std::map<Vec3, std::size_t> uses;
  std::vector<Vec3> ends;
  for (const Segment3& line : lines) {
    for (const Vec3 end : {line.from, line.to}) {
      if (uses[end]++ == 0) ends.push_back(end);
    }
  }
  std::stable_sort(ends.begin(), ends.end(), [&](Vec3 a, Vec3 b) { return uses[a] > uses[b]; });
  const BoxTree tree = tree_of(ends);
  std::map<Vec3, Vec3> goes_to;
  for (const Vec3 end : ends) {
    if (goes_to.contains(end)) continue;
    tree.search(Box{plan_of(end), plan_of(end)}.grown(tolerance), [&](std::size_t i) {
      if (distance(ends[i], end) <= tolerance) goes_to.try_emplace(ends[i], end);
    });
  }
  return goes_to;
}

class Welder {
 public:
  Welder(std::span<const Segment3> lines, double tolerance)
      : lines_(lines), tolerance_(tolerance), goes_to_(gather_ends(lines, tolerance)) {}

  Welded run() {
    for (const Segment3& line : lines_) {
      if (joined(line.from) == joined(line.to)) continue;
      index_[joined(line.from)] = index_[joined(line.to)] = 0;
    }
    for (auto& [place, index] : index_) {
      index = result_.points.size();
      result_.points.push_back(place);
    }
    const BoxTree tree = tree_of(result_.points);
    for (const Segment3& line : lines_) add(line, tree);
    for (const auto& [index, at] : onto_chords_) move(std::exchange(result_.points[index], at), at);
    result_.edges.assign(edges_.begin(), edges_.end());
    return std::move(result_);
  }

 private:
  Vec3 joined(Vec3 end) const { return goes_to_.at(end); }

  void move(Vec3 from, Vec3 to) {
    // Rounding in the last figures is no gap to report.
    if (distance(from, to) <= tolerances::invisible * tolerance_) return;
    ++result_.ends_moved;
    result_.widest_gap = std::max(result_.widest_gap, distance(from, to));
  }

  void add(const Segment3& drawn, const BoxTree& tree) {
    const Segment3 line{joined(drawn.from), joined(drawn.to)};
    if (line.from == line.to) {
      ++result_.too_short;
      return;
    }
    move(drawn.from, line.from);
    move(drawn.to, line.to);
    std::vector<std::pair<double, std::size_t>> stops;
    tree.search(Box::around(plan_of(line.from), plan_of(line.to)).grown(tolerance_), [&](std::size_t i) {
      const Vec3 point = result_.points[i];
      const Vec3 foot = line.nearest_to(point);
      if (distance(point, foot) > tolerance_) return;
      stops.emplace_back(dot(point - line.from, line.vector()), i);
      // Moved onto the chord, which then stays straight.
      if (point != line.from && point != line.to && distance(point, foot) > tolerances::negligible * tolerance_)
        onto_chords_.try_emplace(i, foot);
    });
    std::sort(stops.begin(), stops.end());
    bool repeats = false;
    std::size_t fresh = 0;
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const bool added = edges_.insert(std::minmax(stops[i - 1].second, stops[i].second)).second;
      repeats = repeats || !added;
      fresh += added ? 1 : 0;
    }
    result_.duplicates += repeats ? 1 : 0;
    result_.splits += fresh > 0 ? stops.size() - 2 : 0;
  }

  std::span<const Segment3> lines_;
  double tolerance_;
  std::map<Vec3, Vec3> goes_to_;
  std::map<Vec3, std::size_t> index_;
  std::map<std::size_t, Vec3> onto_chords_;
  std::set<std::pair<std::size_t, std::size_t>> edges_;
  Welded result_;
};

}  // namespace

Welded weld(std::span<const Segment3> lines, double tolerance) {
  double reach = 0;
  for (const Segment3& line : lines) reach = std::max({reach, length(line.from), length(line.to)});
  return Welder(lines, std::max(tolerance, tolerances::solved * reach)).run();
}

double usual_weld_tolerance(std::span<const Segment3> lines) {
  Box3 bounds;
  std::vector<double> lengths;
  for (const Segment3& line : lines) {
    bounds.include(line.from);
    bounds.include(line.to);
    if (line.from != line.to) lengths.push_back(length(line.vector()));
  }
  if (lengths.empty()) return 0;
  std::sort(lengths.begin(), lengths.end());
  return std::min(bounds.diagonal() / 1000, lengths[lengths.size() / 2] / 50);
}

}  // namespace bowline
