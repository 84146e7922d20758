#include "platform/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace bowline {

FileLock::~FileLock() {
  if (!is_taken()) return;
  ::unlink(file_.c_str());
  ::close(static_cast<int>(handle_));
}

void FileLock::take(const std::filesystem::path& file) {
  file_ = file;
  handle_ = ::open(file.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  ::flock(static_cast<int>(handle_), LOCK_EX | LOCK_NB);
}

bool FileLock::is_held(const std::filesystem::path& file) {
  const int lock = ::open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (lock < 0) return false;
  const bool held = ::flock(lock, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  ::close(lock);
  return held;
}

}  // namespace bowline
