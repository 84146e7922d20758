#include "construct/arch/arch.hpp"

#include <span>

#include "construct/beam/legs.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// Draws the strings from `start` until the last one meets `finish` or, without it, comes level with `goal`.
std::optional<Chain> draw_chain(std::span<const Equivalent> loads, Chain chain, Vec2 start, std::optional<Line> finish,
                                Vec2 goal, const Pencil& pencil) {
  for (std::size_t i = 0; i < chain.vertices.size(); ++i) {
    const Vec2 ray = chain.vertices[i] - chain.pole;
    const Line string{start, pencil.for_funicular().parallel(unit(ray), i)};
    const bool last = i == loads.size();
    std::optional<Vec2> end = projection(last ? goal : loads[i].at, string);
    if (last ? finish.has_value() : loads[i].force != Vec2{})
      end = intersection(string, last ? *finish : Line{loads[i].at, unit(loads[i].force)}, tolerances::invisible);
    if (!end || ray == Vec2{}) return std::nullopt;
    chain.strings.push_back({start, *end});
    if (last) break;
    // The next string carries all that has gone before, and a couple moves that force sideways.
    const Vec2 carried = chain.vertices[i + 1] - chain.pole;
    start = *end - (loads[i].couple == 0 ? 0 : loads[i].couple / dot(carried, carried)) * perpendicular(carried);
    if (!is_finite(start)) return std::nullopt;
  }
  return chain;
}

class ArchDrafter {
 public:
  ArchDrafter(const Structure& structure, const Pencil& pencil) : structure_(structure), pencil_(pencil) {}

  std::optional<ArchConstruction> draw() {
    if (!recognise()) return std::nullopt;
    gather_loads(0);
    arch_.before_crown = arch_.loads.size();
    gather_loads(1);
    arch_.vertices = {{}};
    for (const Equivalent& load : arch_.loads) arch_.vertices.push_back(arch_.vertices.back() + load.force);
    if (!draw_half(0) || !draw_half(1)) return std::nullopt;
    const auto pole =
        intersection({arch_.halves[0].split, pencil_.parallel(to_crown(0).direction, 0)},
                     {arch_.halves[1].split, pencil_.parallel(to_crown(1).direction, 1)}, tolerances::reworked);
    if (!pole) return std::nullopt;
    arch_.pole = *pole;
    arch_.thrust_line =
        draw_chain(arch_.loads, {*pole, arch_.vertices}, to_crown(0).point, std::nullopt, to_crown(1).point, pencil_);
    read_forces();
    return std::move(arch_);
  }

 private:
  Line to_crown(std::size_t half) const {
    return Segment{structure_.joints[arch_.halves.at(half).springing].at, structure_.joints[arch_.crown].at}.line();
  }

  bool recognise() {
    const auto on = structure_.bodies_by_joint();
    if (structure_.external_unknowns() != 4 ||
        std::ranges::count_if(on, [](const auto& bodies) { return bodies.size() != 1; }) != 1)
      return false;
    std::vector<ExternalId> pins;
    for (const ExternalId id : structure_.externals.ids()) {
      if (structure_.externals[id].freedom == Freedom::any_direction) pins.push_back(id);
    }
    if (pins.size() != 2) return false;
    if (structure_.joints[structure_.externals[pins[0]].joint].at.x >
        structure_.joints[structure_.externals[pins[1]].joint].at.x)
      std::swap(pins[0], pins[1]);
    for (std::size_t half = 0; half < 2; ++half) {
      const JointId springing = structure_.externals[pins[half]].joint;
      if (on[springing].size() != 1) return false;
      const std::vector<JointId>& joints = structure_.bodies[bodies_.at(half) = on[springing][0]].joints;
      arch_.crown = joints.front() == springing ? joints.back() : joints.front();
      if ((joints.front() != springing && joints.back() != springing) || on[arch_.crown].size() != 2) return false;
      arch_.halves.at(half) = {springing, pins[half], bodies_.at(half)};
    }
    return bodies_[0] != bodies_[1];
  }

