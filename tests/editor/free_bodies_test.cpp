#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "marking/free_bodies/mark_free_bodies.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// A student at the free-body board.
class FreeBodyDesk : public Desk {
 public:
  explicit FreeBodyDesk(const std::string& name) : Desk(example(name)) {
    command("Practise this problem");
    wait(0);
    key("B");
    wait(0);
  }

  FreeBodyBoard& board = workspace.practice.free_body;

  void isolate(Vec2 place) {
    click(place);
    wait(0);
  }
  /// By an unsteady hand, with its tail at the point or its tip.
  void arrow(Vec2 place, double angle, const std::string& label = "", bool tip = false, Modifiers modifiers = {}) {
    const double pixel = 1 / editor.panes.view(Pane::forces).scale;
    const Vec2 near = place + pixel * Vec2{3, -2};
    const Vec2 run = 70 * pixel * unit_at_degrees(angle + 2);
    drag(tip ? std::vector{place - run, near} : std::vector{near, place + run}, Pane::forces, modifiers);
    if (!label.empty()) enter(label);
  }
  std::string checked() {
    key("K", {.control = true});
    return board.caption();
  }
};

TEST(FreeBodyDrawing, AFrameIsTakenApartByHand) {
  FreeBodyDesk desk("a-frame");
  EXPECT_EQ(desk.board.name(), "whole");
  desk.isolate(midpoint(desk.at("A"), desk.at("B")));
  ASSERT_EQ(desk.board.name(), "body ABC");
  desk.arrow(desk.at("A"), 90, "Ay", true);
  desk.arrow(desk.at("B"), 0, "Bx");
  desk.arrow(desk.at("B"), 90, "By");
  desk.arrow(desk.at("C"), 0, "Cx");
  EXPECT_EQ(desk.board.arrows()[0],
            (DraftArrow{DraftArrow::Kind::force, desk.at("A"), 90, DraftArrow::End::tip, "Ay"}));
  EXPECT_THAT(desk.checked(), HasSubstr("2 of 3. Pin at C: It is drawn as one force, horizontal."));
  desk.arrow(desk.at("C"), 90, "Cy");
  EXPECT_EQ(desk.board.own_marks(), nullptr);
  EXPECT_THAT(desk.checked(), HasSubstr("complete and right"));

  desk.isolate(midpoint(desk.at("D"), desk.at("E")));
  desk.arrow(desk.at("E"), 90);
  desk.arrow(desk.at("D"), 0, "D", false, {.shift = true});
  desk.arrow(desk.at("C"), 270, "Cy");
  desk.arrow(desk.at("C"), 0, "Cx");
  EXPECT_THAT(desk.checked(), HasSubstr("equal and opposite"));
  desk.key("E");
  desk.drag({desk.at("C") + Vec2{40 / desk.editor.panes.view(Pane::forces).scale, 0}}, Pane::forces);
  EXPECT_EQ(desk.board.arrows().size(), 3);
  desk.key("Escape");
  desk.arrow(desk.at("C"), 180, "Cx");
  EXPECT_THAT(desk.checked(), HasSubstr("3 of 3"));
  EXPECT_EQ(desk.model().draft->free_bodies.size(), 2);
  for (int i = 0; i < 30; ++i) desk.key("Z", {.control = true});
  EXPECT_TRUE(desk.model().draft->free_bodies.empty());
}

TEST(FreeBodyDrawing, ArrowsSnapToAJointsMembers) {
  FreeBodyDesk desk("fink-roof");
  const Structure& structure = desk.workspace.structure();
  const JointId joint(1);
  desk.isolate(structure.joints[joint].at);
  ASSERT_EQ(desk.board.isolated(), Isolated(joint));
  const std::vector<MemberId> members = structure.members_by_joint()[joint];
  std::vector<double> angles;
  for (const MemberId id : members) angles.push_back(bearing_in_degrees(structure.direction_from(joint, id)));
  const Vec2 at = structure.joints[joint].at;
  for (const double angle : angles) {
    desk.arrow(at, angle);
    EXPECT_NEAR(desk.board.arrows().back().angle, angle, 0.01);
  }
  EXPECT_THAT(desk.checked(), HasSubstr("It is missing. The load at"));
  desk.arrow(at, 270, "", true);
  EXPECT_THAT(desk.checked(), HasSubstr("complete and right"));
}

TEST(FreeBodyDrawing, HintsGrowFuller) {
  FreeBodyDesk desk("cantilever");
  desk.arrow(desk.at("A"), 50, "", false, {.shift = true});
  desk.key("H", {.control = true});
  EXPECT_THAT(desk.board.caption(), HasSubstr("Look at A."));
  desk.key("H", {.control = true});
  EXPECT_THAT(desk.board.caption(), HasSubstr("gives a couple"));
  EXPECT_TRUE(desk.board.hint()->arrows.empty());
  desk.key("H", {.control = true});
  EXPECT_TRUE(desk.board.hint()->arrows.at(0).is_couple());
  desk.key("Escape");
  desk.key("C");
  desk.drag({desk.at("A")}, Pane::forces, {.shift = true});
  EXPECT_EQ(desk.board.arrows().back().kind, DraftArrow::Kind::clockwise);
  EXPECT_THAT(desk.checked(), HasSubstr("2 of "));
  desk.command("Back to the board");
  EXPECT_FALSE(desk.board.is_open());
}

TEST(FreeBodyDrawing, IsRefusedForASpatialModel) {
  FreeBodyDesk desk("tripod");
  EXPECT_FALSE(desk.board.is_open());
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("plane models only"));
}

}  // namespace
}  // namespace bowline
