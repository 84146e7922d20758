#pragma once

#include "marking/mark.hpp"
#include "support/models.hpp"

namespace bowline {

using Places = IdVector<SpaceId, Vec2>;

Places places_in(const Construction& construction);
/// Bowline's own steps, with one point put somewhere else and the rest drawn truly from there.
Places redrawn_with(const Analysis& analysis, SpaceId spoiled, Vec2 at);
/// A table of these points, at any origin and scale.
Submission handed_in(const Analysis& analysis, const Places& places, Dice& dice, const Notation& notation = {});
/// The answers that Bowline lists, all right.
Submission right_answers(const Key& key);

/// Marks a table as it would be written in a file.
Marks marks_for(const Key& key, const std::string& table);
/// All that the student and the lecturer are told.
std::string all_said(const Key& key, const Marks& marks);

}  // namespace bowline
