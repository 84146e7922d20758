#include "marking/free_bodies/pins.hpp"

#include <fmt/format.h>

#include <set>

#include "model/text.hpp"

namespace bowline {
namespace {

/// One action on one free body.
struct Shown {
  ReadFreeBody* diagram;
  std::size_t index;

  ArrowMatch& match() const { return diagram->matching.matches[index]; }
  const ExpectedForce& action() const { return match().action; }
  bool stands_for(const Party& party) const { return std::ranges::count(action().beyond, party) > 0; }
  std::vector<const ReadArrow*> arrows() const {
    std::vector<const ReadArrow*> own;
    for (const std::size_t i : match().arrows) own.push_back(&diagram->arrows[i]);
    return own;
  }
};

/// Two unknowns at one place can trade arrows, unless their names or their sides tell them apart.
bool is_certain(const Shown& shown, const ReadArrow& arrow) {
  const ExpectedForce& action = shown.action();
  return std::ranges::all_of(shown.diagram->matching.matches, [&](const ArrowMatch& other) {
    if (&other == &shown.match() || other.action.is_couple() ||
        !shown.diagram->leeway.same_place(other.action.at, action.at) ||
        (names(arrow, action) && !names(arrow, other.action)))
      return true;
    if (!other.action.is_known() && (other.arrows.size() > 1 || !other.action.has_line()) &&
        shown.match().arrows.size() > 1)
      return false;
    return std::ranges::all_of(other.arrows, [&](std::size_t i) {
      const ReadArrow& rival = shown.diagram->arrows[i];
      return !ArrowLeeway::parallel(rival.direction, arrow.direction) ||
             (dot(rival.direction, arrow.direction) > 0 && rival.drawn.label == arrow.drawn.label) ||
             (other.action.is_known() && (rival.label.size || dot(rival.direction, arrow.direction) < 0)) ||
             (arrow.drawn.end != DraftArrow::End::unstated && other.action.has_line() &&
              lies_on_side_of(arrow, action) && !lies_on_side_of(rival, action));
    });
  });
}

bool has_own_name(const Shown& shown, const ReadArrow& arrow) {
  return !arrow.label.name.empty() && std::ranges::count_if(shown.diagram->arrows, [&](const ReadArrow& each) {
                                        return each.label.name == arrow.label.name;
                                      }) == 1;
}

/// F_AB and F_BA are one size.
bool same_name(std::string a, std::string b) {
  std::ranges::sort(a);
  std::ranges::sort(b);
  return a == b;
}

class PinComparer {
 public:
  PinComparer(const Key& key, std::vector<ReadFreeBody>& diagrams) : structure_(key.analysis.structure) {
    for (ReadFreeBody& diagram : diagrams) {
      if (std::holds_alternative<WholeStructure>(diagram.isolated)) continue;
      for (std::size_t i = 0; i < diagram.matching.matches.size(); ++i) {
        const ExpectedForce& action = diagram.matching.matches[i].action;
        if (action.joint && !action.beyond.empty()) at_joint_[*action.joint].push_back({&diagram, i});
        if (action.through) at_ends_[*action.through].push_back({&diagram, i});
      }
    }
  }

