#include <gmock/gmock.h>

#include <set>

#include "formats/gallery.hpp"
#include "gui/headless/headless_window.hpp"
#include "support/desk.hpp"
#include "support/patterns.hpp"

namespace bowline {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr Screen projector{{1280, 720}};

class EveryScreen : public testing::TestWithParam<Screen> {
 protected:
  HeadlessWindow window{GetParam()};
  Editor& editor = window.editor;
  Workspace& workspace = window.workspace;

  /// Reads to the end of whatever scrolls. A fault is reported only where it is first seen.
  void look(const std::string& where) {
    window.settle();
    int pages = 0;
    do {
      for (const std::string& fault : window.faults()) {
        if (reported_.insert(fault).second) ADD_FAILURE() << workspace.model().title << ", " << where << ": " << fault;
      }
    } while (++pages < 8 && window.scroll_on());
  }

  /// One of each kind of thing that the model has.
  std::vector<Picked> items() const {
    const Model& model = workspace.model();
    std::vector<Picked> picked;
    const auto add = [&](const auto& list) {
      if (!list.empty()) picked.emplace_back(list.ids().back());
    };
    std::apply([&](const auto&... lists) { (add(lists), ...); },
               std::tie(model.joints, model.members, model.supports, model.loads, model.bodies, model.contacts,
                        model.cables, model.hoists));
    if (model.train) picked.emplace_back(TrainId{});
    return picked;
  }

  void go_to_longest_caption() {
    const std::size_t count = workspace.shown.slide_count();
    std::pair<std::size_t, std::size_t> longest;
    for (std::size_t slide = 0; slide < count; ++slide) {
      workspace.shown.playback.go_to(slide, count);
      longest = std::max(longest, {workspace.shown.caption().size(), slide});
    }
    workspace.shown.playback.go_to(longest.second, count);
  }

