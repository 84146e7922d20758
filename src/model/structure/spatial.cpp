#include "model/structure/spatial.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "geometry/tolerances.hpp"
#include "model/resolve/placing.hpp"

namespace bowline {
namespace {

class SpatialPlacer {
 public:
  SpatialPlacer(const Model& model, Formulas& formulas, Spatial& spatial, Structure& structure)
      : model_(model), formulas_(formulas), spatial_(spatial), structure_(structure) {}

  void run(const IdVector<JointId, double>& weights) {
    refuse_plane_parts();
    place_bodies();
    bodies_at_ = structure_.bodies_by_joint();
    place_contacts_and_couplings();
    IdVector<JointId, std::optional<ExternalId>> reactions(model_.joints.size());
    for_each_placed(
        model_.supports, "supports",
        [&](const Support& support) { return "the support at " + model_.joints[support.joint].name; },
        [&](SupportId id, const Support& support) { place_support(id, support, reactions[support.joint]); });
    for_each_placed(
        model_.loads, "loads", [&](const Load& load) { return name_of_load(model_, load); },
        [&](LoadId id, const Load& load) { load.is_on_body() ? place_body_load(id, load) : place_load(id, load); });
    for (const JointId joint : weights.ids()) {
      if (weights[joint] > 0) add_external({.joint = joint}, {{0, 0, -weights[joint]}});
    }
    for (const Wrench& load : spatial_.loads(structure_))
      spatial_.total_load += length(load.force) + length(load.couple) / spatial_.size();
  }

 private:
  Vec3 vector(const Triple& parts) {
    return {formulas_.value(parts[0]), formulas_.value(parts[1]), formulas_.value(parts[2])};
  }

  Vec3 direction(const Triple& parts) {
    if (length(vector(parts)) == 0) throw InputError("its direction may not be zero");
    return unit(vector(parts));
  }

  void refuse_plane_parts() const {
    const auto refuse = [](bool present, const char* section) {
      if (present) throw ModelError({section, std::nullopt, section}, "a model in three dimensions cannot have this");
    };
    refuse(!model_.cables.empty(), "cables");
    refuse(!model_.hoists.empty(), "hoists");
    refuse(model_.train.has_value(), "train");
  }

  void place_bodies() {
    std::set<std::string> names;
    for_each_placed(
        model_.bodies, "bodies", [](const Body& body) { return "body " + body.name; },
        [&](BodyId id, const Body& body) {
          check_new_name(body.name, names, "body");
          if (body.radius || body.turn) throw InputError("only a plane model has wheels");
          structure_.bodies.add(place_body(body, structure_));
          if (const double weight = weight_of(body, formulas_); weight > 0)
            add_spread(std::nullopt, id, {0, 0, -1}, parts_of_weight(weight, structure_.bodies[id]));
        });
  }

  void place_contacts_and_couplings() {
    std::set<std::string> names;
    for_each_placed(
        model_.contacts, "contacts", [](const Contact& contact) { return "contact " + contact.name; },
        [&](ContactId, const Contact& contact) {
          check_new_name(contact.name, names, "contact");
          if (model_.bodies[contact.body].has(contact.joint))
            throw InputError("its joint is part of the body that it bears on");
          if (formulas_.value(contact.friction.value_or(Quantity{})) != 0)
            throw InputError("in three dimensions only a support can be rough");
          structure_.contacts.add({contact.name, contact.joint, contact.body});
          spatial_.contacts.add(direction(contact.direction));
        });
    for_each_placed(
        model_.couplings, "couplings", [](const Coupling& coupling) { return "coupling " + coupling.name; },
        [&](CouplingId, const Coupling& coupling) {
          check_new_name(coupling.name, names, "contact or coupling");
          const std::vector<BodyId>& bodies = bodies_at_[coupling.joint];
          if (bodies.size() != 2) throw InputError("its joint must be shared by exactly two bodies");
          const Vec3 axis = direction(coupling.direction);
          const auto [first, second] = square_to(axis);
          spatial_.couples.add(
              {ExternalKind::unknown,
               coupling.name,
               bodies[0],
               bodies[1],
               coupling.joint,
               {Vec3(), coupling.kind == CouplingKind::universal ? std::vector{axis} : std::vector{first, second}}});
        });
  }

