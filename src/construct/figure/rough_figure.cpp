#include "construct/figure/rough_figure.hpp"

#include <algorithm>
#include <tuple>

#include "geometry/polygon.hpp"

namespace bowline {
namespace {

template <class Action>
void for_each_round(Figure& figure, const Action& action) {
  for (std::vector<Spoke>& spokes : figure.spokes) action(spokes);
  for (std::vector<Spoke>& spokes : figure.body_spokes) action(spokes);
  for (std::vector<Spoke>& spokes : figure.knot_spokes) action(spokes);
}

template <class Read>
FoundForce found_in(const Holding& holding, const Read& read) {
  return {read(holding.forces).value_or(Vec2{}), holding.unloaded ? read(*holding.unloaded).value_or(Vec2{}) : Vec2{}};
}

}  // namespace

RoughFigure::RoughFigure(const Structure& structure, const Assembly& assembly, const Holding& holding)
    : structure_(structure), assembly_(assembly), holding_(holding), lines_(structure.force_ids().size()) {
  figure_.laid_off = true;
  figure_.spokes = IdVector<JointId, std::vector<Spoke>>(structure.joints.size());
  figure_.body_spokes = IdVector<BodyId, std::vector<Spoke>>(structure.bodies.size());
  figure_.ties = IdVector<ForceId, std::optional<TieId>>(lines_.size());
  for (const External& external : structure.externals)
    figure_.arrow_places.add({structure.joints[external.joint].at, -external.direction});
  for (const ForceId force : structure.force_ids()) {
    const JointId joint = structure.is_member(force) ? structure.members[Structure::member_of(force)].first : JointId();
    found_.add(found_in(holding, [&](const Forces& forces) { return forces.on_joint(structure, force, joint); }));
  }
  for (const TieId id : assembly.ties.ids()) {
    const auto& source = assembly.ties[id].source;
    if (const auto* member = std::get_if<MemberId>(&source)) figure_.ties[Structure::force_of(*member)] = id;
    if (const auto* external = std::get_if<ExternalId>(&source)) figure_.ties[structure.force_of(*external)] = id;
  }
}

ForceId RoughFigure::add_force(FigureForce force, const FoundForce& value) {
  figure_.ties.add(force.tie);
  figure_.further.push_back(std::move(force));
  lines_.add({});
  return found_.add(value);
}

ForceId RoughFigure::add_tie(TieId id) {
  const Tie& tie = assembly_.ties[id];
  if (const auto* member = std::get_if<MemberId>(&tie.source)) return Structure::force_of(*member);
  if (const auto* external = std::get_if<ExternalId>(&tie.source)) return structure_.force_of(*external);
  FigureForce force{.joint = tie.on.joint, .at = tie.on.at, .tie = id};
  if (tie.freedom != Freedom::any_direction) force.direction = tie.direction;
  if (!tie.from) {
    force.body = assembly_.pieces[tie.on.piece].body;
    force.name = "the " + tie.name + (tie.name == "weight" ? " of " : " on ") + structure_.bodies[*force.body].name;
    return add_force(std::move(force), {tie.known.force});
  }
  const bool pin = std::holds_alternative<Tie::Pin>(tie.source);
  force.role = pin ? ForceRole::pin : ForceRole::contact;
  force.joint = tie.from->joint;
  force.name = pin ? "the pin at " + tie.name : "the contact at " + structure_.joints[*force.joint].name;
  return add_force(std::move(force), found_in(holding_, [&](const Forces& forces) {
                     const auto effort = effort_in(structure_, forces, tie);
                     return effort ? std::optional(effort->force) : std::nullopt;
                   }));
}

ArrowPlace& RoughFigure::place_of(ForceId external) {
  const bool own = external.index() < structure_.force_ids().size();
  return own ? figure_.arrow_places[structure_.external_of(external)] : further(external).place;
}

void RoughFigure::add_stretch(const Stretch& stretch) {
  std::vector<Stretch>& line = lines_[stretch.force];
  if (!line.empty() && line.back().from == stretch.from && line.back().to == stretch.to) {
    line.back().along.to = stretch.along.to;
  } else {
    line.push_back(stretch);
  }
}

void RoughFigure::set_funicular(const ForceAxes& axes, Vec2 pole) {
  axes_ = axes;
  pole_ = pole;
}

/// Every force keeps its sense, so the whole force diagram turns through half a turn.
void RoughFigure::read_backward() {
  figure_.reading = Reading::anticlockwise;
  for (Stretch& stretch : figure_.stretches) std::swap(stretch.from, stretch.to);
  for_each_round(figure_, [](std::vector<Spoke>& spokes) {
    std::ranges::reverse(spokes);
    for (Spoke& spoke : spokes) std::swap(spoke.from, spoke.to);
  });
  for (Part& part : figure_.parts) std::reverse(part.externals.begin(), part.externals.end() - 1);
  axes_.x = -axes_.x;
  axes_.y = -axes_.y;
}

/// Round the outside of each part, then the inner ones from left to right, and last a pole that is no true space.
void RoughFigure::put_spaces_in_order() {
  IdVector<SpaceId, std::optional<SpaceId>> renamed(figure_.spaces.size());
  IdVector<SpaceId, Space> spaces;
  const auto take = [&](SpaceId id) {
    if (!renamed[id]) renamed[id] = spaces.add(figure_.spaces[id]);
  };
  for (Part& part : figure_.parts) {
    const std::size_t first = spaces.size();
    for (const ForceId force : part.externals) take(figure_.stretches[figure_.outermost(force)].from);
    part.outer_spaces = {first, spaces.size()};
  }
  const double grain = tolerances::invisible * std::max(structure_.bounds.diagonal(), tolerances::least_divisor);
  std::vector<std::tuple<bool, double, double, SpaceId>> rest;
  for (const SpaceId id : figure_.spaces.ids()) {
    const Vec2 middle = bounds_of(figure_.spaces[id].outline).centre() - structure_.bounds.low;
    rest.emplace_back(id == figure_.pole, std::round(middle.x / grain), -middle.y, id);
  }
  std::ranges::sort(rest);
  for (const auto& entry : rest) take(std::get<SpaceId>(entry));

  figure_.spaces = std::move(spaces);
  const auto rename = [&](SpaceId& id) { id = *renamed[id]; };
  for (Stretch& stretch : figure_.stretches) {
    rename(stretch.from);
    rename(stretch.to);
  }
  for_each_round(figure_, [&](std::vector<Spoke>& spokes) {
    for (Spoke& spoke : spokes) {
      rename(spoke.from);
      rename(spoke.to);
    }
    std::rotate(spokes.begin(), std::ranges::min_element(spokes, {}, &Spoke::from), spokes.end());
  });
  std::ranges::for_each(figure_.funicular.rays, rename);
  std::ranges::for_each(figure_.funicular.closers, rename);
  if (figure_.pole) rename(*figure_.pole);
}

LetteredDiagram RoughFigure::finish(Reading reading, Forces forces, const std::vector<ForceId>& order) {
  for (const std::vector<Stretch>& line : lines_) {
    const std::size_t first = figure_.stretches.size();
    for (const Stretch& stretch : line) figure_.stretches.add(stretch);
    figure_.stretches_of.add({first, figure_.stretches.size()});
  }
  if (reading == Reading::anticlockwise) read_backward();
  put_spaces_in_order();
  Construction construction = lay_off_figure(structure_, figure_, found_, order, axes_.placed(pole_));
  construction.forces = std::move(forces);
  construction.axes = axes_;
  if (!figure_.funicular.rays.empty()) construction.axes.origin = construction.points[figure_.funicular.rays[0]].at;
  return {std::move(figure_), std::move(construction)};
}

}  // namespace bowline
