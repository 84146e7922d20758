#include "marking/free_bodies/actions.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "marking/free_bodies/arrow_label.hpp"
#include "marking/free_bodies/load_ways.hpp"
#include "model/input_error.hpp"
#include "model/structure/assembly.hpp"

namespace bowline {
namespace {

using Source = ExpectedForce::Source;

/// Takes away all that touches one free body, and puts an action in the place of each.
class Isolator {
 public:
  Isolator(const Key& key, const Isolated& isolated)
      : key_(key), structure_(key.analysis.structure), forces_(key.analysis.numeric.forces), isolated_(isolated) {}

  std::vector<Ways> run() {
    std::visit([&](auto part) { isolate(part); }, isolated_);
    for (Ways& ways : all_) {
      for (std::size_t i = 0, count = ways.size(); i < count; ++i) {
        if (auto apart = with_weights_apart(structure_, ways[i])) ways.push_back(std::move(*apart));
      }
    }
    return std::move(all_);
  }

 private:
  const std::string& name(JointId joint) const { return structure_.joints[joint].name; }
  bool is_zero(Vec2 force) const { return length(force) <= tolerances::reworked * key_.largest_force; }
  std::optional<Vec2> two_force_line(BodyId body) const {
    return key_.analysis.assembly.pieces[PieceId(body.index())].two_force_line;
  }

  void count(std::size_t more) {
    count_ += more;
    if (count_ > most_actions)
      throw InputError(fmt::format("more than {} forces act on {}, which is the limit for a free-body diagram",
                                   most_actions, in_words(structure_, isolated_)));
  }

  void add(Ways ways) {
    count(ways[0].size());
    std::erase_if(ways, [](const ExpectedForces& way) { return way.size() > most_actions; });
    all_.push_back(std::move(ways));
  }

  void isolate(WholeStructure /*whole*/) {
    ExpectedForces shared;
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      if (external.cable || is_nothing(id)) continue;
      if (external.weight != 0 || external.rolling) {
        shared.push_back(action_of(id, external.joint));
        continue;
      }
      add({{action_of(id, external.joint)}});
      if (external.fixed) add_fixing_couple(external.joint, structure_.fixing_couples(external.joint));
    }
    Ways ways = ways_of_shared_loads(structure_, shared);
    std::erase_if(ways, [](const ExpectedForces& way) { return way.size() > most_actions; });
    add(ways.empty() ? Ways{shared} : ways);
    for (const BodyId id : structure_.bodies.ids()) add_loads_along(id);
    for (const CableId id : structure_.cables.ids()) {
      for (Ways& load : ways_of_cable_loads(key_, id)) add(std::move(load));
    }
  }

  void isolate(JointId joint) {
    for (const Party& party : parties_at(structure_, joint)) {
      if (!is_nothing(party)) add({{action_of(party, joint)}});
    }
  }

  void isolate(BodyId body) {
    for (const JointId joint : structure_.bodies[body].joints) {
      add_pin(body, joint);
      for (const CoupleId id : structure_.fixing_couples(joint)) {
        if (structure_.couples[id].body == body) add_fixing_couple(joint, {id});
      }
    }
    for (const ContactId id : structure_.contacts.ids()) {
      if (structure_.contacts[id].body != body) continue;
      ExpectedForce action = action_of(id, structure_.contacts[id].joint);
      action.direction = -action.direction;
      if (action.value) action.value = -*action.value;
      action.joint.reset();
      add({{action}});
    }
    add_loads_along(body);
  }

  bool is_nothing(const Party& party) const {
    const auto* id = std::get_if<ExternalId>(&party);
    return id != nullptr && structure_.externals[*id].kind == ExternalKind::load && !structure_.externals[*id].cable &&
           is_zero(structure_.externals[*id].force);
  }

