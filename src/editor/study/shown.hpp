#pragma once

#include "editor/document/editing.hpp"
#include "editor/edits/selection.hpp"
#include "editor/study/live_study.hpp"
#include "editor/study/playback.hpp"
#include "lessons/by_hand/method.hpp"
#include "lessons/by_hand/sections.hpp"

namespace bowline {

/// How much of the study is on the screen, by what method and in what style. A reference to any of it lasts until the
/// state next changes.
class Shown {
 public:
  Shown(const Editing& editing, const Settings& settings, const Selection& selection, LiveStudy& study)
      : editing_(editing), settings_(settings), selection_(selection), study_(study) {}

  Playback playback;
  Method method = Method::maxwell;
  Cut cut;
  bool presenting = false;
  double display_scale = 1;
  Vec2 board;  ///< the size of both panes together, with which type, pens and symbols grow

  const Study& study() { return study_.study(); }
  std::size_t slide_count() { return study().lesson.slides.size(); }
  std::size_t slide() { return playback.slide(slide_count()); }
  const Progress& progress();
  std::string caption() { return without_italics(progress().slide.caption); }
  bool separates_joints() const;
  /// Nothing unless the method of sections is in use and there is a cut.
  const Section* section();
  const Fonts& fonts() const { return fonts_; }
  const Style& style();
  Scene scene();
  /// Differs whenever the study, the progress or the section does.
  std::size_t serial();

 private:
  const Editing& editing_;
  const Settings& settings_;
  const Selection& selection_;
  LiveStudy& study_;
  Fonts fonts_;
  Style style_;
  Memo<std::tuple<std::size_t, std::size_t, bool, std::optional<JointId>>, Progress> progress_;
  Memo<std::tuple<std::size_t, Cut>, Section> section_;
};

}  // namespace bowline
