#include "editor/study/live_study.hpp"

namespace bowline {
namespace {

/// A smaller structure is analysed afresh well within a frame.
bool is_large(const Structure& structure) { return structure.members.size() + structure.joints.size() > 400; }

}  // namespace

bool LiveStudy::is_slow(const Structure& structure) const { return long_work_.watcher && is_large(structure); }

LiveStudy::StudyKey LiveStudy::key_for(std::size_t revision, const Model& model, const Chosen& chosen) const {
  const AnalysisOptions options{{chosen.pencil},
                                settings_.reading,
                                {chosen.choices, settings_.substitute_members},
                                chosen.polygon_order,
                                chosen.pole};
  return {revision, model.draft ? AnalysisOptions{} : options, settings_.notation};
}

void LiveStudy::make(const StudyKey& key, const Model& model, const Structure& structure, bool stoppable) {
  std::shared_ptr<Study> made;
  const auto work = [&](Meter& meter) {
    made = std::make_shared<Study>(structure, std::get<AnalysisOptions>(key), std::get<Notation>(key), model.draft,
                                   &meter);
  };
  const LongWork unwatched;
  (is_large(structure) ? long_work_ : unwatched).run("Solving", work, stoppable);
  study_.keep(key, std::move(made));
  if (on_made) on_made(study_.value());
}

void LiveStudy::solve_ahead(const Model& model, const Structure& structure, const Chosen& chosen) {
  make(key_for(document_.revision() + 1, model, chosen), model, structure, true);
}

const Study& LiveStudy::study() {
  const Model& model = document_.model();
  const Structure& structure = document_.structure();
  const StudyKey key = key_for(document_.revision(), model, chosen_);
  if (study_.key() && study_.key() != key && is_large(structure) && chosen_.pencil == 0) {
    const std::size_t last = std::get<0>(*study_.key());
    const auto joint = document_.joint_moved_since(last);
    if (joint && study_.key() == key_for(last, model, chosen_))
      study_.amend(key, [&](Study& study) { return study.follow(*joint, structure.joints[*joint].at); });
  }
  if (study_.key() != key) make(key, model, structure, false);
  return study_.value();
}

std::shared_ptr<const Study> LiveStudy::share() {
  study();
  return study_.share();
}

}  // namespace bowline
