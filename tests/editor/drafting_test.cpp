#include <gmock/gmock.h>

#include "editor/edits/edits.hpp"
#include "editor/panes/snap.hpp"
#include "formats/model/model_file.hpp"
#include "model/resolve/resolve.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;
constexpr Modifiers control{.control = true};

TEST(Drafting, ClicksAndTypedPointsMakeASolvedTruss) {
  Desk desk;
  desk.click({0.04, -0.03});
  desk.enter("@5<36.86989764584402");
  desk.enter("8,0");
  desk.click({0, 0});
  EXPECT_EQ(desk.at("2"), (Vec2{4, 3}));
  EXPECT_THAT(desk.workspace.study().advice.text, HasSubstr("a pin and a roller"));
  desk.key("P");
  desk.click({0, 0});
  desk.key("R");
  desk.click({8, 0});
  desk.key("L");
  desk.click({4, 3});
  desk.enter("12");
  EXPECT_NEAR(drawn_force(desk.analysis(), "3-1"), 8, 1e-12);
}

TEST(Drafting, AChordIsSplitAtTheJointsThatItPassesAndThatLandOnIt) {
  Desk desk;
  desk.chain({{0, 0}, {2, 2}, {4, 0}});
  desk.chain({{0, 0}, {8, 0}});
  EXPECT_EQ(desk.model().members.size(), 4U);
  desk.chain({{6, 3}, {6, 0}});
  EXPECT_EQ(desk.model().members.size(), 6U);
  desk.chain({{8, 0}, {0, 0}});
  EXPECT_EQ(desk.model().members.size(), 6U);
  EXPECT_TRUE(desk.analysis().pass_throughs.empty());
}

TEST(Drafting, SnapsToMidpointsCrossingsAndAnglesUnlessAltIsHeld) {
  Desk desk;
  desk.chain({{0, 0}, {7, 3.5}});
  desk.chain({{0, 3}, {4, -1}});
  const auto aim = [&](Vec2 place, Modifiers modifiers = {}) {
    return snap(desk.workspace, desk.editor.panes.view(Pane::space), desk.pointer(place, Pane::space, modifiers),
                {Vec2{8, 0}})
        .at;
  };
  EXPECT_EQ(aim({3.55, 1.8}), (Vec2{3.5, 1.75}));
  EXPECT_LT(distance(aim({2.04, 1.02}), Vec2{2, 1}), 1e-12);
  EXPECT_LT(distance(aim({9.27, 2.18}), Vec2{8, 0} + 2.5 * unit_at_degrees(60)), 1e-12);
  EXPECT_EQ(aim({11.121, 6.301}, {.alt = true}), (Vec2{11.12, 6.3}));
}

TEST(Drafting, ABadEntryIsExplainedAndKeptForCorrection) {
  Desk desk;
  desk.enter("@3<0");
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("no last point"));
  EXPECT_EQ(desk.editor.entry(), "@3<0");
  desk.key("Escape");
  desk.enter("1,5,2,5");
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("a point for decimals"));
  EXPECT_FALSE(desk.workspace.document().modified());
}

TEST(Drafting, ADragIsOneNamedStepKeepsFormulasAndHoldsTheForceScale) {
  Desk desk(example("fink-roof"));
  const View forces = desk.editor.panes.view(Pane::forces);
  desk.editor.press(Button::left, desk.pointer(desk.at("4")));
  for (const double height : {4.0, 5.0, 2.0}) {
    desk.editor.move(desk.pointer({4.5, height}));
    desk.wait(1);
    EXPECT_EQ(desk.editor.panes.view(Pane::forces), forces);
    EXPECT_NEAR(drawn_force(desk.analysis(), "3-5"), 54 / height, 1e-9);
  }
  desk.editor.release(Button::left, desk.pointer({4.5, 2}));
  desk.drag({{4.5, 2}, {4.5, 3.5}});
  EXPECT_EQ(desk.model().joints[JointId(3)].y.formula, "rise + 0.5");
  EXPECT_EQ(desk.workspace.document().undo_name(), "Move joint");
  desk.key("Z", control);
  desk.key("Z", control);
  EXPECT_EQ(desk.model(), example("fink-roof"));
}

TEST(Drafting, EscapePutsADraggedJointBack) {
  Desk desk(example("triangle"));
  desk.editor.press(Button::left, desk.pointer(desk.at("2")));
  desk.editor.move(desk.pointer({1, 2}));
  desk.key("Escape");
  desk.editor.release(Button::left, desk.pointer({1, 2}));
  EXPECT_EQ(desk.model(), example("triangle"));
  EXPECT_EQ(desk.workspace.document().undo_name(), "");
}

