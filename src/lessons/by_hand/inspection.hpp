#pragma once

#include <string>
#include <vector>

#include "model/structure/structure.hpp"

namespace bowline {

/// What the shape of one joint shows, with no arithmetic.
struct Sighting {
  JointId joint;
  std::string text;  ///< the finding, and the rule that shows it
  std::vector<MemberId> zero;
  std::vector<std::pair<ForceId, ForceId>> equal;  ///< in size
};

/// Zero-force members and equal pairs. A member found to be idle is set aside, which may show more.
std::vector<Sighting> inspect(const Structure& structure);

}  // namespace bowline
