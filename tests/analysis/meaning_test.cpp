#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "analysis/words/explanation.hpp"
#include "geometry/rounding.hpp"
#include "kinds/kinds.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/resolve.hpp"
#include "solve/quadrature.hpp"
#include "studies/influence.hpp"
#include "studies/sweep.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string warnings_of(const Analysis& analysis) {
  return fmt::format("{}", fmt::join(explain(analysis, Wording(analysis, {})).warnings, " "));
}

Model cantilever(const std::string& formula, const std::string& tip = "10") {
  return model_of(
      fmt::format(R"("joints": {{"A": [0, 0], "B": [{}, 0]}}, "bodies": [{{"name": "b", "joints": ["A", "B"]}}],
    "supports": [{{"at": "A", "kind": "fixed"}}], "loads": [{{"on": "b", "from": "A", "to": "B", "intensity": "{}"}}])",
                  tip, formula));
}

void expect_total(const std::string& formula, double area, double centroid) {
  SCOPED_TRACE(formula);
  const Analysis analysis = analysed(cantilever(formula));
  EXPECT_TRUE(analysis.check.agrees());
  EXPECT_NEAR(*analysis.graphical.externals[ExternalId(0)].y, area, 1e-8 * area);
  EXPECT_NEAR(*analysis.graphical.couples[CoupleId(0)], area * centroid, 1e-7 * area);
}

TEST(Formulas, ANarrowPeakIsFoundWhereverItIsAndHoweverItIsWritten) {
  for (std::size_t seed = 0; seed < 12; ++seed) {
    Dice dice(seed);
    const double at = dice.between(0.5, 9.5);
    const double half = std::pow(10, dice.between(-4, -1.5));
    const auto with = [&](const char* form) { return fmt::format(fmt::runtime(form), at, half); };
    expect_total(with("(({1} - abs(x - {0})) + abs({1} - abs(x - {0})))/{1}^2"), 2, at);
    expect_total(with("max(0, min(x - {0} + {1}, {0} + {1} - x))/{1}^2"), 1, at);
    expect_total(with("exp(-((x - {0})/{1})^2)/{1}"), std::sqrt(pi), at);
    expect_total(with("(sign(x - {0} + {1}) - sign(x - {0} - {1}))/{1}"), 4, at);
    expect_total(with("sqrt(max(0, {1}^2 - (x - {0})^2))/{1}^2"), pi / 2, at);
  }
}

TEST(Formulas, MayJumpOrHaveNoValueAtAPoint) {
  expect_total("floor(x/5) + 1", 15, 87.5 / 15);
  expect_total("2 + abs(x - 5)/(x - 5)", 20, 125.0 / 20);
  expect_total("sqrt(25 - (x - 5)^2)", 12.5 * pi, 5);
  const Analysis rounded = analysed(cantilever("sqrt(9 - x^2)", "3.001"));
  EXPECT_NEAR(*rounded.graphical.externals[ExternalId(0)].y, 2.25 * pi, 1e-6);
  for (const char* formula : {"1/(x - 3.3)", "tan(x)", "sqrt(9 - x^2)", "1/x^2", "sqrt(abs(x - 4) - 0.0001)"})
    EXPECT_THAT(refusal([&] { resolve(cantilever(formula)); }), HasSubstr("finite")) << formula;
}

TEST(Formulas, HaveTheUsualFunctionsAndLeaveTheirNamesFree) {
  Formulas formulas(model_of(R"("parameters": {"max": {"value": 3}, "exp": {"value": 2}})"));
  EXPECT_NEAR(formulas.value({0, "4*atan(1) + ln(exp(exp)) + max(max, 1) + atan2d(1, 1) + log10(100)"}), pi + 52,
              1e-12);
  EXPECT_THAT(refusal([&] { formulas.value({0, "sqrt(1,5)"}); }), HasSubstr("decimals with a point"));
  EXPECT_EQ(with_name_replaced("max(max, 1)", "max", "top"), "max(top, 1)");
}

