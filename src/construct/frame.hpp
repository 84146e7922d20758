#pragma once

#include "construct/frame_plan.hpp"

namespace bowline {

/// Any assembly of bodies, solved one free body at a time, with false position where that stalls.
struct FrameConstruction {
  Assembly assembly;
  FramePlan plan;
  std::vector<Balance> balances;  ///< one for each move, drawn with the guesses put right
  IdVector<TieId, Effort> efforts;
  std::vector<double> trial_values;
  double first_miss = 0;  ///< the largest, with every guess zero
  bool determinate = true;
  Forces forces;
};

/// Nothing if it does not close. Throws ConstructionLimit.
std::optional<FrameConstruction> construct_frame(const Structure& structure, const Pencil& pencil);

}  // namespace bowline
