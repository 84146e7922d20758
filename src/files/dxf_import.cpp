#include "files/dxf_import.hpp"

#include <fmt/format.h>

#include "files/text_file.hpp"
#include "geometry/disjoint_sets.hpp"
#include "geometry/rounding.hpp"
#include "geometry/weld.hpp"
#include "model/input_error.hpp"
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

/// An elevation is often drawn standing up, in x and z.
std::vector<Segment> flattened(const std::vector<DxfLine>& lines, std::vector<std::string>& report) {
  struct Plane {
    double DxfPoint::*across;
    double DxfPoint::*up;
    double DxfPoint::*normal;
    const char* name;
  };
  for (const Plane& plane : {Plane{&DxfPoint::x, &DxfPoint::y, &DxfPoint::z, nullptr},
                             Plane{&DxfPoint::x, &DxfPoint::z, &DxfPoint::y, "x-z"},
                             Plane{&DxfPoint::y, &DxfPoint::z, &DxfPoint::x, "y-z"}}) {
    std::vector<Segment> flat;
    Box depth;
    for (const DxfLine& line : lines) {
      flat.push_back({{line.from.*plane.across, line.from.*plane.up}, {line.to.*plane.across, line.to.*plane.up}});
      depth.include(Box::around({line.from.*plane.normal, 0}, {line.to.*plane.normal, 0}));
    }
    if (depth.size().x > usual_weld_tolerance(flat)) continue;
    if (plane.name != nullptr)
      report.push_back(fmt::format("The drawing stands in the {} plane, so z was taken as up.", plane.name));
    return flat;
  }
  throw InputError("its lines do not lie in one plane of the axes, and only plane trusses can be imported");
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
  if (drawing.lines.empty()) {
    throw InputError("it has no LINE, LWPOLYLINE or POLYLINE to make members of" +
                     (drawing.skipped.empty() ? "" : ", only " + skipped_list(drawing)));
  }
  Import result{{.title = title}, {""}};
  Model& model = result.model;
  const std::vector<Segment> lines = flattened(chosen_lines(drawing, options), result.report);
  const Welded welded = weld(lines, options.weld.value_or(usual_weld_tolerance(lines)));
  if (welded.edges.empty()) throw InputError("every line is shorter than the distance within which ends are welded");

  model.units.length = options.length_unit.empty() ? drawing.length_unit : options.length_unit;
  if (model.units.length.empty()) {
    model.units.length = "m";
    result.report.emplace_back("The file names no unit that Bowline knows, so its numbers were taken as metres.");
  }
  if (model.units.length == "in" || model.units.length == "ft") model.units.force = "lb";
  for (const Vec2 at : welded.points)
    model.joints.add({std::to_string(model.joints.size() + 1), {to_figures(at.x, 15)}, {to_figures(at.y, 15)}});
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
