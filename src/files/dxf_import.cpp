#include "files/dxf_import.hpp"

#include <fmt/format.h>

#include "files/text_file.hpp"
#include "geometry/disjoint_sets.hpp"
#include "geometry/rounding.hpp"
#include "geometry/weld.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/resolve.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::vector<DxfLine> chosen_lines(const DxfDrawing& drawing, const ImportOptions& options) {
  std::vector<std::string> present;
  for (const auto& layer : drawing.layers()) present.push_back(layer.first);
  const auto among = [](const std::vector<std::string>& names, const std::string& wanted) {
    return std::ranges::any_of(names, [&](const std::string& name) { return lower_case(name) == lower_case(wanted); });
  };
  for (const std::string& layer : options.layers) {
    if (!among(present, layer))
      throw InputError(
          fmt::format(R"(there is no line on layer "{}"; the layers with lines are {})", layer, listed(present, 20)));
  }
  std::vector<DxfLine> lines;
  std::ranges::copy_if(drawing.lines, std::back_inserter(lines), [&](const DxfLine& line) {
    return options.layers.empty() || among(options.layers, line.layer);
  });
  return lines;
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
  for (const auto& [kind, count] : drawing.skipped)
    kinds.push_back(
        fmt::format("{} {}", count, kind == "INSERT" ? "INSERT (blocks; explode one to use its lines)" : kind));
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
  return about_file(path, [&] { return parse_dxf(bytes); });
}

Import import_drawing(const DxfDrawing& drawing, const ImportOptions& options, const std::string& title) {
  if (drawing.lines.size() > most_members)
    throw InputError(fmt::format("it has {} lines, and the limit is {}", drawing.lines.size(), most_members));
  if (drawing.lines.empty()) {
    throw InputError("it has no LINE, LWPOLYLINE or POLYLINE to make members of" +
                     (drawing.skipped.empty() ? "" : ", only " + skipped_list(drawing)));
  }
  Import result{{.title = title}, {""}};
  Model& model = result.model;
  std::vector<Segment3> lines;
  for (const DxfLine& line : chosen_lines(drawing, options))
    lines.push_back({{line.from.x, line.from.y, line.from.z}, {line.to.x, line.to.y, line.to.z}});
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
  if (lines.size() < drawing.lines.size())
    result.report.push_back(
        fmt::format("Skipped {} on other layers.", counted(drawing.lines.size() - lines.size(), "line")));
  if (!drawing.skipped.empty()) result.report.push_back(fmt::format("Skipped {}.", skipped_list(drawing)));
  return result;
}

}  // namespace bowline