  void run() {
    for (const auto& [joint, shown] : at_joint_) {
      const std::vector<Party> parties = parties_at(structure_, joint);
      const auto bodies = static_cast<std::size_t>(
          std::ranges::count_if(parties, [](const Party& party) { return std::holds_alternative<BodyId>(party); }));
      std::set<Party> all;
      for (const Shown& each : shown) all.insert(each.action().beyond.begin(), each.action().beyond.end());
      for (const Party& party : parties) {
        if (std::holds_alternative<BodyId>(party)) all.insert(party);
        if (bodies > 1 && std::holds_alternative<ExternalId>(party)) place_once(joint, party, bodies, shown);
      }
      const bool pin_is_drawn = std::ranges::any_of(shown, is_on_pin);
      for_each_pair(shown, [&](const Shown& a, const Shown& b) {
        if (pin_is_drawn && !is_on_pin(a) && !is_on_pin(b)) return;
        std::multiset<Party> both(a.action().beyond.begin(), a.action().beyond.end());
        both.insert(b.action().beyond.begin(), b.action().beyond.end());
        if (std::ranges::equal(both, all))
          compare(a, b, "the two sides of the pin at " + structure_.joints[*a.action().joint].name);
      });
    }
    for (const auto& [link, shown] : at_ends_) {
      const char* what =
          std::holds_alternative<ContactId>(link) ? "the two sides of a contact" : "the two ends of one link";
      for_each_pair(shown, [&](const Shown& a, const Shown& b) {
        if (a.action().joint != b.action().joint) compare(a, b, what);
      });
    }
  }

 private:
  template <class Visit>
  static void for_each_pair(const std::vector<Shown>& shown, const Visit& visit) {
    for (std::size_t i = 0; i < shown.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (shown[i].diagram != shown[j].diagram) visit(shown[j], shown[i]);
      }
    }
  }

  std::string where(const Shown& shown) const { return in_words(structure_, shown.diagram->isolated); }
  static bool is_on_pin(const Shown& shown) { return std::holds_alternative<JointId>(shown.diagram->isolated); }

  /// A load or a support at a shared pin goes on one body, or on the pin.
  void place_once(JointId joint, const Party& party, std::size_t bodies, const std::vector<Shown>& shown) {
    std::vector<Shown> takers;
    std::vector<Shown> sums;
    for (const Shown& each : shown) {
      if (each.stands_for(party) && !each.match().arrows.empty())
        (each.action().beyond.size() == 1 ? takers : sums).push_back(each);
    }
    for (std::size_t i = 1; i < takers.size(); ++i)
      takers[i].diagram->objections[takers[i].index] = {
          Grade::extra, Mistake::extra_force,
          fmt::format("The {} is on {} already. It acts once, so put it on one body or on the pin, and not on both.",
                      takers[i].action().name, where(takers[0]))};
    if (takers.size() == 1 && !is_on_pin(takers[0])) excuse_pin(party, takers[0], shown);
    if (!takers.empty() || sums.size() != 2 || bodies != 2 || sums[0].action().beyond.size() != 2 ||
        std::ranges::any_of(shown, is_on_pin))
      return;
    // Forces with names of their own allow for what is left on the pin.
    const auto labels = [](const Shown& each) {
      std::multiset<std::string> all;
      for (const ReadArrow* arrow : each.arrows()) all.insert(arrow->drawn.label);
      return all;
    };
    const External& external = structure_.externals[std::get<ExternalId>(party)];
    if (labels(sums[0]) != labels(sums[1]) || (external.kind != ExternalKind::load && labels(sums[0]).contains("")))
      return;
    sums[1].diagram->objections[sums[1].index] = {
        Grade::missing, Mistake::missing_force,
        fmt::format("{} is on neither {} nor {}. Put it on one of them, or draw joint {} with it.",
                    capitalised(structure_.describe(structure_.force_of(std::get<ExternalId>(party)))), where(sums[0]),
                    where(sums[1]), structure_.joints[joint].name)};
  }

  /// What a body has taken, the pin's own diagram need not have, and it then comes to the pin with that body's force.
  static void excuse_pin(const Party& party, const Shown& taker, const std::vector<Shown>& shown) {
    for (const Shown& each : shown) {
      if (!is_on_pin(each)) continue;
      if (each.stands_for(std::get<BodyId>(taker.diagram->isolated))) {
        each.match().action.beyond.push_back(party);
        each.match().action.value.reset();
      } else if (each.stands_for(party)) {
        each.match().action.idle = true;
        each.match().action.value.reset();
      }
    }
  }

