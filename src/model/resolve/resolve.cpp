#include "model/resolve/resolve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/placing.hpp"
#include "model/resolve/pulleys.hpp"
#include "model/structure/spatial.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

void check_count(std::size_t count, const char* section) {
  if (count > most_members)
    throw ModelError({section, std::nullopt, section},
                     fmt::format("there are {}, and the limit is {}", count, most_members));
}

class Resolver {
 public:
  explicit Resolver(const Model& model) : model_(model), formulas_(model), weights_(model.joints.size()) {}

  Structure run() {
    check_count(model_.joints.size(), "joints");
    check_count(model_.members.size(), "members");
    check_count(model_.loads.size(), "loads");
    structure_.title = model_.title;
    structure_.units = model_.units;
    const auto spatial = model_.spatial ? std::make_shared<Spatial>() : nullptr;
    structure_.spatial = spatial;
    check_ranges();
    place_joints(spatial.get());
    place_members();
    check_unknowns();
    spatial ? place_spatial(model_, formulas_, weights_, *spatial, structure_) : place_in_plane();
    place_dimensions(spatial.get());
    keep_written_spreads();
    place_sizing(model_, formulas_, structure_);
    add_cautions(model_, formulas_, structure_);
    take_space_names();
    if (model_.draft) place_section("draft", "the draft", [&] { check_draft(*model_.draft); });
    return std::move(structure_);
  }

 private:
  const std::string& name_of(JointId joint) const { return model_.joints[joint].name; }

  void place_in_plane() {
    place_bodies(model_, formulas_, weights_, structure_);
    place_supports();
    place_loads();
    place_cables(model_, formulas_, structure_);
    add_self_weight();
    place_train(model_, formulas_, structure_);
    place_hoists(model_, formulas_, structure_);
    if (!model_.couplings.empty())
      throw ModelError({"couplings", 0, "coupling " + model_.couplings[{}].name},
                       "only a model in three dimensions has couplings");
  }

  void keep_written_spreads() {
    for (const Load& load : model_.loads) {
      if (load.form != LoadForm::spread) continue;
      WrittenSpread spread{{load.joint, load.to}, {}, load.projected};
      if (model_.spatial) {
        const auto& [x, y, z] = load.direction;
        spread.direction = unit(Vec3(formulas_.value(x), formulas_.value(y), formulas_.value(z)));
      } else {
        const Vec2 way = unit_at_degrees(formulas_.value(load.angle));
        spread.direction = {way.x, way.y, 0};
      }
      if (load.profile.empty()) {
        spread.first = formulas_.value(load.x);
        spread.last = formulas_.value(load.y);
      } else if (uses_name(load.profile, "x")) {
        spread.formula = with_values_put_in(load.profile);
      } else {
        spread.first = spread.last = formulas_.function_of_x(load.profile)(0);
      }
      structure_.written_spreads.push_back(std::move(spread));
    }
  }

  std::string with_values_put_in(std::string formula) {
    for (const Parameter& parameter : model_.parameters) {
      if (parameter.name == "x" || !uses_name(formula, parameter.name)) continue;
      const double value = formulas_.value(parameter.value);
      formula = with_name_replaced(formula, parameter.name, value < 0 ? "(" + brief(value, 6) + ")" : brief(value, 6));
    }
    return formula;
  }

  void check_unknowns() {
    std::unordered_set<std::string_view> unknowns;
    for_each_placed(
        model_.loads, "loads", [&](const Load& load) { return name_of_load(model_, load); },
        [&](LoadId, const Load& load) {
          if (load.form != LoadForm::unknown && load.form != LoadForm::unknown_couple) return;
          check_name(load.unknown);
          if (!unknowns.insert(load.unknown).second) throw InputError("another unknown is named " + load.unknown);
        });
  }

  void check_ranges() {
    const auto name = [](const Parameter& parameter) { return "parameter " + parameter.name; };
    for_each_placed(model_.parameters, "parameters", name, [&](ParameterId, const Parameter& parameter) {
      const double low = parameter.min ? formulas_.value(*parameter.min) : -HUGE_VAL;
      const double high = parameter.max ? formulas_.value(*parameter.max) : HUGE_VAL;
      if (low > high) throw InputError(fmt::format("its min, {}, is above its max, {}", low, high));
    });
  }

  void place_joints(Spatial* spatial) {
    std::unordered_set<std::string_view> names;
    IdVector<JointId, Vec2> places;
    const auto name = [](const Joint& joint) { return "joint " + joint.name; };
    for_each_placed(model_.joints, "joints", name, [&](JointId, const Joint& joint) {
      check_name(joint.name);
      if (!names.insert(joint.name).second) throw InputError("another joint has this name");
      places.add({formulas_.value(joint.x), formulas_.value(joint.y)});
      if (spatial == nullptr) return;
      const JointId id =
          spatial->joints.add({places.values().back().x, places.values().back().y, formulas_.value(joint.z)});
      spatial->bounds.include(spatial->joints[id]);
      places[id] = Sight{}.of(spatial->joints[id]);
    });
    if (spatial == nullptr) seat_ropes(model_, formulas_, places);
    for (const JointId id : places.ids()) {
      structure_.joints.add({name_of(id), places[id]});
      structure_.bounds.include(places[id]);
    }
  }

