#pragma once

#include "construct/beam/legs.hpp"
#include "construct/frame/frame_plan.hpp"

namespace bowline {

/// Any assembly of bodies, solved one free body at a time, with false position where that stalls.
struct FrameConstruction {
  FramePlan plan;
  std::vector<Balance> balances;  ///< one for each move, drawn with the guesses put right
  IdVector<TieId, Effort> efforts;
  std::vector<double> trial_values;
  IdVector<TieId, Effort> first_efforts;  ///< with every guess zero
  std::vector<double> first_misses;       ///< then, for each slot that finds nothing
  bool determinate = true;
  std::size_t calculated = 0;  ///< the guesses that arithmetic put right
  Forces forces;
  Holding holding;
};

/// Nothing if it does not close to within the share `allowance`. Throws ConstructionLimit.
std::optional<FrameConstruction> construct_frame(const Structure& structure, const Assembly& assembly,
                                                 const Pencil& pencil, double allowance = 0);

}  // namespace bowline
