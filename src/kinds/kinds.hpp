#pragma once

#include "analysis/words/explanation.hpp"
#include "construct/truss/planner.hpp"
#include "lessons/playback/lesson.hpp"
#include "model/meter.hpp"

// All that the rest of the program asks of a kind of problem.
namespace bowline {

struct AnalysisOptions {
  Pencil pencil;
  Reading reading = Reading::clockwise;
  Preferences preferences;
  std::vector<ExternalId> polygon_order;  ///< of the loads, for a resultant
  std::optional<Vec2> pole;               ///< where the user has put it. No answer depends on it

  bool operator==(const AnalysisOptions&) const = default;
};

/// Runs both methods and compares them. The construction is told only the givens: which cables are slack,
/// the redundants where stiffness has fixed them, and how nearly the figure of a rounded drawing must close.
Analysis analyse(Structure structure, const AnalysisOptions& options = {}, Meter* meter = nullptr);

Explanation explain(const Analysis& analysis, const Wording& wording);

/// The lesson keeps hold of the analysis and the wording.
Lesson make_lesson(const Analysis& analysis, const Wording& wording, std::optional<Printing> printing = std::nullopt);
Lesson make_lesson(const Analysis& analysis, Wording&& wording,
                   std::optional<Printing> printing = std::nullopt) = delete;

}  // namespace bowline
