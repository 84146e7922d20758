#include "drawing/worksheet/words/givens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "analysis/words/result_table.hpp"
#include "drawing/worksheet/slopes.hpp"
#include "geometry/tolerances.hpp"
#include "model/structure/spatial.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// To five figures of the size of what it is part of.
std::string part_in_words(double value, double size) {
  if (size == 0 || value == 0) return brief(value + 0.0, 5);
  const double digits = 5 + std::floor(std::log10(std::abs(value))) - std::floor(std::log10(size));
  return digits < 1 ? "0" : brief(value, static_cast<int>(std::min(digits, 9.0)));
}

std::string triple_in_words(Vec3 vector, double size) {
  return fmt::format("({}, {}, {})", part_in_words(vector.x, size), part_in_words(vector.y, size),
                     part_in_words(vector.z, size));
}

/// "+x" or "(0.6, 0, 0.8)".
std::string axis_in_words(Vec3 direction) {
  for (std::size_t i = 0; i < 3; ++i) {
    if (length(cross(unit(direction), spatial_axes.at(i))) < tolerances::invisible)
      return fmt::format("{}{}", dot(direction, spatial_axes.at(i)) > 0 ? "+" : "−", "xyz"[i]);
  }
  return triple_in_words(unit(direction), 1);
}

/// Joints that have something in common, in the order in which each thing first comes.
class JointGroups {
 public:
  void add(const std::string& common, const std::string& joint) {
    const auto [entry, fresh] = index_.try_emplace(common, groups_.size());
    if (fresh) groups_.push_back({common, {}});
    groups_[entry->second].second.push_back(joint);
  }
  const auto& groups() const { return groups_; }

 private:
  std::map<std::string, std::size_t> index_;
  std::vector<std::pair<std::string, std::vector<std::string>>> groups_;
};

class Givens {
 public:
  Givens(const Analysis& analysis, const Wording& wording, const Omissions& omissions)
      : analysis_(analysis),
        structure_(analysis.structure),
        units_(structure_.units),
        wording_(wording),
        omissions_(omissions) {}

  std::vector<std::string> of_plane_model() {
    tell_plane_forces();
    tell_plane_bodies();
    for (const WrittenSpread& spread : structure_.written_spreads) {
      const Vec2 way{spread.direction.x, spread.direction.y};
      tell_spread(spread, angle_in_words(way),
                  is_slanting(way)        ? across_the_load
                  : std::abs(way.y) > 0.5 ? "measured on the level"
                                          : "of height");
    }
    return with_the_rest();
  }

  std::vector<std::string> of_spatial_model() {
    tell_spatial_forces(*structure_.spatial);
    tell_spatial_bodies(*structure_.spatial);
    for (const WrittenSpread& spread : structure_.written_spreads)
      tell_spread(spread, "along " + axis_in_words(spread.direction), across_the_load);
    return with_the_rest();
  }

 private:
  static constexpr const char* across_the_load = "measured across the load";

  std::vector<std::string> with_the_rest() {
    tell_members();
    tell_redundants();
    for (const Rough& rough : structure_.roughs) {
      say(rough.friction > 0 ? fmt::format("The coefficient of friction at {} is {}.", wording_.joint(rough.joint),
                                           brief(rough.friction))
                             : fmt::format("The surface at {} is smooth.", wording_.joint(rough.joint)));
    }
    for (const CableId id : structure_.cables.ids()) tell_cable(id);
    for (const PlacedHoist& hoist : structure_.hoists) tell_hoist(hoist);
    tell_shared_loads();
    return std::move(said_);
  }

  void say(std::string sentence) { said_.push_back(std::move(sentence)); }
  bool is_omitted(const Subject& subject) const { return omissions_.subjects.contains(subject); }
  std::string force(double value) const { return brief(value) + " " + units_.force; }
  std::string intensity(double value) const { return force(value) + "/" + units_.length; }
  const std::string& body(BodyId id) const { return structure_.bodies[id].name; }

  void tell_loads(const JointGroups& loads) {
    for (const auto& [load, joints] : loads.groups())
      say(fmt::format("A load of {} acts on {}{}.", load, joints.size() == 1 ? "" : "each of ",
                      listed(joints, joints.size())));
  }