  ExternalId add_external(External external, OpenVector force) {
    spatial_.externals.add(std::move(force));
    spatial_.kinds.add(SupportKind::pin);
    spatial_.axes.add(spatial_axes[2]);
    return structure_.externals.add(std::move(external));
  }

  void add_lines(const std::vector<Vec3>& lines, OpenVector& open) {
    for (const Vec3 line : lines) {
      std::vector<Vec3> held;
      for (const Vec3 other : open.lines) held.push_back(unit(outside(held, other)));
      const bool fresh = length(outside(held, line)) > 100 * structure_.tolerance;
      if (fresh) open.lines.push_back(line);
      spatial_.surplus += fresh ? 0 : 1;
      ++spatial_.outer_unknowns;
    }
  }

  void place_support(SupportId id, const Support& support, std::optional<ExternalId>& reaction) {
    const Vec3 axis = direction(support.direction);
    const std::vector<Vec3> all(spatial_axes.begin(), spatial_axes.end());
    const std::vector<Vec3> across{square_to(axis)[0], square_to(axis)[1]};
    if (reaction && (support.kind == SupportKind::rough || structure_.externals[*reaction].rough))
      throw InputError(
          "a rough support cannot share its joint with another, as its part of the reaction could not be told");
    if (!reaction) reaction = add_external({.kind = ExternalKind::reaction, .joint = support.joint, .support = id}, {});
    spatial_.kinds[*reaction] = support.kind;
    spatial_.axes[*reaction] = axis;
    const bool slides = support.kind == SupportKind::bearing || support.kind == SupportKind::hinge;
    add_lines(is_smooth(support, formulas_) ? std::vector{axis} : slides ? across : all, spatial_.externals[*reaction]);
    if (support.kind == SupportKind::rough)
      structure_.externals[*reaction].rough = add_rough(
          {model_.joints[support.joint].name, support.joint, {1, 0}, formulas_.value(support.friction), *reaction},
          structure_);
    if (support.kind != SupportKind::fixed && support.kind < SupportKind::hinge) return;
    if (bodies_at_[support.joint].empty()) throw InputError("a support that takes a couple needs a body to hold");
    if (std::exchange(structure_.externals[*reaction].fixed, true))
      throw InputError("another support takes the couples at this joint");
    for (const BodyId body : bodies_at_[support.joint]) {
      const CoupleId couple = spatial_.couples.add({ExternalKind::reaction, "", body, std::nullopt, support.joint});
      add_lines(support.kind == SupportKind::fixed ? all : across, spatial_.couples[couple].moment);
    }
  }

  void place_load(LoadId id, const Load& load) {
    if (load.form == LoadForm::unknown) {
      add_lines({direction(load.direction)},
                spatial_.externals[add_external(
                    {.kind = ExternalKind::unknown, .joint = load.joint, .name = load.unknown, .load = id}, {})]);
      return;
    }
    add_external({.joint = load.joint, .load = id},
                 {load.form == LoadForm::polar ? formulas_.value(load.magnitude) * direction(load.direction)
                                               : vector({load.x, load.y, load.z})});
  }

  void place_body_load(LoadId id, const Load& load) {
    check_joints_of(load, structure_);
    if (load.form != LoadForm::spread) {
      const bool known = load.form == LoadForm::couple;
      const CoupleId couple = spatial_.couples.add({known ? ExternalKind::load : ExternalKind::unknown,
                                                    load.unknown,
                                                    load.body,
                                                    std::nullopt,
                                                    load.joint,
                                                    {known ? vector({load.x, load.y, load.z}) : Vec3()},
                                                    id});
      if (!known) add_lines({direction(load.direction)}, spatial_.couples[couple].moment);
      return;
    }
    const PlacedBody& body = structure_.bodies[load.body];
    const Vec3 way = direction(load.direction);
    const auto across = [&](std::size_t leg) { return length(cross(unit(spatial_.leg(body, leg).vector()), way)); };
    add_spread(id, load.body, way, parts_of_load(load, formulas_, body, across));
  }

