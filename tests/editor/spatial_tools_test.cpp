#include <gmock/gmock.h>

#include "drawing/sheets/sheet.hpp"
#include "editor/edits/edits.hpp"
#include "editor/edits/fragments.hpp"
#include "editor/spatial/spatial_fragments.hpp"
#include "formats/model/model_file.hpp"
#include "model/structure/spatial.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

TEST(SpatialTools, BuildATripodDragItsApexAndTurnTheView) {
  Desk desk(Model{.spatial = true});
  for (const char* foot : {"0,0,0", "6,0,0", "3,5,0"}) {
    desk.key("M");
    desk.enter(foot);
    desk.enter("3,2,4");
  }
  desk.key("F");
  desk.wait(5);
  const Sight& sight = desk.workspace.settings.showing.sight;
  desk.key("P");
  for (const Vec3 foot : {Vec3(0, 0, 0), Vec3(6, 0, 0), Vec3(3, 5, 0)}) desk.click(sight.of(foot));
  desk.key("L");
  desk.click(sight.of({3, 2, 4}));
  desk.enter("0,0,-12");
  ASSERT_TRUE(desk.analysis().check.agrees()) << desk.workspace.editing.notice.text;
  desk.key("V");
  desk.drag({sight.of({3, 2, 4}), sight.of({4, 1, 4})});
  desk.drag({sight.of({4, 1, 4}), sight.of({4, 1, 5})}, Pane::space, {.shift = true});
  EXPECT_EQ(desk.analysis().structure.spatial->joints[JointId(1)], Vec3(4, 1, 5));
  const Model before = desk.model();
  desk.drag({{-2, 6}, {-1, 6}});
  EXPECT_NE(sight, Sight{});
  EXPECT_EQ(desk.model(), before);
}

