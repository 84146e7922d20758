#pragma once

#include "construct/figure/rough_figure.hpp"

namespace bowline {

/// Bodies pinned end to end, with the loads along one side and the reactions along the other.
struct BodyRow {
  struct Force {
    ForceId id;
    double station = 0;  ///< along the path
    std::optional<JointId> joint;
    Vec2 bearing;  ///< it is drawn this way or the opposite way, if there is room
  };
  struct Hinge {
    JointId joint;
    double station = 0;
  };

  std::vector<Vec2> path;
  std::vector<BodyId> bodies;
  std::vector<Hinge> hinges;  ///< one between each two bodies
  std::vector<Force> above;   ///< on the left of the path, in order along it
  std::vector<Force> below;
};

/// The spaces along each side, in order along the path: one before each force and one after the last.
struct RowSpaces {
  std::vector<SpaceId> above;
  std::vector<SpaceId> below;
};

/// There must be some force.
RowSpaces letter_row(const BodyRow& row, RoughFigure& rough);

/// Adds one strip of the spread loads, which are numbered from 1.
ForceId add_strip(RoughFigure& rough, std::size_t number, BodyId body, const Segment& covered, Vec2 at, Vec2 force);

}  // namespace bowline
