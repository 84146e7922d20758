#include <gmock/gmock.h>

#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "model/version.hpp"
#include "support/models.hpp"
#include "support/patterns.hpp"

namespace bowline {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class CommandLine : public testing::Test {
 protected:
  Scratch scratch;
  std::filesystem::path roof = scratch.write("roof.bowline.json", model_text(example("fink-roof")));
};

TEST_F(CommandLine, HelpAndVersionSucceed) {
  EXPECT_THAT(bowline_says({"--help"}).out, AllOf(HasSubstr("solve"), HasSubstr("draw"), HasSubstr("convert")));
  EXPECT_THAT(bowline_says({"--version"}).out, "Bowline " + std::string(program_version()) + "\n");
  EXPECT_EQ(bowline_says({"draw", "--help"}).status, 0);
}

TEST_F(CommandLine, SolvePrintsATableOrCsv) {
  EXPECT_THAT(bowline_says({"solve", roof}).out,
              AllOf(has_pattern("3-5 +HE +18.0 T +18.0 T"), HasSubstr("Methods agree")));
  EXPECT_THAT(bowline_says({"solve", roof, "--csv"}).out, testing::StartsWith("name,spaces,graphical,numeric"));
}

TEST_F(CommandLine, SetChangesParametersBeforeOrAfterTheModel) {
  const Json result =
      parse_json(bowline_says({"solve", "--set", "load=6", roof, "--set", "rise=span/6", "--json"}).out);
  EXPECT_NEAR(result.find("graphical")->find("members")->find("3-5")->number, 18, 1e-9);
}

TEST_F(CommandLine, FailureToCarryOrAgreeIsStatusOneWithTheResultStillPrinted) {
  const Outcome shaky = bowline_says({"solve", roof, "--pencil", "0.5", "--json"});
  EXPECT_EQ(shaky.status, 1);
  EXPECT_EQ(parse_json(shaky.out).find("cross_check")->find("agrees")->number, 0);
  const std::filesystem::path loose = scratch.write("loose.json", model_text(example("mechanism")));
  EXPECT_EQ(bowline_says({"solve", loose}).status, 1);
  EXPECT_EQ(bowline_says({"draw", loose, "-o", scratch / "loose.svg"}).status, 1);
  EXPECT_TRUE(std::filesystem::exists(scratch / "loose.svg"));
}

TEST_F(CommandLine, BadUsageIsStatusTwoWithItsCause) {
  for (const auto& [arguments, cause] : std::vector<std::pair<std::vector<Word>, std::string>>{
           {{"solve"}, "MODEL"},
           {{"solve", scratch / "absent.json"}, "absent.json"},
           {{"solve", scratch / ""}, "bowline-test"},
           {{"solve", roof, "--pencil", "nan"}, "--pencil"},
           {{"solve", roof, "--set", "spam=1"}, "span, rise and load"},
           {{"solve", roof, "--set", "span=0"}, "with --set span=0"},
           {{"--pencil", "1", "solve", roof}, "after the subcommand"},
           {{"draw", roof, "-o", scratch / "roof.gif"}, ".svg"},
           {{"draw", roof, "-o", scratch / "absent/roof.svg"}, "cannot be written"},
           {{"convert", roof, "-o", roof}, "would replace the input"},
           {{"share", roof}, "--link"},
           {{"share", roof, "--link", "example.org"}, "beginning with https://"},
           {{"share", roof, "--link", "https://example.org", "--step", "999"}, "has 30 steps"},
           {{"share", roof, "-o", roof}, "must end in .html"}}) {
    const Outcome outcome = bowline_says(arguments);
    EXPECT_EQ(outcome.status, 2) << cause;
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
  }
}

}  // namespace
}  // namespace bowline
