#include "marking/lettering.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "analysis/words/wording.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_offered = 3;
/// Of the best count of names, or the best fit: a lettering that falls below this is not worth trying.
constexpr double near_enough = 0.8;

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

class Letterer {
 public:
  explicit Letterer(const Analysis& analysis) : analysis_(analysis), figure_(*analysis.figure) {
    for (const Part& part : figure_.parts) ring_of_.insert(ring_of_.end(), part.outer_spaces.size(), part.outer_spaces);
  }

  /// Bowline's own come first.
  std::vector<Names> names_for(const std::set<std::string>& used) const {
    std::vector<Names> all;
    const auto add = [&](Names names) {
      if (std::ranges::find(all, names.list, &Names::list) == all.end()) all.push_back(std::move(names));
    };
    for (const bool own : {false, true}) {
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
      if (figure_.spaces.size() < ring_of_.size() + 2) break;
    }
    return all;
  }

  const std::string& name(const Names& names, Order order, SpaceId id) const {
    if (id.index() >= ring_of_.size())
      return names.list[order.inner_from_right ? ring_of_.size() + names.list.size() - 1 - id.index() : id.index()];
    const IdRange<SpaceId>& ring = ring_of_[id.index()];
    const std::size_t place = (id.index() - ring.front().index() + ring.size() - order.start) % ring.size();
    return names.list[ring.front().index() + (order.anticlockwise ? ring.size() - 1 - place : place)];
  }

  LikelyLettering lettering(const Names& names, Order order) const {
    LikelyLettering result{
        .usual = names.usual && order.is_usual(), .reordered = !order.is_usual(), .from_right = order.inner_from_right};
    for (const SpaceId id : figure_.spaces.ids()) result.letters.add(name(names, order, id));
    std::vector<std::string> ways;
    if (order.start != 0 || order.anticlockwise) {
      const SpaceId first((order.start + (order.anticlockwise ? ring_of_[0].size() - 1 : 0)) % ring_of_[0].size());
      ways.push_back(fmt::format("{} from {}{}", order.anticlockwise ? "anticlockwise" : "clockwise",
                                 capitalised(result.letters[first]), whereabouts(first)));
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
    Names names{.usual = false};
    std::size_t letters = 0;
    std::size_t numbers = 0;
    for (const Space& space : figure_.spaces) {
      const bool numbered = space.outer ? number_outer : number_inner;
      names.list.push_back(numbered ? std::to_string(++numbers) : nth_name(letters++, alphabet));
    }
    std::vector<std::string> reached;
    for (const char c : skipped) {
      if (letters + reached.size() > static_cast<std::size_t>(c - 'a')) reached.push_back(capitalised({c}));
    }
    names.skipped = listed(reached);
    return names;
  }

  std::string whereabouts(SpaceId id) const {
    const Structure& structure = analysis_.structure;
    const auto& between = figure_.spaces[id].between;
    return between ? fmt::format(", between {} and {}", figure_.describe(structure, between->first).name,
                                 figure_.describe(structure, between->second).name)
                   : "";
  }

  const Analysis& analysis_;
  const Figure& figure_;
  std::vector<IdRange<SpaceId>> ring_of_;  ///< for each outer space, all those of its part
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

std::vector<LikelyLettering> likely_letterings(const Analysis& analysis, const std::set<std::string>& used,
                                               const LetteringFit& fit) {
  struct Trial {
    const Names* names;
    Order order;
    double fit;
  };
  const Letterer letterer(analysis);
  const std::vector<Names> all_names = letterer.names_for(used);
  std::vector<Trial> trials;
  for (const Order order : letterer.orders()) {
    for (const Names& names : all_names) {
      const NameOfSpace name_of = [&](SpaceId id) -> const std::string& { return letterer.name(names, order, id); };
      // Rounded, so that a symmetrical truss, which fits two letterings alike, is given the more usual.
      trials.push_back({&names, order, std::round(20 * fit(name_of))});
    }
  }
  std::stable_sort(trials.begin() + 1, trials.end(), [](const Trial& a, const Trial& b) { return a.fit > b.fit; });
  const double best = std::ranges::max_element(trials, {}, &Trial::fit)->fit;
  std::vector<LikelyLettering> likely;
  for (const Trial& trial : trials) {
    if (likely.size() > most_offered || (!likely.empty() && trial.fit < near_enough * best)) break;
    likely.push_back(letterer.lettering(*trial.names, trial.order));
  }
  std::stable_partition(likely.begin(), likely.end(), [](const LikelyLettering& each) { return each.usual; });
  return likely;
}

}  // namespace bowline
