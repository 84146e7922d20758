#pragma once

#include "construct/beam/legs.hpp"
#include "construct/core/false_position.hpp"
#include "construct/frame/frame_plan.hpp"

namespace bowline {

/// Any assembly of bodies, solved one free body at a time, with false position where that stalls.
struct FrameConstruction {
  FramePlan plan;
  std::vector<Balance> balances;  ///< one for each move, drawn with the guesses put right
  IdVector<TieId, Effort> efforts;
  Trials trials;  ///< whose results are each tie's force and couple, and whose misses are the slots that find nothing
  bool determinate = true;
  Forces forces;
  Holding holding;
};

/// Nothing if it does not close to within the share `allowance`. Throws ConstructionLimit.
std::optional<FrameConstruction> construct_frame(const Structure& structure, const Assembly& assembly,
                                                 const Pencil& pencil, double allowance = 0);

}  // namespace bowline
