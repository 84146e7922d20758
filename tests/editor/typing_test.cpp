#include <gmock/gmock.h>

#include "editor/edits/edits.hpp"
#include "formats/model/model_file.hpp"
#include "model/numbers/units.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

void expect_at(Desk& desk, const std::string& joint, Vec2 place) {
  EXPECT_LT(distance(desk.at(joint), place), 1e-9)
      << joint << " is at " << desk.at(joint).x << ", " << desk.at(joint).y;
}

void retype(Desk& desk, const Pointer& at, const std::string& text) {
  desk.double_click(at);
  ASSERT_TRUE(desk.editor.field_text()) << text;
  desk.enter(text);
  desk.wait(1);
}

/// A roof of four bays of 2, which rises 3. `more` are further keys of its file.
Model howe_roof(const std::string& more = "") {
  return model_of(R"("joints": {"A": [0, 0], "B": [2, 0], "C": [4, 0], "D": [6, 0], "E": [8, 0], "F": [2, 1.5],
      "G": [4, 3], "H": [6, 1.5]},
    "members": [{"ends": ["A", "B"]}, {"ends": ["B", "C"]}, {"ends": ["C", "D"]}, {"ends": ["D", "E"]},
      {"ends": ["A", "F"]}, {"ends": ["F", "G"]}, {"ends": ["G", "H"]}, {"ends": ["H", "E"]},
      {"ends": ["B", "F"]}, {"ends": ["C", "G"]}, {"ends": ["D", "H"]}, {"ends": ["F", "C"]},
      {"ends": ["H", "C"]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "E", "kind": "roller"}],
    "loads": [{"at": "G", "magnitude": 12, "angle": 270}])" +
                  more);
}

TEST(Typing, ABayCarriesWhatLiesBeyondItAndKeepsTheRaftersStraight) {
  Desk desk(howe_roof());
  retype(desk, desk.label("2 m"), "(1000 + 2000) mm");
  expect_at(desk, "A", {0, 0});
  expect_at(desk, "E", {9, 0});
  expect_at(desk, "F", {3, 1.8});
  expect_at(desk, "H", {7, 1.5});
  EXPECT_EQ(desk.workspace.document().undo_name(), "Change width");
  desk.command("Undo");
  EXPECT_EQ(desk.model(), howe_roof());
}

TEST(Typing, TabGoesThroughTheDimensionsAndLeavesAloneWhatIsNotTyped) {
  Desk desk(howe_roof());
  desk.key("Tab");
  for (const char* text : {"", "", "", "5/2", "4"}) desk.enter(text, "Tab");
  EXPECT_FALSE(desk.editor.field_text());
  expect_at(desk, "G", {4, 4});
  expect_at(desk, "H", {6, 4 * 2.5 / 4.5});
  desk.command("Undo");
  desk.command("Undo");
  EXPECT_EQ(desk.workspace.document().undo_name(), "");
}

TEST(Typing, ARafterKeepsItsRunForAPitchAndItsPitchForALength) {
  Desk desk(howe_roof());
  desk.click({7, 0.75});
  retype(desk, desk.label("36.87°"), "45 deg");
  expect_at(desk, "G", {4, 4});
  expect_at(desk, "F", {2, 2});
  retype(desk, desk.pointer({0.6, 0.6}), "3*sqrt(2)");
  expect_at(desk, "F", {3, 3});
  expect_at(desk, "G", {5, 5});
  // A post under a rafter can grow only with the whole roof.
  retype(desk, desk.pointer({3, 0.5}), "1.5");
  expect_at(desk, "G", {5, 2.5});
}

