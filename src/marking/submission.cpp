#include "marking/submission.hpp"

#include "model/text.hpp"

namespace bowline {

std::string joint_named_by(const std::string& label) {
  constexpr std::string_view word = "joint ";
  return lower_case(label).starts_with(word) ? std::string(trimmed(label.substr(word.size()))) : "";
}

void Submission::add_point(const NamedPoint& point) {
  const std::string joint = joint_named_by(point.name);
  (joint.empty() ? points : joints).push_back({joint.empty() ? point.name : joint, point.at});
}

}  // namespace bowline
