#include <map>

#include "analysis/words/result_table.hpp"
#include "gui/panels/panels.hpp"
#include "model/numbers/units.hpp"

namespace bowline {
namespace {

/// The rows under one heading, in the order that they were compared.
struct RowGroup {
  std::string heading;
  std::vector<std::span<const Comparison>> runs;
};

/// The members come as one run, as there may be half a million of them.
std::vector<RowGroup> grouped_rows(const Analysis& analysis) {
  std::vector<RowGroup> groups;
  std::map<std::string, std::size_t> places;
  for (std::span<const Comparison> rest = analysis.check.rows; !rest.empty();) {
    const bool members = rest[0].aspect == Comparison::Aspect::tension;
    const std::size_t count = members ? analysis.structure.members.size() : 1;
    const std::string heading = members ? "Members" : row_words(analysis.structure, rest[0]).group;
    const auto [place, fresh] = places.try_emplace(heading, groups.size());
    if (fresh) groups.push_back({heading});
    groups[place->second].runs.push_back(rest.first(count));
    rest = rest.subspan(count);
  }
  return groups;
}

/// A column that is left out has no width.
struct Widths {
  float name = 0;
  float spaces = 0;
  float drawn = 0;
  float solved = 0;
  float difference = 0;
};

/// From the headings and an even sample of the rows.
Widths widths_within(const Study& study, float room) {
  const Analysis& analysis = study.analysis;
  const float value =
      std::max(text_width("Solved"), text_width(study.wording.member_force(-analysis.numeric.forces.largest())));
  const bool has_redundants = !analysis.numeric.redundants.empty() && !analysis.numeric.used_stiffness;
  Widths widths{.drawn = std::max(value, has_redundants ? text_width("redundant") : 0), .solved = value};
  const std::vector<Comparison>& rows = analysis.check.rows;
  for (std::size_t i = 0; i < rows.size(); i += i < 40 ? 1 : 1 + rows.size() / 40) {
    const ResultRow row = result_row(analysis, study.wording, rows[i]);
    widths.name = std::max(widths.name, text_width(capitalised(row.words.label)));
    if (!row.spaces.empty()) widths.spaces = std::max({widths.spaces, text_width("Bow"), text_width(row.spaces)});
    widths.drawn = std::max(widths.drawn, text_width(row.graphical));
    widths.solved = std::max(widths.solved, text_width(row.numeric));
  }
  if (!analysis.construction_limit.empty() && !has_redundants) widths.drawn = 0;
  if (analysis.check.max_relative_error.value_or(0) > tolerances::negligible) widths.difference = text_width("0.00000");
  // A number is never cut short. Bow's names give way first, and are still in the status line. Then a name wraps.
  float spare = room - std::min(widths.name, 0.42F * room);
  for (const float width : {widths.spaces, widths.drawn, widths.solved, widths.difference})
    spare -= width > 0 ? width + 2 * ImGui::GetStyle().CellPadding.x : 0;
  if (spare < 0) widths.spaces = 0;
  return widths;
}

void draw_row(Ui& ui, const Comparison& comparison, const Widths& widths, double largest) {
  const Study& study = ui.workspace.study();
  const ResultRow row = result_row(study.analysis, study.wording, comparison);
  const auto picked = comparison.force ? picked_of(study.analysis, *comparison.force) : std::nullopt;
  const bool member = comparison.aspect == Comparison::Aspect::tension;
  ImGui::TableNextRow();
  ImGui::TableNextColumn();
  const bool chosen = picked && ui.workspace.selection.contains(*picked);
  // The members' rows are all of one height, so that those out of sight can be skipped.
  const std::string label =
      member ? fitted(row.name, ImGui::GetContentRegionAvail().x - 1) : capitalised(row.words.label);
  if (table_row(label, ui.palette.ink, chosen) && picked) {
    ui.later([&ui, item = *picked, chosen, add = ui.input.modifiers.shift || ui.input.modifiers.control] {
      if (!add) ui.workspace.selection.clear();
      if (!chosen) ui.workspace.selection.insert(item);
    });
  }
  if (comparison.force && ImGui::IsItemHovered()) ui.workspace.hovered = {*comparison.force};
  tooltip(ui, row.note == "given"           ? "Given to the drawing by the stiffness method; not constructed"
              : row.note == "redundant"     ? "Statics alone cannot find it"
              : member && label != row.name ? row.name
                                            : "");
  if (widths.spaces > 0 && ImGui::TableNextColumn()) text(row.spaces, ui.palette.muted);
  const bool read = comparison.force ? ui.workspace.shown.progress().read[*comparison.force]
                                     : ui.workspace.shown.progress().finished();
  if (!read) return;
  if (widths.drawn > 0 && ImGui::TableNextColumn())
    right_aligned(row.note.empty() ? row.graphical : row.note, ui.palette.of(row.sense));
  ImGui::TableNextColumn();
  right_aligned(row.numeric, widths.drawn > 0 ? ui.palette.muted : ui.palette.of(row.sense));
  const bool off = std::abs(comparison.difference().value_or(0)) > study.analysis.check.limit * largest;
  if (widths.difference > 0 && ImGui::TableNextColumn())
    right_aligned(row.difference, off ? ui.palette.alarm : ui.palette.muted);
}

void draw_group(Ui& ui, const RowGroup& group, const Widths& widths, double largest) {
  // A frame may have thousands of bodies, and there is no need to word those that are far below the window.
  if (group.runs[0].size() == 1 && ImGui::GetCursorScreenPos().y > 4 * ImGui::GetIO().DisplaySize.y) {
    ImGui::TableNextRow(0, static_cast<float>(group.runs.size() + 1) * ImGui::GetTextLineHeightWithSpacing());
    return;
  }
  ImGui::TableNextRow();
  ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, packed(ui.chrome.field.faded(0.6)));
  ImGui::TableNextColumn();
  paragraph(group.heading, ui.palette.ink, ui.faces.bold);
  const auto draw = [&](const Comparison& row) {
    ImGui::PushID(&row);
    draw_row(ui, row, widths, largest);
    ImGui::PopID();
  };
  for (const std::span<const Comparison> run : group.runs) {
    if (run.size() == 1) {
      draw(run[0]);
      continue;
    }
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(run.size()));
    while (clipper.Step()) {
      for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) draw(run[static_cast<std::size_t>(i)]);
    }
  }
}

