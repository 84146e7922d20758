#include "lessons/by_hand/free_body.hpp"

#include <utility>

#include "analysis/cross_check.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// The equation that none of `others` enters and `wanted` does, if there is one.
std::optional<Equation> isolating(const FreeBody& body, std::size_t wanted, const std::vector<Line>& others) {
  const Line& line = body.actions[wanted].line;
  if (others.empty())
    return body.sum_along(std::abs(line.direction.x) > std::abs(line.direction.y) ? Vec2{1, 0} : Vec2{0, 1});
  const Vec2 along = others[0].direction;
  const bool parallel = std::ranges::all_of(
      others, [&](const Line& other) { return std::abs(cross(other.direction, along)) < tolerances::negligible; });
  if (parallel && std::abs(cross(line.direction, along)) > tolerances::negligible) {
    const Vec2 across = perpendicular(along);
    return body.sum_along(
        across.y < -tolerances::negligible || (across.y < tolerances::negligible && across.x < 0) ? -across : across);
  }
  const bool collinear = parallel && std::ranges::all_of(others, [&](const Line& other) {
                           return passes_through(other, others[0].point);
                         });
  const auto centre = collinear ? others[0].point : common_point(others);
  if (!centre || passes_through(line, *centre)) return std::nullopt;
  return body.moments_about(*centre);
}

}  // namespace

std::optional<double> value_in(const Structure& structure, const Forces& forces, const Action& action) {
  if (!action.is_force())
    return action.couple ? forces.couples[*action.couple] : action.name.empty() ? action.value : action.solved;
  if (structure.is_member(action.force)) return forces.members[Structure::member_of(action.force)];
  const PartialForce& force = forces.externals[structure.external_of(action.force)];
  if (action.part == Action::Part::whole) return magnitude_along(force, action.line.direction);
  return action.part == Action::Part::x ? force.x : force.y;
}

void FreeBody::add(Action action) {
  actions.push_back(std::move(action));
  found.emplace_back();
}

void FreeBody::add(const Structure& structure, const Forces& known, ForceId force, JointId joint) {
  const auto add_one = [&](Action::Part part, Vec2 direction) {
    add({force, part, {structure.joints[joint].at, direction}});
    actions.back().value = value_in(structure, known, actions.back());
  };
  if (structure.is_member(force)) {
    add_one(Action::Part::whole, structure.direction_from(joint, Structure::member_of(force)));
  } else if (const External& external = structure.externals[structure.external_of(force)];
             external.freedom != Freedom::any_direction) {
    add_one(Action::Part::whole, external.direction);
  } else {
    add_one(Action::Part::x, {1, 0});
    add_one(Action::Part::y, {0, 1});
  }
}

std::vector<std::size_t> FreeBody::unknowns() const {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < actions.size(); ++i) {
    if (!value(i)) open.push_back(i);
  }
  return open;
}

Equation FreeBody::sum_along(Vec2 axis) const {
  Equation equation{.axis = axis};
  for (const Action& action : actions) {
    const double share = dot(action.line.direction, axis);
    equation.coefficients.push_back(std::abs(share) < tolerances::negligible ? 0 : share);
  }
  return equation;
}

Equation FreeBody::moments_about(Vec2 centre) const {
  Equation equation{.centre = centre};
  for (const Action& action : actions) {
    const double lever =
        passes_through(action.line, centre) ? 0 : cross(action.line.point - centre, action.line.direction);
    equation.coefficients.push_back(action.part == Action::Part::couple ? 1 : lever);
  }
  return equation;
}

double FreeBody::known_part(const Equation& equation) const {
  double sum = 0;
  for (std::size_t i = 0; i < actions.size(); ++i) sum += equation.coefficients[i] * value(i).value_or(0);
  return sum;
}

void FreeBody::isolate_unknowns() {
  // Each round stands on the last alone, so that with three unknowns no equation needs another's result.
  for (std::vector<std::size_t> open = unknowns(); !open.empty() && open.size() <= 12; open = unknowns()) {
    std::vector<std::pair<std::size_t, double>> results;
    for (const std::size_t wanted : open) {
      std::vector<Line> others;
      for (const std::size_t other : open) {
        if (other != wanted) others.push_back(actions[other].line);
      }
      auto equation = isolating(*this, wanted, others);
      if (!equation) continue;
      for (const std::size_t other : open) {
        if (other != wanted) equation->coefficients[other] = 0;
      }
      equation->gives = wanted;
      results.emplace_back(wanted, -known_part(*equation) / equation->coefficients[wanted]);
      equations.push_back(std::move(*equation));
    }
    if (results.empty()) return;
    for (const auto& [action, result] : results) found[action] = result;
  }
}

std::vector<std::size_t> FreeBody::unknowns_in(const Equation& equation) const {
  std::vector<std::size_t> open = unknowns();
  std::erase_if(open, [&](std::size_t i) { return equation.coefficients[i] == 0; });
  return open;
}

bool FreeBody::solve_one_of(const std::vector<Equation>& candidates) {
  for (Equation equation : candidates) {
    const std::vector<std::size_t> open = unknowns_in(equation);
    if (open.size() != 1) continue;
    equation.gives = open[0];
    found[open[0]] = -known_part(equation) / equation.coefficients[open[0]];
    equations.push_back(std::move(equation));
    return true;
  }
  return false;
}

void FreeBody::record_in(const Structure& structure, Forces& known) const {
  for (std::size_t i = 0; i < actions.size(); ++i) {
    const Action& action = actions[i];
    if (!found[i] || !action.is_force()) continue;
    if (structure.is_member(action.force)) {
      known.members[Structure::member_of(action.force)] = found[i];
      continue;
    }
    PartialForce& force = known.externals[structure.external_of(action.force)];
    if (action.part == Action::Part::whole) force = PartialForce::of(*found[i] * action.line.direction);
    if (action.part == Action::Part::x) force.x = found[i];
    if (action.part == Action::Part::y) force.y = found[i];
  }
}

}  // namespace bowline
