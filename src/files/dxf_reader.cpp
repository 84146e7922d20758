#include "files/dxf_reader.hpp"

#include <fmt/format.h>

#include <cmath>

#include "files/dxf_groups.hpp"
#include "files/text_file.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string unit_named_by(double code) {
  const std::map<double, const char*> names{{1, "in"}, {2, "ft"},  {3, "mi"},  {4, "mm"},  {5, "cm"},  {6, "m"},
                                            {7, "km"}, {10, "yd"}, {13, "µm"}, {14, "dm"}, {21, "ft"}, {22, "in"}};
  return names.contains(code) ? names.at(code) : "";
}

DxfPoint cross(const DxfPoint& a, const DxfPoint& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

DxfPoint normalised(const DxfPoint& a) {
  const double size = std::hypot(a.x, a.y, a.z);
  return size > 0 ? DxfPoint{a.x / size, a.y / size, a.z / size} : DxfPoint{0, 0, 1};
}

/// Flat entities are stored in axes that follow from their normal; a mirrored one has its normal reversed.
DxfPoint in_world(const DxfRecord& entity, const DxfPoint& p) {
  const DxfPoint z = normalised({entity.number(210, 0), entity.number(220, 0), entity.number(230, 1)});
  const bool near_pole = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
  const DxfPoint x = normalised(cross(near_pole ? DxfPoint{0, 1, 0} : DxfPoint{0, 0, 1}, z));
  const DxfPoint y = cross(z, x);
  return {p.x * x.x + p.y * y.x + p.z * z.x, p.x * x.y + p.y * y.y + p.z * z.y, p.x * x.z + p.y * y.z + p.z * z.z};
}

DxfPoint point_of(const DxfRecord& entity, int code) {
  return {entity.required(code), entity.required(code + 10), entity.number(code + 20, 0)};
}

std::string layer_of(const DxfRecord& entity) {
  return entity.text(8).empty() ? "0" : dxf_plain_text(entity.text(8), false);
}

class DrawingReader {
 public:
  DxfDrawing read(const std::vector<DxfRecord>& records) {
    std::string_view section;
    for (auto record = records.begin(); record != records.end(); ++record) {
      if (record->kind == "SECTION") {
        section = record->text(2);
        if (section == "HEADER") read_header(*record);
      } else if (record->kind == "ENDSEC") {
        section = "";
      } else if (section == "ENTITIES") {
        const auto parts_end = std::find_if(record + 1, records.end(), [](const DxfRecord& part) {
          return part.kind != "VERTEX" && part.kind != "ATTRIB" && part.kind != "SEQEND";
        });
        read_entity(*record, {record + 1, parts_end});
        record = parts_end - 1;
      }
    }
    return std::move(drawing_);
  }

 private:
  struct Vertex {
    DxfPoint at;
    bool bulges = false;
  };

  void read_header(const DxfRecord& header) {
    for (std::size_t i = 0; i + 1 < header.groups.size(); ++i) {
      if (header.groups[i].value == "$INSUNITS") drawing_.length_unit = unit_named_by(header.groups[i + 1].number());
    }
  }

  void read_entity(const DxfRecord& entity, std::span<const DxfRecord> parts) {
    if (entity.number(67, 0) != 0) {
      ++drawing_.skipped["in paper space"];
    } else if (entity.kind == "LINE") {
      drawing_.lines.push_back({point_of(entity, 10), point_of(entity, 11), layer_of(entity)});
    } else if (entity.kind == "LWPOLYLINE") {
      read_light_polyline(entity);
    } else if (entity.kind == "POLYLINE") {
      read_polyline(entity, parts);
    } else {
      read_annotation(entity);
      ++drawing_.skipped[std::string(entity.kind)];
    }
  }

  void read_annotation(const DxfRecord& entity) {
    if (entity.kind != "TEXT" && entity.kind != "MTEXT" && entity.kind != "POINT" && entity.kind != "CIRCLE") return;
    const bool aligned =
        entity.kind == "TEXT" && entity.find(11) != nullptr && (entity.number(72, 0) != 0 || entity.number(73, 0) != 0);
    const int code = aligned ? 11 : 10;
    DxfPoint at{entity.number(code, 0), entity.number(code + 10, 0)};
    if (entity.kind == "TEXT" || entity.kind == "CIRCLE") at = in_world(entity, at);
    if (entity.kind == "POINT" || entity.kind == "CIRCLE") {
      drawing_.dots.push_back({at.x, at.y});
      return;
    }
    std::string text;
    for (const DxfGroup& group : entity.groups) {
      if (group.code == 1 || group.code == 3) text += group.value;
    }
    const int attachment = static_cast<int>(std::clamp(entity.number(71, 1), 1.0, 9.0)) - 1;
    const int row = attachment / 3;
    const Vec2 anchor = entity.kind == "MTEXT" ? Vec2{attachment % 3 / 2.0, 1 - row / 2.0}
                                               : Vec2{entity.number(72, 0) == 2   ? 1
                                                      : entity.number(72, 0) == 0 ? 0
                                                                                  : 0.5,
                                                      std::clamp(entity.number(73, 0) - 1, 0.0, 2.0) / 2};
    drawing_.texts.push_back(
        {dxf_plain_text(text, entity.kind == "MTEXT"), {at.x, at.y}, anchor, entity.number(40, 0), layer_of(entity)});
  }

  void read_light_polyline(const DxfRecord& entity) {
    std::vector<Vertex> vertices;
    std::size_t complete = 0;
    for (const DxfGroup& group : entity.groups) {
      if (group.code == 10) vertices.push_back({{group.number(), 0, entity.number(38, 0)}});
      if (vertices.empty()) continue;
      if (group.code == 42) vertices.back().bulges = group.number() != 0;
      if (group.code != 20) continue;
      vertices.back().at.y = group.number();
      ++complete;
    }
    if (complete != vertices.size())
      throw InputError(fmt::format("line {}: a vertex of this LWPOLYLINE lacks a coordinate", entity.line));
    add_polyline(entity, std::move(vertices), true);
  }

  void read_polyline(const DxfRecord& entity, std::span<const DxfRecord> parts) {
    constexpr unsigned smoothed_or_mesh = 2U | 4U | 16U | 64U;
    constexpr unsigned spatial = 8U;
    if ((entity.flags() & smoothed_or_mesh) != 0) {
      ++drawing_.skipped["curved or mesh POLYLINE"];
      return;
    }
    std::vector<Vertex> vertices;
    for (const DxfRecord& part : parts) {
      if (part.kind == "VERTEX") vertices.push_back({point_of(part, 10), part.number(42, 0) != 0});
    }
    add_polyline(entity, std::move(vertices), (entity.flags() & spatial) == 0);
  }

  void add_polyline(const DxfRecord& entity, std::vector<Vertex> vertices, bool flat) {
    if ((entity.flags() & 1U) != 0 && vertices.size() > 2) vertices.push_back(vertices.front());
    const DxfRecord axes{.groups = groups_of_normal(entity)};
    const auto placed = [&](const Vertex& vertex) { return flat ? in_world(axes, vertex.at) : vertex.at; };
    const std::string layer = layer_of(entity);
    for (std::size_t i = 1; i < vertices.size(); ++i) {
      if (vertices[i - 1].bulges) {
        ++drawing_.skipped["arc of a polyline"];
      } else {
        drawing_.lines.push_back({placed(vertices[i - 1]), placed(vertices[i]), layer});
      }
    }
  }

  /// Picked out once, as a long polyline has thousands of groups to search.
  static std::vector<DxfGroup> groups_of_normal(const DxfRecord& entity) {
    std::vector<DxfGroup> groups;
    std::ranges::copy_if(entity.groups, std::back_inserter(groups),
                         [](const DxfGroup& group) { return group.code >= 210 && group.code <= 230; });
    return groups;
  }

  DxfDrawing drawing_;
};

}  // namespace

std::map<std::string, std::size_t> DxfDrawing::layers() const {
  std::map<std::string, std::size_t> counts;
  for (const DxfLine& line : lines) ++counts[line.layer];
  return counts;
}

DxfDrawing parse_dxf(std::string_view bytes) {
  if (bytes.starts_with("AutoCAD Binary DXF")) throw InputError("this is binary DXF; save it as ASCII DXF");
  if (bytes.starts_with("AC10")) throw InputError("this is a DWG drawing; save it as DXF");
  // Before 2007 a drawing's text is in the code page that its header names.
  const std::size_t page = bytes.substr(0, 4096).find("ANSI_");
  const std::string text =
      decode_text(bytes, page == std::string_view::npos ? "" : fmt::format("CP{}", trimmed(bytes.substr(page + 5, 4))));
  return DrawingReader().read(dxf_records(text));
}

}  // namespace bowline