std::string signs_in_words(const Study& study) {
  const Structure& structure = study.analysis.structure;
  const std::string axes = structure.joints.empty() || structure.spatial ? ""
                           : structure.bodies.empty() && !structure.is_free_system()
                               ? "Right and up are positive. "
                               : "Right, up and anticlockwise are positive. ";
  constexpr std::array senses{"T is tension, and C compression.", "Tension is positive.", "Compression is positive."};
  return axes + (structure.members.empty() ? "" : senses.at(static_cast<std::size_t>(study.wording.notation().signs)));
}

}  // namespace

void draw_force_table(Ui& ui) {
  const Study& study = ui.workspace.study();
  const Analysis& analysis = study.analysis;
  if (!analysis.stands() || analysis.structure.total_load() == 0) return;
  subheading(
      ui,
      "Forces in " + analysis.structure.units.force +
          (analysis.structure.bodies.empty() ? "" : ", moments in " + unit_label(analysis.structure.units, {1, 1})));
  const Widths widths = widths_within(study, ImGui::GetContentRegionAvail().x);
  struct Column {
    const char* name;
    float width;
    const char* meaning;
  };
  std::vector<Column> columns{{"Bow", widths.spaces, "Its name in Bow’s notation: the two spaces that it lies between"},
                              {"Drawn", widths.drawn, "Measured from the drawing"},
                              {"Solved", widths.solved, "Calculated by the numeric solver"},
                              {"Off by", widths.difference, "How far the drawing is from the solver"}};
  std::erase_if(columns, [](const Column& column) { return column.width == 0; });
  if (!ImGui::BeginTable(fmt::format("forces {}", columns.size()).c_str(), static_cast<int>(columns.size()) + 1,
                         ImGuiTableFlags_BordersInnerH))
    return;
  ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
  for (const Column& column : columns)
    ImGui::TableSetupColumn(column.name, ImGuiTableColumnFlags_WidthFixed, column.width);
  ImGui::TableNextColumn();
  for (const Column& column : columns) {
    ImGui::TableNextColumn();
    const bool is_number = widths.spaces == 0 || &column != &columns.front();
    is_number ? right_aligned(column.name, ui.palette.muted) : text(column.name, ui.palette.muted);
    tooltip(ui, column.meaning);
  }
  const double largest = analysis.numeric.forces.largest();
  for (const RowGroup& group : grouped_rows(analysis)) draw_group(ui, group, widths, largest);
  ImGui::EndTable();
  paragraph(signs_in_words(study), ui.palette.muted);
}

}  // namespace bowline
