#include "platform/file_lock.hpp"

#include "platform/windows/wide.hpp"

namespace bowline {

FileLock::~FileLock() {
  if (is_taken()) CloseHandle(reinterpret_cast<HANDLE>(handle_));  // NOLINT(performance-no-int-to-ptr): it was one
}

void FileLock::take(const std::filesystem::path& file) {
  file_ = file;
  Handle held = open_file(long_form(file), GENERIC_WRITE, 0, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE);
  if (held) handle_ = reinterpret_cast<std::intptr_t>(held.release());
}

bool FileLock::is_held(const std::filesystem::path& file) {
  return !open_file(long_form(file), GENERIC_READ, FILE_SHARE_READ, OPEN_EXISTING) &&
         GetLastError() == ERROR_SHARING_VIOLATION;
}

}  // namespace bowline
