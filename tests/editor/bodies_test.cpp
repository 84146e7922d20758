#include <gmock/gmock.h>

#include "formats/model/model_file.hpp"
#include "formats/submission/submission_file.hpp"
#include "kinds/list.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

double greatest_moment_in(Desk& desk, std::size_t body = 0) {
  return desk.analysis().graphical.bending[BodyId(body)].value().size;
}

std::string words_at_cursor(Desk& desk, Vec2 place) {
  desk.editor.move(desk.pointer(place));
  return std::get<Text>(desk.editor.overlay(Pane::space).in_front.back().shape).text;
}

void use(Desk& desk, const char* tool, const std::vector<Vec2>& clicks, const std::string& typed = "") {
  desk.command(tool);
  for (const Vec2 place : clicks) desk.click(place);
  if (!typed.empty()) desk.enter(typed);
}

TEST(BeamTools, DrawAHingedBeamWithEveryKindOfLoad) {
  Desk desk;
  use(desk, "Beam", {{0, 0}, {10, 0}});
  use(desk, "Fixed end", {{0, 0}});
  use(desk, "Spread load", {{0, 0}, {10, 0}}, "0,10");
  EXPECT_NEAR(greatest_moment_in(desk), 1000.0 / 3, 1e-9);
  use(desk, "Roller", {{10, 0}});
  use(desk, "Hinge", {{4, 0}});
  ASSERT_EQ(desk.model().loads.size(), 2U);
  // The part beyond the hinge carries a trapezium from 4 to 10, of which 18 comes back to the hinge.
  EXPECT_NEAR(greatest_moment_in(desk), 18 * 4 + 64.0 / 3, 1e-9);
  use(desk, "Load", {{2, 0}}, "5");
  use(desk, "Couple", {{3, 0}}, "-7");
  EXPECT_NEAR(greatest_moment_in(desk), 18 * 4 + 64.0 / 3 + 10 + 7, 1e-9);
  use(desk, "Hinge", {{4, 0}});
  EXPECT_EQ(desk.model().bodies.size(), 1U);
  use(desk, "Couple", {{5, 3}});
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("on a beam"));
}

TEST(BodyTool, BranchesFromWhereItGoesBackToAndClosesARing) {
  Desk desk;
  use(desk, "Beam", {{0, 0}, {0, 3}, {-2, 5}, {0, 3}, {3, 5}});
  use(desk, "Fixed end", {{0, 0}});
  use(desk, "Load", {{-2, 5}}, "12");
  use(desk, "Load", {{3, 5}}, "5");
  ASSERT_EQ(desk.model().bodies[BodyId(0)].segments.size(), 3U);
  EXPECT_NEAR(greatest_moment_in(desk), 24, 1e-9);
  EXPECT_EQ(parse_model(model_text(desk.model())).bodies[BodyId(0)].segments, desk.model().bodies[BodyId(0)].segments);
  use(desk, "Beam", {{6, 0}, {9, 0}, {9, 2}, {6, 0}});
  EXPECT_TRUE(desk.analysis().structure.bodies[BodyId(1)].has_ring());
  use(desk, "Hinge", {{9, 0}});
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("closed ring"));
}

TEST(BodyTool, ABranchComesOffAtAHingeWithItsLoadsAndGoesBackOn) {
  Desk desk(example("branched-post"));
  use(desk, "Spread load", {desk.at("C"), desk.at("D")}, "0,4");
  const double load = desk.analysis().structure.total_load();
  const double moment = greatest_moment_in(desk);
  use(desk, "Hinge", {desk.at("B")});
  ASSERT_EQ(desk.model().bodies.size(), 2U);
  EXPECT_NEAR(desk.analysis().structure.total_load(), load, 1e-9);
  use(desk, "Hinge", {desk.at("B")});
  ASSERT_EQ(desk.model().bodies.size(), 1U);
  EXPECT_NEAR(greatest_moment_in(desk), moment, 1e-9);
  use(desk, "Erase", {desk.at("C")});
  EXPECT_TRUE(desk.analysis().structure.bodies[BodyId(0)].is_line());
  EXPECT_TRUE(desk.analysis().check.agrees());
}

