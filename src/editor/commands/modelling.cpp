#include "editor/commands/menus.hpp"
#include "editor/edits/selection_actions.hpp"
#include "formats/results/results.hpp"

namespace bowline::menus {
namespace {

bool has_selection(Editor& e) { return !e.workspace.selection.empty(); }

}  // namespace

Table file_commands() {
  const auto copy_table = [](Editor& e) {
    e.clipboard.write(results_table(e.workspace.study().analysis, e.workspace.study().wording, '\t'));
    e.workspace.editing.notice = {Mood::good, "The table is on the clipboard."};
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
  const Table history{
      {"Edit",
       "Undo",
       {control("Z")},
       [](Editor& e) { e.workspace.editing.undo(); },
       [](Editor& e) { return !e.workspace.document().undo_name().empty(); }},
      {"Edit",
       "Redo",
       {control("Y"), control_shift("Z")},
       [](Editor& e) { e.workspace.editing.redo(); },
       [](Editor& e) { return !e.workspace.document().redo_name().empty(); }},
  };
  const Table changes{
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
      in_plane({"Edit",
                "Equalise forces",
                {},
                [](Editor& e) { equalise_selection(e.workspace); },
                [](Editor& e) { return selected<MemberId>(e.workspace.selection).size() > 1; },
                {},
                "Reshapes the truss until the selected members all carry one force"}),
      {"Edit",
       "Turn the cable into its arch",
       {},
       [](Editor& e) { invert_cable(e.workspace); },
       [](Editor& e) { return !e.workspace.model().cables.empty(); },
       {},
       "The same shape upside down carries the same loads in compression"},
      grouped(opens("Edit", "Units…", {}, Dialog::units)),
  };
  return joined({history, only_in(Mode::modelling, changes)});
}

Table tool_commands() {
  const auto tool = [](std::string_view name, const char* key, ToolKind kind, std::string_view tip) {
    return takes_tool("Draw", name, key, kind, tip);
  };
  const Table tools{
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
      in_plane({"Draw",
                "Add a hoist",
                {},
                [](Editor& e) {
                  e.use(ToolKind::select);
                  add_hoist(e.workspace);
                },
                {},
                {},
                "A line reeved through two blocks"}),
  };
  const Table aids{
      grouped(toggles(
          "Draw", "Grid", {plain("G")}, [](Settings & s) -> auto& { return s.grid; })),
      only_in(Mode::modelling, toggles(
                                   "Draw", "Snap", {}, [](Settings & s) -> auto& { return s.snap; },
                                   "To the grid, midpoints, crossings and angles")),
  };
  return joined({only_in(Mode::modelling, tools), aids});
}

}  // namespace bowline::menus
