#include <gmock/gmock.h>

#include <csignal>
#include <thread>

#include "formats/json/json.hpp"
#include "platform/files.hpp"
#include "support/desk.hpp"
#include "support/drawings.hpp"
#include "support/live_window.hpp"

namespace bowline {
namespace {

TEST_F(LiveWindow, DraggingAJointChangesTheForcesAndBothPictures) {
  show(example("fink-roof"));
  const Palette palette = workspace.shown.style().palette;
  const auto picture = [&](const char* pane) { return window.pixels(window.landmark(pane).value()); };
  const auto space = picture("space");
  const auto forces = picture("forces");
  const std::size_t tie = count_of(palette.tension, "forces");
  EXPECT_GT(tie, 200U);
  EXPECT_GT(count_of(palette.compression, "space"), 500U);

  drag(pixel_of({4.5, 3}), pixel_of({4.5, 4}));
  EXPECT_NEAR(drawn_force(workspace.study().analysis, "3-5"), 13.5, 1e-9);
  EXPECT_TRUE(workspace.study().analysis.check.agrees());
  EXPECT_GT(count_of(palette.pointed, "forces"), 200U);
  keys("Escape");
  point_at({700, 10});
  EXPECT_TRUE(picture("space") != space);
  EXPECT_TRUE(picture("forces") != forces);
  keys("ctrl+z");
  EXPECT_TRUE(picture("space") == space);
}

TEST_F(LiveWindow, AWarrenTrussDrawnWithMouseAndKeysSolvesFromItsFile) {
  show(example("triangle"));
  keys("ctrl+n");
  for (const Vec2 place : {Vec2{0, 0}, Vec2{3, 4}, Vec2{6, 0}}) click(place);
  enter("@3,4");
  enter("12,0");
  click({0, 0});
  keys("Escape");
  click({3, 4});
  click({9, 4});
  press("Pin");
  click({0, 0});
  keys("r");
  click({12, 0});
  keys("l");
  click({6, 0});
  enter("16");
  keys("ctrl+s");
  enter(scratch / "warren");

  const Outcome outcome = bowline_says({"solve", scratch / "warren.bowline.json", "--json"});
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  const Json result = parse_json(outcome.out);
  for (const auto& [member, force] :
       {std::pair("1-2", -10), {"2-3", 10}, {"3-4", 10}, {"4-5", -10}, {"5-3", 6}, {"3-1", 6}, {"2-4", -12}}) {
    ASSERT_NE(result.find("graphical")->find("members")->find(member), nullptr) << member;
    EXPECT_NEAR(result.find("graphical")->find("members")->find(member)->number, force, 1e-9) << member;
  }
}

TEST_F(LiveWindow, TheInspectorTakesFormulasAndRefusesBadOnes) {
  show(example("fink-roof"));
  press("load");
  EXPECT_NEAR(workspace.model().parameters[ParameterId(2)].value.number, 15, 0.5);
  EXPECT_EQ(workspace.document().undo_name(), "Change load");
  press("pencil");
  EXPECT_TRUE(workspace.study().analysis.check.disagrees());
  click({4.5, 3});
  press("y");
  enter("rise + 1");
  EXPECT_EQ(workspace.structure().joints[JointId(3)].at.y, 4);
  press("y");
  enter("rice");
  EXPECT_THAT(workspace.editing.notice.text, testing::HasSubstr("rice"));
  EXPECT_EQ(workspace.structure().joints[JointId(3)].at.y, 4);
}

TEST_F(LiveWindow, TheGalleryScrollsToItsEndPastCardsThatAreCutOff) {
  show(example("triangle"));
  keys("ctrl+g");
  point_at(window.landmark("resultant").value().centre());
  xdotool({"click", "--repeat", "80", "--delay", "1", "5"});
  press("find-the-mistake");
  EXPECT_EQ(workspace.model(), example("find-the-mistake"));
}

TEST_F(LiveWindow, TheGalleryTemplatesUnitsAndSheetsAreReachedFromTheMenus) {
  show(example("triangle"));
  press("File");
  press("File/Gallery…");
  press("Harder trusses");
  press("k-truss");
  EXPECT_EQ(workspace.model().title, "K truss");
  keys("ctrl+t");
  press("Scissors roof");
  press("Create");
  EXPECT_EQ(workspace.model().members.size(), 9U);
  press("Edit");
  press("Edit/Units…");
  press("mm");
  press("Convert");
  EXPECT_EQ(workspace.structure().bounds.high.x, 8000);
  keys("ctrl+e");
  press("Worksheet");
  press("SVG");
  press("file name");
  enter(scratch / "sheet");
  EXPECT_TRUE(std::filesystem::exists(scratch / "sheet.svg"));
  keys("ctrl+e");
  press("TikZ");
  press("file name");
  enter(scratch / "notes");
  EXPECT_TRUE(std::filesystem::exists(scratch / "notes.tex"));
}

TEST_F(LiveWindow, ADrawingIsImportedThroughTheOpenDialog) {
  show(example("triangle"));
  keys("ctrl+o");
  enter(test_file("../assets/drawings/howe-roof.dxf"));
  press("layer NOTES");
  press("Import");
  EXPECT_EQ(workspace.model().members.size(), 13U);
  EXPECT_TRUE(workspace.document().modified());
}

TEST_F(LiveWindow, TheImportDialogLeavesASymbolOutUntilItIsTicked) {
  show(example("triangle"));
  const std::string triangle = "0 LWPOLYLINE 70 1 10 0 20 0 10 -1 20 -2 10 1 20 -2 ";
  keys("ctrl+o");
  enter(scratch.write(
      "a.dxf", dxf("0 INSERT 2 A 41 9 42 -9 0 INSERT 2 B ", dxf_block("A", triangle) + dxf_block("B", triangle))));
  press("block B");
  press("Import");
  EXPECT_EQ(workspace.model().members.size(), 6U);
}

TEST_F(LiveWindow, ShortcutsFollowTheLetterOnTheKey) {
  for (const char* layout : {"fr", "de", "ru"}) {
    show(example("triangle"));
    Process({"setxkbmap", layout}).read_all();
    // By X's key codes, which are places: on AZERTY, A is where QWERTY has Q.
    const std::string a = layout == std::string("fr") ? "24" : "38";
    const std::string z = layout == std::string("fr") ? "25" : layout == std::string("de") ? "29" : "52";
    press("Properties");
    press("Title");
    keys("End ctrl+" + a + " BackSpace Return");
    EXPECT_EQ(workspace.model().title, "") << layout;
    keys("ctrl+" + z);
    EXPECT_EQ(workspace.model().title, example("triangle").title) << layout;
    show(stock_spatial_models().front());
    keys("ctrl+14");
    EXPECT_EQ(workspace.settings.showing.views, Views::paired) << layout;
    keys("ctrl+10");
    EXPECT_EQ(workspace.settings.showing.views, Views::turned) << layout;
  }
}

TEST_F(LiveWindow, ADoubleClickOpensALengthAndARightClickAMenuThatEscCloses) {
  show(example("triangle"));
  const Vec2 on_tie = pixel_of({1, 0});
  point_at(on_tie, {"click", "--repeat", "2", "--delay", "1", "1"});
  EXPECT_EQ(editor.field_text(), "5");
  enter("6000 mm");
  EXPECT_EQ(workspace.structure().bounds.size().x, 6);

  point_at(pixel_of({1, 0}), {"click", "3"});
  const Vec2 item = window.landmark("context/Delete").value().centre();
  keys("Escape");
  EXPECT_EQ(workspace.selection.size(), 1U);
  point_at(item, {"click", "1"});
  EXPECT_EQ(workspace.model().members.size(), 3U);
  point_at(pixel_of({1, 0}), {"click", "3"});
  press("context/Delete");
  EXPECT_EQ(workspace.model().members.size(), 2U);

  press("Edit");
  keys("Escape");
  press("Edit/Undo");
  EXPECT_EQ(workspace.model().members.size(), 2U);
}

TEST_F(LiveWindow, UnitsBelongToOneModelUnlessTheyAreAskedToStay) {
  for (const bool stay : {false, true}) {
    show(example("triangle"));
    press("Edit");
    press("Edit/Units…");
    press("mm");
    if (stay) press("for new models");
    press("Convert");
    keys("ctrl+z ctrl+n");
    EXPECT_EQ(workspace.model().units.length, stay ? "mm" : "m");
  }
}

TEST_F(LiveWindow, AFieldTakesAValueWithAUnit) {
  show(example("fink-roof"));
  click({4.5, 3});
  press("Properties");
  press("y");
  enter("3500 mm");
  EXPECT_NEAR(workspace.structure().bounds.high.y, 3.5, 1e-12);
}

TEST_F(LiveWindow, AFieldKeepsUpWithQuickKeysAndSharesTheClipboard) {
  show(example("triangle"));
  press("Properties");
  press("Title");
  keys("--delay 1 End BackSpace BackSpace BackSpace BackSpace BackSpace shift+Home ctrl+c");
  EXPECT_EQ(editor.clipboard.read(), "One tri");
  editor.clipboard.write("pod");
  keys("End ctrl+v KP_Enter");
  EXPECT_EQ(workspace.model().title, "One tripod");
}

TEST_F(LiveWindow, ThePanelsTypeGrowsAndComesBackAsItWas) {
  Model model = example("triangle");
  model.title = "Աբ";
  show(model);
  press("Properties");
  const Box field = window.landmark("Title").value();
  const auto before = window.pixels(field);
  keys("ctrl+equal ctrl+equal");
  EXPECT_EQ(window.landmark("Title")->size().y, field.size().y + 6);
  keys("ctrl+minus ctrl+minus");
  EXPECT_TRUE(window.pixels(field) == before);
}

TEST_F(LiveWindow, TheAboutBoxShowsEachNotice) {
  show(example("triangle"));
  editor.filing.dialog = Dialog::about;
  point_at({700, 20});
  EXPECT_TRUE(window.landmark("text of Bowline"));
  press("notice FreeType");
  EXPECT_TRUE(window.landmark("text of FreeType"));
  press("Close");
  EXPECT_EQ(editor.filing.dialog, Dialog::none);
}

TEST_F(LiveWindow, EveryPageAndMethodDrawsAndAnIdleWindowDrawsNothing) {
  show(example("compound-fink"));
  press("Methods");
  for (const char* name : {"Separated joints", "Method of joints", "Inspection", "Method of sections"}) {
    press(name);
    EXPECT_TRUE(command_named(name).checked(editor)) << name;
    click({9, 0});
  }
  EXPECT_EQ(workspace.shown.cut.size(), 3U);
  press("Properties");
  EXPECT_TRUE(window.landmark("Title"));
  keys("F5");
  EXPECT_EQ(window.landmark("space")->low, Vec2{});
  keys("F5");
  EXPECT_FALSE(window.step(0.3));
}

TEST_F(LiveWindow, PanelsBorrowAnInstalledFontForLettersThatInterLacks) {
  const auto title_field = [&](const char* title) {
    Model model = example("triangle");
    model.title = title;
    show(model);
    press("Properties");
    return window.pixels(window.landmark("Title").value());
  };
  // Armenian, which DejaVu has. Without it both would be the same two stand-ins.
  const auto first = title_field("Աբ");
  EXPECT_TRUE(first != title_field("Գդ"));
  EXPECT_TRUE(first == title_field("Աբ"));
}

TEST_F(LiveWindow, TheTourIsWalkedWithTheMouseAndNotOfferedAgain) {
  show(example("triangle"));
  press("Help");
  press("Help/Tour");
  press("Start the tour");
  for (const Vec2 corner : {Vec2{0, 0}, Vec2{6, 0}, Vec2{3, 3}, Vec2{0, 0}}) click(corner);
  for (const auto& [tool, joint] : {std::pair("Pin", Vec2{0, 0}), {"Roller", Vec2{6, 0}}, {"Load", Vec2{3, 3}}}) {
    press(tool);
    click(joint);
  }
  press("Select and move");
  drag(pixel_of({3, 3}), pixel_of({2, 3}));
  press("First step");
  press("Reveal the answer");
  ASSERT_EQ(editor.tour.card().value().stop, Tour::Stop::solved);
  press("Done");
  EXPECT_FALSE(editor.tour.card());
  EXPECT_TRUE(Editor({scratch / "config"}).workspace.settings.toured);
}

TEST(KilledProgram, LeavesItsUntitledWorkToBeRecovered) {
  const Scratch scratch;
  const VirtualDisplay display;
  const std::filesystem::path state = scratch / "bowline";
  Process program({"env", "XDG_CONFIG_HOME=" + (scratch / "config").string(),
                   "XDG_STATE_HOME=" + state.parent_path().string(), built_program()});
  Process({"xdotool", "search", "--sync", "--onlyvisible", "--name", "Fink.*Bowline"}).read_all();
  Process(
      split(
          "xdotool mousemove 200 400 key ctrl+n sleep 0.5 click 1 mousemove 400 400 click 1 mousemove 300 250 click 1",
          ' '))
      .read_all();
  const auto copied_whole = [&] {
    std::error_code absent;
    const std::filesystem::directory_iterator files(state, absent);
    return std::any_of(begin(files), end(files), [](const auto& file) {
      return file.path().extension() == ".json" && read_bytes(file.path()).find(R"(\"3\")") != std::string::npos;
    });
  };
  for (int i = 0; i < 600 && !copied_whole(); ++i) std::this_thread::sleep_for(std::chrono::milliseconds(100));
  program.stop(SIGKILL);

  Editor next({{}, state});
  ASSERT_EQ(next.filing.dialog, Dialog::recover);
  next.filing.answer_recovery(true);
  EXPECT_EQ(next.workspace.model().members.size(), 2U);
}

}  // namespace
}  // namespace bowline
