#include "construct/core/general_position.hpp"

#include "geometry/noise.hpp"
#include "model/structure/near_misses.hpp"

namespace bowline {

IdVector<JointId, Vec2> general_position(const Structure& structure, double closeness, std::uint64_t attempt) {
  // Each further attempt shakes harder, as members that overlap may cross at angles too fine to resolve.
  const double hair = std::max(1e-5 * std::pow(2, static_cast<double>(attempt)), 20 * closeness);
  IdVector<JointId, Vec2> positions = joint_positions(structure);
  for (Vec2& at : positions) at -= structure.bounds.low;
  if (attempt > 0) {
    double shortest = structure.bounds.diagonal();
    for (const MemberId id : structure.members.ids())
      shortest = std::min(shortest, length(structure.segment(id).vector()));
    for (const JointId id : positions.ids())
      positions[id] += hair * shortest * unit_at(pi * noise(attempt, id.index()));
  }
  for (std::uint64_t round = 0; round < 8; ++round) {
    const std::vector<PassThrough> faults = find_pass_throughs(structure, positions, closeness);
    if (faults.empty()) break;
    const auto members = structure.members_by_joint();
    for (const PassThrough& fault : faults) {
      // Stepping to the side that holds more of its members makes the fewest new crossings.
      const Vec2 left = perpendicular(structure.direction(fault.member));
      double lean = 0;
      for (const MemberId member : members[fault.joint])
        lean += dot(left, structure.direction_from(fault.joint, member));
      const double shake = noise(round + 8 * attempt, fault.joint.index());
      const double step = hair * (1 + shake / 2) * length(structure.segment(fault.member).vector());
      positions[fault.joint] += step * rotated(lean < 0 ? -left : left, shake / 2);
    }
  }
  return positions;
}

}  // namespace bowline
