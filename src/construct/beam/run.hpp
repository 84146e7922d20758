#pragma once

#include <functional>
#include <optional>

#include "construct/core/level_funicular.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

/// What a body carries at a place: tension, shear, and sagging moment. Statics may not fix them all.
struct Internal {
  std::optional<double> axial;
  std::optional<double> shear;
  std::optional<double> moment;
};

/// A straight length of one body or of several, measured by `s` from its start.
class Run {
 public:
  struct Piece {
    BodyId body;
    std::size_t leg = 0;
    bool reversed = false;  ///< the body runs the other way
    double start = 0;
    double end = 0;
  };
  /// The spread loads between two places in one piece.
  struct Strip {
    double across = 0;  ///< to the left of the run
    double along = 0;
    double moment = 0;  ///< about its start
  };
  /// A place where the loads are cut, with what is read on either side of it.
  struct Station {
    double s = 0;
    Internal before;
    Internal after;
  };

  Line axis;
  std::vector<Piece> pieces;
  std::vector<Station> stations;

  double length() const { return pieces.back().end; }
  Vec2 point_at(double s, double offset = 0) const {
    return axis.point + s * axis.direction + offset * perpendicular(axis.direction);
  }
  double station_in_body(const Structure& structure, const Piece& piece, double s) const;

  Strip strip(const Structure& structure, double from, double to) const;
  /// The ends of the pieces, and of about `wanted` strips, none of which has loads of both senses.
  std::vector<double> cuts(const Structure& structure, int wanted) const;
  /// One load for each strip, at its centroid.
  std::vector<CrossLoad> strip_loads(const Structure& structure, const std::vector<double>& places) const;

  /// Read by cutting the strip there, so it is as exact as the stations are.
  Internal read(const Structure& structure, double s) const;
  /// Where a quantity changes sign between two stations.
  std::vector<double> zeros_of(const Structure& structure, std::optional<double> Internal::*quantity) const;

 private:
  const Piece& piece_at(double s) const;
};

}  // namespace bowline
