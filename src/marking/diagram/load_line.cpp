#include <fmt/format.h>

#include <map>

#include "marking/diagram/mark_points.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The forces that a side of the load line could stand for: each load and reaction, and each spread load as a whole.
std::vector<Vec2> outside_forces(const Analysis& analysis) {
  std::vector<Vec2> forces;
  for (const PartialForce& force : analysis.numeric.forces.externals) forces.push_back(force.whole().value_or(Vec2{}));
  for (const Tie& tie : analysis.assembly.ties) {
    if (std::holds_alternative<std::monostate>(tie.source)) forces.push_back(tie.known.force);
  }
  for (const PlacedCable& cable : analysis.structure.cables) {
    for (const PlacedCable::PointLoad& load : cable.loads) forces.push_back({0, -load.force});
  }
  std::erase(forces, Vec2{});
  return forces;
}

struct Side {
  std::string name;
  Vec2 run;
};

/// From a to b, b to c and so on, for as long as the letters run.
std::vector<Side> sides_of(const Submission& submission) {
  std::map<std::string, Vec2> places;
  for (const NamedPoint& point : submission.points) places.emplace(lower_case(point.name), point.at);
  std::vector<Side> sides;
  for (std::string from = "a", to = "b"; to != "o" && places.contains(from) && places.contains(to); from = to, ++to[0])
    sides.push_back({from + to, places[to] - places[from]});
  return sides;
}

}  // namespace

std::string remark_on_load_line(const Key& key, const Submission& submission, double tolerance) {
  constexpr std::size_t most_forces = 200;
  const std::string scored = "The score for this kind of problem comes from its answers.";
  const std::vector<Side> sides = sides_of(submission);
  const std::vector<Vec2> forces = outside_forces(key.analysis);
  if (sides.size() < (submission.scale ? 1U : 2U) || key.analysis.structure.spatial || forces.size() > most_forces)
    return "The points were not marked. " + scored;
  const auto unmatched_at = [&](double scale) {
    std::vector<std::string> names;
    for (const Side& side : sides) {
      const auto fits = [&](Vec2 force) { return distance(scale * side.run, force) <= tolerance * key.largest_force; };
      if (std::ranges::none_of(forces, fits)) names.push_back(side.name);
    }
    return names;
  };
  std::vector<double> scales;
  if (submission.scale) scales.push_back(*submission.scale);
  for (const Vec2 force : forces) {
    if (!submission.scale && sides[0].run != Vec2{}) scales.push_back(length(force) / length(sides[0].run));
  }
  std::vector<std::string> unmatched = unmatched_at(HUGE_VAL);
  for (const double scale : scales) {
    for (const double sense : {1.0, -1.0}) {
      if (auto names = unmatched_at(sense * scale); names.size() < unmatched.size()) unmatched = std::move(names);
    }
  }
  if (unmatched.empty()) return "Each side of the load line is one of the forces, to scale. " + scored;
  return fmt::format("Check the load line: no whole load or reaction has the size and direction of {}. {}",
                     listed(unmatched), scored);
}

}  // namespace bowline
