#include "construct/frame/frame_figure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "construct/figure/embedding.hpp"
#include "construct/figure/row.hpp"
#include "construct/frame/silhouette.hpp"
#include "construct/truss/planar_map.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_lettered_forces = 2000;
constexpr std::size_t most_passed = 100;  ///< forces on a body whose crossings at pins are looked for

/// Where a spread load's resultant meets the length that it loads or, failing that, the nearest place to it.
Vec2 foot_of(const Spread& spread) {
  const Vec2 centre = spread.whole().at;
  std::vector<Vec2> places;
  for (const SpreadPart& part : spread.parts) {
    const Segment loaded{part.point_at(part.low()), part.point_at(part.high())};
    places.push_back(nearest_point(
        intersection({centre, spread.direction}, part.line, tolerances::fine_line).value_or(centre), loaded));
  }
  return std::ranges::min(places, {}, [&](Vec2 place) {
    return std::abs(cross(place - centre, spread.direction)) + tolerances::fine_line * distance(place, centre);
  });
}

/// None for a weight, which acts at the centre of gravity, or where strips would be too many or have no centroids.
std::vector<LoadStrip> strips_to_letter(const Spread& spread, const PlacedBody& body) {
  constexpr std::size_t most_legs = 12;
  if (!spread.load || spread.parts.size() > most_legs) return {};
  double loaded = 0;
  for (const SpreadPart& part : spread.parts) loaded += part.high() - part.low();
  std::vector<LoadStrip> strips = cut_into_strips(spread, body, 3, loaded);
  if (std::ranges::any_of(strips, [](const LoadStrip& strip) { return strip.load.couple != 0; })) strips.clear();
  return strips;
}

/// Hubs are the assembly's pieces, then knots and bends, then the ground round each part. Wires are forces.
class FrameLetterer {
 public:
  FrameLetterer(const Structure& structure, const Assembly& assembly, const Holding& holding,
                const IdVector<CableId, CableConstruction>& cables)
      : structure_(structure),
        assembly_(assembly),
        cables_(cables),
        rough_(structure, assembly, holding),
        silhouette_(structure),
        hubs_(assembly.pieces.size()),
        force_of_(assembly.ties.size()) {}

  std::optional<LetteredDiagram> run(const Forces& forces, const FramePlan& plan, Reading reading) {
    std::size_t count = assembly_.ties.size();
    for (const CableConstruction& cable : cables_) count += 2 * cable.hung.loads.size();
    if (count > most_lettered_forces)
      throw ConstructionLimit(fmt::format("it has more than {} forces to letter", most_lettered_forces));
    take_ties();
    for (const CableId id : cables_.ids()) take_cable(id);
    if (silhouette_.lines().externals.empty()) return std::nullopt;
    for (const PieceId id : assembly_.pieces.ids()) shape_piece(id);
    outside_ = silhouette_.letter();
    record(embed(hubs_.size() + outside_.parts.size(), wires()));
    if (structure_.bodies.empty() && cables_.size() == 1) find_pole();

    std::vector<ForceId> order;
    for (const Move& move : plan.moves) {
      for (const Move::Slot& slot : move.slots) {
        if (slot.finds && force_of_[slot.finds->tie]) order.push_back(*force_of_[slot.finds->tie]);
      }
    }
    return rough_.finish(reading, forces, order);
  }

 private:
  struct Hub {
    std::vector<Wedge> wedges;
    std::multimap<JointId, std::size_t> wedges_at;
    std::vector<Vec2> places;  ///< at which forces act on it
    bool knot = false;
  };
  struct LinkEnd {
    HubId hub;
    Vec2 at;
    std::optional<JointId> joint;
  };
  struct Link {
    ForceId force;
    LinkEnd on;
    std::optional<LinkEnd> from;
    std::optional<Vec2> way;        ///< from the first to the second, unless it acts at one place
    ExternalId outside;             ///< in the silhouette, if it has no second end
    std::optional<Segment> passes;  ///< from a pin to which its body carries it alone, back along the body
  };

  static LinkEnd end_of(const Tie::End& end) { return {HubId(end.piece.index()), end.at, end.joint}; }

