#pragma once

#include "marking/free_bodies/actions.hpp"
#include "marking/free_bodies/arrow_label.hpp"

namespace bowline {

/// A student's arrow, read.
struct ReadArrow {
  DraftArrow drawn;
  Vec2 direction;
  ArrowLabel label;
  std::optional<JointId> connection;  ///< the joint that it is drawn at, if something is held or joined there
};

/// How near is near enough.
struct ArrowLeeway {
  double place = 0;
  double share = 0;  ///< of a size
  double span = 0;   ///< of the free body

  /// The sine of 3°, which is as well as a line is sketched.
  static constexpr double sine = 0.0524;
  static bool parallel(Vec2 a, Vec2 b) { return std::abs(cross(a, b)) <= sine; }
  bool same_place(Vec2 a, Vec2 b) const { return distance(a, b) <= place; }
  bool same_size(double a, double b) const { return std::abs(a - b) <= share * std::max(std::abs(a), std::abs(b)); }
};

enum class ArrowFault { none, missing, reversed, size, direction, place, one_component };

struct ArrowMatch {
  ExpectedForce action;
  std::vector<std::size_t> arrows;
  ArrowFault fault = ArrowFault::missing;
};

struct ArrowMatching {
  std::vector<ArrowMatch> matches;  ///< one for each action
  std::vector<std::size_t> extras;

  std::size_t errors() const;
};

/// The reading of a diagram that finds least wrong with it.
ArrowMatching match_arrows(const Structure& structure, const std::vector<Ways>& choices,
                           const std::vector<ReadArrow>& arrows, const ArrowLeeway& leeway);

bool names(const ReadArrow& arrow, const ExpectedForce& action);
/// Whether its shaft is where the member was.
bool lies_on_side_of(const ReadArrow& arrow, const ExpectedForce& action);

}  // namespace bowline
