#include "formats/results/study_reports.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "formats/results/forces_json.hpp"
#include "formats/results/result_paths.hpp"
#include "formats/table/csv.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Cells = std::vector<std::string>;

std::string exact(std::optional<double> value) { return value ? fmt::format("{}", *value + 0.0) : ""; }

template <class Show>
std::vector<Cells> sweep_rows(const Sweep& sweep, const std::vector<std::string>& paths, const Show& show) {
  std::vector<Cells> rows{{sweep.parameter()}};
  rows[0].insert(rows[0].end(), paths.begin(), paths.end());
  rows[0].emplace_back("note");
  for (const double value : sweep.places()) {
    const Sweep::Row row = sweep.solve_at(value);
    Cells& cells = rows.emplace_back(Cells{show(value)});
    const auto numbers = row.fault.empty() ? read_paths(*row.structure, row.solution.forces, paths)
                                           : std::vector<std::optional<double>>(paths.size());
    for (const auto& number : numbers) cells.push_back(show(number));
    cells.push_back(row.fault);
  }
  return rows;
}

Json json_of(const Extreme& extreme) {
  Json json = Json::object();
  json.set("value", Json::of(extreme.value));
  json.set("position", Json::of(extreme.position));
  return json;
}

}  // namespace

std::string SweepFindings::in_words(const Sweep& sweep) const {
  std::vector<std::string> sentences;
  const auto places = [](const auto& values, const auto& place) {
    std::vector<std::string> all(values.size());
    std::ranges::transform(values, all.begin(), [&](const auto& value) { return brief(place(value), 6); });
    return listed(all);
  };
  const std::string where = sweep.parameter() + " = " + places(found, [](Vec2 point) { return point.x; });
  const char* extreme = goal && goal->kind == Goal::Kind::maximum ? "greatest" : "least";
  if (goal && goal->kind == Goal::Kind::crossing) {
    sentences.push_back(found.empty() ? fmt::format("{} is never {} in this range.", path, brief(goal->level, 6))
                                      : fmt::format("{} is {} at {}.", path, brief(goal->level, 6), where));
  } else if (goal) {
    sentences.push_back(found.empty()
                            ? fmt::format("{} has no {} value in this range.", path, extreme)
                            : fmt::format("{} is {}, {}, at {}.", path, extreme, brief(found[0].y, 6), where));
  }
  if (!poles.empty())
    sentences.push_back(fmt::format("It grows without limit near {} = {}, which is stepped over.", sweep.parameter(),
                                    places(poles, [](double at) { return at; })));
  return fmt::format("{}", fmt::join(sentences, " "));
}

std::string sweep_json(const Sweep& sweep, const SweepFindings& findings) {
  Json rows = Json::list();
  for (const double value : sweep.places()) {
    const Sweep::Row row = sweep.solve_at(value);
    Json json = row.fault.empty() ? forces_json(*row.structure, row.solution.forces) : Json::object();
    if (!findings.path.empty())
      json.set("value", Json::of(row.fault.empty() ? reader_of(findings.path)(*row.structure, row.solution.forces)
                                                   : std::nullopt));
    json.set("fault", row.fault.empty() ? Json{} : Json::of(row.fault));
    std::erase_if(json.items, [&](const Json& item) { return item.key == sweep.parameter(); });
    json.set(sweep.parameter(), Json::of(value));
    std::rotate(json.items.begin(), json.items.end() - 1, json.items.end());
    rows.items.push_back(std::move(json));
  }
  Json found = findings.found.empty() ? Json{} : Json::object();
  if (!findings.found.empty()) found.set(sweep.parameter(), Json::of(findings.found[0].x));
  Json all = Json::list();
  for (const Vec2 point : findings.found) all.items.push_back(Json::of(point));
  Json poles = Json::list();
  for (const double at : findings.poles) poles.items.push_back(Json::of(at));
  Json json = Json::object();
  json.set("parameter", Json::of(sweep.parameter()));
  json.set("found", std::move(found));
  json.set("all_found", std::move(all));
  json.set("unbounded_near", std::move(poles));
  json.set("rows", std::move(rows));
  return write_json(json, 2);
}

