#pragma once

#include <algorithm>
#include <memory>

#include "analysis/cross_check.hpp"
#include "analysis/traverse.hpp"
#include "construct/beam/run.hpp"
#include "construct/core/funicular.hpp"
#include "construct/core/level_funicular.hpp"
#include "construct/figure/construction.hpp"
#include "model/structure/assembly.hpp"
#include "model/structure/near_misses.hpp"
#include "solve/solve.hpp"

namespace bowline {

/// What only one kind of problem has. It is defined with the kinds, so that nothing else can ask which it is.
struct Problems;

/// A free body in the order of work: a piece, a joint, or else the whole structure.
struct Isolation {
  std::optional<PieceId> piece;
  std::optional<JointId> joint;
  std::vector<TieId> finds;
};

/// What is known of every kind of problem.
struct Analysis {
  Structure structure;
  Solution numeric;
  Forces graphical;
  CrossCheck check;
  std::optional<Figure> figure;
  std::optional<Construction> construction;  ///< only one that closes
  Assembly assembly;                         ///< of a plane structure with bodies
  std::vector<Run> runs;                     ///< the shear, moment and axial force along the bodies
  bool one_run = false;                      ///< the bodies lie end to end, and distances run along them all
  std::vector<Isolation> order_of_work;      ///< where free bodies are balanced one at a time
  std::vector<AppliedForce> polygon;         ///< the loads as they are laid off, where any order serves
  bool loads_meet = false;                   ///< at one point, which places their resultant
  std::size_t calculated_guesses = 0;        ///< at a stall, those put right by arithmetic and not by drawing
  std::string construction_limit;            ///< why nothing was constructed, if a limit was passed
  std::optional<Traverse> traverse;          ///< where one funicular polygon settles the problem
  IdVector<CableId, LevelFunicular> hung;    ///< each cable's polygon from its true pole, drawn rightward
  std::vector<PassThrough> pass_throughs;
  std::shared_ptr<const Problems> problems;

  /// A system with no supports asks for its resultant, and cannot fail to carry it.
  bool stands() const { return numeric.classification.equilibrium || structure.is_free_system(); }
  /// Forces that balance may still be more than friction can give.
  bool slips() const { return std::ranges::any_of(numeric.forces.grips, &Grip::fails); }
  bool succeeded() const { return stands() && !slips() && !check.disagrees(); }
  bool is_given(ForceId force) const {
    return construction
               ? construction->given[force]
               : std::ranges::any_of(numeric.givens, [&](const Given& given) { return given.unknown.force == force; });
  }
  bool is_slack(MemberId member) const { return std::ranges::binary_search(numeric.slack, member); }
  /// Only a figure that is drawn so can be cut by a section, worked in a chosen order, or reshaped from its points.
  bool draws_by_parallels() const { return figure && !figure->laid_off; }
  /// A cable whose strings are not in the figure has a diagram of its own beside it, unless it has too many loads.
  bool has_own_diagram(CableId cable) const {
    constexpr std::size_t most_lettered_loads = 40;
    return construction && structure.cables[cable].loads.size() <= most_lettered_loads &&
           std::ranges::count(figure->further, ForceRole::string, &FigureForce::role) == 0;
  }
  bool goes_by_joints() const { return !order_of_work.empty() && order_of_work[0].joint; }
};

}  // namespace bowline
