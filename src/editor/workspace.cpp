#include "editor/workspace.hpp"

#include "lessons/playback/captions.hpp"
#include "marking/key.hpp"
#include "model/input_error.hpp"
#include "model/numbers/written_units.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::vector<std::size_t> connections_of(const Structure& structure, const Model& model) {
  std::vector<std::size_t> list{model.joints.size(), structure.members.size(), model.supports.size(),
                                model.loads.size(), structure.dimensions.size()};
  for (const PlacedMember& member : structure.members)
    list.insert(list.end(), {member.first.index(), member.second.index()});
  for (const Body& body : model.bodies) list.push_back(body.joints.size());
  // The train's loads come and go as it rolls, and must not let go of the selection.
  const auto still = std::ranges::count(structure.externals, false, &External::rolling);
  list.insert(list.end(), {static_cast<std::size_t>(still), structure.bodies.size(), structure.cables.size(),
                           structure.contacts.size(), structure.hoists.size(), model.train ? 1U : 0U});
  return list;
}

/// A smaller structure is analysed afresh well within a frame.
bool is_large(const Structure& structure) { return structure.members.size() + structure.joints.size() > 400; }

}  // namespace

Workspace::Workspace() {
  // Solving a change before it is made lets the user stop it and keep what they had.
  document_.vet = [this](const Model& model, const Structure& structure) {
    if (!long_work.watcher || !is_large(structure)) return;
    StudyKey key = study_key(document_.revision() + 1, model);
    AnalysisOptions& options = std::get<AnalysisOptions>(key);
    // These name items of the old model, and are dropped if its connections change.
    if (structure.force_ids().size() != forces_counted_ || connections_of(structure, model) != connections_) {
      options.preferences.choices.clear();
      options.polygon_order.clear();
    }
    make_study(key, model, structure, true);
  };
}

void Workspace::replace(Model model, std::filesystem::path path, bool unsaved) {
  if (model.draft) about_file("the draft", [&] { return Key(analyse(resolve(model))).largest_force; });
  charts.stop();
  document_.replace(std::move(model), std::move(path), unsaved);
  charts.open = ChartKind::none;
  charts.goal.reset();
  charts.path = charts.line = "";
  settings.showing.exploded = 0;
  settings.showing.views = Views::turned;
  settings.showing.sight = {};
  settings.showing.reduced_at.reset();
  practice.show_truth = false;
  connections_.clear();
  drop_stale_references();
  playback.finish();
  if (presenting) playback.go_to(0, slide_count());
  notice = {};
}

void Workspace::drop_stale_references() {
  // Spaces are numbered by where they lie, so any change may renumber them.
  std::erase_if(hovered, [](const Subject& subject) { return std::holds_alternative<SpaceId>(subject); });
  if (std::exchange(forces_counted_, structure().force_ids().size()) != structure().force_ids().size()) {
    hovered.clear();
    choices.clear();
    polygon_order.clear();
  }
  std::vector<std::size_t> connections = connections_of(structure(), model());
  if (connections == connections_) return;
  connections_ = std::move(connections);
  selection.clear();
  hovered.clear();
  choices.clear();
  polygon_order.clear();
  pole.reset();
  cut.clear();
}

bool Workspace::attempt(const std::function<void()>& change) {
  charts.stop();
  try {
    change();
  } catch (const InputError& error) {
    notice = {Mood::bad, capitalised(error.what()) + "."};
    return false;
  }
  notice = {};
  drop_stale_references();
  return true;
}

bool Workspace::edit(const std::string& name, const Edit& change) {
  const auto with_units = [&](Model& model) {
    change(model);
    take_written_units(model);
  };
  return attempt([&] { document_.apply(name, with_units); });
}

bool Workspace::preview(const Edit& change) {
  return attempt([&] { document_.preview(change); });
}

bool Workspace::preview_joint(JointId joint, const std::function<void(Joint&)>& change) {
  return attempt([&] { document_.preview_joint(joint, change); });
}

void Workspace::commit(const std::string& name) {
  document_.commit(name);
  frozen_load.reset();
}

void Workspace::cancel() {
  attempt([&] { document_.cancel(); });
  frozen_load.reset();
}