TEST(Drafting, ALoadsArrowTurnsGrowsAndMoves) {
  Desk desk(example("triangle"));
  const Vec2 apex = desk.at("2");
  const auto load = [&] { return desk.model().loads[LoadId(0)]; };
  desk.drag({apex + Vec2{0, desk.pixels(58)}, apex + Vec2{-desk.pixels(58), 0}});
  EXPECT_EQ(load().angle.number, 0);
  EXPECT_EQ(load().magnitude.number, 10);
  desk.drag({apex - Vec2{desk.pixels(50), 0}, apex - Vec2{desk.pixels(80), 0}});
  EXPECT_GT(load().magnitude.number, 20);
  desk.drag({apex - Vec2{desk.pixels(40), 0}, desk.at("3")});
  EXPECT_EQ(load().joint, JointId(2));
}

TEST(Drafting, ARollerIsInclinedByDraggingAndNeedsSomethingToStandOn) {
  Desk desk(example("triangle"));
  desk.key("R");
  desk.drag({{5, 0}, {5.5, -0.5}});
  ASSERT_EQ(desk.model().supports.size(), 2U);
  EXPECT_EQ(desk.model().supports[SupportId(1)].angle.number, 135);
  desk.click({0.5, 2});
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("on a joint or a member"));
}

TEST(Drafting, SplitMergeAndErase) {
  Desk desk(example("triangle"));
  desk.key("S");
  desk.click({2.5, 0});
  EXPECT_EQ(desk.model().members.size(), 4U);
  desk.key("V");
  desk.drag({{2.5, 0}, {3.5, -0.5}, {5, 0}});
  EXPECT_EQ(desk.model().joints, example("triangle").joints);
  EXPECT_EQ(desk.model().members.size(), 3U);
  desk.key("E");
  desk.click(desk.at("2"));
  EXPECT_EQ(desk.model().members.size(), 1U);
  EXPECT_TRUE(desk.model().loads.empty());
  EXPECT_EQ(desk.model().dimensions.size(), 1U);
}

TEST(Drafting, MirrorCompletesHalfARoof) {
  Desk desk;
  desk.chain({{0, 0}, {4, 3}, {4, 0}, {0, 0}});
  desk.key("L");
  desk.drag({{0, 0}, {2, -2}});
  desk.click({4, 3});
  desk.command("Mirror");
  desk.click({4, 3});
  desk.click({4, 3});
  EXPECT_EQ(desk.at("4"), (Vec2{8, 0}));
  EXPECT_EQ(desk.model().members.size(), 5U);
  ASSERT_EQ(desk.model().loads.size(), 3U);
  EXPECT_EQ(desk.model().loads[LoadId(2)].angle.number, 225);
  EXPECT_EQ(desk.editor.tool(), ToolKind::select);
}

TEST(Drafting, BoxSelectCopyAndPasteAddAPanel) {
  Desk desk;
  desk.chain({{0, 0}, {2, 2}, {4, 0}, {0, 0}});
  desk.key("V");
  desk.drag({{-1, -1.5}, {5, 3.5}});
  EXPECT_EQ(desk.workspace.selection.size(), 6U);
  desk.key("C", control);
  desk.key("V", control);
  desk.enter("@4,0");
  EXPECT_EQ(desk.model().joints.size(), 5U);
  EXPECT_EQ(desk.model().members.size(), 6U);
  desk.editor.clipboard.write("lunch");
  desk.key("V", control);
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("clipboard"));
}

TEST(Drafting, ADimensionTakesItsKindFromWhereItIsPut) {
  Desk desk;
  desk.chain({{0, 0}, {4, 3}});
  desk.key("D");
  for (const Vec2 place : {Vec2{2, -1}, Vec2{6, 1}, Vec2{1, 2}}) {
    for (const Vec2 each : {Vec2{0, 0}, Vec2{4, 3}, place}) desk.click(each);
  }
  std::vector<double> lengths;
  for (const PlacedDimension& dimension : desk.workspace.structure().dimensions)
    lengths.push_back(length(dimension.line.vector()));
  EXPECT_THAT(lengths, testing::Pointwise(testing::DoubleNear(1e-12), std::vector{4.0, 3.0, 5.0}));
}

TEST(Drafting, FormulasFollowAParameterThatIsRenamedOrRemoved) {
  Model model = example("fink-roof");
  rename_parameter(model, ParameterId(0), "L");
  EXPECT_EQ(model.joints[JointId(1)].x.formula, "L/4");
  remove_parameter(model, ParameterId(0));
  EXPECT_EQ(resolve(model).bounds, resolve(example("fink-roof")).bounds);
}

TEST(Commands, NoTwoShareANameAnIdOrAKey) {
  for (const Command* each : all_commands()) {
    const Command& command = *each;
    if (command.id != CommandId{}) {
      EXPECT_EQ(&command_of(command.id), &command) << command.name;
    }
    EXPECT_EQ(&command_named(command.name), &command);
    for (const Shortcut& shortcut : command.shortcuts)
      EXPECT_EQ(command_for(shortcut, command.mode == Mode::practice), &command) << shortcut.text();
  }
}

}  // namespace
}  // namespace bowline
