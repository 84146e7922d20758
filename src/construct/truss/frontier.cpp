#include "construct/truss/frontier.hpp"

namespace bowline {
namespace {

constexpr double square_sine = 0.1;
/// Lines nearer to parallel than this would magnify error; a trial point does better.
constexpr double least_sine_to_cut = 2e-3;
/// Looking at only a few candidates keeps the whole plan linear in the size of the truss.
constexpr std::size_t most_lines = 8;
constexpr std::size_t most_candidates = 24;

}  // namespace

Frontier::Frontier(const Structure& structure, const Figure& figure, const Board& board)
    : structure_(structure),
      figure_(figure),
      board_(board),
      stretches_at_(figure.spaces.size()),
      lines_(figure.spaces.size()) {
  for (const StretchId id : figure.stretches.ids()) {
    const Stretch& stretch = figure.stretches[id];
    stretches_at_[stretch.from].push_back(id);
    if (stretch.to != stretch.from) stretches_at_[stretch.to].push_back(id);
  }
}

double Frontier::sine(StretchId a, StretchId b) const {
  const KnownForce& first = board_.known_force(figure_.stretches[a].force);
  const KnownForce& second = board_.known_force(figure_.stretches[b].force);
  if (first.freedom != Freedom::along_line || second.freedom != Freedom::along_line) return 0;
  return std::abs(cross(first.direction, second.direction));
}

std::optional<JointId> Frontier::common_joint(StretchId a, StretchId b) const {
  const auto ends = [&](StretchId stretch) {
    const ForceId force = figure_.stretches[stretch].force;
    if (structure_.is_member(force)) {
      const PlacedMember& member = structure_.members[Structure::member_of(force)];
      return std::pair(member.first, member.second);
    }
    const JointId joint = structure_.externals[structure_.external_of(force)].joint;
    return std::pair(joint, joint);
  };
  for (const JointId joint : {ends(a).first, ends(a).second}) {
    if (joint == ends(b).first || joint == ends(b).second) return joint;
  }
  return std::nullopt;
}

std::vector<StretchId> Frontier::some_lines(SpaceId point) const {
  const std::vector<StretchId>& all = lines_[point];
  if (all.size() <= most_lines) return all;
  std::vector<StretchId> some(all.end() - most_lines, all.end());
  some.front() = all.front();
  return some;
}

std::vector<SpaceId> Frontier::some_waiting() const {
  std::vector<SpaceId> some;
  for (auto point = waiting_.begin(); point != waiting_.end() && some.size() < most_candidates; ++point)
    some.push_back(*point);
  return some;
}

void Frontier::add_line(SpaceId point, StretchId stretch) {
  lines_[point].push_back(stretch);
  waiting_.insert(point);
  double best = 0;
  for (const StretchId other : some_lines(point)) best = std::max(best, sine(stretch, other));
  if (best >= least_sine_to_cut) (best >= square_sine ? square_ : oblique_).push_back(point);
}

std::optional<step::Intersect> Frontier::next_intersection() {
  for (std::deque<SpaceId>* queue : {&square_, &oblique_}) {
    while (!queue->empty()) {
      const SpaceId point = queue->front();
      queue->pop_front();
      if (auto found = intersection_for({point})) return found;
    }
  }
  return std::nullopt;
}

std::optional<step::Intersect> Frontier::intersection_for(const Choice& choice) const {
  if (!lines_.has(choice.point) || board_.is_placed(choice.point)) return std::nullopt;
  const std::vector<StretchId> lines = some_lines(choice.point);
  std::optional<step::Intersect> best;
  double best_merit = 0;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t j = i + 1; j < lines.size(); ++j) {
      double merit = sine(lines[i], lines[j]);
      if (merit < least_sine_to_cut) continue;
      // A pair that meets at a joint is what the method of joints would use, and reads best.
      const auto joint = common_joint(lines[i], lines[j]);
      if (joint && merit >= square_sine) merit += 1;
      if (joint && joint == choice.joint) merit += 2;
      if (merit > best_merit) {
        best_merit = merit;
        best = step::Intersect{choice.point, lines[i], lines[j], std::nullopt, joint};
      }
    }
  }
  return best;
}