  HubId add_hub(Vec2 at, bool knot) {
    const JointId point = silhouette_.point(at);
    return hubs_.add({.wedges = {{point}}, .wedges_at = {{point, 0}}, .knot = knot});
  }

  void add_inner(ForceId force, const LinkEnd& on, const LinkEnd& from, std::optional<Vec2> way) {
    links_.push_back({force, on, from, way});
    for (const LinkEnd& end : {on, from}) hubs_[end.hub].places.push_back(end.at);
  }

  void add_outer(ForceId force, const LinkEnd& on, External external) {
    external.joint = silhouette_.point(on.at);
    links_.push_back({force, on, std::nullopt, std::nullopt, silhouette_.add(external)});
    hubs_[on.hub].places.push_back(on.at);
  }

  /// A rough place pushes along its normal, and a rope pulls from its pulley.
  External as_drawn(External external, const Tie& tie) const {
    const auto body = assembly_.pieces[tie.on.piece].body;
    if (external.rough) {
      external.freedom = Freedom::along_line;
      external.direction = structure_.roughs[*external.rough].normal;
    } else if (external.kind != ExternalKind::reaction && body && structure_.bodies[*body].turn &&
               structure_.bodies[*body].joints[0] != external.joint) {
      external.direction = -external.direction;
    }
    return external;
  }

  void take_ties() {
    auto spread = structure_.spreads.begin();
    for (const TieId id : assembly_.ties.ids()) {
      const Tie& tie = assembly_.ties[id];
      const auto* external = std::get_if<ExternalId>(&tie.source);
      if (tie.is_couple()) continue;
      if (std::holds_alternative<std::monostate>(tie.source)) {
        take_spread(*spread++, id);
      } else if (external != nullptr && structure_.externals[*external].cable) {
        anchors_[{*structure_.externals[*external].cable, *tie.on.joint}] = id;
      } else if (external != nullptr) {
        force_of_[id] = rough_.add_tie(id);
        add_outer(*force_of_[id], end_of(tie.on), as_drawn(structure_.externals[*external], tie));
      } else {
        force_of_[id] = rough_.add_tie(id);
        take_inner(*force_of_[id], tie);
      }
    }
  }

  void take_spread(const Spread& spread, TieId id) {
    const Tie& tie = assembly_.ties[id];
    const HubId hub = end_of(tie.on).hub;
    const std::vector<LoadStrip> strips = strips_to_letter(spread, structure_.bodies[spread.body]);
    for (const auto& [station, covered, load] : strips)
      add_outer(add_strip(rough_, ++strips_, spread.body, covered, load.at, load.force),
                {hub, nearest_point(load.at, covered)}, {.direction = unit(load.force)});
    if (strips.empty() && tie.known.force != Vec2{})
      add_outer(rough_.add_tie(id), {hub, foot_of(spread)}, {.direction = tie.direction});
  }

  void take_inner(ForceId force, const Tie& tie) {
    const bool member = std::holds_alternative<MemberId>(tie.source);
    const auto way = member ? std::optional(tie.direction) : std::nullopt;
    if (member) silhouette_.join(silhouette_.point(tie.on.at), silhouette_.point(tie.from->at));
    if (tie.on.piece != tie.from->piece) {
      add_inner(force, end_of(tie.on), end_of(*tie.from), way);
      return;
    }
    // A wire must have two hubs, so one that comes back to its own is bent at a third.
    const LinkEnd bend{add_hub(tie.on.at, false), tie.on.at};
    add_inner(force, end_of(tie.on), bend, way);
    add_inner(force, bend, end_of(*tie.from), way);
  }

