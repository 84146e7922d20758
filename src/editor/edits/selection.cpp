#include "editor/edits/selection.hpp"

namespace bowline {

std::optional<Picked> picked_of(const Analysis& analysis, const Subject& subject) {
  const Structure& structure = analysis.structure;
  using Result = std::optional<Picked>;
  const auto of_force = [&](ForceId force) -> Result {
    if (structure.is_member(force)) return Structure::member_of(force);
    if (const FigureForce* further = analysis.figure ? analysis.figure->further_force(force) : nullptr) {
      if (further->role == ForceRole::contact) return std::get<ContactId>(analysis.assembly.ties[*further->tie].source);
      if (further->cable) return *further->cable;
      if (further->body) return *further->body;
      return further->joint ? Result{*further->joint} : std::nullopt;
    }
    const External& external = structure.externals[structure.external_of(force)];
    if (external.load) return *external.load;
    if (external.cable) return *external.cable;
    if (external.rolling) return TrainId{};
    return external.support ? Picked{*external.support} : Picked{external.joint};
  };
  return std::visit(
      Overloaded{[](std::monostate) { return Result{}; }, of_force,
                 [](HandleId id) { return id == pole_handle ? Result{} : Result{cable_of(id)}; },
                 [](CableSpace space) { return Result{space.cable}; }, [](auto id) { return Result{id}; }},
      subject);
}

std::vector<Subject> subjects_of(const Model& model, const Structure& structure, const Selection& selection) {
  std::vector<Subject> subjects;
  std::set<JointId> supported;
  for (const Picked& item : selection) {
    std::visit(Overloaded{[&](MemberId id) { subjects.emplace_back(Structure::force_of(id)); },
                          [&](SupportId id) { supported.insert(model.supports[id].joint); },
                          [&](LoadId id) {
                            if (model.loads[id].is_on_body()) subjects.emplace_back(id);
                          },
                          [&](auto id) { subjects.emplace_back(id); }},
               item);
  }
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    if (external.load ? selection.contains(*external.load) : external.support && supported.contains(external.joint))
      subjects.emplace_back(structure.force_of(id));
  }
  return subjects;
}

std::set<JointId> joints_of(const Model& model, const Selection& selection) {
  const std::vector<JointId> chosen = selected<JointId>(selection);
  std::set<JointId> joints(chosen.begin(), chosen.end());
  for (const MemberId id : selected<MemberId>(selection))
    joints.insert({model.members[id].first, model.members[id].second});
  for (const CableId id : selected<CableId>(selection)) joints.insert({model.cables[id].from, model.cables[id].to});
  for (const BodyId id : selected<BodyId>(selection))
    joints.insert(model.bodies[id].joints.begin(), model.bodies[id].joints.end());
  return joints;
}

Selection selection_within(const Model& model, const Structure& structure, const Box& box) {
  Selection selection;
  const auto inside = [&](JointId id) { return box.contains(structure.joints[id].at); };
  const auto take = [&](const auto& items, const auto& within) {
    for (const auto id : items.ids()) {
      if (within(items[id])) selection.insert(id);
    }
  };
  take(structure.joints, [&](const PlacedJoint& joint) { return box.contains(joint.at) && !joint.under_axle; });
  take(model.members, [&](const Member& member) { return inside(member.first) && inside(member.second); });
  take(model.supports, [&](const Support& support) { return inside(support.joint); });
  take(model.bodies, [&](const Body& body) { return std::ranges::all_of(body.joints, inside); });
  take(model.contacts,
       [&](const Contact& contact) { return inside(contact.joint) && selection.contains(contact.body); });
  take(structure.hoists, [&](const PlacedHoist& hoist) { return box.contains(hoist.bounds()); });
  take(model.cables, [&](const Cable& cable) { return inside(cable.from) && inside(cable.to); });
  take(model.loads,
       [&](const Load& load) { return load.is_on_body() ? selection.contains(load.body) : inside(load.joint); });
  take(model.dimensions, [&](const Dimension& dimension) { return inside(dimension.from) && inside(dimension.to); });
  return selection;
}

Selection everything_in(const Model& model, const Structure& structure) {
  return selection_within(model, structure, {{-HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, HUGE_VAL}});
}

std::optional<CableId> cable_among(const Analysis& analysis, const std::vector<Subject>& subjects) {
  for (const Subject& subject : subjects) {
    const auto picked = picked_of(analysis, subject);
    if (picked && std::holds_alternative<CableId>(*picked)) return std::get<CableId>(*picked);
  }
  return std::nullopt;
}

}  // namespace bowline
