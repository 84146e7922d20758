#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "analysis/words/machines.hpp"
#include "kinds/kinds.hpp"
#include "kinds/list.hpp"
#include "lessons/by_hand/joint_method.hpp"
#include "lessons/by_hand/working.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/resolve.hpp"
#include "support/random_bodies.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

void expect_each_piece_in_balance(const Analysis& analysis) {
  for (const PieceId id : analysis.assembly.pieces.ids()) {
    Effort sum;
    for (const TieId each : analysis.assembly.pieces[id].ties) {
      const Tie& tie = analysis.assembly.ties[each];
      const Effort effort = effort_in(analysis.structure, analysis.graphical, tie).value();
      sum.force += tie.sense_on(id) * effort.force;
      sum.couple += effort.couple + tie.sense_on(id) * cross(tie.end_on(id).at, effort.force);
    }
    EXPECT_LT(length(sum.force) + std::abs(sum.couple), 1e-8 * analysis.graphical.largest());
  }
}

TEST(Frames, EveryDeterminateAssemblyIsConstructedAndBalances) {
  std::map<Balance::Way, int> ways;
  int stalls = 0;
  for (std::size_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Analysis analysis = analysed(random_assembly(dice));
    ASSERT_EQ(analysis.numeric.classification.verdict(), Verdict::determinate);
    ASSERT_TRUE(analysis.check.agrees()) << analysis.check.max_relative_error.value_or(-1);
    expect_each_piece_in_balance(analysis);
    const Wording wording(analysis);
    for (const Stage& stage : method_of_joints(analysis)) {
      for (const WorkingLine& line : write_out(analysis, wording, stage.body))
        EXPECT_NE(line.confirmed, false) << line.text;
    }
    const Lesson lesson = make_lesson(analysis, wording);
    for (const Slide& slide : lesson.slides) EXPECT_THAT(slide.caption, testing::Not(HasSubstr("nan")));
    if (problem_of<Frame>(analysis) == nullptr) continue;
    stalls += problem_of<Frame>(analysis)->drawn.plan.trials.empty() ? 0 : 1;
    for (const Balance& each : problem_of<Frame>(analysis)->drawn.balances) ++ways[each.way];
  }
  EXPECT_EQ(ways.size(), 4U);
  EXPECT_GT(stalls, 50);
}

TEST(Frames, TheDrawingFixesWhatStaticsFixesAndNoMore) {
  for (std::size_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = random_assembly(dice);
    model.supports.add({JointId(dice.below(model.joints.size())), SupportKind::roller, {dice.between(0, 360)}});
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    const Analysis analysis = analysed(model);
    EXPECT_FALSE(analysis.check.disagrees());
    for (const Comparison& row : analysis.check.rows)
      EXPECT_TRUE(row.name.starts_with("Max M") || row.graphical.has_value() == row.numeric.has_value());
  }
}

/// The work of the loads and the unknowns, as a linkage moves a little by one of its parameters.
double virtual_work(Model model, const std::string& parameter, double value) {
  const auto at = [&](double shift) {
    set_parameter(model, fmt::format("{}={}", parameter, value + shift));
    return analysed(model);
  };
  const Analysis before = at(-1e-4);
  const Analysis after = at(1e-4);
  const Analysis now = at(0);
  double work = 0;
  double size = 0;
  const auto add = [&](double term) {
    work += term;
    size += std::abs(term);
  };
  const auto moved = [&](JointId joint) {
    return after.structure.joints[joint].at - before.structure.joints[joint].at;
  };
  for (const ExternalId id : now.structure.externals.ids())
    add(dot(*now.graphical.externals[id].whole(), moved(now.structure.externals[id].joint)));
  for (const CoupleId id : now.structure.couples.ids()) {
    const auto along = [&](const Analysis& each) {
      return unit(each.structure.bodies[now.structure.couples[id].body].leg(0).vector());
    };
    add(*now.graphical.couples[id] * cross(along(before), along(after)));
  }
  for (const MemberId id : now.structure.members.ids()) {
    const PlacedMember& member = now.structure.members[id];
    add(-member.spring_force.value_or(0) *
        dot(moved(member.second) - moved(member.first), now.structure.direction(id)));
  }
  return work / size;
}

