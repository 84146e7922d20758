#include "course/variants.hpp"
#include "editor/commands/menus.hpp"
#include "marking/exercise.hpp"

namespace bowline::menus {

Table practice_commands() {
  const Table practising{
      {Operation::check,
       "Check",
       {control("K")},
       [](Editor& e) { e.workspace.practice.check(); },
       {},
       {},
       "Marks what there is so far"},
      {Operation::hint,
       "Hint",
       {control("H")},
       [](Editor& e) { e.workspace.practice.ask_for_hint(); },
       {},
       {},
       "Ask again for a fuller one"},
      {Operation::letter_all, "Letter them for me", {}, [](Editor& e) { e.workspace.practice.letter_all(); }},
      grouped(takes_tool("Letter", "A", ToolKind::letter, "Letters a space")),
      takes_tool("Lay off", "L", ToolKind::lay_off, "Rules a force to scale"),
      takes_tool("Parallel", "P", ToolKind::parallel, "Draws a parallel through a point"),
      takes_tool("Join", "J", ToolKind::join, "Rules a line between two points"),
      takes_tool("Mark a point", "N", ToolKind::mark, "Marks and names a point"),
      takes_tool("Pole", "O", ToolKind::pole, "Marks a pole for a funicular polygon"),
      {{},
       "Rename it",
       {plain("F2")},
       [](Editor& e) { e.begin_renaming(); },
       [](Editor& e) { return e.can_rename(); },
       {},
       "The space or point that was last clicked"},
      takes_tool("Measure", "M", ToolKind::measure, "Ruler and protractor"),
      takes_tool("Rub out", "E", ToolKind::rubber, "Removes a point or a line"),
      grouped(takes_tool("Free-body diagram", "B", ToolKind::free_body_force,
                         "Isolates a part, for you to draw the forces on it")),
      takes_tool("Couple on a free body", "C", ToolKind::free_body_couple, "Shift makes it clockwise"),
      {Operation::close_free_body,
       "Back to the board",
       {},
       [](Editor& e) { e.use(ToolKind::mark); },
       [](Editor& e) { return e.workspace.practice.free_body.is_open(); }},
      grouped(opens("Lay a scan under the board…", {}, Dialog::open_scan)),
      {ToolKind::sheet_corners,
       "Straighten a photograph",
       {},
       [](Editor& e) { e.use(ToolKind::sheet_corners); },
       [](Editor& e) { return e.workspace.practice.scan_image() != nullptr; },
       {},
       "Click the four corners of the sheet to take out the perspective"},
      {ToolKind::scan,
       "Set the scan’s scale and turn",
       {},
       [](Editor& e) { e.use(ToolKind::scan); },
       [](Editor& e) { return e.workspace.practice.scan_image() != nullptr; }},
      {{},
       "Remove the scan",
       {},
       [](Editor& e) { e.workspace.edit("Remove the scan", [](Model& model) { model.draft->scan.reset(); }); },
       [](Editor& e) { return e.workspace.model().draft->scan.has_value(); }},
      grouped({Operation::leave_practice, "Leave practice", {}, [](Editor& e) { e.filing.end_practice(); }}),
  };
  // Each first makes sure that the model can serve, and says why if it cannot.
  const auto mark_class = [](Editor& e) {
    as_exercise(e.workspace.model());  // which refuses one that has no answer
    e.filing.dialog = Dialog::class_folder;
  };
  const auto make_variants = [](Editor& e) {
    VariantMaker(e.workspace.model(), 1).next();
    e.filing.dialog = Dialog::variants_folder;
  };
  const Table setting{
      {Operation::practise,
       "Practise this problem",
       {control("R")},
       [](Editor& e) { e.filing.begin_practice(); },
       {},
       {},
       "Hides the answer, and gives you the board"},
      grouped({{}, "Mark a class…", {}, mark_class, {}, {}, "Every draft, DXF drawing and table in a folder"}),
      {{}, "Make variants…", {}, make_variants, {}, {}, "A different problem for each student, from the parameters"},
  };
  return joined({only_in(Mode::practice, practising), only_in(Mode::modelling, setting)});
}

Table teaching_commands() {
  const auto steps = [](auto action) {
    return [action](Editor& e) {
      e.show(Method::maxwell);
      e.workspace.editing.notice = {};
      e.show_chart(ChartKind::none);
      action(e.workspace.shown.playback, e.workspace.shown.slide_count());
    };
  };
  const auto chapters = [steps](bool onward) {
    return [steps, onward](Editor& e) {
      const Lesson& lesson = e.workspace.study().lesson;
      const std::size_t now = e.workspace.shown.slide();
      const std::size_t chapter = onward ? std::min(lesson.chapter_of(now) + 1, lesson.chapters.size() - 1)
                                         : lesson.chapter_of(std::max<std::size_t>(now, 1) - 1);
      steps([first = lesson.chapters[chapter].first](Playback& p, std::size_t count) { p.go_to(first, count); })(e);
    };
  };
  const auto method = [](std::string_view name, Method shown) -> Command {
    return {shown, name,
            {},    [shown](Editor& e) { e.show(shown); },
            {},    [shown](Editor& e) { return e.workspace.shown.method == shown; }};
  };
  const auto chart = [](std::string_view name, const char* key, ChartKind kind, std::string_view tip) -> Command {
    return {kind,
            name,
            {control(key)},
            [kind](Editor& e) { e.show_chart(e.workspace.charts.open == kind ? ChartKind::none : kind); },
            {},
            [kind](Editor& e) { return e.workspace.charts.open == kind; },
            tip};
  };
  const Table table{
      {Operation::play, "Play or pause", {plain("Space")}, steps([](Playback& p, std::size_t count) {
         p.toggle(count);
       })},
      {Operation::next_step,
       "Next step",
       {plain("Right"), plain("Page Down"), plain("Down")},
       steps([](Playback& p, std::size_t count) { p.next(count); })},
      {Operation::step_back,
       "Step back",
       {plain("Left"), plain("Page Up"), plain("Up")},
       steps([](Playback& p, std::size_t count) { p.back(count); })},
      {{}, "Next chapter", {control("Right")}, chapters(true)},
      {{}, "Chapter before", {control("Left")}, chapters(false)},
      {Operation::first_step, "First step", {plain("Home")}, steps([](Playback& p, std::size_t count) {
         p.go_to(0, count);
       })},
      {Operation::reveal, "Reveal the answer", {plain("End")}, steps([](Playback& p, std::size_t) { p.finish(); })},
      toggles("Reactions given", {}, setting_at(&Settings::notation, &Notation::reactions_given),
              "States the reactions in one step, in place of those that find them"),
      toggles("Substitute member at a stall", {}, setting_at(&Settings::substitute_members),
              "The textbook cure for a Fink truss, in place of a trial point"),
      grouped(method("Maxwell diagram", Method::maxwell)),
      method("Separated joints", Method::separated_joints),
      method("Method of joints", Method::joints),
      method("Method of sections", Method::sections),
      method("Inspection", Method::inspection),
      {Operation::explode,
       "Explode",
       {plain("X")},
       [](Editor& e) { e.explode(e.workspace.settings.showing.exploded > 0 ? 0 : 1); },
       [](Editor& e) {
         const Model& model = e.workspace.model();
         const bool has_parts = model.bodies.size() > (model.members.empty() ? 1U : 0U);
         return has_parts || e.workspace.settings.showing.exploded > 0;
       },
       [](Editor& e) { return e.workspace.settings.showing.exploded > 0; },
       "Draws the bodies apart, each with the forces on it"},
      grouped(chart("Sweep a parameter", "W", ChartKind::sweep,
                    "Plots any result, and finds its least, its most or a crossing")),
      chart("Influence lines", "I", ChartKind::influence, "And the envelope under the moving load"),
      grouped({Operation::present,
               "Present",
               {plain("F5"), plain("F11")},
               [](Editor& e) { e.present(!e.workspace.shown.presenting); },
               {},
               [](Editor& e) { return e.workspace.shown.presenting; },
               "Full screen, with the answers hidden until revealed"}),
  };
  return only_in(Mode::modelling, table);
}

Table help_commands() {
  return {
      {{}, "Tour", {}, [](Editor& e) { e.tour.offer(); }, {}, {}, "Draw and solve a truss in two minutes"},
      opens("Keys and mouse", {plain("F1")}, Dialog::shortcuts),
      opens("About Bowline", {}, Dialog::about),
  };
}

}  // namespace bowline::menus
