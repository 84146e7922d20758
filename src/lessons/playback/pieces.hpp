#pragma once

#include "analysis/plot.hpp"
#include "analysis/words/wording.hpp"

namespace bowline {

/// One side of a free body's force polygon.
struct Side {
  TieId tie;
  Segment line;  ///< moved a little aside where it would lie on an earlier one
  std::string label;
};

/// The constructed forces, or those of a trial, on a piece, or on the whole, tip to tail from the origin. Those of no
/// size are left out.
std::vector<Side> polygon_sides(const Analysis& analysis, const Wording& wording, std::optional<PieceId> piece,
                                const std::vector<TieId>& ties, const IdVector<TieId, Effort>* trial = nullptr);

/// Each unbroken stretch of a quantity that statics fixes between two places of a run, as places and values.
std::vector<std::vector<Vec2>> curves_along(const Structure& structure, const Run& run,
                                            std::optional<double> Internal::*quantity, double start, double end);

/// Whichever of a body's shear, moment and axial force is known and not zero, along its length.
std::vector<Plot> body_plots(const Analysis& analysis, const Wording& wording, BodyId body);

}  // namespace bowline
