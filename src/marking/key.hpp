#pragma once

#include "analysis/words/wording.hpp"
#include "marking/answers/question_names.hpp"
#include "marking/funicular/task.hpp"

namespace bowline {

/// What a model's solutions are marked against, worked once for a whole class. It views an exact analysis,
/// read clockwise.
class Key {
 public:
  /// Throws InputError if the model has no answer to mark against.
  explicit Key(const Analysis& solved);

  const Analysis& analysis;
  Wording wording;
  double largest_force;
  std::vector<Question> questions;  ///< in the order of work
  QuestionNames names;
  IdVector<ForceId, std::vector<std::size_t>> questions_on;

  std::optional<FunicularTask> funicular;
  /// The points that statics fixes: the load line, and then from left to right.
  std::vector<SpaceId> points;
  /// The outer points that can be drawn before any inner one. Beside a second pin, a point has to wait.
  IdVector<SpaceId, bool> on_load_line;
  IdVector<SpaceId, std::vector<StretchId>> stretches_at;  ///< those of external forces first
  /// A few lines from all over the diagram, by which a lettering is tried.
  std::vector<StretchId> sample;

  Vec2 place_of(SpaceId space) const { return analysis.construction->points[space].at; }
  Vec2 true_vector(StretchId id) const { return analysis.construction->vector(analysis.figure->stretches[id]); }

  bool is_load(StretchId id) const;
  bool has_diagram() const { return funicular || !points.empty(); }

 private:
  void add_points();
  void add_sample();
};

}  // namespace bowline