  void take_cable(CableId id) {
    const PlacedCable& cable = structure_.cables[id];
    const LevelFunicular& hung = cables_[id].hung;
    const double onward = std::copysign(1.0, cable.chord.vector().x);
    const auto pull = [&](std::size_t i) { return Vec2{onward * hung.pole.x, hung.pole.y - hung.levels[i]}; };
    const auto on_cable = [&](double s, std::size_t string) {
      return cable.chord.from + Vec2{onward * s, height_of(hung.strings[string], s)};
    };
    const std::string of_cable = cables_.size() > 1 ? "cable " + cable.name : "the cable";
    const TieId first = anchors_.at({id, cable.first});
    const TieId last = anchors_.at({id, cable.last});
    LinkEnd reached = end_of(assembly_.ties[first].on);
    double cut = 0;
    for (std::size_t i = 0; i <= hung.loads.size(); ++i) {
      const bool ends = i == hung.loads.size();
      LinkEnd next = end_of(assembly_.ties[last].on);
      if (!ends) next = {add_hub(on_cable(hung.loads[i].s, i), true), on_cable(hung.loads[i].s, i)};
      FigureForce string{.role = ForceRole::string,
                         .name = fmt::format("string {} of {}", i + 1, of_cable),
                         .joint = i == 0 ? std::optional(cable.first) : std::nullopt,
                         .at = reached.at,
                         .cable = id};
      strings_.push_back(rough_.add_force(std::move(string), {pull(i)}));
      add_inner(strings_.back(), reached, next, unit(pull(i)));
      silhouette_.join(silhouette_.point(reached.at), silhouette_.point(next.at));
      reached = next;
      if (ends) break;

      const CrossLoad& load = hung.loads[i];
      FigureForce force{.name = fmt::format("{} {} on {}", load.strip ? "strip" : "load", i + 1, of_cable),
                        .at = next.at,
                        .direction = Vec2{0, load.force > 0 ? 1.0 : -1.0},
                        .cable = id};
      // A strip's load is at its middle.
      if (load.strip) force.strip = {on_cable(cut, i), on_cable(2 * load.s - cut, i + 1)};
      cut = load.strip ? 2 * load.s - cut : load.s;
      // Every load is lettered from above, and those at one place share the angle there.
      const std::size_t low = hung.string_at(load.s, false);
      const std::size_t high = hung.string_at(load.s, true);
      const double back = angle_of(-pull(low));
      const double opening = wrapped(onward * (back - angle_of(pull(high))));
      const double share = static_cast<double>(i - low + 1) / static_cast<double>(high - low + 1);
      add_outer(rough_.add_force(std::move(force), {{0, load.force}}), next,
                {.direction = -unit_at(back - onward * share * opening)});
    }
  }

  /// A body is its legs, parted wherever a force acts. A wheel is its spokes.
  std::vector<std::pair<JointId, JointId>> lines_of(const PlacedBody& body, const std::vector<Vec2>& places) {
    std::vector<std::pair<JointId, JointId>> lines;
    if (body.is_wheel()) {
      for (const auto* points : {&body.points, &places}) {
        for (const Vec2 at : *points) lines.emplace_back(silhouette_.point(body.points[0]), silhouette_.point(at));
      }
      return lines;
    }
    std::vector<std::map<std::pair<double, JointId>, JointId>> stops(body.legs());
    for (const Vec2 at : places) {
      const PlacedBody::Spot spot = body.nearest(at);
      stops[spot.leg][{spot.station, silhouette_.point(at)}] = silhouette_.point(at);
    }
    for (std::size_t leg = 0; leg < body.legs(); ++leg) {
      JointId reached = silhouette_.point(body.leg(leg).from);
      for (const auto& stop : stops[leg]) lines.emplace_back(std::exchange(reached, stop.second), stop.second);
      lines.emplace_back(reached, silhouette_.point(body.leg(leg).to));
    }
    return lines;
  }

  void shape_piece(PieceId id) {
    const Piece& piece = assembly_.pieces[id];
    Hub& hub = hubs_[HubId(id.index())];
    if (!piece.body && hub.places.empty()) return;
    const auto lines =
        piece.body ? lines_of(structure_.bodies[*piece.body], hub.places) : std::vector<std::pair<JointId, JointId>>{};
    for (const auto& [a, b] : lines) silhouette_.join(a, b);
    const Vec2 first = piece.body ? structure_.bodies[*piece.body].points[0] : hub.places[0];
    hub.wedges = wedges_round(silhouette_, silhouette_.point(first), lines);
    for (std::size_t i = 0; i < hub.wedges.size(); ++i) hub.wedges_at.emplace(hub.wedges[i].point, i);
  }

