#pragma once

#include "geometry/tolerances.hpp"
#include "model/numbers/quantities.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

/// What a number is, for a reader who does not know its short name: "Body ABC" and "pin B, horizontal".
struct RowWords {
  std::string group;
  std::string label;

  std::string whole() const { return group.empty() ? label : group + ", " + label; }
  /// Within a sentence or a list: "body ABC (pin B, horizontal)".
  std::string phrase() const;
};

/// One number, by both methods.
struct Comparison {
  enum class Aspect { tension, x, y, magnitude, resultant_x, resultant_y, resultant_moment, named };

  Aspect aspect = Aspect::tension;
  std::optional<ForceId> force;
  std::optional<double> graphical;
  std::optional<double> numeric;

  std::string name;  ///< of a number that belongs to a body or a cable
  Powers powers{0, 1};
  bool incidental = false;  ///< a student need not give it

  struct PinOnBody {
    BodyId body;
    JointId joint;
  };
  /// Between two of the cable's breaks.
  struct CableLength {
    CableId cable;
    std::size_t index = 0;
  };
  /// Where a named force acts, by which its letters are found.
  std::variant<std::monostate, ContactId, PinOnBody, CableLength> place;
  RowWords words;  ///< of a named number. Its name is a key of files and of marking, and cannot be reworded

  bool is_one_sided() const { return graphical.has_value() != numeric.has_value(); }
  std::optional<double> difference() const {
    return graphical && numeric ? std::optional(*graphical - *numeric) : std::nullopt;
  }
};

struct CrossCheck {
  std::vector<Comparison> rows;
  double limit = tolerances::negligible;  ///< wider for a drawing that is out of balance
  /// Against the largest force. Nothing when there is no number that both methods fix, and 1 if one is not finite.
  std::optional<double> max_relative_error;
  /// One method fixes a number that the other leaves open.
  bool differs_on_what_is_fixed = false;

  bool agrees() const { return max_relative_error && *max_relative_error <= limit && !differs_on_what_is_fixed; }
  bool disagrees() const { return differs_on_what_is_fixed || (max_relative_error && !agrees()); }
};

CrossCheck cross_check(const Structure& structure, const Forces& graphical, const Forces& numeric);
/// Brings the check of a supported plane truss up to date with new forces.
void check_again(const Structure& structure, const Forces& graphical, const Forces& numeric, CrossCheck& check);

/// An unknown force's size along its stated direction.
std::optional<double> magnitude_along(const PartialForce& force, Vec2 direction);

}  // namespace bowline
