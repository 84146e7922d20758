#include "formats/model/draft_json.hpp"

namespace bowline {
namespace {

Json json_of(const std::vector<DraftEntry>& entries) {
  Json object = Json::object();
  for (const DraftEntry& entry : entries) object.set(entry.subject, Json::of(entry.text));
  return object;
}

double number_in(const Field& field) {
  if (field.json().kind != Json::Kind::number) field.fail("expected a number");
  return field.json().number;
}

Vec2 place_in(const Field& field) {
  const std::vector<Field> parts = field.list(2, "[x, y]");
  return {number_in(parts[0]), number_in(parts[1])};
}

std::vector<Field> entries_of(const Field& field, const char* key) {
  return field.optional(key) ? field.required(key).entries() : std::vector<Field>{};
}

Json json_of(const DraftArrow& arrow) {
  using Kind = DraftArrow::Kind;
  Json json = Json::object();
  json.set("at", Json::of(arrow.at));
  if (arrow.is_couple()) {
    json.set("turn", Json::of(std::string(arrow.kind == Kind::clockwise ? "clockwise" : "anticlockwise")));
  } else {
    json.set(arrow.kind == Kind::force ? "angle" : "unknown_angle", Json::of(arrow.angle));
  }
  if (arrow.end != DraftArrow::End::unstated)
    json.set("end", Json::of(std::string(arrow.end == DraftArrow::End::tail ? "tail" : "tip")));
  if (!arrow.label.empty()) json.set("label", Json::of(arrow.label));
  return json;
}

DraftArrow arrow_in(const Field& field) {
  using Kind = DraftArrow::Kind;
  field.keys({"at", "angle", "unknown_angle", "turn", "end", "label"});
  const auto angle = field.optional("angle");
  const auto unknown = field.optional("unknown_angle");
  const auto turn = field.optional("turn");
  if ((angle ? 1 : 0) + (unknown ? 1 : 0) + (turn ? 1 : 0) != 1)
    field.fail(R"(an arrow needs just one of "angle", "unknown_angle" and "turn")");
  DraftArrow arrow{.at = place_in(field.required("at"))};
  if (turn) arrow.kind = turn->one_of({"clockwise", "anticlockwise"}) == 0 ? Kind::clockwise : Kind::anticlockwise;
  if (unknown) arrow.kind = Kind::force_at_unknown_angle;
  if (!turn) arrow.angle = number_in(angle ? *angle : *unknown);
  if (const auto end = field.optional("end"))
    arrow.end = end->one_of({"tail", "tip"}) == 0 ? DraftArrow::End::tail : DraftArrow::End::tip;
  if (const auto label = field.optional("label")) arrow.label = label->text();
  return arrow;
}

}  // namespace

Json json_of(const Draft& draft) {
  Json lines = Json::list();
  for (const DraftLine& line : draft.lines) {
    Json& json = lines.items.emplace_back(Json::object());
    json.set(line.endless ? "through" : "ends", Json::list({Json::of(line.from), Json::of(line.to)}));
    if (line.in_space) json.set("on", Json::of(std::string("space")));
  }
  Json points = Json::object();
  for (const NamedPoint& point : draft.points) points.set(point.name, Json::of(point.at));
  Json json = Json::object();
  json.set("scale", Json::of(draft.scale));
  json.set("letters", json_of(draft.letters));
  json.set("lines", std::move(lines));
  json.set("points", std::move(points));
  json.set("answers", json_of(draft.answers));
  if (draft.scan) {
    Json scan = Json::object();
    scan.set("file", Json::of(draft.scan->file));
    scan.set("corner", Json::of(draft.scan->corner));
    scan.set("across", Json::of(draft.scan->across));
    json.set("scan", std::move(scan));
  }
  Json free_bodies = Json::object();
  for (const DraftFreeBody& each : draft.free_bodies) {
    Json arrows = Json::list();
    for (const DraftArrow& arrow : each.arrows) arrows.items.push_back(json_of(arrow));
    free_bodies.set(each.of, std::move(arrows));
  }
  if (!draft.free_bodies.empty()) json.set("free_bodies", std::move(free_bodies));
  return json;
}

Draft read_draft(const Field& field) {
  field.keys({"scale", "letters", "lines", "points", "answers", "scan", "free_bodies"});
  Draft draft{number_in(field.required("scale"))};
  for (const Field& letter : entries_of(field, "letters")) draft.letters.push_back({letter.key(), letter.text()});
  for (const Field& point : entries_of(field, "points")) draft.points.push_back({point.key(), place_in(point)});
  for (const Field& answer : entries_of(field, "answers")) draft.answers.push_back({answer.key(), answer.text()});
  for (const Field& line : field.optional("lines") ? field.required("lines").list() : std::vector<Field>{}) {
    line.keys({"through", "ends", "on"});
    const bool endless = line.optional("through").has_value();
    const std::vector<Field> ends = line.required(endless ? "through" : "ends").list(2, "two points");
    draft.lines.push_back({place_in(ends[0]), place_in(ends[1]), endless,
                           line.optional("on") && line.required("on").one_of({"board", "space"}) == 1});
  }
  if (const auto scan = field.optional("scan")) {
    scan->keys({"file", "corner", "across"});
    draft.scan = {scan->required("file").text(), place_in(scan->required("corner")),
                  place_in(scan->required("across"))};
  }
  for (const Field& each : entries_of(field, "free_bodies")) {
    draft.free_bodies.push_back({each.key()});
    for (const Field& arrow : each.list()) draft.free_bodies.back().arrows.push_back(arrow_in(arrow));
  }
  return draft;
}

}  // namespace bowline
