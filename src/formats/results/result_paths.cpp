#include "formats/results/result_paths.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_map>

#include "formats/json/json_fields.hpp"
#include "formats/results/forces_json.hpp"
#include "model/input_error.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

struct Leaf {
  std::string path;
  std::optional<double> value;
  bool alias = false;
};

std::optional<double> number_in(const Json& json) {
  return json.kind == Json::Kind::null ? std::nullopt : std::optional(json.number);
}

bool is_vector(const Json& json, const std::string& path) {
  return json.kind == Json::Kind::list && !path.starts_with("cables.") && !path.starts_with("hoists.");
}

void gather(const Json& json, const std::string& path, bool alias, std::vector<Leaf>& leaves) {
  if (json.kind == Json::Kind::text) return;
  if (json.kind != Json::Kind::list && json.kind != Json::Kind::object) {
    leaves.push_back({path, number_in(json), alias});
    leaves.push_back(
        {path + ".magnitude", number_in(json) ? std::optional(std::abs(json.number)) : std::nullopt, true});
    return;
  }
  const bool vector = is_vector(json, path);
  std::optional<double> size = 0;
  for (std::size_t i = 0; i < json.items.size(); ++i) {
    const Json& item = json.items[i];
    gather(item, (path.empty() ? "" : path + ".") + (json.kind == Json::Kind::list ? std::to_string(i) : item.key),
           alias || vector || item.key == "ratios", leaves);
    if (vector) gather(item, fmt::format("{}.{}", path, std::string_view("xyz").at(i)), alias, leaves);
    size = size && number_in(item) ? std::optional(std::hypot(*size, item.number)) : std::nullopt;
  }
  if (vector) leaves.push_back({path + ".magnitude", size, alias});
}

std::vector<Leaf> leaves_of(const Structure& structure, const Forces& forces) {
  std::vector<Leaf> leaves;
  gather(forces_json(structure, forces), "", false, leaves);
  return leaves;
}

/// What stands between the two ends of a path is a name, which may have dots of its own.
struct Phrase {
  std::string_view start;
  std::string_view end;
  std::string_view words;
};

constexpr std::array phrases{
    Phrase{"members.", "", "Force in {}"}, Phrase{"reactions.", "", "Reaction at {}"},
    Phrase{"reaction_moments.", "", "Fixing moment at {}"}, Phrase{"unknowns.", "", "Unknown {}"},
    Phrase{"contacts.", "", "Push at {}"}, Phrase{"couplings.", "", "Couple through {}"},
    Phrase{"advantage.", "", "Mechanical advantage, {}"}, Phrase{"bending.", ".max_abs", "Greatest moment in {}"},
    Phrase{"bending.", ".at", "Distance to greatest moment in {}"},
    Phrase{"bending.", ".point", "Place of greatest moment in {}"},
    Phrase{"shear.", ".max_abs", "Greatest shear in {}"}, Phrase{"shear.", ".at", "Distance to greatest shear in {}"},
    Phrase{"shear.", ".point", "Place of greatest shear in {}"},
    Phrase{"cables.", ".horizontal", "Horizontal pull in {}"},
    Phrase{"cables.", ".max_tension", "Greatest tension in {}"}, Phrase{"friction.", ".required", "Least μ at {}"},
    Phrase{"friction.", ".least", "Least μ, all in proportion, at {}"},
    Phrase{"friction.", ".holds", "Whether it holds at {}"}, Phrase{"friction.", ".normal", "Normal force at {}"},
    Phrase{"friction.", ".tangential", "Friction force at {}"}, Phrase{"hoists.", ".static", "Pull to hold {}"},
    Phrase{"hoists.", ".raising", "Pull to raise {}"}, Phrase{"hoists.", ".lowering", "Pull to lower {}"},
    Phrase{"hoists.", ".anchor", "Force on the anchor of {}"}, Phrase{"hoists.", ".overhaul", "Overhaul weight of {}"},
    Phrase{"sizing.weight", "", "Weight of the truss{}"}, Phrase{"sizing.areas.", "", "Area of {}"},
    Phrase{"resultant.force", "", "Resultant{}"}, Phrase{"resultant.equilibrant", "", "Equilibrant{}"},
    Phrase{"resultant.moment", "", "Moment about the origin{}"}, Phrase{"resultant.wrench.", "", "Wrench, {}"},
    Phrase{"resultant.", "", "Resultant’s {}"},
    // Of a list, whose last part is a number or a joint.
    Phrase{"on_bodies.", ".*", "Force at {1} on {0}"}, Phrase{"cables.", ".tensions.*", "Tension in part {1} of {0}"},
    Phrase{"cables.", ".depths.*", "Sag at load {1} of {0}"},
    Phrase{"hoists.", ".parts.static.*", "Part {1} of {0}, holding"},
    Phrase{"hoists.", ".parts.raising.*", "Part {1} of {0}, raising"},
    Phrase{"hoists.", ".parts.lowering.*", "Part {1} of {0}, lowering"}};

