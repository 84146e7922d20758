#include <fmt/format.h>
#include <gmock/gmock.h>

#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "formats/results/results.hpp"
#include "formats/submission/submission_file.hpp"
#include "formats/text_file.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// 1-2 is 3606 lb in compression, 2-3 is 4808 lb in compression, and 1-3 is 2884.8 lb in tension.
class Tables : public testing::Test {
 protected:
  static Model in_pounds() {
    Model model = example("triangle");
    model.units = {"ft", "lb"};
    model.loads[LoadId(0)].magnitude = {6010};
    return model;
  }

  Marks marked(const std::string& bytes, double tolerance = usual_tolerance) {
    return mark_file(key, scratch.write("work.csv", bytes), tolerance);
  }
  std::string grades(const std::string& bytes) {
    std::string text;
    for (const MarkedItem& item : marked(bytes).items)
      text += fmt::format("{}: {}; ", item.name, grade_name(item.grade));
    return text;
  }

  Scratch scratch;
  Analysis analysis = analysed(in_pounds());
  Key key{analysis};
};

TEST_F(Tables, AreMarkedAlikeHoweverTheyWereSaved) {
  const std::string clean = "member,force\n1-2,-3606\n2-3,4808\n1-3,2884.8\n";
  ASSERT_EQ(grades(clean), "1-2: right; 1-3: right; 2-3: wrong sense; ");
  std::string wide = "\xFF\xFE";
  for (const char c : clean) wide += {c == ',' ? '\t' : c, '\0'};
  for (const std::string& form : std::vector<std::string>{
           wide,
           "\xEF\xBB\xBFMEMBER,Force (lb)\r\n2-1,−3606\r\n\r\n3–2,+4808\r\n3 - 1,2884.8\r\n,\r\n",
           "\334bung 3;;\nMember;Force;Sense\n1-2;3606,0;c\n2-3;4808;Tension\n1-3;2884,8;T\n",
           "member,force\n1-2,\"3,606 lb (C)\"\n2-3,\"4,808 lb (T)\"\n1-3,\"2,885 lb (T)\"\n",
           "member,force\n1-2,3606-\n2-3,4808\n1-3,2885\n",
           "member,force\n1-2,3,606 lb (C)\n2-3,4,808 lb (T)\n1-3,2,885 lb (T)\n",
           "member,force,sense\n1-2,3,606,C\n2-3,4,808,T\n1-3,2,885,T\n",
           "member\tforce\n1-2\t3,606 C\n2-3\t4,808 T\n1-3\t2,885 T\n",
           "member\tforce\n1-2\t3,606 kips C\n2-3\t4,808 kips T\n1-3\t2,885 kips T\n",
           "sep=;\nmember;force\n1-2;-3.606\n2-3;4.808\n1-3;2.885\n",
           "member;force\n1-2;-3 606,0\n2-3;4 808,0\n1-3;2,8848E+03\n",
           "member,force\n1-2,16.0 kN C\n2-3,21.4kN T\n1-3,T 12.8 kN\n",
           "force (kN),note,member\n(16.0),,'1-2\n21.4,hard,23\n12.8,,1-3\n",
           "spaces,force\nAD,-3606\ndb,4808\nC-D,2885\n",
           "spaces,force\nA1,-3606\n1-B,4808\nC1,2885\n",
           "1-2,-3606\r2-3,4808\r1-3,2885",
           "Bar,Magnitude,S/T\n1-2,3606,S\n2-3,4808,T\n1-3,2885,T\n",
           "Member,Load,Whatever\n1-2,3606,Comp.\n2-3,4808,Tens.\n1-3,2885,Tens.\n",
           "Member,Force\n1-2,Comp. 3606\n2-3,Tens.4808\n1-3,T .2885e4\n",
           "Member,Size,Sign\n1-2,3606,-\n2-3,4808,+\n1-3,2885,+\n",
           "Member,Tension (+),Compression (-)\n1-2,0,-3606\n2-3,4808,-\n1-3,2885,0\n",
           "Member,Force,Strut,Tie\n1-2,3606,x,\n2-3,4808,,x\n1-3,2885,,x\n",
           "Member,Tension (+) / Compression (-)\n1-2,-3606\n2-3,4808\n1-3,2885\n",
           "Member,Compression\n1-2,3606\n2-3,-4808\n1-3,-2885\n",
           "Tension is negative\nMember,Force\n1-2,3606\n2-3,-4808\n1-3,-2885\n",
           "Member,Force\n1-2,16.04\n2-3,-21.39\n1-3,-12.83\nAll forces in kN; + = compression\n",
           "Member,Force in kN\nF12,16.04 in compression\nF_23,21.39-T\nmember 1 to 3,12.83 (tie)\n",
           "Force,Spaces,lb,T or C\n1-2,AD,3606,C\n2-3,BD,4808,T\n1-3,DC,2885,T\n",
           "T or C,k N,Spaces,Force\nC,16.04,AD,1-2\nT,21.39,AD,2-3\nT,12.83,AD,1-3\n",
           "Member,Force\nAD,-3606\nBD,4808\nCD,2885\n",
           "Member,Force\n02-Jan,-3606\n03/02/2026,4808\n2026-01-03,2885\n",
           "From,To,N\n1,2,-3606\n2,3,4808\n3,1,2885\n",
           "Member,1-2,2-3,1-3\nForce,3606,4808,2885\nSense,C,T,T\n",
           ",Member,Force,,Member,Force\n,1-2,-3606,,2-3,4808\n,1-3,2885\n",
           "Stab;Kraft;Art\n1-2;3606;Druck\n2-3;4808;Zug\n1-3;2885;Zug\n",
           "member,force\n\"1-2,-3606\n2-3,4808\n1-3,2885\n",
           "My answers\n1-2 = 3606 lb C\n2-3 = 4808 lb T\n1-3 = 2885 lb T\n",
           "1-2   3606 C\n2-3   4808 T\n1-3   2885 T\n"}) {
    std::string read;
    EXPECT_EQ(refusal([&] { read = grades(form); }), "accepted") << form;
    EXPECT_EQ(read, grades(clean)) << form;
  }
}

