#pragma once

#include <set>

#include "lessons/by_hand/working.hpp"

namespace bowline {

/// One free body's equations in three dimensions, written with their numbers and solved by themselves.
struct SpatialSums {
  std::string heading;
  std::optional<JointId> joint;
  std::vector<WorkingLine> lines;
};

/// Three at each joint of a truss, in the order of the construction, or six for each body.
std::vector<SpatialSums> spatial_sums(const Analysis& analysis, const Wording& wording);

/// The members that join a part to the rest.
std::vector<MemberId> members_cut(const Structure& structure, const std::set<JointId>& part);
/// Six for a part of a truss, with the cut members as the unknowns.
SpatialSums section_sums(const Analysis& analysis, const Wording& wording, const std::set<JointId>& part);
/// The parts that a plane square to an axis cuts off through six members or fewer, each with a name.
std::vector<std::pair<std::string, std::set<JointId>>> plane_sections(const Structure& structure);

}  // namespace bowline