TEST(Machines, AgreeWithVirtualWork) {
  Dice dice(3);
  for (const char* name : {"toggle-press", "slider-crank", "lift-table", "spring-hatch"}) {
    for (int i = 0; i < 10; ++i)
      EXPECT_NEAR(virtual_work(example(name), "angle", dice.between(11, 49)), 0, 1e-7) << name;
  }
  // Four-bar linkages of any shape: the coupler and the rocker follow from the triangle that they make.
  for (int i = 0; i < 40; ++i) {
    const double crank = dice.between(0.5, 1.5);
    const double link = dice.between(3, 4);
    const Model model = model_of(fmt::format(
        R"json("parameters": {{"t": {{"value": 0}}, "bx": {{"value": "{0}*cosd(t)"}}, "by": {{"value": "{0}*sind(t)"}}, "h": {{"value": "sqrt({1}^2/((4 - bx)^2 + by^2) - 1/4)"}}}},
        "joints": {{"A": [0, 0], "B": ["bx", "by"], "C": ["(bx + 4)/2 + h*by", "by/2 + h*(4 - bx)"], "D": [4, 0]}},
        "bodies": [{{"name": "crank", "joints": ["A", "B"]}}, {{"name": "coupler", "joints": ["B", "C"]}}, {{"name": "rocker", "joints": ["D", "C"]}}],
        "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "D", "kind": "pin"}}],
        "loads": [{{"on": "crank", "unknown": "M"}}, {{"at": "C", "force": [{2}, -5]}}, {{"on": "coupler", "couple": {3}}}])json",
        crank, link, dice.between(-9, 9), dice.between(-9, 9)));
    EXPECT_NEAR(virtual_work(model, "t", dice.between(0, 360)), 0, 1e-6);
  }
}

TEST(Machines, GiveTheirAdvantage) {
  const Analysis pliers = analysed(example("pliers"));
  EXPECT_NEAR(advantages(pliers.structure, pliers.graphical).at(0).ratio, 110.0 / 25, 1e-9);
  EXPECT_NEAR(*analysed(example("gear-pair")).graphical.couples[CoupleId(1)], 400, 1e-9);
  EXPECT_THAT(two_force_members_in_words(analysed(example("slider-crank"))), HasSubstr("rod"));
}

TEST(Pulleys, KeepTheirRopeTangentAndItsTensionEven) {
  Dice dice(5);
  for (int i = 0; i < 30; ++i) {
    const auto turn = [&] { return dice.chance(0.5) ? "clockwise" : "anticlockwise"; };
    const Analysis analysis = analysed(model_of(fmt::format(
        R"("joints": {{"A": [-6, {}], "P": [0, {}], "Q": [5, {}], "p1": [0, 0], "p2": [0, 0], "q1": [0, 0], "q2": [0, 0]}},
        "members": [{{"ends": ["A", "p1"], "kind": "cable"}}, {{"ends": ["p2", "q1"], "kind": "cable"}}],
        "bodies": [{{"name": "p", "joints": ["P", "p1", "p2"], "radius": 0.5, "turn": "{}"}}, {{"name": "q", "joints": ["Q", "q1", "q2"], "radius": 1.2, "turn": "{}"}}],
        "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "P", "kind": "pin"}}, {{"at": "Q", "kind": "pin"}}], "loads": [{{"at": "q2", "magnitude": 7, "angle": {}}}])",
        dice.between(-3, 3), dice.between(-3, 3), dice.between(-3, 3), turn(), turn(), dice.between(0, 360))));
    EXPECT_NEAR(drawn_force(analysis, "A-p1"), 7, 1e-9);
    EXPECT_NEAR(drawn_force(analysis, "p2-q1"), 7, 1e-9);
  }
}

TEST(Springs, LoadATrussByTheirStretch) {
  const Analysis analysis = analysed(model_of(R"("joints": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
      "members": [{"ends": ["A", "B"]}, {"ends": ["B", "C"]}, {"ends": ["C", "D"]}, {"ends": ["D", "A"]}, {"ends": ["B", "D"]},
      {"ends": ["A", "C"], "kind": "spring", "stiffness": 10, "free_length": 4}], "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "roller"}])"));
  EXPECT_EQ(analysis.numeric.classification.verdict(), Verdict::determinate);
  EXPECT_TRUE(analysis.check.agrees());
  EXPECT_NEAR(drawn_force(analysis, "A-B"), -8, 1e-9);
  EXPECT_TRUE(analysis.is_given(Structure::force_of(member_named(analysis.structure, "A-C"))));
}

Grip grip_of_block(const char* force) {
  return analysed(
             model_of(fmt::format(
                 R"("joints": {{"A": [0, 0]}}, "supports": [{{"at": "A", "kind": "rough", "friction": 0.5}}], "loads": [{{"at": "A", "force": {}}}])",
                 force)))
      .graphical.grips[RoughId(0)];
}

TEST(Friction, HoldsSlipsOrLiftsOff) {
  EXPECT_EQ(grip_of_block("[5, -10]").state, Grip::State::holds);
  EXPECT_EQ(grip_of_block("[-5.1, -10]").state, Grip::State::slips);
  EXPECT_EQ(grip_of_block("[0, 1]").state, Grip::State::lifts_off);
  EXPECT_EQ(grip_of_block("[1, 0]").state, Grip::State::slips);
  EXPECT_FALSE(grip_of_block("[1, 0]").required);
}

