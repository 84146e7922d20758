#pragma once

#include "model/structure/structure.hpp"

namespace bowline {

/// A member that runs through a joint which it does not join.
struct PassThrough {
  MemberId member;
  JointId joint;
};

/// Those whose joint is within `closeness` times the member's length of it. A joint that lies on
/// another joint counts, against that joint's members.
std::vector<PassThrough> find_pass_throughs(const Structure& structure, const IdVector<JointId, Vec2>& positions,
                                            double closeness);

IdVector<JointId, Vec2> joint_positions(const Structure& structure);

}  // namespace bowline