void Workspace::undo() {
  charts.stop();
  const std::string name = document_.undo_name();
  if (attempt([&] { document_.undo(); }) && !name.empty()) notice.text = "Undone: " + name + ".";
}

void Workspace::redo() {
  const std::string name = document_.redo_name();
  if (attempt([&] { document_.redo(); }) && !name.empty()) notice.text = "Redone: " + name + ".";
}

Workspace::StudyKey Workspace::study_key(std::size_t revision, const Model& model) const {
  const AnalysisOptions chosen{{pencil}, settings.reading, {choices, settings.substitute_members}, polygon_order, pole};
  return {revision, model.draft ? AnalysisOptions{} : chosen, settings.notation};
}

void Workspace::make_study(const StudyKey& key, const Model& model, const Structure& structure, bool stoppable) {
  std::shared_ptr<Study> made;
  const auto work = [&](Meter& meter) {
    made = std::make_shared<Study>(structure, std::get<AnalysisOptions>(key), std::get<Notation>(key), model.draft,
                                   &meter);
  };
  const LongWork unwatched;
  (is_large(structure) ? long_work : unwatched).run("Solving", work, stoppable);
  study_.keep(key, std::move(made));
}

const Study& Workspace::study() {
  const StudyKey key = study_key(document_.revision(), model());
  if (study_.key() && study_.key() != key && is_large(structure()) && pencil == 0) {
    const std::size_t last = std::get<0>(*study_.key());
    const auto joint = document_.joint_moved_since(last);
    if (joint && study_.key() == study_key(last, model()))
      study_.amend(key, [&](Study& study) { return study.follow(*joint, structure().joints[*joint].at); });
  }
  if (study_.key() != key) make_study(key, model(), structure(), false);
  const Study& current = study_.value();
  while (!selection.empty() && std::holds_alternative<SpaceId>(*selection.rbegin())) {
    if (current.analysis.figure && current.analysis.figure->spaces.has(std::get<SpaceId>(*selection.rbegin()))) break;
    selection.erase(std::prev(selection.end()));
  }
  return current;
}

std::shared_ptr<const Study> Workspace::share_study() {
  study();
  return study_.share();
}

const Progress& Workspace::progress() {
  const Study& current = study();
  const std::size_t index = playback.slide(current.lesson.slides.size());
  // A selected joint of a space truss shows its own polygon.
  std::optional<std::size_t> plate;
  const bool finished = index + 1 == current.lesson.slides.size();
  if (const auto joints = selected<JointId>(selection);
      current.analysis.spatial_truss && finished && joints.size() == 1) {
    for (const Beat& beat : current.lesson.story->beats)
      plate = beat.joint == joints[0] && !beat.traces.empty() ? beat.plate : plate;
  }
  return progress_.get({study_.serial(), index, settings.showing.funicular, plate}, [&] {
    if (practising()) return lettered_problem(current.analysis, current.lesson);
    Progress made = progress_at(current.analysis, current.lesson, index, settings.showing.funicular);
    if (plate) made.plate = plate;
    return made;
  });
}

const std::string& Workspace::caption() {
  const Slide& shown = progress().slide;
  return caption_.get(progress_.serial(),
                      [&] { return bowline::caption(study().analysis, study().wording, study().lesson, shown); });
}

const Section* Workspace::section() {
  if (method != Method::sections || cut.empty()) return nullptr;
  const Analysis& analysis = study().analysis;
  return &section_.get({study_.serial(), cut}, [&] { return take_section(analysis, known_outside(analysis), cut); });
}

const Style& Workspace::style() {
  style_ = {palette_for(settings.dark, settings.swap_senses),
            display_scale * settings.zoom * (presenting ? 1.35 : 1.05), presenting ? 1.25 : 1};
  return style_;
}

Scene Workspace::scene() {
  const Study& current = study();
  return {current.analysis, current.wording,         progress(),      style(), fonts_,
          settings.showing, frozen_load.value_or(0), playback.phase()};
}

std::size_t Workspace::serial() {
  progress();
  const bool cutting = section() != nullptr;
  return 2 * (progress_.serial() + section_.serial()) + (cutting ? 1 : 0);
}

}  // namespace bowline