  /// Each of the others at a joint may be shown on the body, or left on the pin, which passes on their sum.
  void add_pin(BodyId body, JointId joint) {
    ExpectedForces others;
    bool is_pin = false;
    for (const Party& party : parties_at(structure_, joint)) {
      if (party == Party(body) || is_nothing(party)) continue;
      others.push_back(action_of(party, joint));
      is_pin = is_pin || std::holds_alternative<BodyId>(party) || std::holds_alternative<MemberId>(party);
    }
    if (others.empty()) return;
    if (others.size() == 1) others[0].two_force_line = two_force_line(body);
    Ways ways{others};
    const auto leave_on_pin = [&](const auto& is_left) {
      ExpectedForces shown;
      ExpectedForces left;
      for (std::size_t i = 0; i < others.size(); ++i) (is_left(i) ? left : shown).push_back(others[i]);
      const auto is_outside = [](const ExpectedForce& each) {
        return std::holds_alternative<ExternalId>(each.beyond[0]);
      };
      if (left.size() < 2 || std::ranges::all_of(left, is_outside)) return;
      shown.push_back(sum_of(left, body, joint, shown.empty()));
      ways.push_back(std::move(shown));
    };
    constexpr std::size_t most_mixed = 4;
    if (is_pin && others.size() <= most_mixed) {
      for (std::size_t set = (1U << others.size()) - 1; set > 0; --set)
        leave_on_pin([&](std::size_t i) { return ((set >> i) & 1U) != 0; });
    } else if (is_pin) {
      leave_on_pin([](std::size_t) { return true; });
      leave_on_pin([&](std::size_t i) { return !others[i].is_known(); });
    }
    add(std::move(ways));
  }

  ExpectedForce sum_of(const ExpectedForces& parts, BodyId body, JointId joint, bool is_all) const {
    ExpectedForce sum = at_joint(joint);
    make_pin(sum, "pin at " + name(joint));
    sum.value = Vec2{};
    for (const ExpectedForce& part : parts) {
      sum.value = sum.value && part.value ? std::optional(*sum.value + *part.value) : std::nullopt;
      sum.beyond.push_back(part.beyond[0]);
    }
    if (is_all) sum.two_force_line = two_force_line(body);
    sum.idle = sum.value && is_zero(*sum.value);
    return sum;
  }

  ExpectedForce at_joint(JointId joint) const {
    return {.at = structure_.joints[joint].at, .joint = joint, .telling = {{1, 0}, {0, 1}}};
  }

  void add_telling_lines(ExpectedForce& action) const {
    const JointId joint = *action.joint;
    for (const Party& party : parties_at(structure_, joint)) {
      std::visit(Overloaded{[&](BodyId id) {
                              const PlacedBody& body = structure_.bodies[id];
                              for (const std::size_t next : body.neighbours(*body.index_of(joint)))
                                action.telling.push_back(unit(body.points[next] - action.at));
                            },
                            [&](MemberId id) { action.telling.push_back(structure_.direction(id)); },
                            [&](ContactId id) { action.telling.push_back(structure_.contacts[id].direction); },
                            [&](ExternalId id) {
                              const External& external = structure_.externals[id];
                              action.telling.push_back(external.cable
                                                           ? unit(structure_.cables[*external.cable].chord.vector())
                                                           : external.direction);
                            }},
                 party);
    }
  }

  static void call(ExpectedForce& action, std::string_view subject, std::initializer_list<const char*> prefixes,
                   std::initializer_list<const char*> suffixes = {""}) {
    for (const char* prefix : prefixes) {
      for (const char* suffix : suffixes) action.names.push_back(prefix + plain_name(subject) + suffix);
    }
  }

  void make_pin(ExpectedForce& action, std::string called, Source source = Source::pin) const {
    action.source = source;
    action.name = std::move(called);
    action.symbol = name(*action.joint);
    call(action, action.symbol, {"", "r"}, {"x", "y"});
    call(action, action.symbol, {"r", "h", "v"});
    if (source == Source::rough) action.telling.push_back(perpendicular(action.direction));
    add_telling_lines(action);
  }

  /// The force of one party on the pin at a joint.
  ExpectedForce action_of(const Party& party, JointId joint) const {
    ExpectedForce action = at_joint(joint);
    action.beyond = {party};
    std::visit([&](auto id) { describe(id, joint, action); }, party);
    action.idle = action.idle || (action.value && is_zero(*action.value));
    return action;
  }

