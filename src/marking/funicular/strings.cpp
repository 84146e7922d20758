#include "marking/funicular/strings.hpp"

#include <algorithm>
#include <set>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A drawing may have many lines in one direction, such as its dimensions.
constexpr std::size_t most_parallels_tried = 16;

class StringFinder {
 public:
  StringFinder(std::span<const Vec2> rays, std::vector<LoadPiece> pieces, bool any_order,
               std::span<const RuledLine> lines, std::vector<bool> taken, const Leeway& leeway)
      : rays_(rays),
        any_order_(any_order),
        lines_(lines),
        taken_(std::move(taken)),
        leeway_(leeway),
        found_{std::vector<std::optional<std::size_t>>(rays.size()), std::move(pieces)} {}

  Strings run(bool wrong_ones_too) {
    choose_parallels();
    for (std::size_t i = 0; i + 1 < rays_.size(); ++i) settle_corner(i);
    for (std::size_t i = 0; i < rays_.size(); ++i) {
      if (wrong_ones_too && !found_.lines[i]) fill_gap(i);
    }
    return std::move(found_);
  }

 private:
  struct Choice {
    std::optional<std::size_t> line;
    double merit = 0;
    std::size_t after = 0;  ///< the choice for the string before
  };

  /// How far a line is from the corner that another makes at a load.
  double miss(std::size_t before, const LoadPiece& piece, std::size_t i, std::size_t after) const {
    const auto corner = corner_after(lines_[before].line, piece, rays_[i]);
    return corner ? distance(*corner, projection(*corner, lines_[after].line)) : HUGE_VAL;
  }

  bool may_stand_for(std::size_t other, std::size_t i) const {
    return other == i || (any_order_ && found_.pieces[other].effect.force == found_.pieces[i].effect.force);
  }

  double least_miss(std::size_t before, std::size_t i, std::size_t after) const {
    double least = miss(before, found_.pieces[i], i, after);
    for (std::size_t other = 0; other < found_.pieces.size() && any_order_; ++other) {
      if (may_stand_for(other, i)) least = std::min(least, miss(before, found_.pieces[other], i, after));
    }
    return least;
  }

  bool is_corner(std::size_t i) const {
    return i + 1 < rays_.size() && found_.lines[i] && found_.lines[i + 1] &&
           least_miss(*found_.lines[i], i, *found_.lines[i + 1]) <= leeway_.gap;
  }

  std::vector<Choice> choices_for(std::size_t i) const {
    std::vector<Choice> choices;
    for (std::size_t line = 0; line < lines_.size() && rays_[i] != Vec2{}; ++line) {
      if (!taken_[line] && leeway_.is_parallel(lines_[line], rays_[i]))
        choices.push_back({line, 1 - std::abs(cross(lines_[line].line.direction, unit(rays_[i])))});
    }
    std::ranges::stable_sort(choices, std::greater(), &Choice::merit);
    choices.resize(std::min(choices.size(), most_parallels_tried));
    choices.emplace_back();
    return choices;
  }

  /// The parallels that make most corners. The rays of thin strips differ little, so one line may suit several.
  void choose_parallels() {
    std::vector<std::vector<Choice>> stages;
    for (std::size_t i = 0; i < rays_.size(); ++i) {
      std::vector<Choice> choices = choices_for(i);
      for (Choice& choice : choices) {
        double most = i == 0 ? 0 : -HUGE_VAL;
        for (std::size_t j = 0; i > 0 && j < stages.back().size(); ++j) {
          const Choice& before = stages.back()[j];
          if (choice.line && before.line == choice.line) continue;
          const double gap = choice.line && before.line ? least_miss(*before.line, i - 1, *choice.line) : HUGE_VAL;
          const double merit = before.merit + (gap <= leeway_.gap ? 1 - gap / leeway_.gap / 4 : 0);
          if (merit <= most) continue;
          most = merit;
          choice.after = j;
        }
        choice.merit += most;
      }
      stages.push_back(std::move(choices));
    }
    auto best =
        static_cast<std::size_t>(std::ranges::max_element(stages.back(), {}, &Choice::merit) - stages.back().begin());
    for (std::size_t i = stages.size(); i-- > 0; best = stages[i][best].after) {
      found_.lines[i] = stages[i][best].line;
    }
    // Where the load line comes back on itself two rays are one, and a line is the string that it makes a corner as.
    for (const bool at_corners : {true, false}) {
      for (std::size_t i = 0; i < rays_.size(); ++i) {
        if (!found_.lines[i] || (is_corner(i) || (i > 0 && is_corner(i - 1))) != at_corners) continue;
        if (!at_corners && taken_[*found_.lines[i]]) {
          found_.lines[i].reset();
          continue;
        }
        taken_[*found_.lines[i]] = true;
        ++found_.parallel;
      }
    }
  }

