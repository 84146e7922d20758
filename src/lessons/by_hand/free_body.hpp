#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/words/wording.hpp"

namespace bowline {

/// One number's worth of force on a free body. It is positive along its line: for a member, in tension.
struct Action {
  enum class Part { whole, x, y, couple, resultant };  // the last is a spread load, a pin or a contact

  ForceId force;
  Part part = Part::whole;  ///< a pin's reaction is two actions
  Line line;
  std::optional<double> value;  ///< if it was known before this body was looked at
  std::optional<CoupleId> couple;
  std::string name;              ///< of a pin's or a contact's force
  std::optional<double> solved;  ///< and the numeric solver's value, to check it by

  /// Whether `force` says which it is.
  bool is_force() const { return part < Part::couple; }
};

/// The sum of each action times its coefficient is zero.
struct Equation {
  std::optional<Vec2> centre;  ///< of moments, anticlockwise positive
  Vec2 axis;                   ///< otherwise, the direction in which forces are summed
  std::vector<double> coefficients;
  std::optional<std::size_t> gives;   ///< the one action that it was written to find
  std::vector<std::size_t> together;  ///< or the two that it finds with another
  std::string scope;                  ///< where it is written for part of the body only
};

/// Part of a structure with the forces on it, the equations written for it, and what they give. The
/// arithmetic is its own: it takes nothing from the numeric solver.
struct FreeBody {
  std::vector<Action> actions;
  std::vector<Equation> equations;
  std::vector<std::optional<double>> found;  ///< one for each action

  void add(Action action);
  void add(const Structure& structure, const Forces& known, ForceId force, JointId joint);
  /// The actions neither known nor found.
  std::vector<std::size_t> unknowns() const;
  std::optional<double> value(std::size_t action) const {
    return found[action] ? found[action] : actions[action].value;
  }
  Equation sum_along(Vec2 axis) const;
  Equation moments_about(Vec2 centre) const;
  /// The sum over the actions whose values are known or found.
  double known_part(const Equation& equation) const;
  /// Writes, for each unknown that allows it, the one equation that no other unknown enters.
  void isolate_unknowns();
  /// Works the first of these that has just one unknown, if any has.
  bool solve_one_of(const std::vector<Equation>& candidates);
  std::vector<std::size_t> unknowns_in(const Equation& equation) const;
  void record_in(const Structure& structure, Forces& known) const;
};

/// An action's value among some forces.
std::optional<double> value_in(const Structure& structure, const Forces& forces, const Action& action);

}  // namespace bowline