TEST(Typing, ABodyKeepsItsLengthAsItTurnsAndTakesItsFreeEndAlong) {
  Desk desk(model_of(R"("joints": {"A": [0, 0], "B": [2, 0], "C": [4, 0], "D": [4, 1]},
    "bodies": [{"name": "arm", "joints": ["A", "B", "C", "D"]}], "supports": [{"at": "A", "kind": "fixed"}])"));
  desk.double_click(desk.pointer({0.7, 0}));
  desk.key("Tab");
  desk.enter("30");
  expect_at(desk, "B", {std::sqrt(3), 1});
  expect_at(desk, "D", {2 * std::sqrt(3), 3});
}

TEST(Typing, AWholeDimensionKeepsThePartsThatHaveTheirOwnAndAParameterIsSet) {
  Model model = howe_roof();
  model.dimensions.add({JointId(0), JointId(4), DimensionKind::horizontal, {-2}});
  model.dimensions.add({JointId(0), JointId(1), DimensionKind::horizontal, {-1}});
  Desk desk(model);
  retype(desk, desk.label("8 m"), "11");
  expect_at(desk, "B", {2, 0});
  expect_at(desk, "C", {5, 0});

  model = example("fink-roof");
  model.dimensions.add({JointId(0), JointId(6), DimensionKind::horizontal, {-2}});
  Desk fink(model);
  retype(fink, fink.label("9 m"), "12");
  EXPECT_EQ(fink.model().joints, example("fink-roof").joints);
  EXPECT_EQ(fink.workspace.structure().bounds.size().x, 12);
}

TEST(Typing, AnyBayOfAnyTrussTakesItsSizeAndNoOtherChanges) {
  for (std::size_t seed = 0; seed < 60; ++seed) {
    Dice dice(seed);
    const double scale = std::pow(10, dice.between(-2, 3));
    Model model = disguised(random_truss(dice, 7), dice, scale, dice.point(30 * scale));
    const Axis axis = seed % 2 == 0 ? &Vec2::x : &Vec2::y;
    const std::vector<double> before = stations_along(model, axis);
    const std::size_t bay = 1 + dice.below(before.size() - 1);
    const double size = scale * dice.between(0.1, 9);
    resize_bay(model, axis, before[bay - 1], before[bay], size);
    const std::vector<double> after = stations_along(model, axis);
    ASSERT_EQ(after.size(), before.size()) << seed;
    for (std::size_t i = 1; i < after.size(); ++i)
      EXPECT_NEAR(after[i] - after[i - 1], i == bay ? size : before[i] - before[i - 1], 1e-9 * scale) << seed;
  }
}

TEST(Typing, WhatIsRefusedStaysInTheFieldAndChangesNothing) {
  Desk desk(howe_roof());
  for (const auto& [text, cause] :
       {std::pair("0", "greater than zero"), {"3 kN", "a length is needed"}, {"spam", "spam"}}) {
    desk.double_click(desk.label("2 m"));
    desk.enter(text);
    EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr(cause));
    EXPECT_EQ(desk.editor.field_text(), text);
    desk.key("Escape");
  }
  EXPECT_FALSE(desk.workspace.document().modified());
  desk.double_click(desk.label("2 m"));
  desk.key("Home");
  desk.enter("1");
  expect_at(desk, "B", {12, 0});
}

TEST(Typing, ALoadAndARollerAreTypedEvenWithAnotherToolInHand) {
  Desk desk(howe_roof());
  desk.key("L");
  retype(desk, desk.label("12.0 kN"), "5000 N");
  ASSERT_EQ(desk.model().loads.size(), 1U);
  EXPECT_EQ(desk.model().joints, howe_roof().joints);
  EXPECT_EQ(desk.workspace.document().undo_name(), "Change load");
  retype(desk, desk.label("5.00 kN"), "<0");
  desk.key("V");
  retype(desk, desk.pointer(desk.at("E") - Vec2{0, desk.pixels(13)}), "135");
  // Moments about the pin: 5 * 3 = R sin(135) * 8.
  EXPECT_LT(distance(*desk.analysis().graphical.externals[ExternalId(1)].whole(), Vec2{-15.0 / 8, 15.0 / 8}), 1e-9);
}