TEST(BeamTools, ALoadsJointSlidesAlongTheBeamAndTheCursorReadsEitherConvention) {
  Desk desk(example("simple-beam"));
  desk.drag({desk.at("C"), {5, 0.7}});
  EXPECT_EQ(desk.at("C"), (Vec2{5, 0}));
  EXPECT_EQ(words_at_cursor(desk, {2, -4}), "s = 2 m    V = 13.6 kN    M = 27.2 kN·m");
  desk.command("Hogging positive");
  EXPECT_EQ(words_at_cursor(desk, {2, -4}), "s = 2 m    V = −13.6 kN    M = −27.2 kN·m");
}

TEST(BeamTools, DraggingThePoleMovesThePolygonAndNotTheAnswer) {
  Desk desk(example("overhanging-beam"));
  const double before = greatest_moment_in(desk);
  const Vec2 pole = problem_of<Beam>(desk.analysis())->drawn.funicular.pole;
  desk.drag({pole, pole + Vec2{-15, 6}}, Pane::forces);
  EXPECT_LT(distance(problem_of<Beam>(desk.analysis())->drawn.funicular.pole, pole + Vec2{-15, 6}), 1e-9);
  EXPECT_NEAR(greatest_moment_in(desk), before, 1e-10);
  EXPECT_FALSE(desk.workspace.document().modified());
  desk.drag({problem_of<Beam>(desk.analysis())->drawn.funicular.pole}, Pane::forces);
  EXPECT_TRUE(desk.workspace.selection.empty());
}

TEST(BeamDiagrams, MarkZeroShearTheGreatestMomentAndContraflexure) {
  Desk desk(load_model(test_file("cases/beams/overhang.bowline.json")));
  std::string captions;
  for (const Slide& slide : desk.workspace.study().lesson.slides) captions += slide.caption;
  EXPECT_THAT(captions, testing::AllOf(HasSubstr("It is zero at 2.4 ft."), HasSubstr("at 4.8 ft, is contraflexure")));
  EXPECT_THAT(desk.workspace.shown.caption(), HasSubstr("3900 lb·ft, hogging, at 10 ft"));
}

TEST(CableTools, LessSagIsMorePullAndItsArchHasNoBending) {
  Desk desk;
  use(desk, "Hanging cable", {{0, 4}, {12, 4}});
  EXPECT_EQ(desk.workspace.structure().total_load(), 0);
  use(desk, "Spread load", {{3, 4}}, "1");
  const auto pull = [&] { return desk.analysis().graphical.cables[CableId(0)].horizontal; };
  EXPECT_NEAR(pull(), 12, 1e-9);
  desk.key("V");
  desk.drag({{6, 2.5}, {6, 3}});
  EXPECT_NEAR(pull(), 18, 1e-9);
  use(desk, "Load", {{3, 3.25}});
  EXPECT_EQ(desk.model().cables[CableId(0)].loads.size(), 1U);

  Desk hung(example("cable"));
  const Vec2 reaction = *hung.analysis().graphical.externals[ExternalId(0)].whole();
  hung.command("Turn the cable into its arch");
  ASSERT_TRUE(problem_of<Arch>(hung.analysis()));
  EXPECT_NEAR(*hung.analysis().graphical.externals[ExternalId(0)].x, -reaction.x, 1e-9);
  EXPECT_NEAR(greatest_moment_in(hung, 0) + greatest_moment_in(hung, 1), 0, 1e-9);
}

TEST(BeamAnswers, AreMarkedFromATable) {
  const Analysis beam = analysed(example("simple-beam"));
  const Marks marks = mark(Key(beam), read_table("name,value\nAy,17.6\nRy at B,14.4 kN\nmax M,52800 Nm\n"));
  EXPECT_TRUE(marks.correct()) << summary_of(marks);
  const Analysis cable = analysed(example("parabolic-cable"));
  EXPECT_EQ(mark(Key(cable), read_table("name,value\nH,31\n")).count(Grade::wrong_magnitude), 1U);
}

}  // namespace
}  // namespace bowline
