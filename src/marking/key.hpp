#pragma once

#include "analysis/words/wording.hpp"
#include "marking/answers/question_names.hpp"
#include "marking/funicular/task.hpp"

namespace bowline {

/// A line that a student may rule along or through before anything is solved: a force's line of action.
struct Guide {
  Line line;
  std::string name;
  bool has_sense = false;  ///< a load's
};

/// A body or a whole frame, whose forces must balance in moment as well as close.
struct RigidPolygon {
  struct Side {
    SpaceId from;
    SpaceId to;
    Vec2 at;
  };

  std::string name;
  std::vector<Side> sides;
};

struct HungCable;

/// What a model's solutions are marked against, worked once for a whole class. It views an exact analysis,
/// read clockwise.
class Key {
 public:
  /// Throws InputError if the model has no answer to mark against.
  explicit Key(const Analysis& solved);

  const Analysis& analysis;
  bool in_plane;  ///< a spatial model has only answers: no diagram, no angles and no free bodies
  Wording wording;
  double largest_force;
  std::vector<Question> questions;  ///< in the order of work
  QuestionNames names;
  /// If the lecturer asks for any free-body diagrams, the score is theirs alone.
  std::vector<std::string> free_bodies_asked;
  IdVector<ForceId, std::vector<std::size_t>> questions_on;

  std::optional<FunicularTask> funicular;
  std::vector<std::shared_ptr<const HungCable>> hung_cables;
  std::vector<Guide> guides;  ///< none for a truss, whose members are its own

  IdVector<ForceId, FigureForce> forces;  ///< all those of the figure
  /// The figure's, but a student may cut a spread load anywhere or not at all. So the first line of a row of strips
  /// runs the whole way, and the others begin and end at a point that is not marked.
  IdVector<StretchId, Stretch> stretches;
  IdVector<SpaceId, bool> between_strips;
  std::vector<SpaceId> before_strips;  ///< the space at which each row begins
  std::vector<ForceId> loads;          ///< those that have a line
  std::vector<RigidPolygon> polygons;
  IdVector<SpaceId, std::vector<std::size_t>> polygons_at;
  /// The points that statics fixes: the load line, and then from left to right.
  std::vector<SpaceId> points;
  /// The outer points that can be drawn before any inner one. Beside a second pin, a point has to wait.
  IdVector<SpaceId, bool> on_load_line;
  IdVector<SpaceId, std::vector<StretchId>> stretches_at;  ///< those of external forces first
  /// A few lines from all over the diagram, by which a lettering is tried.
  std::vector<StretchId> sample;

  Vec2 place_of(SpaceId space) const { return analysis.construction->points[space].at; }
  Vec2 true_vector(StretchId id) const { return analysis.construction->vector(stretches[id]); }

  const FigureForce& force_on(StretchId id) const { return forces[stretches[id].force]; }
  bool is_load(StretchId id) const { return force_on(id).role == ForceRole::load; }
  bool is_outside(StretchId id) const { return is_external(force_on(id).role); }
  Vec2 load(ForceId id) const {
    return forces[id].body ? true_vector(analysis.figure->outermost(id))
                           : analysis.construction->value(analysis.structure, id).value_or(Vec2{});
  }
  bool has_diagram() const { return funicular || !points.empty(); }

 private:
  void join_strips();
  void join_row(std::span<const ForceId> row);
  void add_points();
  void add_sample();
  void add_polygons();
  void add_guides();
};

}  // namespace bowline
