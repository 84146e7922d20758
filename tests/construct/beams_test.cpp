#include <fmt/format.h>
#include <gmock/gmock.h>

#include "kinds/list.hpp"
#include "lessons/by_hand/joint_method.hpp"
#include "lessons/by_hand/working.hpp"
#include "model/resolve/resolve.hpp"
#include "solve/cables.hpp"
#include "support/random_bodies.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// The written sums must hold for the solver's reactions, and give them.
void expect_true_sums(const Analysis& analysis) {
  for (const Stage& stage : method_of_joints(analysis)) {
    for (const WorkingLine& line : write_out(analysis, Wording(analysis), stage.body))
      EXPECT_NE(line.confirmed, false) << line.text;
  }
}

TEST(Beams, AgreeWithTheSolverForAnyPole) {
  int determinate = 0;
  int hinged = 0;
  for (std::size_t seed = 0; seed < 700; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Model model = random_beam(dice);
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    const Analysis analysis = analysed(model, {.pole = seed % 2 == 0 ? std::nullopt : std::optional(dice.point(80))});
    if (!analysis.stands()) continue;
    ASSERT_TRUE(problem_of<Beam>(analysis) || problem_of<Frame>(analysis));
    EXPECT_FALSE(analysis.check.disagrees()) << analysis.check.max_relative_error.value_or(-1);
    expect_true_sums(analysis);
    if (analysis.numeric.classification.verdict() != Verdict::determinate) continue;
    ++determinate;
    hinged += model.bodies.size() > 1 ? 1 : 0;
    EXPECT_TRUE(analysis.check.agrees());
    for (const BodyId id : model.bodies.ids()) {
      for (std::size_t i = 0; i < model.bodies[id].joints.size(); ++i) {
        EXPECT_LT(distance(analysis.graphical.on_bodies[id][i].whole().value(),
                           analysis.numeric.forces.on_bodies[id][i].whole().value()),
                  1e-9 * analysis.graphical.largest());
      }
    }
  }
  EXPECT_GT(determinate, 250);
  EXPECT_GT(hinged, 80);
}

TEST(Beams, ShearIsTheSlopeOfMomentAndLoadTheSlopeOfShear) {
  for (std::size_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Model model = random_beam(dice);
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    const Analysis analysis = analysed(model);
    if (analysis.numeric.classification.verdict() != Verdict::determinate) continue;
    const Structure& structure = analysis.structure;
    const auto& run = problem_of<Beam>(analysis)->drawn.run;
    for (const Run::Piece& piece : run.pieces) {
      const double s = std::lerp(piece.start, piece.end, dice.between(0.1, 0.9));
      double downward = 0;
      for (const Spread& spread : structure.spreads) {
        const SpreadPart* part = spread.part_on(structure.bodies[piece.body], piece.leg);
        if (spread.body == piece.body && part != nullptr)
          downward -= cross(run.axis.direction, part->share * spread.direction) *
                      part->written.at(run.station_in_body(structure, piece, s));
      }
      const Internal before = run.read(structure, s - 1e-5);
      const Internal after = run.read(structure, s + 1e-5);
      EXPECT_NEAR((*after.shear - *before.shear) / 2e-5, -downward, 1e-5 * structure.total_load());
      EXPECT_NEAR((*after.moment - *before.moment) / 2e-5, *run.read(structure, s).shear,
                  1e-5 * structure.total_load());
    }
    // Each station is read from the funicular by itself, and must be where the last one leads.
    for (std::size_t i = 1; i < run.stations.size(); ++i) {
      EXPECT_NEAR(*run.read(structure, std::nextafter(run.stations[i].s, 0.0)).moment, *run.stations[i].before.moment,
                  1e-9 * analysis.graphical.largest() * run.length());
    }
  }
}

Model span_under(const std::string& intensity, const char* far_support = "roller") {
  return model_of(
      fmt::format(R"("joints": {{"A": [0, 0], "B": [6, 0]}}, "bodies": [{{"name": "AB", "joints": ["A", "B"]}}],
    "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "B", "kind": "{}"}}], "loads": [{{"on": "AB", "from": "A", "to": "B", "intensity": {}}}])",
                  far_support, intensity));
}

