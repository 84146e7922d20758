#pragma once

#include <span>

#include "analysis/traverse.hpp"

namespace bowline {

/// A load or a strip of one, as one side of a load line.
struct LoadPiece {
  std::size_t load = 0;
  Equivalent effect;
  double low = 0;  ///< the places along the structure that it covers
  double high = 0;

  double place() const { return (low + high) / 2; }
  /// Moved aside by any couple that goes with it.
  Line line() const;
};

/// A load at a point, or a spread load that a student may cut anywhere.
struct GivenLoad {
  /// The totals of a spread load from its start to one place.
  struct Total {
    double place = 0;
    double amount = 0;
    Vec2 moment;  ///< about `whole.effect.at`
  };

  std::string name;
  std::optional<ForceId> force;
  LoadPiece whole;
  std::vector<Total> totals;
  bool half_of_couple = false;  ///< its size, its line and its turn on the load line are the student's choice

  bool is_spread() const { return !totals.empty(); }
  double size() const { return length(whole.effect.force); }
  /// The strip between two amounts of it, counted from its start.
  LoadPiece strip(double from, double to) const;
};

/// What is done about loads that slant along a straight beam.
enum class Slant {
  kept,
  dropped,            ///< only their parts across the beam are laid off
  levelled_at_start,  ///< they are laid off whole, and the rays go to a line across the beam through the first point
  levelled_at_end
};

/// One way in which a student may list a problem's loads.
struct Loading {
  std::vector<GivenLoad> loads;    ///< in order along the structure
  std::vector<LoadPiece> couples;  ///< likewise
  Slant slant = Slant::kept;
};

/// With each of `forces` and its opposite in place of a couple, in order. The last two stand for all that are left.
Loading with_couples_as(Loading loading, std::span<const Vec2> forces);

/// Each load by itself and, where it differs, with those that overlap added together. `across` is given for a straight
/// beam, and adds the ways of dealing with slant.
std::vector<Loading> loadings_of(const Structure& structure, const PlaceAlong& place, std::optional<Vec2> across);

}  // namespace bowline
