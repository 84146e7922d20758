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
  return json;
}

Draft read_draft(const Field& field) {
  field.keys({"scale", "letters", "lines", "points", "answers", "scan"});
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
  return draft;
}

}  // namespace bowline