TEST(Beams, GiveTheClosedFormsOfTheTextbook) {
  for (const auto& [intensity, moment, at] : {std::tuple("4", 18.0, 3.0),
                                              {"[0, 9]", 36 / std::sqrt(3.0), 6 / std::sqrt(3.0)},
                                              {R"x("5*sin(pi*x/6)")x", 180 / (pi * pi), 3.0}}) {
    const Analysis analysis = analysed(span_under(intensity));
    for (const Forces* forces : {&analysis.graphical, &analysis.numeric.forces}) {
      EXPECT_NEAR(forces->bending[BodyId(0)]->size, moment, 1e-12 * moment) << intensity;
      EXPECT_NEAR(forces->bending[BodyId(0)]->at, at, 1e-9) << intensity;
    }
  }
  EXPECT_NEAR(*analysed(span_under(R"x("sqrt(x)")x")).numeric.forces.externals[ExternalId(1)].y, 0.4 * std::pow(6, 1.5),
              1e-11);
}

TEST(Beams, OnTwoPinsGiveTheirUprightReactionsAndAProppedOneSaysItIsBeyondStatics) {
  const Analysis pinned = analysed(span_under("4", "pin"));
  EXPECT_NEAR(pinned.graphical.externals[ExternalId(0)].y.value(), 12, 1e-12);
  EXPECT_FALSE(pinned.graphical.externals[ExternalId(0)].x);
  EXPECT_TRUE(pinned.check.agrees());
  EXPECT_THAT(bowline_says({"solve", test_file("cases/beams/propped.bowline.json")}).out,
              testing::AllOf(HasSubstr("4 unknown forces and 3 equations"), HasSubstr("beyond statics")));
}

TEST(Beams, BadInputIsRefusedWithItsCause) {
  for (const auto& [intensity, cause] : {std::pair(R"x("1/x")x", "not a finite number at 0 from its start"),
                                         {R"x("1/(x - 2.1)")x", "near 2.1 from its start"},
                                         {R"x("sqrt(3 - x)")x", "not a finite number"},
                                         {R"x("sin(1e7*x)")x", "too quickly"},
                                         {R"("2*y")", "\"y\""}}) {
    EXPECT_THAT(refusal([&, &formula = intensity] { span_under(formula); }), HasSubstr(cause));
  }
  Model model = span_under("4");
  model.loads[LoadId(0)].to = model.joints.add({"C", {9}, {0}});
  EXPECT_THAT(refusal([&] { resolve(model); }), HasSubstr("joint C is not on that body"));
  for (const auto& [change, cause] : std::vector<std::pair<std::function<void(Cable&)>, const char*>>{
           {[](Cable& cable) { cable.sag_depth = {0}; }, "sag is zero"},
           {[](Cable& cable) { cable.sag_depth = {-1}; }, "cannot push"},
           {[](Cable& cable) { cable.loads[0].x = {13}; }, "not between its ends"},
           {[](Cable& cable) { cable = {cable.name, cable.from, cable.to, {}, {}, Quantity{5}}; }, "no load"}}) {
    model = example("cable");
    change(model.cables[CableId(0)]);
    EXPECT_THAT(refusal([&] { resolve(model); }), HasSubstr(cause));
  }
}

TEST(Cables, AgreeWithTheSolverForAnyTrialPoleAndEndWhereTheyShould) {
  for (std::size_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = example("cable");
    const double span = dice.between(5, 50);
    model.joints[JointId(1)] = {"B", {dice.chance(0.3) ? -span : span}, {dice.between(-10, 10)}};
    Cable& cable = model.cables[CableId(0)];
    cable = {"main", JointId(0), JointId(1), {}, {}, {}, {dice.between(0.1, 0.9) * span}, {dice.between(0.2, 9)}};
    for (std::size_t i = 0; i < seed % 4; ++i)
      cable.loads.push_back({{dice.between(0.05, 0.95) * span}, {dice.between(1, 30)}});
    if (cable.loads.empty() || dice.chance(0.4)) cable.uniform = {dice.between(0.1, 3)};
    if (dice.chance(0.3)) cable.horizontal = {dice.between(10, 300)};
    const Analysis analysis = analysed(model, {.pole = dice.point(100)});
    EXPECT_TRUE(analysis.check.agrees());
    EXPECT_LT(distance(problem_of<Cables>(analysis)->drawn[CableId(0)].shape.back(),
                       analysis.structure.joints[JointId(1)].at),
              1e-9 * span);
  }
}

TEST(Cables, TheCatenaryOfTheSameSagIsTheTextbooks) {
  Model model = example("parabolic-cable");
  // With a = 25, the sag over a span of 40 is 25 (cosh 0.8 - 1).
  model.cables[CableId(0)].sag_depth = {25 * (std::cosh(0.8) - 1)};
  const Catenary catenary = catenary_like(resolve(model).cables[CableId(0)]).value();
  EXPECT_NEAR(catenary.horizontal, 50, 1e-9);
  EXPECT_NEAR(catenary.max_tension, 50 * std::cosh(0.8), 1e-9);
}

