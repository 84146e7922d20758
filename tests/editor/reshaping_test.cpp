#include "editor/edits/reshaping.hpp"

#include <gmock/gmock.h>

#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

SpaceId inner_space_at(const Analysis& analysis, const std::string& member) {
  const Stretch& stretch =
      analysis.figure
          ->stretches[analysis.figure->outermost(Structure::force_of(member_named(analysis.structure, member)))];
  return std::max(stretch.from, stretch.to);
}

TEST(Reshaping, ThePointGoesWhereItIsDraggedAndTheLoadLineStays) {
  Desk desk(example("triangle"));
  const auto before = desk.workspace.live.share();
  const auto& points = before->analysis.construction->points;
  const Vec2 from = points[SpaceId(3)].at;
  desk.drag({from, from + Vec2{-1.2, 0.5}}, Pane::forces);
  // The tie joins the supports, so the point can only slide level; 6 kN in it needs a rise of 1.92 m.
  EXPECT_LT(distance(desk.analysis().construction->points[SpaceId(3)].at, from + Vec2{-1.2, 0}), 1e-9);
  EXPECT_LT(distance(desk.at("2"), Vec2{3.2, 1.92}), 1e-9);
  for (const SpaceId id : IdRange<SpaceId>(0, 3))
    EXPECT_LT(distance(desk.analysis().construction->points[id].at, points[id].at), 1e-9);
}

TEST(Reshaping, KeepsSupportsAndLinesOfActionOnEveryStockTruss) {
  Dice dice(3);
  int reshaped = 0;
  for (const Model& model : stock_models()) {
    SCOPED_TRACE(model.title);
    const Analysis before = analysed(model);
    // These loads change with the form.
    if (!before.construction || model.self_weight || model.train) continue;
    const SpaceId point = before.figure->spaces.ids().back();
    const auto form =
        form_with_point_at(before, held_joints(model), point,
                           before.construction->points[point].at + dice.point(0.02 * before.graphical.largest()));
    if (!form) continue;
    Model changed = model;
    take_form(changed, before.structure, *form);
    const Analysis after = analysed(changed);
    for (const ExternalId id : before.structure.externals.ids()) {
      const External& external = before.structure.externals[id];
      const Vec2 shift = after.structure.joints[external.joint].at - before.structure.joints[external.joint].at;
      EXPECT_NEAR(external.support ? length(shift) : cross(shift, external.direction), 0, 1e-9);
      EXPECT_LT(distance(*after.graphical.externals[id].whole(), *before.graphical.externals[id].whole()),
                1e-8 * before.graphical.largest());
    }
    ++reshaped;
  }
  EXPECT_GT(reshaped, 28);
}

TEST(Reshaping, SaysWhyAPointWillNotMove) {
  Desk desk(example("triangle"));
  const auto point = [&](std::size_t index) { return desk.analysis().construction->points[SpaceId(index)].at; };
  desk.drag({point(0), point(0) + Vec2{1, 1}}, Pane::forces);
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("on the load line"));
  desk.drag({point(3), point(2)}, Pane::forces);
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("No form"));
  EXPECT_EQ(desk.model(), example("triangle"));
}

TEST(Reshaping, TheExampleFindsTheParabolaThatGivesTheDeckOneForce) {
  const auto expect_parabola = [](Desk& desk) {
    for (const char* name : {"2-4", "4-6", "6-8"})
      EXPECT_NEAR(drawn_force(desk.analysis(), name), drawn_force(desk.analysis(), "1-2"), 1e-8);
    const auto moment = [](double x) {
      return 15 * x - 10 * std::max(x - 3, 0.0) - 10 * std::max(x - 6, 0.0) - 10 * std::max(x - 9, 0.0);
    };
    for (const char* name : {"3", "5", "7"})
      EXPECT_NEAR(desk.at(name).y * drawn_force(desk.analysis(), "1-2"), moment(desk.at(name).x), 1e-7) << name;
  };
  Desk desk(example("constant-force"));
  EXPECT_EQ(mobility_of(desk.analysis(), held_joints(desk.model()), inner_space_at(desk.analysis(), "2-4")).freedom,
            Freedom::along_line);
  for (const double x : {1.0, 4.0, 7.0, 10.0}) desk.click({x, 0}, {.shift = true});
  desk.command("Equalise forces");
  expect_parabola(desk);
}

TEST(Reshaping, EqualForcesAreEqualUnderTheWeightOfTheNewForm) {
  for (const double weight : {0.05, 0.5, 3.0}) {
    Model model = example("constant-force");
    model.self_weight = Quantity{weight};
    Desk desk(model);
    for (const double x : {1.0, 4.0, 7.0, 10.0}) desk.click({x, 0}, {.shift = true});
    desk.command("Equalise forces");
    EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("Each now carries"));
    for (const char* name : {"2-4", "4-6", "6-8"})
      EXPECT_NEAR(drawn_force(desk.analysis(), name), drawn_force(desk.analysis(), "1-2"), 1e-7) << weight;
  }
}

TEST(Reshaping, APointLandsOnItsTargetThoughTheLoadsFollowTheForm) {
  Dice dice(5);
  int reshaped = 0;
  for (const char* name : {"pratt-self-weight", "rolling-truck"}) {
    const Model model = example(name);
    const Analysis before = analysed(model);
    for (const char* member : {"2-4", "3-5", "8-9", "10-11"}) {
      if (std::ranges::count(before.structure.members, member, &PlacedMember::name) == 0) continue;
      const SpaceId point = inner_space_at(before, member);
      const Vec2 target = before.construction->points[point].at + dice.point(0.05 * before.graphical.largest());
      const auto form = settled_form_with_point_at(model, before, point, target);
      ASSERT_TRUE(form) << name << member;
      Model changed = model;
      take_form(changed, before.structure, *form);
      const Analysis after = analysed(changed);
      const Vec2 miss = after.construction->points[inner_space_at(after, member)].at - target;
      const Mobility mobility = mobility_of(after, held_joints(model), inner_space_at(after, member));
      EXPECT_NEAR(mobility.freedom == Freedom::along_line ? dot(miss, mobility.direction) : length(miss), 0, 1e-7)
          << name << member;
      ++reshaped;
    }
  }
  EXPECT_EQ(reshaped, 4);
}

}  // namespace
}  // namespace bowline
