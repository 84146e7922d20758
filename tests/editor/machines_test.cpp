#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "formats/model/model_file.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

void use_key(Desk& desk, const char* key, const std::vector<Vec2>& places) {
  desk.key(key);
  for (const Vec2 place : places) desk.click(place);
  desk.key("Escape");
}

TEST(MachineTools, DrawAJibWithAPulleyAndASpring) {
  Desk desk;
  use_key(desk, "B", {{0, 0}, {6, 0}});
  use_key(desk, "W", {{0, 0}});
  use_key(desk, "J", {{0, 4}, {6, 0}, {6, -3}});
  use_key(desk, "P", {{0, 4}});
  ASSERT_TRUE(desk.analysis().check.agrees()) << desk.workspace.editing.notice.text;
  EXPECT_NEAR(*desk.analysis().graphical.members[MemberId(0)], 10, 1e-9);
  use_key(desk, "I", {{0, 4}, {3, 0}});
  EXPECT_NEAR(*desk.analysis().structure.members[MemberId(1)].spring_force, 5, 1e-9);
  EXPECT_TRUE(desk.analysis().check.agrees());
  EXPECT_EQ(model_text(parse_model(model_text(desk.model()))), model_text(desk.model()));
}

TEST(MachineTools, RestOneBeamOnAnotherAndABlockOnASlope) {
  Desk desk;
  use_key(desk, "B", {{0, 0}, {8, 0}});
  use_key(desk, "B", {{0, 4}, {2, 2}, {4, 0}});
  use_key(desk, "T", {{4, 0}, {7, 0}});
  use_key(desk, "P", {{0, 0}, {0, 4}});
  use_key(desk, "R", {{8, 0}});
  use_key(desk, "L", {{2, 2}});
  ASSERT_TRUE(desk.analysis().check.agrees());
  EXPECT_NEAR(*desk.analysis().graphical.contacts[ContactId(0)], -5, 1e-9);

  Desk slope;
  slope.key("Y");
  slope.drag({{2, 2}, {3, 1}});
  use_key(slope, "L", {{2, 2}});
  EXPECT_NEAR(slope.analysis().graphical.grips[RoughId(0)].required.value(), 1, 1e-9);
  EXPECT_TRUE(slope.analysis().slips());
}

TEST(MachineTools, AHoistIsAddedPickedAndDeleted) {
  Desk desk;
  desk.command("Add a hoist");
  desk.wait(5);
  EXPECT_TRUE(desk.analysis().check.agrees());
  desk.key("Escape");
  desk.click(desk.analysis().structure.hoists[HoistId(0)].corner - Vec2{0, 2});
  desk.key("Delete");
  EXPECT_TRUE(desk.model().hoists.empty());
}

TEST(Exploded, PartsTheBodiesAndEndsWhenAToolIsTaken) {
  Desk desk(example("a-frame"));
  desk.key("X");
  desk.wait(5);
  std::map<BodyId, Box> boxes;
  for (const Item& item : desk.editor.panes.diagram(Pane::space)) {
    if (const auto* body = std::get_if<BodyId>(&item.ink.subject)) boxes[*body].include(bounds_of(item));
  }
  ASSERT_EQ(boxes.size(), 3U);
  for (std::size_t i = 0; i < 3; ++i) EXPECT_FALSE(boxes[BodyId(i)].overlaps(boxes[BodyId((i + 1) % 3)]));
  desk.key("M");
  EXPECT_FALSE(desk.workspace.scene().is_exploded());
}

TEST(Charts, PlayingALinkageIsOneStepToUndo) {
  Desk desk(example("slider-crank"));
  const Model before = desk.model();
  desk.command("Sweep a parameter");
  Charts& charts = desk.workspace.charts;
  charts.goal = Goal{Goal::Kind::crossing};
  EXPECT_THAT(charts.picture().found, testing::Contains(testing::DoubleNear(180, 1e-6)));
  charts.play();
  for (int i = 0; i < 100; ++i) desk.wait(0.1);
  EXPECT_FALSE(charts.playing());
  EXPECT_EQ(desk.model().parameters[ParameterId(0)].value.number, 360);
  desk.command("Undo");
  EXPECT_EQ(desk.model(), before);
}

TEST(Charts, ADraggedTrainKeepsTheChosenMember) {
  Model model = example("rolling-truck");
  model.train.reset();
  model.loads = {};
  Desk desk(model);
  desk.wait(5);
  use_key(desk, "N", {desk.at("1"), desk.at("7")});
  ASSERT_EQ(desk.model().train.value().deck.size(), 7U);
  desk.click(midpoint(desk.at("8"), desk.at("3")));
  desk.command("Influence lines");
  desk.wait(5);
  const Vec2 wheel{desk.model().train->position.number, desk.pixels(9)};
  desk.drag({wheel, wheel + Vec2{3, 0}, {16, wheel.y}});
  EXPECT_NEAR(desk.model().train->position.number, 16, 0.11);
  EXPECT_THAT(desk.workspace.charts.picture().plot.title, HasSubstr("8-3"));
}

}  // namespace
}  // namespace bowline