std::optional<std::string> phrased(const std::string& path) {
  const std::size_t dot = path.rfind('.');
  if (dot == std::string::npos) return std::nullopt;
  for (const Phrase& phrase : phrases) {
    const std::string text = phrase.end.ends_with('*') ? path.substr(0, dot) + ".*" : path;
    const std::size_t ends = phrase.start.size() + phrase.end.size();
    if (text.size() < ends || !text.starts_with(phrase.start) || !text.ends_with(phrase.end)) continue;
    std::string last = path.substr(dot + 1);
    if (const auto index = parse_number(last); index && phrase.end != ".*") last = brief(*index + 1, 9);
    return fmt::format(fmt::runtime(phrase.words), text.substr(phrase.start.size(), text.size() - ends), last);
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string> result_paths(const Structure& structure, const Forces& forces) {
  std::vector<std::string> paths;
  for (Leaf& leaf : leaves_of(structure, forces)) {
    if (!leaf.alias) paths.push_back(std::move(leaf.path));
  }
  return paths;
}

std::vector<std::optional<double>> read_paths(const Structure& structure, const Forces& forces,
                                              const std::vector<std::string>& paths) {
  std::unordered_map<std::string, std::optional<double>> values;
  for (const std::string& path : paths) values[path];
  for (const Leaf& leaf : leaves_of(structure, forces)) {
    if (const auto wanted = values.find(leaf.path); wanted != values.end()) wanted->second = leaf.value;
  }
  std::vector<std::optional<double>> found(paths.size());
  std::ranges::transform(paths, found.begin(), [&](const std::string& path) { return values[path]; });
  return found;
}

Reader reader_of(const std::string& path) {
  return [path](const Structure& structure, const Forces& forces) { return read_paths(structure, forces, {path})[0]; };
}

void check_path(const Structure& structure, const Forces& forces, const std::string& path) {
  const std::vector<Leaf> leaves = leaves_of(structure, forces);
  if (std::ranges::find(leaves, path, &Leaf::path) != leaves.end()) return;
  const std::vector<std::string> paths = result_paths(structure, forces);
  const std::string near = suggestion(path, {paths.begin(), paths.end()});
  throw InputError(fmt::format(R"(there is no result "{}"{})", path,
                               near.empty() && !paths.empty() ? "; the results are " + listed(paths, 12) : near));
}

std::string path_in_words(const std::string& path) {
  const std::size_t dot = path.rfind('.');
  const std::string part = path.substr(dot + 1);
  if (part == "x" || part == "y" || part == "z" || part == "magnitude") {
    if (const auto vector = phrased(path.substr(0, dot))) return *vector + ", " + (part.size() > 1 ? "size" : part);
  }
  return phrased(path).value_or(path);
}

std::string path_title(const Structure& structure, const std::string& path) {
  std::string words = path_in_words(path);
  const auto has = [&](std::string_view part) { return path.find(part) != std::string::npos; };
  const bool couple =
      std::ranges::any_of(structure.couples, [&](const Couple& each) { return path == "unknowns." + each.name; });
  if (path.starts_with("friction.") || path.starts_with("advantage.") || has(".ratios.") || path == "resultant.angle")
    return words;
  if (path.starts_with("sizing.areas.")) return fmt::format("{}, {}²", words, structure.units.length);
  const bool moment =
      couple || path.starts_with("reaction_moments.") || has(".max_abs") || path.starts_with("resultant.moment");
  const bool distance = (path.starts_with("bending.") && !moment) || has(".depths.");
  return fmt::format("{}, {}", words, unit_label(structure.units, {moment || distance ? 1 : 0, distance ? 0 : 1}));
}

}  // namespace bowline
