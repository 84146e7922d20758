#include "model/draft.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {

std::string entry_for(const std::vector<DraftEntry>& entries, const std::string& subject) {
  const auto found = std::ranges::find(entries, subject, &DraftEntry::subject);
  return found == entries.end() ? "" : found->text;
}

void set_entry(std::vector<DraftEntry>& entries, const std::string& subject, const std::string& text) {
  std::erase_if(entries, [&](const DraftEntry& entry) { return entry.subject == subject; });
  if (!trimmed(text).empty()) entries.push_back({subject, std::string(trimmed(text))});
}

void check_draft(const Draft& draft) {
  if (!(draft.scale > 1e-30 && draft.scale < 1e30)) throw InputError("the scale must be a number greater than zero");
  const auto check_place = [](Vec2 at) {
    if (!(length(at) < 1e30)) throw InputError("a place is too far away to draw");
  };
  std::set<std::string> names;
  for (const NamedPoint& point : draft.points) {
    check_place(point.at);
    if (trimmed(point.name).empty()) throw InputError("a point needs a name");
    if (!names.insert(lower_case(point.name)).second) throw InputError("two points are named " + point.name);
  }
  names.clear();
  for (const DraftEntry& letter : draft.letters) {
    if (!names.insert(lower_case(letter.text)).second) throw InputError("two spaces are lettered " + letter.text);
  }
  for (const DraftLine& line : draft.lines) {
    check_place(line.from);
    check_place(line.to);
    if (line.from == line.to) throw InputError("a line needs two different points");
  }
  if (draft.scan) check_place(draft.scan->corner + draft.scan->across);
  check_free_bodies(draft.free_bodies);
}

void check_free_bodies(const std::vector<DraftFreeBody>& free_bodies) {
  constexpr std::size_t most_free_bodies = 100;
  constexpr std::size_t most_arrows = 80;
  if (free_bodies.size() > most_free_bodies)
    throw InputError(
        fmt::format("there are {} free bodies, and the limit is {}", free_bodies.size(), most_free_bodies));
  for (const DraftFreeBody& each : free_bodies) {
    if (each.arrows.size() > most_arrows)
      throw InputError(
          fmt::format("free body “{}” has {} arrows, and the limit is {}", each.of, each.arrows.size(), most_arrows));
    for (const DraftArrow& arrow : each.arrows) {
      if (!(length(arrow.at) < 1e30 && std::isfinite(arrow.angle)))
        throw InputError(fmt::format("an arrow on free body “{}” is too far away to draw", each.of));
    }
  }
}

}  // namespace bowline
