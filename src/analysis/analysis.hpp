#pragma once

#include <algorithm>

#include "analysis/cross_check.hpp"
#include "construct/arch/arch.hpp"
#include "construct/beam/beam.hpp"
#include "construct/cable/cable.hpp"
#include "construct/forces/resultant.hpp"
#include "construct/frame/frame.hpp"
#include "construct/hoist/hoist.hpp"
#include "construct/spatial/spatial_truss.hpp"
#include "construct/truss/construct.hpp"
#include "model/meter.hpp"
#include "model/structure/near_misses.hpp"
#include "solve/solve.hpp"

namespace bowline {

struct AnalysisOptions {
  Pencil pencil;
  Reading reading = Reading::clockwise;
  Preferences preferences;
  std::vector<ExternalId> polygon_order;  ///< of the loads, for a resultant
  std::optional<Vec2> pole;               ///< where the user has put it. No answer depends on it

  bool operator==(const AnalysisOptions&) const = default;
};

/// Everything that follows from a structure.
struct Analysis {
  Structure structure;
  Solution numeric;
  std::optional<Figure> figure;
  std::optional<Construction> construction;  ///< only one that closes
  std::optional<ResultantConstruction> resultant;
  std::optional<BeamConstruction> beam;
  std::optional<ArchConstruction> arch;
  std::optional<FrameConstruction> frame;
  std::optional<SpatialConstruction> spatial_truss;
  Assembly assembly;  ///< of a structure with bodies
  IdVector<CableId, CableConstruction> cables;
  IdVector<HoistId, HoistConstruction> hoists;
  std::vector<Run> runs;  ///< the shear, moment and axial force along the bodies
  Forces graphical;
  std::string construction_limit;  ///< why nothing was constructed, if a limit was passed
  CrossCheck check;
  std::vector<PassThrough> pass_throughs;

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
  /// How many guesses at a stall were put right by arithmetic, and not by drawing.
  std::size_t calculated_guesses() const {
    return frame ? frame->calculated : spatial_truss ? spatial_truss->calculated : 0;
  }
  bool is_slack(MemberId member) const { return std::ranges::binary_search(numeric.slack, member); }
};

/// Runs both methods and compares them. The construction is told only the givens: which cables are slack,
/// the redundants where stiffness has fixed them, and how nearly the figure of a rounded drawing must close.
Analysis analyse(Structure structure, const AnalysisOptions& options = {}, Meter* meter = nullptr);

}  // namespace bowline
