#include <gmock/gmock.h>

#include "editor/edits/fragments.hpp"
#include "editor/spatial/spatial_fragments.hpp"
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
