#include "formats/dxf/dxf_entities.hpp"

#include <fmt/format.h>

#include "formats/dxf/dxf_text.hpp"
#include "formats/text_file.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

/// Flat entities are stored in axes that follow from their normal; a mirrored one has its normal reversed.
Placement own_axes(const DxfRecord& record) {
  const Vec3 z = unit({record.number(210, 0), record.number(220, 0), record.number(230, 1)});
  if (z == Vec3()) return {};
  const bool near_pole = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
  const Vec3 x = unit(cross(spatial_axes[near_pole ? 1 : 2], z));
  return {{x, cross(z, x), z}};
}

/// Old files give an entity's height as its elevation, group 38.
Vec3 point_of(const DxfRecord& record, int code) {
  return {record.required(code), record.required(code + 10), record.number(code + 20, record.number(38, 0))};
}

Vec3 point_or_origin(const DxfRecord& record, int code) {
  return {record.number(code, 0), record.number(code + 10, 0), record.number(code + 20, record.number(38, 0))};
}

struct Vertex {
  Vec3 at;
  bool bulges = false;
  double start_width = 0;
  double end_width = 0;
};

/// The vertices of an entity that repeats its groups for each.
std::vector<Vertex> listed_vertices(const DxfRecord& record, int code) {
  const double elevation = record.number(38, 0);
  std::vector<Vertex> vertices;
  std::size_t complete = 0;
  for (const DxfGroup& group : record.groups) {
    if (group.code == code) vertices.push_back({{group.number(), 0, elevation}});
    if (vertices.empty()) continue;
    Vertex& vertex = vertices.back();
    if (group.code == code + 10) vertex.at.y = group.number();
    if (group.code == code + 20) vertex.at.z = group.number();
    if (group.code == 40) vertex.start_width = group.number();
    if (group.code == 41) vertex.end_width = group.number();
    if (group.code == 42) vertex.bulges = group.number() != 0;
    complete += group.code == code + 10 ? 1 : 0;
  }
  if (complete != vertices.size())
    throw InputError(fmt::format("line {}: a vertex of this {} lacks a coordinate", record.line, record.kind));
  return vertices;
}

void add_polyline(DxfEntity& entity, const DxfRecord& record, std::vector<Vertex> vertices, const Placement& axes) {
  constexpr unsigned closed = 1;
  if ((record.flags() & closed) != 0 && vertices.size() > 1) vertices.push_back(vertices.front());
  entity.unused_kind = "arc of a polyline";
  entity.unused = 0;
  for (std::size_t i = 1; i < vertices.size(); ++i) {
    const Vertex& start = vertices[i - 1];
    entity.fills += start.start_width != start.end_width ? 1 : 0;
    entity.unused += start.bulges ? 1 : 0;
    if (!start.bulges) entity.lines.push_back({axes.of(start.at), axes.of(vertices[i].at)});
  }
}

void read_polyline(DxfEntity& entity, const DxfRecord& record, std::span<const DxfRecord> parts) {
  constexpr unsigned smoothed_or_mesh = 2U | 4U | 16U | 64U;
  constexpr unsigned spatial = 8U;
  if ((record.flags() & smoothed_or_mesh) != 0) {
    entity.unused_kind = "curved or mesh POLYLINE";
    return;
  }
  const bool flat = (record.flags() & spatial) == 0;
  const double elevation = flat ? point_or_origin(record, 10).z : 0;
  std::vector<Vertex> vertices;
  for (const DxfRecord& part : parts) {
    if (part.kind != "VERTEX") continue;
    vertices.push_back({point_of(part, 10), flat && part.number(42, 0) != 0, part.number(40, 0), part.number(41, 0)});
    if (elevation != 0) vertices.back().at.z = elevation;
  }
  add_polyline(entity, record, std::move(vertices), flat ? own_axes(record) : Placement{});
}

/// Illustration programs write even a straight line as a spline.
void read_spline(DxfEntity& entity, const DxfRecord& record) {
  std::vector<Vertex> points = listed_vertices(record, record.find(10) != nullptr ? 10 : 11);
  if (points.size() < 2) return;
  if (record.number(71, 3) != 1) {
    const Segment3 chord{points.front().at, points.back().at};
    const auto on_chord = [&](const Vertex& point) {
      return distance(point.at, chord.nearest_to(point.at)) <= tolerances::invisible * length(chord.vector());
    };
    if (chord.from == chord.to || !std::ranges::all_of(points, on_chord)) return;
    points = {points.front(), points.back()};
  }
  for (std::size_t i = 1; i < points.size(); ++i) entity.lines.push_back({points[i - 1].at, points[i].at});
  entity.unused = 0;
}

Placement scaled(Placement placement, Vec3 factors) {
  placement.axes = {factors.x * placement.axes[0], factors.y * placement.axes[1], factors.z * placement.axes[2]};
  return placement;
}

/// An MTEXT's words, which come in pieces, the last in group 1.
std::string paragraph_of(std::span<const DxfGroup> groups) {
  std::string text;
  for (const DxfGroup& group : groups) {
    if (group.code == 3 || group.code == 1) text += group.value;
    if (group.code == 1) break;
  }
  return dxf_plain_text(text, true);
}