TEST(SpatialTools, AddASpreadLoadAndAContact) {
  Desk desk(model_of(R"("joints": {"A": [0, 0, 0], "B": [4, 0, 0], "C": [1, 0, 0], "D": [1, 3, 0]},
    "bodies": [{"name": "arm", "joints": ["A", "B"]}, {"name": "plank", "joints": ["C", "D"]}],
    "supports": [{"at": "A", "kind": "fixed"}, {"at": "D", "kind": "pin"}])"));
  desk.key("U");
  desk.click(desk.at("C"));
  desk.click(desk.at("D"));
  // Until the plank rests on something there are no forces, numeric or not.
  const auto numeric_only = testing::Contains(testing::HasSubstr("numeric only"));
  EXPECT_THAT(desk.workspace.study().explanation.warnings, testing::Not(numeric_only));
  desk.key("T");
  desk.click(desk.at("C"));
  desk.click(lerp(desk.at("A"), desk.at("B"), 0.7));
  EXPECT_THAT(desk.workspace.study().explanation.warnings, numeric_only);
  // Half of the plank's 2 × 3 presses down on the arm.
  EXPECT_NEAR(desk.analysis().numeric.forces.contacts.values().at(0).value(), -3, 1e-12);
}

TEST(SpatialTools, PasteJoinsACopyOnAndMirrorReflectsIt) {
  const Model start = model_of(R"("joints": {"A": [0, 0, 0], "B": [4, 0, 0], "C": [1, 3, 0], "D": [1, 1, 2]},
    "members": [{"ends": ["A", "B"]}, {"ends": ["A", "D"]}, {"ends": ["B", "D"]}, {"ends": ["C", "D"]}],
    "loads": [{"at": "D", "force": [1, 2, -3]}])");
  Desk desk(start);
  const auto last_joint = [&] { return desk.analysis().structure.spatial->joints.values().back(); };
  desk.command("Select all");
  desk.command("Copy");
  desk.command("Paste");
  desk.click(desk.at("B"));
  EXPECT_EQ(desk.model().joints.size(), 7U);
  EXPECT_EQ(last_joint(), Vec3(5, 1, 2));
  desk.command("Undo");

  desk.command("Mirror");
  desk.enter("0,0,0");
  desk.enter("@4,0,0");
  EXPECT_EQ(desk.model().members.size(), 7U);
  EXPECT_EQ(last_joint(), Vec3(1, -1, 2));
  EXPECT_EQ(desk.model().loads.values().back().y.number, -2);
  desk.command("Undo");

  desk.command("Mirror");
  desk.enter("0,0,0");
  desk.enter("0,0,0");
  EXPECT_EQ(desk.model().joints.size(), 5U);
  EXPECT_EQ(last_joint(), Vec3(1, 1, -2));
  desk.command("Undo");
  EXPECT_EQ(desk.model(), start);

  desk.workspace.replace(example("triangle"));
  desk.command("Paste");
  EXPECT_THAT(desk.workspace.editing.notice.text, testing::HasSubstr("three dimensions"));
}

Model skew_bar() {
  return model_of(R"("joints": {"A": [0, 0, 0], "B": [4, 3, 2], "C": [6, 0, 0]},
    "members": [{"ends": ["A", "B"]}, {"ends": ["B", "C"]}])");
}

std::vector<std::string> dimension_labels(const DisplayList& list) {
  std::vector<std::string> labels;
  for (const Item& item : list) {
    const auto* text = std::get_if<Text>(&item.shape);
    if (text != nullptr && item.ink.layer == Layer::dimensions) labels.push_back(text->text);
  }
  return labels;
}

TEST(SpatialTools, WhereADimensionIsPutSaysWhatItMeasures) {
  for (const Sight sight : {Sight{}, Sight{-50, 30}, Sight{140, 35}}) {
    // The middle of the line that is wanted, and its length.
    for (const auto& [middle, label] : {std::pair(Vec3(2, 0, -2), "4 m"),
                                        {Vec3(-2, 1.5, 0), "3 m"},
                                        {Vec3(6, 0, 1), "2 m"},
                                        {Vec3(2, 1.5, 1.1), "5.385 m"}}) {
      SCOPED_TRACE(fmt::format("{} from {}", label, sight.bearing));
      Desk desk(skew_bar());
      desk.workspace.settings.showing.sight = sight;
      desk.key("F");
      desk.wait(5);
      desk.key("D");
      for (const Vec3 place : {Vec3(), Vec3(4, 3, 2), middle}) desk.click(sight.of(place));
      desk.key("F");
      desk.wait(5);
      EXPECT_THAT(dimension_labels(desk.editor.panes.diagram(Pane::space)), testing::ElementsAre(label));
      EXPECT_EQ(parse_model(model_text(desk.model())).dimensions.values().at(0).direction,
                desk.model().dimensions.values().at(0).direction);
    }
  }
}

TEST(SpatialTools, ADimensionIsDraggedMirroredPrintedAndErased) {
  Model model = skew_bar();
  model.dimensions.add({JointId(0), JointId(1), DimensionKind::horizontal, {-1}});
  Desk desk(model);
  const auto last_line = [&] { return desk.analysis().structure.spatial->dimensions.values().back().line; };
  desk.drag({Sight{}.of({2, -1, 0}), Sight{}.of({3, -2, 0})});
  EXPECT_LT(distance(last_line().to, Vec3(4, -2, 0)), 0.02);
  EXPECT_EQ(desk.workspace.settings.showing.sight, Sight{});
  // In the plan and turned, but not in the elevation, where it is edge on.
  for (const SheetKind kind : {SheetKind::solution, SheetKind::worksheet})
    EXPECT_THAT(dimension_labels(make_sheets(desk.analysis(), {kind}, Fonts())[0].items), testing::Contains("4 m"));
  desk.command("Select all");
  desk.command("Mirror");
  desk.enter("0,5,0");
  desk.enter("@1,0,0");
  EXPECT_LT(distance(last_line().to, Vec3(4, 12, 0)), 0.02);
  desk.command("Undo");
  desk.key("V");
  desk.click(Sight{}.of({1, -2, 0}));
  desk.key("Delete");
  EXPECT_EQ(desk.model(), skew_bar());
}

TEST(SpatialTools, APlaneDimensionHasNoDepthOrDirection) {
  const auto refused = [](const std::string& keys) {
    return refusal([&] {
      model_of(R"("joints": {"A": [0, 0], "B": [1, 1]}, "dimensions": [{"from": "A", "to": "B", "offset": 1, )" + keys +
               "}]");
    });
  };
  EXPECT_THAT(refused(R"("kind": "depth")"), testing::HasSubstr("three dimensions"));
  EXPECT_THAT(refused(R"("direction": [0, 0, 1])"), testing::HasSubstr("plane model"));
}

TEST(SpatialTools, SplitJoinsMembersOnlyWhereTheyTrulyMeet) {
  const Vec3 crossing(1, 1, 1);
  for (const bool meet : {true, false}) {
    Model model = model_of(R"("joints": {"A": [0, 0, 0], "B": [4, 4, 4], "C": [4, 1, -2], "D": [0, 1, 2]},
      "members": [{"ends": ["A", "B"]}, {"ends": ["C", "D"]}])");
    // Straight toward the eye, so that the picture is the same.
    for (const JointId joint : {JointId(2), JointId(3)})
      shift_joint(model, joint, spatial_positions(model)[joint],
                  spatial_positions(model)[joint] + (meet ? 0 : 1) * Sight{}.toward_eye());
    Desk desk(model);
    desk.command("Split");
    desk.click(Sight{}.of(crossing) + Vec2{desk.pixels(2), 0});
    EXPECT_EQ(desk.model().members.size(), meet ? 4U : 3U);
    EXPECT_TRUE(!meet || distance(spatial_positions(desk.model()).values().back(), crossing) < 1e-12);
  }
}

TEST(SpatialTools, SplittingABodyChangesNoForceAndEmptyAirIsRefused) {
  const Model boom = example("sign-boom");
  Desk desk(boom);
  desk.command("Split");
  desk.enter("1,0,0.5");
  EXPECT_THAT(desk.workspace.editing.notice.text, testing::HasSubstr("no member"));
  EXPECT_EQ(desk.model(), boom);
  desk.key("Escape");
  desk.command("Split");
  desk.click(Sight{}.of({1.02, 0, 0}));
  EXPECT_EQ(spatial_positions(desk.model()).values().back(), Vec3(1, 0, 0));
  EXPECT_EQ(desk.model().bodies.values()[0].joints.size(), 5U);
  EXPECT_NEAR(desk.analysis().numeric.forces.members[MemberId(0)].value(),
              analysed(boom).numeric.forces.members[MemberId(0)].value(), 1e-9);
}

TEST(SpatialCopies, AMirrorImageHasTheMirrorImageOfEveryReaction) {
  Dice dice(1);
  std::size_t compared = 0;
  for (const Model& model : stock_spatial_models()) {
    SCOPED_TRACE(model.title);
    const Analysis before = analysed(model);
    const auto place = SpatialPlacement::mirror({1, 2, 3}, unit(Vec3(dice.between(-1, 1), dice.between(-1, 1), 0.5)));
    Model image{.spatial = true};
    insert_spatial_copy(image, copy_of(model, selection_within(model, before.structure, before.structure.bounds)),
                        place);
    const Analysis after = analysed(image);
    ASSERT_EQ(after.structure.externals.size(), before.structure.externals.size());
    for (const ExternalId id : before.structure.externals.ids()) {
      const auto force = before.numeric.forces.spatial.externals[id].whole();
      if (!force) continue;
      EXPECT_LT(distance(after.numeric.forces.spatial.externals[id].whole().value(), place.of_force(*force)),
                1e-9 * before.structure.spatial->total_load);
      ++compared;
    }
  }
  EXPECT_GT(compared, 30U);
}

}  // namespace
}  // namespace bowline
