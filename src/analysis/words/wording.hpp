#pragma once

#include "analysis/analysis.hpp"

namespace bowline {

enum class SignStyle { letters, tension_positive, compression_positive };

/// How results are written for people. It never changes a file or the JSON.
struct Notation {
  bool number_inner_spaces = false;
  SignStyle signs = SignStyle::letters;
  int figures = 3;
  bool hogging_positive = false;  ///< shear changes its sign with it, so that it stays the slope of the moment
  bool reactions_given = false;   ///< a lesson states them, and skips the steps that find them
  bool own_space_names = true;    ///< use the names that the model gives its spaces

  bool operator==(const Notation&) const = default;
};

enum class Sense { tension, compression, zero, unknown };

/// Names and numbers as they are shown.
class Wording {
 public:
  /// `letters`, if there are any, are a student's own names for the spaces.
  explicit Wording(const Analysis& analysis, const Notation& notation = {},
                   const IdVector<SpaceId, std::string>& letters = {});

  const Notation& notation() const { return notation_; }
  const std::string& space(SpaceId id) const { return spaces_[id]; }
  std::string point(SpaceId id) const;
  /// A force in Bow's notation: "BI", or "B–12" where the names would run together.
  std::string spaces(SpaceId from, SpaceId to) const;
  std::string spaces(ForceId force) const;
  /// The same for any two names.
  static std::string run_on(const std::string& first, const std::string& second);
  /// The space of a funicular polygon's pole, whether or not the figure has one for it.
  const std::string& pole() const { return pole_; }
  /// A cable whose strings are not in the figure has a diagram of its own, with spaces A₁ and B₁ and the pole O₁. This
  /// is the space along a string or, with none, the pole. It is empty for any other cable.
  std::string cable_space(CableId cable, std::optional<std::size_t> string = std::nullopt) const;
  /// A line of the force diagram: "bi".
  std::string points(SpaceId from, SpaceId to) const;

  const std::string& joint(JointId id) const { return analysis_.structure.joints[id].name; }
  const std::string& member(MemberId id) const { return analysis_.structure.members[id].name; }

  Sense sense(std::optional<double> tension) const;
  /// A force or component. What is negligible beside the largest force reads as 0.
  std::string number(double force) const;
  std::string force(double value) const;
  std::string distance(double value) const;
  std::string moment(double value) const;
  /// "12.5 kN·m clockwise".
  std::string couple(double moment) const;
  /// "12.5 T" or "+12.5", by the sign style; with the unit on request.
  std::string member_force(double tension, bool with_unit = false) const;
  /// "12.5 kN in tension", or "zero".
  std::string member_force_in_words(double tension) const;
  /// "12.5 kN upward", "5.00 kN at 36.9°".
  std::string vector(Vec2 force) const;

 private:
  void name_spaces();

  const Analysis& analysis_;
  Notation notation_;
  IdVector<SpaceId, std::string> spaces_;
  std::string pole_ = "O";
  double negligible_;
};

std::string angle_in_words(Vec2 direction);

}  // namespace bowline
