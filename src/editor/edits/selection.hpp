#pragma once

#include <optional>
#include <set>

#include "analysis/analysis.hpp"
#include "drawing/core/display_list.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// Something that the user can select, by its place in the model.
using Picked = std::variant<JointId, MemberId, SupportId, LoadId, DimensionId, BodyId, CableId, ContactId, HoistId,
                            TrainId, SpaceId>;
using Selection = std::set<Picked>;

/// Self-weight alone is no item of the model, and stands for its joint. The pole is nothing to select.
std::optional<Picked> picked_of(const Analysis& analysis, const Subject& subject);
std::vector<Subject> subjects_of(const Model& model, const Structure& structure, const Selection& selection);

template <class Key>
std::vector<Key> selected(const Selection& selection) {
  std::vector<Key> keys;
  for (const Picked& item : selection) {
    if (const Key* key = std::get_if<Key>(&item)) keys.push_back(*key);
  }
  return keys;
}

/// The selected joints, and those of the selected members, cables and bodies.
std::set<JointId> joints_of(const Model& model, const Selection& selection);
/// The joints in a box, and whatever stands wholly on them.
Selection selection_within(const Model& model, const Structure& structure, const Box& box);
Selection everything_in(const Model& model, const Structure& structure);
/// The first cable that these are, or are part of.
std::optional<CableId> cable_among(const Analysis& analysis, const std::vector<Subject>& subjects);

}  // namespace bowline
