#include "construct/beam/beam.hpp"

#include <map>
#include <numeric>

#include "construct/beam/legs.hpp"
#include "geometry/rounding.hpp"

namespace bowline {
namespace {

using Maybe = std::optional<double>;

Maybe sum_of(Maybe a, Maybe b, double sign = 1) { return a && b ? Maybe(*a + sign * *b) : std::nullopt; }

/// The bodies as one run from left to right, with the place of each joint.
std::optional<Run> lay_out(const Structure& structure, IdVector<JointId, Maybe>& places) {
  const PlacedBody& first = structure.bodies[BodyId(0)];
  Vec2 along = unit(first.points.back() - first.points.front());
  if (along.x < 0) along = -along;
  // Its diagrams could not be stacked under a steep one, which is taken as a frame.
  if (along.x < 0.85) return std::nullopt;
  std::multimap<double, Run::Piece> legs;
  for (const BodyId id : structure.bodies.ids()) {
    const PlacedBody& body = structure.bodies[id];
    if (!body.is_line()) return std::nullopt;
    for (std::size_t leg = 0; leg < body.legs(); ++leg) {
      const Segment line = body.leg(leg);
      if (std::abs(cross(unit(line.vector()), along)) > structure.tolerance) return std::nullopt;
      legs.emplace(dot(line.at(0.5) - first.points[0], along), Run::Piece{id, leg, dot(line.vector(), along) < 0});
    }
  }
  Run run;
  std::optional<JointId> reached;
  for (auto [order, piece] : legs) {
    const PlacedBody& body = structure.bodies[piece.body];
    const JointId start = body.joints[piece.leg + (piece.reversed ? 1 : 0)];
    if (reached.value_or(start) != start) return std::nullopt;
    if (!reached) run.axis = {structure.joints[start].at, along};
    reached = body.joints[piece.leg + (piece.reversed ? 0 : 1)];
    piece.start = run.pieces.empty() ? 0 : run.length();
    piece.end = piece.start + length(body.leg(piece.leg).vector());
    places[start] = piece.start;
    places[*reached] = piece.end;
    run.pieces.push_back(piece);
  }
  return run;
}

class BeamDrafter {
 public:
  BeamDrafter(const Structure& structure, const Pencil& pencil)
      : structure_(structure), pencil_(pencil), places_(structure.joints.size()) {}

  std::optional<BeamConstruction> draw(std::optional<Vec2> pole) {
    auto run = lay_out(structure_, places_);
    if (!run || !std::ranges::all_of(places_, [](Maybe s) { return s.has_value(); })) return std::nullopt;
    beam_.run = std::move(*run);
    if (!take_forces()) return std::nullopt;
    std::vector<double> cuts = beam_.run.cuts(structure_, 6);
    draw_once(cuts, pole);
    // The moment is greatest where the shear is zero, so the load is cut there too.
    const std::vector<double> zeros = beam_.run.zeros_of(structure_, &Internal::shear);
    const std::vector<double> needed = beam_.run.cuts(structure_, 0);
    // That cut takes the place of one close by, as a sliver of a strip would have no room for its letter.
    std::erase_if(cuts, [&](double cut) {
      const auto is_close = [&](double zero) { return std::abs(zero - cut) < beam_.run.length() / 15; };
      return !std::ranges::binary_search(needed, cut) && std::ranges::any_of(zeros, is_close);
    });
    for (const double zero : zeros) cuts.insert(std::ranges::upper_bound(cuts, zero), zero);
    draw_once(cuts, pole);
    read_bodies();
    return std::move(beam_);
  }

 private:
  Vec2 along() const { return beam_.run.axis.direction; }
  bool acts_across(const External& external) const {
    return external.freedom == Freedom::any_direction ||
           std::abs(cross(along(), external.direction)) > structure_.tolerance;
  }
  bool holds_along(const External& external) const {
    return external.freedom == Freedom::any_direction ||
           (external.freedom == Freedom::along_line && !acts_across(external));
  }