TEST_F(Tables, OfPointsTakeDecimalCommasAndSharedLabels) {
  for (const char* form : {"point,x,y\na,0,0\nb,0,-10\nc,0,-3.6\nd,-4.8,-3.6\n",
                           "Point;X (cm);Y (cm)\nA;0;0\nB;0;−10\nC;0;-3,6\nD;-4,8;-3,6\npole;3;3\n",
                           "a\t0\t0\nb\t0\t-6,010\nc\t0\t-2,164\nd\t-2,885\t-2,164\n"}) {
    EXPECT_TRUE(marked(form).correct()) << form;
  }
  EXPECT_THAT(names_in("i, j"), testing::ElementsAre("i", "j"));
  EXPECT_THAT(names_in("f and j"), testing::ElementsAre("f", "j"));
}

TEST_F(Tables, OfPointsAndOfAnswersMayShareAFile) {
  for (const char* form : {"point,x,y\na,0,0\nb,0,-10\nc,0,-3.6\nd,-4.8,-3.6\n\nmember,force\n1-2,-3606\n1-3,9\n",
                           "point,x,y,,member,force\na,0,0,,1-2,-3606\nb,0,-10,,1-3,9\nc,0,-3.6\nd,-4.8,-3.6\n",
                           "name,x,y,force\n1-2,,,-3606\na,0,0\nb,0,-10\nc,0,-3.6\nd,-4.8,-3.6\n1-3,,,9\n",
                           "point,x,y\na,0,0\nb,0,-10\nc,0,-3.6\nd,-4.8,-3.6\n1-2,-3606\n1-3,9\n"}) {
    EXPECT_EQ(summary_of(marked(form)), "5 of 6 right: 83%") << form;
  }
}

