#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "marking/funicular/own_figure.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// One for each half of an arch.
constexpr std::size_t most_trials = 2;
/// A pole that is within this share of its first ray from the true one was meant for it.
constexpr double near_true_pole = 0.12;

}  // namespace

/// A trial polygon may start at a support too, so it takes more than that to be an attempt at the true one.
std::optional<std::size_t> OwnFigure::attempt_at(Vec2 pole, const std::vector<Polygon>& all) const {
  std::optional<std::size_t> best;
  double most = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto passes = [&](std::size_t index, Vec2 at) {
      const auto line = string(all[i], index);
      return line && leeway_.passes(*line, at) ? 1 : 0;
    };
    int met = passes(0, task_.props[0].at) + passes(vertices_.size() - 1, task_.props[1].at);
    for (const FunicularTask::Waypoint& point : task_.waypoints)
      met += passes(string_at(all[i], point.place), point.at);
    const double off = distance(all[i].pole, pole);
    const auto is_finished_trial = [&](const Polygon& other) {
      const bool is_whole = string(other, 0) && string(other, vertices_.size() - 1);
      return &other != &all[i] && other.strings.corners > 0 && (is_whole || all.size() > most_trials);
    };
    const bool follows_trial = std::ranges::any_of(all, is_finished_trial) && (met > 0 || all[i].strings.corners == 0);
    if (off > std::max(slack_, near_true_pole * length(pole)) && met < 2 && !follows_trial) continue;
    const double merit = (off <= slack_ ? 8 : 1) + met - off / (off + length(pole));
    if (merit > most) std::tie(most, best) = std::pair(merit, i);
  }
  return best;
}

/// Where the pole belongs if the loads before each of the polygon's given points have some excess of moment about it.
std::optional<Vec2> OwnFigure::pole_for(const std::function<std::optional<double>(Vec2, double)>& excess) const {
  // The first string's force changes so as to take up that excess: cross(first - point, change) = -excess.
  const Vec2 first = task_.props[0].at;
  const auto locus = [&](Vec2 point, double place) -> std::optional<Line> {
    const auto moment = excess(point, place);
    const Vec2 arm = first - point;
    if (!moment || arm == Vec2{}) return std::nullopt;
    return Line{-*moment / dot(arm, arm) * perpendicular(arm), unit(arm)};
  };
  const auto by_end = locus(task_.props[1].at, HUGE_VAL);
  const auto by_middle =
      task_.waypoints.empty() ? Line{{}, {0, 1}} : locus(task_.waypoints[0].at, task_.waypoints[0].place);
  const auto change = by_end && by_middle ? intersection(*by_end, *by_middle, tolerances::fine_line) : std::nullopt;
  return change ? std::optional(-task_.props[0].force - *change) : std::nullopt;
}

