#include "model/structure/near_misses.hpp"

#include "geometry/box_tree.hpp"

namespace bowline {

std::vector<PassThrough> find_pass_throughs(const Structure& structure, const IdVector<JointId, Vec2>& positions,
                                            double closeness) {
  std::vector<Box> boxes;
  boxes.reserve(positions.size());
  for (const Vec2 at : positions) boxes.push_back({at, at});
  const BoxTree joints(std::move(boxes));
  std::vector<PassThrough> found;
  for (const MemberId id : structure.members.ids()) {
    const PlacedMember& member = structure.members[id];
    const Segment segment{positions[member.first], positions[member.second]};
    const double reach = closeness * length(segment.vector());
    joints.search(segment.bounds().grown(reach), [&](std::size_t index) {
      const JointId joint(index);
      if (joint != member.first && joint != member.second && distance(positions[joint], segment) <= reach)
        found.push_back({id, joint});
    });
  }
  return found;
}

IdVector<JointId, Vec2> joint_positions(const Structure& structure) {
  IdVector<JointId, Vec2> positions;
  positions.reserve(structure.joints.size());
  for (const PlacedJoint& joint : structure.joints) positions.add(joint.at);
  return positions;
}

}  // namespace bowline
