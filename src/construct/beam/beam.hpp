#pragma once

#include "construct/beam/run.hpp"

namespace bowline {

/// A straight beam, with any number of hinges, solved by a funicular polygon and its closing lines.
struct BeamConstruction {
  /// A support or unknown force that acts across the beam.
  struct Prop {
    double s = 0;
    ExternalId force;
    std::optional<CoupleId> couple;
  };
  struct Hinge {
    double s = 0;
    JointId joint;
  };

  Run run;
  LevelFunicular funicular;
  Vec2 usual_pole;
  std::vector<Prop> props;
  std::vector<Hinge> hinges;
  /// One before each prop and one after the last. The outer two are the first and last strings.
  std::vector<std::optional<Line>> closing_lines;
  std::vector<std::size_t> closing_order;     ///< of the inner ones that could be drawn
  std::vector<std::optional<double>> splits;  ///< where the parallel to each cuts the load line
  Forces forces;
};

/// Nothing unless the bodies lie end to end in one line, on supports that closing lines can settle.
/// `pole` is in the beam's own axes.
std::optional<BeamConstruction> construct_beam(const Structure& structure, std::optional<Vec2> pole,
                                               const Pencil& pencil);

}  // namespace bowline