  double weight_per_length(const Quantity& weight) { return not_negative(formulas_.value(weight), "a weight"); }

  void place_members() {
    double usual_weight = 0;
    if (model_.self_weight)
      place_section("self_weight", "self-weight", [&] { usual_weight = weight_per_length(*model_.self_weight); });
    std::unordered_map<std::size_t, MemberId> by_ends;
    std::unordered_set<std::string> names;
    const auto name = [&](const Member& member) { return "member " + model_.member_name(member); };
    for_each_placed(model_.members, "members", name, [&](MemberId id, const Member& member) {
      PlacedMember placed{model_.member_name(member), member.first, member.second, member.kind};
      check_name(placed.name);
      if (member.first == member.second)
        throw InputError("it has zero length, as both its ends are joint " + name_of(member.first));
      const std::size_t ends = std::min(member.first, member.second).index() * model_.joints.size() +
                               std::max(member.first, member.second).index();
      if (const auto [other, fresh] = by_ends.emplace(ends, id); !fresh) {
        throw InputError(fmt::format("it is a duplicate of member {}, which joins the same two joints",
                                     structure_.members[other->second].name));
      }
      if (!names.insert(placed.name).second) throw InputError("another member has this name");
      if (member.stiffness) placed.stiffness = positive(formulas_.value(*member.stiffness), "EA");
      structure_.members.add(std::move(placed));
      const double span = measure(id);
      if (member.kind == MemberKind::spring) {
        PlacedMember& spring = structure_.members[id];
        spring.rate = positive(formulas_.value(member.rate), "its stiffness");
        spring.free_length = not_negative(formulas_.value(member.free_length), "its free length");
        spring.spring_force = spring.rate * (span - spring.free_length);
      }
      const double half_weight = span * (member.weight ? weight_per_length(*member.weight) : usual_weight) / 2;
      weights_[member.first] += half_weight;
      weights_[member.second] += half_weight;
    });
  }

  /// A member's length.
  double measure(MemberId id) {
    const Segment segment = structure_.segment(id);
    const double span = structure_.length_of(id);
    const double reach = structure_.spatial ? length(structure_.spatial->joints[model_.members[id].first]) + span
                                            : std::max(length(segment.from), length(segment.to));
    if (span <= tolerances::coincident * std::max(reach, structure_.bounds.diagonal())) {
      throw InputError(fmt::format("it has zero length, as joints {} and {} are at the same place",
                                   name_of(model_.members[id].first), name_of(model_.members[id].second)));
    }
    structure_.allow_for_rounding(reach, span);
    return span;
  }

  void place_supports() {
    IdVector<JointId, std::optional<ExternalId>> reactions(model_.joints.size());
    const auto name = [&](const Support& support) { return "the support at " + name_of(support.joint); };
    for_each_placed(model_.supports, "supports", name, [&](SupportId id, const Support& support) {
      if (support.kind > SupportKind::rough)
        throw InputError("a bearing, a hinge or a thrust bearing is for a model in three dimensions");
      const Freedom freedom = is_smooth(support, formulas_) ? Freedom::along_line : Freedom::any_direction;
      const bool fixed = support.kind == SupportKind::fixed;
      if (fixed) add_fixing_couples(support.joint, structure_);
      const Vec2 direction = restraint_at(formulas_.value(support.angle));
      if (!reactions[support.joint]) {
        reactions[support.joint] = structure_.externals.add({.kind = ExternalKind::reaction,
                                                             .joint = support.joint,
                                                             .freedom = freedom,
                                                             .direction = direction,
                                                             .support = id,
                                                             .fixed = fixed});
        if (support.kind == SupportKind::rough)
          structure_.externals[*reactions[support.joint]].rough =
              add_rough({name_of(support.joint), support.joint, direction, formulas_.value(support.friction),
                         *reactions[support.joint]},
                        structure_);
        return;
      }
      External& reaction = structure_.externals[*reactions[support.joint]];
      if (reaction.rough || support.kind == SupportKind::rough)
        throw InputError(
            "a rough support cannot share its joint with another, as its part of the reaction could not be told");
      reaction.fixed = reaction.fixed || fixed;
      const std::size_t restraints =
          static_cast<std::size_t>(reaction.freedom) + reaction.surplus + static_cast<std::size_t>(freedom);
      if (freedom == Freedom::any_direction || std::abs(cross(direction, reaction.direction)) > structure_.tolerance) {
        reaction.freedom = Freedom::any_direction;
      }
      reaction.surplus = restraints - static_cast<std::size_t>(reaction.freedom);
    });
  }

