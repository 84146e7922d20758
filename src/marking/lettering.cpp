#include "marking/lettering.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <list>
#include <map>
#include <numeric>

#include "marking/key.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_offered = 3;
/// Of the best count of names, or the best fit: a lettering that falls below this is not worth trying.
constexpr double near_enough = 0.8;

/// Each multiplies the letterings to try, and nobody cuts one load into more strips by hand.
constexpr std::size_t most_cuttings = 40;
constexpr std::size_t most_cuts = 24;

/// For each row of strips, how many spaces lie within it.
using Cutting = std::vector<std::size_t>;

/// The names that are dealt out to the spaces, the outer ones first.
struct Names {
  std::vector<std::string> list;
  std::string skipped;
  bool usual = true;
};

/// The order in which the spaces take their names.
struct Order {
  std::size_t start = 0;
  bool anticlockwise = false;
  bool inner_from_right = false;

  bool is_usual() const { return start == 0 && !inner_from_right; }
};

std::string nth_name(std::size_t index, const std::string& alphabet) {
  std::string name;
  for (std::size_t rest = index + 1; rest > 0; rest = (rest - 1) / alphabet.size())
    name.insert(name.begin(), alphabet[(rest - 1) % alphabet.size()]);
  return name;
}

/// Those with fewest spaces over or short of `wanted`.
std::vector<Cutting> likely_cuttings(std::size_t rows, std::size_t wanted) {
  const auto misfit = [&](const Cutting& cuts) {
    const std::size_t sum = std::accumulate(cuts.begin(), cuts.end(), std::size_t{0});
    return std::max(sum, wanted) - std::min(sum, wanted);
  };
  std::vector<Cutting> all;
  for (std::size_t first = 0; first <= most_cuts && rows > 0; ++first) {
    for (std::size_t rest = 0; rest <= (rows > 1 ? most_cuts : 0); ++rest) {
      for (std::size_t row = 0; row < std::min<std::size_t>(rows, rows > 2 && first != rest ? 4 : 1); ++row)
        all.emplace_back(rows, rest)[row] = first;
    }
  }
  std::ranges::stable_sort(all, {}, misfit);
  all.resize(std::min(all.size(), most_cuttings));
  return all;
}

/// Deals names out to slots: one for each space, and with `cuts` the student's own in place of those between strips.
class Letterer {
 public:
  Letterer(const Key& key, const std::optional<Cutting>& cuts)
      : analysis_(key.analysis), figure_(*analysis_.figure), own_strips_(cuts), slot_of_(figure_.spaces.size()) {
    std::size_t row = 0;
    for (const Part& part : figure_.parts) {
      const std::size_t first = slots_;
      for (const SpaceId id : part.outer_spaces) {
        if (cuts && key.between_strips[id]) continue;
        slot_of_[id] = slots_++;
        if (cuts && row < cuts->size() && key.before_strips[row] == id) slots_ += (*cuts)[row++];
      }
      ring_of_.insert(ring_of_.end(), slots_ - first, {first, slots_});
    }
    for (const SpaceId id : figure_.spaces.ids()) {
      if (!slot_of_[id] && !key.between_strips[id]) slot_of_[id] = slots_++;
    }
  }

  std::size_t slots() const { return slots_; }

  /// Bowline's own come first.
  std::vector<Names> names_for(const std::set<std::string>& used) const {
    std::vector<Names> all;
    const auto add = [&](Names names) {
      if (std::ranges::find(all, names.list, &Names::list) == all.end()) all.push_back(std::move(names));
    };
    for (const bool own : {false, true}) {
      if (own_strips_) break;
      for (const bool numbers : {false, true})
        add(shown_names({.number_inner_spaces = numbers, .own_space_names = own}));
    }
    for (const std::string skipped : {"", "io", "i", "o"}) {
      if (std::ranges::any_of(skipped, [&](char c) { return used.contains(std::string(1, c)); })) continue;
      for (const auto& [outer, inner] : {std::pair(false, false), {false, true}, {true, false}, {true, true}})
        add(dealt_names(skipped, outer, inner));
    }
    const auto known = [&](const Names& names) {
      return static_cast<double>(std::ranges::count_if(names.list, [&](const auto& n) { return used.contains(n); }));
    };
    const double most = known(*std::ranges::max_element(all, {}, known));
    all.erase(std::remove_if(all.begin() + 1, all.end(), [&](const Names& n) { return known(n) < near_enough * most; }),
              all.end());
    return all;
  }

  std::vector<Order> orders() const {
    std::vector<Order> all;
    const std::size_t starts = figure_.parts.size() == 1 ? ring_of_.size() : 1;
    for (const bool from_right : {false, true}) {
      for (std::size_t start = 0; start < starts; ++start)
        all.insert(all.end(), {{start, false, from_right}, {start, true, from_right}});
      if (slots_ < ring_of_.size() + 2) break;
    }
    return all;
  }

  const std::string& name(const Names& names, Order order, SpaceId id) const {
    if (!slot_of_[id]) return no_name_;
    const std::size_t slot = *slot_of_[id];
    if (slot >= ring_of_.size()) return names.list[order.inner_from_right ? ring_of_.size() + slots_ - 1 - slot : slot];
    const auto [first, end] = ring_of_[slot];
    const std::size_t place = (slot - first + end - first - order.start) % (end - first);
    return names.list[order.anticlockwise ? end - 1 - place : first + place];
  }

