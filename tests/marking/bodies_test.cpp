#include <fmt/format.h>
#include <gmock/gmock.h>

#include "analysis/words/result_table.hpp"
#include "marking/answers/bending.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// The summary for each table, whose rows are parted by bars.
void expect_marks(const Model& model, const std::vector<std::pair<std::string, std::string>>& tables) {
  const Analysis analysis = analysed(model);
  const Key key(analysis);
  for (auto [table, summary] : tables) {
    std::ranges::replace(table, '|', '\n');
    const Marks marks = marks_for(key, "name,value\n" + table);
    EXPECT_EQ(summary_of(marks), summary) << table << "\n" << all_said(key, marks);
  }
}

/// 10 m long, with 20 kN at 3 m and 12 kN at 7 m: the reactions are 17.6 and 14.4 kN.
TEST(MarkingBeams, TakeTheUsualNames) {
  expect_marks(example("simple-beam"),
               {{"R_A,17.6|R_B,14.4|M_max,52.8", "3 of 3 right: 100%"},
                {"Ay,17.6 kN up|By,14.4↑|Maximum bending moment,52.8 kNm sagging", "3 of 3 right: 100%"},
                {"VA,17600 N|Vertical reaction at B,14.4|BM max,-52.8|HA,0", "4 of 4 right: 100%"},
                {"Left reaction,17.6|R2,14.4|MC,52.8|MD,43.2|Vmax,17.6", "5 of 5 right: 100%"},
                {"Support,Reaction (kN)|A,17.6|B,14.4|Max M,52.8", "3 of 3 right: 100%"},
                {"Support,Horizontal,Vertical|A,0,17.6|B,0,14.4", "4 of 5 right, 1 missing: 66%"},
                {"RA,17.6 down|RB,-14.4|Mmax,52.8", "1 of 3 right: 33%"},
                {"RA,14.4|RB,17.6|Mmax,10", "0 of 3 right, 1 carried: 33%"}});
}

TEST(MarkingBodies, TakeTheNamesThatTheWindowAndTheSheetsShow) {
  for (const char* name : {"simple-beam", "a-frame", "cable", "ladder", "hoist", "sign-boom", "resultant"}) {
    const Analysis analysis = analysed(example(name));
    const auto marks_at = [&](double factor) {
      std::string table = "name,value\n";
      for (const Comparison& row : analysis.check.rows)
        table += fmt::format("\"{}\",{}\n", row_words(analysis.structure, row).whole(), factor * *row.numeric);
      return marks_for(Key(analysis), table);
    };
    EXPECT_TRUE(marks_at(1).correct()) << name << "\n" << all_said(Key(analysis), marks_at(1));
    EXPECT_FALSE(marks_at(1.5).correct()) << name;
  }
}

TEST(MarkingBeams, TakeAnswersAlongOneRow) {
  const Analysis analysis = analysed(example("simple-beam"));
  EXPECT_TRUE(marks_for(Key(analysis), "RA,RB,Mmax\n17.6,14.4,52.8\n").correct());
}

TEST(MarkingBeams, CarryAMomentThatIsRightlyWorkedFromAWrongReaction) {
  expect_marks(example("simple-beam"), {{"RA,19|RB,13|Mmax,57", "0 of 3 right, 2 carried: 66%"},
                                        {"RA,19|RB,14.4|Mmax,57|MD,53", "1 of 4 right, 2 carried: 75%"},
                                        {"RA,17.6|RB,16|Mmax,64", "1 of 3 right, 1 carried: 66%"},
                                        {"RA,24|RB,14.4|Mmax,88", "1 of 3 right, 1 carried: 66%"},
                                        {"RA,19|RB,13|Mmax,61", "0 of 3 right, 1 carried: 33%"},
                                        {"RA,17.6|RB,14.4|Mmax,57", "2 of 3 right: 66%"},
                                        {"RA,26.4|RB,21.6|Mmax,79.2", "0 of 3 right: 0%"},
                                        {"RA,0|RB,0|Mmax,0", "0 of 3 right: 0%"}});
}

/// 4 kN/m over 10 m. With a reaction R the peak is R² / 8, and no longer at the middle.
TEST(MarkingBeams, FollowThePeakUnderASpreadLoad) {
  expect_marks(model_of(R"("joints": {"A": [0, 0], "B": [10, 0]}, "bodies": [{"name": "AB", "joints": ["A", "B"]}],
                           "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "roller", "angle": 90}],
                           "loads": [{"on": "AB", "from": "A", "to": "B", "intensity": [4, 4]}])"),
               {{"RA,20|RB,20|Mmax,50", "3 of 3 right: 100%"},
                {"RA,26|RB,20|Mmax,84.5", "1 of 3 right, 1 carried: 66%"},
                {"RA,26|RB,20|Mmax,95", "1 of 3 right: 33%"}});
}

