#pragma once

#include <functional>

#include "kinds/kinds.hpp"

namespace bowline {

/// An analysis while the kinds take their turns at constructing it.
struct Attempt {
  Analysis& analysis;
  const AnalysisOptions& options;
  Meter* meter = nullptr;
  bool settled = false;  ///< the structure's own forces are drawn, or are not to be

  const Structure& structure() const { return analysis.structure; }
  bool is_open_and_plane() const { return !settled && !structure().spatial; }
  bool has_bodies_to_balance() const {
    return is_open_and_plane() && !structure().bodies.empty() && analysis.numeric.classification.equilibrium;
  }
  /// A drawing that is out of balance cannot close. The numeric method spreads the miss and a construction leaves it in
  /// one place, so their forces may differ by several times as much.
  double allowance() const { return 20 * analysis.numeric.imbalance; }

  /// Takes the structure afresh, as when a cable's pulls have been put on it.
  void start();
  /// Takes these for the structure's forces, beside those of its cables and hoists.
  void settle(Forces forces);
  /// Takes what this makes for the structure's figure and its points. Past the limit of lettering there is none, and
  /// the constructed forces stand.
  void letter(const std::function<std::optional<LetteredDiagram>()>& make);
  /// Says how one funicular polygon goes through the structure, unless something else is to be found as well.
  void offer(Traverse traverse);
  /// Runs a construction. If that passes a limit, the structure is left to the numeric method.
  void within_limits(const std::function<void()>& construct);
};

}  // namespace bowline
