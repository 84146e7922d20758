#include "editor/study/shown.hpp"

#include "lessons/playback/captions.hpp"

namespace bowline {

const Progress& Shown::progress() {
  const Study& current = study();
  const std::size_t index = playback.slide(current.lesson.slides.size());
  // A selected joint of a spatial truss shows its own polygon.
  std::optional<std::size_t> plate;
  const bool finished = index + 1 == current.lesson.slides.size();
  if (const auto joints = selected<JointId>(selection_);
      current.analysis.spatial_truss && finished && joints.size() == 1) {
    for (const Beat& beat : current.lesson.story->beats)
      plate = beat.joint == joints[0] && !beat.traces.empty() ? beat.plate : plate;
  }
  return progress_.get({study_.serial(), index, settings_.showing.funicular, plate}, [&] {
    if (editing_.document().is_draft()) return lettered_problem(current.analysis, current.lesson);
    Progress made = progress_at(current.analysis, current.lesson, index, settings_.showing.funicular);
    if (plate) made.plate = plate;
    return made;
  });
}

const std::string& Shown::caption() {
  const Slide& shown = progress().slide;
  return caption_.get(progress_.serial(),
                      [&] { return bowline::caption(study().analysis, study().wording, study().lesson, shown); });
}

bool Shown::separates_joints() const {
  const Structure& structure = editing_.document().structure();
  return (method == Method::separated_joints || method == Method::joints) && structure.bodies.empty() &&
         structure.cables.empty();
}

const Section* Shown::section() {
  if (method != Method::sections || cut.empty()) return nullptr;
  const Analysis& analysis = study().analysis;
  return &section_.get({study_.serial(), cut}, [&] { return take_section(analysis, known_outside(analysis), cut); });
}

const Style& Shown::style() {
  style_ = {palette_for(settings_.dark, settings_.swap_senses),
            display_scale * settings_.zoom * (presenting ? 1.35 : 1.05), presenting ? 1.25 : 1};
  return style_;
}

Scene Shown::scene() {
  const Study& current = study();
  return {current.analysis,
          current.wording,
          progress(),
          style(),
          fonts_,
          settings_.showing,
          editing_.frozen_load.value_or(0),
          playback.phase()};
}

std::size_t Shown::serial() {
  progress();
  const bool cutting = section() != nullptr;
  return 2 * (progress_.serial() + section_.serial()) + (cutting ? 1 : 0);
}

}  // namespace bowline
