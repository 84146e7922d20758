#include "formats/dxf/dxf_import.hpp"

#include <fmt/format.h>

#include <set>

#include "formats/text_file.hpp"
#include "geometry/disjoint_sets.hpp"
#include "geometry/rounding.hpp"
#include "geometry/weld.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

/// A layer or a block as the drawing spells it.
std::string spelled(const std::set<std::string>& present, const std::string& wanted, const char* where,
                    const char* kind) {
  const auto found =
      std::ranges::find(present, lower_case(wanted), [](const std::string& name) { return lower_case(name); });
  if (found != present.end()) return *found;
  throw InputError(fmt::format(
      R"(there is no line {} {} "{}"; {})", where, kind, wanted,
      present.empty() ? fmt::format("no {} has lines", kind)
                      : fmt::format("the {}s with lines are {}", kind, listed({present.begin(), present.end()}, 20))));
}

void keep_layers(std::vector<DxfLine>& lines, const std::vector<std::string>& wanted,
                 std::vector<std::string>& report) {
  if (wanted.empty()) return;
  std::set<std::string> present;
  for (const DxfLine& line : lines) present.insert(line.layer);
  std::set<std::string> kept;
  for (const std::string& layer : wanted)
    kept.insert(present.contains(layer) ? layer : spelled(present, layer, "on", "layer"));
  if (const std::size_t count = std::erase_if(lines, [&](const DxfLine& line) { return !kept.contains(line.layer); }))
    report.push_back(fmt::format("Skipped {} on other layers.", counted(count, "line")));
}

BlockChoices as_spelled(const BlockChoices& given, const DxfDrawing& drawing) {
  std::set<std::string> present;
  for (const DxfLine& line : drawing.lines) {
    if (line.origin.insertion) present.insert(drawing.insertions[*line.origin.insertion].block);
  }
  BlockChoices choices;
  for (const auto& [name, taken] : given) choices[spelled(present, name, "in", "block")] = taken;
  return choices;
}

/// "the block A" or "the blocks A and B"; nothing if there are none.
std::string blocks_that_are(bool taken, const BlockChoices& choices) {
  std::vector<std::string> names;
  for (const auto& [name, structure] : choices) {
    if (structure == taken) names.push_back(excerpt(name));
  }
  return names.empty() ? "" : fmt::format("the block{} {}", names.size() > 1 ? "s" : "", listed(names));
}

std::vector<Segment3> without_symbols(const std::vector<DxfLine>& lines, const DxfDrawing& drawing,
                                      const BlockChoices& choices, std::vector<std::string>& report) {
  std::vector<Segment3> kept;
  for (const DxfLine& line : lines) {
    if (!line.origin.insertion || choices.at(drawing.insertions[*line.origin.insertion].block))
      kept.push_back({line.from, line.to});
  }
  if (const std::string taken = blocks_that_are(true, choices); !taken.empty())
    report.push_back(fmt::format("Took members from {}.", taken));
  if (const std::string left = blocks_that_are(false, choices); !left.empty())
    report.push_back(fmt::format("Left out the symbols in {}.", left));
  return kept;
}

/// Lays the lines in x and y if they lie in one plane of the axes. An elevation is often drawn standing up, in x and z.
bool flatten(std::vector<Segment3>& lines, std::vector<std::string>& report) {
  Box3 box;
  for (const Segment3& line : lines) {
    box.include(line.from);
    box.include(line.to);
  }
  const double thin = usual_weld_tolerance(lines);
  const Vec3 size = box.high - box.low;
  if (std::min({size.x, size.y, size.z}) > thin) {
    report.emplace_back("Its lines do not lie in one plane of the axes, so the model has three dimensions, with z up.");
    return false;
  }
  const bool level = size.z <= thin;
  const bool frontal = size.y <= thin;
  if (!level)
    report.push_back(fmt::format("The drawing stands in the {} plane, so z was taken as up.", frontal ? "x-z" : "y-z"));
  for (Segment3& line : lines) {
    for (Vec3* end : {&line.from, &line.to}) *end = {level || frontal ? end->x : end->y, level ? end->y : end->z, 0};
  }
  return true;
}

std::string skipped_list(const DxfDrawing& drawing) {
  std::vector<std::string> kinds;
  for (const auto& [kind, count] : drawing.skipped) kinds.push_back(fmt::format("{} {}", count, kind));
  return listed(kinds, 20);
}