TEST(Typing, XIsTheCoordinateAndSTheDistanceAlongABody) {
  Desk desk(model_of(R"("joints": {"A": [2, 0], "B": [8, 0]}, "bodies": [{"name": "beam", "joints": ["A", "B"]}],
    "supports": [{"at": "A", "kind": "fixed"}], "loads": [{"on": "beam", "from": "A", "to": "B", "intensity": "3*x"}])"));
  const auto reaction = [&] { return *desk.analysis().graphical.externals[ExternalId(0)].y; };
  EXPECT_NEAR(reaction(), 54, 1e-9);
  desk.double_click(desk.label("18.0 kN/m"));
  EXPECT_EQ(desk.editor.field_text(), "3*s");
  desk.enter("2*s");
  EXPECT_EQ(desk.model().loads[LoadId(0)].profile, "2*x");
  retype(desk, desk.label("12.0 kN/m"), "2*x");
  EXPECT_NEAR(reaction(), 8 * 8 - 2 * 2, 1e-9);

  desk.key("O");
  desk.enter("5");
  expect_at(desk, "C", {5, 0});
  desk.key("V");
  desk.wait(1);
  retype(desk, desk.label("10.0 kN·m"), "-7 kNm");
  EXPECT_EQ(desk.model().loads[LoadId(1)].magnitude.number, -7);
  desk.key("L");
  desk.enter("3 at 1");
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("o beam or cable has a point at x = 1"));
}

TEST(Board, HoldsStillUntilTheEditIsOver) {
  Desk desk;
  const View start = desk.editor.panes.view(Pane::space);
  for (const auto& [key, path] : std::vector<std::pair<std::string, std::vector<Vec2>>>{
           {"B", {{0, -3}, {12, -3}}}, {"P", {{0, -3}}}, {"R", {{12, -3}}}, {"L", {{4, -3}}}}) {
    desk.key(key);
    desk.drag(path);
    desk.wait(1);
    EXPECT_EQ(desk.editor.panes.view(Pane::space), start) << key;
  }
  desk.enter("7");
  desk.wait(1);
  EXPECT_EQ(desk.editor.panes.view(Pane::space), start);
  // The beam's diagrams run off the foot of the pane.
  desk.key("Escape");
  desk.wait(1);
  EXPECT_NE(desk.editor.panes.view(Pane::space), start);
}

TEST(Board, DrawsBackForAPointThatIsTypedBeyondItAndFollowsTheUnits) {
  Desk desk;
  desk.click({0, 0});
  desk.enter("40,0");
  desk.wait(1);
  const View& view = desk.editor.panes.view(Pane::space);
  EXPECT_TRUE(view.frame.contains(view.to_device(Segment{{0, 0}, {40, 0}}).bounds()));
  desk.workspace.edit("Convert", [](Model& model) { convert_units(model, "ft", "lb"); });
  desk.wait(1);
  desk.command("Undo");
  desk.wait(1);
  EXPECT_GT(40 * view.scale, 0.7 * view.frame.size().x);
}

TEST(Board, AStrayJointIsToBeJoinedOrDeleted) {
  Desk desk(howe_roof());
  desk.chain({{4, 3}, {6, 3}});
  EXPECT_THAT(desk.workspace.study().advice.text, HasSubstr("Joint I is the loose end"));
  EXPECT_FALSE(desk.workspace.study().advice.brace);
  desk.command("Undo");
  desk.key("L");
  desk.click({7, 3});
  EXPECT_THAT(desk.workspace.study().advice.text, HasSubstr("Joint I is joined to nothing"));
}

TEST(Board, ACableWaitsForItsLoadBesideALoadedTruss) {
  Desk desk(howe_roof());
  desk.key("K");
  desk.click({4, 3});
  desk.enter("12,3");
  EXPECT_EQ(desk.workspace.structure().total_load(), 12);
  EXPECT_THAT(desk.workspace.study().advice.text, HasSubstr("Hang a load"));
  EXPECT_NEAR(drawn_force(desk.analysis(), "A-B"), 8, 1e-9);
  EXPECT_TRUE(desk.analysis().check.agrees());
  EXPECT_EQ(parse_model(model_text(desk.model())).cables.size(), 1U);
  desk.command("Turn the cable into its arch");
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("no load"));
}

