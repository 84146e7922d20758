#pragma once

#include <memory>
#include <variant>

#include "geometry/line.hpp"
#include "model/model.hpp"
#include "model/structure/bodies.hpp"
#include "model/structure/machinery.hpp"

namespace bowline {

using ExternalId = Id<struct ExternalTag>;
using RoughId = Id<struct RoughTag>;
/// Any force of the structure: the members come first, then the external forces.
using ForceId = Id<struct ForceTag>;

struct Spatial;

struct PlacedJoint {
  std::string name;
  Vec2 at;
  bool under_axle = false;  ///< made for an axle that stands on a body, and so no joint of the model
};

struct PlacedMember {
  std::string name;
  JointId first;
  JointId second;
  MemberKind kind = MemberKind::bar;
  std::optional<double> stiffness;
  std::optional<double> spring_force;  ///< known from its stretch
  double rate = 0;                     ///< of a spring
  double free_length = 0;

  JointId other_end(JointId joint) const { return joint == first ? second : first; }
};

/// How much of a force is still to be found. The value is the number of unknowns.
enum class Freedom { none = 0, along_line = 1, any_direction = 2 };

/// A force from outside on one joint. All the supports of a joint make one reaction.
struct External {
  ExternalKind kind = ExternalKind::load;
  JointId joint;
  std::string name;  ///< of an unknown force
  Freedom freedom = Freedom::none;
  Vec2 force;                  ///< of a load, self-weight included
  Vec2 direction{0, -1};       ///< unit vector; has no meaning for a pin
  double weight = 0;           ///< the part of `force` that is self-weight, acting down
  std::size_t surplus = 0;     ///< restraints that only repeat others at this joint
  std::optional<LoadId> load;  ///< where it was authored
  std::optional<SupportId> support;
  std::optional<CableId> cable;  ///< whose pull it is. Each method fills the force in for itself
  bool fixed = false;            ///< a support that takes a couple too
  bool rolling = false;          ///< it comes from the train
  std::optional<RoughId> rough;
};

/// A support or a contact that grips by friction.
struct Rough {
  std::string name;
  JointId joint;
  Vec2 normal;  ///< the way that it can push
  double friction = 0;
  std::variant<ExternalId, ContactId> force;
};

struct PlacedDimension {
  Segment measured;
  Segment line;
};

/// A valid model with every formula worked out. Joints, members and dimensions keep their ids.
struct Structure {
  std::string title;
  Units units;
  IdVector<JointId, PlacedJoint> joints;
  IdVector<MemberId, PlacedMember> members;
  IdVector<ExternalId, External> externals;
  IdVector<BodyId, PlacedBody> bodies;
  IdVector<ContactId, PlacedContact> contacts;
  IdVector<CoupleId, Couple> couples;
  std::vector<Spread> spreads;
  std::vector<WrittenSpread> written_spreads;  ///< of a plane or a spatial model
  IdVector<CableId, PlacedCable> cables;
  IdVector<RoughId, Rough> roughs;
  IdVector<HoistId, PlacedHoist> hoists;
  std::optional<PlacedTrain> train;
  std::optional<Allowables> allowables;
  IdVector<DimensionId, PlacedDimension> dimensions;
  std::vector<SpaceName> space_names;
  std::vector<std::string> cautions;  ///< where the model may not say what its author meant
  Box bounds;
  /// The true geometry of a model in three dimensions. The places above are then only a picture of it.
  std::shared_ptr<const Spatial> spatial;
  /// Angles below this are rounding error in the coordinates. It grows with distance from the origin.
  double tolerance = 1e-10;

  /// A line's direction is known only as well as its ends' coordinates, which are up to `reach` from the origin.
  void allow_for_rounding(double reach, double span);
  /// A joint's true place. In a plane model its z is zero.
  Vec3 true_place(JointId id) const;
  Segment segment(MemberId id) const { return {joints[members[id].first].at, joints[members[id].second].at}; }
  Vec2 direction(MemberId id) const { return unit(segment(id).vector()); }
  double length_of(MemberId id) const;
  /// The way that a member in tension pulls one of its joints.
  Vec2 direction_from(JointId joint, MemberId id) const {
    return joint == members[id].first ? direction(id) : -direction(id);
  }

  IdRange<ForceId> force_ids() const { return {0, members.size() + externals.size()}; }
  static ForceId force_of(MemberId id) { return ForceId(id.index()); }
  ForceId force_of(ExternalId id) const { return ForceId(members.size() + id.index()); }
  bool is_member(ForceId id) const { return id.index() < members.size(); }
  static MemberId member_of(ForceId id) { return MemberId(id.index()); }
  ExternalId external_of(ForceId id) const { return ExternalId(id.index() - members.size()); }

  /// The unknowns in reactions and unknown forces: r of the count m + r.
  std::size_t external_unknowns() const;
  /// With no support and no unknown force, the question is the resultant.
  bool is_free_system() const { return external_unknowns() == 0 && cables.empty() && hoists.empty(); }
  bool is_empty() const { return joints.empty() && hoists.empty(); }
  /// The members whose forces are to be found, which a spring's is not.
  std::size_t member_unknowns() const;
  /// The sum of the loads' magnitudes: a natural size for forces.
  double total_load() const;
  IdVector<JointId, std::vector<MemberId>> members_by_joint() const;
  IdVector<JointId, std::vector<BodyId>> bodies_by_joint() const;
  /// Whether a couple acts on the body at no stated place.
  bool has_loose_couple(BodyId body) const {
    return std::ranges::any_of(couples, [&](const Couple& couple) { return couple.body == body && !couple.joint; });
  }
  /// "M at A", with the body where a support holds several, or the name of an unknown.
  std::string name_of(CoupleId id) const;
  /// The couples of the fixed support at a joint.
  std::vector<CoupleId> fixing_couples(JointId joint) const;
  /// Nothing but forces on points.
  bool is_bare() const { return !spatial && members.empty() && bodies.empty() && cables.empty() && hoists.empty(); }
  /// "member A-B", "the load at C", "the reaction at A" or "force T".
  std::string describe(ForceId id) const;
};

}  // namespace bowline
