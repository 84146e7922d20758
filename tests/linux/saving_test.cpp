#include <gmock/gmock.h>

#include "platform/files.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

TEST(Saving, KeepsEveryKindOfLinkAndTheMode) {
  const Scratch scratch;
  fs::create_directory(scratch / "shared");
  fs::create_symlink("real", scratch / "shared/near");
  fs::create_symlink("shared/near", scratch / "far");
  write_atomically(scratch / "far", "first");
  fs::permissions(scratch / "shared/real", fs::perms(0640));
  write_atomically(scratch / "far", "second");
  EXPECT_TRUE(fs::is_symlink(scratch / "far") && fs::is_symlink(scratch / "shared/near"));
  EXPECT_EQ(read_bytes(scratch / "shared/real"), "second");
  EXPECT_EQ(fs::status(scratch / "shared/real").permissions(), fs::perms(0640));
  fs::create_symlink("loop", scratch / "loop");
  EXPECT_THAT(refusal([&] { write_atomically(scratch / "loop", ""); }), HasSubstr("symbolic links"));
}

TEST(Saving, OurOwnFoldersArePrivate) {
  const Scratch scratch;
  Autosave(scratch / "state/bowline").write(Desk().workspace.document());
  SettingsStore(scratch / "config/bowline").keep({.dark = true});
  for (const char* folder : {"state", "state/bowline", "config", "config/bowline"})
    EXPECT_EQ(fs::status(scratch / folder).permissions(), fs::perms::owner_all) << folder;
}

TEST(TextFile, AWriteKeepsALinkAndLeavesNothingBehind) {
  const Scratch scratch;
  std::filesystem::create_symlink(scratch.write("real", "old"), scratch / "link");
  write_atomically(scratch / "link", "new");
  EXPECT_EQ(read_bytes(scratch / "real"), "new");
  EXPECT_THAT(refusal([&] { write_atomically(scratch / "absent/file", ""); }), HasSubstr("absent/file"));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch / ""), {}), 2);
}

}  // namespace
}  // namespace bowline