  /// A load on the crown goes with the first half.
  void gather_loads(std::size_t half) {
    const PlacedBody& body = structure_.bodies[bodies_.at(half)];
    std::vector<std::pair<ArchConstruction::Source, Equivalent>> loads;
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      const auto index = body.index_of(external.joint);
      if (index && external.force != Vec2{} && (half == 0 || external.joint != arch_.crown))
        loads.push_back({{body.stations[*index], id}, {body.points[*index], external.force}});
    }
    for (const Couple& couple : structure_.couples) {
      const std::size_t index = body.index_of(couple.joint.value_or(body.joints[0])).value_or(0);
      if (couple.body == bodies_.at(half))
        loads.push_back({{body.stations[index]}, {body.points[index], {}, couple.moment}});
    }
    for (const Spread& spread : structure_.spreads) {
      if (spread.body != bodies_.at(half)) continue;
      for (const LoadStrip& strip : cut_into_strips(spread, body, 5, body.length()))
        loads.push_back({{strip.station, std::nullopt, strip.covered}, strip.load});
    }
    const bool forward = (body.joints.back() == arch_.crown) == (half == 0);
    const double start = half == 0 ? 0 : structure_.bodies[bodies_[0]].length();
    for (auto& [source, load] : loads)
      source.station = start + (forward ? source.station : body.length() - source.station);
    std::ranges::stable_sort(loads, {}, [](const auto& load) { return load.first.station; });
    for (const auto& [source, load] : loads) {
      arch_.sources.push_back(source);
      arch_.loads.push_back(load);
    }
  }

  /// The second half is drawn from its own springing, and so takes its loads backward.
  bool draw_half(std::size_t index) {
    ArchConstruction::Half& half = arch_.halves.at(index);
    const auto at_crown = static_cast<std::ptrdiff_t>(arch_.before_crown);
    std::vector<Equivalent> loads(arch_.loads.begin(), arch_.loads.begin() + at_crown);
    std::vector<Vec2> vertices(arch_.vertices.begin(), arch_.vertices.begin() + at_crown + 1);
    if (index == 1) {
      loads.assign(arch_.loads.rbegin(), arch_.loads.rend() - at_crown);
      for (Equivalent& load : loads) load.couple = -load.couple;
      vertices.assign(arch_.vertices.rbegin(), arch_.vertices.rend() - at_crown);
    }
    half.split = vertices.back();
    if (loads.empty()) return true;
    const Line other = to_crown(1 - index);
    double least = HUGE_VAL;
    for (int angle = 187; angle < 547; angle += 30) {
      const Vec2 pole =
          bounds_of(vertices).centre() +
          std::max(0.8 * bounds_of(vertices).diagonal(), 0.3 * structure_.total_load()) * unit_at_degrees(angle);
      const auto chain = draw_chain(loads, {pole, vertices}, to_crown(index).point, other, {}, pencil_);
      if (!chain) continue;
      const Line closing = Segment{to_crown(index).point, chain->strings.back().to}.line();
      const auto split = intersection({pole, pencil_.parallel(closing.direction, 2 + index)},
                                      {vertices.back(), other.direction}, tolerances::reworked);
      Box reach = structure_.bounds;
      for (const Segment& string : chain->strings) reach.include(string.bounds());
      if (!split || reach.diagonal() >= 0.95 * least) continue;
      least = reach.diagonal();
      half.trial = *chain;
      half.split = *split;
    }
    return least < HUGE_VAL;
  }

  void read_forces() {
    Forces& forces = arch_.forces = Forces::unsolved(structure_);
    forces.externals[arch_.halves[0].reaction] = PartialForce::of(arch_.vertices.front() - arch_.pole);
    forces.externals[arch_.halves[1].reaction] = PartialForce::of(arch_.pole - arch_.vertices.back());
    const Vec2 on_second = arch_.vertices[arch_.before_crown] - arch_.pole;
    for (std::size_t half = 0; half < 2; ++half) {
      const PlacedBody& body = structure_.bodies[bodies_.at(half)];
      for (std::size_t i = 0; i < body.joints.size(); ++i) {
        const bool crown = body.joints[i] == arch_.crown;
        Vec2 force = !crown ? Vec2{} : half == 0 ? -on_second : on_second;
        for (const ExternalId id : structure_.externals.ids()) {
          if (structure_.externals[id].joint == body.joints[i] && (!crown || half == 0))
            force += *forces.externals[id].whole();
        }
        forces.on_bodies[bodies_.at(half)][i] = PartialForce::of(force);
      }
    }
  }

  const Structure& structure_;
  const Pencil& pencil_;
  std::array<BodyId, 2> bodies_;
  ArchConstruction arch_;
};

}  // namespace

std::optional<ArchConstruction> construct_arch(const Structure& structure, const Pencil& pencil) {
  if (structure.bodies.size() != 2 || !structure.members.empty() || !structure.contacts.empty() ||
      std::ranges::any_of(structure.bodies, &PlacedBody::is_wheel) ||
      !std::ranges::all_of(structure.bodies, &PlacedBody::is_line))
    return std::nullopt;
  return ArchDrafter(structure, pencil).draw();
}

}  // namespace bowline