  /// The ways in which a free body leaves a place: a body's legs or, at a pin, whatever else acts there.
  std::vector<Vec2> ways_from(const LinkEnd& end) {
    const Hub& hub = hubs_[end.hub];
    std::vector<Vec2> ways;
    const auto [first, last] = hub.wedges_at.equal_range(silhouette_.point(end.at));
    for (auto each = first; each != last && hub.wedges.size() > 1; ++each)
      ways.push_back(unit_at(hub.wedges[each->second].start));
    for (const Link& link : links_) {
      if (hub.wedges.size() > 1) break;
      if (link.on.hub == end.hub && !link.from) ways.push_back(outside_.arrow_places[link.outside].bearing);
      if (link.on.hub == end.hub && link.way) ways.push_back(*link.way);
      if (link.from && link.from->hub == end.hub && link.way) ways.push_back(-*link.way);
    }
    return ways;
  }

  /// Any side of the body will do, and those that `ways` lead into are usual.
  Wire::End wire_end(const LinkEnd& end, const std::vector<Vec2>& ways) {
    const Hub& hub = hubs_[end.hub];
    Wire::End result{end.hub, {}, end.at};
    const auto [first, last] = hub.wedges_at.equal_range(silhouette_.point(end.at));
    for (auto each = first; each != last; ++each) {
      const Wedge& wedge = hub.wedges[each->second];
      const std::size_t before = result.berths.size();
      for (const Vec2 way : ways) {
        const double turn = wrapped(wedge.start - angle_of(way) + tolerances::invisible);
        if (turn <= wedge.sweep + 2 * tolerances::invisible) result.berths.push_back({each->second, turn, true});
      }
      if (result.berths.size() == before) result.berths.push_back({each->second, wedge.sweep / 2, ways.empty()});
    }
    return result;
  }

  /// Goes both ways round the body from an external force. If the first other force is at one pin both times, and the
  /// body goes on beyond it, nothing else passes along that arm.
  std::optional<Segment> pin_passed_by(const Link& link) {
    const Hub& hub = hubs_[link.on.hub];
    const std::size_t count = hub.wedges.size();
    const JointId own = silhouette_.point(link.on.at);
    std::multiset<JointId> busy;
    for (const Vec2 at : hub.places) busy.insert(silhouette_.point(at));
    busy.erase(busy.find(own));
    const auto start = hub.wedges_at.find(own);
    if (start == hub.wedges_at.end() || busy.empty() || busy.contains(own) || outside_.arrow_places[link.outside].led)
      return std::nullopt;
    const auto point = [&](std::size_t i) { return hub.wedges[i % count].point; };
    std::size_t ahead = start->second;
    std::size_t behind = start->second + 2 * count;
    while (ahead < start->second + count && !busy.contains(point(ahead))) ++ahead;
    while (behind > start->second + count && !busy.contains(point(behind))) --behind;
    if (point(ahead) != point(behind) || ahead % count == behind % count) return std::nullopt;
    return Segment{silhouette_.at(point(ahead)), silhouette_.at(point(ahead + 1))};
  }

