#pragma once

#include <memory>

#include "solve/linear/equations.hpp"
#include "solve/solve.hpp"

namespace bowline {

/// Solves a determinate plane truss again each time that a joint moves, with the same pattern and pivots.
class DragSolver {
 public:
  explicit DragSolver(const Structure& structure);
  ~DragSolver();
  DragSolver(const DragSolver&) = delete;
  DragSolver& operator=(const DragSolver&) = delete;

  /// `turned` are the members whose directions have changed. False if the pivots no longer show the truss to be
  /// plainly determinate.
  bool solve(const Structure& structure, const std::vector<MemberId>& turned, Solution& solution);

 private:
  struct Factors;

  /// One round of inverse iteration, from the forces under the last probe. The motion changes little between calls.
  void soften_probe();

  Equations equations_;
  IdVector<MemberId, std::size_t> column_of_;
  std::unique_ptr<Factors> factors_;
  Vector first_pass_;   ///< the loads, then the probe
  Vector second_pass_;  ///< what the first left out of balance, then a unit load on the softest joint
  JointId softest_;
};

}  // namespace bowline