  void tell_plane_forces() {
    JointGroups loads;
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      const std::string& joint = wording_.joint(external.joint);
      if (external.kind == ExternalKind::unknown) {
        say(fmt::format("{} acts on {}, and is positive {}.", external.name, joint,
                        angle_in_words(external.direction)));
      } else if (is_omitted(structure_.force_of(id)) && external.kind == ExternalKind::reaction) {
        say(fmt::format("The normal to the surface at {} is {}.", joint, angle_in_words(external.direction)));
      } else if (is_omitted(structure_.force_of(id))) {
        loads.add(force(length(external.force)) + " " + angle_in_words(external.direction), joint);
      }
    }
    tell_loads(loads);
    if (!structure_.is_free_system() || structure_.joints.empty()) return;
    const auto origin = std::ranges::find(structure_.joints, Vec2{}, &PlacedJoint::at);
    say(origin != structure_.joints.end()
            ? fmt::format("The origin is at {}.", origin->name)
            : fmt::format("From the origin, {} is at {}.", wording_.joint({}), plane_place_in_words(structure_, {})));
  }

  void tell_plane_bodies() {
    for (const PlacedContact& contact : structure_.contacts)
      say(fmt::format("At {}, contact “{}” pushes on {} with a normal force {}.", wording_.joint(contact.joint),
                      contact.name, body(contact.body), angle_in_words(contact.direction)));
    for (const Couple& couple : structure_.couples) {
      const std::string where = body(couple.body) + (couple.joint ? " at " + wording_.joint(*couple.joint) : "");
      if (couple.kind == ExternalKind::unknown) say(fmt::format("{} is a couple on {}.", couple.name, where));
      if (couple.kind == ExternalKind::load)
        say(fmt::format("A couple of {}·{} acts {} on {}.", force(std::abs(couple.moment)), units_.length,
                        couple.moment < 0 ? "clockwise" : "anticlockwise", where));
    }
    for (const BodyId id : structure_.bodies.ids()) {
      const PlacedBody& placed = structure_.bodies[id];
      if (is_omitted(id))
        say(fmt::format("The wheel at {} has a radius of {}.", wording_.joint(placed.joints[0]),
                        wording_.distance(placed.radius)));
      if (placed.turn)
        say(fmt::format("The rope is tangent to the pulley at {} and {}.", wording_.joint(placed.joints[1]),
                        wording_.joint(placed.joints[2])));
    }
    for (const Spread& spread : structure_.spreads) {
      if (!spread.load) tell_weight(spread.body, spread.parts[0].written.at(spread.parts[0].low()));
    }
  }

  void tell_weight(BodyId id, double weight) { say(fmt::format("Body {} weighs {}.", body(id), intensity(weight))); }

  static std::string support_in_words(SupportKind kind, Vec3 axis, const std::vector<Vec3>& lines) {
    switch (kind) {
      case SupportKind::pin: return "a ball and socket";
      case SupportKind::fixed: return "fixed";
      case SupportKind::rough: return "a surface whose normal is " + axis_in_words(axis);
      case SupportKind::bearing:
        return "a bearing along " + axis_in_words(axis) + " that takes no thrust and no couple";
      case SupportKind::hinge: return "a hinge along " + axis_in_words(axis) + " that takes couples but no thrust";
      case SupportKind::thrust: return "a hinge along " + axis_in_words(axis) + " that takes couples and thrust";
      case SupportKind::roller: break;
    }
    std::vector<std::string> ways;
    for (const Vec3 line : lines) ways.push_back(axis_in_words(line));
    return "held along " + listed(ways);
  }

  void tell_spatial_forces(const Spatial& spatial) {
    JointGroups loads;
    JointGroups supports;
    for (const ExternalId id : spatial.externals.ids()) {
      const External& external = structure_.externals[id];
      const OpenVector& open = spatial.externals[id];
      const std::string& joint = wording_.joint(external.joint);
      if (external.kind == ExternalKind::load) {
        loads.add(triple_in_words(open.known, length(open.known)) + " " + units_.force, joint);
      } else if (external.kind == ExternalKind::unknown) {
        say(fmt::format("{} acts on {} along {}.", external.name, joint, axis_in_words(open.lines[0])));
      } else {
        supports.add(support_in_words(spatial.kinds[id], spatial.axes[id], open.lines), joint);
      }
    }
    tell_loads(loads);
    for (const auto& [kind, joints] : supports.groups())
      say(fmt::format("{} {} {}.", listed(joints, joints.size()), joints.size() == 1 ? "is" : "are each", kind));
  }

  void tell_spatial_bodies(const Spatial& spatial) {
    for (const SpatialCouple& couple : spatial.couples) {
      const std::string& joint = wording_.joint(couple.joint);
      const std::vector<Vec3>& lines = couple.moment.lines;
      if (couple.from) {
        say(lines.size() == 1
                ? fmt::format("The universal joint at {} passes a couple about {} only.", joint,
                              axis_in_words(lines[0]))
                : fmt::format("The hinge at {} turns about {}.", joint, axis_in_words(cross(lines[0], lines[1]))));
      } else if (couple.kind == ExternalKind::unknown) {
        say(fmt::format("{} is a couple on {} about {}.", couple.name, body(couple.body), axis_in_words(lines[0])));
      } else if (couple.kind == ExternalKind::load) {
        say(fmt::format("A couple of {} {}·{} acts on {}.",
                        triple_in_words(couple.moment.known, length(couple.moment.known)), units_.force, units_.length,
                        body(couple.body)));
      }
    }
    for (const ContactId id : structure_.contacts.ids())
      say(fmt::format("At {}, contact “{}” pushes on {} along {}.", wording_.joint(structure_.contacts[id].joint),
                      structure_.contacts[id].name, body(structure_.contacts[id].body),
                      axis_in_words(spatial.contacts[id])));
    for (const SpatialSpread& spread : spatial.spreads) {
      if (!spread.load) tell_weight(spread.body, length(spread.samples[0].intensity));
    }
  }

  void tell_spread(const WrittenSpread& spread, const std::string& way, const char* if_projected) {
    const std::string& from = wording_.joint(spread.ends[0]);
    const std::string size = !spread.formula.empty()
                                 ? fmt::format("{} {}/{}", spread.formula, units_.force, units_.length)
                             : spread.first == spread.last
                                 ? intensity(spread.first)
                                 : fmt::format("{} changing evenly to {}", brief(spread.first), intensity(spread.last));
    say(fmt::format("From {} to {} the load is {} {}, {}{}.", from, wording_.joint(spread.ends[1]), size,
                    spread.projected ? if_projected : "of length", way,
                    spread.formula.empty() ? "" : ", where x is the distance along the body from " + from));
  }

  void tell_members() {
    std::vector<std::string> cables;
    for (const PlacedMember& member : structure_.members) {
      if (member.kind == MemberKind::cable) cables.push_back(member.name);
      if (member.kind == MemberKind::spring)
        say(fmt::format("Spring {} has a stiffness of {} and a free length of {}.", member.name, intensity(member.rate),
                        wording_.distance(member.free_length)));
    }
    if (!cables.empty())
      say(fmt::format("{} {}, which cannot push.", listed(cables, cables.size()),
                      cables.size() == 1 ? "is a cable" : "are cables"));
  }

  /// No drawing can find these, so the student is told them, as the construction is.
  void tell_redundants() {
    std::vector<std::string> values;
    for (const Comparison& row : analysis_.check.rows) {
      if (!row.numeric || row_note(analysis_, row) != "given") continue;
      values.push_back(row_name(structure_, row) + " = " +
                       (row.aspect == Comparison::Aspect::tension ? wording_.member_force(*row.numeric, true)
                                                                  : wording_.force(*row.numeric)));
    }
    if (!values.empty()) say(fmt::format("From the stiffnesses, take {}.", listed(values, values.size())));
  }

  void tell_cable(CableId id) {
    const PlacedCable& cable = structure_.cables[id];
    const std::string& first = wording_.joint(cable.first);
    std::string sentence = fmt::format("The cable from {} to {} ", first, wording_.joint(cable.last));
    sentence += cable.horizontal
                    ? "has a level pull of " + force(*cable.horizontal)
                    : fmt::format("hangs {} below its chord at {} along the level from {}",
                                  wording_.distance(cable.sag_depth), wording_.distance(cable.sag_x), first);
    std::vector<std::string> loads;
    if (cable.uniform != 0) loads.push_back(intensity(cable.uniform) + " measured on the level");
    for (const auto& load : cable.loads) {
      if (omissions_.places || is_omitted(id))
        loads.push_back(fmt::format("{} at {} from {}", force(load.force), wording_.distance(load.x), first));
    }
    say(sentence + (loads.empty() ? "" : ", and carries " + listed(loads, loads.size())) + ".");
  }

  void tell_hoist(const PlacedHoist& hoist) {
    say(fmt::format("{} lifts {} on {} of line, with the lead {}. Each sheave loses {}% of the line’s force.",
                    structure_.hoists.size() == 1 ? "The hoist" : "Hoist " + hoist.name, force(hoist.load),
                    counted(hoist.parts, "part"),
                    hoist.lead == Lead::down ? "running down from the upper block" : "pulled up from the lower block",
                    brief(100 * hoist.friction)));
    if (hoist.line_pull)
      say(fmt::format("It takes {} to draw the empty line off its drum, and the hook weighs {}.",
                      force(*hoist.line_pull), force(hoist.hook)));
  }

  void tell_shared_loads() {
    if (structure_.train) {
      if (std::ranges::none_of(structure_.joints, &PlacedJoint::under_axle))
        say("The loads shown on the joints already include the axles’ shares.");
    } else if (std::ranges::any_of(structure_.externals, [](const External& each) { return each.weight > 0; })) {
      say("The loads shown on the joints already include self-weight.");
    }
  }

  const Analysis& analysis_;
  const Structure& structure_;
  const Units& units_;
  const Wording& wording_;
  const Omissions& omissions_;
  std::vector<std::string> said_;
};

}  // namespace

std::vector<std::string> plane_givens(const Analysis& analysis, const Wording& wording, const Omissions& omissions) {
  return Givens(analysis, wording, omissions).of_plane_model();
}

std::vector<std::string> spatial_givens(const Analysis& analysis, const Wording& wording, const Omissions& omissions) {
  return Givens(analysis, wording, omissions).of_spatial_model();
}

std::string plane_place_in_words(const Structure& structure, JointId joint) {
  const Vec2 at = structure.joints[joint].at;
  const double size = structure.bounds.diagonal();
  return fmt::format("({}, {})", part_in_words(at.x, size), part_in_words(at.y, size));
}

std::string spatial_place_in_words(const Structure& structure, JointId joint) {
  return triple_in_words(structure.true_place(joint), structure.spatial->bounds.diagonal());
}

}  // namespace bowline
