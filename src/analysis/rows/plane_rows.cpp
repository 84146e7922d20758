#include <fmt/format.h>

#include "analysis/rows/rows.hpp"

namespace bowline {
namespace {

/// "Cable main", or just "Cable" where it is the only one.
std::string title_among(std::size_t count, const std::string& kind, const std::string& name) {
  return count == 1 ? kind : kind + " " + name;
}

void add_resultant_rows(const RowAdder& add) {
  const auto add_part = [&](Comparison::Aspect aspect, Powers powers, const auto& part) {
    const auto drawn = add.graphical.resultant ? std::optional(part(*add.graphical.resultant)) : std::nullopt;
    add.rows.push_back({aspect, std::nullopt, drawn, part(*add.numeric.resultant), "", powers});
  };
  add_part(Comparison::Aspect::resultant_x, {0, 1}, [](const Resultant& sum) { return sum.force.x; });
  add_part(Comparison::Aspect::resultant_y, {0, 1}, [](const Resultant& sum) { return sum.force.y; });
  add_part(Comparison::Aspect::resultant_moment, {1, 1}, [](const Resultant& sum) { return sum.moment; });
}

void add_body_rows(const Structure& structure, const RowAdder& add) {
  const Forces& numeric = add.numeric;
  for (const CoupleId id : structure.couples.ids()) {
    const Couple& couple = structure.couples[id];
    if (couple.kind == ExternalKind::load) continue;
    const bool fixing = couple.kind == ExternalKind::reaction;
    const bool shared = fixing && numeric.shared_couples.contains(*couple.joint);
    add(
        structure.name_of(id),
        fixing ? RowWords{support_title(structure, *couple.joint),
                          shared ? "moment on " + structure.bodies[couple.body].name : "moment"}
               : RowWords{"Unknowns", "couple " + couple.name},
        {1, 1}, [&](const Forces& forces) { return forces.couples[id]; }, shared);
  }
  for (const auto& shared : numeric.shared_couples)
    add("M at " + structure.joints[shared.first].name, {support_title(structure, shared.first), "moment"}, {1, 1},
        [&](const Forces& forces) { return forces.shared_couples.at(shared.first); });
  for (const ContactId id : structure.contacts.ids()) {
    add(structure.contacts[id].name, {"Contacts", "push at " + structure.contacts[id].name}, {0, 1},
        [&](const Forces& forces) { return forces.contacts[id]; });
    add.rows.back().place = id;
  }
  const auto bodies_at = structure.bodies_by_joint();
  for (const BodyId id : structure.bodies.ids()) {
    const PlacedBody& body = structure.bodies[id];
    const std::string title = "Body " + body.name;
    for (std::size_t i = 0; i < body.joints.size(); ++i) {
      if (bodies_at[body.joints[i]].size() < 2) continue;
      const std::string& joint = structure.joints[body.joints[i]].name;
      add(
          fmt::format("{}x on {}", joint, body.name), {title, fmt::format("pin {}, horizontal", joint)}, {0, 1},
          [&](const Forces& forces) { return forces.on_bodies[id][i].x; }, true);
      add.rows.back().place = Comparison::PinOnBody{id, body.joints[i]};
      add(
          fmt::format("{}y on {}", joint, body.name), {title, fmt::format("pin {}, vertical", joint)}, {0, 1},
          [&](const Forces& forces) { return forces.on_bodies[id][i].y; }, true);
      add.rows.back().place = Comparison::PinOnBody{id, body.joints[i]};
    }
    if (body.is_wheel() || body.has_ring() || (structure.is_free_system() && !numeric.shear[id])) continue;
    const std::string in = structure.bodies.size() == 1 ? "" : " in " + body.name;
    const auto size = [](const std::optional<Peak>& peak) { return peak ? std::optional(peak->size) : std::nullopt; };
    add(
        "Max V" + in, {title, "greatest shear"}, {0, 1}, [&](const Forces& forces) { return size(forces.shear[id]); },
        true);
    if (!structure.has_loose_couple(id))
      add(
          "Max M" + in, {title, "greatest moment"}, {1, 1},
          [&](const Forces& forces) { return size(forces.bending[id]); },
          !structure.members.empty() || !structure.contacts.empty() || !structure.roughs.empty());
  }
}

void add_cable_rows(const Structure& structure, const RowAdder& add) {
  for (const CableId id : structure.cables.ids()) {
    const std::string in = structure.cables.size() == 1 ? "" : " in " + structure.cables[id].name;
    const std::string cable = title_among(structure.cables.size(), "Cable", structure.cables[id].name);
    const std::size_t stretches = add.numeric.cables[id].tensions.size();
    add(
        "H" + in, {cable, "horizontal pull"}, {0, 1},
        [&](const Forces& forces) { return forces.cables[id].horizontal; },
        structure.cables[id].horizontal.has_value());
    for (std::size_t i = 0; i < stretches && stretches > 1; ++i) {
      add(fmt::format("T{}{}", i + 1, in), {cable, fmt::format("tension in part {}", i + 1)}, {0, 1},
          [&](const Forces& forces) { return forces.cables[id].tensions[i]; });
      add.rows.back().place = Comparison::CableLength{id, i};
    }
    add(
        "Max T" + in, {cable, "greatest tension"}, {0, 1},
        [&](const Forces& forces) { return forces.cables[id].max_tension(); }, stretches > 1);
    if (stretches == 1) add.rows.back().place = Comparison::CableLength{id, 0};
    for (std::size_t i = 0; i < structure.cables[id].loads.size(); ++i)
      add(
          fmt::format("Depth {}{}", i + 1, in), {cable, fmt::format("sag at load {}", i + 1)}, {1, 0},
          [&](const Forces& forces) { return forces.cables[id].depths[i]; }, true);
  }
}

void add_friction_rows(const Structure& structure, const RowAdder& add) {
  for (const ContactId id : structure.contacts.ids()) {
    if (structure.contacts[id].rough)
      add(
          "Friction at " + structure.contacts[id].name, {"Friction", "force at " + structure.contacts[id].name}, {0, 1},
          [&](const Forces& forces) { return forces.rubs[id]; }, true);
  }
  for (const RoughId id : structure.roughs.ids()) {
    if (add.numeric.grips[id].required && add.graphical.grips[id].required) add.least_friction(structure, id);
  }
}

void add_hoist_rows(const Structure& structure, const RowAdder& add) {
  for (const HoistId id : structure.hoists.ids()) {
    const std::string in = structure.hoists.size() == 1 ? "" : " in " + structure.hoists[id].name;
    const std::string hoist = title_among(structure.hoists.size(), "Hoist", structure.hoists[id].name);
    add("Static" + in, {hoist, "pull to hold"}, {0, 1},
        [&](const Forces& forces) { return forces.hoists[id].resting.lead; });
    add("Raising" + in, {hoist, "pull to raise"}, {0, 1},
        [&](const Forces& forces) { return forces.hoists[id].raising.lead; });
    add("Lowering" + in, {hoist, "pull to lower"}, {0, 1},
        [&](const Forces& forces) { return forces.hoists[id].lowering.lead; });
    add(
        "Anchor" + in, {hoist, "force on the anchor"}, {0, 1},
        [&](const Forces& forces) { return forces.hoists[id].anchor; }, true);
    if (structure.hoists[id].line_pull)
      add("Overhaul" + in, {hoist, "overhaul weight"}, {0, 1},
          [&](const Forces& forces) { return forces.hoists[id].overhaul; });
  }
}

}  // namespace

void add_plane_rows(const Structure& structure, const RowAdder& add) {
  if (add.numeric.resultant) add_resultant_rows(add);
  for (const ExternalId id : structure.externals.ids()) {
    const ExternalKind kind = structure.externals[id].kind;
    if (kind == ExternalKind::unknown) add.force(structure, Comparison::Aspect::magnitude, structure.force_of(id));
    if (kind != ExternalKind::reaction) continue;
    add.force(structure, Comparison::Aspect::x, structure.force_of(id));
    add.force(structure, Comparison::Aspect::y, structure.force_of(id));
  }
  add.members(structure);
  add_body_rows(structure, add);
  add_cable_rows(structure, add);
  add_friction_rows(structure, add);
  add_hoist_rows(structure, add);
}

}  // namespace bowline
