#include "analysis/cross_check.hpp"

#include <fmt/format.h>

#include <span>

namespace bowline {
namespace {

using Aspect = Comparison::Aspect;

/// Adds a number by its name, read alike from both answers.
struct RowAdder {
  const Forces& graphical;
  const Forces& numeric;
  std::vector<Comparison>& rows;

  template <class Read>
  void operator()(std::string name, RowWords words, Powers powers, const Read& read, bool incidental = false) const {
    rows.push_back({Aspect::named, std::nullopt, read(graphical), read(numeric), std::move(name), powers, incidental});
    rows.back().words = std::move(words);
  }
};

std::string support_title(const Structure& structure, JointId joint) {
  return "Reaction at " + structure.joints[joint].name;
}

/// "Cable main", or just "Cable" where it is the only one.
std::string title_among(std::size_t count, const std::string& kind, const std::string& name) {
  return count == 1 ? kind : kind + " " + name;
}

void add_machinery_rows(const Structure& structure, const RowAdder& add) {
  for (const ContactId id : structure.contacts.ids()) {
    if (structure.contacts[id].rough)
      add(
          "Friction at " + structure.contacts[id].name, {"Friction", "force at " + structure.contacts[id].name}, {0, 1},
          [&](const Forces& forces) { return forces.rubs[id]; }, true);
  }
  for (const RoughId id : structure.roughs.ids()) {
    if (add.numeric.grips[id].required &&
        (add.graphical.grips[id].required || (structure.spatial && !structure.bodies.empty())))
      add(
          "μ at " + structure.roughs[id].name, {"Friction", "least μ at " + structure.roughs[id].name}, {},
          [&](const Forces& forces) { return forces.grips[id].required; }, structure.roughs[id].friction == 0);
  }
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
  for (const CableId id : structure.cables.ids()) {
    const std::string in = structure.cables.size() == 1 ? "" : " in " + structure.cables[id].name;
    const std::string cable = title_among(structure.cables.size(), "Cable", structure.cables[id].name);
    const std::size_t stretches = numeric.cables[id].tensions.size();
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
}

/// The number that a row takes from a plane member or external force.
std::optional<double> value_in(const Structure& structure, const Forces& forces, Aspect aspect, ForceId force) {
  if (aspect == Aspect::tension) return forces.members[Structure::member_of(force)];
  const ExternalId id = structure.external_of(force);
  if (aspect == Aspect::magnitude) return magnitude_along(forces.externals[id], structure.externals[id].direction);
  return aspect == Aspect::x ? forces.externals[id].x : forces.externals[id].y;
}

/// Gathers the errors of the rows that it is shown.
class Judge {
 public:
  Judge(const Structure& structure, const Forces& graphical, const Forces& numeric)
      : largest_(std::max(numeric.largest(), graphical.largest())),
        size_(structure.bounds.diagonal()),
        longest_lever_(length(structure.bounds.centre()) + size_) {}

  void see(const Comparison& row) {
    differs_ = differs_ || row.is_one_sided();
    if (!std::isfinite(row.graphical.value_or(0)) || !std::isfinite(row.numeric.value_or(0))) broken_ = true;
    if (!row.graphical || !row.numeric) return;
    const double lever = row.aspect == Aspect::resultant_moment ? longest_lever_ : size_;
    const double scale =
        std::max((row.powers.force == 0 ? 1 : largest_) * (row.powers.length == 0 ? 1 : lever), std::abs(*row.numeric));
    worst_ = std::max(worst_, scale > 0 ? std::abs(*row.graphical - *row.numeric) / scale : 0);
  }

  void report(CrossCheck& check) const {
    check.max_relative_error = broken_ ? 1 : worst_ >= 0 ? std::optional(worst_) : std::nullopt;
    check.differs_on_what_is_fixed = differs_;
  }

 private:
  double largest_;
  double size_;
  double longest_lever_;
  double worst_ = -1;
  bool differs_ = false;
  bool broken_ = !std::isfinite(largest_);
};

std::vector<Comparison> comparisons(const Structure& structure, const Forces& graphical, const Forces& numeric) {
  std::vector<Comparison> rows;
  if (structure.spatial) add_spatial_rows(structure, {graphical, numeric, rows});
  if (numeric.resultant) {
    const auto add = [&](Aspect aspect, const auto& part) {
      rows.push_back({aspect,
                      std::nullopt,
                      graphical.resultant ? std::optional(part(*graphical.resultant)) : std::nullopt,
                      part(*numeric.resultant),
                      "",
                      {aspect == Aspect::resultant_moment ? 1 : 0, 1}});
    };
    add(Aspect::resultant_x, [](const Resultant& sum) { return sum.force.x; });
    add(Aspect::resultant_y, [](const Resultant& sum) { return sum.force.y; });
    add(Aspect::resultant_moment, [](const Resultant& sum) { return sum.moment; });
  }
  const auto add_force = [&](Aspect aspect, ForceId force) {
    rows.push_back(
        {aspect, force, value_in(structure, graphical, aspect, force), value_in(structure, numeric, aspect, force)});
  };
  rows.reserve(rows.size() + structure.members.size() + structure.external_unknowns() + 2);
  for (const ExternalId id : structure.externals.ids()) {
    if (structure.spatial) break;
    if (structure.externals[id].kind == ExternalKind::unknown) add_force(Aspect::magnitude, structure.force_of(id));
    if (structure.externals[id].kind != ExternalKind::reaction) continue;
    add_force(Aspect::x, structure.force_of(id));
    add_force(Aspect::y, structure.force_of(id));
  }
  for (const MemberId id : structure.members.ids()) add_force(Aspect::tension, Structure::force_of(id));
  if (!structure.spatial) add_body_rows(structure, {graphical, numeric, rows});
  add_machinery_rows(structure, {graphical, numeric, rows});
  return rows;
}

}  // namespace

std::optional<double> magnitude_along(const PartialForce& force, Vec2 direction) {
  const auto whole = force.whole();
  return whole ? std::optional(dot(*whole, direction) + 0.0) : std::nullopt;
}

CrossCheck cross_check(const Structure& structure, const Forces& graphical, const Forces& numeric) {
  CrossCheck check{comparisons(structure, graphical, numeric)};
  Judge judge(structure, graphical, numeric);
  for (const Comparison& row : check.rows) judge.see(row);
  judge.report(check);
  return check;
}

void check_again(const Structure& structure, const Forces& graphical, const Forces& numeric, CrossCheck& check) {
  Judge judge(structure, graphical, numeric);
  for (Comparison& row : check.rows) {
    row.graphical = value_in(structure, graphical, row.aspect, *row.force);
    row.numeric = value_in(structure, numeric, row.aspect, *row.force);
    judge.see(row);
  }
  judge.report(check);
}

}  // namespace bowline
