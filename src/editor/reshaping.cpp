#include "editor/reshaping.hpp"

#include "editor/edits.hpp"

namespace bowline {

IdVector<JointId, bool> held_joints(const Model& model) {
  IdVector<JointId, bool> held;
  for (const Joint& joint : model.joints) held.add(joint.held);
  return held;
}

void take_form(Model& model, const Structure& structure, const Form& form) {
  const double dust = 1e-13 * structure.bounds.diagonal();
  for (const JointId id : form.ids()) {
    const Vec2 from = structure.joints[id].at;
    const Vec2 shift = form[id] - from;
    shift_joint(model, id, from,
                from + Vec2{std::abs(shift.x) < dust ? 0 : shift.x, std::abs(shift.y) < dust ? 0 : shift.y});
  }
}

}  // namespace bowline
