#include "marking/free_bodies/matching.hpp"

#include "geometry/disjoint_sets.hpp"
#include "marking/free_bodies/candidates.hpp"

namespace bowline {
namespace {

/// Gives the actions that compete for some arrows the candidates that are worth most together. Each list is best
/// first, so a search that is cut short has at least the greedy answer.
class Packing {
 public:
  struct Offer {
    const ArrowCandidate* candidate;
    double gain;
  };

  Packing(std::vector<std::vector<Offer>> offers, std::size_t arrows)
      : offers_(std::move(offers)),
        used_(arrows),
        trial_(offers_.size()),
        best_(offers_.size()),
        hope_(offers_.size() + 1) {
    for (std::size_t i = offers_.size(); i-- > 0;) hope_[i] = hope_[i + 1] + offers_[i][0].gain;
    extend(0, 0);
  }

  const ArrowCandidate* chosen(std::size_t action) const { return best_[action]; }

 private:
  static constexpr std::size_t most_steps = 5000;

  void extend(std::size_t action, double gain) {
    if (gain + hope_[action] <= best_gain_ || ++steps_ > most_steps) return;
    if (action == offers_.size()) {
      best_ = trial_;
      best_gain_ = gain;
      return;
    }
    for (const Offer& offer : offers_[action]) {
      const std::vector<std::size_t>& arrows = offer.candidate->arrows;
      if (std::ranges::any_of(arrows, [&](std::size_t i) { return used_[i]; })) continue;
      for (const std::size_t i : arrows) used_[i] = true;
      trial_[action] = offer.candidate;
      extend(action + 1, gain + offer.gain);
      for (const std::size_t i : arrows) used_[i] = false;
    }
    trial_[action] = nullptr;
    extend(action + 1, gain);
  }

  std::vector<std::vector<Offer>> offers_;
  std::vector<bool> used_;
  std::vector<const ArrowCandidate*> trial_;
  std::vector<const ArrowCandidate*> best_;
  std::vector<double> hope_;  ///< the most that the actions from each one on could gain
  double best_gain_ = 0;
  std::size_t steps_ = 0;
};

/// Matches the arrows to one list of actions: first all that is right, and then the slips among what is left.
class Matcher {
 public:
  explicit Matcher(const ArrowSketch& sketch) : sketch_(sketch), taken_(sketch.arrows.size()) {
    for (const ExpectedForce* action : sketch.actions) {
      candidates_.push_back(candidates_for(sketch, *action));
      result_.matches.push_back({*action});
    }
  }

  ArrowMatching run() {
    assign(true);
    accept_equivalent_loads();
    assign(false);
    for (std::size_t i = 0; i < taken_.size(); ++i) {
      if (!taken_[i]) result_.extras.push_back(i);
    }
    return std::move(result_);
  }

 private:
  std::vector<Packing::Offer> offers_for(std::size_t action, bool right) const {
    std::vector<Packing::Offer> offers;
    if (result_.matches[action].fault != ArrowFault::missing) return offers;
    for (const ArrowCandidate& candidate : candidates_[action]) {
      if ((candidate.fault == ArrowFault::none) != right ||
          std::ranges::any_of(candidate.arrows, [&](std::size_t i) { return taken_[i]; }))
        continue;
      // An action accounted for outweighs an arrow, and an arrow any likeness.
      offers.push_back({&candidate, (sketch_.actions[action]->idle ? 0 : 1000) +
                                        100 * static_cast<double>(candidate.arrows.size()) + candidate.merit});
    }
    std::ranges::stable_sort(offers, std::greater{}, &Packing::Offer::gain);
    return offers;
  }

  void assign(bool right) {
    const std::size_t count = sketch_.actions.size();
    std::vector<std::vector<Packing::Offer>> offers;
    DisjointSets rivals(count + taken_.size());
    for (std::size_t action = 0; action < count; ++action) {
      offers.push_back(offers_for(action, right));
      for (const Packing::Offer& offer : offers.back()) {
        for (const std::size_t arrow : offer.candidate->arrows) rivals.merge(action, count + arrow);
      }
    }
    std::map<std::size_t, std::vector<std::size_t>> contests;
    for (std::size_t action = 0; action < count; ++action) {
      if (!offers[action].empty()) contests[rivals.find(action)].push_back(action);
    }
    for (auto& [root, actions] : contests) {
      std::ranges::stable_sort(actions, {}, [&](std::size_t action) { return offers[action].size(); });
      std::vector<std::vector<Packing::Offer>> own;
      for (const std::size_t action : actions) own.push_back(offers[action]);
      const Packing packing(std::move(own), taken_.size());
      for (std::size_t i = 0; i < actions.size(); ++i) {
        if (const ArrowCandidate* chosen = packing.chosen(i)) take(actions[i], chosen->arrows, chosen->fault);
      }
    }
  }