std::string sweep_csv(const Sweep& sweep, const std::vector<std::string>& paths) {
  std::vector<Cells> rows = sweep_rows(sweep, paths, exact);
  for (std::string& name : rows[0]) name = csv_text_cell(name, ',');
  std::string text;
  for (Cells& cells : rows) {
    cells.back() = csv_text_cell(cells.back(), ',');
    text += fmt::format("{}\r\n", fmt::join(cells, ","));
  }
  return text;
}

std::string sweep_text(const Sweep& sweep, const std::vector<std::string>& paths) {
  return aligned(sweep_rows(sweep, paths, [](std::optional<double> value) { return value ? brief(*value, 5) : "–"; }),
                 std::string(paths.size() + 1, '>') + "<");
}

std::string influences_json(const Influences& influences) {
  Json lines = Json::object();
  for (const InfluenceLine& line : influences.lines) {
    Json json = Json::object();
    Json ordinates = Json::list();
    for (const Vec2 point : line.ordinates) ordinates.items.push_back(Json::of(point));
    json.set("least", json_of(line.least));
    json.set("most", json_of(line.most));
    json.set("ordinates", std::move(ordinates));
    lines.set(line.name, std::move(json));
  }
  Json bending = Json::object();
  for (const WorstBending& worst : influences.bending) {
    Json json = Json::object();
    json.set("max_abs", Json::of(worst.moment));
    json.set("at", Json::of(worst.at));
    json.set("position", Json::of(worst.position));
    bending.set(worst.body, std::move(json));
  }
  Json json = Json::object();
  json.set("constructed", Json::flag(influences.constructed));
  json.set("linear", Json::flag(influences.linear));
  json.set("lines", std::move(lines));
  json.set("bending", std::move(bending));
  return write_json(json, 3);
}

std::string influences_csv(const Structure& structure, const Influences& influences) {
  const PlacedBody& deck = structure.train->deck;
  std::string text = "name,unit,least,least at,most,most at";
  for (std::size_t span = 0; span < deck.legs(); ++span)
    text += fmt::format(",{},{}", csv_text_cell("after " + structure.joints[deck.joints[span]].name, ','),
                        csv_text_cell("before " + structure.joints[deck.joints[span + 1]].name, ','));
  for (const InfluenceLine& line : influences.lines) {
    text += fmt::format("\r\n{},{},{},{},{},{}", csv_text_cell(line.name, ','),
                        csv_text_cell(unit_label(structure.units, line.powers), ','), exact(line.least.value),
                        exact(line.least.position), exact(line.most.value), exact(line.most.position));
    for (const Vec2 point : line.ordinates) text += "," + exact(point.y);
  }
  return text + "\r\n";
}

std::string influences_text(const Structure& structure, const Influences& influences) {
  std::vector<Cells> rows{{"Result", "Least", "Train at", "Most", "Train at", ""}};
  const auto place = [](const Extreme& extreme) { return extreme.position ? brief(*extreme.position) : "off"; };
  for (const InfluenceLine& line : influences.lines)
    rows.push_back({line.name, figures(line.least.value), place(line.least), figures(line.most.value), place(line.most),
                    unit_label(structure.units, line.powers)});
  std::string text =
      fmt::format("The envelope under the train and the other loads, tension positive. Positions are in {}.\n{}",
                  structure.units.length, aligned(rows, "<>>>><"));
  for (const WorstBending& worst : influences.bending) text += bending_in_words(structure, worst) + "\n";
  return text;
}

std::string extreme_in_words(const Structure& structure, const InfluenceLine& line, const Extreme& extreme) {
  return fmt::format(
      "{} {} with the train {}", figures(extreme.value), unit_label(structure.units, line.powers),
      extreme.position ? fmt::format("at {} {}", brief(*extreme.position), structure.units.length) : "off the deck");
}

std::string bending_in_words(const Structure& structure, const WorstBending& worst) {
  return fmt::format(
      "By calculation the greatest moment in {0} is {1} {2}, {3} {4} along it, with the train at {5} {4}.", worst.body,
      figures(worst.moment), unit_label(structure.units, {1, 1}), brief(worst.at), structure.units.length,
      brief(worst.position));
}

}  // namespace bowline
