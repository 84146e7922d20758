#pragma once

#include <map>

#include "analysis/wording.hpp"
#include "model/quantities.hpp"

namespace bowline {

/// One number that a table of answers may give.
struct Question {
  std::string name;
  double value = 0;
  Powers powers{0, 1};
  std::optional<ForceId> force;
  bool is_member = false;
  bool required = true;
  Vec2 direction;  ///< of an external force's part
};

/// Each space's name, in lower case.
using Lettering = IdVector<SpaceId, std::string>;

/// A space that the student has not lettered gets no name.
Lettering student_letters(const Analysis& analysis, const std::vector<DraftEntry>& letters);

/// What a model's solutions are marked against, worked once for a whole class. It views an exact analysis,
/// read clockwise.
class Key {
 public:
  /// Throws InputError if the model has no answer to mark against.
  explicit Key(const Analysis& solved);

  const Analysis& analysis;
  Wording wording;
  std::vector<Question> questions;  ///< in the order of work
  /// The ways in which a student may have lettered the spaces, the standard one first.
  std::vector<Lettering> letterings;
  /// The points that statics fixes: the load line, and then from left to right.
  std::vector<SpaceId> points;
  /// The outer points that can be drawn before any inner one. Beside a second pin, a point has to wait.
  IdVector<SpaceId, bool> on_load_line;
  IdVector<SpaceId, std::vector<StretchId>> stretches_at;
  double largest_force;

  Vec2 place_of(SpaceId space) const { return analysis.construction->points[space].at; }
  /// A question by any of its usual spellings: "B-A" for "A-B", in any case.
  std::optional<std::size_t> question_named(const std::string& name) const;
  std::optional<std::size_t> question_between(const Lettering& lettering, const std::string& spaces) const;

 private:
  void add_questions();
  void add_letterings();

  /// Empty where a spelling could mean two questions.
  std::map<std::string, std::optional<std::size_t>> spellings_;
  std::map<std::string, std::size_t> exact_names_;
  IdVector<MemberId, std::optional<std::size_t>> of_member_;
};

}  // namespace bowline
