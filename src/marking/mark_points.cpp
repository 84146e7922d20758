#include <fmt/format.h>

#include "marking/diagnosis.hpp"
#include "marking/mark.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A submission's points under one lettering.
struct Matched {
  Lettering letters;
  DrawnPoints points;
  std::vector<SpaceId> order;
  std::vector<std::string> strays;
  std::string conflict;
};

Matched match(const Submission& submission, Lettering letters) {
  std::map<std::string, SpaceId> spaces;
  for (const SpaceId id : letters.ids()) spaces[letters[id]] = id;
  Matched matched{{}, DrawnPoints(letters.size())};
  // A drawing may hold the space diagram too, lettered in capitals.
  const auto is_small = [&](const NamedPoint& point) {
    return spaces.contains(point.name) && !parse_number(point.name);
  };
  const bool small_only = submission.from_drawing && std::ranges::any_of(submission.points, is_small);
  for (const NamedPoint& point : submission.points) {
    const auto found = spaces.find(small_only ? point.name : lower_case(point.name));
    if (found == spaces.end()) {
      matched.strays.push_back(point.name);
    } else if (!matched.points[found->second]) {
      matched.points[found->second] = point.at;
      matched.order.push_back(found->second);
    } else if (matched.points[found->second] != point.at) {
      matched.conflict = point.name;
    }
  }
  matched.letters = std::move(letters);
  return matched;
}

/// The letterings that name the most of its points.
std::vector<Matched> best_matches(const Key& key, const Submission& submission) {
  std::vector<Matched> matches;
  for (const Lettering& letters :
       submission.letters.empty() ? key.letterings : std::vector{student_letters(key.analysis, submission.letters)})
    matches.push_back(match(submission, letters));
  const auto named = [](const Matched& matched) { return std::pair(matched.order.size(), matched.conflict.empty()); };
  const auto most = named(*std::ranges::max_element(matches, {}, named));
  std::erase_if(matches, [&](const Matched& matched) { return named(matched) < most; });
  if (!matches[0].conflict.empty())
    throw InputError(fmt::format("point {} is given twice, at different places", matches[0].conflict));
  if (most.first == 0 && !submission.scale) {
    throw InputError(fmt::format("none of its points is named for a space of this model, {} to {}",
                                 *key.letterings[0].begin(), key.letterings[0].values().back()));
  }
  return matches;
}

LaidOver lay_over(const Key& key, const Submission& submission, const Matched& matched, double slack) {
  if (std::ranges::none_of(key.points, [&](SpaceId id) { return matched.points[id].has_value(); }))
    return {key, matched.points, {{}, 1 / submission.scale.value_or(1)}, slack};
  return best_overlay(key, matched.points, slack, submission.scale,
                      submission.in_order_of_work ? matched.order : std::vector<SpaceId>{});
}

/// One slip of the scale misplaces every point, and should be counted once.
void check_stated_scale(const Key& key, const Submission& submission, const Matched& matched,
                        std::optional<LaidOver>& laid, Marks& marks) {
  if (!submission.scale || laid->count(Standing::root) == 0 || matched.order.size() < 3) return;
  LaidOver free = best_overlay(key, matched.points, laid->tolerance, std::nullopt, matched.order);
  const double used = 1 / std::abs(free.placing.scale);
  if (free.count(Standing::root) + 1 > laid->count(Standing::root) ||
      free.count(Standing::right) <= laid->count(Standing::right) || free.count(Standing::right) < 3)
    return;
  marks.items.push_back({"scale", Grade::wrong_magnitude, Mistake::wrong_scale,
                         fmt::format("The scale is stated as 1 cm = {}, but the diagram is drawn at 1 cm = {}.",
                                     key.wording.force(*submission.scale), key.wording.force(used))});
  laid.emplace(std::move(free));
}

void remark_on_mirroring(const Key& key, const Submission& submission, Matched matched, double slack, Marks& marks) {
  for (std::optional<Vec2>& point : matched.points) {
    if (point) point->y = -point->y;
  }
  if (matched.order.size() > 3 && lay_over(key, submission, matched, slack).count(Standing::root) == 0) {
    marks.remarks.emplace_back(
        "The diagram would be right if it were turned over. If its y runs down the page, as on a screen, change the "
        "sign of y.");
  }
}

}  // namespace

void mark_points(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  if (key.points.empty())
    throw InputError("this model has no Maxwell diagram, so it is marked from a table of answers");
  const double slack = tolerance * key.largest_force;
  const std::vector<Matched> matches = best_matches(key, submission);
  const Matched* chosen = matches.data();
  std::optional<LaidOver> best = lay_over(key, submission, *chosen, slack);

  for (std::size_t i = 1; i < matches.size() && best->count(Standing::root) > 0; ++i) {
    LaidOver laid = lay_over(key, submission, matches[i], slack);
    if (cost(laid) >= cost(*best)) continue;
    best.emplace(std::move(laid));
    chosen = &matches[i];
  }
  check_stated_scale(key, submission, *chosen, best, marks);
  if (best->count(Standing::root) > 0) remark_on_mirroring(key, submission, *chosen, slack, marks);
  for (const SpaceId id : best->order) marks.items.push_back(diagnose(*best, chosen->letters, id));
  if (!chosen->strays.empty() && !submission.from_drawing)
    marks.remarks.push_back(fmt::format("Not marked, as no space is so named: {}.", listed(chosen->strays)));
  marks.letters = chosen->letters;
  marks.points = best->points;
  marks.placing = best->placing;
  marks.error_of_closure = 0;
  for (const StretchId id : key.analysis.figure->stretches.ids())
    marks.error_of_closure = std::max(*marks.error_of_closure, best->miss(id));
}

}  // namespace bowline
