#pragma once

#include <optional>
#include <span>

#include "analysis/analysis.hpp"

namespace bowline {

using Form = IdVector<JointId, Vec2>;

/// How a point of the force diagram may move while the two diagrams stay reciprocal.
struct Mobility {
  Freedom freedom = Freedom::none;
  Vec2 direction;  ///< of the line that it may slide on
};

/// In each of these the supports, the held joints, the loads' lines of action and the load line stay put,
/// and the other joints move as little as they can. `held` has an entry for each joint.
Mobility mobility_of(const Analysis& analysis, const IdVector<JointId, bool>& held, SpaceId point);
/// The form whose diagram has `point` at `target` or, if it can only slide, level with it. Nothing if no
/// form near this one fits.
std::optional<Form> form_with_point_at(const Analysis& analysis, const IdVector<JointId, bool>& held, SpaceId point,
                                       Vec2 target);
/// The form in which these members all carry one force.
std::optional<Form> form_with_equal_forces(const Analysis& analysis, const IdVector<JointId, bool>& held,
                                           std::span<const MemberId> members);

}  // namespace bowline
