#include "lessons/by_hand/working.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

bool close_to(const Analysis& analysis, double a, double b) {
  return std::abs(a - b) <= tolerances::reworked * analysis.numeric.forces.largest();
}

std::string name_of_sum(const Analysis& analysis, const Wording& wording, const Equation& equation) {
  if (equation.centre) {
    if (const auto joint = joint_at(analysis.structure, *equation.centre)) return "ΣM about " + wording.joint(*joint);
    return fmt::format("ΣM about ({}, {})", wording.distance(equation.centre->x), wording.distance(equation.centre->y));
  }
  if (std::abs(equation.axis.y) < tolerances::negligible) return "ΣFx";
  return std::abs(equation.axis.x) < tolerances::negligible ? "ΣFy" : "ΣF " + angle_in_words(equation.axis);
}

/// A no-break space keeps a term whole when the line is wrapped.
std::string left_side(const Analysis& analysis, const Wording& wording, const FreeBody& body,
                      const Equation& equation) {
  std::string text;
  for (std::size_t i = 0; i < body.actions.size(); ++i) {
    const double coefficient = equation.coefficients[i];
    const bool paired = std::ranges::find(equation.together, i) != equation.together.end();
    const bool symbolic = equation.gives              ? i == *equation.gives
                          : equation.together.empty() ? !body.actions[i].value
                                                      : paired;
    if (coefficient == 0 || (!symbolic && wording.sense(body.value(i)) == Sense::zero)) continue;
    const double value = symbolic ? 1 : *body.value(i);
    const std::string factor =
        symbolic ? symbol_of(analysis.structure, body.actions[i]) : wording.number(std::abs(value));
    const std::string share = figures(std::abs(coefficient), wording.notation().figures);
    const bool bare = (!equation.centre && std::abs(std::abs(coefficient) - 1) < tolerances::negligible) ||
                      body.actions[i].part == Action::Part::couple;
    const bool negative = coefficient * value < 0;
    text += text.empty() ? (negative ? "−" : "") : (negative ? " −\u00a0" : " +\u00a0");
    text += bare       ? factor
            : symbolic ? fmt::format("{}\u00a0{}", share, factor)
                       : fmt::format("{}\u00a0×\u00a0{}", factor, share);
  }
  return text.empty() ? "0" : text;
}

WorkingLine result_line(const Analysis& analysis, const Wording& wording, const Action& action, double value) {
  WorkingLine line{WorkingLine::Kind::result,
                   fmt::format("{} = {}", symbol_of(analysis.structure, action),
                               action.couple ? wording.moment(value) : wording.force(value))};
  if (action.is_force() && analysis.structure.is_member(action.force)) {
    line.sense = wording.sense(value);
    if (line.sense != Sense::zero) line.text += value > 0 ? ", tension" : ", compression";
  }
  if (const auto numeric = value_in(analysis.structure, analysis.numeric.forces, action))
    line.confirmed = close_to(analysis, value, *numeric);
  return line;
}

}  // namespace

std::optional<JointId> joint_at(const Structure& structure, Vec2 point) {
  for (const JointId id : structure.joints.ids()) {
    if (distance(structure.joints[id].at, point) <= tolerances::reworked * structure.bounds.diagonal()) return id;
  }
  return std::nullopt;
}

std::string symbol_of(const Structure& structure, const Action& action) {
  if (!action.name.empty()) return action.name;
  if (action.couple) {
    const Couple& couple = structure.couples[*action.couple];
    if (!couple.name.empty()) return couple.name;
    const bool shared = structure.fixing_couples(*couple.joint).size() > 1;
    return fmt::format("M({}{})", structure.joints[*couple.joint].name,
                       shared ? " on " + structure.bodies[couple.body].name : "");
  }
  if (structure.is_member(action.force))
    return fmt::format("F({})", structure.members[Structure::member_of(action.force)].name);
  const External& external = structure.externals[structure.external_of(action.force)];
  if (!external.name.empty()) return external.name;
  const char* part = action.part == Action::Part::whole ? "" : action.part == Action::Part::x ? "x" : "y";
  return fmt::format("R{}({})", part, structure.joints[external.joint].name);
}

std::vector<WorkingLine> write_out(const Analysis& analysis, const Wording& wording, const FreeBody& body) {
  std::vector<WorkingLine> lines;
  std::vector<bool> stated(body.actions.size());
  const auto state = [&](std::size_t i) {
    if (body.found[i] && !stated[i]) lines.push_back(result_line(analysis, wording, body.actions[i], *body.found[i]));
    stated[i] = true;
  };
  for (const Equation& equation : body.equations) {
    bool check = true;
    for (std::size_t i = 0; i < body.actions.size(); ++i)
      check = check && (equation.coefficients[i] == 0 || body.actions[i].value);
    const double left_over = check ? body.known_part(equation) : 0;
    const bool closes = close_to(analysis, left_over, 0);
    lines.push_back(
        {WorkingLine::Kind::equation,
         fmt::format("{}:  {} =\u00a0{}", name_of_sum(analysis, wording, equation) + equation.scope,
                     left_side(analysis, wording, body, equation), closes ? "0" : wording.number(left_over))});
    if (check) lines.back().confirmed = closes;
    if (equation.gives) state(*equation.gives);
    if (&equation != body.equations.data() && (&equation - 1)->together == equation.together)
      std::ranges::for_each(equation.together, state);
  }
  for (std::size_t i = 0; i < body.actions.size(); ++i) state(i);
  return lines;
}

}  // namespace bowline
