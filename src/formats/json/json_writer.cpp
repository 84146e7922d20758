#include <fmt/format.h>

#include <algorithm>

#include "formats/json/json.hpp"

namespace bowline {
namespace {

void write_text(std::string_view text, std::string& out) {
  out += '"';
  for (const char c : text) {
    if (c == '"' || c == '\\') {
      out += {'\\', c};
    } else if (static_cast<unsigned char>(c) < ' ') {
      out += c == '\n' ? "\\n" : fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      out += c;
    }
  }
  out += '"';
}

void write(const Json& value, int depth, int open_levels, std::string& out);

void write_container(const Json& value, int depth, int open_levels, std::string& out) {
  const bool object = value.kind == Json::Kind::object;
  const bool small = value.items.size() <= 2 && std::ranges::all_of(value.items, [](const Json& item) {
                       return item.kind < Json::Kind::list && item.text.size() < 30;
                     });
  const bool open = depth < open_levels && !small;
  const auto new_line = [&](int level) { out.append("\n").append(2 * static_cast<std::size_t>(level), ' '); };
  out += object ? '{' : '[';
  for (const Json& item : value.items) {
    if (&item != value.items.data()) out += open ? "," : ", ";
    if (open) new_line(depth + 1);
    if (object) {
      write_text(item.key, out);
      out += ": ";
    }
    write(item, depth + 1, open_levels, out);
  }
  if (open) new_line(depth);
  out += object ? '}' : ']';
}

void write(const Json& value, int depth, int open_levels, std::string& out) {
  switch (value.kind) {
    case Json::Kind::null: out += "null"; break;
    case Json::Kind::boolean: out += value.number != 0 ? "true" : "false"; break;
    case Json::Kind::number: out += std::isfinite(value.number) ? fmt::format("{}", value.number + 0.0) : "null"; break;
    case Json::Kind::text: write_text(value.text, out); break;
    case Json::Kind::written: out += value.text; break;
    default: write_container(value, depth, open_levels, out);
  }
}

}  // namespace

void Json::set(std::string name, Json value) {
  value.key = std::move(name);
  items.push_back(std::move(value));
}

const Json* Json::find(std::string_view name) const {
  const auto found = std::ranges::find(items, name, &Json::key);
  return found == items.end() ? nullptr : &*found;
}

std::string write_json(const Json& value, int open_levels) {
  std::string out;
  write(value, 0, open_levels, out);
  out += '\n';
  return out;
}

Json written(const Json& part, int depth, int open_levels) {
  Json json{.kind = Json::Kind::written};
  write(part, depth, open_levels, json.text);
  return json;
}

}  // namespace bowline