TEST(Board, SelectAllTakesAHoistAndTheContextMenuSuitsWhatIsClicked) {
  Desk desk(howe_roof());
  const auto offered = [&](Vec2 place) {
    desk.editor.press(Button::right, desk.pointer(place));
    desk.editor.release(Button::right, desk.pointer(place));
    std::vector<std::string_view> names;
    const bool wanted = desk.editor.take_menu_request();
    for (const Command* command : context_commands(desk.editor)) {
      if (wanted) names.push_back(command->name);
    }
    return names;
  };
  EXPECT_THAT(offered({0.6, 0}), testing::IsSupersetOf({"Type a value", "Delete", "Rotate"}));
  EXPECT_THAT(offered({0.5, 2.5}), testing::AllOf(testing::Contains("Fit"), testing::Not(testing::Contains("Delete"))));
  desk.key("M");
  desk.click({0, 0});
  EXPECT_THAT(offered({2, 0}), testing::IsEmpty());
  desk.command("Add a hoist");
  desk.command("Select all");
  desk.key("Delete");
  EXPECT_TRUE(desk.workspace.structure().is_empty());
}

TEST(Reworking, RotateAndScaleTakeANumberOrThePointer) {
  Desk desk(howe_roof());
  desk.command("Scale");
  desk.enter("150%");
  expect_at(desk, "G", {6, 4.5});
  EXPECT_NEAR(drawn_force(desk.analysis(), "A-B"), 8, 1e-9);
  desk.command("Rotate");
  desk.enter("12,0");
  desk.enter("-90");
  expect_at(desk, "A", {12, 12});
  EXPECT_EQ(desk.model().loads, howe_roof().loads);
  EXPECT_EQ(desk.workspace.document().undo_name(), "Rotate");
  desk.command("Rotate");
  desk.click({12, 0});
  desk.click({8, 0});
  expect_at(desk, "G", {6, 4.5});
  desk.command("Scale");
  desk.enter("0");
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("greater than zero"));
}

TEST(Reworking, AnArrayJoinsItsCopies) {
  Desk desk;
  desk.chain({{0, 0}, {0, 2}, {2, 2}, {2, 0}, {0, 0}, {2, 2}});
  desk.command("Array");
  desk.enter("1000");
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("from 1 to 200"));
  desk.key("Escape");
  desk.enter("3");
  EXPECT_EQ(desk.model().joints.size(), 10U);
  EXPECT_EQ(desk.model().members.size(), 17U);
  desk.command("Array");
  desk.enter("@0,2");
  desk.click({0, 4});
  EXPECT_EQ(desk.workspace.structure().bounds.high, (Vec2{8, 6}));
}

TEST(Reworking, PointsOnAnArcAreEvenlySpacedOnItsCircleFromEitherEnd) {
  for (const double side : {1.0, -1.0}) {
    Desk desk;
    desk.command(side > 0 ? "Members on an arc" : "Curved beam");
    for (const std::string& text : {fmt::format("{},0", -4 * side), fmt::format("{},0", 4 * side), {"2"}, {"6"}})
      desk.enter(text);
    const auto places = positions_in(desk.model()).values();
    ASSERT_EQ(places.size(), 7U);
    EXPECT_EQ(desk.model().members.size() + desk.model().bodies.size(), side > 0 ? 6U : 1U);
    for (std::size_t i = 1; i < places.size(); ++i) {
      EXPECT_NEAR(distance(places[i], Vec2{0, -3}), 5, 1e-9);
      EXPECT_NEAR(distance(places[i], places[i - 1]), 10 * std::sin(std::asin(0.8) / 6), 1e-9);
    }
  }
}

}  // namespace
}  // namespace bowline
