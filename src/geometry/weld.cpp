#include "geometry/weld.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <utility>
#include "geometry/box_tree.hpp"

namespace bowline {
namespace {

using Place = std::pair<double, double>;
Place place_of(Vec2 point) { return {point.x, point.y}; }

BoxTree tree_of(const std::vector<Vec2>& points) {
  std::vector<Box> boxes;
  boxes.reserve(points.size());
  for (const Vec2 point : points) boxes.push_back({point, point});
  return BoxTree(std::move(boxes));
}

/// Where each end goes. The place that most lines already share draws in its neighbours, and nothing is
/// drawn in from further than the tolerance, so a chain of near ends cannot creep.
std::map<Place, Vec2> gather_ends(std::span<const Segment> lines, double tolerance) {
  std::map<Place, std::size_t> uses;
  std::vector<Vec2> ends;
  for (const Segment& line : lines) {
    for (const Vec2 end : {line.from, line.to}) {
      if (uses[place_of(end)]++ == 0) ends.push_back(end);
    }
  }
  std::stable_sort(ends.begin(), ends.end(), [&](Vec2 a, Vec2 b) { return uses[place_of(a)] > uses[place_of(b)]; });
  const BoxTree tree = tree_of(ends);
  std::map<Place, Vec2> goes_to;
  for (const Vec2 end : ends) {
    if (goes_to.contains(place_of(end))) continue;
    tree.search(Box{end, end}.grown(tolerance), [&](std::size_t i) {
      if (distance(ends[i], end) <= tolerance) goes_to.try_emplace(place_of(ends[i]), end);
    });
  }
  return goes_to;
}

class Welder {
 public:
  Welder(std::span<const Segment> lines, double tolerance)
      : lines_(lines), tolerance_(tolerance), goes_to_(gather_ends(lines, tolerance)) {}

  Welded run() {
    for (const Segment& line : lines_) {
      if (joined(line.from) == joined(line.to)) continue;
      index_[place_of(joined(line.from))] = index_[place_of(joined(line.to))] = 0;
    }
    for (auto& [place, index] : index_) {
      index = result_.points.size();
      result_.points.push_back({place.first, place.second});
    }
    const BoxTree tree = tree_of(result_.points);
    for (const Segment& line : lines_) add(line, tree);
    for (const auto& [index, at] : onto_chords_) move(std::exchange(result_.points[index], at), at);
    result_.edges.assign(edges_.begin(), edges_.end());
    return std::move(result_);
  }

 private:
  Vec2 joined(Vec2 end) const { return goes_to_.at(place_of(end)); }

  void move(Vec2 from, Vec2 to) {
    // Rounding in the last figures is no gap to report.
    if (distance(from, to) <= 1e-6 * tolerance_) return;
    ++result_.ends_moved;
    result_.widest_gap = std::max(result_.widest_gap, distance(from, to));
  }

  void add(const Segment& drawn, const BoxTree& tree) {
    const Segment line{joined(drawn.from), joined(drawn.to)};
    if (line.from == line.to) {
      ++result_.too_short;
      return;
    }
    move(drawn.from, line.from);
    move(drawn.to, line.to);
    std::vector<std::pair<double, std::size_t>> stops;
    tree.search(line.bounds().grown(tolerance_), [&](std::size_t i) {
      const Vec2 point = result_.points[i];
      const Vec2 foot = nearest_point(point, line);
      if (distance(point, foot) > tolerance_) return;
      stops.emplace_back(dot(point - line.from, line.vector()), i);
      // Moved onto the chord, which then stays straight.
      if (point != line.from && point != line.to && distance(point, foot) > 1e-9 * tolerance_)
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

  std::span<const Segment> lines_;
  double tolerance_;
  std::map<Place, Vec2> goes_to_;
  std::map<Place, std::size_t> index_;
  std::map<std::size_t, Vec2> onto_chords_;
  std::set<std::pair<std::size_t, std::size_t>> edges_;
  Welded result_;
};

}  // namespace

Welded weld(std::span<const Segment> lines, double tolerance) {
  double reach = 0;
  for (const Segment& line : lines) reach = std::max({reach, length(line.from), length(line.to)});
  return Welder(lines, std::max(tolerance, 1e-11 * reach)).run();
}

double usual_weld_tolerance(std::span<const Segment> lines) {
  Box bounds;
  std::vector<double> lengths;
  for (const Segment& line : lines) {
    bounds.include(line.bounds());
    if (line.from != line.to) lengths.push_back(length(line.vector()));
  }
  if (lengths.empty()) return 0;
  std::sort(lengths.begin(), lengths.end());
  return std::min(bounds.diagonal() / 1000, lengths[lengths.size() / 2] / 50);
}

}  // namespace bowline