  void settle_corner(std::size_t i) {
    if (!found_.lines[i] || !found_.lines[i + 1]) return;
    for (std::size_t other = 0; other < found_.pieces.size(); ++other) {
      const std::size_t each = (i + other) % found_.pieces.size();
      if (!may_stand_for(each, i) || settled_.contains(each) ||
          miss(*found_.lines[i], found_.pieces[each], i, *found_.lines[i + 1]) > leeway_.gap)
        continue;
      std::swap(found_.pieces[i], found_.pieces[each]);
      settled_.insert(i);
      ++found_.corners;
      return;
    }
  }

  void fill_gap(std::size_t i) {
    const bool before = i > 0 && found_.lines[i - 1];
    const bool after = i + 1 < rays_.size() && found_.lines[i + 1];
    double most = 0;
    for (std::size_t line = 0; line < lines_.size() && (before || after); ++line) {
      const auto runs_along = [&](std::size_t piece) {
        return piece < found_.pieces.size() && leeway_.is_parallel(lines_[line], found_.pieces[piece].line().direction);
      };
      if (taken_[line] || runs_along(i) || (i > 0 && runs_along(i - 1))) continue;
      const int corners = (before && least_miss(*found_.lines[i - 1], i - 1, line) <= leeway_.gap ? 1 : 0) +
                          (after && least_miss(line, i, *found_.lines[i + 1]) <= leeway_.gap ? 1 : 0);
      const double merit = corners * (2 - std::abs(cross(lines_[line].line.direction, unit(rays_[i]))));
      if (merit <= most) continue;
      most = merit;
      found_.lines[i] = line;
    }
    if (!found_.lines[i]) return;
    taken_[*found_.lines[i]] = true;
    const std::size_t sound = found_.corners;
    if (i > 0) settle_corner(i - 1);
    if (after) settle_corner(i);
    found_.corners = sound;
  }

  std::span<const Vec2> rays_;
  bool any_order_;
  std::span<const RuledLine> lines_;
  std::vector<bool> taken_;
  const Leeway& leeway_;
  Strings found_;
  std::set<std::size_t> settled_;  ///< the corners whose loads are known
};

}  // namespace

bool Leeway::is_parallel(const RuledLine& ruled, Vec2 direction) const {
  return std::abs(cross(ruled.line.direction, unit(direction))) <= angle + std::min(gap / 5 / ruled.length, 3 * angle);
}

std::optional<Vec2> corner_after(const Line& before, const LoadPiece& piece, Vec2 ray) {
  if (piece.effect.force != Vec2{}) return intersection(before, piece.line(), tolerances::fine_line);
  if (ray == Vec2{}) return std::nullopt;
  return projection(piece.effect.at, before) - piece.effect.couple / dot(ray, ray) * perpendicular(ray);
}

Strings find_strings(std::span<const Vec2> rays, std::vector<LoadPiece> pieces, bool any_order,
                     std::span<const RuledLine> lines, const std::vector<bool>& taken, const Leeway& leeway,
                     bool wrong_ones_too) {
  return StringFinder(rays, std::move(pieces), any_order, lines, taken, leeway).run(wrong_ones_too);
}

}  // namespace bowline
