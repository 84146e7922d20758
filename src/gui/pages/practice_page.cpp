#include <map>

#include "analysis/words/result_table.hpp"
#include "drawing/diagrams/marked_diagram.hpp"
#include "drawing/worksheet/words/task.hpp"
#include "geometry/rounding.hpp"
#include "gui/panels/panels.hpp"
#include "gui/widgets/fields.hpp"
#include "gui/widgets/slider.hpp"
#include "marking/mark.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/units.hpp"

namespace bowline {
namespace {

void draw_marks(Ui& ui, const Marks& marks) {
  subheading(ui, summary_of(marks));
  bool first = !marks.correct();
  for (const std::string& line : feedback_lines(ui.workspace.practice.key(), marks))
    paragraph(line, std::exchange(first, false) ? ui.palette.alarm : ui.palette.muted);
  if (marks.placing && !(marks.points.empty() && marks.correct()))
    ImGui::Checkbox(marks.points.empty() ? "Show what a wrong line should be" : "Show the true diagram",
                    &ui.workspace.practice.show_truth);
  ui.mark("Show the true diagram");
}

void draw_answer(Ui& ui, const Question& question, const std::string& label, const Marks* marks) {
  const auto set = [name = question.name](Model& model, const std::string& typed) {
    for (const Answer& answer : read_answers(name, typed)) {
      if (!answer.fault.empty() && !is_no_answer(typed)) throw InputError(answer.fault);
    }
    set_entry(model.draft->answers, name, typed);
  };
  const std::string unit =
      question.form == Question::Form::bearing ? "degrees" : unit_label(ui.workspace.model().units, question.powers);
  const std::string hint = question.is_member                      ? "such as 12.5 T"
                           : question.required || !question.listed ? unit
                           : unit.empty()                          ? "optional"
                                                                   : unit + ", optional";
  row_label(ui, label, text_width(hint) + ui.px(16));
  bare_field(ui, question.name, entry_for(ui.workspace.model().draft->answers, question.name), set, hint);
  if (question.force && (ImGui::IsItemActive() || ImGui::IsItemHovered())) ui.workspace.hovered = {*question.force};
  if (marks == nullptr) return;
  const auto item = std::ranges::find_if(
      marks->items, [&](const MarkedItem& each) { return !each.is_drawn() && each.name == question.name; });
  if (item == marks->items.end() || (item->grade == Grade::missing && !item->unread)) return;
  ImGui::GetWindowDrawList()->AddText({ImGui::GetItemRectMax().x - ui.px(22), ImGui::GetItemRectMin().y + ui.px(5)},
                                      packed(colour_of(ui.palette, item->grade)),
                                      item->is_error() ? icon::cross : icon::tick);
  tooltip(ui, item->feedback);
}

/// Under the headings of the table of results, each in its words there.
void draw_listed_answers(Ui& ui, std::span<const Question> questions, const Marks* marks) {
  std::vector<std::pair<RowWords, const Question*>> rows;
  for (const Question& question : questions) {
    if (!question.listed) continue;
    const RowWords words = question.is_member ? RowWords{"Members", question.name}
                                              : RowWords{question.words.group, capitalised(question.words.label)};
    const auto last_alike =
        std::find_if(rows.rbegin(), rows.rend(), [&](const auto& row) { return row.first.group == words.group; });
    rows.insert(last_alike == rows.rend() ? rows.end() : last_alike.base(), {words, &question});
  }
  std::string group;
  for (const auto& [words, question] : rows) {
    if (std::exchange(group, words.group) != words.group) paragraph(group, ui.palette.ink);
    draw_answer(ui, *question, words.label, marks);
  }
}

}  // namespace

void draw_tolerance(Ui& ui) {
  constexpr double least = 0.005;
  constexpr double most = 0.1;
  const double tolerance = ui.workspace.practice.tolerance;
  if (const auto share = slider_row(ui, "Tolerance", "tolerance", (tolerance - least) / (most - least)))
    ui.later([&ui, to = to_multiple(std::lerp(least, most, *share), least)] { ui.workspace.practice.tolerance = to; });
  tooltip(ui, "Of the largest force for a point, and of each value for an answer");
  slider_value(ui, fmt::format("{:.1f}%", 100 * tolerance));
}

void draw_practice(Ui& ui) {
  if (ui.workspace.practice.free_body.is_open()) return draw_free_body_page(ui);
  const Model& shown = ui.workspace.model();
  heading(ui, "Practice");
  const Analysis& analysis = ui.workspace.study().analysis;
  paragraph(
      shown.notes.empty() ? "To find. " + task_in_words(analysis, presentation_of(analysis.structure)) : shown.notes,
      ui.palette.muted);
  for (const Operation action : {Operation::check, Operation::hint}) {
    labelled_command(ui, action, action == Operation::check);
    ImGui::SameLine();
  }
  labelled_command(ui, Operation::leave_practice);
  labelled_command(ui, ToolKind::free_body_force);
  const Marks* marks = ui.workspace.practice.marks();
  const Key& key = ui.workspace.practice.key();
  if (key.has_diagram()) {
    quantity_field(ui, fmt::format("Scale ({}/cm)", shown.units.force), {shown.draft->scale},
                   [](Model& model, const Quantity& value) { model.draft->scale = Formulas(model).value(value); });
  }
  draw_tolerance(ui);
  const auto& figure = key.analysis.figure;
  if (key.has_diagram() && figure && shown.draft->letters.size() + (figure->pole ? 1 : 0) < figure->spaces.size())
    labelled_command(ui, Operation::letter_all);
  if (ui.workspace.practice.scan_image() != nullptr) {
    labelled_command(ui, ToolKind::sheet_corners);
    labelled_command(ui, ToolKind::scan);
  }
  if (marks != nullptr) draw_marks(ui, *marks);
  subheading(ui, "Answers in " + shown.units.force);
  const auto questions = std::span(key.questions).first(std::min<std::size_t>(key.questions.size(), 400));
  draw_listed_answers(ui, questions, marks);
  // A ruler and a protractor give these, and not the parts.
  bool first = true;
  for (const Question& question : questions) {
    if (question.listed || question.bending || question.size_of || question.instead_of.empty()) continue;
    if (std::exchange(first, false)) subheading(ui, "Or as measured");
    draw_answer(ui, question, question.words.whole(), marks);
  }
}

}  // namespace bowline
