#include "platform/file_lock.hpp"

#include <gtest/gtest.h>

#include "support/models.hpp"

namespace bowline {
namespace {

TEST(FileLock, IsHeldOnlyWhileItsOwnerLasts) {
  const Scratch scratch;
  EXPECT_FALSE(FileLock::is_held(scratch.write("left.lock", "")));
  {
    FileLock lock;
    lock.take(scratch / "absent/a.lock");
    EXPECT_FALSE(lock.is_taken());
    lock.take(scratch / "a.lock");
    EXPECT_TRUE(lock.is_taken());
    EXPECT_TRUE(FileLock::is_held(scratch / "a.lock"));
  }
  EXPECT_FALSE(std::filesystem::exists(scratch / "a.lock"));
}

}  // namespace
}  // namespace bowline
