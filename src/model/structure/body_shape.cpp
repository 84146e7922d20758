#include "model/structure/body_shape.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "geometry/box_tree.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

/// A joint beside a line is not on it if the line would have to turn more steeply than this to reach it.
constexpr double steepest_detour = 0.05;

/// Works on the body's distinct joints, numbered as they are first listed.
class Shaper {
 public:
  Shaper(const Body& body, const std::function<Site(JointId)>& site_of) : body_(body) {
    for (const JointId joint : body.joints) {
      if (!numbers_.emplace(joint, joints_.size()).second) continue;
      joints_.push_back(joint);
      sites_.push_back(site_of(joint));
      extent_.include(sites_.back().at);
    }
    neighbours_.resize(joints_.size());
  }

  PlacedBody run() {
    if (joints_.size() < 2) throw InputError("it needs at least two joints");
    for (const auto& [first, second] : body_.lines()) {
      lines_.push_back({numbers_.at(first), numbers_.at(second)});
      check_apart(lines_.back()[0], lines_.back()[1]);
    }
    if (!body_.radius) join_lines();
    for (const std::vector<std::size_t>& line : lines_) {
      for (std::size_t i = 1; i < line.size(); ++i) {
        neighbours_[line[i - 1]].push_back(line[i]);
        neighbours_[line[i]].push_back(line[i - 1]);
      }
    }
    walk(first_joint());
    find_rings();
    return std::move(placed_);
  }

 private:
  double span(std::size_t a, std::size_t b) const { return distance(sites_[a].at, sites_[b].at); }
  bool coincide(std::size_t a, std::size_t b) const {
    return span(a, b) <= tolerances::coincident * std::max(length(sites_[b].at), extent_.diagonal());
  }

  void check_apart(std::size_t a, std::size_t b) const {
    if (a == b) throw InputError(fmt::format("it runs from joint {} straight to itself", sites_[a].name));
    if (coincide(a, b))
      throw InputError(fmt::format("joints {} and {} are at the same place", sites_[a].name, sites_[b].name));
  }

  /// The joints of a straight line in order, with those that it passes over, as nearly as typed numbers can show.
  std::vector<std::size_t> stops_along(std::size_t a, std::size_t b, const BoxTree& tree) const {
    const double near = tolerances::typed * span(a, b);
    std::vector<std::pair<double, std::size_t>> between;
    tree.search(Box::around(sites_[a].drawn, sites_[b].drawn).grown(near), [&](std::size_t joint) {
      const Vec3 foot = Segment3{sites_[a].at, sites_[b].at}.nearest_to(sites_[joint].at);
      const double along = distance(sites_[a].at, foot);
      const double room = std::min(along, span(a, b) - along);
      if (!coincide(joint, a) && !coincide(joint, b) &&
          distance(foot, sites_[joint].at) <= std::min(near, steepest_detour * room))
        between.emplace_back(along, joint);
    });
    std::sort(between.begin(), between.end());
    std::vector<std::size_t> stops{a};
    for (const auto& [along, joint] : between) {
      if (!coincide(stops.back(), joint)) stops.push_back(joint);
    }
    stops.push_back(b);
    return stops;
  }

  /// The longest go first, and a line that lies along one of them is dropped.
  void join_lines() {
    std::vector<Box> boxes;
    boxes.reserve(sites_.size());
    for (const Site& site : sites_) boxes.push_back({site.drawn, site.drawn});
    const BoxTree tree(std::move(boxes));
    std::vector<std::size_t> order(lines_.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return -span(lines_[i][0], lines_[i][1]); });
    std::vector<std::set<std::size_t>> lines_at(joints_.size());
    for (const std::size_t i : order) {
      const std::size_t a = lines_[i][0];
      const std::size_t b = lines_[i][1];
      const bool covered = std::ranges::any_of(lines_at[a], [&](std::size_t j) { return lines_at[b].contains(j); });
      lines_[i] = covered ? std::vector<std::size_t>{} : stops_along(a, b, tree);
      for (const std::size_t joint : lines_[i]) lines_at[joint].insert(i);
    }
  }

  /// A plain line starts at the end that is listed first.
  std::size_t first_joint() const {
    std::vector<std::size_t> degrees;
    degrees.reserve(neighbours_.size());
    for (const auto& around : neighbours_) degrees.push_back(std::set(around.begin(), around.end()).size());
    const auto end = std::ranges::find(degrees, 1U);
    if (body_.radius || end == degrees.end() || std::ranges::max(degrees) > 2) return 0;
    return static_cast<std::size_t>(end - degrees.begin());
  }

  void walk(std::size_t first) {
    std::vector<std::optional<std::size_t>> indices(joints_.size());
    std::vector<double> reaches;
    const auto arrive = [&](std::size_t joint, double reach) {
      indices[joint] = placed_.joints.size();
      placed_.joints.push_back(joints_[joint]);
      placed_.points.push_back(sites_[joint].drawn);
      reaches.push_back(reach);
    };
    placed_.name = body_.name;
    placed_.stations = {0};
    arrive(first, 0);
    std::set<std::pair<std::size_t, std::size_t>> walked;
    std::vector<std::size_t> tried(joints_.size());
    for (std::vector<std::size_t> trail{first}; !trail.empty();) {
      const std::size_t here = trail.back();
      if (tried[here] == neighbours_[here].size()) {
        trail.pop_back();
        continue;
      }
      const std::size_t next = neighbours_[here][tried[here]++];
      if (!walked.insert(std::minmax(here, next)).second) continue;
      const double reach = reaches[*indices[here]];
      if (!indices[next]) {
        arrive(next, reach + span(here, next));
        trail.push_back(next);
      }
      placed_.shape.push_back({*indices[here], *indices[next], reach});
      placed_.stations.push_back(placed_.length() + span(here, next));
    }
    for (std::size_t joint = 0; joint < joints_.size(); ++joint) {
      if (!indices[joint])
        throw InputError(fmt::format("its segments do not join {} to {}", sites_[joint].name, sites_[first].name));
    }
  }

  /// A leg is in a ring if something beyond it leads back to its start, or to a joint before that.
  void find_rings() {
    std::vector<std::size_t> earliest(joints_.size());
    std::iota(earliest.begin(), earliest.end(), std::size_t{0});
    for (auto leg = placed_.shape.rbegin(); leg != placed_.shape.rend(); ++leg) {
      const std::size_t reached = leg->closes_ring() ? leg->to : earliest[leg->to];
      leg->in_ring = reached <= leg->from;
      earliest[leg->from] = std::min(earliest[leg->from], reached);
    }
  }

  const Body& body_;
  std::map<JointId, std::size_t> numbers_;
  std::vector<JointId> joints_;
  std::vector<Site> sites_;
  Box3 extent_;
  std::vector<std::vector<std::size_t>> lines_;
  std::vector<std::vector<std::size_t>> neighbours_;
  PlacedBody placed_;
};

}  // namespace

