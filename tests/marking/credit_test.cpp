#include <gmock/gmock.h>

#include <numeric>

#include "model/templates/templates.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

/// Of a size worth setting: a standard form or a tangle, of nine members or more.
Model set_problem(Dice& dice) {
  if (dice.chance(0.5)) return random_truss(dice, 7 + dice.below(6));
  const Template& form = templates()[dice.below(13)];
  TemplateSizes sizes = form.usual;
  sizes.panels += form.panel_step * static_cast<int>(dice.below(4));
  sizes.height *= dice.between(0.7, 1.3);
  return make_from_template(form, sizes);
}

Submission scattered(const Key& key, Dice& dice, double reach) {
  Submission submission;
  for (const SpaceId id : key.points) submission.points.push_back({key.wording.point(id), dice.point(reach)});
  return submission;
}

Submission scaled(Submission submission, double factor) {
  for (Answer& answer : submission.answers) answer.value *= factor;
  return submission;
}

void expect_worthless(const Key& key, Dice& dice) {
  Submission drafted = scattered(key, dice, std::pow(10, dice.between(-1.5, 1)));
  drafted.scale = key.largest_force / 10;
  Submission heaped = scattered(key, dice, 0);
  heaped.scale = drafted.scale;
  std::vector<Submission> worthless{scattered(key, dice, 100), scattered(key, dice, 0), drafted, heaped};
  for (const double factor : {0.0, 0.5, 1.05, 1.5, 1000.0}) worthless.push_back(scaled(right_answers(key), factor));
  worthless.push_back(scattered(key, dice, 0));
  worthless.back().answers = scaled(right_answers(key), 0).answers;
  for (std::size_t i = 0; i < worthless.size(); ++i) {
    const Marks marks = mark(key, worthless[i]);
    EXPECT_LT(marks.score(), 0.1) << i << ": " << all_said(key, marks);
  }
}

TEST(Credit, WorkThatSaysNothingOfTheProblemEarnsNextToNothing) {
  for (std::size_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Analysis analysis = analysed(set_problem(dice));
    expect_worthless(Key(analysis), dice);
  }
}

TEST(Credit, IsNoEasierToComeByOnALargeTruss) {
  for (const int panels : {30, 124}) {
    Dice dice(1);
    const Analysis analysis = analysed(make_from_template(templates()[0], {3.0 * panels, 4, panels}));
    const Key key(analysis);
    expect_worthless(key, dice);
    Places places = places_in(*analysis.construction);
    EXPECT_TRUE(mark(key, handed_in(analysis, places, dice)).correct());
    const SpaceId slip = key.points[key.points.size() / 2];
    EXPECT_GT(mark(key, handed_in(analysis,
                                  redrawn_with(analysis, slip, places[slip] + Vec2{0.1 * key.largest_force, 0}), dice))
                  .score(),
              0.97);
  }
}

TEST(Credit, TheSolutionForOtherLoadsEarnsOnlyWhatHappensToBeRight) {
  for (std::size_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = set_problem(dice);
    const Analysis analysis = analysed(model);
    const Key key(analysis);
    double size = 25;
    for (Load& load : model.loads) load.magnitude = {size *= 1.3};
    const Analysis other = analysed(model);
    const Marks marks = mark(key, right_answers(Key(other)));
    EXPECT_EQ(marks.count(Grade::carried), 0U) << all_said(key, marks);
    if (analysis.figure->crossings.empty() && model.loads.size() >= 5 &&
        other.figure->spaces.size() == analysis.figure->spaces.size()) {
      const Marks drawn = mark(key, handed_in(analysis, places_in(*other.construction), dice));
      EXPECT_EQ(drawn.count(Grade::carried), 0U) << all_said(key, drawn);
    }
  }
}

TEST(Credit, ASecondMisdrawnLoadIsNotCarriedByTheReactions) {
  Model model = example("fink-roof");
  const Analysis analysis = analysed(model);
  model.loads[LoadId(1)].magnitude = {3};
  model.loads[LoadId(2)].magnitude = {18};
  Dice dice(1);
  const Key key(analysis);
  const Marks marks = mark(key, handed_in(analysis, places_in(*analysed(model).construction), dice));
  EXPECT_LT(marks.score(), 0.1) << all_said(key, marks);
  EXPECT_THAT(marks.findings, testing::ElementsAre(testing::HasSubstr("load line is not this problem’s")));
}

TEST(Credit, AStatedUnitExplainsAFactor) {
  const Analysis analysis = analysed(example("fink-roof"));
  const Key key(analysis);
  Submission newtons = scaled(right_answers(key), 1000);
  EXPECT_EQ(mark(key, newtons).score(), 0);
  for (Answer& answer : newtons.answers) answer.table_unit = "N";
  EXPECT_TRUE(mark(key, newtons).correct());
}

