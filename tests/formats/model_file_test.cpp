#include "formats/model/model_file.hpp"

#include <gmock/gmock.h>

#include "formats/results/results.hpp"
#include "formats/text_file.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"
#include "support/patterns.hpp"

namespace bowline {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(ModelFile, TheFixtureOfFormatOneOpensWholeAndSavesUnchanged) {
  const Model model = load_model(test_file("fixtures/format-1.bowline.json"));
  EXPECT_EQ(model_text(model), read_bytes(test_file("fixtures/format-1.bowline.json")));
  EXPECT_EQ(model.joints[JointId(1)].x.formula, "span/2");
  EXPECT_TRUE(model.joints[JointId(1)].held);
  EXPECT_EQ(model.members[MemberId(2)].kind, MemberKind::cable);
  EXPECT_EQ(model.dimensions.size() + model.space_names.size(), 2U);
  // The apex takes 12 + 0.1 × 5, and the tie two thirds of that.
  EXPECT_NEAR(drawn_force(analysed(model), "tie"), 12.5 * 2 / 3, 1e-12);
}

TEST(ModelFile, WhatIsSavedOpensAsTheSameModel) {
  for (const Model& model : stock_models()) {
    const Model again = parse_model(model_text(model));
    EXPECT_EQ(model_text(again), model_text(model));
    EXPECT_EQ(again.joints, model.joints);
    EXPECT_EQ(results_json(analysed(again)), results_json(analysed(model)));
  }
}

TEST(ModelFile, EachFaultNamesItsFileLineAndCause) {
  const Scratch scratch;
  for (const auto& [fault, cause] : std::vector<std::pair<std::string, std::string>>{
           {R"("members": [{"ends": ["A", "X"]}])", R"(unknown joint "X")"},
           {R"("membres": [])", R"(did you mean "members")"},
           {R"("members": [{"ends": ["A", "A"]}])", "zero length"},
           {R"("members": [{"ends": ["B", "C"]}])", "same place"},
           {R"("members": [{"ends": ["A", "B"]}, {"ends": ["B", "A"]}])", "duplicate"},
           {R"("members": [{"ends": ["A", "B"], "EA": 0}])", "EA"},
           {R"("loads": [{"at": "A", "force": [0, "1/0"]}])", "not a finite number"},
           {R"("loads": [{"at": "A", "force": [0, 1e999]}])", "1e999"},
           {R"("loads": [{"at": "A", "force": [0, "2*w"]}])", "w"},
           {R"("loads": [{"at": "A", "force": [0]}])", "[fx, fy]"},
           {R"("supports": [{"at": "A", "kind": "hinge"}])", "hinge"},
           {R"("parameters": {"a": {"value": "b"}, "b": {"value": "a"}})", "circle"},
           {R"("joints": {})", "joints"},
           {R"("title": 'x')", ""}}) {
    const auto file = scratch.write(
        "bad.json",
        "{\"format\": \"bowline/1\",\n\"joints\": {\"A\": [0, 0], \"B\": [1, 0], \"C\": [1, 0]},\n" + fault + "}");
    const Outcome outcome = bowline_says({"solve", file, "--json"});
    EXPECT_EQ(outcome.status, 2) << fault;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.errors, AllOf(HasSubstr("bad.json: line 3"), HasSubstr(cause)));
  }
  EXPECT_THAT(refusal([] { parse_model(R"({"format": "bowline/2", "novelty": 1})"); }), HasSubstr("newer"));
  EXPECT_NE(refusal([] { parse_model(std::string(100000, '[')); }), "accepted");
}

TEST(ModelFile, AnyDamageIsRefusedOrSolvedWithoutANaN) {
  const std::string whole = read_bytes(test_file("fixtures/format-1.bowline.json"));
  for (std::size_t seed = 0; seed < 1500; ++seed) {
    Dice dice(seed);
    std::string text = whole;
    text.replace(dice.below(text.size()), dice.below(3), std::string(1, "0-9e\",[]{}A \xff"[dice.below(13)]));
    refusal([&] {
      EXPECT_THAT(results_json(analysed(parse_model(decode_text(text)))), testing::Not(has_pattern("[ -](nan|inf)\\b")))
          << seed;
    });
  }
}

TEST(TextFile, ReadsTheEncodingsThatEditorsSave) {
  using namespace std::string_literals;
  for (const std::string& bytes : {"{é"s, "\xEF\xBB\xBF{é"s, "{\xE9"s, "\xFF\xFE{\0\xE9\0"s, "\xFE\xFF\0{\0\xE9"s})
    EXPECT_EQ(decode_text(bytes), "{é");
}

TEST(ResultsTable, NamesThatLookLikeFormulasStayText) {
  Model model = example("triangle");
  model.members[MemberId(0)].name = "=SUM(A1,\"x\")";
  model.members[MemberId(1)].name = "@b";
  model.members[MemberId(2)].name = "-c";
  const Analysis analysis = analysed(model);
  EXPECT_THAT(results_table(analysis, Wording(analysis), ','),
              AllOf(HasSubstr("\n\"'=SUM(A1,\"\"x\"\")\",AD,-"), HasSubstr("\n'@b,"), HasSubstr("\n'-c,")));
}

}  // namespace
}  // namespace bowline
