#pragma once

#include "marking/diagram/laid_over.hpp"

namespace bowline {

/// What is assumed in laying a drawing over the true diagram. The more that is free, the more must then agree.
struct Assumptions {
  std::optional<double> scale;  ///< as stated
  bool may_turn = false;
  bool mirrored = false;
  bool unusual_letters = false;
  bool another_problem = false;  ///< so that nothing in it is a slip
};

/// What a traced drawing has earned.
struct Credit {
  IdVector<SpaceId, bool> earns;
  std::size_t earned = 0;
  std::size_t given = 0;
  bool follows_through = false;  ///< its errors are few enough to be slips
  bool other_loads = false;      ///< most of its load line is not this problem's
};

/// Any two points can be laid over any other two, and among many ways of laying them a third will sometimes fit. So
/// nothing is earned until more lines agree than chance explains.
Credit credit_for(const LaidOver& laid, const Assumptions& assumed);

}  // namespace bowline