TEST_F(Tables, ThatHoldNothingToMarkSayWhy) {
  for (const auto& [form, cause] :
       std::vector<std::pair<std::string, std::string>>{{"", "empty"},
                                                        {"hello\nworld\n", "headings"},
                                                        {"member,force\n1-2,lots\n", "line 2"},
                                                        {"member,force\n1-2,3 furlongs\n", "furlongs"},
                                                        {"member,force\n8-9,1\n", "none of its names"},
                                                        {"point,x,y\nd,-4,8,-3,6\n", "semicolons"},
                                                        {"point,x,y\na,0\nb,3\n", "both an x and a y"},
                                                        {"point,x,y\nstart,0,0\n", "none of its points"},
                                                        {"member,force\n\xC3\xA9\xE9,1\n", "UTF-8"},
                                                        {std::string(600'001, '\n') + "1-2,1", "600,000"},
                                                        {std::string(8'000'001, ','), "8 million"},
                                                        {"PK\3\4", "CSV"}}) {
    EXPECT_THAT(refusal([&, &bytes = form] { marked(bytes); }),
                testing::AllOf(HasSubstr("work.csv: "), HasSubstr(cause)));
  }
}

TEST_F(Tables, LoseOnlyTheRowThatCannotBeReadAndNameIt) {
  for (const auto& [row, cause] :
       std::vector<std::pair<std::string, std::string>>{{"1-2,36O6", "line 3: “36O6” is not a number"},
                                                        {"1-2,#DIV/0!", "is not a number"},
                                                        {"1-2,-3606 T", "minus sign"},
                                                        {"1-2,3606 T,C", "one sense"},
                                                        {"1-2,3606,maybe", "“maybe”"},
                                                        {"1-2,3 furlongs", "furlongs"},
                                                        {"1-2,-3606\n2-1,2", "given twice"}}) {
    const Marks marks = marked("member,force,sense\n2-3,-4808\n" + row + "\n1-3,2885\n");
    EXPECT_DOUBLE_EQ(marks.score(), 2.0 / 3) << row;
    EXPECT_THAT(all_said(key, marks), HasSubstr(cause));
    EXPECT_THAT(marks.flags, testing::ElementsAre(HasSubstr("1-2"))) << row;
  }
  for (const char* row : {"d,-4,8,-3,6", "d,-4.8,l", "d,-4.8,-3.6\nd,1,1"}) {
    const Marks marks = marked(fmt::format("point,x,y\na,0,0\nb,0,-10\nc,0,-3.6\n{}\n", row));
    EXPECT_EQ(marks.score(), 0.75) << row;
    EXPECT_EQ(marks.flags.size(), 1U) << row;
  }
}

TEST_F(Tables, NameWhateverTheyPassOver) {
  const Marks marks =
      marked("member,length,force,colour\n1-2,4,-3606,red\n2-3,3,-4808\n1-3,5,2885\n9-9,1,1\n,,7\nChecked by me\n");
  EXPECT_TRUE(marks.correct());
  EXPECT_THAT(all_said(key, marks),
              testing::AllOf(HasSubstr("Columns “length” and “colour” were not marked"), HasSubstr("“9-9” (line 5)"),
                             HasSubstr("line 6, which has no name"), HasSubstr("“Checked by me” (line 7)")));
}

TEST_F(Tables, ThatCanBeReadTwoWaysAreFlagged) {
  const auto flags = [&](const std::string& form) { return marked(form).flags; };
  using testing::ElementsAre;
  EXPECT_THAT(flags("member;force\n1-2;-3.606\n2-3;-4.808\n1-3;2.885\n"),
              ElementsAre("Read with a decimal point, it would score 0%."));
  EXPECT_THAT(flags("member,force\n1-2,3606\n2-3,4808\n1-3,-2885\n"), ElementsAre(HasSubstr("With tension positive")));
  EXPECT_THAT(flags("member,force\n1-2,3606\n2-3,4808\n1-3,2885\n"), ElementsAre(HasSubstr("no senses")));
  const std::string two_tries = "member,measured,calculated\n1-2,-3000,-3606\n2-3,-4808,-4808\n1-3,2885,2885\n";
  EXPECT_THAT(flags(two_tries), ElementsAre("Read from column “calculated”, it would score 100%."));
  EXPECT_LT(marked(two_tries).score(), 1);
  EXPECT_THAT(flags("member,force\n1-2,-3606\n2-3,4808\n1-3,2885\n"), ElementsAre());
}

TEST_F(Tables, KeepToTheToleranceAndNoticeOneFactorThroughout) {
  const std::string near = "member,force\n1-2,-3660\n2-3,-4950\n";
  EXPECT_EQ(grades(near), "1-2: right; 1-3: missing; 2-3: wrong magnitude; ");
  EXPECT_EQ(marked(near, 0.05).count(Grade::right), 2U);
  const Marks halved = marked("member,force\n1-2,-1803\n2-3,-2404\n1-3,1442\n");
  EXPECT_EQ(halved.first_error()->mistake, Mistake::wrong_scale);
  EXPECT_EQ(halved.score(), 0);
  for (const char* reversed :
       {"member,force (T +ve)\n1-2,3606\n2-3,4808\n1-3,-2885\n", "member,force\n1-2,3606 T\n2-3,4808 T\n1-3,2885 C\n"})
    EXPECT_EQ(marked(reversed).count(Grade::wrong_sense), 3U);
}

TEST(MarkingAnswers, TheExportedTableIsItsOwnKey) {
  for (const Model& model : stock_models()) {
    const Analysis analysis = analysed(model);
    if (!analysis.stands()) continue;
    EXPECT_TRUE(mark(Key(analysis), read_table(decode_text(results_csv(analysis, Wording(analysis))))).correct())
        << model.title;
  }
}

TEST(MarkingAnswers, OneWrongAnswerInAnyTrussIsTheOnlyError) {
  for (std::size_t seed = 0; seed < 200; ++seed) {
    Dice dice(seed);
    const Analysis analysis = analysed(random_truss(dice, 4 + seed % 6));
    const Key key(analysis);
    Submission submission = right_answers(key);
    for (Answer& answer : submission.answers) answer.value *= dice.between(0.99, 1.01);
    const std::size_t spoiled = dice.below(submission.answers.size());
    const bool zero = key.wording.sense(key.questions[spoiled].value) == Sense::zero;
    if (!zero && std::abs(key.questions[spoiled].value) < 0.01 * key.largest_force) continue;
    double& value = submission.answers[spoiled].value;
    value = zero ? key.largest_force / 3 : seed % 2 == 0 ? -value : 1.2 * value;
    const Marks marks = mark(key, submission);
    ASSERT_EQ(marks.count(Grade::right), marks.items.size() - 1) << seed;
    EXPECT_EQ(marks.first_error()->name, submission.answers[spoiled].name);
    EXPECT_EQ(marks.first_error()->grade, !zero && seed % 2 == 0 ? Grade::wrong_sense : Grade::wrong_magnitude);
  }
}

TEST(MarkingAnswers, ForcesThatBalanceAWrongOneAtTheNextJointAreCarried) {
  const Analysis analysis = analysed(example("warren-bridge"));
  const Key key(analysis);
  Submission submission;
  for (const Question& question : key.questions) {
    const bool spoiled = question.name == "1-2" || question.name == "2-3" || question.name == "2-4";
    if (question.is_member) submission.answers.push_back({question.name, false, (spoiled ? 1.3 : 1) * question.value});
  }
  const Marks marks = mark(key, submission);
  EXPECT_EQ(marks.first_error()->name, "1-2");
  EXPECT_EQ(marks.count(Grade::carried), 2U);
  EXPECT_DOUBLE_EQ(marks.score(), 10.0 / 11);
}

TEST_F(Tables, AClassIsMarkedPastAnUnreadableFile) {
  const std::filesystem::path model = scratch.write("model.json", model_text(in_pounds()));
  const std::filesystem::path good = scratch.write("ada.csv", results_csv(analysis, Wording(analysis)));
  const std::filesystem::path wrong = scratch.write("=bo.csv", "point,x,y\na,0,0\nb,0,-10\nc,0,-3.6\nd,-6,-3.6\n");
  EXPECT_EQ(bowline_says({"check", model, good}).status, 0);
  EXPECT_THAT(bowline_says({"check", model, wrong}).out,
              HasSubstr("First error, at point d: Line ad is not parallel to member 1-2: it is 5.9° off."));
  EXPECT_EQ(bowline_says({"check", model, scratch / "absent.csv"}).status, 2);

  const Outcome outcome = bowline_says({"check", model, good, scratch / "absent.csv", wrong, "--json", "--gradebook",
                                        scratch / "book.csv", "--sheets", scratch / "out"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.errors, HasSubstr("absent.csv"));
  const Json all = *parse_json(outcome.out).find("submissions");
  ASSERT_EQ(all.items.size(), 3U);
  EXPECT_EQ(all.items[0].find("first_error")->kind, Json::Kind::null);
  EXPECT_THAT(all.items[1].find("error")->text, HasSubstr("cannot be opened"));
  EXPECT_EQ(all.items[2].find("items")->find("d")->text, "misplaced");
  EXPECT_THAT(read_bytes(scratch / "book.csv"), HasSubstr("=bo.csv,0.7500,no,3,0,1,0,d,not parallel,"));
  EXPECT_THAT(read_bytes(scratch / "out/=bo-marked.pdf"), testing::StartsWith("%PDF"));
}

TEST(Variants, AreRepeatableDifferentAndMarkedRightByTheirOwnKeys) {
  const Scratch scratch;
  const std::filesystem::path model = scratch.write("roof.json", model_text(example("fink-roof")));
  for (const char* folder : {"one", "two"})
    ASSERT_EQ(bowline_says({"variants", model, "-n", "3", "--seed", "7", "-o", scratch / folder}).status, 0);
  EXPECT_EQ(read_bytes(scratch / "one/variant-003.bowline.json"), read_bytes(scratch / "two/variant-003.bowline.json"));
  EXPECT_EQ(
      bowline_says({"check", scratch / "one/variant-002.bowline.json", scratch / "one/variant-002-key.csv"}).status, 0);
  EXPECT_EQ(
      bowline_says({"check", scratch / "one/variant-002.bowline.json", scratch / "one/variant-001-key.csv"}).status, 1);
  EXPECT_TRUE(std::filesystem::exists(scratch / "one/variant-001-worksheet.pdf"));
  EXPECT_THAT(bowline_says({"variants", scratch.write("plain.json", model_text(example("triangle"))), "-n", "2", "-o",
                            scratch / "none"})
                  .errors,
              HasSubstr("a min and a max"));
}

}  // namespace
}  // namespace bowline
