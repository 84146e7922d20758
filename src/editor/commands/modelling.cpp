#include "editor/commands/menus.hpp"
#include "editor/edits/selection_actions.hpp"
#include "editor/sharing.hpp"
#include "formats/results/results.hpp"
#include "platform/host.hpp"

namespace bowline::menus {
namespace {

bool has_selection(Editor& e) { return !e.workspace.selection.empty(); }

}  // namespace

Table file_commands() {
  const auto copy_table = [](Editor& e) {
    e.clipboard.write(results_table(e.workspace.study().analysis, e.workspace.study().wording, '\t'));
    e.workspace.editing.notice = {Mood::good, "The table is on the clipboard."};
  };
  // A browser keeps these keys for its own windows and tabs.
  const auto fresh = [](const char* key, bool shift = false) {
    return Shortcut{key, {!runs_in_page(), shift, runs_in_page()}};
  };
  Table table{
      {{}, "New", {fresh("N")}, [](Editor& e) { e.filing.start_empty(); }},
      {{},
       "New in three dimensions",
       {fresh("N", true)},
       [](Editor& e) { e.filing.start({.units = e.workspace.settings.units, .spatial = true}); }},
      opens("New from a template…", {fresh("T")}, Dialog::templates),
      opens("Gallery…", {control("G")}, Dialog::gallery),
      opens("Open a model or DXF…", {control("O")}, Dialog::open),
      {{}, "Open a copied link", {}, [](Editor& e) { follow_link(e, e.clipboard.read()); }},
      grouped({{}, "Save", {control("S")}, [](Editor& e) { e.filing.save(); }}),
      opens("Save as…", {control_shift("S")}, Dialog::save_as),
      only_in(Mode::modelling, grouped(opens("Export a sheet…", {control("E"), control("P")}, Dialog::export_sheet))),
      only_in(Mode::modelling, opens("Export the table as CSV…", {}, Dialog::export_table)),
      only_in(Mode::modelling, {{}, "Copy the table", {control_shift("C")}, copy_table}),
      grouped(opens("Share as a link…", {}, Dialog::share_link)),
      opens("Export a live page…", {}, Dialog::share_page),
  };
  if (!runs_in_page()) table.push_back(grouped({{}, "Quit", {control("Q")}, [](Editor& e) { e.filing.quit(); }}));
  return table;
}

Table edit_commands() {
  const auto cut = [](Editor& e) {
    e.clipboard.write(selection_text(e.workspace));
    delete_selection(e.workspace);
  };
  const auto reworks = [](ToolKind kind, std::string_view name, Shortcut key, std::string_view tip) {
    const auto begin = [kind](Editor& e) {
      if (!has_selection(e)) select_all(e.workspace);
      e.use(kind);
    };
    const auto has_joints = [](Editor& e) {
      return !has_selection(e) || !joints_of(e.workspace.model(), e.workspace.selection).empty();
    };
    return on_selection(
        {kind, name, {std::move(key)}, begin, kind == ToolKind::mirror ? nullptr : +has_joints, {}, tip});
  };
  const Table history{
      on_paper({Operation::undo,
                "Undo",
                {control("Z")},
                [](Editor& e) { e.workspace.editing.undo(); },
                [](Editor& e) { return !e.workspace.document().undo_name().empty(); }}),
      on_paper({Operation::redo,
                "Redo",
                {control("Y"), control_shift("Z")},
                [](Editor& e) { e.workspace.editing.redo(); },
                [](Editor& e) { return !e.workspace.document().redo_name().empty(); }}),
  };
  const Table changes{
      grouped(on_selection({Operation::type_value,
                            "Type a value",
                            {plain("Tab"), plain("F2")},
                            [](Editor& e) { e.type_value(); },
                            [](Editor& e) { return e.has_value(); },
                            {},
                            "Of what is selected, and then of each dimension in turn. Or double-click one"})),
      grouped(on_selection({{}, "Cut", {control("X")}, cut, has_selection})),
      on_selection({{},
                    "Copy",
                    {control("C")},
                    [](Editor& e) { e.clipboard.write(selection_text(e.workspace)); },
                    has_selection}),
      on_paper({ToolKind::paste, "Paste", {control("V")}, [](Editor& e) { e.use(ToolKind::paste); }}),
      on_selection({Operation::remove,
                    "Delete",
                    {plain("Delete"), plain("Backspace")},
                    [](Editor& e) { delete_selection(e.workspace); },
                    has_selection}),
      on_paper({{},
                "Select all",
                {control("A")},
                [](Editor& e) {
                  e.use(ToolKind::select);
                  select_all(e.workspace);
                }}),
      grouped(reworks(ToolKind::mirror, "Mirror", control("M"),
                      "Adds a reflected copy of the selection, or of everything")),
      reworks(ToolKind::rotate, "Rotate", shifted("R"),
              "Turns the selection, or everything. Loads keep their directions"),
      reworks(ToolKind::scale, "Scale", shifted("S"), "Makes the selection, or everything, larger or smaller"),
      reworks(ToolKind::array, "Array", control("D"), "Adds copies in a row, of the selection or of everything"),
      on_selection({Operation::merge_joints,
                    "Merge joints",
                    {control("J")},
                    [](Editor& e) { merge_selection(e.workspace); },
                    [](Editor& e) { return selected<JointId>(e.workspace.selection).size() > 1; },
                    {},
                    "Makes the selected joints one"}),
      on_selection({Operation::equalise,
                    "Equalise forces",
                    {},
                    [](Editor& e) { equalise_selection(e.workspace); },
                    [](Editor& e) { return selected<MemberId>(e.workspace.selection).size() > 1; },
                    {},
                    "Reshapes the truss until the selected members all carry one force"}),
      on_selection({Operation::invert_cable,
                    "Turn the cable into its arch",
                    {},
                    [](Editor& e) { invert_cable(e.workspace); },
                    [](Editor& e) { return !e.workspace.model().cables.empty(); },
                    {},
                    "The same shape upside down carries the same loads in compression"}),
      grouped(on_paper(opens("Units…", {}, Dialog::units))),
  };
  return joined({history, only_in(Mode::modelling, changes)});
}

Table tool_commands() {
  const Table tools{
      takes_tool("Select and move", "V", ToolKind::select, "Click or box to select; drag to move"),
      takes_tool("Member", "M", ToolKind::member, "Click from joint to joint"),
      takes_tool("Members on an arc", "A", ToolKind::arc, "Joints evenly spaced on a circle"),
      takes_tool("Pin", "P", ToolKind::pin, "Holds a joint both ways"),
      takes_tool("Roller", "R", ToolKind::roller, "Holds a joint one way"),
      takes_tool("Load", "L", ToolKind::load, "A force on a joint"),
      takes_tool("Dimension", "D", ToolKind::dimension, "A dimension line between two joints"),
      takes_tool("Split", "S", ToolKind::split, "Puts a joint in a member"),
      takes_tool("Erase", "E", ToolKind::erase, "Deletes what is clicked"),
      takes_tool("Section", "C", ToolKind::section, "Cuts the truss, for the method of sections"),
      grouped(takes_tool("Beam", "B", ToolKind::body, "A beam, or any rigid body that may bend")),
      takes_tool("Curved beam", shifted("B"), ToolKind::curved_body, "One body through points on an arc"),
      takes_tool("Fixed end", "W", ToolKind::fixed, "Builds a beam into a wall"),
      takes_tool("Hinge", "H", ToolKind::hinge, "Puts a hinge in a beam, or takes one out"),
      takes_tool("Spread load", "U", ToolKind::spread, "Uniform, ramped or by formula"),
      takes_tool("Couple", "O", ToolKind::couple, "A moment on a beam"),
      takes_tool("Hanging cable", "K", ToolKind::cable, "A cable whose shape is to be found"),
      grouped(takes_tool("Contact", "T", ToolKind::contact, "A roller, collar, slot or tooth between two bodies")),
      takes_tool("Rough surface", "Y", ToolKind::rough, "A support that grips by friction"),
      takes_tool("Spring", "I", ToolKind::spring, "Its force comes from its stretch"),
      takes_tool("Wheel", "Q", ToolKind::wheel, "A gear, a drum or any round body"),
      takes_tool("Pulley and rope", "J", ToolKind::pulley, "The rope keeps tangent to the wheel"),
      takes_tool("Moving load", "N", ToolKind::deck, "A load or a train of axles that rolls along a deck"),
      {Operation::add_hoist,
       "Add a hoist",
       {},
       [](Editor& e) {
         e.use(ToolKind::select);
         add_hoist(e.workspace);
       },
       {},
       {},
       "A line reeved through two blocks"},
  };
  const Table aids{
      grouped(on_paper(toggles("Grid", {plain("G")}, setting_at(&Settings::grid), "With the origin and the axes"))),
      only_in(Mode::modelling,
              toggles("Snap", {}, setting_at(&Settings::snap), "To the grid, midpoints, crossings and angles")),
  };
  return joined({only_in(Mode::modelling, tools), aids});
}

}  // namespace bowline::menus
