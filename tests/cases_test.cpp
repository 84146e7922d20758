#include <gmock/gmock.h>

#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

/// Every leaf of `expected` must be in `actual`.
void expect_within(const Json& expected, const Json* actual, double tolerance, const std::string& path) {
  ASSERT_NE(actual, nullptr) << path;
  ASSERT_EQ(expected.kind, actual->kind) << path;
  EXPECT_EQ(expected.text, actual->text) << path;
  EXPECT_NEAR(expected.number, actual->number, tolerance * std::abs(expected.number) + 1e-7) << path;
  for (std::size_t i = 0; i < expected.items.size(); ++i) {
    const Json& item = expected.items[i];
    const Json* match = expected.kind == Json::Kind::object ? actual->find(item.key)
                        : i < actual->items.size()          ? &actual->items[i]
                                                            : nullptr;
    expect_within(item, match, tolerance, path + "/" + item.key);
  }
}

TEST(Cases, GiveTheirKnownAnswers) {
  ASSERT_GE(case_files("").size(), 58U);
  for (const auto& file : case_files("")) {
    SCOPED_TRACE(file.string());
    const Json expected = parse_json(read_bytes(file.parent_path() / (model_stem(file) + ".expected.json")));
    const auto number = [&](const char* key, double fallback) {
      return expected.find(key) != nullptr ? expected.find(key)->number : fallback;
    };
    const Outcome outcome = bowline_says({"solve", file, "--json"});
    ASSERT_EQ(outcome.status, number("exit", 0)) << outcome.errors;
    const Json result = parse_json(outcome.out);
    for (const char* key : {"classification", "diagram"}) {
      if (const Json* part = expected.find(key)) expect_within(*part, result.find(key), 0, key);
    }
    if (const Json* says = expected.find("says")) {
      EXPECT_THAT(write_json(*result.find("warnings"), 1), testing::HasSubstr(says->text));
    }
    if (const Json* forces = expected.find("forces")) {
      expect_within(*forces, result.find("numeric"), number("tolerance", 0.005), "numeric");
      if (number("graphical", 1) != 0)
        expect_within(*forces, result.find("graphical"), number("tolerance", 0.005), "graphical");
    }
  }
}

}  // namespace
}  // namespace bowline