std::optional<step::Intersect> Frontier::shifted_intersection(
    const IdVector<ForceId, std::optional<StretchId>>& measured) const {
  for (const SpaceId point : some_waiting()) {
    if (stretches_at_[point].size() > most_candidates) continue;
    for (const StretchId link : stretches_at_[point]) {
      const Stretch& stretch = figure_.stretches[link];
      const SpaceId neighbour = stretch.across_from(point);
      const bool known = measured[stretch.force] || board_.known_force(stretch.force).freedom == Freedom::none;
      if (!known || neighbour == point || !waiting_.contains(neighbour)) continue;
      const StretchId first = lines_[point].back();
      const StretchId second = lines_[neighbour].back();
      if (sine(first, second) >= square_sine)
        return step::Intersect{point, first, second, Condition{link, measured[stretch.force]},
                               common_joint(first, second)};
    }
  }
  return std::nullopt;
}

/// The Fink's pattern: an unloaded joint on a straight line, with two webs to one side that make three
/// triangles, each of which has its far side on a known line. `fan` runs from one end of that line to the other.
std::optional<step::Substitute> Frontier::substitution_at(JointId joint, std::vector<Spoke> fan) const {
  const auto member = [&](std::size_t i) { return Structure::member_of(fan[i].force); };
  if (length(structure_.direction_from(joint, member(0)) + structure_.direction_from(joint, member(3))) >
      structure_.tolerance)
    return std::nullopt;
  std::vector<StretchId> lines;
  for (std::size_t i = 0; i < 3; ++i) {
    const SpaceId space = fan[i].to;
    if (!waiting_.contains(space) || figure_.spaces[space].outer || stretches_at_[space].size() != 3)
      return std::nullopt;
    const ForceId far_side = figure_.stretches[lines_[space].front()].force;
    if (far_side == fan[i].force || far_side == fan[i + 1].force || !structure_.is_member(far_side))
      return std::nullopt;
    lines.push_back(lines_[space].front());
  }
  const auto end_of = [&](std::size_t i) { return structure_.members[member(i)].other_end(joint); };
  const Vec2 substitute = unit(structure_.joints[end_of(2)].at - structure_.joints[end_of(0)].at);
  const Vec2 third = board_.known_force(figure_.stretches[lines[2]].force).direction;
  if (sine(lines[0], lines[1]) < square_sine || std::abs(cross(substitute, third)) < square_sine) return std::nullopt;
  return step::Substitute{fan[2].to, lines[0], lines[1], lines[2], {member(1), member(2)}, {end_of(0), end_of(2)}};
}

std::optional<step::Substitute> Frontier::substitution() const {
  for (const JointId joint : figure_.spokes.ids()) {
    std::vector<Spoke> fan = figure_.spokes[joint];
    const auto plain_member = [&](const Spoke& spoke) {
      return structure_.is_member(spoke.force) && figure_.stretches_of[spoke.force].size() == 1;
    };
    if (fan.size() != 4 || !std::ranges::all_of(fan, plain_member)) continue;
    for (int turn = 0; turn < 8; ++turn) {
      if (auto found = substitution_at(joint, fan)) return found;
      std::rotate(fan.begin(), fan.begin() + 1, fan.end());
      if (turn != 3) continue;
      // The other way round, for the mirror image.
      std::reverse(fan.begin(), fan.end());
      for (Spoke& spoke : fan) std::swap(spoke.from, spoke.to);
    }
  }
  return std::nullopt;
}

std::optional<std::pair<SpaceId, StretchId>> Frontier::best_trial() const {
  std::optional<std::pair<SpaceId, StretchId>> best;
  double best_merit = -HUGE_VAL;
  for (const SpaceId point : some_waiting()) {
    double followers = 0;
    for (std::size_t i = 0; i < std::min(stretches_at_[point].size(), most_lines); ++i) {
      const StretchId link = stretches_at_[point][i];
      const SpaceId neighbour = figure_.stretches[link].across_from(point);
      if (waiting_.contains(neighbour) && sine(link, lines_[neighbour].back()) >= square_sine) followers += 1;
    }
    for (const StretchId line : some_lines(point)) {
      const Stretch& stretch = figure_.stretches[line];
      const SpaceId known = stretch.across_from(point);
      const bool doubly_free = board_.known_force(stretch.force).freedom == Freedom::any_direction;
      // A line from a settled point keeps trials from nesting without need.
      const double merit = std::min(followers, 2.0) - (doubly_free ? 1e3 : 0) -
                           (board_.point(known).slides.empty() ? 0 : 1.5) + (figure_.spaces[known].outer ? 0.1 : 0);
      if (merit > best_merit) {
        best_merit = merit;
        best = {point, line};
      }
    }
  }
  return best;
}

}  // namespace bowline
