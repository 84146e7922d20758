#include "marking/free_bodies/isolated.hpp"

#include <fmt/format.h>

#include "marking/key.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

template <class ItemId, class Item>
std::optional<ItemId> item_called(const IdVector<ItemId, Item>& items, std::string_view name) {
  for (const ItemId id : items.ids()) {
    if (items[id].name == name) return id;
  }
  const std::string lower = lower_case(name);
  for (const ItemId id : items.ids()) {
    if (lower_case(items[id].name) == lower) return id;
  }
  return std::nullopt;
}

/// "AC" for the one body that has both A and C.
std::optional<BodyId> body_through(const Structure& structure, std::string name) {
  std::erase_if(name, [](char c) { return c == '-' || c == ' '; });
  std::vector<JointId> joints;
  for (const char c : name) {
    const auto joint = name.size() <= 8 ? joint_called(structure, std::string(1, c)) : std::nullopt;
    if (!joint) return std::nullopt;
    joints.push_back(*joint);
  }
  std::vector<BodyId> found;
  for (const BodyId id : structure.bodies.ids()) {
    if (std::ranges::all_of(joints, [&](JointId joint) { return structure.bodies[id].index_of(joint).has_value(); }))
      found.push_back(id);
  }
  return joints.size() > 1 && found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

}  // namespace

std::string why_no_free_bodies(const Key& key) {
  if (!key.in_plane) return "free-body diagrams are drawn and marked for plane models only, and this one is spatial";
  return key.analysis.structure.joints.empty() ? "this model has no body or joint to isolate" : "";
}

bool can_isolate(const Structure& structure, JointId joint) {
  if (!structure.fixing_couples(joint).empty()) return false;
  return std::ranges::count_if(structure.bodies,
                               [&](const PlacedBody& body) { return body.index_of(joint).has_value(); }) != 1 ||
         std::ranges::any_of(structure.members, [&](const PlacedMember& member) {
           return member.first == joint || member.second == joint;
         });
}

Isolated simplest(const Structure& structure, const Isolated& isolated) {
  const bool one_body = structure.bodies.size() == 1 && structure.members.empty() && structure.cables.empty() &&
                        structure.bodies[{}].joints.size() == structure.joints.size();
  return one_body || structure.joints.size() == 1 ? WholeStructure{} : isolated;
}

std::vector<Isolated> isolable(const Structure& structure, std::size_t most_joints) {
  std::vector<Isolated> all{WholeStructure{}};
  if (simplest(structure, JointId{}) == all[0]) return all;
  for (const BodyId id : structure.bodies.ids()) all.emplace_back(id);
  for (const JointId id : IdRange<JointId>(0, std::min(most_joints, structure.joints.size()))) {
    if (can_isolate(structure, id)) all.emplace_back(id);
  }
  return all;
}

std::string name_of(const Structure& structure, const Isolated& isolated) {
  return std::visit(Overloaded{[](WholeStructure) { return std::string("whole"); },
                               [&](BodyId id) { return "body " + structure.bodies[id].name; },
                               [&](JointId id) { return "joint " + structure.joints[id].name; }},
                    isolated);
}

std::string in_words(const Structure& structure, const Isolated& isolated) {
  return std::holds_alternative<WholeStructure>(isolated) ? "the whole structure" : name_of(structure, isolated);
}

std::optional<JointId> joint_called(const Structure& structure, std::string_view name) {
  return item_called(structure.joints, name);
}

Isolated isolated_named(const Structure& structure, const std::string& name) {
  std::string text(trimmed(name));
  if (const auto body = item_called(structure.bodies, text)) return simplest(structure, *body);
  if (lower_case(text).starts_with("the ")) text.erase(0, 4);
  const std::size_t gap = std::min(text.find(' '), text.size());
  const std::string first = lower_case(text.substr(0, gap));
  const std::string rest(trimmed(std::string_view(text).substr(gap)));
  const bool says_joint = !rest.empty() && is_among(first, "joint pin node knot ring");
  const bool says_body = !rest.empty() && is_among(first, "body member bar beam link part");
  const std::string& own = says_joint || says_body ? rest : text;
  if (const auto body = says_joint ? std::nullopt : item_called(structure.bodies, own))
    return simplest(structure, *body);
  if (const auto joint = says_body ? std::nullopt : joint_called(structure, own)) {
    if (!can_isolate(structure, *joint))
      throw InputError(fmt::format("joint {} is only a place on a body, so isolate that body", own));
    return simplest(structure, *joint);
  }
  if (const auto body = says_joint ? std::nullopt : body_through(structure, own)) return simplest(structure, *body);
  if (is_among(first, "whole entire all overall structure system") ||
      (rest.empty() && is_among(first, "truss frame beam arch cable machine")))
    return WholeStructure{};
  throw InputError(fmt::format("“{}” is not the whole, a body or a joint of this model", name));
}

Box bounds_of(const Structure& structure, const Isolated& isolated) {
  return std::visit(Overloaded{[&](WholeStructure) { return structure.bounds; },
                               [&](BodyId id) { return structure.bodies[id].bounds(); },
                               [&](JointId id) {
                                 return Box{structure.joints[id].at, structure.joints[id].at};
                               }},
                    isolated);
}

Vec2 hanging_point(const PlacedCable& cable, double pull, double x) {
  return cable.below_chord(x, cable.beam_moment(x) / pull);
}

}  // namespace bowline
