#include "editor/edits/reshaping.hpp"

#include "editor/edits/edits.hpp"
#include "geometry/tolerances.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

bool same_loads(const Structure& one, const Structure& other, double within) {
  const auto same_force = [&](const External& a, const External& b) {
    return a.joint == b.joint && distance(a.force, b.force) <= within;
  };
  const auto same_pull = [&](const PlacedMember& a, const PlacedMember& b) {
    return std::abs(a.spring_force.value_or(0) - b.spring_force.value_or(0)) <= within;
  };
  return std::ranges::equal(one.externals, other.externals, same_force) &&
         std::ranges::equal(one.members, other.members, same_pull);
}

/// Finds the form again under its own loads, until they stop changing.
std::optional<Form> settle(const Model& model, const Analysis& start,
                           const std::function<std::optional<Form>(const Analysis&)>& find) {
  std::optional<Analysis> latest;
  for (int pass = 0; pass < 60; ++pass) {
    const Analysis& current = latest ? *latest : start;
    std::optional<Form> form = find(current);
    if (!form) break;
    Model changed = model;
    take_form(changed, start.structure, *form);
    try {
      Structure structure = resolve(changed);
      if (same_loads(structure, current.structure, tolerances::solved * start.graphical.largest())) return form;
      latest = analyse(std::move(structure), {.reading = start.figure->reading});
    } catch (const InputError&) {
      break;
    }
  }
  return std::nullopt;
}

/// Spaces are numbered by where they lie, so an inner one is known again by a member that borders it.
std::optional<SpaceId> counterpart(const Analysis& before, SpaceId space, const Analysis& after) {
  if (!before.figure || !after.figure) return std::nullopt;
  for (const MemberId member : before.structure.members.ids()) {
    const IdRange<StretchId> was = before.figure->stretches_of[Structure::force_of(member)];
    const IdRange<StretchId> is = after.figure->stretches_of[Structure::force_of(member)];
    if (was.size() != is.size()) continue;
    auto now = is.begin();
    for (const StretchId id : was) {
      if (before.figure->stretches[id].from == space) return after.figure->stretches[*now].from;
      if (before.figure->stretches[id].to == space) return after.figure->stretches[*now].to;
      ++now;
    }
  }
  return std::nullopt;
}

}  // namespace

IdVector<JointId, bool> held_joints(const Model& model) {
  IdVector<JointId, bool> held;
  for (const Joint& joint : model.joints) held.add(joint.held);
  return held;
}

void take_form(Model& model, const Structure& structure, const Form& form) {
  const double dust = tolerances::summed * structure.bounds.diagonal();
  for (const JointId id : form.ids()) {
    const Vec2 from = structure.joints[id].at;
    const Vec2 shift = form[id] - from;
    shift_joint(model, id, from,
                from + Vec2{std::abs(shift.x) < dust ? 0 : shift.x, std::abs(shift.y) < dust ? 0 : shift.y});
  }
}

std::optional<Form> settled_form_with_point_at(const Model& model, const Analysis& start, SpaceId point, Vec2 target) {
  return settle(model, start, [&](const Analysis& analysis) {
    const auto same_point = &analysis == &start ? point : counterpart(start, point, analysis);
    return same_point ? form_with_point_at(analysis, held_joints(model), *same_point, target) : std::nullopt;
  });
}

std::optional<Form> settled_form_with_equal_forces(const Model& model, const Analysis& start,
                                                   std::span<const MemberId> members) {
  return settle(model, start, [&](const Analysis& analysis) {
    return form_with_equal_forces(analysis, held_joints(model), members);
  });
}

}  // namespace bowline
