#include "drawing/worksheet/problem_picture.hpp"

#include <algorithm>
#include <map>

#include "drawing/structure/space_diagram.hpp"
#include "drawing/worksheet/dimensions.hpp"
#include "drawing/worksheet/slopes.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_names_added = 80;

/// Even before its first step the space diagram shows a little that the student is to find.
DisplayList without_answers(const Scene& scene, DisplayList picture) {
  const Structure& structure = scene.analysis.structure;
  const Palette& palette = scene.style.palette;
  std::erase_if(picture, [&](const Item& item) {
    const auto* force = std::get_if<ForceId>(&item.ink.subject);
    const bool cable_pull = force != nullptr && !structure.is_member(*force) &&
                            structure.externals.has(structure.external_of(*force)) &&
                            structure.externals[structure.external_of(*force)].cable;
    // The size of what stands for a spread load is for the student to work out.
    const bool summed = force != nullptr && std::holds_alternative<Text>(item.shape) && scene.analysis.figure &&
                        scene.analysis.figure->further_force(*force) != nullptr &&
                        scene.analysis.figure->further_force(*force)->body;
    return cable_pull || summed;
  });
  for (Item& item : picture) {
    if (item.ink.colour == palette.tension) item.ink.colour = palette.ink;
    if (std::holds_alternative<HandleId>(item.ink.subject) && item.ink.colour == palette.accent)
      item.ink.colour = palette.muted;
  }
  return picture;
}

std::map<Subject, std::size_t> count_labels(const DisplayList& picture) {
  std::map<Subject, std::size_t> counts;
  for (const Item& item : picture) {
    if (std::holds_alternative<Text>(item.shape)) ++counts[item.ink.subject];
  }
  return counts;
}

/// The space diagram leaves out a label that has no room.
void note_missing_labels(const Scene& scene, const DisplayList& picture, std::set<Subject>& missing) {
  const Structure& structure = scene.analysis.structure;
  std::map<Subject, std::size_t> labels = count_labels(picture);
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    if (external.kind == ExternalKind::load && !external.cable && labels[structure.force_of(id)] == 0)
      missing.insert(structure.force_of(id));
  }
  for (const CableId id : structure.cables.ids()) {
    if (labels[id] < structure.cables[id].loads.size() + (structure.cables[id].uniform != 0 ? 1 : 0))
      missing.insert(id);
  }
}

/// The table and the words name joints that the space diagram may not. False if some are still without a name.
bool name_other_joints(const Scene& scene, const View& view, Annotations& notes) {
  const Structure& structure = scene.analysis.structure;
  bool all_named = true;
  std::map<Subject, std::size_t> labels = count_labels(notes.picture());
  for (const JointId id : structure.joints.ids()) {
    if (labels[id] > 0 || structure.joints[id].under_axle) continue;
    if (structure.joints.size() > most_names_added) return false;
    const Label label = joint_label(scene, id);
    const Vec2 at = view.to_device(structure.joints[id].at);
    const Vec2 away = at - view.to_device(structure.bounds.centre());
    const auto take = [&](const Spot& spot) {
      Canvas canvas = notes.scrap({at, at});
      canvas.write(label, spot.at);
      return notes.add_best({canvas.finish()});
    };
    const bool named = std::ranges::any_of(notes.scrap({at, at}).spots_round(label, at, away, 4, 2), take);
    all_named = all_named && (named || is_tangent_point(structure, id));
  }
  return all_named;
}

}  // namespace

DisplayList draw_spatial_problem(const Scene& unsolved, const View& view, Omissions& omissions) {
  omissions.places = true;
  DisplayList picture = draw_space_diagram(unsolved, view);
  const Colour motion = unsolved.style.palette.accent;
  std::erase_if(picture, [&](const Item& item) {
    return item.ink.layer == Layer::construction && (item.ink.colour == motion || item.ink.colour == motion.faded(0.6));
  });
  return without_answers(unsolved, std::move(picture));
}

DisplayList draw_plane_problem(const Scene& unsolved, const View& view, Omissions& omissions) {
  const Structure& structure = unsolved.analysis.structure;
  DisplayList picture = without_answers(unsolved, draw_space_diagram(unsolved, view));
  note_missing_labels(unsolved, picture, omissions.subjects);
  Annotations notes(unsolved, view, std::move(picture));
  if (!name_other_joints(unsolved, view, notes)) omissions.places = true;
  omissions.subjects.merge(mark_slopes(structure, notes));
  for (const BodyId id : structure.bodies.ids()) {
    if (structure.bodies[id].is_wheel() && !mark_radius(unsolved, view, id, notes)) omissions.subjects.insert(id);
  }
  if (!omissions.places) {
    // Half of the chains would only be in the way of the table, so they are tried on a copy.
    Annotations dimensioned = notes;
    if (draw_chains(unsolved, view, dimensioned)) return dimensioned.finish();
    omissions.places = true;
  }
  return notes.finish();
}

}  // namespace bowline
