#include <gmock/gmock.h>

#include "analysis/words/explanation.hpp"
#include "construct/truss/construct.hpp"
#include "kinds/kinds.hpp"
#include "kinds/list.hpp"
#include "model/resolve/resolve.hpp"
#include "model/templates/templates.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

template <class Kind>
std::ptrdiff_t count_of(const Analysis& analysis) {
  return std::ranges::count_if(analysis.construction->steps,
                               [](const Step& step) { return std::holds_alternative<Kind>(step); });
}

/// Round each joint the letters must join up, and each side of that polygon must be the force there.
void expect_reciprocal(const Analysis& analysis) {
  ASSERT_TRUE(analysis.construction) << analysis.construction_limit;
  ASSERT_TRUE(analysis.check.agrees()) << analysis.check.max_relative_error.value_or(-1);
  for (const JointId joint : analysis.structure.joints.ids()) {
    const std::vector<Spoke>& spokes = analysis.figure->spokes[joint];
    for (std::size_t i = 0; i < spokes.size(); ++i) {
      ASSERT_EQ(spokes[i].to, spokes[(i + 1) % spokes.size()].from);
      const Vec2 side =
          analysis.construction->points[spokes[i].to].at - analysis.construction->points[spokes[i].from].at;
      ASSERT_LT(distance(side, analysis.numeric.forces.on_joint(analysis.structure, spokes[i].force, joint).value()),
                2e-9 * analysis.numeric.forces.largest());
    }
  }
}

TEST(Construction, AgreesWithTheSolverOnRandomTrussesAtAnyScaleOffsetAndOrder) {
  int crossed = 0;
  int led = 0;
  int tried = 0;
  for (std::size_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Model model = random_truss(dice, 3 + seed % 11);
    const Analysis plain = analysed(model);
    ASSERT_NO_FATAL_FAILURE(expect_reciprocal(plain));
    crossed += plain.figure->crossings.empty() ? 0 : 1;
    led += std::ranges::any_of(plain.figure->arrow_places, &ArrowPlace::led) ? 1 : 0;
    tried += count_of<step::Try>(plain) > 0 ? 1 : 0;

    Model other = disguised(model, dice, std::pow(10, dice.between(-6, 6)), dice.point(seed % 2 == 0 ? 1e4 : 10));
    const double heavier = std::pow(10, dice.between(-6, 9));
    for (Load& load : other.loads) load.magnitude.number *= heavier;
    const Analysis moved = analysed(other, {.reading = seed % 3 == 0 ? Reading::anticlockwise : Reading::clockwise,
                                            .preferences = {.substitute_members = true}});
    ASSERT_NO_FATAL_FAILURE(expect_reciprocal(moved));
    for (const PlacedMember& member : plain.structure.members) {
      ASSERT_NEAR(drawn_force(moved, member.name) / heavier, drawn_force(plain, member.name),
                  1e-8 * plain.graphical.largest());
    }
  }
  EXPECT_GT(crossed, 250);
  EXPECT_GT(led, 100);
  EXPECT_GT(tried, 100);
}

TEST(Construction, CopesWithJointsAndMembersThatLineUp) {
  for (std::size_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    ASSERT_NO_FATAL_FAILURE(expect_reciprocal(analysed(random_truss(dice, 3 + seed % 8, true))));
  }
}

TEST(Construction, FixesExactlyWhatStaticsDoesWhenMembersAreAddedOrTaken) {
  for (std::size_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = random_truss(dice, 4 + seed % 7, seed % 2 == 0);
    if (seed % 3 == 0) model.members.erase(MemberId(dice.below(model.members.size())));
    if (seed % 5 == 0) model.supports.add({JointId(dice.below(4))});
    model.members.add({JointId(dice.below(4)), JointId(dice.below(model.joints.size()))});
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    for (Member& member : model.members)
      member.stiffness = seed % 4 == 1 ? std::optional(Quantity{dice.between(1, 9)}) : std::nullopt;
    const Analysis analysis = analysed(model);
    EXPECT_FALSE(analysis.check.disagrees());
    EXPECT_EQ(analysis.construction.has_value(), analysis.numeric.classification.equilibrium);
  }
}