TEST(MarkingBeams, TakeHoggingOfEitherSignButNotAWrongTurn) {
  expect_marks(model_of(R"("joints": {"A": [0, 0], "B": [4, 0]}, "bodies": [{"name": "AB", "joints": ["A", "B"]}],
                           "supports": [{"at": "A", "kind": "fixed"}], "loads": [{"at": "B", "force": [0, -5]}])"),
               {{"RA,5|MA,20|Mmax,20", "3 of 3 right: 100%"},
                {"RA,5|MA,-20|Max hogging moment,-20", "3 of 3 right: 100%"},
                {"RA,5|MA,20 anticlockwise|Mmax,20 hogging", "3 of 3 right: 100%"},
                {"RA,5|MA,20 cw|Mmax,20", "2 of 3 right: 66%"},
                {"RA,5|MA,-24|Mmax,24", "1 of 3 right, 1 carried: 66%"},
                {"RA,10|MA,40|Mmax,40", "0 of 3 right: 0%"}});
}

TEST(MarkingFrames, CarryWhatBalancesAWrongForceOnABody) {
  expect_marks(example("jib-frame"), {{"BD,28.1 T|RA,22.4 at 344.5°|RD,28.1|Angle at D,140.2", "5 of 5 right: 100%"},
                                      {"BD,28.1 T|RA,22.4 at 344.5°|Dx,-21.6|Dy,18|MB,-18", "6 of 6 right: 100%"},
                                      {"BD,25 T|Dx,-19.2|Dy,16|Ax,19.2|Ay,-4", "0 of 5 right, 4 carried: 80%"}});
}

TEST(MarkingResultants, TakeASizeAndAnAngle) {
  expect_marks(example("resultant"), {{"R,68.3 N at 61.4°", "2 of 2 right: 100%"},
                                      {"Magnitude,68.3|Direction,1.072 rad", "2 of 2 right: 100%"},
                                      {"FR,68.3|θ,28.6° from the vertical", "2 of 2 right: 100%"},
                                      {"Rx,32.7|Ry,59.9", "2 of 2 right: 100%"},
                                      {"Resultant,68.3|Angle,-298.6", "2 of 2 right: 100%"},
                                      {"Resultant,68.3|Angle,241.4", "1 of 2 right: 50%"},
                                      {"Resultant,68.3", "1 of 2 right, 1 missing: 50%"},
                                      {"Rx,40|Ry,59.9|R,72|Angle,56.3", "1 of 4 right, 2 carried: 75%"}});
}

TEST(MarkingBodies, PointsBesideTheAnswersAreCheckedAsALoadLine) {
  const Analysis analysis = analysed(example("simple-beam"));
  const Key key(analysis);
  const std::string answers = "name,value\nRA,17.6\nRB,14.4\nMmax,52.8\npoint,x,y\na,0,0\nb,0,-4\no,4,-3\n";
  EXPECT_TRUE(marks_for(key, answers + "c,0,-6.4\n").correct());
  EXPECT_THAT(all_said(key, marks_for(key, answers + "c,0,-6.4\nd,0,-3\n")), HasSubstr("First error, at point d"));
}

TEST(MarkingBodies, EveryKindOfProblemPassesItsKeyAndFailsItsKeyForAnotherLoad) {
  std::vector<Model> models = stock_models();
  for (const Model& model : stock_spatial_models()) models.push_back(model);
  for (const Model& model : models) {
    const Analysis analysis = analysed(model);
    if (!analysis.stands() || analysis.numeric.forces.largest() == 0) continue;
    const Key key(analysis);
    Submission work = right_answers(key);
    if (work.answers.empty()) continue;
    work.points = {{"a", {0, 0}}};
    EXPECT_EQ(mark(key, work).score(), 1) << model.title;
    std::erase_if(work.answers,
                  [&](const Answer& answer) { return key.questions[*key.names.find(answer.name)].powers.force == 0; });
    for (Answer& answer : work.answers) answer.value *= 1.5;
    if (std::ranges::count_if(work.answers, [](const Answer& answer) { return std::abs(answer.value) > 1e-6; }) < 3)
      continue;
    EXPECT_EQ(mark(key, work).score(), 0) << model.title << all_said(key, mark(key, work));
  }
}

TEST(FollowThrough, OnOneBranchTakesAWrongReactionOnAnotherAsBeingBehindIt) {
  const Analysis analysis = analysed(model_of(R"(
    "joints": {"A": [0, 0], "B": [0, 3], "M": [-1, 3], "C": [-2, 3], "D": [4, 3]},
    "bodies": [{"name": "tee", "joints": ["A", "B", "M", "C", "D"]}], "loads": [{"at": "C", "force": [0, -10]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "D", "kind": "roller"}])"));
  const std::vector<Equivalent> errors{{{4, 3}, {0, 1}}};
  // From the free end the error is never met. From the rest of the body it has an arm of 5.
  EXPECT_THAT(reworked(analysis, {Bending::Kind::moment_at, BodyId(0), {-1, 3}}, errors),
              testing::ElementsAre(testing::DoubleNear(5, 1e-9), testing::DoubleNear(10, 1e-9)));
}

}  // namespace
}  // namespace bowline