 private:
  std::set<std::string> reported_;
};

TEST_P(EveryScreen, ShowsEveryExampleWhole) {
  for (const Example& each : gallery()) {
    workspace.replace(each.model);
    if (workspace.practising()) {
      workspace.practice.check();
      look("practice");
      continue;
    }
    window.settle();
    for (const char* page : {"Results", "Methods", "Properties"}) {
      window.press(page);
      look(page);
    }
    for (const Picked& item : items()) {
      workspace.selection = {item};
      look(fmt::format("properties of kind {}", item.index()));
    }
    workspace.selection.clear();
    go_to_longest_caption();
    look("its longest caption");
  }
}

TEST_P(EveryScreen, PresentsEveryExampleWhole) {
  editor.present(true);
  for (const Example& each : gallery()) {
    if (each.model.draft) continue;
    workspace.replace(each.model);
    go_to_longest_caption();
    look("presented");
  }
}

TEST_P(EveryScreen, ShowsEveryMenuMethodChartAndToolWhole) {
  for (const char* name : {"find-the-mistake", "warren-bridge"}) {
    workspace.replace(example(name));
    window.settle();
    for (const Menu& menu : all_menus()) {
      window.press(std::string(menu.name));
      EXPECT_TRUE(std::ranges::any_of(menu.commands, [&](const Command& command) {
        return window.control(fmt::format("{}/{}", menu.name, command.name)).has_value();
      })) << menu.name;
      look(std::string(menu.name));
      Toolkit::close_popups();
      window.settle();
    }
    for (const Command* command : all_commands()) {
      if (!std::holds_alternative<ToolKind>(command->id) && !std::holds_alternative<Method>(command->id)) continue;
      if (!is_enabled(*command, editor)) continue;
      run(*command, editor);
      look(std::string(command->name));
    }
  }
  window.press("More tools");
  look("more tools");
  window.press("More tools/Spring");
  EXPECT_EQ(editor.tool(), ToolKind::spring);
  window.press("Results");
  for (const auto& [name, chart] : {std::pair("toggle-press", ChartKind::sweep),
                                    {"rolling-truck", ChartKind::influence},
                                    {"rolling-beam", ChartKind::influence}}) {
    workspace.replace(example(name));
    editor.show_chart(chart);
    look("chart");
    window.press(chart == ChartKind::sweep ? "Plot" : "Line of");
    look("the chart’s list");
    Toolkit::close_popups();
  }
  workspace.replace(example("crane"));
  workspace.chosen.pencil = 2;
  look("with a shaky pencil");
  editor.filing.begin_practice();
  look("practice");
  workspace.replace({});
  look("an empty sheet");
}

TEST_P(EveryScreen, ShowsEveryDialogWhole) {
  const Scratch scratch;
  scratch.write("A student with a very long name indeed, and a number 20261224 after it, second attempt.csv",
                "1-2,6 C\n");
  workspace.replace(example("triangle"));
  editor.filing.batch_folder = (scratch / "file").parent_path();
  for (const Dialog dialog :
       {Dialog::open, Dialog::save_as, Dialog::export_sheet, Dialog::export_table, Dialog::gallery, Dialog::templates,
        Dialog::units, Dialog::unsaved, Dialog::class_folder, Dialog::class_marks, Dialog::variants, Dialog::shortcuts,
        Dialog::about, Dialog::share_link, Dialog::share_page, Dialog::export_page}) {
    editor.filing.dialog = dialog;
    look(fmt::format("dialog {}", static_cast<int>(dialog)));
    editor.filing.dismiss();
    window.settle();
  }
  editor.filing.open(test_file("../assets/drawings/howe-roof.dxf"));
  look("import");
  editor.filing.dismiss();
  editor.filing.open(scratch / "absent.bowline.json");
  look("a refusal");
}

TEST_P(EveryScreen, ShowsEveryStopOfTheTourWhole) {
  editor.tour.offer();
  look("the offer");
  window.press("Start the tour");
  const Model whole = example("triangle");
  std::vector<Model> stages(5, whole);
  stages[0].supports = {};
  stages[1].supports.erase(SupportId(1));
  stages[2].supports[SupportId(1)].angle = {0};
  stages[3].loads[LoadId(0)].joint = JointId(0);
  stages.push_back(whole);
  stages.back().joints[JointId(1)].y = {3};
  look("the first stop");
  for (const Model& stage : stages) {
    workspace.edit("Draw", [&](Model& model) { model = stage; });
    look("the tour");
  }
  window.press("First step");
  look("playing");
  window.press("Reveal the answer");
  look("the last stop");
  window.press("Open the gallery");
  EXPECT_EQ(editor.filing.dialog, Dialog::gallery);
  EXPECT_FALSE(editor.tour.card());
}

// The last has so little room at its scale that the panels are as tight as they ever are.
INSTANTIATE_TEST_SUITE_P(Layout, EveryScreen,
                         testing::Values(projector, Screen{{1920, 1080}}, Screen{{2560, 1440}, 2},
                                         Screen{{1920, 1080}, 2}),
                         [](const auto& each) {
                           return fmt::format("{}by{}at{}", each.param.size.x, each.param.size.y, each.param.scale);
                         });

TEST(Layout, TheAuditSeesWhatIsClippedOrOverlaps) {
  HeadlessWindow window(projector);
  const auto faults_of = [&](const std::function<void(Ui&)>& widgets) {
    window.show_only(widgets);
    return window.faults();
  };
  EXPECT_THAT(faults_of([](Ui& ui) { button(ui, "Sound"); }), IsEmpty());
  EXPECT_THAT(faults_of([](Ui&) { ImGui::Button("Mmmmmmmm", {48, 0}); }), ElementsAre(HasSubstr("clipped")));
  EXPECT_THAT(faults_of([](Ui&) { ImGui::Dummy({230, 10}); }), ElementsAre(HasSubstr("too narrow")));
  EXPECT_THAT(faults_of([](Ui&) { ImGui::Dummy({10, 130}); }), ElementsAre(HasSubstr("too short")));
  EXPECT_THAT(faults_of([](Ui& ui) {
                text("Under", ui.palette.ink);
                ImGui::SameLine(12);
                text("Over", ui.palette.ink);
              }),
              ElementsAre("“Over” overlaps “Under”"));
  EXPECT_THAT(faults_of([](Ui& ui) {
                button(ui, "A");
                ImGui::SameLine(ImGui::GetItemRectSize().x - 6);
                button(ui, "B");
              }),
              ElementsAre("“B” overlaps “A”"));
}

TEST(Panels, NameResultsInWordsAndShowNoRoundingNoise) {
  HeadlessWindow window(Screen{{1920, 1600}});
  for (const Example& each : gallery()) {
    window.workspace.replace(each.model);
    if (each.model.train) window.editor.show_chart(ChartKind::influence);
    window.settle();
    EXPECT_THAT(window.words(), Not(has_pattern("[0-9]e-[0-9]"))) << each.name;
  }
  window.workspace.replace(example("a-frame"));
  window.settle();
  EXPECT_THAT(window.words(), AllOf(HasSubstr("Reaction at A"), HasSubstr("Pin B, horizontal"),
                                    HasSubstr("Greatest moment"), Not(HasSubstr("Bx on")), Not(HasSubstr("Off by"))));
  window.editor.filing.begin_practice();
  window.settle();
  EXPECT_THAT(window.words(), AllOf(HasSubstr("Body ABC\nPin B, horizontal"), Not(HasSubstr("Bx on"))));
  window.workspace.replace(example("triangle"));
  window.settle();
  window.press("pencil");
  EXPECT_THAT(window.words(), HasSubstr("Off by"));
}

TEST(Panels, ASliderKeepsItsValueBesideItsTrackWhereItCanBeTyped) {
  HeadlessWindow window(projector);
  window.workspace.replace(example("fink-roof"));
  window.settle();
  for (const char* slider : {"span", "rise", "load", "pencil"})
    EXPECT_EQ(window.words_in(window.control(slider).value()), "");
  window.press("the value of rise");
  window.type("2.75");
  window.key("Enter");
  EXPECT_EQ(window.workspace.structure().bounds.high.y, 2.75);
  EXPECT_EQ(window.words_in(window.control("the value of rise").value()), "2.75\n");
}

TEST(Panels, APanesTitleStopsShortOfItsButton) {
  HeadlessWindow window(Screen{{900, 560}});
  window.workspace.replace(example("hinged-bar"));
  window.settle();
  EXPECT_THAT(window.words(), HasSubstr("Space diagram"));
  EXPECT_THAT(window.words_in(window.control("fit forces").value()), Not(HasSubstr("Calculated")));
}

TEST(Panels, OnlyWhatHasPartsCanBeExploded) {
  HeadlessWindow window(projector);
  for (const auto& [name, has_parts] :
       {std::pair("simple-beam", false), {"fink-roof", false}, {"hinged-beam", true}, {"jib-frame", true}}) {
    window.workspace.replace(example(name));
    window.settle();
    for (const char* page : {"Results", "Methods"}) {
      window.press(page);
      EXPECT_EQ(window.control("explode").has_value(), has_parts) << name << page;
    }
  }
}

TEST(Panels, ToolsHaveTheirNamesWhereThereIsRoom) {
  for (const double width : {1280, 1024}) {
    HeadlessWindow window(Screen{{width, 720}});
    window.settle();
    EXPECT_EQ(window.words_in(window.control("Roller").value()), width == 1280 ? "Roller\n" : "");
    run(command_named("Tool names"), window.editor);
    window.settle();
    EXPECT_EQ(window.words_in(window.control("Roller").value()), "");
  }
}

TEST(GalleryDialog, IsSearchedByTypingAndOpensTheFirstOnEnter) {
  HeadlessWindow window(projector);
  window.settle();
  window.press("Gallery…");
  window.press("Friction");
  EXPECT_THAT(window.words(), AllOf(HasSubstr("Ladder"), Not(HasSubstr("Warren"))));
  window.type("sections Warr");
  EXPECT_THAT(window.words(), AllOf(HasSubstr("Warren"), Not(HasSubstr("Ladder"))));
  window.key("Enter");
  EXPECT_EQ(window.workspace.model(), example("warren-bridge"));
  window.press("Gallery…");
  window.type("zzz");
  window.key("Enter");
  EXPECT_THAT(window.words(), HasSubstr("No example has"));
}

}  // namespace
}  // namespace bowline
