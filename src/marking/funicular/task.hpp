#pragma once

#include "analysis/analysis.hpp"
#include "marking/funicular/loading.hpp"

namespace bowline {

/// A problem whose loads are laid off in one line, and which a funicular polygon then settles. The student chooses
/// the pole, the start and the strips, so the figure is their own, and is judged line by line.
struct FunicularTask : Traverse {
  /// A support or an unknown force.
  struct Prop {
    std::string name;
    ForceId id;
    Vec2 at;
    double place = 0;
    std::optional<Vec2> direction;  ///< if it is known beforehand
    Vec2 force;
    std::optional<CoupleId> couple;
  };
  /// A place at which a bending moment may be read.
  struct Station {
    BodyId body;
    Vec2 at;
    double place = 0;
  };

  std::vector<Loading> loadings;
  std::vector<Prop> props;  ///< in order along it. With none, the resultant is asked for
  std::vector<Station> stations;
  bool concurrent = false;
  /// Otherwise there are other usual constructions, and strings are marked only if they are drawn.
  bool needs_strings = false;
  double size = 1;  ///< of the space diagram
};

/// The most loads that anyone takes through a funicular polygon by hand, and some to spare.
constexpr std::size_t most_funicular_loads = 60;

/// Nothing for a plane problem that is taken apart at its joints, that statics leaves open, or that has too many loads.
std::optional<FunicularTask> funicular_task(const Analysis& analysis);

/// The direction that all the loads share, if they do.
std::optional<Vec2> common_direction(const Loading& loading);
/// The line on which two strings meet at a prop. A pin has one only where every other force is parallel.
std::optional<Line> line_of(const FunicularTask& task, const Loading& loading, std::size_t prop);

}  // namespace bowline