TEST(Construction, ASpoiledStepFailsTheCrossCheck) {
  const Structure structure = resolve(example("warren-bridge"));
  const Figure figure = letter_spaces(structure);
  Board board(structure, figure, known_forces_of(structure, {}), {});
  Plan plan = plan_construction(structure, figure, {}, board);
  const auto check = [&](const Structure& copied) {
    return cross_check(structure, redraw(copied, figure, {}, plan, board.funicular()).forces, solve(structure).forces);
  };
  EXPECT_TRUE(check(structure).agrees());

  // Parallels copied from a truss with one joint a centimetre out.
  Structure misread = structure;
  misread.joints[JointId(3)].at.y += 0.01;
  EXPECT_TRUE(check(misread).disagrees());

  // The load line begun, and then one point laid off from the wrong place.
  const auto lay_off =
      std::ranges::find_if(plan.steps, [](const Step& step) { return std::holds_alternative<step::LayOff>(step); });
  *lay_off = step::Start{std::get<step::LayOff>(*lay_off).point, {0, 1}};
  EXPECT_TRUE(check(structure).disagrees());
}

TEST(Construction, AShakyPencilOpensTheFigureAndLeavesTheSolverAlone) {
  const Model model = example("fink-roof");
  const Analysis exact = analysed(model);
  const Analysis shaky = analysed(model, {.pencil = {0.5}});
  EXPECT_LT(exact.construction->error_of_closure, 1e-12);
  EXPECT_GT(shaky.construction->error_of_closure, 1e-3);
  EXPECT_EQ(badge_for(exact).mood, Mood::good);
  EXPECT_EQ(badge_for(shaky).mood, Mood::bad);
  EXPECT_LT(*shaky.check.max_relative_error, 0.1);
  EXPECT_EQ(shaky.numeric.forces.members, exact.numeric.forces.members);
  EXPECT_EQ(shaky.graphical.members, analysed(model, {.pencil = {0.5}}).graphical.members);
}

TEST(Construction, TheCompoundFinkYieldsToATrialPointOrASubstituteMember) {
  const Analysis tried = analysed(example("compound-fink"));
  const Analysis swapped = analysed(example("compound-fink"), {.preferences = {.substitute_members = true}});
  EXPECT_GT(count_of<step::Try>(tried), 0);
  EXPECT_EQ(count_of<step::Try>(swapped), 0);
  EXPECT_GT(count_of<step::Substitute>(swapped), 0);
  // Moments about the apex: (28 × 9 − 8 × 13.5) / 6.
  for (const Analysis* analysis : {&tried, &swapped}) EXPECT_NEAR(drawn_force(*analysis, "5-11"), 24, 1e-9);
}

TEST(Construction, LettersGoOnPastZ) {
  const Analysis analysis = analysed(make_from_template(templates()[0], {120, 6, 40}));
  ASSERT_NO_FATAL_FAILURE(expect_reciprocal(analysis));
  const Wording wording(analysis);
  EXPECT_EQ(wording.space(SpaceId(26)), "AA");
  EXPECT_EQ(wording.spaces(SpaceId(0), SpaceId(27)), "A–AB");
}

TEST(Construction, AResultantIsTheSameInAnyOrder) {
  for (std::size_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model;
    AnalysisOptions options;
    for (std::size_t i = 0; i < 2 + seed % 5; ++i) {
      const Vec2 at = seed % 3 == 0 ? Vec2{2, 1} : dice.point(5);
      const JointId joint = model.joints.add({std::to_string(i), {at.x}, {at.y}});
      model.loads.add({.joint = joint, .x = {seed % 3 == 1 ? 0 : dice.between(-9, 9)}, .y = {dice.between(-9, 9)}});
      options.polygon_order.emplace_back(i);
    }
    dice.shuffle(options.polygon_order);
    const Analysis analysis = analysed(model, options);
    EXPECT_TRUE(analysis.check.agrees());
    EXPECT_EQ(problem_of<ForceSystem>(analysis)->drawn.forces[0].id, options.polygon_order[0]);
    if (seed % 3 != 2) {
      EXPECT_EQ(problem_of<ForceSystem>(analysis)->drawn.lines,
                seed % 3 == 0 ? LinesOfAction::concurrent : LinesOfAction::parallel);
    }
  }
}

}  // namespace
}  // namespace bowline
