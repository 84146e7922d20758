#include "model/draft.hpp"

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
}

}  // namespace bowline