  bool take_forces() {
    bool inclined = false;
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      const double s = *places_[external.joint];
      if (external.freedom == Freedom::none && cross(along(), external.force) != 0)
        points_.push_back({s, cross(along(), external.force)});
      if (external.freedom == Freedom::none || !acts_across(external)) continue;
      inclined = inclined || (external.freedom == Freedom::along_line &&
                              std::abs(dot(along(), external.direction)) > structure_.tolerance);
      beam_.props.push_back({s, id});
    }
    std::stable_sort(beam_.props.begin(), beam_.props.end(), [](const auto& a, const auto& b) { return a.s < b.s; });
    for (std::size_t i = 1; i < beam_.run.pieces.size(); ++i) {
      const Run::Piece& piece = beam_.run.pieces[i];
      if (piece.body != beam_.run.pieces[i - 1].body)
        beam_.hinges.push_back(
            {piece.start, structure_.bodies[piece.body].joints[piece.leg + (piece.reversed ? 1 : 0)]});
    }
    for (const CoupleId id : structure_.couples.ids()) {
      const Couple& couple = structure_.couples[id];
      const PlacedBody& body = structure_.bodies[couple.body];
      const double s = *places_[couple.joint.value_or(body.joints[0])];
      if (couple.kind == ExternalKind::unknown) return false;
      // A wall between two bodies is neither a hinge nor one prop.
      if (couple.kind == ExternalKind::reaction && structure_.fixing_couples(*couple.joint).size() > 1) return false;
      if (couple.kind == ExternalKind::reaction)
        std::ranges::find(beam_.props, s, &BeamConstruction::Prop::s)->couple = id;
      // At a hinge, a couple comes before or after it as its body does.
      const bool ends_body = s == std::max(*places_[body.joints.front()], *places_[body.joints.back()]);
      if (couple.kind == ExternalKind::load) points_.push_back({s, 0, couple.moment, false, ends_body ? -1 : 1});
    }
    // With nothing else to hold it lengthways, inclined rollers must balance each other, which no closing line shows.
    const bool held =
        std::ranges::any_of(structure_.externals, [&](const External& external) { return holds_along(external); });
    return (held || !inclined) &&
           std::ranges::adjacent_find(beam_.props, {}, &BeamConstruction::Prop::s) == beam_.props.end();
  }

  void draw_once(const std::vector<double>& cuts, std::optional<Vec2> pole) {
    std::vector<CrossLoad> loads = beam_.run.strip_loads(structure_, cuts);
    loads.insert(loads.end(), points_.begin(), points_.end());
    beam_.usual_pole = usual_pole(loads, beam_.run.length());
    // Short spans would make a flat polygon, so the pole comes closer.
    if (beam_.props.size() > 2) beam_.usual_pole.x = round_number_above(0.4 * beam_.usual_pole.x);
    // A tall one, as under a cantilever, would crowd out the diagrams, so a trial shows how far the pole should go.
    beam_.funicular = hang_level(loads, beam_.usual_pole, pencil_);
    draw_closing_lines();
    if (const double excess = greatest_ordinate() / (0.36 * beam_.run.length()); excess > 1)
      beam_.usual_pole.x = round_number_above(std::min(excess, 20.0) * beam_.usual_pole.x);
    beam_.funicular = hang_level(loads, usable_pole(pole.value_or(beam_.usual_pole), beam_.usual_pole), pencil_);
    draw_closing_lines();
    read_reactions(cuts);
    read_stations(cuts);
  }

  /// Of those under the supports.
  double greatest_ordinate() const {
    double greatest = 0;
    for (std::size_t i = 0; i < beam_.props.size(); ++i) {
      const double s = beam_.props[i].s;
      const double polygon = beam_.funicular.height_at(s);
      for (const auto& line : {beam_.closing_lines[i], beam_.closing_lines[i + 1]})
        greatest = std::max(greatest, line ? std::abs(height_of(*line, s) - polygon) : 0);
    }
    return greatest;
  }