TEST(SpreadLoads, AreTotalledByEachMethodForItself) {
  Structure structure = resolve(cantilever("2 + sin(x)"));
  ASSERT_TRUE(analyse(structure).check.agrees());
  structure.spreads[0].parts[0].profile = Profile::following(Intensity::ramp(2, 2, 10));
  EXPECT_NEAR(total_of(structure.spreads[0]).force.y, -21 + std::cos(10), 1e-12);
  EXPECT_TRUE(analyse(structure).check.disagrees());
}

TEST(SpreadLoads, ARampByProjectionIsEvenInDepthHoweverTheWallLeans) {
  Model model = example("leaning-wall");
  for (const double lean : {0.0, 1.5, 40.0}) {
    model.parameters[ParameterId(0)].value = {lean};
    const Analysis analysis = analysed(model);
    EXPECT_TRUE(analysis.check.agrees());
    EXPECT_NEAR(*analysis.graphical.couples[CoupleId(0)], 360, 1e-8);
  }
}

TEST(Weights, OfAWheelActAtItsAxleAndThoseLeftOutAreNamed) {
  const Analysis analysis = analysed(model_of(R"(
    "joints": {"O": [0, 1], "P": [0, 0], "A": [3, 0], "B": [4, 0]}, "self_weight": 9,
    "bodies": [{"name": "wheel", "joints": ["O", "P"], "radius": 1, "weight": 2}, {"name": "arm", "joints": ["A", "B"]}],
    "supports": [{"at": "P", "kind": "pin"}, {"at": "A", "kind": "fixed"}])"));
  EXPECT_NEAR(*analysis.graphical.externals[ExternalId(0)].y, 4 * pi, 1e-9);
  EXPECT_THAT(warnings_of(analysis), testing::AllOf(HasSubstr("body arm"), Not(HasSubstr("wheel"))));
}

TEST(Trains, TwoAxlesOnBothEndsCountTogether) {
  const Influences found = influences_of(model_of(R"(
    "joints": {"A": [0, 0], "B": [0.3, 0], "C": [0.7, 0], "D": [1.1, 0]},
    "bodies": [{"name": "b", "joints": ["A", "D", "B", "C"]}], "supports": [{"at": "B", "kind": "fixed"}],
    "train": {"deck": ["A", "D", "B"], "axles": [{"force": 10}, {"behind": 1.1, "force": 30}]})"));
  EXPECT_NEAR(std::ranges::find(found.lines, "Ry at B", &InfluenceLine::name)->most.value, 40, 1e-9);
}

/// The polygon in which a chain hangs under a pull of 20, to so many figures, with one load then multiplied.
Model typed_chain(Dice& dice, int figures, double mistake) {
  Model model;
  const std::size_t links = 3 + dice.below(5);
  Vec2 at;
  double slope = -1.5;
  for (std::size_t i = 0; i <= links; ++i) {
    const JointId joint =
        model.joints.add({fmt::format("J{}", i), {to_figures(at.x, figures)}, {to_figures(at.y, figures)}});
    if (i > 0) model.members.add({.first = JointId(i - 1), .second = joint, .kind = MemberKind::cable});
    if (i == 0 || i == links) {
      model.supports.add({joint});
    } else {
      const double load = dice.between(8, 14);
      model.loads.add({.joint = joint, .y = {-load * (i == 1 ? mistake : 1)}});
      slope += load / 20;
    }
    at += dice.between(2, 3) * Vec2{1, slope};
  }
  return model;
}

TEST(RoundedDrawings, AChainIsSolvedWithAWarningAndAWrongOneIsRefused) {
  for (std::size_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const auto chain = [&](int figures, double mistake) {
      Dice dice(seed);
      return analysed(typed_chain(dice, figures, mistake));
    };
    const Analysis typed = chain(4, 1);
    ASSERT_TRUE(typed.succeeded());
    EXPECT_TRUE(typed.construction);
    EXPECT_NEAR(*typed.numeric.forces.externals[ExternalId(0)].x, -20, 0.15);
    EXPECT_THAT(warnings_of(typed), HasSubstr("out of balance"));
    EXPECT_EQ(warnings_of(chain(17, 1)), "");
    EXPECT_FALSE(chain(17, 1.2).stands());
  }
}

TEST(RoundedDrawings, AShaftIsSolvedButNotOneThatIsTurning) {
  const auto shaft = [](double pull) {
    return analysed(model_of(fmt::format(R"(
      "joints": {{"A": [0, 0, 0], "B": [2, 0, 0], "P": [0.5, 0.173, 0.1], "Q": [1.5, -0.1, 0]}},
      "bodies": [{{"name": "shaft", "joints": ["A", "P", "Q", "B"]}}],
      "supports": [{{"at": "A", "kind": "socket"}}, {{"at": "B", "kind": "bearing", "direction": [1, 0, 0]}}],
      "loads": [{{"at": "P", "force": [0, 0, -10]}}, {{"at": "Q", "force": [0, 0, {}]}}])",
                                         -pull)));
  };
  EXPECT_TRUE(shaft(17.32).succeeded());
  EXPECT_NEAR(*shaft(17.32).numeric.forces.spatial.externals[ExternalId(1)].parts[2], 15.49, 0.01);
  EXPECT_FALSE(shaft(18.5).stands());
}

TEST(RoundedDrawings, ASmallLoadThatSwingsALoosePartIsNotRounding) {
  EXPECT_FALSE(analysed(model_of(R"(
    "joints": {"A": [0, 0], "B": [4, 0], "C": [2, 2], "D": [2, 3]},
    "members": [{"ends": ["A", "C"]}, {"ends": ["B", "C"]}, {"ends": ["C", "D"]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "pin"}],
    "loads": [{"at": "C", "force": [0, -1000]}, {"at": "D", "force": [1, 0]}])"))
                   .stands());
}

TEST(RoundedDrawings, ASweepStillFindsTheTrueEdge) {
  const Sweep sweep(model_of(R"(
    "parameters": {"lift": {"value": 0, "min": 0, "max": 20}}, "joints": {"A": [0, 0], "B": [0, -1]},
    "members": [{"ends": ["A", "B"], "kind": "cable"}], "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "roller", "angle": 0}],
    "loads": [{"at": "B", "force": [0, -10]}, {"at": "B", "force": [0, "lift"]}])"),
                    "lift");
  EXPECT_EQ(sweep.solve_at(9.999).fault, "");
  EXPECT_NE(sweep.solve_at(10.001).fault, "");
}

TEST(RoundedDrawings, NoNoiseInARollersAngleMakesTheMethodsDisagree) {
  for (Model model : {example("redundant-panel"), example("hinged-beam"), example("warren-bridge")}) {
    const SupportId extra = model.supports.add({JointId(1), SupportKind::roller});
    for (int power = -14; power < 0; ++power) {
      model.supports[extra].angle = {90 + 3 * std::pow(10, power)};
      EXPECT_FALSE(analysed(model).check.disagrees()) << model.title << " 1e" << power;
    }
  }
}

TEST(RoundedDrawings, ARightAngleInRadiansToFiveFiguresIsARightAngle) {
  Model model = example("simple-beam");
  model.supports[SupportId(1)].angle = {degrees(1.5708)};
  EXPECT_EQ(resolve(model).externals[ExternalId(1)].direction, (Vec2{0, 1}));
}

Model plank(double post, double load, const std::string& more = "") {
  return model_of(fmt::format(R"("joints": {{"A": [0, 0], "C": [6, 0], "K": [{0}, 0], "G": [{0}, -2]}},
    "bodies": [{{"name": "plank", "joints": ["A", "C"]}}, {{"name": "post", "joints": ["G", "K"]}}],
    "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "G", "kind": "fixed"}}], "loads": [{{"at": "C", "force": [0, {1}]}}],
    "contacts": [{{"name": "k", "at": "K", "body": "plank", "angle": 90{2}}}])",
                              post, -load, more));
}

TEST(Contacts, SayWhenTheyWouldPullOrDoNotTouch) {
  for (std::size_t seed = 0; seed < 40; ++seed) {
    Dice dice(seed);
    const double post = dice.chance(0.5) ? dice.between(1, 6) : dice.between(6.1, 8);
    const double load = dice.between(-9, 9);
    const Analysis analysis = analysed(plank(post, load, seed % 2 == 0 ? "" : R"(, "friction": 0)"));
    ASSERT_TRUE(analysis.check.agrees());
    EXPECT_EQ(analysis.numeric.classification.verdict(), Verdict::determinate);
    EXPECT_NEAR(*analysis.graphical.contacts[ContactId(0)], 6 * load / post, 1e-9);
    EXPECT_EQ(warnings_of(analysis).find("pull") != std::string::npos, load < 0);
    EXPECT_EQ(warnings_of(analysis).find("beyond the end C") != std::string::npos, post > 6);
    if (post < 6) {
      EXPECT_NEAR(analysis.graphical.bending[BodyId(0)]->size, std::abs(load) * (6 - post), 1e-9);
    }
  }
}

TEST(Friction, ARodOnARoughWallNeedsWhatTheClosedFormSays) {
  for (std::size_t seed = 0; seed < 30; ++seed) {
    Dice dice(seed);
    const Vec3 tip{dice.between(-3, 3), dice.between(1, 4), dice.between(1, 4)};
    const Analysis analysis = analysed(model_of(fmt::format(R"(
      "joints": {{"A": [0, 0, 0], "B": [{}, {}, {}]}}, "bodies": [{{"name": "rod", "joints": ["A", "B"], "weight": 1}}],
      "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "B", "kind": "rough", "direction": [0, -1, 0], "friction": 0.5}}])",
                                                            tip.x, tip.y, tip.z)));
    // The wall's force lies in the upright plane of the rod, and leans least from the normal when it is level.
    const double needed = std::abs(tip.x) / tip.y;
    const Grip& grip = analysis.numeric.forces.grips[RoughId(0)];
    EXPECT_NEAR(*grip.least, needed, 1e-7) << seed;
    EXPECT_EQ(grip.fails(), needed > 0.5);
  }
}

TEST(Cables, HangAlikeFromEitherEndAndAtAnyScale) {
  for (std::size_t seed = 0; seed < 40; ++seed) {
    Dice dice(seed);
    const Vec2 chord{dice.between(5, 20), dice.between(-3, 3)};
    const double x = dice.between(0.1, 0.9) * chord.x;
    const double load = dice.between(1, 9);
    const double uniform = dice.between(0, 1);
    const double sag = dice.between(0.5, 3);
    const double pull = (load / chord.x + uniform / 2) * x * (chord.x - x) / sag;
    for (const double scale : {1.0, -1e3, 1e-2}) {
      Model model;
      JointId from = model.joints.add({"A", {0}, {0}});
      JointId to = model.joints.add({"B", {scale * chord.x}, {std::abs(scale) * chord.y}});
      for (const JointId end : {from, to}) model.supports.add({end});
      const bool reversed = dice.chance(0.5);
      if (reversed) std::swap(from, to);
      const Quantity place{std::abs(scale) * (reversed ? chord.x - x : x)};
      model.cables.add(
          {"c", from, to, {{place, {load}}}, Quantity{uniform / std::abs(scale)}, {}, place, {std::abs(scale) * sag}});
      const Analysis analysis = analysed(model);
      EXPECT_TRUE(analysis.check.agrees());
      EXPECT_NEAR(*analysis.graphical.externals[ExternalId(1)].y,
                  load * x / chord.x + uniform * chord.x / 2 + pull * chord.y / chord.x, 1e-9);
    }
  }
}

TEST(CrossCheck, NeverLosesANumberThatIsNotFinite) {
  const Analysis analysis = analysed(example("simple-beam"));
  for (const double broken : {std::nan(""), HUGE_VAL}) {
    Forces first = analysis.graphical;
    first.externals[ExternalId(0)].x = broken;
    Forces last = analysis.graphical;
    last.bending[BodyId(0)]->size = broken;
    for (const Forces& forces : {first, last}) {
      EXPECT_TRUE(cross_check(analysis.structure, forces, analysis.numeric.forces).disagrees());
      EXPECT_TRUE(cross_check(analysis.structure, analysis.numeric.forces, forces).disagrees());
    }
  }
}

TEST(CrossCheck, ComparesWhatStaticsFixesInAnIndeterminateBody) {
  // Pinned at both ends of a slope, it has an open thrust, which leaves no reaction whole, and does not bend it.
  const Analysis analysis = analysed(model_of(R"(
    "joints": {"A": [0, 0], "B": [3, 4]}, "bodies": [{"name": "b", "joints": ["A", "B"], "weight": 2}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "pin"}])"));
  EXPECT_TRUE(analysis.check.agrees());
  EXPECT_NEAR(analysis.graphical.bending[BodyId(0)]->size, 10 * 3.0 / 8, 1e-9);
  EXPECT_NEAR(analysis.graphical.shear[BodyId(0)]->size, 3, 1e-9);
  EXPECT_FALSE(analysis.runs[0].stations[0].after.axial);
}

TEST(Stalls, PutALoneGuessRightOnThePaperAndSayThatMoreAreCalculated) {
  for (const auto& [name, truth] : {std::pair("pliers", "224 N"), {"a-frame", "−6.04 kN"}, {"space-truss", ""}}) {
    const Analysis analysis = analysed(example(name));
    EXPECT_EQ(analysis.calculated_guesses, 0U);
    EXPECT_TRUE(analysis.check.agrees());
    const Wording wording(analysis);
    const Lesson lesson = make_lesson(analysis, wording);
    const auto slide = std::ranges::find_if(lesson.slides, [](const Slide& each) {
      return each.caption.starts_with("The miss changes in proportion to the guess");
    });
    ASSERT_NE(slide, lesson.slides.end()) << name;
    EXPECT_THAT(slide->caption, HasSubstr(std::string("cuts the base at ") + truth));
    const std::vector<Vec2>& line = std::ranges::find(slide->traces, Trace::Role::closing, &Trace::role)->path;
    const Vec2 cut = std::ranges::find(slide->traces, Trace::Role::point, &Trace::role)->path[0];
    EXPECT_LT(distance(cut, Segment{line[0], line[1]}), 1e-9 * length(cut)) << name;
  }
  const Analysis twice =
      analysed(model_of(R"("joints": {"A": [0, 0], "B": [4, 1], "C": [2, 4], "D": [9, 0], "E": [7, 5]},
    "bodies": [{"name": "one", "joints": ["A", "C"]}, {"name": "two", "joints": ["C", "B"]},
               {"name": "three", "joints": ["B", "E"]}, {"name": "four", "joints": ["E", "D"]}],
    "loads": [{"on": "one", "couple": 5}, {"on": "two", "couple": 3}, {"on": "three", "couple": 7}, {"on": "four", "couple": 2}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "pin"}, {"at": "D", "kind": "pin"}])"));
  EXPECT_EQ(twice.calculated_guesses, 2U);
  EXPECT_THAT(explain(twice, Wording(twice, {})).sentences, testing::Contains(HasSubstr("by calculation")));
}

}  // namespace
}  // namespace bowline
