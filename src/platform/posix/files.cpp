#include "platform/files.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <system_error>

#include "platform/file_faults.hpp"

namespace bowline {
namespace {

/// Closes a file descriptor when it goes out of scope.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor() {
    if (number_ >= 0) ::close(number_);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  int get() const { return number_; }

 private:
  int number_;
};

[[noreturn]] void fail(const std::filesystem::path& path, const char* action, int error) {
  refuse_file(path, action, std::generic_category().message(error));
}

bool write_all(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(file, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

/// The file that a chain of links ends at, which need not exist yet.
std::filesystem::path behind_links(const std::filesystem::path& path) {
  constexpr int most_links = 40;
  std::filesystem::path target = path;
  for (int links = 0; links < most_links; ++links) {
    std::error_code no_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, no_link);
    if (no_link) return target;
    target = target.parent_path() / next;
  }
  fail(path, "written", ELOOP);
}

/// Only root may give a file away, but anyone may give it to a group of their own.
void copy_owner_and_mode(int file, const struct stat& old) {
  const bool same_group = ::fchown(file, old.st_uid, old.st_gid) == 0 || ::fchown(file, ::geteuid(), old.st_gid) == 0;
  ::fchmod(file, old.st_mode & (same_group ? 07777U : 0777U));
}

}  // namespace

std::string read_bytes(const std::filesystem::path& path) {
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (file.get() < 0) fail(path, "opened", errno);
  std::string bytes;
  std::array<char, 65536> block{};
  while (const ssize_t count = ::read(file.get(), block.data(), block.size())) {
    if (count < 0 && errno != EINTR) fail(path, "read", errno);
    if (count > 0) bytes.append(block.data(), static_cast<std::size_t>(count));
    check_file_size(path, bytes.size());
  }
  return bytes;
}

void make_private_folder(const std::filesystem::path& folder) {
  std::filesystem::path made;
  for (const std::filesystem::path& part : folder) ::mkdir((made /= part).c_str(), 0700);
}

void write_atomically(const std::filesystem::path& path, std::string_view bytes) {
  // Following a link first keeps the link a link.
  const std::filesystem::path target = behind_links(path);
  const std::filesystem::path folder = target.has_parent_path() ? target.parent_path() : ".";
  struct stat old {};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) refuse_file(path, "written", "it is not an ordinary file");
  if (exists && ::access(target.c_str(), W_OK) != 0) fail(path, "written", errno);

  const std::filesystem::path draft = folder / fmt::format(".bowline-{}.tmp", ::getpid());
  ::unlink(draft.c_str());
  const Descriptor file(::open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666));
  if (file.get() < 0) fail(path, "written", errno);
  if (exists) copy_owner_and_mode(file.get(), old);
  if (!write_all(file.get(), bytes) || ::fsync(file.get()) != 0 || ::rename(draft.c_str(), target.c_str()) != 0) {
    const int error = errno;
    ::unlink(draft.c_str());
    fail(path, "written", error);
  }
  // The new name is on the disk only when its folder is. Some file systems cannot sync one, and the file is saved
  // anyway.
  const Descriptor listing(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (listing.get() >= 0) ::fsync(listing.get());
}

}  // namespace bowline
