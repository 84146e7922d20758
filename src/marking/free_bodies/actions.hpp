#pragma once

#include "marking/free_bodies/isolated.hpp"
#include "marking/key.hpp"

namespace bowline {

/// One of the things that meet at a pin.
using Party = std::variant<BodyId, MemberId, ExternalId, ContactId>;

/// A force or a couple that belongs on a free body.
struct ExpectedForce {
  enum class Source {
    load,
    spread,
    couple,
    unknown_couple,
    fixing_couple,
    unknown_force,
    roller,
    smooth_contact,
    link,
    rope,
    pin,
    wall,
    rough,
    hanging_cable
  };

  Source source = Source::load;
  std::string name;  ///< "roller at E"
  Vec2 at;
  Vec2 direction;              ///< of a load, of a line, of a pull or of a surface's normal
  std::optional<double> size;  ///< of a load. A couple's is anticlockwise
  std::optional<Vec2> value;   ///< where statics fixes it
  std::optional<JointId> joint;
  std::string symbol;              ///< as a textbook would label it
  std::vector<std::string> names;  ///< labels that would mean it, as `plain_name` gives them
  bool idle = false;               ///< it is zero, or passes between two places of this free body
  bool pinned = false;             ///< a link that is pinned to the free body, and so may be drawn as any pin is
  Vec2 side;                       ///< where the member lay that it stands for

  std::optional<Vec2> two_force_line;
  /// An arrow along one of these says that the force lies along it, and not that its angle is unknown.
  std::vector<Vec2> telling;

  std::vector<Party> beyond;     ///< what it stands for at its joint
  std::optional<Party> through;  ///< the link or the contact that has the same force reversed at its other end

  bool is_couple() const { return source >= Source::couple && source <= Source::fixing_couple; }
  bool is_known() const { return source <= Source::couple; }
  bool has_line() const { return source >= Source::unknown_force && source <= Source::rope; }
  bool pulls() const { return source == Source::rope || source == Source::hanging_cable; }
};

using ExpectedForces = std::vector<ExpectedForce>;
/// The right ways to show one pin or one load, the plainest first.
using Ways = std::vector<ExpectedForces>;

constexpr std::size_t most_actions = 60;

/// All that acts on a free body. Throws InputError if that is more than `most_actions`.
std::vector<Ways> actions_on(const Key& key, const Isolated& isolated);
std::vector<Party> parties_at(const Structure& structure, JointId joint);
/// Arrows that would be right for it.
std::vector<DraftArrow> arrows_for(const Key& key, const ExpectedForce& action);

}  // namespace bowline
