#include "editor/workspace.hpp"

#include "analysis/captions.hpp"
#include "model/input_error.hpp"
#include "model/resolve.hpp"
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

}  // namespace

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
  return attempt([&] { document_.apply(name, change); });
}

bool Workspace::preview(const Edit& change) {
  return attempt([&] { document_.preview(change); });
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

const Study& Workspace::study() {
  const AnalysisOptions options =
      practising()
          ? AnalysisOptions{}
          : AnalysisOptions{{pencil}, settings.reading, {choices, settings.substitute_members}, polygon_order, pole};
  const Study& current = study_.get({document_.revision(), options, settings.notation},
                                    [&] { return Study(structure(), options, settings.notation, model().draft); });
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
      current.analysis.space_truss && finished && joints.size() == 1) {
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
