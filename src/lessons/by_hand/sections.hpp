#pragma once

#include <span>

#include "construct/core/culmann.hpp"
#include "lessons/by_hand/free_body.hpp"

namespace bowline {

struct CutPlace {
  MemberId member;
  double along = 0.5;  ///< from its first joint

  bool operator==(const CutPlace&) const = default;
};
/// The members that a cut passes through, in order.
using Cut = std::vector<CutPlace>;

/// The method of sections, for one cut.
struct Section {
  Cut cut;
  std::string fault;             ///< why it gives no force; empty if it gives some
  IdVector<JointId, bool> kept;  ///< the joints of the free body; empty if the cut frees none
  FreeBody body;
  std::vector<MemberId> unknown_members;  ///< as Culmann's construction numbers them
  std::optional<Culmann> culmann;
};

/// The members that a path crosses an odd number of times.
Cut cut_along(const Structure& structure, std::span<const Vec2> path);
/// `known` holds the reactions, and any members that need not be found.
Section take_section(const Analysis& analysis, const Forces& known, const Cut& cut);
/// The cut through the fewest members that gives this one's force.
std::optional<Cut> cut_for(const Analysis& analysis, const Forces& known, MemberId member);

}  // namespace bowline