TEST(Friction, ALadderRoughAtBothEndsSlipsAtTheTextbookAngle) {
  // tan(lean) = (1 - μ²) / 2μ, so at 45° it needs μ = √2 - 1.
  for (const double friction : {0.41, 0.42}) {
    const Analysis analysis = analysed(model_of(fmt::format(
        R"("joints": {{"A": [0, 0], "G": [1, 1], "B": [2, 2]}}, "bodies": [{{"name": "L", "joints": ["A", "G", "B"]}}],
        "supports": [{{"at": "A", "kind": "rough", "friction": {0}}}, {{"at": "B", "kind": "rough", "angle": 180, "friction": {0}}}], "loads": [{{"at": "G", "force": [0, -10]}}])",
        friction)));
    const Grip& grip = analysis.numeric.forces.grips[RoughId(0)];
    EXPECT_FALSE(grip.required);
    EXPECT_NEAR(grip.least.value(), std::sqrt(2) - 1, 1e-9);
    EXPECT_EQ(analysis.succeeded(), friction > 0.415);
  }
}

TEST(Hoists, SimilarTrianglesGiveTheSeries) {
  Dice dice(9);
  for (int i = 0; i < 100; ++i) {
    Model model;
    model.hoists.add({"h",
                      {static_cast<double>(1 + dice.below(40))},
                      {i % 10 == 0 ? 0 : dice.between(0, 0.3)},
                      {dice.between(1, 1e4)},
                      static_cast<Lead>(i % 2),
                      Quantity{2},
                      Quantity{1}});
    const Analysis analysis = analysed(model);
    ASSERT_TRUE(analysis.check.agrees()) << i;
    const std::vector<double>& parts = analysis.graphical.hoists[HoistId(0)].raising.parts;
    for (std::size_t part = 0; part < parts.size(); ++part)
      EXPECT_NEAR(parts[part], analysis.numeric.forces.hoists[HoistId(0)].raising.parts[part], 1e-8);
    EXPECT_TRUE(parts.size() == 1 || analysed(model, {.pencil = {1}}).check.disagrees());
  }
}

TEST(Machinery, BadInputNamesThePlaceAndTheCause) {
  const std::string joints = R"("joints": {"A": [0, 0], "B": [1, 0], "C": [2, 1]}, )";
  for (const auto& [body, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"("hoists": [{"name": "h", "parts": 2.5, "friction": 0, "load": 1, "lead": "up"}])",
            "hoist h: its parts must be a whole number"},
           {R"("hoists": [{"name": "h", "parts": 2, "friction": 1, "load": 1, "lead": "up"}])", "less than 1"},
           {R"("supports": [{"at": "A", "kind": "rough", "friction": -1}])",
            "support at A: friction may not be negative"},
           {R"("supports": [{"at": "A", "kind": "rough"}])", "friction"},
           {R"("members": [{"ends": ["A", "B"], "kind": "spring", "stiffness": 0, "free_length": 1}])",
            "member A-B: its stiffness"},
           {R"("bodies": [{"name": "p", "joints": ["A", "B"], "radius": 1, "turn": "clockwise"}])",
            "body p: a pulley needs"},
           {R"("train": {"deck": ["A"], "axles": [{"force": 1}]})", "deck: it needs at least two joints"},
           {R"("train": {"deck": ["A", "B"], "axles": []})", "axles"},
           {R"("sizing": {"tension": 0, "density": 1})", "allowable stress"}}) {
    const std::string text = joints + body;
    EXPECT_THAT(refusal([&] { model_of(text); }), HasSubstr(cause));
  }
}

TEST(Frames, OfTwoCrossedCablesTheOneThatWouldPushGoesSlack) {
  Model model = model_of(R"("joints": {"A": [0, 0], "B": [0, 3], "M": [2, 3], "C": [4, 3], "D": [4, 0]},
    "bodies": [{"name": "beam", "joints": ["B", "M", "C"]}],
    "members": [{"ends": ["A", "B"]}, {"ends": ["D", "C"]}, {"ends": ["A", "C"], "kind": "cable"},
                {"ends": ["D", "B"], "kind": "cable"}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "D", "kind": "pin"}],
    "loads": [{"at": "B", "force": [8, 0]}, {"at": "M", "force": [0, -20]}])");
  for (const double push : {8.0, -8.0}) {
    model.loads[LoadId(0)].x = {push};
    const Analysis analysis = analysed(model);
    EXPECT_TRUE(analysis.check.agrees());
    EXPECT_NEAR(drawn_force(analysis, push > 0 ? "A-C" : "D-B"), 10, 1e-9);
    EXPECT_TRUE(analysis.is_slack(member_named(analysis.structure, push > 0 ? "D-B" : "A-C")));
    EXPECT_NEAR(analysis.graphical.bending[BodyId(0)].value().size, 20, 1e-9);
  }
}

}  // namespace
}  // namespace bowline