void report_welding(const Welded& welded, const std::string& unit_name, std::vector<std::string>& report) {
  if (welded.ends_moved > 0)
    report.push_back(fmt::format("Welded {}; the widest gap was {} {}.", counted(welded.ends_moved, "end"),
                                 brief(welded.widest_gap, 2), unit_name));
  if (welded.splits > 0)
    report.push_back(fmt::format("Split lines at {} where another line ends.", counted(welded.splits, "place")));
  if (welded.duplicates > 0)
    report.push_back(fmt::format("Dropped the duplicate part of {}.", counted(welded.duplicates, "line")));
  DisjointSets pieces(welded.points.size());
  for (const auto& [first, second] : welded.edges) pieces.merge(first, second);
  std::size_t count = 0;
  for (std::size_t i = 0; i < welded.points.size(); ++i) count += pieces.find(i) == i ? 1U : 0U;
  if (count > 1) report.push_back(fmt::format("The lines make {}.", counted(count, "separate piece")));
  if (welded.too_short > 0)
    report.push_back(fmt::format("Dropped {} of no length.", counted(welded.too_short, "line")));
}

}  // namespace

DxfDrawing load_dxf(const std::filesystem::path& path) {
  const std::string bytes = read_bytes(path);
  return about_file(path.string(), [&] { return parse_dxf(bytes); });
}

std::vector<DxfLine> lines_to_import(const DxfDrawing& drawing) {
  std::size_t first = SIZE_MAX;
  for (const DxfLine& line : drawing.lines) first = std::min(first, line.origin.layout);
  std::vector<DxfLine> lines;
  std::ranges::copy_if(drawing.lines, std::back_inserter(lines),
                       [&](const DxfLine& line) { return line.origin.layout == first; });
  return lines;
}

Import import_drawing(const DxfDrawing& drawing, const ImportOptions& options, const std::string& title) {
  std::vector<DxfLine> drawn = lines_to_import(drawing);
  if (drawn.empty()) {
    throw InputError("it shows no LINE, LWPOLYLINE or POLYLINE to make members of" +
                     (drawing.skipped.empty() ? "" : "; it has only " + skipped_list(drawing)));
  }
  Import result{{.title = title}, {""}};
  Model& model = result.model;
  if (drawn.front().origin.in_paper_space())
    result.report.emplace_back("Model space has no lines, so they were taken from paper space.");
  std::vector<std::string> left_out;
  if (drawn.size() < drawing.lines.size())
    left_out.push_back(fmt::format("Skipped {} in paper space.", counted(drawing.lines.size() - drawn.size(), "line")));
  keep_layers(drawn, options.layers, left_out);
  if (drawn.size() > most_members)
    throw InputError(fmt::format("it has {} lines, and the limit is {}", drawn.size(), most_members));
  result.blocks = blocks_of_structure(drawn, drawing.insertions, as_spelled(options.blocks, drawing));
  std::vector<Segment3> lines = without_symbols(drawn, drawing, result.blocks, result.report);
  if (lines.empty())
    throw InputError(fmt::format("all its lines are symbols, in {}; choose a block to take members from",
                                 blocks_that_are(false, result.blocks)));
  model.spatial = !flatten(lines, result.report);
  const Welded welded = weld(lines, options.weld.value_or(usual_weld_tolerance(lines)));
  if (welded.edges.empty()) throw InputError("every line is shorter than the distance within which ends are welded");

  model.units.length = options.length_unit.empty() ? drawing.length_unit : options.length_unit;
  if (model.units.length.empty()) {
    model.units.length = "m";
    result.report.emplace_back("The file names no unit that Bowline knows, so its numbers were taken as metres.");
  }
  if (model.units.length == "in" || model.units.length == "ft") model.units.force = "lb";
  for (const Vec3 at : welded.points)
    model.joints.add({std::to_string(model.joints.size() + 1),
                      {to_figures(at.x, 15)},
                      {to_figures(at.y, 15)},
                      false,
                      {to_figures(at.z, 15)}});
  for (const auto& [first, second] : welded.edges) model.members.add({JointId(first), JointId(second)});
  resolve(model);

  result.report[0] =
      fmt::format("Made {} and {} from {}, in {}.", counted(model.members.size(), "member"),
                  counted(model.joints.size(), "joint"), counted(lines.size(), "line"), model.units.length);
  report_welding(welded, model.units.length, result.report);
  result.report.insert(result.report.end(), left_out.begin(), left_out.end());
  if (!drawing.skipped.empty()) result.report.push_back(fmt::format("Skipped {}.", skipped_list(drawing)));
  return result;
}

}  // namespace bowline
