#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <set>

#include "formats/gallery.hpp"
#include "kinds/list.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

struct Untold {
  static bool recognises(const Attempt& /*attempt*/) { return false; }
  static std::optional<Untold> construct(Attempt& /*attempt*/) { return std::nullopt; }
  static bool report(const Analysis& /*analysis*/, const Wording& /*wording*/, Explanation& /*words*/) { return false; }
};
static_assert(!ProblemKind<Untold>, "a kind with no lesson must not compile");

TEST(Kinds, EachHasAnExampleInTheGallery) {
  std::set<std::size_t> seen;
  for (const Example& each : gallery()) {
    const Analysis analysis = analysed(each.model);
    for (const Problem& problem : analysis.problems->all) seen.insert(problem.index());
  }
  EXPECT_EQ(seen.size(), std::variant_size_v<Problem>);
}

TEST(Kinds, NothingOutsideTheirFolderCanAskWhichAProblemIs) {
  const std::filesystem::path source = test_file("../src").lexically_normal();
  std::set<std::string> included;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(source)) {
    if (!entry.is_regular_file() || *entry.path().lexically_relative(source).begin() == "kinds") continue;
    for (const std::string& line : split(read_bytes(entry.path()), '\n')) {
      if (line.starts_with("#include \"kinds/")) included.insert(line);
    }
  }
  EXPECT_THAT(included, testing::ElementsAre("#include \"kinds/kinds.hpp\"", "#include \"kinds/live.hpp\""));
}

}  // namespace
}  // namespace bowline
