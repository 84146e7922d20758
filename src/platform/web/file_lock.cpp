#include "platform/file_lock.hpp"

#include "platform/web/page.hpp"

namespace bowline {

FileLock::~FileLock() {
  if (is_taken()) page().call<void>("unlock", file_.string());
}

void FileLock::take(const std::filesystem::path& file) {
  file_ = file;
  handle_ = 0;
  page().call<void>("lock", file.string());
}

bool FileLock::is_held(const std::filesystem::path& file) { return page().call<bool>("isLocked", file.string()); }

}  // namespace bowline
