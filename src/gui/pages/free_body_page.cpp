#include "gui/panels/panels.hpp"
#include "gui/widgets/fields.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_joints_listed = 60;

void draw_choice_of_free_body(Ui& ui, FreeBodyBoard& board) {
  const Structure& structure = ui.workspace.structure();
  row_label(ui, "Isolate");
  if (ImGui::BeginCombo("##isolate", PanelFonts::shaped(capitalised(in_words(structure, *board.isolated()))).c_str())) {
    for (const Isolated& part : isolable(structure, most_joints_listed)) {
      if (!choice_row(ui, capitalised(in_words(structure, part)), part == board.isolated())) continue;
      ui.later([&board, part] { board.isolate(part); });
      ImGui::CloseCurrentPopup();
    }
    ImGui::EndCombo();
  }
}

void draw_verdicts(Ui& ui, const FreeBodyMarks& marks, const MarkedFreeBody& own) {
  subheading(ui, fmt::format("Earns {} of {}", own.earned, own.worth));
  for (const ForceVerdict& verdict : own.verdicts) {
    const bool wrong = verdict.item.is_error();
    text(wrong ? icon::cross : icon::tick, wrong ? ui.palette.alarm : ui.palette.external);
    ImGui::SameLine();
    paragraph(capitalised(verdict.subject), wrong ? ui.palette.alarm : ui.palette.ink);
    if (wrong) paragraph(verdict.item.feedback, ui.palette.muted);
  }
  for (const std::string& remark : marks.remarks) paragraph(remark, ui.palette.muted);
  if (marks.diagrams.size() > 1) subheading(ui, "Your other free bodies");
  for (const MarkedFreeBody& other : marks.diagrams) {
    if (&other != &own &&
        choice_row(ui, fmt::format("{}: {} of {}", capitalised(other.name), other.earned, other.worth), false))
      ui.later([&ui, part = other.isolated] { ui.workspace.practice.free_body.isolate(part); });
  }
}

void draw_labels(Ui& ui, const FreeBodyBoard& board) {
  const std::vector<DraftArrow>& arrows = board.arrows();
  if (!arrows.empty()) subheading(ui, "Labels");
  ImGui::PushID(board.name().c_str());
  for (std::size_t i = 0; i < arrows.size(); ++i) {
    const DraftArrow& arrow = arrows[i];
    const std::string what = arrow.is_couple()                       ? "Couple"
                             : arrow.kind == DraftArrow::Kind::force ? fmt::format("At {}°", brief(arrow.angle, 3))
                                                                     : "At θ";
    text_field(
        ui, fmt::format("{}. {}", i + 1, what), arrow.label,
        [of = board.name(), i](Model& model, const std::string& typed) {
          FreeBodyBoard::change_arrows(*model.draft, of, [&](std::vector<DraftArrow>& own) {
            if (i < own.size()) own[i].label = trimmed(typed);
          });
        },
        "a name or a size");
  }
  ImGui::PopID();
}

}  // namespace

void draw_free_body_page(Ui& ui) {
  FreeBodyBoard& board = ui.workspace.practice.free_body;
  heading(ui, "Free-body diagram");
  labelled_command(ui, Operation::check, true);
  ImGui::SameLine();
  labelled_command(ui, Operation::hint);
  ImGui::SameLine();
  labelled_command(ui, Operation::close_free_body);
  draw_choice_of_free_body(ui, board);
  if (const MarkedFreeBody* own = board.own_marks()) draw_verdicts(ui, *board.marks(), *own);
  draw_labels(ui, board);
}

}  // namespace bowline