  void compare(const Shown& first, const Shown& second, const std::string& between) {
    if (first.match().fault != ArrowFault::none || second.match().fault != ArrowFault::none) return;
    const bool single = first.arrows().size() == 1 && second.arrows().size() == 1;
    for (const ReadArrow* a : first.arrows()) {
      for (const ReadArrow* b : second.arrows()) {
        const bool by_name = a->label.name == b->label.name && has_own_name(first, *a) && has_own_name(second, *b);
        if (!by_name && !(is_certain(first, *a) && is_certain(second, *b))) continue;
        if (!single && !ArrowLeeway::parallel(a->direction, b->direction)) continue;
        // On other axes, a part along the same line is another size.
        if (!single && !by_name && !have_same_axes(first, second)) continue;
        const bool sizes_count = first.arrows().size() == second.arrows().size();
        if (auto objection = fault_in(first, *a, second, *b, sizes_count)) {
          objection->text += fmt::format(" The forces on {} are equal and opposite.", between);
          Objection& kept = second.diagram->objections.try_emplace(second.index, std::move(*objection)).first->second;
          const auto index = static_cast<std::size_t>(b - second.diagram->arrows.data());
          if (kept.mistake != Mistake::unequal_pair || std::ranges::count(kept.arrows, index) > 0) continue;
          kept.arrows.push_back(index);
          kept.right.push_back(
              {a->drawn.kind, second.action().at, bearing_in_degrees(-a->direction), b->drawn.end, a->drawn.label});
        }
      }
    }
  }

  static bool have_same_axes(const Shown& first, const Shown& second) {
    const auto are_among = [](const Shown& some, const Shown& others) {
      return std::ranges::all_of(some.arrows(), [&](const ReadArrow* a) {
        return std::ranges::any_of(
            others.arrows(), [&](const ReadArrow* b) { return ArrowLeeway::parallel(a->direction, b->direction); });
      });
    };
    return are_among(first, second) || are_among(second, first);
  }

  /// A force that has been found is drawn the way that it truly acts, whatever was first assumed.
  static bool is_as_found(const Shown& shown, const ReadArrow& arrow) {
    return arrow.label.size && shown.action().value && dot(*shown.action().value, arrow.direction) > 0;
  }

  std::optional<Objection> fault_in(const Shown& first, const ReadArrow& a, const Shown& second, const ReadArrow& b,
                                    bool sizes_count) const {
    const std::string called = b.drawn.label.empty() ? "This force" : "“" + b.drawn.label + "”";
    const bool found = (is_as_found(first, a) && (!b.label.size || b.label.minus)) ||
                       (is_as_found(second, b) && (!a.label.size || a.label.minus));
    if (dot(a.direction, b.direction) > -std::numbers::sqrt2 / 2 && a.label.minus == b.label.minus && !found)
      return Objection{.text =
                           fmt::format("{} points {} here, and {} on {}.", called, angle_in_words(b.direction),
                                       ArrowLeeway::parallel(a.direction, b.direction) ? "the same way"
                                                                                       : angle_in_words(a.direction),
                                       where(first))};
    const bool differs = a.label.size && b.label.size
                             ? !second.diagram->leeway.same_size(*a.label.size, *b.label.size)
                             : !a.label.name.empty() && !b.label.name.empty() &&
                                   !same_name(a.label.name, b.label.name) &&
                                   !(first.action().through && names(a, first.action()) && names(b, second.action()));
    if (!differs || !sizes_count) return std::nullopt;
    return Objection{Grade::wrong_magnitude, Mistake::unequal_pair,
                     fmt::format("It is {} here, but “{}” on {}.", called, a.drawn.label, where(first))};
  }

  const Structure& structure_;
  std::map<JointId, std::vector<Shown>> at_joint_;
  std::map<Party, std::vector<Shown>> at_ends_;
};

}  // namespace

void compare_at_pins(const Key& key, std::vector<ReadFreeBody>& diagrams) { PinComparer(key, diagrams).run(); }

}  // namespace bowline
