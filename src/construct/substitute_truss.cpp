#include "construct/substitute_truss.hpp"

#include "construct/construct.hpp"
#include "geometry/noise.hpp"
#include "geometry/polygon.hpp"

namespace bowline {
namespace {

class SubstituteTruss {
 public:
  explicit SubstituteTruss(const Structure& structure) : structure_(structure) {
    truss_.joints = structure.joints;
    truss_.members = structure.members;
    truss_.externals = structure.externals;
    truss_.bounds = structure.bounds;
    truss_.tolerance = structure.tolerance;
    for (const PlacedBody& body : structure.bodies) add_body(body);
    for (const Spread& spread : structure.spreads) apply(spread.body, spread.whole(structure.bodies[spread.body]));
    for (const PlacedContact& contact : structure.contacts) {
      // A link along its line, to a point of the body. It pushes the body that way when it is in compression.
      const Vec2 at = structure.joints[contact.joint].at;
      contact_links_.add(link(contact.joint, attach(contact.body, clear_point(contact.body, {at, contact.direction}))));
    }
    for (const Couple& couple : structure.couples) {
      if (couple.kind == ExternalKind::load) apply(couple.body, {{}, {}, couple.moment});
      couple_links_.add(couple.kind == ExternalKind::load ? MemberId{} : add_couple_links(couple.body));
    }
  }

  std::optional<Forces> construct_forces(const Pencil& pencil) const {
    const Construction drawn = construct(truss_, letter_spaces(truss_), {pencil});
    if (!drawn.closes) return std::nullopt;
    const auto& bars = drawn.forces.members;
    Forces forces = Forces::unsolved(structure_);
    for (const MemberId id : structure_.members.ids()) forces.members[id] = bars[id];
    for (const ExternalId id : structure_.externals.ids()) forces.externals[id] = drawn.forces.externals[id];
    for (const ContactId id : contact_links_.ids()) {
      if (bars[contact_links_[id]]) forces.contacts[id] = -*bars[contact_links_[id]];
    }
    for (const CoupleId id : couple_links_.ids()) {
      if (!forces.couples[id] && bars[couple_links_[id]])
        forces.couples[id] = -*bars[couple_links_[id]] * length(base_of(structure_.couples[id].body).vector());
    }
    for (const BodyId id : structure_.bodies.ids()) {
      for (std::size_t i = 0; i < structure_.bodies[id].joints.size(); ++i) {
        const JointId joint = structure_.bodies[id].joints[i];
        const auto pull = [&](std::size_t hub) {
          return drawn.forces.on_joint(truss_, ForceId(first_spoke_[id].index() + 2 * i + hub), joint);
        };
        if (pull(0) && pull(1)) forces.on_bodies[id][i] = PartialForce::of(-*pull(0) - *pull(1));
      }
    }
    return forces;
  }

 private:
  JointId add_joint(Vec2 at) {
    truss_.bounds.include(at);
    return truss_.joints.add({"", at});
  }
  MemberId link(JointId a, JointId b) { return truss_.members.add({"", a, b}); }
  Segment base_of(BodyId body) const { return {truss_.joints[hubs_[body][0]].at, truss_.joints[hubs_[body][1]].at}; }

  JointId attach(BodyId body, Vec2 at) {
    const JointId joint = add_joint(at);
    for (const JointId hub : hubs_[body]) link(joint, hub);
    return joint;
  }

  /// A point a little way along a line, and well off the line of the hubs.
  Vec2 clear_point(BodyId body, const Line& line) const {
    const auto point = [&](double share) {
      return line.point + share * length(base_of(body).vector()) * line.direction;
    };
    const auto clearance = [&](double share) {
      return distance(point(share), projection(point(share), base_of(body).line()));
    };
    return point(clearance(0.137) > clearance(0.711) ? 0.137 : 0.711);
  }

  /// The hubs lie to one side of the whole body, at places that line up with nothing by chance.
  void add_body(const PlacedBody& body) {
    const Box box = bounds_of(body.points);
    const double shake = noise(3, hubs_.size());
    const Vec2 along = rotated(unit(body.points.back() - body.points.front()), 0.1 + 0.05 * shake);
    const Vec2 middle = box.centre() + (0.72 + 0.1 * shake) * box.diagonal() * perpendicular(along);
    const BodyId id = hubs_.add(
        {add_joint(middle - 0.53 * box.diagonal() * along), add_joint(middle + 0.47 * box.diagonal() * along)});
    link(hubs_[id][0], hubs_[id][1]);
    first_spoke_.add(MemberId(truss_.members.size()));
    for (const JointId joint : body.joints) {
      for (const JointId hub : hubs_[id]) link(joint, hub);
    }
  }

  void add_load(JointId joint, Vec2 force) {
    if (force != Vec2{}) truss_.externals.add({.joint = joint, .force = force, .direction = unit(force)});
  }

  void apply(BodyId body, const Equivalent& load) {
    if (load.force != Vec2{}) add_load(attach(body, clear_point(body, {load.at, unit(load.force)})), load.force);
    const Vec2 base = base_of(body).vector();
    const Vec2 force = load.couple / dot(base, base) * perpendicular(base);
    add_load(hubs_[body][0], -force);
    add_load(hubs_[body][1], force);
  }

  /// Two parallel links to a yoke that is free to slide along them, and so can pass on nothing but a couple.
  /// Returns the link whose tension turns the body clockwise.
  MemberId add_couple_links(BodyId body) {
    const Segment base = base_of(body);
    const Vec2 out = perpendicular(base.vector());
    const std::array yoke{add_joint(base.from + 0.31 * out), add_joint(base.to + 0.43 * out),
                          add_joint(base.at(0.4) + 0.97 * out)};
    for (std::size_t i = 0; i < 3; ++i) link(yoke.at(i), yoke.at((i + 1) % 3));
    for (const JointId joint : {yoke[0], yoke[2]})
      truss_.externals.add({.kind = ExternalKind::reaction,
                            .joint = joint,
                            .freedom = Freedom::along_line,
                            .direction = unit(base.vector())});
    link(hubs_[body][1], yoke[1]);
    return link(hubs_[body][0], yoke[0]);
  }

  const Structure& structure_;
  Structure truss_;
  IdVector<BodyId, std::array<JointId, 2>> hubs_;
  IdVector<BodyId, MemberId> first_spoke_;
  IdVector<ContactId, MemberId> contact_links_;
  IdVector<CoupleId, MemberId> couple_links_;
};

}  // namespace

std::optional<Forces> construct_by_substitute_truss(const Structure& structure, const Pencil& pencil) {
  return SubstituteTruss(structure).construct_forces(pencil);
}

}  // namespace bowline
