#include <fmt/format.h>

#include <span>

#include "analysis/rows/rows.hpp"

namespace bowline {

void add_spatial_rows(const Structure& structure, const RowAdder& add) {
  const Spatial& spatial = *structure.spatial;
  // A part that no line can have is not worth a row.
  const auto add_parts = [&](const char* letter, const std::string& place, const RowWords& words,
                             const std::vector<Vec3>& lines, Powers powers, const auto& read) {
    for (std::size_t i = 0; i < 3; ++i) {
      if (std::ranges::any_of(lines, [&](Vec3 line) { return dot(line, spatial_axes.at(i)) != 0; }))
        add(
            fmt::format("{}{}{}", letter, "xyz"[i], place), {words.group, fmt::format("{} {}", words.label, "xyz"[i])},
            powers, [&](const Forces& forces) { return read(forces.spatial).parts.at(i); },
            !structure.members.empty() && structure.bodies.empty());
    }
  };
  if (add.numeric.spatial.resultant) {
    const auto sum = [](Vec3 Wrench::*part) {
      return [part](const SpatialForces& forces) {
        return forces.resultant ? PartialVec3::of(*forces.resultant.*part) : PartialVec3{};
      };
    };
    add_parts("Sum ", "", {"Resultant", "along"}, {{1, 1, 1}}, {0, 1}, sum(&Wrench::force));
    add_parts("Moment ", "", {"Resultant", "moment about"}, {{1, 1, 1}}, {1, 1}, sum(&Wrench::couple));
  }
  for (const ExternalId id : spatial.externals.ids()) {
    const External& external = structure.externals[id];
    const std::vector<Vec3>& lines = spatial.externals[id].lines;
    const std::size_t first = add.rows.size();
    if (external.kind == ExternalKind::unknown)
      add(external.name, {"Unknowns", "force " + external.name}, {0, 1},
          [&](const Forces& forces) { return forces.spatial.externals[id].along(lines[0]); });
    if (external.kind == ExternalKind::reaction)
      add_parts("R", " at " + structure.joints[external.joint].name,
                {support_title(structure, external.joint), "along"}, lines, {0, 1},
                [&](const SpatialForces& forces) { return forces.externals[id]; });
    for (Comparison& row : std::span(add.rows).subspan(first)) row.force = structure.force_of(id);
  }
  const auto bodies_at = structure.bodies_by_joint();
  for (const CoupleId id : spatial.couples.ids()) {
    const SpatialCouple& couple = spatial.couples[id];
    const bool shared = couple.kind == ExternalKind::reaction && bodies_at[couple.joint].size() > 1;
    if (couple.load && couple.kind == ExternalKind::unknown)
      add(couple.name, {"Unknowns", "couple " + couple.name}, {1, 1},
          [&](const Forces& forces) { return forces.spatial.couples[id].along(couple.moment.lines[0]); });
    if (!couple.load)
      add_parts(
          "M",
          " at " + structure.joints[couple.joint].name + (shared ? " on " + structure.bodies[couple.body].name : ""),
          {(couple.kind == ExternalKind::reaction ? support_title(structure, couple.joint)
                                                  : "Coupling at " + structure.joints[couple.joint].name) +
               (shared ? " on " + structure.bodies[couple.body].name : ""),
           "moment about"},
          couple.moment.lines, {1, 1}, [&](const SpatialForces& forces) { return forces.couples[id]; });
  }
  for (const ContactId id : structure.contacts.ids())
    add(structure.contacts[id].name, {"Contacts", "push at " + structure.contacts[id].name}, {0, 1},
        [&](const Forces& forces) { return forces.contacts[id]; });
  add.members(structure);
  for (const RoughId id : structure.roughs.ids()) {
    if (add.numeric.grips[id].required && (add.graphical.grips[id].required || !structure.bodies.empty()))
      add.least_friction(structure, id);
  }
}

}  // namespace bowline
