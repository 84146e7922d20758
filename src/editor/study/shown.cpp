#include "editor/study/shown.hpp"

#include <algorithm>
#include <cmath>

namespace bowline {
namespace {

/// Type grows more slowly than the panes, so that a larger screen also shows more. It goes in steps, as each size has
/// glyphs of its own.
double growth_on(Vec2 board) {
  constexpr Vec2 smallest_board{930, 550};
  const double larger = std::max(std::min(board.x / smallest_board.x, board.y / smallest_board.y), 1.0);
  return std::min(std::floor(20 * std::pow(larger, 0.75)) / 20, 1.6);
}

}  // namespace

const Progress& Shown::progress() {
  const Study& current = study();
  const std::size_t index = playback.slide(current.lesson.slides.size());
  // A selected joint may have a polygon of its own to show.
  const auto joints = selected<JointId>(selection_);
  const auto chosen = joints.size() == 1 && current.analysis.goes_by_joints() ? std::optional(joints[0]) : std::nullopt;
  return progress_.get({study_.serial(), index, settings_.showing.funicular, chosen}, [&] {
    return editing_.document().is_draft() ? lettered_problem(current.lesson)
                                          : progress_at(current.lesson, index, settings_.showing.funicular, chosen);
  });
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
            display_scale * settings_.zoom * growth_on(board / display_scale) * (presenting ? 1.35 : 1.05),
            presenting ? 1.25 : 1};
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