TEST(Cables, PullOnTheTrussThatTheyHangFrom) {
  Model model = example("triangle");
  model.loads = {};
  model.supports.add({model.joints.add({"far", {13.2}, {2.4}})});
  model.cables.add({"stay", JointId(1), JointId(3), {{{5}, {4}}}, {}, Quantity{10}});
  const Analysis analysis = analysed(model);
  EXPECT_TRUE(analysis.check.agrees());
  EXPECT_NEAR(drawn_force(analysis, "1-2"), 10 * 0.8 - 2 * 0.6, 1e-12);
}

TEST(Cables, AChainStandsOnlyUnderTheLoadsThatItsShapeSuits) {
  Model model = example("chain");
  EXPECT_NEAR(drawn_force(analysed(model), "1-2"), 15 * std::sqrt(2.0), 1e-9);
  model.parameters[ParameterId(0)].value = {11};
  EXPECT_FALSE(analysed(model).stands());
}

TEST(Arches, AgreeWithTheSolverAndTheirThrustLineMeetsAllThreeHinges) {
  for (std::size_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = example("line-of-thrust");
    for (Joint& joint : model.joints) joint.y.number += dice.between(-0.6, 0.6);
    for (Body& body : model.bodies) {
      if (dice.chance(0.5)) std::reverse(body.joints.begin(), body.joints.end());
    }
    model.loads = {};
    add_body_loads(model, dice, seed % 2 == 0);
    const Analysis analysis = analysed(model);
    ASSERT_TRUE(problem_of<Arch>(analysis));
    EXPECT_TRUE(analysis.check.agrees()) << analysis.check.max_relative_error.value_or(-1);
    expect_true_sums(analysis);
    if (!problem_of<Arch>(analysis)->drawn.thrust_line) continue;
    const Chain& chain = *problem_of<Arch>(analysis)->drawn.thrust_line;
    for (const auto& [string, joint] :
         {std::pair(problem_of<Arch>(analysis)->drawn.before_crown, "D"), {chain.strings.size() - 1, "G"}}) {
      const Vec2 arm =
          analysis.structure.joints[joint_named(analysis.structure, joint)].at - chain.strings[string].from;
      EXPECT_NEAR(cross(arm, chain.vertices[string] - chain.pole), 0,
                  1e-7 * analysis.graphical.largest() * (1 + length(arm)));
    }
  }
}

TEST(ForceSystems, OnABodyTakeInSpreadLoadsAndCouplesWhateverThePole) {
  for (std::size_t seed = 0; seed < 100; ++seed) {
    Dice dice(seed);
    Model model = random_beam(dice);
    model.supports = {};
    EXPECT_TRUE(analysed(model, {.pole = dice.point(40)}).check.agrees()) << seed;
  }
  const Analysis couple = analysed(example("couple"), {.pole = Vec2{-9, 4}});
  EXPECT_EQ(problem_of<ForceSystem>(couple)->drawn.funicular->pole, (Vec2{-9, 4}));
  EXPECT_NEAR(couple.graphical.resultant->moment, 15, 1e-12);
  EXPECT_FALSE(problem_of<ForceSystem>(couple)->drawn.acts_through);
}

TEST(Frames, AgreeWithTheSolverByASubstituteTruss) {
  int solved = 0;
  for (std::size_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = random_truss(dice, 3 + seed % 4);
    // Some bars become bent bodies, which leaves it determinate.
    for (std::size_t i = 0; i <= seed % 3 && !model.members.empty(); ++i) {
      const Member bar = model.members[MemberId(0)];
      const Vec2 knee = dice.point(10);
      model.members.erase(MemberId(0));
      model.bodies.add({fmt::format("B{}", i),
                        {bar.first, model.joints.add({fmt::format("K{}", i), {knee.x}, {knee.y}}), bar.second}});
    }
    add_body_loads(model, dice, false);
    const Analysis analysis = analysed(model);
    EXPECT_TRUE(analysis.check.agrees()) << analysis.check.max_relative_error.value_or(-1)
                                         << analysis.construction_limit;
    expect_true_sums(analysis);
    ++solved;
  }
  EXPECT_EQ(solved, 150);
}

}  // namespace
}  // namespace bowline