DxfEntity::Words read_paragraph(const DxfRecord& record) {
  const int attachment = static_cast<int>(std::clamp(record.number(71, 1), 1.0, 9.0)) - 1;
  const int row = attachment / 3;
  const double height = record.number(40, 0);
  return {paragraph_of(record.groups),
          scaled({.origin = point_or_origin(record, 10)}, {height, height, height}),
          {attachment % 3 / 2.0, 1 - row / 2.0}};
}

DxfEntity::Words read_text(const DxfRecord& record) {
  const double across = record.number(72, 0);
  const double up = record.number(record.kind == "TEXT" ? 73 : 74, 0);
  const bool stretched = across == 3 || across == 5;  // between its two points
  const bool aligned = record.find(11) != nullptr && (across != 0 || up != 0) && !stretched;
  const Vec2 anchor{across == 2                  ? 1
                    : across == 1 || across == 4 ? 0.5
                                                 : 0,
                    across == 4 ? 0.5 : std::clamp(up - 1, 0.0, 2.0) / 2};
  const double height = record.number(40, 0);
  // An attribute of several lines has an MTEXT embedded in it.
  const std::string embedded =
      paragraph_of({std::ranges::find(record.groups, 101, &DxfGroup::code), record.groups.end()});
  return {embedded.empty() ? dxf_plain_text(record.text(1), false) : embedded,
          own_axes(record).of(scaled({.origin = point_or_origin(record, aligned ? 11 : 10)}, {height, height, height})),
          anchor};
}

DxfEntity::Copies read_copies(const DxfRecord& record, std::span<const DxfRecord> parts) {
  const Vec2 turn = unit_at_degrees(record.number(50, 0));
  const Placement turned = own_axes(record).of(
      Placement{{Vec3{turn.x, turn.y, 0}, Vec3{-turn.y, turn.x, 0}, spatial_axes[2]}, point_or_origin(record, 10)});
  const auto factor = [&](int code) { return record.number(code, 0) == 0 ? 1 : record.number(code, 0); };
  const auto count = [&](int code, int spacing) {
    return static_cast<std::size_t>(record.number(spacing, 0) == 0 ? 1 : std::clamp(record.number(code, 1), 1.0, 1e9));
  };
  // An array turns with its block, and is not scaled with it.
  DxfEntity::Copies copies{dxf_name(record.text(2)),
                           scaled(turned, {factor(41), factor(42), factor(43)}),
                           count(70, 44),
                           count(71, 45),
                           record.number(44, 0) * turned.axes[0],
                           record.number(45, 0) * turned.axes[1]};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i].kind == "ATTRIB") copies.attributes.push_back(dxf_entities(parts.subspan(i, 1)).front());
  }
  return copies;
}

DxfEntity read_entity(const DxfRecord& record, std::span<const DxfRecord> parts) {
  constexpr unsigned invisible_attribute = 1;
  constexpr unsigned constant_attribute = 2;
  const std::string_view kind = record.kind;
  DxfEntity entity{.line = record.line,
                   .layer = record.text(8).empty() ? "0" : dxf_name(record.text(8)),
                   .invisible = record.number(60, 0) != 0,
                   .in_paper_space = record.number(67, 0) != 0,
                   .unused_kind = excerpt(kind),
                   .unused = kind == "LINE" || kind == "INSERT" ? 0U : 1U};
  if (kind == "LINE") entity.lines.push_back({point_of(record, 10), point_of(record, 11)});
  if (kind == "LWPOLYLINE") add_polyline(entity, record, listed_vertices(record, 10), own_axes(record));
  if (kind == "POLYLINE") read_polyline(entity, record, parts);
  if (kind == "SPLINE") read_spline(entity, record);
  if (kind == "POINT") entity.dot = point_or_origin(record, 10);
  if (kind == "CIRCLE") entity.dot = own_axes(record).of(point_or_origin(record, 10));
  if (kind == "INSERT") entity.copies = read_copies(record, parts);
  if (kind == "MTEXT") entity.words = read_paragraph(record);
  if (kind == "TEXT") entity.words = read_text(record);
  // Unless it is constant, a definition is only the pattern for each copy's own attribute.
  if (kind == "ATTRIB" || (kind == "ATTDEF" && (record.flags() & constant_attribute) != 0)) {
    entity.words = read_text(record);
    entity.invisible = entity.invisible || (record.flags() & invisible_attribute) != 0;
  }
  if (kind == "SOLID" || kind == "TRACE" || kind == "HATCH" || kind.ends_with("LEADER")) entity.fills = 1;
  return entity;
}

}  // namespace

std::vector<DxfEntity> dxf_entities(std::span<const DxfRecord> records) {
  std::vector<DxfEntity> entities;
  for (auto record = records.begin(); record != records.end();) {
    const auto next = std::find_if(record + 1, records.end(), [](const DxfRecord& part) {
      return part.kind != "VERTEX" && part.kind != "ATTRIB" && part.kind != "SEQEND";
    });
    entities.push_back(read_entity(*record, {record + 1, next}));
    record = next;
  }
  return entities;
}

}  // namespace bowline
