#pragma once

#include "analysis/words/advice.hpp"
#include "analysis/words/explanation.hpp"
#include "analysis/words/truss_type.hpp"
#include "kinds/kinds.hpp"
#include "kinds/live.hpp"
#include "lessons/by_hand/inspection.hpp"
#include "lessons/by_hand/joint_method.hpp"
#include "lessons/by_hand/spatial_sums.hpp"
#include "lessons/playback/lesson.hpp"
#include "marking/lettering.hpp"

namespace bowline {

/// An analysis with its words and its lesson. The methods done by hand are worked when first asked for.
class Study {
 public:
  /// Past this, a solution by hand would be slow to write and of no use to read.
  static constexpr std::size_t most_joints_by_hand = 400;

  Study(Structure structure, const AnalysisOptions& options, const Notation& notation,
        const std::optional<Draft>& draft, Meter* meter = nullptr)
      : analysis(analyse(std::move(structure), options, meter)),
        wording(analysis, notation, draft ? student_letters(analysis, draft->letters) : Lettering{}),
        lesson(make_lesson(analysis, wording)),
        explanation(explain(analysis, wording)),
        advice(advise(analysis)) {}
  Study(const Study&) = delete;
  Study& operator=(const Study&) = delete;

  Analysis analysis;
  const Wording wording;
  const Lesson lesson;
  Explanation explanation;
  const Advice advice;

  /// Follows a dragged joint, keeping the letters and the steps. False if the study must be made afresh.
  bool follow(JointId joint, Vec2 to) {
    if (!live_.move(analysis, joint, to)) return false;
    explanation = explain(analysis, wording);
    stages_.reset();
    sightings_.reset();
    return true;
  }

  const std::vector<Stage>& stages() const {
    if (!stages_)
      stages_ =
          analysis.structure.joints.size() <= most_joints_by_hand ? method_of_joints(analysis) : std::vector<Stage>{};
    return *stages_;
  }
  const std::vector<Sighting>& sightings() const {
    if (!sightings_) sightings_ = inspect(analysis.structure);
    return *sightings_;
  }
  const std::vector<SpatialSums>& spatial_working() const {
    if (!sums_)
      sums_ = analysis.structure.joints.size() <= most_joints_by_hand ? spatial_sums(analysis, wording)
                                                                      : std::vector<SpatialSums>{};
    return *sums_;
  }

  const auto& plane_cuts() const {
    if (!cuts_)
      cuts_ = analysis.structure.joints.size() <= most_joints_by_hand ? plane_sections(analysis.structure) : Cuts{};
    return *cuts_;
  }

  const TrussType& type() const {
    if (!type_) type_ = truss_type(analysis);
    return *type_;
  }

 private:
  LiveUpdate live_;
  mutable std::optional<std::vector<Stage>> stages_;
  mutable std::optional<std::vector<Sighting>> sightings_;
  mutable std::optional<TrussType> type_;
  using Cuts = std::vector<std::pair<std::string, std::set<JointId>>>;
  mutable std::optional<std::vector<SpatialSums>> sums_;
  mutable std::optional<Cuts> cuts_;
};

}  // namespace bowline
