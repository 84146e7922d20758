#include "drawing/worksheet/words/task.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "analysis/words/result_table.hpp"
#include "model/structure/spatial.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::vector<std::string> things_sought(const Analysis& analysis, const Presentation& presentation) {
  const Structure& structure = analysis.structure;
  std::vector<std::string> sought;
  const auto seek = [&](bool wanted, const char* what) {
    if (wanted) sought.emplace_back(what);
  };
  const auto has_row = [&](std::string_view start) {
    return std::ranges::any_of(analysis.check.rows, [&](const Comparison& row) { return row.name.starts_with(start); });
  };
  seek(structure.is_free_system(), presentation.resultant);
  seek(!structure.cables.empty(), "the cable’s shape and its tensions");
  seek(std::ranges::any_of(structure.cables, [](const PlacedCable& cable) { return !cable.horizontal; }),
       "its level pull H");
  seek(has_row("Depth"), "each load’s depth below the chord, counting from the cable’s first end");
  seek(std::ranges::count(structure.externals, ExternalKind::reaction, &External::kind) > 0, "the reactions");
  for (const External& external : structure.externals) seek(!external.name.empty(), external.name.c_str());
  for (const Comparison& row : analysis.check.rows) seek(row.words.group == "Unknowns", row.name.c_str());
  seek(!structure.members.empty(), "the force in each member");
  seek(!structure.contacts.empty(), "the force at each contact");
  seek(!analysis.assembly.pieces.empty() &&
           std::ranges::any_of(structure.bodies_by_joint(), [](const auto& at) { return at.size() > 1; }),
       "the force of each pin on its bodies");
  seek(has_row("Max M"), "the greatest shear and bending moment");
  seek(!structure.roughs.empty(), has_row("μ at") ? "the least μ that would hold it" : "whether it slips");
  seek(!structure.hoists.empty(), "the lead line’s pull at rest, raising and lowering; the pull on the anchor");
  seek(has_row("Overhaul"), "the weight to add for the empty hook to run down");
  return sought;
}

}  // namespace

std::string task_in_words(const Analysis& analysis, const Presentation& presentation) {
  const Structure& structure = analysis.structure;
  if (structure.is_empty()) return "";
  if (!analysis.stands()) return "Whether the structure can carry these loads, and why.";
  const std::vector<std::string> sought = things_sought(analysis, presentation);
  std::string text = fmt::format("{}.", fmt::join(sought, "; "));
  if (text.starts_with("the ")) text = capitalised(text);
  if (std::ranges::any_of(analysis.check.rows, [](const Comparison& row) { return !row.numeric; }))
    text += " Write ? for any that statics does not fix.";
  return text + presentation.signs;
}

bool is_asked(const Analysis& analysis, const Comparison& row) {
  const bool given_pull = row.incidental && (row.name == "H" || row.name.starts_with("H in "));
  return !given_pull && row_note(analysis, row) != "given";
}

std::string unit_of(const Comparison& row, const Units& units) {
  if (row.powers.length == 0) return row.powers.force == 0 ? "" : units.force;
  return row.powers.force == 0 ? units.length : units.force + "·" + units.length;
}

}  // namespace bowline