  void add_spread(std::optional<LoadId> load, BodyId id, Vec3 way, const std::vector<SpreadPart>& parts) {
    const PlacedBody& body = structure_.bodies[id];
    SpatialSpread spread{load, id, {spatial_.leg(body, body.leg_at(parts[0].low())).from}};
    double span = 0;
    for (const SpreadPart& part : parts) span += part.high() - part.low();
    for (const SpreadPart& part : parts) {
      const Segment3 line = spatial_.leg(body, body.leg_at(part.low()));
      const Profile::Integral sum = part.profile.over(part.low(), part.high());
      spread.whole.force += sum.area * part.share * way;
      spread.whole.couple +=
          cross(sum.area * (line.from - spread.whole.at) + sum.moment * unit(line.vector()), part.share * way);
      const double steps = std::max(1.0, std::round(12 * length(line.vector()) / span));
      for (int i = 0; i <= steps; ++i)
        spread.samples.push_back({lerp(line.from, line.to, i / steps),
                                  part.profile.at(std::lerp(part.low(), part.high(), i / steps)) * way, i > 0});
    }
    spatial_.spreads.push_back(std::move(spread));
  }

  const Model& model_;
  Formulas& formulas_;
  Spatial& spatial_;
  Structure& structure_;
  IdVector<JointId, std::vector<BodyId>> bodies_at_;
};

}  // namespace

SpatialDimension lay_dimension(const Segment3& measured, DimensionKind kind, Vec3 direction, double offset) {
  const Vec3 along = std::array{unit(measured.vector()), spatial_axes[0], spatial_axes[2], spatial_axes[1]}.at(
      static_cast<std::size_t>(kind));
  Vec3 side;
  for (const Vec3 wanted : {unit(direction), cross(spatial_axes[2], along), spatial_axes[0]}) {
    if (length(side) <= tolerances::invisible) side = outside(std::array{along}, wanted);
  }
  const Vec3 start = measured.from + offset * unit(side);
  return {measured, {start, start + dot(measured.vector(), along) * along}, unit(side)};
}

void place_spatial(const Model& model, Formulas& formulas, const IdVector<JointId, double>& weights, Spatial& spatial,
                   Structure& structure) {
  SpatialPlacer(model, formulas, spatial, structure).run(weights);
}

std::vector<Wrench> Spatial::loads(const Structure& structure) const {
  std::vector<Wrench> all;
  for (const ExternalId id : externals.ids()) {
    if (externals[id].known != Vec3()) all.push_back({joints[structure.externals[id].joint], externals[id].known});
  }
  for (const SpatialSpread& spread : spreads) all.push_back(spread.whole);
  for (const SpatialCouple& couple : couples) {
    if (couple.moment.known != Vec3()) all.push_back({joints[couple.joint], Vec3(), couple.moment.known});
  }
  return all;
}

SpatialForces SpatialForces::unsolved(const Structure& structure) {
  const auto known = [](const OpenVector& vector) {
    return vector.lines.empty() ? PartialVec3::of(vector.known) : PartialVec3{};
  };
  SpatialForces forces;
  for (const OpenVector& force : structure.spatial->externals) forces.externals.add(known(force));
  for (const SpatialCouple& couple : structure.spatial->couples) forces.couples.add(known(couple.moment));
  for (const PlacedBody& body : structure.bodies) forces.on_bodies.add(std::vector<PartialVec3>(body.joints.size()));
  return forces;
}

}  // namespace bowline
