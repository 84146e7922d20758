#include <gmock/gmock.h>

#include <fstream>

#include "platform/files.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

TEST(WindowsSaving, LeavesAFileThatIsReadOnlyOrInUseAsItWas) {
  const Scratch scratch;
  const fs::path file = scratch.write("file", "old");
  {
    const std::ifstream in_use(file);
    EXPECT_THAT(refusal([&] { write_atomically(file, "new"); }), HasSubstr("file: cannot be written"));
  }
  fs::permissions(file, fs::perms::owner_read);
  EXPECT_THAT(refusal([&] { write_atomically(file, "new"); }), HasSubstr("read-only"));
  fs::permissions(file, fs::perms::owner_all);
  EXPECT_EQ(read_bytes(file), "old");
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch / ""), {}), 1);
}

TEST(WindowsSaving, RefusesTheNameOfADevice) {
  const Scratch scratch;
  EXPECT_THAT(refusal([&] { write_atomically(scratch / "nul", "lost"); }), HasSubstr("not an ordinary file"));
}

TEST(WindowsSaving, TakesAPathOfMoreThan260Characters) {
  const Scratch scratch;
  EXPECT_EQ(read_bytes(scratch.write(std::string(250, 'n'), "kept")), "kept");
}

}  // namespace
}  // namespace bowline