  IdVector<WireId, Wire> wires() {
    // Seen from the ground, the forces round a part go the other way.
    IdVector<ExternalId, Wire::End> grounds(outside_.arrow_places.size());
    for (std::size_t part = 0; part < outside_.parts.size(); ++part) {
      const std::vector<ForceId>& ring = outside_.parts[part].externals;
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const ExternalId id = silhouette_.lines().external_of(ring[i]);
        grounds[id] = {HubId(hubs_.size() + part), {{ring.size() - i, 0, true}}, outside_.arrow_places[id].foot};
      }
    }
    IdVector<WireId, Wire> all;
    for (Link& link : links_) {
      if (!link.from) {
        if (hubs_[link.on.hub].places.size() <= most_passed) link.passes = pin_passed_by(link);
        all.add({wire_end(link.on, {outside_.arrow_places[link.outside].bearing}), grounds[link.outside], 0, false,
                 link.passes});
      } else if (link.way) {
        all.add({wire_end(link.on, {*link.way}), wire_end(*link.from, {-*link.way}), 1});
      } else {
        all.add({wire_end(link.on, ways_from(*link.from)), wire_end(*link.from, ways_from(link.on)), 2, true});
      }
    }
    return all;
  }

  std::vector<Vec2> outline_of(const std::vector<Embedding::Nook>& nooks, const Embedding& laid) const {
    std::vector<Vec2> points;
    const std::size_t given = hubs_.size() + outside_.parts.size();
    for (const Embedding::Nook& nook : nooks) {
      if (nook.hub.index() >= given) points.push_back(laid.crossings[nook.hub.index() - given]);
      if (!hubs_.has(nook.hub)) continue;
      const std::vector<Wedge>& wedges = hubs_[nook.hub].wedges;
      for (std::size_t i = nook.first; i <= nook.last + (nook.wraps ? wedges.size() : 0); ++i)
        points.push_back(silhouette_.at(wedges[i % wedges.size()].point));
    }
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points;
  }

  /// Two forces that cross at a pin shut in a space with it. That is drawn as the corner between their bodies, which
  /// the pin's force cuts off as if it were a short link.
  void cut_off_corner(RegionId region, Embedding& laid) {
    std::vector<Segment> arms;
    std::vector<Embedding::Length*> pins;
    for (const WireId id : laid.lengths.ids()) {
      const Link& link = links_[id.index()];
      Embedding::Length& first = laid.lengths[id].front();
      if (first.left != region && first.right != region) continue;
      if (link.passes && first.along.to == link.passes->from) arms.push_back(*link.passes);
      if (link.from && !link.way) pins.push_back(&first);
    }
    if (arms.size() != 2 || arms[0].from != arms[1].from) return;
    const Vec2 pin = arms[0].from;
    const double reach =
        std::min({0.7 * length(arms[0].vector()), 0.7 * length(arms[1].vector()), 0.16 * structure_.bounds.diagonal()});
    const Segment across{pin + reach * unit(arms[0].vector()), pin + reach * unit(arms[1].vector())};
    auto& spaces = rough_.figure().spaces;
    spaces[SpaceId(region.index())].outline = {pin, across.from, across.to};
    for (Embedding::Length* each : pins) {
      each->along = across;
      std::vector<Vec2>& beyond = spaces[SpaceId((each->left == region ? each->right : each->left).index())].outline;
      const auto corner = std::ranges::find(beyond, pin);
      if (corner == beyond.end()) continue;
      const Vec2 way = unit(*(corner == beyond.begin() ? beyond.end() - 1 : corner - 1) - pin);
      const bool first = dot(way, unit(arms[0].vector())) > dot(way, unit(arms[1].vector()));
      *corner = first ? across.to : across.from;
      beyond.insert(corner, first ? across.from : across.to);
      std::erase(beyond, pin);
    }
  }

  /// Whether the spaces that come to a pin or a contact are just the two that name it.
  bool is_plain(Vec2 at, const Embedding::Length& line) {
    if (line.along.from != line.along.to) return false;
    const auto& spaces = rough_.figure().spaces;
    const Vec2 point = silhouette_.at(silhouette_.point(at));
    for (const SpaceId id : spaces.ids()) {
      const bool own = id.index() == line.left.index() || id.index() == line.right.index();
      if (own != (std::ranges::count(spaces[id].outline, point) > 0)) return false;
    }
    return true;
  }

  void record(Embedding laid) {
    Figure& figure = rough_.figure();
    const auto space = [](RegionId region) { return SpaceId(region.index()); };
    for (const auto& nooks : laid.regions) figure.spaces.add({.outline = outline_of(nooks, laid)});
    IdVector<ExternalId, WireId> wire_of(outside_.arrow_places.size());
    for (const WireId id : laid.lengths.ids()) {
      const Link& link = links_[id.index()];
      if (link.from) continue;
      wire_of[link.outside] = id;
      rough_.place_of(link.force) = outside_.arrow_places[link.outside];
    }
    const auto wire_at = [&](ForceId outside) { return wire_of[silhouette_.lines().external_of(outside)]; };
    const auto force_at = [&](ForceId outside) { return links_[wire_at(outside).index()].force; };
    for (const Part& part : outside_.parts) {
      if (part.externals.empty()) continue;
      std::vector<ForceId> ring;
      for (const ForceId force : part.externals) ring.push_back(force_at(force));
      rough_.add_part(std::move(ring));
      for (const SpaceId id : part.outer_spaces) {
        const auto [first, second] = *outside_.spaces[id].between;
        figure.spaces[space(laid.lengths[wire_at(first)].back().right)] = {
            true, outside_.spaces[id].outline, std::pair(force_at(first), force_at(second))};
      }
    }
    for (const RegionId id : laid.regions.ids()) {
      if (!figure.spaces[space(id)].outer && laid.regions[id].size() <= 4) cut_off_corner(id, laid);
    }
    for (const WireId id : laid.lengths.ids()) {
      const Link& link = links_[id.index()];
      for (const Embedding::Length& each : laid.lengths[id])
        rough_.add_stretch({link.force, space(each.left), space(each.right), each.along});
      if (link.from && !link.way) rough_.further(link.force).tagged = !is_plain(link.on.at, laid.lengths[id].front());
    }
    for (const HubId hub : hubs_.ids()) {
      const PieceId id(hub.index());
      if (!assembly_.pieces.has(id) && !hubs_[hub].knot) continue;
      std::vector<Spoke>& spokes = hubs_[hub].knot             ? figure.knot_spokes.emplace_back()
                                   : assembly_.pieces[id].body ? figure.body_spokes[*assembly_.pieces[id].body]
                                                               : figure.spokes[assembly_.pieces[id].joint];
      for (const Embedding::Exit& exit : laid.exits[hub]) {
        const Link& link = links_[exit.wire.index()];
        const Vec2 way = link.from ? link.way.value_or(Vec2{1, 0}) : outside_.arrow_places[link.outside].bearing;
        spokes.push_back({link.force, space(exit.before), space(exit.after), exit.start ? way : -way,
                          (exit.start ? link.on : *link.from).joint});
      }
    }
    for (const ForceId string : strings_) {
      const auto link = std::ranges::find(links_, string, &Link::force);
      const Embedding::Length& first = laid.lengths[WireId(static_cast<std::size_t>(link - links_.begin()))].front();
      string_sides_.emplace_back(space(first.left), space(first.right));
    }
    figure.crossings = laid.crossings;
  }

  void find_pole() {
    const bool rightward = structure_.cables[CableId(0)].chord.vector().x > 0;
    const auto beneath = [&](const auto& sides) { return rightward ? sides.second : sides.first; };
    const SpaceId pole = beneath(string_sides_[0]);
    if (!std::ranges::all_of(string_sides_, [&](const auto& sides) { return beneath(sides) == pole; })) return;
    rough_.figure().pole = pole;
    for (const auto& sides : string_sides_)
      rough_.figure().funicular.rays.push_back(rightward ? sides.first : sides.second);
    rough_.set_funicular({.y = {0, rightward ? 1.0 : -1.0}}, {});
  }

  const Structure& structure_;
  const Assembly& assembly_;
  const IdVector<CableId, CableConstruction>& cables_;
  RoughFigure rough_;
  Silhouette silhouette_;
  Figure outside_;
  IdVector<HubId, Hub> hubs_;
  std::vector<Link> links_;  ///< one for each wire
  IdVector<TieId, std::optional<ForceId>> force_of_;
  std::map<std::pair<CableId, JointId>, TieId> anchors_;
  std::size_t strips_ = 0;
  std::vector<ForceId> strings_;
  std::vector<std::pair<SpaceId, SpaceId>> string_sides_;  ///< left and right
};

}  // namespace

std::optional<LetteredDiagram> letter_frame(const Structure& structure, const Assembly& assembly,
                                            const FrameConstruction& frame,
                                            const IdVector<CableId, CableConstruction>& cables, Reading reading) {
  return FrameLetterer(structure, assembly, frame.holding, cables).run(frame.forces, frame.plan, reading);
}

std::optional<LetteredDiagram> letter_cables(const Structure& structure,
                                             const IdVector<CableId, CableConstruction>& cables, const Forces& forces,
                                             Reading reading) {
  const Assembly joints = take_apart(structure);
  const Holding holding{forces};
  return FrameLetterer(structure, joints, holding, cables).run(forces, {}, reading);
}

}  // namespace bowline
