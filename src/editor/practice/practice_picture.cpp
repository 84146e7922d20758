#include "editor/practice/practice_picture.hpp"

#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "drawing/diagrams/draft_board.hpp"
#include "drawing/diagrams/marked_diagram.hpp"
#include "editor/free_bodies/free_body_tools.hpp"
#include "marking/hints.hpp"
#include "marking/mark.hpp"

namespace bowline {

void overlay_for_practice(Workspace& workspace, const View& view, Pane pane, Canvas& behind, Canvas& in_front) {
  Practice& practice = workspace.practice;
  if (practice.free_body.is_open()) return overlay_for_free_body(workspace, view, pane, behind);
  if (pane == Pane::space) {
    draw_draft_lines(behind, view, *workspace.model().draft, true);
    return;
  }
  if (workspace.settings.grid && practice.scan_image() == nullptr)
    draw_grid(behind, view, grid_spacing(view, workspace.shown.style()));
  if (const Marks* marks = practice.marks(); marks != nullptr && marks->placing) {
    if (practice.show_truth) draw_true_diagram(behind, view, practice.key(), *marks->placing);
    draw_faults(in_front, view, practice.key(), *marks, *marks->placing, practice.show_truth);
  }
  if (const Hint* hint = practice.hint()) {
    for (const Segment& line : hint->lines)
      in_front.arrow(view.to_device(line), {{in_front.palette().accent}, 1.4, true});
  }
}

std::vector<Subject> subjects_in_practice(Workspace& workspace) {
  std::vector<Subject> subjects;
  if (workspace.practice.free_body.is_open()) return subjects;
  if (const Hint* hint = workspace.practice.hint()) {
    subjects.assign(hint->forces.begin(), hint->forces.end());
    if (hint->joint) subjects.emplace_back(*hint->joint);
  } else if (const Marks* marks = workspace.practice.marks();
             marks != nullptr && marks->first_error() != nullptr && marks->first_error()->force) {
    subjects.emplace_back(*marks->first_error()->force);
  }
  return subjects;
}

std::string practice_caption(Workspace& workspace) {
  if (workspace.practice.free_body.is_open()) return workspace.practice.free_body.caption();
  if (const Hint* hint = workspace.practice.hint()) return hint->text;
  if (const Marks* marks = workspace.practice.marks()) {
    const std::vector<std::string> lines = feedback_lines(workspace.practice.key(), *marks);
    return fmt::format("{}. {}", summary_of(*marks), lines.empty() ? "" : lines[0]);
  }
  const Draft& draft = *workspace.model().draft;
  if (workspace.practice.key().points.empty()) return "Work the problem, and enter each answer at the right.";
  if (draft.scan && draft.points.empty())
    return "If this is a photograph, straighten it first by the four corners of the sheet. Then set its scale by two "
           "points of the load line.";
  if (draft.scan)
    return "Mark each of the other points where the picture has it, and enter the forces. You can check at any time.";
  if (draft.letters.empty() && draft.points.empty())
    return "Letter the spaces first: click each in turn. Then choose a scale at the right.";
  return draft.points.empty() ? "Lay off the load line on the board, and mark its points."
                              : "Draw two parallels for each inner point, and mark where they meet. Then measure each "
                                "line and enter its force. You can check at any time.";
}

}  // namespace bowline
