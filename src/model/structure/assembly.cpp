#include "model/structure/assembly.hpp"

#include <algorithm>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

class Dismantler {
 public:
  explicit Dismantler(const Structure& structure) : structure_(structure), holders_(structure.joints.size()) {}

  Assembly run() {
    for (const BodyId id : structure_.bodies.ids())
      assembly_.pieces.add({structure_.bodies[id].name, id, {}, structure_.bodies[id].bounds()});
    add_pins();
    add_forces();
    add_body_loads();
    for (const PieceId id : assembly_.pieces.ids()) find_two_force_line(id);
    return std::move(assembly_);
  }

 private:
  static PieceId piece_of(BodyId body) { return PieceId(body.index()); }
  Tie::End at(JointId joint) const { return {holders_[joint], structure_.joints[joint].at, joint}; }

  void add(Tie tie) {
    const TieId id = assembly_.ties.add(std::move(tie));
    const Tie& added = assembly_.ties[id];
    if (added.from && added.from->piece == added.on.piece) return;
    assembly_.pieces[added.on.piece].ties.push_back(id);
    if (added.from) assembly_.pieces[added.from->piece].ties.push_back(id);
  }

  bool is_link(BodyId body) const {
    return structure_.bodies[body].legs() == 1 && std::ranges::count(structure_.couples, body, &Couple::body) == 0 &&
           std::ranges::count(structure_.spreads, body, &Spread::body) == 0 &&
           std::ranges::count(structure_.contacts, body, &PlacedContact::body) == 0;
  }

  void add_pins() {
    IdVector<JointId, int> busy(structure_.joints.size());
    for (const PlacedMember& member : structure_.members) {
      ++busy[member.first];
      ++busy[member.second];
    }
    for (const External& external : structure_.externals) ++busy[external.joint];
    for (const PlacedContact& contact : structure_.contacts) ++busy[contact.joint];
    const auto bodies_at = structure_.bodies_by_joint();
    for (const JointId joint : structure_.joints.ids()) {
      const PlacedJoint& placed = structure_.joints[joint];
      std::vector<BodyId> bodies = bodies_at[joint];
      // Several forces on the end of a link keep a pin of their own, so that the link is seen to have only two.
      if ((bodies.size() == 1 && (busy[joint] < 2 || !is_link(bodies[0]))) ||
          (bodies.size() == 2 && busy[joint] == 0)) {
        holders_[joint] = piece_of(bodies.back());
        bodies.pop_back();
      } else {
        holders_[joint] = assembly_.pieces.add({"pin " + placed.name, std::nullopt, joint, {placed.at, placed.at}});
      }
      for (const BodyId body : bodies) {
        const bool direct = assembly_.pieces[holders_[joint]].body.has_value();
        add({direct ? placed.name : placed.name + " on " + structure_.bodies[body].name,
             Tie::Pin{body, *structure_.bodies[body].index_of(joint)},
             {piece_of(body), placed.at, joint},
             at(joint),
             Freedom::any_direction});
      }
    }
  }

  void add_forces() {
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      const std::string& joint = structure_.joints[external.joint].name;
      add({external.kind == ExternalKind::unknown
               ? external.name
               : (external.kind == ExternalKind::load ? "load at " : "R at ") + joint,
           id,
           at(external.joint),
           std::nullopt,
           external.freedom,
           external.direction,
           {external.force}});
    }
    for (const MemberId id : structure_.members.ids()) {
      const PlacedMember& member = structure_.members[id];
      add({member.name,
           id,
           at(member.first),
           at(member.second),
           member.spring_force ? Freedom::none : Freedom::along_line,
           structure_.direction(id),
           {member.spring_force.value_or(0) * structure_.direction(id)}});
    }
    for (const ContactId id : structure_.contacts.ids()) {
      const PlacedContact& contact = structure_.contacts[id];
      add({contact.name,
           id,
           {piece_of(contact.body), at(contact.joint).at},
           at(contact.joint),
           contact.rough ? Freedom::any_direction : Freedom::along_line,
           contact.direction});
    }
  }

  void add_body_loads() {
    for (const CoupleId id : structure_.couples.ids()) {
      const Couple& couple = structure_.couples[id];
      const std::string name = structure_.name_of(id);
      add({name.empty() ? "couple" : name,
           id,
           {piece_of(couple.body), structure_.bodies[couple.body].bounds().centre()},
           std::nullopt,
           couple.kind == ExternalKind::load ? Freedom::none : Freedom::along_line,
           {},
           {{}, couple.moment}});
    }
    for (const Spread& spread : structure_.spreads) {
      const Equivalent whole = spread.whole();
      add({spread.load ? "spread load" : "weight",
           {},
           {piece_of(spread.body), whole.at},
           std::nullopt,
           Freedom::none,
           unit(whole.force),
           {whole.force, whole.couple}});
    }
  }

  void find_two_force_line(PieceId id) {
    Piece& piece = assembly_.pieces[id];
    std::vector<Vec2> points;
    for (const TieId each : piece.ties) {
      const Tie& tie = assembly_.ties[each];
      if (tie.is_couple() || tie.known.couple != 0) return;
      points.push_back(tie.end_on(id).at);
    }
    if (piece.body && points.size() == 2 &&
        distance(points[0], points[1]) > tolerances::fine_line * piece.bounds.diagonal())
      piece.two_force_line = unit(points[1] - points[0]);
  }

  const Structure& structure_;
  IdVector<JointId, PieceId> holders_;  ///< the piece that takes whatever acts at a joint
  Assembly assembly_;
};

}  // namespace

Assembly take_apart(const Structure& structure) { return Dismantler(structure).run(); }

std::optional<Effort> effort_in(const Structure& structure, const Forces& forces, const Tie& tie) {
  using Result = std::optional<Effort>;
  const auto of = [](std::optional<Vec2> force) { return force ? Result{{*force}} : std::nullopt; };
  return std::visit(
      Overloaded{[&](std::monostate) { return Result{tie.known}; },
                 [&](MemberId id) {
                   return of(forces.on_joint(structure, Structure::force_of(id), structure.members[id].first));
                 },
                 [&](ExternalId id) { return of(forces.externals[id].whole()); },
                 [&](ContactId id) { return of(forces.of_contact(structure, id)); },
                 [&](CoupleId id) {
                   return forces.couples[id] ? Result{{{}, *forces.couples[id]}} : std::nullopt;
                 },
                 [&](Tie::Pin pin) { return of(forces.on_bodies[pin.body][pin.index].whole()); }},
      tie.source);
}

}  // namespace bowline
