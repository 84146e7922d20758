#include "editor/settings/settings.hpp"

#include "formats/json/json_fields.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The one list of what is stored, for both reading and writing.
template <class AnySettings, class Store>
void for_each_setting(AnySettings& settings, Store&& store) {
  store.flag("dark", settings.dark);
  store.flag("swap_colours", settings.swap_senses);
  store.flag("stacked", settings.stacked);
  store.number("zoom", settings.zoom, 0.75, 2.5);
  store.flag("number_inner_spaces", settings.notation.number_inner_spaces);
  store.choice("signs", settings.notation.signs, {"letters", "tension positive", "compression positive"});
  store.flag("hogging_positive", settings.notation.hogging_positive);
  store.number("figures", settings.notation.figures, 2, 8);
  store.choice("reading", settings.reading, {"clockwise", "anticlockwise"});
  store.flag("show_letters", settings.showing.letters);
  store.flag("show_joint_names", settings.showing.joint_names);
  store.flag("show_values", settings.showing.values);
  store.flag("show_dimensions", settings.showing.dimensions);
  store.flag("show_funicular", settings.showing.funicular);
  store.flag("show_components", settings.showing.components);
  store.flag("substitute_members", settings.substitute_members);
  store.flag("reactions_given", settings.notation.reactions_given);
  store.flag("grid", settings.grid);
  store.flag("snap", settings.snap);
  store.text("length_unit", settings.units.length);
  store.text("force_unit", settings.units.force);
  store.choice("paper", settings.paper, {"A4", "A3", "Letter"});
  store.flag("tool_names", settings.tool_names);
  store.flag("toured", settings.toured);
  store.text("page_address", settings.page_address);
  store.texts("recent_files", settings.recent_files);
}

struct SettingWriter {
  Json& json;

  void flag(const char* key, bool value) { json.set(key, Json::flag(value)); }
  void number(const char* key, double value, double /*least*/, double /*most*/) { json.set(key, Json::of(value)); }
  void text(const char* key, const std::string& value) { json.set(key, Json::of(value)); }
  template <class Enum>
  void choice(const char* key, Enum value, Field::Names names) {
    text(key, std::string(names.begin()[static_cast<int>(value)]));
  }
  void texts(const char* key, const std::vector<std::string>& values) {
    Json list = Json::list();
    for (const std::string& value : values) list.items.push_back(Json::of(value));
    json.set(key, std::move(list));
  }
};

struct SettingReader {
  Field root;

  void flag(const char* key, bool& value) const {
    if (const auto field = root.optional(key)) value = field->flag();
  }
  template <class Number>
  void number(const char* key, Number& value, double least, double most) const {
    const auto field = root.optional(key);
    if (field && field->json().kind != Json::Kind::number) field->fail("expected a number");
    if (field) value = static_cast<Number>(std::clamp(field->json().number, least, most));
  }
  void text(const char* key, std::string& value) const {
    if (const auto field = root.optional(key)) value = field->text();
  }
  template <class Enum>
  void choice(const char* key, Enum& value, Field::Names names) const {
    if (const auto field = root.optional(key)) value = static_cast<Enum>(field->one_of(names));
  }
  void texts(const char* key, std::vector<std::string>& values) const {
    if (!root.optional(key)) return;
    for (const Field& item : root.required(key).list()) values.push_back(item.text());
  }
};

}  // namespace

void Settings::remember(const std::filesystem::path& file) {
  constexpr std::size_t most = 10;
  std::error_code ignored;
  const std::string name = std::filesystem::absolute(file, ignored).lexically_normal().string();
  // JSON cannot hold a name that is not UTF-8.
  std::string written;
  for (const char32_t c : code_points(name)) written += to_utf8(c);
  if (written != name) return;
  std::erase(recent_files, name);
  recent_files.insert(recent_files.begin(), name);
  recent_files.resize(std::min(recent_files.size(), most));
}

std::string settings_text(const Settings& settings) {
  Json json = Json::object();
  json.set("format", Json::of(std::string("bowline-settings/1")));
  for_each_setting(settings, SettingWriter{json});
  return write_json(json, 2);
}

Settings parse_settings(std::string_view text) {
  const Json json = parse_json(text);
  const Field root(json, "");
  if (json.kind != Json::Kind::object) root.fail("settings are one object in curly brackets");
  Settings settings;
  for_each_setting(settings, SettingReader{root});
  return settings;
}

}  // namespace bowline