  void describe(BodyId id, JointId joint, ExpectedForce& action) const {
    const PlacedBody& body = structure_.bodies[id];
    if (const auto force = forces_.on_bodies[id][*body.index_of(joint)].whole()) action.value = -*force;
    action.side = unit(body.bounds().centre() - action.at, {});
    if (const auto line = two_force_line(id)) {
      action.source = Source::link;
      action.name = fmt::format("two-force body {} at {}", body.name, name(joint));
      action.symbol = "F " + body.name;
      action.direction = dot(*line, action.side) < 0 ? -*line : *line;
      action.pinned = true;
      action.through = id;
    } else {
      const bool only_one = std::holds_alternative<BodyId>(isolated_) && parties_at(structure_, joint).size() == 2;
      make_pin(action, only_one ? "pin at " + name(joint) : fmt::format("force from {} at {}", body.name, name(joint)));
    }
    call(action, body.name, {"", "f"});
  }

  void describe(MemberId id, JointId joint, ExpectedForce& action) const {
    const PlacedMember& member = structure_.members[id];
    const bool rope = member.kind == MemberKind::cable;
    const auto* body = std::get_if<BodyId>(&isolated_);
    action.source = rope ? Source::rope : Source::link;
    action.name = (rope ? "cable " : member.spring_force ? "spring " : "member ") + member.name;
    action.symbol = (rope ? "T " : "F ") + member.name;
    action.side = action.direction = structure_.direction_from(joint, id);
    action.value = forces_.on_joint(structure_, Structure::force_of(id), joint);
    action.pinned = body != nullptr && !rope;
    action.idle = body != nullptr && structure_.bodies[*body].index_of(member.other_end(joint));
    action.through = id;
    for (const std::string& each :
         {member.name, name(member.first) + name(member.second), name(member.second) + name(member.first)})
      call(action, each, {"", "f", "t", "n", "s"});
  }

  void describe(ContactId id, JointId /*joint*/, ExpectedForce& action) const {
    const PlacedContact& contact = structure_.contacts[id];
    action.direction = -contact.direction;
    if (const auto force = forces_.of_contact(structure_, id)) action.value = -*force;
    action.through = id;
    action.source = Source::smooth_contact;
    action.name = "contact " + contact.name;
    action.symbol = "N " + contact.name;
    if (contact.rough) make_pin(action, "rough " + action.name, Source::rough);
  }

  void describe(ExternalId id, JointId joint, ExpectedForce& action) const {
    const External& external = structure_.externals[id];
    const std::string place = " at " + name(joint);
    action.direction = external.direction;
    action.value = forces_.externals[id].whole();
    if (external.cable) {
      const CableForces& pulls = forces_.cables[*external.cable];
      const PlacedCable& cable = structure_.cables[*external.cable];
      action.value = joint == cable.first ? pulls.on_first : pulls.on_last;
      action.side = action.direction = unit(*action.value);
      make_pin(action, fmt::format("pull of cable {}{}", cable.name, place), Source::hanging_cable);
      action.names.clear();
    } else if (external.kind == ExternalKind::load) {
      action.size = length(external.force);
      action.value = external.force;
      action.direction = unit(external.force);
      action.name = (!external.load && !external.rolling ? "weight" : "load") + place;
    } else if (external.kind == ExternalKind::unknown) {
      action.source = Source::unknown_force;
      action.name = "force " + external.name;
      action.symbol = external.name;
      call(action, external.name, {""});
    } else if (external.freedom == Freedom::along_line) {
      action.source = Source::roller;
      action.name = (external.rough ? "smooth surface" : "roller") + place;
      action.symbol = "R" + name(joint);
      call(action, name(joint), {"r", "v", "h"});
      call(action, name(joint), {"", "r"}, {"x", "y"});
    } else if (external.rough) {
      make_pin(action, "rough surface" + place, Source::rough);
    } else {
      make_pin(action, (external.fixed ? "fixed support" : "pin support") + place,
               external.fixed ? Source::wall : Source::pin);
    }
  }

