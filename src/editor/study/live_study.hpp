#pragma once

#include "editor/document/document.hpp"
#include "editor/long_work.hpp"
#include "editor/memo.hpp"
#include "editor/settings/settings.hpp"
#include "editor/study/study.hpp"

namespace bowline {

/// What the user has chosen about the construction of the model in hand.
struct Chosen {
  double pencil = 0;  ///< degrees
  std::vector<Choice> choices;
  std::vector<ExternalId> polygon_order;
  std::optional<Vec2> pole;

  /// What still means something once the model's items are renumbered.
  Chosen without_ids() const { return {.pencil = pencil, .pole = pole}; }
};

/// The study of a document as it now stands. A reference to it lasts until one of its inputs next changes.
class LiveStudy {
 public:
  LiveStudy(const Document& document, const Settings& settings, const Chosen& chosen, const LongWork& long_work)
      : document_(document), settings_(settings), chosen_(chosen), long_work_(long_work) {}

  /// Sees each study that is made afresh.
  std::function<void(const Study&)> on_made;

  const Study& study();
  std::shared_ptr<const Study> share();
  std::size_t serial() const { return study_.serial(); }
  /// Whether the user would be kept waiting for this study, and could stop it.
  bool is_slow(const Structure& structure) const;
  /// Makes the study of the document's next revision. Throws Stopped.
  void solve_ahead(const Model& model, const Structure& structure, const Chosen& chosen);

 private:
  using StudyKey = std::tuple<std::size_t, AnalysisOptions, Notation>;

  StudyKey key_for(std::size_t revision, const Model& model, const Chosen& chosen) const;
  void make(const StudyKey& key, const Model& model, const Structure& structure, bool stoppable);

  const Document& document_;
  const Settings& settings_;
  const Chosen& chosen_;
  const LongWork& long_work_;
  Memo<StudyKey, Study> study_;
};

}  // namespace bowline