TEST(Credit, OneSlipInSoundWorkCostsLittle) {
  for (std::size_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Template& form = templates()[std::array{0U, 1U, 2U, 6U, 7U, 8U}.at(seed % 6)];
    const Analysis analysis = analysed(make_from_template(form, form.usual));
    const Key key(analysis);
    const SpaceId slip = key.points[dice.below(key.points.size())];
    if (key.on_load_line[slip]) continue;
    const Places drawn =
        redrawn_with(analysis, slip, key.place_of(slip) + 0.2 * key.largest_force * unit(dice.point(1)));
    Submission work = handed_in(analysis, drawn, dice);
    const auto points = static_cast<double>(key.points.size());
    EXPECT_GE(mark(key, work).score(), 1 - 1.01 / points) << all_said(key, mark(key, work));

    // The forces are then measured from that diagram.
    for (const Question& question : key.questions) {
      if (!question.is_member) continue;
      const Stretch& line = analysis.figure->stretches[analysis.figure->stretches_of[*question.force].front()];
      const Vec2 run = drawn[line.to] - drawn[line.from];
      work.answers.push_back({question.name, false, std::copysign(length(run), dot(run, line.along.vector()))});
    }
    EXPECT_GE(mark(key, work).score(), 1 - 1.01 / points) << all_said(key, mark(key, work));
  }
}

TEST(Credit, JointsThatAreRightlyWorkedFromAWrongReactionAreCarried) {
  const Analysis analysis = analysed(example("warren-bridge"));
  const Key key(analysis);
  // The left reaction is 5 kN too great, and each joint is worked from it in turn. The last cannot then close.
  Submission work = right_answers(key);
  const auto error = [&](const Question& question) {
    if (!question.is_member) return question.name == "Ry at 1" ? 5.0 : 0.0;
    const Segment member = analysis.structure.segment(Structure::member_of(*question.force));
    const Vec2 along = unit(member.vector());
    if (along.y != 0) return -5 * std::copysign(1.0, along.x) / along.y;
    return (member.from.y == 0 ? 5 : -5) * member.at(0.5).x / 3;
  };
  for (std::size_t i = 0; i < work.answers.size(); ++i) work.answers[i].value += error(key.questions[i]);
  const Marks marks = mark(key, work);
  EXPECT_EQ(marks.first_error()->name, "Ry at 1");
  EXPECT_EQ(marks.count(Grade::carried), 10U) << all_said(key, marks);
}

/// Builds up work a statement at a time, each right or wrong by itself.
TEST(Credit, ARightStatementNeverLowersAScoreAndAWrongOneNeverRaisesIt) {
  for (std::size_t seed = 0; seed < 80; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Analysis analysis = analysed(seed % 2 == 0 ? random_truss(dice, 5)
                                                     : make_from_template(templates()[8], {9, dice.between(2, 4), 4}));
    const Key key(analysis);
    const Submission answers = right_answers(key);
    std::vector<std::size_t> statements(key.points.size() + answers.answers.size());
    std::iota(statements.begin(), statements.end(), std::size_t{0});
    dice.shuffle(statements);
    const double carelessness = dice.between(0, 0.5);
    Submission work;
    if (seed % 4 < 2) work.scale = 1;
    // Until the load line is down, nothing can show which of two points is the wrong one.
    const auto begins = [&](std::size_t each) {
      return each < key.points.size() && key.on_load_line[key.points[each]];
    };
    std::stable_partition(statements.begin(), statements.end(), begins);
    double score = 0;
    for (const std::size_t next : statements) {
      const bool right = begins(next) || !dice.chance(carelessness);
      const Vec2 error = (right ? 0 : dice.between(0.3, 3)) * key.largest_force * unit(dice.point(1));
      if (next < key.points.size()) {
        work.points.push_back({key.wording.point(key.points[next]), key.place_of(key.points[next]) + error});
      } else {
        work.answers.push_back(answers.answers[next - key.points.size()]);
        work.answers.back().value += std::copysign(length(error), error.x);
      }
      const Marks marks = mark(key, work);
      // Two wrong forces sometimes balance by luck, and the second has then been worked rightly from the first.
      if (!right && marks.count(Grade::carried) > 0) break;
      EXPECT_GE((right ? 1 : -1) * (marks.score() - score), -1e-12)
          << next << (right ? " right: " : " wrong: ") << all_said(key, marks);
      score = marks.score();
    }
  }
}

}  // namespace
}  // namespace bowline