PlacedBody shape_of(const Body& body, const std::function<Site(JointId)>& site_of) {
  return Shaper(body, site_of).run();
}

bool PlacedBody::is_line() const {
  return !has_ring() && std::ranges::all_of(shape, [](const Leg& each) { return each.to == each.from + 1; });
}

Box PlacedBody::bounds() const {
  Box box = Box{points[0], points[0]}.grown(radius);
  for (const Vec2 point : points) box.include(point);
  return box;
}

std::size_t PlacedBody::leg_at(double station) const {
  return static_cast<std::size_t>(std::upper_bound(stations.begin() + 1, stations.end() - 1, station) -
                                  stations.begin()) -
         1;
}

Vec2 PlacedBody::point_at(Spot spot) const {
  return leg(spot.leg).from + (spot.station - stations[spot.leg]) * unit(leg(spot.leg).vector());
}

PlacedBody::Spot PlacedBody::nearest(Vec2 point) const {
  std::size_t best = 0;
  for (std::size_t i = 1; i < legs(); ++i) best = distance(point, leg(i)) < distance(point, leg(best)) ? i : best;
  const double along = distance(leg(best).from, nearest_point(point, leg(best)));
  const double dust = tolerances::negligible * length_of(best);
  if (along > length_of(best) - dust) return {best, stations[best + 1]};
  return {best, stations[best] + (along < dust ? 0 : along)};
}

std::optional<std::size_t> PlacedBody::index_of(JointId joint) const {
  const auto found = std::ranges::find(joints, joint);
  return found == joints.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - joints.begin()));
}

std::vector<std::size_t> PlacedBody::neighbours(std::size_t index) const {
  std::vector<std::size_t> found;
  for (const Leg& each : shape) {
    if (each.from == index || each.to == index) found.push_back(each.from == index ? each.to : each.from);
  }
  return found;
}

std::vector<PlacedBody::Stride> PlacedBody::route(std::size_t from, std::size_t to) const {
  struct Way {
    double far = HUGE_VAL;
    Stride first;
    bool tied = false;
  };
  std::vector<std::pair<std::size_t, std::size_t>> legs_at;
  for (std::size_t i = 0; i < legs(); ++i) legs_at.insert(legs_at.end(), {{shape[i].from, i}, {shape[i].to, i}});
  std::stable_sort(legs_at.begin(), legs_at.end());
  std::vector<Way> ways(joints.size());
  ways[to].far = 0;
  for (std::set<std::pair<double, std::size_t>> open{{0, to}}; open.begin()->second != from;) {
    const auto [far, here] = open.extract(open.begin()).value();
    for (auto at = std::ranges::lower_bound(legs_at, std::pair(here, std::size_t{0}));
         at != legs_at.end() && at->first == here; ++at) {
      const Leg& next = shape[at->second];
      const std::size_t there = next.from == here ? next.to : next.from;
      const double further = far + length_of(at->second);
      Way& way = ways[there];
      if (next.in_ring && std::abs(further - way.far) <= tolerances::negligible * further) way.tied = true;
      if (further >= way.far * (1 - tolerances::negligible)) continue;
      open.erase({way.far, there});
      way = {further, {at->second, next.from == here}};
      open.emplace(further, there);
    }
  }
  std::vector<Stride> strides;
  for (std::size_t here = from; here != to;) {
    if (ways[here].tied)
      throw InputError("it could go either way round the ring; give it as two loads, which meet on the way meant");
    const Stride stride = strides.emplace_back(ways[here].first);
    here = stride.backward ? shape[stride.leg].from : shape[stride.leg].to;
  }
  return strides;
}

void PlacedBody::insert(JointId joint, Spot spot) {
  const Vec2 at = point_at(spot);
  const std::size_t index = shape[spot.leg].closes_ring() ? joints.size() : shape[spot.leg].to;
  for (Leg& each : shape) {
    each.from += each.from >= index ? 1 : 0;
    each.to += each.to >= index ? 1 : 0;
  }
  const Leg rest{index, shape[spot.leg].to, reach_at(spot), shape[spot.leg].in_ring};
  shape[spot.leg].to = index;
  const auto after = static_cast<std::ptrdiff_t>(spot.leg + 1);
  shape.insert(shape.begin() + after, rest);
  stations.insert(stations.begin() + after, spot.station);
  joints.insert(joints.begin() + static_cast<std::ptrdiff_t>(index), joint);
  points.insert(points.begin() + static_cast<std::ptrdiff_t>(index), at);
}

}  // namespace bowline