  LikelyLettering lettering(const Names& names, Order order) const {
    LikelyLettering result{.usual = names.usual && order.is_usual(),
                           .reordered = !order.is_usual(),
                           .from_right = order.inner_from_right,
                           .own_strips = own_strips_};
    for (const SpaceId id : figure_.spaces.ids()) result.letters.add(name(names, order, id));
    std::vector<std::string> ways;
    if (order.start != 0 || order.anticlockwise) {
      const std::size_t count = ring_of_[0].second;
      const std::size_t first = (order.start + (order.anticlockwise ? count - 1 : 0)) % count;
      ways.push_back(fmt::format("{} from {}{}", order.anticlockwise ? "anticlockwise" : "clockwise",
                                 capitalised(names.list[0]), whereabouts(first)));
    }
    if (order.inner_from_right) ways.emplace_back("with the inner spaces taken from the right");
    if (!names.skipped.empty()) ways.push_back("without " + names.skipped);
    if (!ways.empty()) result.remark = fmt::format("The spaces were taken as lettered {}.", fmt::join(ways, ", "));
    return result;
  }

 private:
  Names shown_names(const Notation& notation) const {
    const Wording wording(analysis_, notation);
    Names names;
    for (const SpaceId id : figure_.spaces.ids()) names.list.push_back(wording.point(id));
    return names;
  }

  Names dealt_names(const std::string& skipped, bool number_outer, bool number_inner) const {
    std::string alphabet = "abcdefghijklmnopqrstuvwxyz";
    std::erase_if(alphabet, [&](char c) { return skipped.find(c) != std::string::npos; });
    Names names{.usual = own_strips_ && skipped.empty() && !number_outer};
    std::size_t letters = 0;
    std::size_t numbers = 0;
    for (std::size_t slot = 0; slot < slots_; ++slot) {
      const bool numbered = slot < ring_of_.size() ? number_outer : number_inner;
      names.list.push_back(numbered ? std::to_string(++numbers) : nth_name(letters++, alphabet));
    }
    std::vector<std::string> reached;
    for (const char c : skipped) {
      if (letters + reached.size() > static_cast<std::size_t>(c - 'a')) reached.push_back(capitalised({c}));
    }
    names.skipped = listed(reached);
    return names;
  }

  std::string whereabouts(std::size_t slot) const {
    const SpaceId id(static_cast<std::size_t>(std::ranges::find(slot_of_, std::optional(slot)) - slot_of_.begin()));
    if (!slot_of_.has(id)) return "";
    const Structure& structure = analysis_.structure;
    const auto& between = figure_.spaces[id].between;
    return between ? fmt::format(", between {} and {}", figure_.describe(structure, between->first).name,
                                 figure_.describe(structure, between->second).name)
                   : "";
  }

  const Analysis& analysis_;
  const Figure& figure_;
  bool own_strips_;
  IdVector<SpaceId, std::optional<std::size_t>> slot_of_;
  std::size_t slots_ = 0;
  std::vector<std::pair<std::size_t, std::size_t>>
      ring_of_;  ///< for each outer slot, where those of its part begin and end
  std::string no_name_;
};

}  // namespace

Lettering student_letters(const Analysis& analysis, const std::vector<DraftEntry>& letters) {
  Lettering lettering;
  if (!analysis.figure) return lettering;
  std::map<std::string, std::string> own;
  for (const DraftEntry& entry : letters) own.emplace(entry.subject, lower_case(entry.text));
  for (const SpaceId id : analysis.figure->spaces.ids()) lettering.add(own[alphabetic_name(id.index())]);
  return lettering;
}

std::vector<LikelyLettering> likely_letterings(const Key& key, const std::set<std::string>& used,
                                               const LetteringFit& fit) {
  struct Trial {
    const Letterer* letterer;
    const Names* names;
    Order order;
    double fit;
  };
  std::vector<Letterer> letterers{{key, std::nullopt}};
  const auto uncut = static_cast<std::size_t>(std::ranges::count(key.between_strips, false));
  for (const Cutting& cuts : likely_cuttings(key.before_strips.size(), used.size() - std::min(used.size(), uncut)))
    letterers.emplace_back(key, cuts);
  std::list<std::vector<Names>> all_names;
  std::vector<Trial> trials;
  std::vector<LikelyLettering> likely;
  for (const Letterer& letterer : letterers) {
    const std::vector<Names>& own = all_names.emplace_back(letterer.names_for(used));
    // One slip in a small figure leaves too few lines to fit, so the count of its points has to speak for it.
    if (likely.empty() || (letterer.slots() == used.size() && likely.size() <= most_offered))
      likely.push_back(letterer.lettering(own[0], {}));
    for (const Order order : letterer.orders()) {
      for (const Names& names : own) {
        const NameOfSpace name_of = [&](SpaceId id) -> const std::string& { return letterer.name(names, order, id); };
        // Rounded, so that a symmetrical truss, which fits two letterings alike, is given the more usual.
        trials.push_back({&letterer, &names, order, std::round(20 * fit(name_of))});
      }
    }
  }
  std::ranges::stable_sort(trials, std::greater(), &Trial::fit);
  const std::size_t most = likely.size() + most_offered;
  trials.resize(std::min(trials.size(), most_cuttings));
  for (const Trial& trial : trials) {
    if (likely.size() == most || trial.fit < near_enough * trials[0].fit) break;
    LikelyLettering next = trial.letterer->lettering(*trial.names, trial.order);
    if (std::ranges::count(likely, next.letters, &LikelyLettering::letters) == 0) likely.push_back(std::move(next));
  }
  std::stable_partition(likely.begin(), likely.end(), [](const LikelyLettering& each) { return each.usual; });
  return likely;
}

}  // namespace bowline
