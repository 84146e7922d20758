#pragma once

#include <cstdint>
#include <filesystem>

namespace bowline {

/// A file that shows other processes that this one is alive. The system lets go of it however the process ends.
class FileLock {
 public:
  FileLock() = default;
  ~FileLock();
  FileLock(const FileLock&) = delete;
  FileLock& operator=(const FileLock&) = delete;

  /// Makes the file, which goes when this does. It may be tried again until it `is_taken`.
  void take(const std::filesystem::path& file);
  bool is_taken() const { return handle_ != -1; }
  /// By any living process.
  static bool is_held(const std::filesystem::path& file);

 private:
  std::filesystem::path file_;
  std::intptr_t handle_ = -1;
};

}  // namespace bowline
