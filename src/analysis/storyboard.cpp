#include "analysis/storyboard.hpp"

#include <fmt/format.h>

#include "geometry/polygon.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

std::vector<std::pair<std::string, Vec2>> forces_on(const Analysis& analysis, BodyId id) {
  const Structure& structure = analysis.structure;
  const PlacedBody& body = structure.bodies[id];
  std::vector<std::pair<std::string, Vec2>> forces;
  for (std::size_t i = 0; i < body.joints.size(); ++i) {
    if (!analysis.graphical.on_bodies[id][i].whole()) return {};
    forces.emplace_back("at " + structure.joints[body.joints[i]].name, *analysis.graphical.on_bodies[id][i].whole());
  }
  for (const ContactId contact : structure.contacts.ids()) {
    if (structure.contacts[contact].body == id)
      forces.emplace_back("from " + structure.contacts[contact].name,
                          analysis.graphical.contacts[contact].value_or(0) * structure.contacts[contact].direction);
  }
  for (const Spread& spread : structure.spreads) {
    if (spread.body == id) forces.emplace_back("spread", spread.whole(body).force);
  }
  std::erase_if(forces, [&](const auto& force) { return length(force.second) <= 1e-9 * analysis.graphical.largest(); });
  return forces;
}

void tell_frame(const Analysis& analysis, const Wording& wording, Storyboard& story) {
  ++story.plates;
  story.problem = "The problem: find the reactions, and the force on each body at each of its joints.";
  story.conclusion = "Each body’s force polygon closes. Point at a body to read what it carries there.";
  story
      .add(
          "Each body is replaced by a rigid set of bars, which leaves the forces on it as they were, and that truss is "
          "solved by its Maxwell diagram. That diagram is too tangled to show. " +
          reactions_in_words(analysis, wording))
      .gives_reactions = true;
  double top = 0;
  for (const BodyId id : analysis.structure.bodies.ids()) {
    const auto forces = forces_on(analysis, id);
    if (forces.empty()) continue;
    std::vector<Vec2> corners{{}};
    std::vector<std::string> sides;
    for (const auto& [where, force] : forces) {
      corners.push_back(corners.back() + force);
      sides.push_back(fmt::format("{}, {}", where, wording.vector(force)));
    }
    const Box box = bounds_of(corners);
    const Vec2 shift{-box.low.x, top - box.high.y};
    Beat& beat = story.add(fmt::format("The forces on {} close a polygon: {}.", analysis.structure.bodies[id].name,
                                       fmt::join(sides, "; ")));
    beat.in_forces(Role::title, {{0, top}}, analysis.structure.bodies[id].name);
    for (std::size_t i = 0; i < forces.size(); ++i)
      beat.in_forces(Role::load, {corners[i] + shift, corners[i + 1] + shift},
                     fmt::format("{} {}", wording.number(length(forces[i].second)), forces[i].first));
    top -= box.size().y + 0.25 * analysis.graphical.largest();
  }
}

}  // namespace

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
  for (const CableId id : analysis.cables.ids()) tell_cable(analysis, wording, id, story);
  if (analysis.beam) {
    tell_beam(analysis, wording, story);
  } else if (analysis.arch) {
    tell_arch(analysis, wording, story);
  } else if (!analysis.structure.bodies.empty() && analysis.stands() && analysis.construction_limit.empty()) {
    tell_frame(analysis, wording, story);
  }
  return story;
}

}  // namespace bowline