MarkedItem OwnFigure::fixed_pole_item(const std::vector<Polygon>& trials, bool trial_slipped) {
  const Vec2 meant = -task_.props[0].force;
  const auto true_moment = [&](Vec2 about, double place) {
    double sum = 0;
    for (const LoadLine::Side& side : source_.load_line.sides) {
      if (side.piece.place() < place)
        sum += side.piece.effect.couple + cross(side.piece.effect.at - about, side.piece.effect.force);
    }
    for (const LoadPiece& couple : source_.loading.couples) sum += couple.place() < place ? couple.effect.couple : 0;
    return sum;
  };
  std::vector<std::optional<Vec2>> own{pole_for([&](Vec2 about, double place) {
    double sum = -true_moment(about, place);
    for (std::size_t i = 0; i < pieces_.size() && pieces_[i].place() < place; ++i)
      sum += pieces_[i].effect.couple + cross(pieces_[i].effect.at - about, vertices_[i + 1].at - vertices_[i].at);
    return sum;
  })};
  for (const Polygon& trial : trials) {
    own.push_back(pole_for([&](Vec2 about, double place) -> std::optional<double> {
      const std::size_t i = string_at(trial, place);
      const Vec2 along = common_direction(source_.loading).value_or(Vec2{0, 1});
      if (!string(trial, 0) || !string(trial, i)) return std::nullopt;
      const Vec2 start = task_.props[0].at;
      return moment_of(*string(trial, i), trial.rays[i], about, along) -
             moment_of(*string(trial, 0), trial.rays[0], start, along) - cross(start - about, trial.rays[0]) -
             true_moment(about, place);
    }));
  }
  MarkedItem item{.name = polygon_ ? lower_case(source_.points[polygon_->point].name) : "the true pole"};
  item.ruling = {
      .meant = Segment{{}, meant},
      .hints = {trials.empty() ? "Only one pole gives a polygon through the given points. Begin with a trial pole."
                               : "Find the true pole from the trial polygon.",
                task_.finding_the_pole,
                fmt::format("The true pole is {} cm from {}, along the line of {}.",
                            brief(std::abs(source_.load_line.placing.scale) * length(meant), 3), vertices_[0].name,
                            task_.props[0].name)}};
  if (!polygon_) {
    item.leave_out("It is not marked.");
    // The next step is a trial's next string, if one is begun and the pole cannot be had without it.
    for (std::size_t i = vertices_.size(); i-- > 0 && trials.size() == 1;) {
      if (!string(trials[0], i)) item.ruling = string_item(trials[0], i, std::nullopt).ruling;
    }
    return item;
  }
  item.ruling->drawn = {polygon_->pole, polygon_->pole};
  if (distance(polygon_->pole, meant) <= slack_) {
    ++agreements;
    return item;
  }
  const auto is_own = [&](const std::optional<Vec2>& pole) {
    return pole && distance(*pole, polygon_->pole) <= slack_;
  };
  if ((tainted_ || trial_slipped) && std::ranges::any_of(own, is_own)) return item.carry();
  // The slip in a trial that is drawn by halves has been paid for.
  if (trial_slipped && trials.size() > 1) item.worth = 0;
  const Vec2 chord = unit(task_.props[1].at - task_.props[0].at);
  return item.misplace(
      Mistake::wrong_point,
      std::abs(cross(polygon_->pole - meant, chord)) <= slack_
          ? fmt::format("It is on the right parallel to the chord, but it makes H {}, and that should be {}.",
                        wording_.force(std::abs(polygon_->pole.x)), wording_.force(std::abs(meant.x)))
          : fmt::format("It is {} from the true pole, so its polygon cannot pass through both supports.",
                        wording_.force(distance(polygon_->pole, meant))));
}

void OwnFigure::hang_from_fixed_pole() {
  const std::vector<Polygon> all = polygons();
  std::vector<Polygon> trials = all;
  if (const auto attempt = attempt_at(-task_.props[0].force, all)) {
    take(*(polygon_ = all[*attempt]));
    trials.erase(trials.begin() + static_cast<std::ptrdiff_t>(*attempt));
  }
  bool trial_slipped = false;
  for (const Polygon& trial : trials) {
    take(trial);
    add_pole(trial);
    trial_slipped = grade_strings(trial, false, forgotten_ > 0) || trial_slipped;
  }
  items.push_back(fixed_pole_item(trials, trial_slipped));
  if (polygon_) {
    // It may have been drawn from either end.
    const auto last = string(*polygon_, vertices_.size() - 1);
    const bool from_far_end = last && leeway_.passes(*last, task_.props[1].at) && items.back().grade != Grade::right;
    grade_strings(*polygon_, task_.needs_strings, items.back().grade != Grade::right,
                  from_far_end ? std::nullopt : std::optional(task_.props[0].at));
    dividers_ = {std::nullopt, polygon_->pole, std::nullopt};
  }
  if (task_.needs_strings) add_missing_strings();
}

}  // namespace bowline