  /// Points of no moment, and the ends of the neighbours' lines.
  std::map<double, double> points_for(std::size_t span) const {
    const auto& props = beam_.props;
    const LevelFunicular& funicular = beam_.funicular;
    std::map<double, double> points;
    for (const auto& [prop, neighbour] : {std::pair(span - 1, span - 1), {span, span + 1}}) {
      if (!props[prop].couple && beam_.closing_lines[neighbour])
        points[props[prop].s] = height_of(*beam_.closing_lines[neighbour], props[prop].s);
    }
    for (const auto& hinge : beam_.hinges) {
      std::size_t string = funicular.string_at(hinge.s, false);
      while (string < funicular.loads.size() && funicular.loads[string].s == hinge.s &&
             funicular.loads[string].rank < 0)
        ++string;
      if (hinge.s >= props[span - 1].s && hinge.s <= props[span].s)
        points[hinge.s] = height_of(funicular.strings[string], hinge.s);
    }
    return points;
  }

  void draw_closing_lines() {
    auto& lines = beam_.closing_lines;
    lines.assign(beam_.props.size() + 1, std::nullopt);
    lines.back() = beam_.funicular.strings.back();
    lines.front() = beam_.funicular.strings.front();
    beam_.closing_order.clear();
    for (std::size_t drawn = 1; drawn != beam_.closing_order.size();) {
      drawn = beam_.closing_order.size();
      for (std::size_t span = 1; span + 1 < lines.size(); ++span) {
        const std::map<double, double> points = lines[span] ? std::map<double, double>{} : points_for(span);
        if (points.size() < 2) continue;
        lines[span] =
            Segment{{points.begin()->first, points.begin()->second}, {points.rbegin()->first, points.rbegin()->second}}
                .line();
        beam_.closing_order.push_back(span);
      }
    }
    beam_.splits.clear();
    for (const auto& line : lines)
      beam_.splits.push_back(line ? Maybe(beam_.funicular.level_of(*line, pencil_, beam_.splits.size()))
                                  : std::nullopt);
    beam_.splits.back() = beam_.funicular.levels.back();
    beam_.splits.front() = 0;
  }

  PartialForce in_world(Maybe lengthways, Maybe across) const {
    const auto part = [&](double of_along, double of_across) {
      const auto term = [&](Maybe value, double share) {
        return std::abs(share) <= structure_.tolerance ? Maybe(value.value_or(0) * share)
               : value                                 ? Maybe(*value * share)
                                                       : std::nullopt;
      };
      return sum_of(term(lengthways, of_along), term(across, of_across));
    };
    return {part(along().x, -along().y), part(along().y, along().x)};
  }

  /// Lengthways the forces all lie in one line, and the one that holds the beam closes their polygon.
  void read_reactions(const std::vector<double>& cuts) {
    beam_.forces = Forces::unsolved(structure_);
    IdVector<ExternalId, Maybe> across(structure_.externals.size(), 0);
    for (std::size_t i = 0; i < beam_.props.size(); ++i) {
      const auto& prop = beam_.props[i];
      across[prop.force] = sum_of(beam_.splits[i], beam_.splits[i + 1], -1);
      const auto& before = beam_.closing_lines[i];
      const auto& after = beam_.closing_lines[i + 1];
      if (prop.couple && before && after)
        beam_.forces.couples[*prop.couple] =
            beam_.funicular.pole.x * (height_of(*before, prop.s) - height_of(*after, prop.s));
    }
    pushes_.clear();
    for (std::size_t i = 1; i < cuts.size(); ++i)
      pushes_.emplace_back(std::midpoint(cuts[i - 1], cuts[i]),
                           beam_.run.strip(structure_, cuts[i - 1], cuts[i]).along);
    const std::size_t first = pushes_.size();
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      const double slant = dot(along(), external.direction);
      Maybe push = dot(along(), external.force);
      if (holds_along(external)) push.reset();
      if (external.freedom == Freedom::along_line && acts_across(external) && std::abs(slant) > structure_.tolerance)
        push = across[id] ? Maybe(*across[id] * slant / cross(along(), external.direction)) : std::nullopt;
      pushes_.emplace_back(*places_[external.joint], push);
    }
    const auto open = [](const auto& push) { return !push.second; };
    const auto holder =
        std::ranges::find_if(structure_.externals, [&](const External& external) { return holds_along(external); });
    if (std::ranges::count_if(pushes_, open) == 1 && holder != structure_.externals.end()) {
      double sum = 0;
      for (const auto& push : pushes_) sum += push.second.value_or(0);
      std::ranges::find_if(pushes_, open)->second = -sum;
    }
    for (const ExternalId id : structure_.externals.ids()) {
      if (structure_.externals[id].freedom != Freedom::none)
        beam_.forces.externals[id] = in_world(pushes_[first + id.index()].second, across[id]);
    }
  }

