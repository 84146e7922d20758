#pragma once

#include "construct/beam/legs.hpp"
#include "construct/figure/lay_off.hpp"

namespace bowline {

/// A figure in the making. It is read clockwise, and its spaces are in any order until it is finished.
class RoughFigure {
 public:
  /// `holding` has the constructed value of each force.
  RoughFigure(const Structure& structure, const Assembly& assembly, const Holding& holding);

  const Structure& structure() const { return structure_; }
  const Assembly& assembly() const { return assembly_; }
  /// All but its stretches and parts may be filled in directly.
  Figure& figure() { return figure_; }

  ForceId add_force(FigureForce force, const FoundForce& value);
  /// The force that a tie is, which is added unless it is one of the structure's own. A couple has none.
  ForceId add_tie(TieId id);
  FigureForce& further(ForceId force) { return figure_.further[force.index() - structure_.force_ids().size()]; }
  ArrowPlace& place_of(ForceId external);
  void revise(ForceId force, Vec2 value) { found_[force] = {value}; }
  /// In order from the free body at which the force starts.
  void add_stretch(const Stretch& stretch);
  /// The external forces of one connected piece, clockwise. The lettering starts after the last.
  void add_part(std::vector<ForceId> externals) { figure_.parts.push_back({.externals = std::move(externals)}); }
  /// `pole` is in the axes of the kind's own force polygon, which are given as they lie when reading clockwise.
  void set_funicular(const ForceAxes& axes, Vec2 pole);

  /// Letters the spaces, and lays off the forces: the loads first, and then those of `order`. `forces` are the
  /// constructed ones, without what statics leaves open.
  LetteredDiagram finish(Reading reading, Forces forces, const std::vector<ForceId>& order = {});

 private:
  void read_backward();
  void put_spaces_in_order();

  const Structure& structure_;
  const Assembly& assembly_;
  const Holding& holding_;
  Figure figure_;
  IdVector<ForceId, std::vector<Stretch>> lines_;
  IdVector<ForceId, FoundForce> found_;
  ForceAxes axes_;
  Vec2 pole_;
};

}  // namespace bowline
