#include "editor/workspace.hpp"

#include "kinds/kinds.hpp"
#include "marking/key.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"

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

Workspace::Workspace() {
  // Solving a change before it is made lets the user stop it and keep what they had.
  document_.vet = [this](const Model& model, const Structure& structure) {
    if (!live.is_slow(structure)) return;
    const bool renumbered =
        structure.force_ids().size() != forces_counted_ || connections_of(structure, model) != connections_;
    live.solve_ahead(model, structure, renumbered ? chosen.without_ids() : chosen);
  };
  live.on_made = [this](const Study& study) {
    std::erase_if(selection, [&](const Picked& item) {
      const SpaceId* space = std::get_if<SpaceId>(&item);
      return space != nullptr && !(study.analysis.figure && study.analysis.figure->spaces.has(*space));
    });
  };
}

void Workspace::replace(Model model, std::filesystem::path path, bool unsaved) {
  if (model.draft) about_file("the draft", [&] { return Key(analyse(resolve(model))).largest_force; });
  charts.stop();
  document_.replace(std::move(model), std::move(path), unsaved);
  charts.forget();
  settings.showing.exploded = 0;
  settings.showing.views = Views::turned;
  settings.showing.sight = {};
  settings.showing.reduced_at.reset();
  practice.show_truth = false;
  connections_.clear();
  drop_stale_references();
  shown.playback.finish();
  if (shown.presenting) shown.playback.go_to(0, shown.slide_count());
  editing.notice = {};
}

void Workspace::drop_stale_references() {
  // Spaces are numbered by where they lie, so any change may renumber them.
  std::erase_if(hovered, [](const Subject& subject) {
    return std::holds_alternative<SpaceId>(subject) || std::holds_alternative<CableSpace>(subject);
  });
  if (std::exchange(forces_counted_, structure().force_ids().size()) != structure().force_ids().size()) {
    hovered.clear();
    chosen = chosen.without_ids();
  }
  std::vector<std::size_t> connections = connections_of(structure(), model());
  if (connections == connections_) return;
  connections_ = std::move(connections);
  selection.clear();
  hovered.clear();
  chosen = {.pencil = chosen.pencil};
  shown.cut.clear();
}

}  // namespace bowline
