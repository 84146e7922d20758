#pragma once

#include <functional>

#include "solve/statics.hpp"

namespace bowline {

/// Judges the rough places whose forces statics leaves open. They hold if some choice of the redundants keeps every
/// one inside its cone. `contact_force` reads a contact's force from a solution of the equations.
void judge_open_grips(const Structure& structure, const Statics& statics,
                      const std::function<Vec2(ContactId, const Vector&)>& contact_force, Forces& forces);

}  // namespace bowline
