#pragma once

#include "editor/charts.hpp"
#include "editor/document/document.hpp"
#include "editor/document/settings.hpp"
#include "editor/edits/selection.hpp"
#include "editor/long_work.hpp"
#include "editor/memo.hpp"
#include "editor/playback.hpp"
#include "editor/practice.hpp"
#include "editor/study.hpp"
#include "lessons/by_hand/sections.hpp"

namespace bowline {

/// The way of solving that the panes show.
enum class Method { maxwell, separated_joints, joints, sections, inspection };

/// A line for the status bar.
struct Notice {
  Mood mood = Mood::neutral;
  std::string text;
};

/// The state that tools, commands and panels share, and all that follows from it. A reference to something
/// derived lasts until the state next changes.
class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  LongWork long_work;
  Settings settings;
  Playback playback;
  Selection selection;
  std::vector<Subject> hovered;
  Notice notice;
  double pencil = 0;  ///< degrees
  std::vector<Choice> choices;
  std::vector<ExternalId> polygon_order;
  std::optional<Vec2> pole;
  Method method = Method::maxwell;
  Cut cut;
  bool presenting = false;
  double display_scale = 1;
  /// Set while something is dragged in a pane, so that neither arrows nor views rescale under the pointer.
  std::optional<double> frozen_load;
  Practice practice{*this};
  Charts charts{*this};

  /// While the model holds a draft, its answer is hidden and the force pane is the student's board.
  bool practising() const { return model().draft.has_value(); }

  bool separates_joints() const {
    return (method == Method::separated_joints || method == Method::joints) && structure().bodies.empty() &&
           structure().cables.empty();
  }

  const Document& document() const { return document_; }
  const Model& model() const { return document_.model(); }
  const Structure& structure() const { return document_.structure(); }
  const Fonts& fonts() const { return fonts_; }

  void replace(Model model, std::filesystem::path path = {}, bool unsaved = false);
  void save_as(const std::filesystem::path& path) { document_.save_as(path); }
  /// These return false, and put the reason in `notice`, if the document refuses the edit.
  bool edit(const std::string& name, const Edit& change);
  bool preview(const Edit& change);
  bool preview_joint(JointId joint, const std::function<void(Joint&)>& change);
  void commit(const std::string& name);
  void cancel();
  void undo();
  void redo();

  const Study& study();
  std::shared_ptr<const Study> share_study();
  std::size_t study_serial() const { return study_.serial(); }
  std::size_t slide_count() { return study().lesson.slides.size(); }
  std::size_t slide() { return playback.slide(slide_count()); }
  const Progress& progress();
  const std::string& caption();
  /// Nothing unless the method of sections is in use and there is a cut.
  const Section* section();
  const Style& style();
  Scene scene();
  /// Differs whenever the study, the progress or the section does.
  std::size_t serial();

 private:
  using StudyKey = std::tuple<std::size_t, AnalysisOptions, Notation>;

  StudyKey study_key(std::size_t revision, const Model& model) const;
  void make_study(const StudyKey& key, const Model& model, const Structure& structure, bool stoppable);
  bool attempt(const std::function<void()>& change);
  /// Forgets whatever pointed at items that have gone or been renumbered.
  void drop_stale_references();

  Document document_;
  Fonts fonts_;
  Style style_;
  std::vector<std::size_t> connections_;
  std::size_t forces_counted_ = 0;
  Memo<StudyKey, Study> study_;
  Memo<std::tuple<std::size_t, std::size_t, bool, std::optional<std::size_t>>, Progress> progress_;
  Memo<std::size_t, std::string> caption_;
  Memo<std::tuple<std::size_t, Cut>, Section> section_;
};

}  // namespace bowline
