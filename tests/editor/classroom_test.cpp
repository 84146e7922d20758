#include <fmt/format.h>
#include <gmock/gmock.h>

#include "editor/study/joint_choice.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

TEST(Playback, KeysAndAClickerStepThroughAndPlayStopsAtTheEnd) {
  Desk desk(example("triangle"));
  for (const char* key : {"Home", "Right", "Page Down", "Page Down", "Page Up"}) desk.key(key);
  EXPECT_EQ(desk.workspace.shown.slide(), 2U);
  desk.key("Space");
  for (int i = 0; i < 2000 && desk.workspace.shown.playback.playing(); ++i) desk.wait(0.25);
  EXPECT_TRUE(desk.workspace.shown.progress().finished());
  desk.wait(5);
  EXPECT_FALSE(desk.editor.next_change());
}

TEST(Playback, AParallelKeepsItsDirectionAllTheWayAcross) {
  Desk desk(example("triangle"));
  desk.key("Home");
  while (!desk.workspace.shown.progress().slide.joint) desk.key("Right");
  const Segment start = std::get<Stroke>(desk.editor.parallels()[0].shape).line;
  EXPECT_LT(start.at(0.5).x, 800);
  for (int i = 0; i < 5; ++i) {
    desk.wait(0.2);
    EXPECT_NEAR(cross(unit(std::get<Stroke>(desk.editor.parallels()[0].shape).line.vector()), unit(start.vector())), 0,
                1e-9);
  }
  EXPECT_GT(std::get<Stroke>(desk.editor.parallels()[0].shape).line.at(0.5).x, 800);
}

TEST(Playback, TheUserChoosesTheNextJointAndDragsAtAnyStep) {
  Desk desk(example("warren-bridge"));
  desk.key("Home");
  while (!awaits_joint(desk.workspace)) desk.key("Right");
  desk.wait(5);
  desk.click(desk.at("4"));
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("Joint 4 has too many unknowns"));
  for (const char* name : {"7", "6", "5"}) {
    desk.click(desk.at(name));
    EXPECT_THAT(desk.workspace.shown.caption(), testing::StartsWith(fmt::format("At joint {}", name)));
  }
  const std::size_t slide = desk.workspace.shown.slide();
  desk.drag({desk.at("4"), {6, 4}});
  EXPECT_EQ(desk.at("4"), (Vec2{6, 4}));
  EXPECT_EQ(desk.workspace.shown.slide(), slide);
  EXPECT_TRUE(desk.analysis().check.agrees());
}

TEST(Presentation, HidesTheAnswerUntilItIsRevealed) {
  Desk desk(example("triangle"));
  const double usual = desk.workspace.shown.style().unit;
  desk.key("F5");
  EXPECT_GT(desk.workspace.shown.style().unit, 1.25 * usual);
  EXPECT_FALSE(desk.workspace.scene().tension(MemberId(0)));
  desk.key("End");
  EXPECT_TRUE(desk.workspace.scene().tension(MemberId(0)));
  desk.key("Escape");
  EXPECT_FALSE(desk.workspace.shown.presenting);
}

TEST(Hovering, LightsThePartnerInTheOtherPaneAndEveryLineThatOverlaps) {
  Desk desk(example("fink-roof"));
  const auto force = [&](const char* name) {
    return Subject{Structure::force_of(member_named(desk.workspace.structure(), name))};
  };
  desk.editor.move(desk.pointer({4.5, 1.8}));
  EXPECT_EQ(describe_hovered(desk.workspace), "Space H is point h");
  const Vec2 h = desk.analysis().construction->points[SpaceId(7)].at;
  EXPECT_LT(distance(bounds_of(desk.editor.overlay(Pane::forces).behind).centre(), desk.pointer(h, Pane::forces).at),
            1e-6);
  desk.editor.move(desk.pointer(h + Vec2{4, 0}, Pane::forces));
  EXPECT_THAT(desk.workspace.hovered, testing::UnorderedElementsAre(force("1-3"), force("3-5"), force("5-7")));
  desk.editor.move(desk.pointer(h + Vec2{-5, 0.8}, Pane::forces));
  EXPECT_TRUE(std::holds_alternative<JointId>(desk.workspace.hovered.at(0)));
}

TEST(Hovering, AnOuterSpaceHasNoHoleInANotchOfTheOutline) {
  Desk desk(model_of(R"("joints": {"A": [0, 0], "B": [4.2, 4], "C": [5, 2.5], "D": [5.8, 4], "E": [10, 0]},
    "members": [{"ends": ["A", "B"]}, {"ends": ["B", "C"]}, {"ends": ["A", "C"]}, {"ends": ["C", "D"]},
                {"ends": ["D", "E"]}, {"ends": ["C", "E"]}, {"ends": ["A", "E"]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "E", "kind": "roller"}], "loads": [{"at": "A", "force": [3, 0]}])"));
  for (const double height : {3.3, 3.5, 3.7, 3.9, 4.1}) {
    desk.editor.move(desk.pointer({5, height}));
    EXPECT_THAT(describe_hovered(desk.workspace), testing::StartsWith("Space")) << height;
  }
}

TEST(Views, ZoomKeepsThePointUnderThePointerAndFitComesBack) {
  Desk desk(example("triangle"));
  const View fitted = desk.editor.panes.view(Pane::space);
  const Pointer apex = desk.pointer(desk.at("2"));
  for (int i = 0; i < 100; ++i) desk.editor.scroll(apex, 10);
  EXPECT_LT(distance(desk.pointer(desk.at("2")).at, apex.at), 0.1);
  desk.editor.press(Button::middle, apex);
  desk.editor.move({Pane::space, apex.at + Vec2{30, 0}});
  desk.editor.release(Button::middle, apex);
  EXPECT_NEAR(desk.pointer(desk.at("2")).at.x, apex.at.x + 30, 0.1);
  desk.key("F");
  desk.wait(5);
  EXPECT_EQ(desk.editor.panes.view(Pane::space), fitted);
}

TEST(Views, TheDeepestZoomDrawsNoMoreThanAScreenful) {
  for (const Model& model : stock_models()) {
    SCOPED_TRACE(model.title);
    Desk desk(model);
    for (const Pane pane : {Pane::space, Pane::forces}) {
      const std::size_t whole = desk.editor.panes.diagram(pane).size();
      desk.editor.panes.zoom(pane, 1e30, desk.editor.panes.view(pane).frame.centre());
      desk.editor.overlay(pane);
      EXPECT_LT(desk.editor.panes.diagram(pane).size(), whole + 5000);
    }
  }
}

TEST(SectionTool, TakesADraggedCutOrAClickedMember) {
  Desk desk(example("warren-bridge"));
  desk.key("C");
  desk.drag({{5, 4}, {5, -1}});
  EXPECT_NEAR(desk.workspace.shown.section()->body.found[2].value(), 32, 1e-9);
  desk.click({8, 3});
  EXPECT_THAT(desk.workspace.shown.cut,
              testing::Contains(testing::Field(&CutPlace::member, member_named(desk.workspace.structure(), "4-6"))));
  desk.drag({{5, 4}, {5, 2.5}});
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("does not go right through"));
}

}  // namespace
}  // namespace bowline