  void place_loads() {
    for_each_placed(
        model_.loads, "loads", [&](const Load& load) { return name_of_load(model_, load); },
        [&](LoadId id, const Load& load) {
          if (load.is_on_body()) {
            place_body_load(id, load, formulas_, structure_);
            return;
          }
          External external{.joint = load.joint, .load = id};
          if (load.form == LoadForm::polar) external.direction = unit_at_degrees(formulas_.value(load.angle));
          if (load.form == LoadForm::unknown) {
            external.direction = restraint_at(formulas_.value(load.angle));
            external.kind = ExternalKind::unknown;
            external.freedom = Freedom::along_line;
            external.name = load.unknown;
          } else {
            external.force = load.form == LoadForm::polar ? formulas_.value(load.magnitude) * external.direction
                                                          : Vec2{formulas_.value(load.x), formulas_.value(load.y)};
            external.direction = unit(external.force, external.direction);
          }
          structure_.externals.add(std::move(external));
        });
  }

  /// Weight joins a downward load where the joint has one, so that one arrow shows both.
  void add_self_weight() {
    for (External& external : structure_.externals) {
      if (external.kind != ExternalKind::load || external.cable || external.direction != Vec2{0, -1}) continue;
      external.weight = std::exchange(weights_[external.joint], 0);
      external.force.y -= external.weight;
    }
    for (const JointId joint : weights_.ids()) {
      if (weights_[joint] > 0)
        structure_.externals.add({.joint = joint, .force = {0, -weights_[joint]}, .weight = weights_[joint]});
    }
  }

  void place_dimensions(Spatial* spatial) {
    const auto name = [&](const Dimension& dimension) {
      return fmt::format("the dimension from {} to {}", name_of(dimension.from), name_of(dimension.to));
    };
    for_each_placed(model_.dimensions, "dimensions", name, [&](DimensionId, const Dimension& dimension) {
      if (dimension.from == dimension.to) throw InputError("it needs two different joints");
      const Segment measured{structure_.joints[dimension.from].at, structure_.joints[dimension.to].at};
      const double offset = formulas_.value(dimension.offset);
      if (spatial == nullptr) {
        if (dimension.kind == DimensionKind::depth) throw InputError("only a model in three dimensions has depth");
        structure_.dimensions.add({measured, dimension_line(measured, dimension.kind, offset)});
        return;
      }
      const auto& [x, y, z] = dimension.direction;
      const SpatialDimension laid =
          lay_dimension({spatial->joints[dimension.from], spatial->joints[dimension.to]}, dimension.kind,
                        {formulas_.value(x), formulas_.value(y), formulas_.value(z)}, offset);
      spatial->dimensions.add(laid);
      structure_.dimensions.add({measured, {Sight{}.of(laid.line.from), Sight{}.of(laid.line.to)}});
    });
  }

  void take_space_names() {
    std::unordered_set<std::string> names;
    for (const SpaceName& space : model_.space_names) {
      try {
        check_name(space.name);
        if (space.letter.empty() || !std::ranges::all_of(space.letter, [](char c) { return c >= 'A' && c <= 'Z'; })) {
          throw InputError("a space is known by its standard letter, in capitals");
        }
        if (!names.insert(lower_case(space.name)).second) throw InputError("another space is named " + space.name);
      } catch (const InputError& error) {
        throw ModelError({"space_names", structure_.space_names.size(), "space " + space.letter}, error.what());
      }
      structure_.space_names.push_back(space);
    }
  }

  const Model& model_;
  Formulas formulas_;
  IdVector<JointId, double> weights_;
  Structure structure_;
};

}  // namespace

Structure resolve(const Model& model) { return Resolver(model).run(); }

bool move_joint(Structure& structure, JointId joint, Vec2 to) {
  if (structure.spatial || !structure.bodies.empty() || !structure.cables.empty() || !structure.hoists.empty() ||
      structure.train || !structure.dimensions.empty() ||
      std::ranges::any_of(structure.externals, [](const External& external) { return external.weight != 0; }))
    return false;
  double shortest = HUGE_VAL;
  double reach = length(to);
  for (const PlacedMember& member : structure.members) {
    if (member.kind != MemberKind::bar) return false;
    if (member.first != joint && member.second != joint) continue;
    const Vec2 far_end = structure.joints[member.other_end(joint)].at;
    shortest = std::min(shortest, distance(to, far_end));
    reach = std::max(reach, length(far_end));
  }
  if (shortest <= tolerances::negligible * std::max(reach, structure.bounds.diagonal())) return false;
  structure.joints[joint].at = to;
  Box bounds;
  for (const PlacedJoint& each : structure.joints) bounds.include(each.at);
  structure.bounds = bounds;
  structure.allow_for_rounding(reach, shortest);
  return true;
}

Segment dimension_line(const Segment& measured, DimensionKind kind, double offset) {
  const Vec2 from = measured.from;
  if (kind == DimensionKind::horizontal) return {{from.x, from.y + offset}, {measured.to.x, from.y + offset}};
  if (kind == DimensionKind::vertical) return {{from.x + offset, from.y}, {from.x + offset, measured.to.y}};
  const Vec2 shift = offset * perpendicular(unit(measured.vector()));
  return {from + shift, measured.to + shift};
}

}  // namespace bowline
