#include "editor/study/charts.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/results/result_paths.hpp"
#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_joints_live = 60;
constexpr std::size_t most_joints_swept = 1000;
constexpr double seconds_to_cross = 7;

ParameterId parameter_named(const Model& model, const std::string& name) {
  return ParameterId(
      static_cast<std::size_t>(std::ranges::find(model.parameters, name, &Parameter::name) - model.parameters.begin()));
}

/// What the model is most likely to be asking.
std::string usual_path(const std::vector<std::string>& paths) {
  for (const char* start : {"sizing.weight", "unknowns.", "friction.", "hoists.", "bending.", "cables."}) {
    const auto found = std::ranges::find_if(
        paths, [&](const std::string& path) { return path.starts_with(start) && !path.ends_with(".static"); });
    if (found != paths.end()) return *found;
  }
  return paths.empty() ? "" : paths[0];
}

}  // namespace

void Charts::forget() {
  open = ChartKind::none;
  goal.reset();
  path = line = "";
}

Model Charts::steady_model() {
  if (!last_model_ || !document_.in_gesture() || document_.model().joints.size() <= most_joints_live)
    last_model_ = document_.model();
  return *last_model_;
}

std::vector<std::string> Charts::parameters() const {
  std::vector<std::string> names;
  for (const Parameter& each : document_.model().parameters) {
    if (each.min && each.max) names.push_back(each.name);
  }
  return names;
}

const std::vector<std::string>& Charts::paths() {
  const Analysis& analysis = live_.study().analysis;
  return paths_.get(live_.serial(), [&] { return result_paths(analysis.structure, analysis.numeric.forces); });
}

Charts::Picture Charts::sweep_picture() {
  const std::vector<std::string> names = parameters();
  if (names.empty())
    return {.words =
                "A sweep varies a parameter from its least to its most. Add one under Properties, with nothing "
                "selected, and use it in a formula."};
  if (document_.model().joints.size() > most_joints_swept)
    return {.words = "This model is too large to sweep here. The command bowline sweep takes any size."};
  if (std::ranges::find(names, parameter) == names.end()) parameter = names[0];
  if (std::ranges::find(paths(), path) == paths().end()) path = usual_path(paths());
  Model model = steady_model();
  const ParameterId id = parameter_named(model, parameter);
  model.parameters[id].value = *model.parameters[id].min;
  Picture shown = sweep_.get({model, parameter, path, goal}, [&]() -> Picture {
    try {
      const Sweep sweep(model, parameter);
      const Survey survey = sweep.survey(reader_of(path));
      const SweepFindings findings{path_in_words(path), goal, goal ? survey.find(*goal) : std::vector<Vec2>{},
                                   survey.poles()};
      Picture made{sweep.plot(survey, path_title(document_.structure(), path), goal), findings.in_words(sweep)};
      for (const Vec2 point : findings.found) made.found.push_back(point.x);
      if (made.plot.curves.empty()) made.words = "Statics gives this result at no value in the range.";
      return made;
    } catch (const InputError& error) {
      return {.words = capitalised(error.what()) + "."};
    }
  });
  shown.plot.cursors = {Formulas(document_.model()).value(document_.model().parameters[id].value)};
  return shown;
}

const Influences* Charts::influences(std::string* fault) {
  Model model = steady_model();
  if (model.train) model.train->position = {};
  const auto& made = influences_.get(model, [&]() -> std::variant<Influences, std::string> {
    try {
      return influences_of(model);
    } catch (const InputError& error) {
      return capitalised(error.what()) + ".";
    }
  });
  if (fault != nullptr && std::holds_alternative<std::string>(made)) *fault = std::get<std::string>(made);
  return std::get_if<Influences>(&made);
}

Charts::Picture Charts::influence_picture() {
  if (!document_.model().train)
    return {.words = "There is no moving load yet. Choose Draw, Moving load, and click the two ends of its deck."};
  Picture shown{.words = "Statics fixes no result that the train changes."};
  const Influences* all = influences(&shown.words);
  if (all == nullptr || all->lines.empty()) return shown;
  const Structure& structure = document_.structure();
  if (const auto members = selected<MemberId>(selection_); members.size() == 1)
    line = structure.members[members[0]].name;
  auto chosen = std::ranges::find(all->lines, line, &InfluenceLine::name);
  if (chosen == all->lines.end())
    chosen = std::ranges::max_element(all->lines, {}, [](const InfluenceLine& each) {
      return std::min(each.most.value, -each.least.value) + 1e-3 * each.most.value;
    });
  line = chosen->name;
  shown = {influence_plot(structure, *chosen),
           fmt::format("Least {}. Most {}.", extreme_in_words(structure, *chosen, chosen->least),
                       extreme_in_words(structure, *chosen, chosen->most))};
  if (!all->linear)
    shown.words += " Cables may go slack, so ordinates cannot be added; each position was solved by itself.";
  if (!all->constructed) shown.words += " It rests on the numeric solver.";
  shown.plot.span = {std::min(0.0, structure.train->travel().first),
                     std::max(structure.train->deck.length(), structure.train->travel().second)};
  for (const Extreme& extreme : {chosen->least, chosen->most}) {
    if (extreme.position) shown.found.push_back(*extreme.position);
  }
  return shown;
}

Charts::Picture Charts::picture() { return open == ChartKind::sweep ? sweep_picture() : influence_picture(); }

const std::vector<std::pair<ParameterId, double>>& Charts::impending() {
  const Model& model = document_.model();
  const bool wanted = !document_.structure().roughs.empty() && model.joints.size() <= most_joints_live;
  return impending_.get(document_.revision(), [&] {
    return wanted ? impending_motion(model) : std::vector<std::pair<ParameterId, double>>{};
  });
}

std::string Charts::table() {
  const Picture shown = picture();
  if (shown.plot.curves.empty()) throw InputError("there is no chart to copy");
  return open == ChartKind::sweep ? sweep_csv(Sweep(document_.model(), parameter), {path})
                                  : influences_csv(document_.structure(), *influences());
}

void Charts::move_to(double place) {
  const auto span = picture().plot.span;
  if (!span) return;
  const bool swept = open == ChartKind::sweep;
  const ParameterId id = parameter_named(document_.model(), parameter);
  const double value =
      std::clamp(swept && takes_whole_values(document_.model(), id) ? std::round(place) : to_figures(place, 12),
                 span->first, span->second);
  // Any other change stops the play, and this one must not.
  const auto played = std::exchange(played_to_, std::nullopt);
  moving_ =
      editing_.preview([&](Model& model) { (swept ? model.parameters[id].value : model.train->position) = {value}; }) ||
      moving_;
  played_to_ = played;
}

void Charts::settle() {
  if (std::exchange(moving_, false))
    editing_.commit(open == ChartKind::sweep ? "Change " + parameter : "Move the train");
}

void Charts::play() {
  if (picture().plot.span) played_to_ = 0;
}

void Charts::stop() {
  if (std::exchange(played_to_, std::nullopt)) settle();
}

void Charts::advance(double seconds, double speed) {
  if (!played_to_) return;
  const auto span = open == ChartKind::none ? std::nullopt : picture().plot.span;
  *played_to_ += speed * std::min(seconds, 0.1) / seconds_to_cross;
  if (span)
    move_to(to_multiple(std::lerp(span->first, span->second, *played_to_),
                        round_number_below((span->second - span->first) / 1000)));
  if (!span || *played_to_ >= 1) stop();
}

}  // namespace bowline