  void read_stations(const std::vector<double>& cuts) {
    const LevelFunicular& funicular = beam_.funicular;
    beam_.run.stations.clear();
    for (const double s : cuts) {
      const auto side = [&](bool past) {
        const auto behind = [&](double place) { return place < s || (past && place == s); };
        const auto span =
            static_cast<std::size_t>(std::ranges::count_if(beam_.props, behind, &BeamConstruction::Prop::s));
        const std::size_t string = funicular.string_at(s, past);
        std::array<Maybe, 2> axial{0, 0};  // summed from either end
        for (const auto& [where, push] : pushes_)
          axial.at(behind(where) ? 0 : 1) = sum_of(axial.at(behind(where) ? 0 : 1), push, behind(where) ? -1 : 1);
        const auto& line = beam_.closing_lines[span];
        return Internal{axial[0] ? axial[0] : axial[1], sum_of(funicular.levels[string], beam_.splits[span], -1),
                        line ? Maybe(funicular.pole.x * (height_of(*line, s) - height_of(funicular.strings[string], s)))
                             : std::nullopt};
      };
      beam_.run.stations.push_back({s, side(false), side(true)});
    }
  }

  void read_bodies() {
    for (const BodyId id : structure_.bodies.ids()) {
      const PlacedBody& body = structure_.bodies[id];
      const double start = std::min(*places_[body.joints.front()], *places_[body.joints.back()]);
      for (std::size_t i = 0; i < body.joints.size(); ++i) {
        const Run::Station& station =
            *std::ranges::lower_bound(beam_.run.stations, *places_[body.joints[i]], {}, &Run::Station::s);
        const bool hinge =
            std::ranges::find(beam_.hinges, body.joints[i], &BeamConstruction::Hinge::joint) != beam_.hinges.end();
        const Internal& side = station.s == start ? station.after : station.before;
        const double sense = station.s == start ? 1 : -1;
        PartialForce& force = beam_.forces.on_bodies[id][i] =
            hinge ? in_world(sum_of(0, side.axial, -sense), sum_of(0, side.shear, sense)) : PartialForce::of({});
        for (const ExternalId other : structure_.externals.ids()) {
          if (!hinge && structure_.externals[other].joint == body.joints[i])
            force = {sum_of(force.x, beam_.forces.externals[other].x),
                     sum_of(force.y, beam_.forces.externals[other].y)};
        }
      }
    }
    read_peaks(structure_, {beam_.run}, beam_.forces);
  }

  const Structure& structure_;
  const Pencil& pencil_;
  IdVector<JointId, Maybe> places_;
  std::vector<CrossLoad> points_;
  std::vector<std::pair<double, Maybe>> pushes_;  ///< each lengthways force, and its place
  BeamConstruction beam_;
};

}  // namespace

std::optional<BeamConstruction> construct_beam(const Structure& structure, std::optional<Vec2> pole,
                                               const Pencil& pencil) {
  if (structure.bodies.empty() || !structure.members.empty() || !structure.contacts.empty() ||
      !structure.roughs.empty() || std::ranges::any_of(structure.bodies, &PlacedBody::is_wheel))
    return std::nullopt;
  return BeamDrafter(structure, pencil).draw(pole);
}

}  // namespace bowline
