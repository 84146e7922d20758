#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "model/structure/structure.hpp"

namespace bowline {

class Key;

struct WholeStructure {
  bool operator==(const WholeStructure&) const = default;
};

/// What a free-body diagram is of.
using Isolated = std::variant<WholeStructure, BodyId, JointId>;

/// Why a model has no free bodies to draw. Empty if it has.
std::string why_no_free_bodies(const Key& key);
/// Whether a joint is a thing of its own, and not just a place on one body or in a wall.
bool can_isolate(const Structure& structure, JointId joint);
/// The whole, the bodies, and then at most `most_joints` joints. A part that is all there is counts as the whole.
std::vector<Isolated> isolable(const Structure& structure, std::size_t most_joints);
/// The whole in place of a part that is all there is.
Isolated simplest(const Structure& structure, const Isolated& isolated);

/// "whole", "body ABC" or "joint B".
std::string name_of(const Structure& structure, const Isolated& isolated);
/// "the whole structure", "body ABC" or "joint B".
std::string in_words(const Structure& structure, const Isolated& isolated);
/// Takes those names, a bare one, "pin B", and a body's two ends. Throws InputError.
Isolated isolated_named(const Structure& structure, const std::string& name);
/// The exact name, or else the same in another case.
std::optional<JointId> joint_called(const Structure& structure, std::string_view name);

Box bounds_of(const Structure& structure, const Isolated& isolated);

/// The point of a cable at a level distance from its first end, under a level pull.
Vec2 hanging_point(const PlacedCable& cable, double pull, double x);

}  // namespace bowline
