#include "lessons/playback/storyboard.hpp"

#include <fmt/format.h>

#include "model/text.hpp"

namespace bowline {
using Role = Trace::Role;

void Storyboard::add_strings(const std::vector<Parallel>& strings, const std::string& first_caption, Trace::Role role,
                             bool temporary) {
  const bool singly = strings.size() <= 12 && !temporary;
  for (std::size_t i = 0; i < strings.size(); ++i) {
    if (i == 0)
      add(first_caption + (singly ? " Draw string 1 parallel to ray 1."
                                  : " Draw each string parallel to its ray, from one load’s line to the next."));
    if (i > 0 && singly)
      add(fmt::format("Go on with string {0}, parallel to ray {0}{1}.", i + 1,
                      i + 1 < strings.size() ? ", to the line of the next load" : ""));
    beats.back().traces.push_back({role,
                                   true,
                                   {strings[i].in_space.from, strings[i].in_space.to},
                                   singly && role == Role::string ? std::to_string(i + 1) : "",
                                   temporary});
    if (strings.size() <= 24) beats.back().parallels.push_back({strings[i].in_space, strings[i].in_forces, true});
  }
}

std::string reactions_in_words(const Analysis& analysis, const Wording& wording) {
  const Structure& structure = analysis.structure;
  std::vector<std::string> found;
  for (const ExternalId id : structure.externals.ids()) {
    const PartialForce& force = analysis.graphical.externals[id];
    const std::string name = structure.describe(structure.force_of(id));
    if (structure.externals[id].kind == ExternalKind::load) continue;
    if (force.whole()) found.push_back(fmt::format("{} is {}", name, wording.vector(*force.whole())));
    if (!force.whole() && force.y)
      found.push_back(fmt::format("the upright part of {} is {}", name, wording.vector({0, *force.y})));
  }
  for (const CoupleId id : structure.couples.ids()) {
    const Couple& couple = structure.couples[id];
    const auto moment = analysis.graphical.couples[id];
    if (couple.kind == ExternalKind::load || !moment) continue;
    found.push_back(fmt::format(
        "{} is {} {}",
        couple.name.empty() ? "the fixing moment at " + wording.joint(*couple.joint) : "couple " + couple.name,
        wording.moment(std::abs(*moment)), *moment < 0 ? "clockwise" : "anticlockwise"));
  }
  return found.empty() ? "" : capitalised(listed(found)) + ".";
}

Storyboard make_storyboard(const Analysis& analysis, const Wording& wording) {
  Storyboard story;
  if (analysis.structure.total_load() == 0 || analysis.resultant) return story;
  if (analysis.spatial_truss) {
    tell_spatial_truss(analysis, wording, story);
  } else if (analysis.structure.spatial) {
    story.problem = analysis.structure.is_free_system()
                        ? "The problem: reduce these forces to one force and one couple."
                        : "The problem: find the reactions, from six equations for each body.";
    story.conclusion =
        "These values are calculated, and there is no graphical check of them. Drag the paper to turn the view.";
  }
  for (const HoistId id : analysis.hoists.ids()) tell_hoist(analysis, wording, id, story);
  for (const CableId id : analysis.cables.ids()) tell_cable(analysis, wording, id, story);
  if (analysis.beam) {
    tell_beam(analysis, wording, story);
  } else if (analysis.arch) {
    tell_arch(analysis, wording, story);
  } else if (analysis.frame) {
    tell_frame(analysis, wording, story);
  }
  return story;
}

}  // namespace bowline
