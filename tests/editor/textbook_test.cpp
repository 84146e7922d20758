#include <gtest/gtest.h>

#include "support/desk.hpp"

namespace bowline {
namespace {

/// Copies a problem onto a new sheet. Each click, double click, drag and key is an action. The numbers that are typed,
/// with the Enter or Tab that ends each, are allowed for on top of the budget and so are not counted.
class Copying : public testing::Test {
 protected:
  Desk desk;
  std::size_t actions = 0;

  void act() {
    ++actions;
    desk.wait(1);
  }
  void key(const std::string& name) {
    desk.key(name);
    act();
  }
  void clicks(const std::vector<Vec2>& places) {
    for (const Vec2 place : places) drag({place});
  }
  void drag(const std::vector<Vec2>& path) {
    desk.drag(path);
    act();
  }
  void double_click(const std::string& label) {
    desk.double_click(desk.label(label));
    act();
  }
  void type(const std::vector<std::string>& entries, const std::string& ending = "Enter") {
    for (const std::string& entry : entries) {
      desk.enter(entry, ending);
      desk.wait(1);
      EXPECT_EQ(desk.workspace.editing.notice.text, "") << entry;
    }
  }

  /// A beam or a cable is one member.
  void expect_count(std::size_t taken, std::size_t budget) {
    const Model& model = desk.model();
    std::size_t items =
        model.joints.size() + model.members.size() + model.bodies.size() + model.supports.size() + model.loads.size();
    for (const Cable& cable : model.cables) items += 1 + cable.loads.size();
    EXPECT_EQ(items, budget);
    EXPECT_EQ(actions, taken);
    EXPECT_LE(actions, items);
    EXPECT_TRUE(desk.analysis().check.agrees());
  }
  Vec2 reaction(std::size_t support) { return *desk.analysis().graphical.externals[ExternalId(support)].whole(); }
};

// A Howe roof of four bays of 2.4 m, rising 2.7 m, with 6, 8 and 6 kN on top. It is sketched, and then dimensioned.
TEST_F(Copying, ARoofTruss) {
  clicks({{4, 0}, {4, 4}, {0, 0}, {8, 0}, {4, 4}});
  key("Escape");
  clicks({{2, 0}, {2, 2}, {4, 0}, {6, 2}, {6, 0}});
  key("P");
  clicks({{0, 0}});
  key("R");
  clicks({{8, 0}});
  key("L");
  clicks({{2, 2}});
  type({"6"});
  clicks({{6, 2}, {4, 4}});
  type({"8"});
  double_click("2 m");
  type({"2.4", "2.4", "2.4", "2.4", "2.7"}, "Tab");
  expect_count(20, 26);
  EXPECT_NEAR(reaction(0).y, 10, 1e-9);
  EXPECT_NEAR(drawn_force(desk.analysis(), "3-5"), 10 * 4.8 / 2.7, 1e-9);
}

// 7.5 m long on supports at 0 and 5.5, with 3 kN/m between them, 12 kN at 2.2 and 5 kN on the tip.
TEST_F(Copying, AnOverhangingBeam) {
  key("B");
  clicks({{0, 0}});
  type({"7.5,0"});
  key("P");
  clicks({{0, 0}});
  key("R");
  type({"5.5"});
  key("L");
  type({"12 at 2.2", "5 at 7.5"});
  key("U");
  drag({{0, 0}, {5.5, 0}});
  type({"3"});
  expect_count(8, 10);
  EXPECT_NEAR(reaction(1).y, (12 * 2.2 + 5 * 7.5 + 3 * 5.5 * 2.75) / 5.5, 1e-9);
}

// A span of 12 m, with 6 kN at 4 m and 9 kN at 8.5 m, and a sag of 2.5 m under the second.
TEST_F(Copying, ACable) {
  key("K");
  clicks({{0, 0}});
  type({"12,0", "6 at 4", "9 at 8.5"});
  double_click("sag");
  type({"2.5 at 8.5"});
  expect_count(3, 7);
  EXPECT_NEAR(desk.analysis().graphical.cables[CableId(0)].horizontal, (6 * 4 + 9 * 8.5) / 12 * 3.5 / 2.5, 1e-9);
}

// Its feet are 3.6 m apart, its tie is 1.2 m up and its pin 3.3 m, and 9 kN hangs from the pin.
TEST_F(Copying, AnAFrame) {
  key("B");
  drag({{0, 0}, {2, 4}});
  drag({{2, 4}, {4, 0}});
  key("M");
  drag({{1, 2}, {3, 2}});
  key("P");
  clicks({{0, 0}});
  key("R");
  clicks({{4, 0}});
  key("L");
  type({"9 at 2"});
  double_click("2 m");
  type({"1.2", "2.1", "1.8", "1.8"}, "Tab");
  expect_count(11, 11);
  EXPECT_NEAR(drawn_force(desk.analysis(), "4-5"), 4.5 * 1.8 / 2.1, 1e-9);
}

}  // namespace
}  // namespace bowline
