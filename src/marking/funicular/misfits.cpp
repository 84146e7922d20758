#include <fmt/format.h>

#include <utility>

#include "marking/diagram/diagnosis.hpp"
#include "marking/funicular/own_figure.hpp"
#include "model/text.hpp"

namespace bowline {

/// Strips take up the error in any load line, and two strings of a thin one are so nearly in line that they meet
/// within the tolerance wherever it is. So here a corner is astray if it is that far along them, and plainly off.
void OwnFigure::count_misfits(const Polygon& polygon) {
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const auto before = string(polygon, i);
    const auto after = string(polygon, i + 1);
    const auto corner =
        before && after ? corner_after(*before, polygon.strings.pieces[i], polygon.rays[i]) : std::nullopt;
    if (!corner || pieces_[i].effect.force == Vec2{}) continue;
    const double kink = std::abs(cross(before->direction, after->direction));
    if (distance(*corner, projection(*corner, *after)) > leeway_.gap * std::max(kink, 1.0 / 8)) ++strips_astray;
  }

  const auto along = source_.loading.slant == Slant::kept ? common_direction(source_.loading) : std::nullopt;
  for (std::size_t point = 0; point < source_.points.size() && along; ++point) {
    if (point_is_used[point] || std::abs(cross(place_of(point), *along)) > slack_) continue;
    bool has_string = false;
    for (std::size_t i = 0; i < source_.lines.size(); ++i)
      has_string =
          has_string || (!line_is_used_[i] && leeway_.is_parallel(source_.lines[i], place_of(point) - polygon.pole));
    sides_left_over += has_string ? 1U : 0U;
  }
  // A trial polygon's closing lines find points there too.
  if (task_.pole_is_fixed()) sides_left_over -= std::min(sides_left_over, task_.waypoints.size() + 1);
}

void OwnFigure::count_needless() {
  const std::vector<LoadLine::Side>& sides = source_.load_line.sides;
  for (std::size_t i = 1; i < sides.size(); ++i) {
    const GivenLoad& load = source_.loading.loads[sides[i].piece.load];
    const bool is_pair = load.half_of_couple
                             ? sides[i].piece.effect.couple != 0 && sides[i - 1].piece.load + 1 == sides[i].piece.load
                             : sides[i - 1].piece.load == sides[i].piece.load && !load.is_spread();
    if (!is_pair || !sides[i - 1].end) continue;
    const auto vertex = std::ranges::find(vertices_, lower_case(source_.points[*sides[i - 1].end].name), &Vertex::name);
    if (!polygon_ || vertex == vertices_.end() ||
        !string(*polygon_, static_cast<std::size_t>(vertex - vertices_.begin())))
      ++needless;
  }
}

std::vector<ForceId> OwnFigure::lettered_as(const LoadPiece& piece) const {
  const Key& key = source_.key;
  std::vector<ForceId> forces;
  for (const ForceId id : key.forces.ids()) {
    if (source_.letters.empty() || key.forces[id].role != ForceRole::load || !key.analysis.figure->has_line(id))
      continue;
    const Vec2 force = key.analysis.construction->value(key.analysis.structure, id).value_or(Vec2{});
    if (source_.loading.loads[piece.load].force == id || distance(force, piece.effect.force) <= slack_ / 2)
      forces.push_back(id);
  }
  return forces;
}

std::array<std::string, 2> OwnFigure::letters_beside(ForceId force) const {
  const auto& figure = source_.key.analysis.figure;
  if (source_.letters.empty() || !figure->has_line(force)) return {};
  const Stretch& stretch = figure->stretches[figure->outermost(force)];
  return {source_.letters[stretch.from], source_.letters[stretch.to]};
}

/// For a point that is still to be marked: the student's letter across one of these forces, if that is not in use.
std::string OwnFigure::next_name(const std::vector<ForceId>& forces, const std::string& from) {
  for (const ForceId force : forces) {
    const std::array<std::string, 2> letters = letters_beside(force);
    for (const std::string& name : letters) {
      if (name.empty() || is_in_use(name) || (!from.empty() && std::ranges::count(letters, from) == 0)) continue;
      return names_given_.emplace_back(name);
    }
  }
  return fresh_name();
}

/// Strips or components of one's own make spaces that cannot be lettered, so only Bowline's list of loads is compared.
void OwnFigure::compare_letters() {
  const LoadLine& line = source_.load_line;
  if (source_.letters.empty() || line.start >= source_.points.size()) return;
  std::set<ForceId> loads;
  for (const LoadLine::Side& side : line.sides) {
    const std::vector<ForceId> forces = lettered_as(side.piece);
    if (forces.empty()) return;
    loads.insert(forces.begin(), forces.end());
  }
  const auto is_load = [](const FigureForce& force) { return force.role == ForceRole::load; };
  if (loads.size() != line.sides.size() ||
      std::cmp_not_equal(loads.size(), std::ranges::count_if(source_.key.forces, is_load)))
    return;

  const auto object = [&](ForceId force, const std::string& drawn) {
    const auto [first, second] = letters_beside(force);
    const std::string beside = first.empty() || second.empty() ? "borders space " + capitalised(first + second)
                                                               : fmt::format("lies between spaces {} and {}",
                                                                             capitalised(first), capitalised(second));
    const std::string how =
        fmt::format("On the space diagram {} {}, but on the board {}. Each point takes the letter of its space.",
                    source_.key.forces[force].name, beside, drawn);
    items.insert(
        items.begin(),
        {.name = "the letters",
         .grade = Grade::misplaced,
         .mistake = Mistake::wrong_point,
         .feedback = how,
         .force = force,
         .ruling = Ruling{.in_space = true, .hints = {"Look at your letters.", how, how + " F2 renames either."}}});
  };
  std::optional<std::size_t> from = line.start;
  for (const LoadLine::Side& side : line.sides) {
    const auto start = std::exchange(from, side.end);
    if (!start || !side.end || side.wrong) continue;
    const std::array ends{lower_case(source_.points[*start].name), lower_case(source_.points[*side.end].name)};
    const auto agrees = [&](ForceId force) {
      return std::ranges::all_of(letters_beside(force), [&](const std::string& letter) {
        return letter.empty() || std::ranges::count(ends, letter) > 0;
      });
    };
    if (const std::vector<ForceId> forces = lettered_as(side.piece); std::ranges::none_of(forces, agrees))
      return object(forces[0], "it is line " + line_name(ends[0], ends[1]));
  }
  for (const MarkedItem& item : items) {
    if (!item.is_point() || !item.force || item.is_error() || is_load(source_.key.forces[*item.force])) continue;
    const std::array<std::string, 2> letters = letters_beside(*item.force);
    if (std::ranges::count(letters, "") == 0 && std::ranges::count(letters, item.name) == 0)
      return object(*item.force, "it ends at " + item.name);
  }
}

}  // namespace bowline