  void add_fixing_couple(JointId joint, const std::vector<CoupleId>& couples) {
    ExpectedForce action = at_joint(joint);
    action.source = Source::fixing_couple;
    action.name = "fixing couple at " + name(joint);
    action.symbol = "M" + name(joint);
    action.idle = std::ranges::all_of(couples, [&](CoupleId id) {
      return forces_.couples[id] && is_zero({*forces_.couples[id] / structure_.bounds.diagonal(), 0});
    });
    add({{action}});
  }

  void add_loads_along(BodyId id) {
    const PlacedBody& body = structure_.bodies[id];
    for (const Couple& couple : structure_.couples) {
      const bool known = couple.kind == ExternalKind::load;
      if (couple.body != id || couple.kind == ExternalKind::reaction || (known && couple.moment == 0)) continue;
      add({{{.source = known ? Source::couple : Source::unknown_couple,
             .name = !known         ? "couple " + couple.name
                     : couple.joint ? "couple at " + name(*couple.joint)
                                    : "couple on " + body.name,
             .at = couple.joint ? structure_.joints[*couple.joint].at : body.point_at(body.length() / 2),
             .size = known ? std::optional(couple.moment) : std::nullopt,
             .symbol = couple.name}}});
    }
    for (const Spread& spread : structure_.spreads) {
      if (spread.body == id && spread.size > 0) add(ways_of_spread(structure_, spread));
    }
  }

  const Key& key_;
  const Structure& structure_;
  const Forces& forces_;
  Isolated isolated_;
  std::vector<Ways> all_;
  std::size_t count_ = 0;
};

}  // namespace

std::vector<Ways> actions_on(const Key& key, const Isolated& isolated) { return Isolator(key, isolated).run(); }

std::vector<Party> parties_at(const Structure& structure, JointId joint) {
  std::vector<Party> parties;
  for (const ExternalId id : structure.externals.ids()) {
    if (structure.externals[id].joint == joint) parties.emplace_back(id);
  }
  for (const BodyId id : structure.bodies.ids()) {
    if (structure.bodies[id].index_of(joint)) parties.emplace_back(id);
  }
  for (const MemberId id : structure.members.ids()) {
    if (structure.members[id].first == joint || structure.members[id].second == joint) parties.emplace_back(id);
  }
  for (const ContactId id : structure.contacts.ids()) {
    if (structure.contacts[id].joint == joint) parties.emplace_back(id);
  }
  return parties;
}

std::vector<DraftArrow> arrows_for(const Key& key, const ExpectedForce& action) {
  using Kind = DraftArrow::Kind;
  using End = DraftArrow::End;
  if (action.is_couple())
    return {{action.size.value_or(1) > 0 ? Kind::anticlockwise : Kind::clockwise, action.at, 0, End::unstated,
             action.size ? key.wording.moment(std::abs(*action.size)) : action.symbol}};
  const auto arrow = [&](Vec2 way, std::string label) {
    return DraftArrow{Kind::force, action.at, bearing_in_degrees(way), dot(way, action.side) > 0 ? End::tail : End::tip,
                      std::move(label)};
  };
  if (action.is_known()) return {arrow(action.direction, action.size ? key.wording.force(*action.size) : "W")};
  if (action.has_line()) return {arrow(action.direction, action.symbol)};
  if (action.source == Source::rough)
    return {arrow(action.direction, "N" + action.symbol), arrow(-perpendicular(action.direction), "F" + action.symbol)};
  if (action.pulls()) return {arrow(action.direction, "T")};
  // True senses would give away the answer, but those on the two sides of a pin have to be opposite.
  const Vec2 value = action.source == Source::pin && !std::holds_alternative<ExternalId>(action.beyond[0])
                         ? action.value.value_or(Vec2{})
                         : Vec2{};
  const double sense = dot(value, {1, std::numbers::e}) < 0 ? -1 : 1;
  return {arrow({sense, 0}, action.symbol + "x"), arrow({0, sense}, action.symbol + "y")};
}

}  // namespace bowline
