#include "editor/commands.hpp"

#include <stdexcept>

#include "editor/selection_actions.hpp"
#include "files/results.hpp"
#include "files/variants.hpp"

namespace bowline {
namespace {

using Table = std::vector<Command>;
using Keys = std::vector<Shortcut>;

Shortcut plain(const char* key) { return {key}; }
Shortcut control(const char* key) { return {key, {.control = true}}; }
Shortcut control_shift(const char* key) { return {key, {.control = true, .shift = true}}; }

Command grouped(Command command) {
  command.starts_group = true;
  return command;
}

Command opens(std::string_view menu, std::string_view name, Keys keys, Dialog dialog) {
  return {menu, name, std::move(keys), [dialog](Editor& e) { e.filing.dialog = dialog; }};
}

/// `field` gives the setting that the command turns on and off.
template <class Field>
Command toggles(std::string_view menu, std::string_view name, Keys keys, Field field, std::string_view tip = {}) {
  return {menu,
          name,
          std::move(keys),
          [field](Editor& e) { field(e.workspace.settings) ^= true; },
          {},
          [field](Editor& e) { return field(e.workspace.settings); },
          tip};
}

template <class Field, class Value>
Command chooses(std::string_view menu, std::string_view name, Field field, Value value) {
  return {menu, name,
          {},   [=](Editor& e) { field(e.workspace.settings) = value; },
          {},   [=](Editor& e) { return field(e.workspace.settings) == value; }};
}

Command only_in(Mode mode, Command command) {
  command.mode = mode;
  return command;
}

/// Those that would change the problem or give its answer away are shut during practice.
Table for_modelling(Table table, std::initializer_list<std::string_view> except) {
  for (Command& command : table)
    command.mode = std::ranges::find(except, command.name) == except.end() && command.menu != "Help" ? Mode::modelling
                                                                                                     : Mode::either;
  return table;
}

Command takes_tool(std::string_view menu, std::string_view name, const char* key, ToolKind kind, std::string_view tip) {
  return {
      menu,
      name,
      {plain(key)},
      [kind](Editor& e) { e.use(kind); },
      [kind](Editor& e) { return !e.workspace.model().spatial || works_in_space(kind) || kind >= ToolKind::letter; },
      [kind](Editor& e) { return e.tool() == kind; },
      tip};
}

bool has_selection(Editor& e) { return !e.workspace.selection.empty(); }

bool is_spatial(Editor& e) { return e.workspace.model().spatial; }

/// Those that work on places in a plane are shut for a model in three dimensions.
void shut_in_space(Table& table) {
  for (const std::string_view name :
       {"Cut", "Copy", "Paste", "Mirror", "Merge joints", "Equalise forces", "Add a hoist", "Explode",
        "Influence lines", "Separated joints", "Method of joints", "Method of sections", "Inspection"}) {
    Command& command = *std::ranges::find(table, name, &Command::name);
    command.enabled = [otherwise = command.enabled](Editor& e) {
      return !is_spatial(e) && (!otherwise || otherwise(e));
    };
  }
}

Command looks(std::string_view name, const char* key, Views views, Sight sight = {}) {
  const auto look = [=](Editor& e) {
    e.workspace.settings.showing.views = views;
    e.workspace.settings.showing.sight = sight;
    e.panes.fit(Pane::space);
  };
  return {"View", name, {control(key)}, look, is_spatial, [=](Editor& e) {
            return is_spatial(e) && e.workspace.settings.showing.views == views &&
                   e.workspace.settings.showing.sight == sight;
          }};
}

Table file_commands() {
  const auto copy_table = [](Editor& e) {
    e.clipboard.write(results_table(e.workspace.study().analysis, e.workspace.study().wording, '\t'));
    e.workspace.notice = {Mood::good, "The table is on the clipboard."};
  };
  return {
      {"File", "New", {control("N")}, [](Editor& e) { e.filing.start_empty(); }},
      {"File",
       "New in three dimensions",
       {control_shift("N")},
       [](Editor& e) { e.filing.start({.units = e.workspace.settings.units, .spatial = true}); }},
      opens("File", "New from a template…", {control("T")}, Dialog::templates),
      opens("File", "Gallery…", {control("G")}, Dialog::gallery),
      opens("File", "Open a model or DXF…", {control("O")}, Dialog::open),
      grouped({"File", "Save", {control("S")}, [](Editor& e) { e.filing.save(); }}),
      opens("File", "Save as…", {control_shift("S")}, Dialog::save_as),
      only_in(Mode::modelling,
              grouped(opens("File", "Export a sheet…", {control("E"), control("P")}, Dialog::export_sheet))),
      only_in(Mode::modelling, opens("File", "Export the table as CSV…", {}, Dialog::export_table)),
      only_in(Mode::modelling, {"File", "Copy the table", {control_shift("C")}, copy_table}),
      grouped({"File", "Quit", {control("Q")}, [](Editor& e) { e.filing.quit(); }}),
  };
}

Table edit_commands() {
  const auto cut = [](Editor& e) {
    e.clipboard.write(selection_text(e.workspace));
    delete_selection(e.workspace);
  };
  const auto mirror = [](Editor& e) {
    if (!has_selection(e)) select_all(e.workspace);
    e.use(ToolKind::mirror);
  };
  return {
      {"Edit",
       "Undo",
       {control("Z")},
       [](Editor& e) { e.workspace.undo(); },
       [](Editor& e) { return !e.workspace.document().undo_name().empty(); }},
      {"Edit",
       "Redo",
       {control("Y"), control_shift("Z")},
       [](Editor& e) { e.workspace.redo(); },
       [](Editor& e) { return !e.workspace.document().redo_name().empty(); }},
      grouped({"Edit", "Cut", {control("X")}, cut, has_selection}),
      {"Edit",
       "Copy",
       {control("C")},
       [](Editor& e) { e.clipboard.write(selection_text(e.workspace)); },
       has_selection},
      {"Edit", "Paste", {control("V")}, [](Editor& e) { e.use(ToolKind::paste); }},
      {"Edit",
       "Delete",
       {plain("Delete"), plain("Backspace")},
       [](Editor& e) { delete_selection(e.workspace); },
       has_selection},
      {"Edit",
       "Select all",
       {control("A")},
       [](Editor& e) {
         e.use(ToolKind::select);
         select_all(e.workspace);
       }},
      grouped({"Edit",
               "Mirror",
               {control("M")},
               mirror,
               {},
               {},
               "Adds a reflected copy of the selection, or of everything"}),
      {"Edit",
       "Merge joints",
       {control("J")},
       [](Editor& e) { merge_selection(e.workspace); },
       [](Editor& e) { return selected<JointId>(e.workspace.selection).size() > 1; },
       {},
       "Makes the selected joints one"},
      {"Edit",
       "Equalise forces",
       {},
       [](Editor& e) { equalise_selection(e.workspace); },
       [](Editor& e) { return selected<MemberId>(e.workspace.selection).size() > 1; },
       {},
       "Reshapes the truss until the selected members all carry one force"},
      {"Edit",
       "Turn the cable into its arch",
       {},
       [](Editor& e) { invert_cable(e.workspace); },
       [](Editor& e) { return !e.workspace.model().cables.empty(); },
       {},
       "The same shape upside down carries the same loads in compression"},
      grouped(opens("Edit", "Units…", {}, Dialog::units)),
  };
}

Table tool_commands() {
  const auto tool = [](std::string_view name, const char* key, ToolKind kind, std::string_view tip) {
    return takes_tool("Draw", name, key, kind, tip);
  };
  return {
      tool("Select and move", "V", ToolKind::select, "Click or box to select; drag to move"),
      tool("Member", "M", ToolKind::member, "Click from joint to joint"),
      tool("Pin", "P", ToolKind::pin, "Holds a joint both ways"),
      tool("Roller", "R", ToolKind::roller, "Holds a joint one way"),
      tool("Load", "L", ToolKind::load, "A force on a joint"),
      tool("Dimension", "D", ToolKind::dimension, "A dimension line between two joints"),
      tool("Split", "S", ToolKind::split, "Puts a joint in a member"),
      tool("Erase", "E", ToolKind::erase, "Deletes what is clicked"),
      tool("Section", "C", ToolKind::section, "Cuts the truss, for the method of sections"),
      grouped(tool("Beam", "B", ToolKind::body, "A beam, or any rigid body that may bend")),
      tool("Fixed end", "W", ToolKind::fixed, "Builds a beam into a wall"),
      tool("Hinge", "H", ToolKind::hinge, "Puts a hinge in a beam, or takes one out"),
      tool("Spread load", "U", ToolKind::spread, "Uniform, ramped or by formula"),
      tool("Couple", "O", ToolKind::couple, "A moment on a beam"),
      tool("Hanging cable", "K", ToolKind::cable, "A cable whose shape is to be found"),
      grouped(tool("Contact", "T", ToolKind::contact, "A roller, collar, slot or tooth between two bodies")),
      tool("Rough surface", "Y", ToolKind::rough, "A support that grips by friction"),
      tool("Spring", "I", ToolKind::spring, "Its force comes from its stretch"),
      tool("Wheel", "Q", ToolKind::wheel, "A gear, a drum or any round body"),
      tool("Pulley and rope", "J", ToolKind::pulley, "The rope keeps tangent to the wheel"),
      tool("Moving load", "N", ToolKind::deck, "A load or a train of axles that rolls along a deck"),
      {"Draw",
       "Add a hoist",
       {},
       [](Editor& e) {
         e.use(ToolKind::select);
         add_hoist(e.workspace);
       },
       {},
       {},
       "A line reeved through two blocks"},
      grouped(toggles(
          "Draw", "Grid", {plain("G")}, [](Settings & s) -> auto& { return s.grid; })),
      toggles(
          "Draw", "Snap", {}, [](Settings & s) -> auto& { return s.snap; },
          "To the grid, midpoints, crossings and angles"),
  };
}

Table view_commands() {
  const auto fit = [](Editor& e) {
    for (const Pane pane : {Pane::space, Pane::forces}) e.panes.fit(pane);
  };
  const auto resize = [](double step) {
    return [step](Editor& e) { e.workspace.settings.zoom = std::clamp(e.workspace.settings.zoom + step, 0.75, 2.5); };
  };
  return {
      {"View", "Fit", {plain("F")}, fit, {}, {}, "Fits each diagram to its pane"},
      toggles(
          "View", "One above the other", {}, [](Settings & s) -> auto& { return s.stacked; }, "Suits a long truss"),
      grouped(looks("Axonometric", "1", Views::turned)),
      looks("From the front", "2", Views::turned, {0, 0}),
      looks("From the side", "3", Views::turned, {90, 0}),
      looks("From above", "4", Views::turned, {0, 90}),
      looks("Plan and elevation", "5", Views::paired),
      grouped(toggles(
          "View", "Space letters", {}, [](Settings & s) -> auto& { return s.showing.letters; })),
      toggles(
          "View", "Joint names", {}, [](Settings & s) -> auto& { return s.showing.joint_names; }),
      toggles(
          "View", "Values", {}, [](Settings & s) -> auto& { return s.showing.values; }),
      toggles(
          "View", "Dimensions", {}, [](Settings & s) -> auto& { return s.showing.dimensions; }),
      toggles(
          "View", "Funicular polygon", {}, [](Settings & s) -> auto& { return s.showing.funicular; },
          "Keeps the construction of the reactions on the paper"),
      toggles(
          "View", "Components", {}, [](Settings & s) -> auto& { return s.showing.components; },
          "Of a force system, and of the separated joints"),
      grouped(toggles(
          "View", "Dark theme", {}, [](Settings & s) -> auto& { return s.dark; })),
      {"View", "Larger type", {control("="), control("+"), control_shift("=")}, resize(0.125)},
      {"View", "Smaller type", {control("-")}, resize(-0.125)},
  };
}

Table notation_commands() {
  const auto signs = [](Settings & s) -> auto& { return s.notation.signs; };
  const auto reading = [](Settings & s) -> auto& { return s.reading; };
  const auto figures = [](Settings & s) -> auto& { return s.notation.figures; };
  return {
      toggles(
          "Notation", "Number the inner spaces", {},
          [](Settings & s) -> auto& { return s.notation.number_inner_spaces; }),
      grouped(chooses("Notation", "Read clockwise", reading, Reading::clockwise)),
      chooses("Notation", "Read anticlockwise", reading, Reading::anticlockwise),
      grouped(chooses("Notation", "T and C", signs, SignStyle::letters)),
      chooses("Notation", "Tension positive", signs, SignStyle::tension_positive),
      chooses("Notation", "Compression positive", signs, SignStyle::compression_positive),
      toggles(
          "Notation", "Swap the colours", {}, [](Settings & s) -> auto& { return s.swap_senses; },
          "Tension blue, compression vermilion"),
      toggles(
          "Notation", "Hogging positive", {}, [](Settings & s) -> auto& { return s.notation.hogging_positive; },
          "Turns the shear and moment diagrams over"),
      grouped(chooses("Notation", "Three figures", figures, 3)),
      chooses("Notation", "Four figures", figures, 4),
      chooses("Notation", "Six figures", figures, 6),
  };
}

Table practice_commands() {
  const auto tool = [](std::string_view name, const char* key, ToolKind kind, std::string_view tip) {
    return takes_tool("Practice", name, key, kind, tip);
  };
  Table table{
      {"Practice",
       "Check",
       {control("K")},
       [](Editor& e) { e.workspace.practice.check(); },
       {},
       {},
       "Marks what there is so far"},
      {"Practice",
       "Hint",
       {control("H")},
       [](Editor& e) { e.workspace.practice.ask_for_hint(); },
       {},
       {},
       "Ask again for a fuller one"},
      {"Practice", "Letter them for me", {}, [](Editor& e) { e.workspace.practice.letter_all(); }},
      grouped(tool("Letter", "A", ToolKind::letter, "Letters a space")),
      tool("Lay off", "L", ToolKind::lay_off, "Rules a force to scale"),
      tool("Parallel", "P", ToolKind::parallel, "Draws a parallel through a point"),
      tool("Join", "J", ToolKind::join, "Rules a line between two points"),
      tool("Mark a point", "N", ToolKind::mark, "Marks and names a point"),
      tool("Measure", "M", ToolKind::measure, "Ruler and protractor"),
      tool("Rub out", "E", ToolKind::rubber, "Removes a point or a line"),
      grouped(opens("Practice", "Lay a scan under the board…", {}, Dialog::open_scan)),
      {"Practice",
       "Set the scan’s scale and turn",
       {},
       [](Editor& e) { e.use(ToolKind::scan); },
       [](Editor& e) { return e.workspace.practice.scan_image() != nullptr; }},
      {"Practice",
       "Remove the scan",
       {},
       [](Editor& e) { e.workspace.edit("Remove the scan", [](Model& model) { model.draft->scan.reset(); }); },
       [](Editor& e) { return e.workspace.model().draft->scan.has_value(); }},
      grouped({"Practice", "Leave practice", {}, [](Editor& e) { e.filing.end_practice(); }}),
  };
  for (Command& command : table) command.mode = Mode::practice;
  // Each first makes sure that the model can serve, and says why if it cannot.
  const auto mark_class = [](Editor& e) {
    e.workspace.practice.fresh_draft();
    e.filing.dialog = Dialog::class_folder;
  };
  const auto make_variants = [](Editor& e) {
    VariantMaker(e.workspace.model(), 1).next();
    e.filing.dialog = Dialog::variants_folder;
  };
  for (const Command& command : Table{
           {"Practice",
            "Practise this problem",
            {control("R")},
            [](Editor& e) { e.filing.begin_practice(); },
            {},
            {},
            "Hides the answer, and gives you the board"},
           grouped(
               {"Practice", "Mark a class…", {}, mark_class, {}, {}, "Every draft, DXF drawing and table in a folder"}),
           {"Practice",
            "Make variants…",
            {},
            make_variants,
            {},
            {},
            "A different problem for each student, from the parameters"}}) {
    table.push_back(only_in(Mode::modelling, command));
  }
  return table;
}

Table teaching_commands() {
  const auto steps = [](auto action) {
    return [action](Editor& e) {
      e.show(Method::maxwell);
      e.workspace.notice = {};
      e.show_chart(ChartKind::none);
      action(e.workspace.playback, e.workspace.slide_count());
    };
  };
  const auto method = [](std::string_view name, Method shown) -> Command {
    return {"Teach", name,
            {},      [shown](Editor& e) { e.show(shown); },
            {},      [shown](Editor& e) { return e.workspace.method == shown; }};
  };
  const auto chart = [](std::string_view name, const char* key, ChartKind kind, std::string_view tip) -> Command {
    return {"Teach",
            name,
            {control(key)},
            [kind](Editor& e) { e.show_chart(e.workspace.charts.open == kind ? ChartKind::none : kind); },
            {},
            [kind](Editor& e) { return e.workspace.charts.open == kind; },
            tip};
  };
  return {
      {"Teach", "Play or pause", {plain("Space")}, steps([](Playback& p, std::size_t count) { p.toggle(count); })},
      {"Teach",
       "Next step",
       {plain("Right"), plain("Page Down"), plain("Down")},
       steps([](Playback& p, std::size_t count) { p.next(count); })},
      {"Teach", "Step back", {plain("Left"), plain("Page Up"), plain("Up")}, steps([](Playback& p, std::size_t count) {
         p.back(count);
       })},
      {"Teach", "First step", {plain("Home")}, steps([](Playback& p, std::size_t count) { p.go_to(0, count); })},
      {"Teach", "Reveal the answer", {plain("End")}, steps([](Playback& p, std::size_t) { p.finish(); })},
      toggles(
          "Teach", "Substitute member at a stall", {}, [](Settings & s) -> auto& { return s.substitute_members; },
          "The textbook cure for a Fink truss, in place of a trial point"),
      grouped(method("Maxwell diagram", Method::maxwell)),
      method("Separated joints", Method::separated_joints),
      method("Method of joints", Method::joints),
      method("Method of sections", Method::sections),
      method("Inspection", Method::inspection),
      {"Teach",
       "Explode",
       {plain("X")},
       [](Editor& e) { e.explode(e.workspace.settings.showing.exploded > 0 ? 0 : 1); },
       [](Editor& e) { return !e.workspace.model().bodies.empty(); },
       [](Editor& e) { return e.workspace.settings.showing.exploded > 0; },
       "Draws the bodies apart, each with the forces on it"},
      grouped(chart("Sweep a parameter", "W", ChartKind::sweep,
                    "Plots any result, and finds its least, its most or a crossing")),
      chart("Influence lines", "I", ChartKind::influence, "And the envelope under the moving load"),
      grouped({"Teach",
               "Present",
               {plain("F5"), plain("F11")},
               [](Editor& e) { e.present(!e.workspace.presenting); },
               {},
               [](Editor& e) { return e.workspace.presenting; },
               "Full screen, with the answers hidden until revealed"}),
      {"Help", "Tour", {}, [](Editor& e) { e.tour_step = 0; }},
      opens("Help", "Keys and mouse", {plain("F1")}, Dialog::shortcuts),
      opens("Help", "About Bowline", {}, Dialog::about),
  };
}

}  // namespace

std::span<const Command> commands() {
  static const Table table = [] {
    Table all;
    for (const Table& part :
         {file_commands(), for_modelling(edit_commands(), {"Undo", "Redo"}), for_modelling(tool_commands(), {"Grid"}),
          view_commands(), notation_commands(), for_modelling(teaching_commands(), {}), practice_commands()})
      all.insert(all.end(), part.begin(), part.end());
    shut_in_space(all);
    return all;
  }();
  return table;
}

const Command& command_named(std::string_view name) {
  for (const Command& command : commands()) {
    if (command.name == name) return command;
  }
  throw std::logic_error("no command is named " + std::string(name));
}

const Command* command_for(const Shortcut& shortcut, bool practising) {
  for (const Command& command : commands()) {
    if (command.belongs(practising) && std::ranges::find(command.shortcuts, shortcut) != command.shortcuts.end())
      return &command;
  }
  return nullptr;
}

bool is_enabled(const Command& command, Editor& editor) {
  return command.belongs(editor.workspace.practising()) && (!command.enabled || command.enabled(editor));
}

void run(const Command& command, Editor& editor) {
  if (is_enabled(command, editor)) editor.perform([&] { command.action(editor); });
}

}  // namespace bowline
