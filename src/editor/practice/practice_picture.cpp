#include "editor/practice/practice_picture.hpp"

#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "drawing/diagrams/draft_board.hpp"
#include "drawing/diagrams/marked_diagram.hpp"
#include "editor/free_bodies/free_body_tools.hpp"
#include "marking/hints.hpp"
#include "marking/mark.hpp"

namespace bowline {

namespace {

const char* next_stage(const Key& key) {
  const auto& task = key.funicular;
  if (task && task->needs_strings) {
    if (task->pole_is_fixed())
      return "Draw a funicular polygon from a trial pole, and close it to find the true pole. Mark that as a second "
             "pole, and draw its strings from the first support.";
    return task->props.empty() ? "Choose a pole and join it to each point. Carry each ray across as a string. The "
                                 "resultant acts where the first and last strings meet."
                               : "Choose a pole and join it to each point. Carry each ray across as a string, close "
                                 "the polygon, and carry the closing line back.";
  }
  if (task && task->props.empty())
    return "The resultant runs from the first point to the last. Measure it, and enter it at the right.";
  if (task && task->concurrent)
    return "Close the polygon with the forces that are to be found. Then measure and enter them.";
  if (!key.polygons.empty())
    return "The forces on each body make a closed polygon. Find their lines on the space diagram, carry them across, "
           "and mark each point.";
  return "Draw two parallels for each inner point, and mark where they meet. Then measure each line and enter its "
         "force.";
}

}  // namespace

void overlay_for_practice(Workspace& workspace, const View& view, Pane pane, Canvas& behind, Canvas& in_front) {
  Practice& practice = workspace.practice;
  if (practice.free_body.is_open()) return overlay_for_free_body(workspace, view, pane, behind);
  if (pane == Pane::space) {
    for (const Guide& guide : practice.key().guides) {
      const DraftLine line{guide.line.point, guide.line.point + (1 + length(guide.line.point)) * guide.line.direction,
                           true};
      behind.line(view.to_device(visible_run(line, view)),
                  {{behind.palette().external.faded(0.45), Layer::construction}, 0.8, true, Presence::ghost});
    }
    draw_draft_lines(behind, view, *workspace.model().draft, true);
    if (const Marks* marks = practice.marks()) draw_marked_strings(in_front, view, *marks, practice.show_truth);
    if (const Hint* hint = practice.hint()) {
      for (const Segment& line : hint->strings)
        in_front.line(view.to_device(line), {{in_front.palette().accent}, 1.8, true});
    }
    return;
  }
  if (workspace.settings.grid && practice.scan_image() == nullptr)
    draw_grid(behind, view, grid_spacing(view, workspace.shown.style()));
  if (const Marks* marks = practice.marks(); marks != nullptr && marks->placing) {
    if (practice.show_truth) draw_true_diagram(behind, view, practice.key(), *marks, *marks->placing);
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
  const Key& key = workspace.practice.key();
  if (!key.has_diagram()) return "Work the problem, and enter each answer at the right.";
  if (draft.scan && draft.points.empty())
    return "If this is a photograph, straighten it first by the four corners of the sheet. Then set its scale by two "
           "points of the load line, and mark the points.";
  if (draft.scan && key.points.empty())
    return "Mark the points and the pole where the picture has them. Then trace the structure from end to end with "
           "Join, and each string too.";
  if (draft.scan)
    return "Mark each of the other points where the picture has it, and enter the forces. You can check at any time.";
  if (key.analysis.figure && key.analysis.figure->flanked && draft.letters.empty() && draft.points.empty())
    return "Click on each side of each force to letter it, which sets their order. Or go straight to the board, and "
           "lay them off in any order.";
  if (draft.letters.empty() && draft.points.empty())
    return "Letter the spaces first: click each in turn. Then choose a scale at the right.";
  if (draft.points.empty() && !key.hung_cables.empty())
    return "Find the cable’s pulls first. Its own diagram is marked too if you name its points a1, b1 and so on, and "
           "its pole o1. Then lay off the load line.";
  if (draft.points.empty()) return "Lay off the load line on the board, and mark its points.";
  return next_stage(key) + std::string(" You can check at any time.");
}

}  // namespace bowline
