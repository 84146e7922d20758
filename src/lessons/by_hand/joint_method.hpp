#pragma once

#include "lessons/by_hand/free_body.hpp"

namespace bowline {

/// One stage of a solution by hand.
struct Stage {
  std::string heading;
  std::string remark;
  std::optional<JointId> joint;
  FreeBody body;
};

/// The loads, the givens, and the reactions: from the whole structure's equations where there are three,
/// and otherwise from the drawing.
Forces known_outside(const Analysis& analysis);
/// For a structure with bodies, which has no method of joints.
std::vector<Stage> reaction_sums(const Structure& structure);
/// The sums for one body or pin, with what the construction found there as the unknowns.
Stage piece_sums(const Analysis& analysis, PieceId piece);
/// The method of joints: the reactions, each joint as it comes down to two unknowns, and the closing checks.
std::vector<Stage> method_of_joints(const Analysis& analysis);

}  // namespace bowline
