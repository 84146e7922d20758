#include <gmock/gmock.h>

#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

TEST(MarkingCases, ScoreWithinTheirRanges) {
  std::size_t marked = 0;
  for (const auto& model : case_files("marking")) {
    const Json expected = parse_json(read_bytes(model.parent_path() / (model_stem(model) + ".expected.json")));
    for (const Json& range : expected.find("scores")->items) {
      const Outcome outcome = bowline_says({"check", model, model.parent_path() / range.key, "--json"});
      const Json result = parse_json(outcome.out).find("submissions")->items.at(0);
      EXPECT_EQ(result.find("error")->kind, Json::Kind::null) << outcome.errors;
      EXPECT_GE(result.find("score")->number, range.items[0].number) << range.key;
      EXPECT_LE(result.find("score")->number, range.items[1].number) << range.key;
      ++marked;
    }
  }
  EXPECT_GE(marked, 21U);
}

TEST(MarkingCases, AreToldWhatATutorWouldTellThem) {
  for (const auto& [file, words] : std::vector<std::pair<std::string, std::string>>{
           {"all-zero.csv", "Every answer is given as zero"},
           {"points-in-one-place.csv", "Begin with the load line, to scale: ab is the load at 2, 12.0 kN downward."},
           {"load-line-only.csv", "For f, draw them to member 1-2 through a and to member 1-3 through e."},
           {"compression-positive.csv", "Compression was taken as positive, as stated."},
           {"short-heading.csv", "Tension was taken as positive."},
           {"footer.csv", "“Student number” (line 14)"},
           {"one-bad-cell.csv", "No credit for 3-5. Line 7: “l8” is not a number."},
           {"letters-from-elsewhere.csv", "clockwise from A, between the reaction at 7 and the reaction at 1"},
           {"no-letter-i.csv", "lettered without I."},
           {"turned.csv", "turned by 5°"}}) {
    EXPECT_THAT(
        bowline_says({"check", test_file("cases/marking/roof.bowline.json"), test_file("cases/marking/roof-" + file)})
            .out,
        HasSubstr(words));
  }
}

TEST(MarkingCases, AFlagReachesTheLecturerInEveryReport) {
  const Scratch scratch;
  std::vector<Word> arguments{"check",
                              test_file("cases/marking/roof.bowline.json"),
                              test_file("cases/marking/roof-one-bad-cell.csv"),
                              test_file("cases/marking/roof-footer.csv"),
                              "--gradebook",
                              scratch / "book.csv"};
  EXPECT_THAT(bowline_says(arguments).out, testing::AllOf(HasSubstr("For the lecturer: Could not be read"),
                                                          HasSubstr("bad-cell.csv before you hand")));
  EXPECT_THAT(read_bytes(scratch / "book.csv"), HasSubstr("may be right: 3-5"));
  arguments.emplace_back("--json");
  const Json all = *parse_json(bowline_says(arguments).out).find("submissions");
  EXPECT_EQ(all.items[0].find("flags")->items.size(), 1U);
  EXPECT_EQ(all.items[1].find("flags")->items.size(), 0U);
}

}  // namespace
}  // namespace bowline
