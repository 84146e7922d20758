#pragma once

#include "marking/funicular/task.hpp"
#include "marking/marks.hpp"

namespace bowline {

/// A student's own load line, found among their points.
struct LoadLine {
  struct Side {
    LoadPiece piece;
    std::optional<std::size_t> end;  ///< the point that it leads to. None for a load that is left out
    bool wrong = false;
    bool finishes = true;  ///< its load, so that its length is not the student's choice
    double stretch = 1;    ///< on the first strip of a load whose strips are all out by one factor
  };

  std::size_t loading = 0;
  std::vector<Vec2> couple_forces;  ///< for `with_couples_as`
  Placing placing;                  ///< which has the first point at the origin
  std::size_t start = 0;
  std::vector<Side> sides;
  double faults = 0;      ///< about one for each side that is wrong or left out
  double untidiness = 0;  ///< which tells between readings that have the same faults
};

/// What may be assumed of how the points lie.
struct Latitude {
  std::optional<double> scale;  ///< as stated
  bool upright = false;
  bool case_matters = false;  ///< capitals are then the letters of another figure
  /// How many more faults than the best a reading may have. The strings may show it to be the true one.
  double spare_faults = 0.5;
  std::vector<std::string> letters;  ///< the student's, round the space diagram
};

/// Such as o, o′, o2 or pole.
bool names_a_pole(const std::string& name);

/// The likeliest ways to read some points as a load line, the best first. They are taken in the order of their names
/// or of the lettered spaces, from any of them and either way round. `slack` is the tolerance, as a force.
std::vector<LoadLine> likely_load_lines(const FunicularTask& task, const std::vector<NamedPoint>& points,
                                        const Latitude& latitude, double slack);

}  // namespace bowline
