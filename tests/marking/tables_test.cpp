#include <fmt/format.h>
#include <gmock/gmock.h>

#include "files/json.hpp"
#include "files/model_file.hpp"
#include "files/results.hpp"
#include "files/submission_file.hpp"
#include "files/text_file.hpp"
#include "model/text.hpp"
#include "support/models.hpp"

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
           wide, "\xEF\xBB\xBFMEMBER,Force (lb)\r\n2-1,−3606\r\n\r\n3–2,+4808\r\n3 - 1,2884.8\r\n,\r\n",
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
           "spaces,force\nAD,-3606\ndb,4808\nC-D,2885\n", "spaces,force\nA1,-3606\n1-B,4808\nC1,2885\n",
           "1-2,-3606\r2-3,4808\r1-3,2885"}) {
    EXPECT_EQ(grades(form), grades(clean)) << form;
  }
}

TEST_F(Tables, OfPointsTakeDecimalCommasAndSharedLabels) {
  for (const char* form : {"point,x,y\na,0,0\nb,0,-10\nc,0,-3.6\nd,-4.8,-3.6\n",
                           "Point;X (cm);Y (cm)\nA;0;0\nB;0;−10\nC;0;-3,6\nD;-4,8;-3,6\npole;3;3\n",
                           "a\t0\t0\nb\t0\t-6,010\nc\t0\t-2,164\nd\t-2,885\t-2,164\n"}) {
    EXPECT_TRUE(marked(form).correct()) << form;
  }
  EXPECT_THAT(names_in("i, j"), testing::ElementsAre("i", "j"));
}

TEST_F(Tables, ThatCannotBeReadForSureSayWhy) {
  for (const auto& [form, cause] :
       std::vector<std::pair<std::string, std::string>>{{"", "empty"},
                                                        {"hello\nworld\n", "headings"},
                                                        {"member,force\n1-2,lots\n", "line 2"},
                                                        {"member,force\n1-2,-3606 T\n", "minus sign"},
                                                        {"member,force\n1-2,3 furlongs\n", "furlongs"},
                                                        {"member,force\n1-2,1\n2-1,2\n", "line 3: 1-2 is given twice"},
                                                        {"member,force\n02-Jan,1\n", "date"},
                                                        {"member,force\nAD,1\n", "spaces"},
                                                        {"member,force\n\"1-2,1\n", "never closed"},
                                                        {"point,x,y\na,0,0\nd,-4,8,-3,6\n", "semicolons"},
                                                        {"point,x,y\na,0,0\na,1,1\n", "given twice"},
                                                        {"member,force\n\xC3\xA9\xE9,1\n", "UTF-8"},
                                                        {"PK\3\4", "CSV"}}) {
    EXPECT_THAT(refusal([&, &bytes = form] { marked(bytes); }),
                testing::AllOf(HasSubstr("work.csv: "), HasSubstr(cause)));
  }
}

TEST_F(Tables, KeepToTheToleranceAndNoticeOneFactorThroughout) {
  const std::string near = "member,force\n1-2,-3660\n2-3,-4950\n";
  EXPECT_EQ(grades(near), "1-2: right; 1-3: missing; 2-3: wrong magnitude; ");
  EXPECT_EQ(marked(near, 0.05).count(Grade::right), 2U);
  const Marks halved = marked("member,force\n1-2,-1803\n2-3,-2404\n1-3,1442\n");
  EXPECT_EQ(halved.first_error()->mistake, Mistake::wrong_scale);
  EXPECT_EQ(halved.count(Grade::carried), 2U);
  EXPECT_EQ(marked("member,force\n1-2,3606\n2-3,4808\n1-3,-2885\n").count(Grade::wrong_sense), 3U);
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
    Submission submission;
    for (const Question& question : key.questions)
      submission.answers.push_back({question.name, false, question.value * dice.between(0.99, 1.01)});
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
  const std::string model = scratch.write("model.json", model_text(in_pounds()));
  const std::string good = scratch.write("ada.csv", results_csv(analysis, Wording(analysis)));
  const std::string wrong = scratch.write("=bo.csv", "point,x,y\na,0,0\nb,0,-10\nc,0,-3.6\nd,-6,-3.6\n");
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
  const std::string model = scratch.write("roof.json", model_text(example("fink-roof")));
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