  void take(std::size_t action, const std::vector<std::size_t>& arrows, ArrowFault fault) {
    result_.matches[action].arrows = arrows;
    result_.matches[action].fault = fault;
    for (const std::size_t i : arrows) taken_[i] = true;
  }

  /// Loads may be cut up or put together in any way, if the sizes are there to show that nothing has changed.
  void accept_equivalent_loads() {
    const auto open_loads = [&] {
      std::vector<std::size_t> loads;
      for (std::size_t i = 0; i < result_.matches.size(); ++i) {
        const ExpectedForce& action = *sketch_.actions[i];
        if (result_.matches[i].fault == ArrowFault::missing && action.is_known() && action.value) loads.push_back(i);
      }
      return loads;
    };
    for (const std::size_t load : open_loads()) accept_if_equivalent({load});
    if (const auto loads = open_loads(); loads.size() > 1) accept_if_equivalent(loads);
  }

  void accept_if_equivalent(const std::vector<std::size_t>& loads) {
    const ExpectedForce& first = *sketch_.actions[loads[0]];
    Equivalent difference{first.at};
    double size = 0;
    double least = HUGE_VAL;
    for (const std::size_t i : loads) {
      difference += {sketch_.actions[i]->at, -*sketch_.actions[i]->value};
      size += *sketch_.actions[i]->size;
      least = std::min(least, *sketch_.actions[i]->size);
    }
    std::vector<std::size_t> arrows;
    for (std::size_t i = 0; i < taken_.size(); ++i) {
      const ReadArrow& arrow = sketch_.arrows[i];
      if (taken_[i] || !arrow.label.size || arrow.drawn.is_couple() ||
          (loads.size() == 1 && !ArrowLeeway::parallel(arrow.direction, first.direction)))
        continue;
      difference += {arrow.drawn.at, *arrow.label.size * arrow.direction};
      arrows.push_back(i);
      least = std::min(least, *arrow.label.size);
    }
    // A small load that is left out or turned must not pass among large ones.
    const double slack = std::max(std::min(least / 4, sketch_.leeway.share * size), tolerances::fine_line * size);
    if (arrows.empty() || length(difference.force) > slack ||
        std::abs(difference.couple) > sketch_.leeway.place * size / 2)
      return;
    for (const std::size_t load : loads) take(load, arrows, ArrowFault::none);
  }

  const ArrowSketch& sketch_;
  std::vector<std::vector<ArrowCandidate>> candidates_;
  std::vector<bool> taken_;
  ArrowMatching result_;
};

}  // namespace

bool names(const ReadArrow& arrow, const ExpectedForce& action) {
  return std::ranges::find(action.names, arrow.label.name) != action.names.end();
}

bool lies_on_side_of(const ReadArrow& arrow, const ExpectedForce& action) {
  const double along = dot(arrow.direction, action.side);
  return arrow.drawn.end == DraftArrow::End::tip ? along < -0.5 : along > 0.5;
}

std::size_t ArrowMatching::errors() const {
  return extras.size() + static_cast<std::size_t>(std::ranges::count_if(matches, [](const ArrowMatch& match) {
           return match.fault != ArrowFault::none && !(match.fault == ArrowFault::missing && match.action.idle);
         }));
}

ArrowMatching match_arrows(const Structure& structure, const std::vector<Ways>& choices,
                           const std::vector<ReadArrow>& arrows, const ArrowLeeway& leeway) {
  std::vector<std::size_t> chosen(choices.size());
  const auto attempt = [&] {
    std::vector<const ExpectedForce*> actions;
    for (std::size_t i = 0; i < choices.size(); ++i) {
      for (const ExpectedForce& action : choices[i][chosen[i]]) actions.push_back(&action);
    }
    return Matcher({structure, actions, arrows, leeway}).run();
  };
  ArrowMatching best = attempt();
  // The choices hardly bear on one another, so each is tried in turn, and then once more.
  for (int round = 0; round < 2; ++round) {
    const std::size_t before = best.errors();
    for (std::size_t i = 0; i < choices.size(); ++i) {
      for (std::size_t way = 0; way < choices[i].size() && best.errors() > 0; ++way) {
        if (way == chosen[i]) continue;
        const std::size_t kept = std::exchange(chosen[i], way);
        ArrowMatching other = attempt();
        if (other.errors() < best.errors()) {
          best = std::move(other);
        } else {
          chosen[i] = kept;
        }
      }
    }
    if (best.errors() == before) break;
  }
  return best;
}

}  // namespace bowline
