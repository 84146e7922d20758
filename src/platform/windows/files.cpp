#include "platform/files.hpp"

#include <fmt/format.h>

#include <array>
#include <vector>

#include "platform/file_faults.hpp"
#include "platform/windows/wide.hpp"

namespace bowline {
namespace {

constexpr DWORD shared_with_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

/// The file that any links lead to. Throws InputError for what must not be replaced.
std::wstring ordinary_target(const std::filesystem::path& path) {
  std::wstring target = long_form(path);
  const DWORD attributes = GetFileAttributesW(target.c_str());
  const bool exists = attributes != INVALID_FILE_ATTRIBUTES;
  // Such names as CON and NUL become devices.
  if (target.starts_with(LR"(\\.\)") || (exists && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0))
    refuse_file(path, "written", "it is not an ordinary file");
  if (exists && (attributes & FILE_ATTRIBUTE_READONLY) != 0) refuse_file(path, "written", "it is read-only");
  if (!exists || (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0) return target;
  const Handle file = open_file(target, 0, shared_with_all, OPEN_EXISTING);
  std::wstring behind(32768, 0);
  const DWORD size =
      file ? GetFinalPathNameByHandleW(file.get(), behind.data(), static_cast<DWORD>(behind.size()), 0) : 0;
  return size > 0 && size < behind.size() ? behind.substr(0, size) : target;
}

/// With the permissions of `old`, if there is such a file. Returns the error.
DWORD write_new(const std::wstring& path, const std::wstring& old, std::string_view bytes) {
  const Handle file = open_file(path, GENERIC_WRITE, 0, CREATE_NEW);
  if (!file) return GetLastError();
  std::vector<char> permissions(65536);
  DWORD size = 0;
  if (GetFileSecurityW(old.c_str(), DACL_SECURITY_INFORMATION, permissions.data(),
                       static_cast<DWORD>(permissions.size()), &size) != 0)
    SetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, permissions.data());
  for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
    const auto count = static_cast<DWORD>(std::min<std::size_t>(bytes.size(), 1U << 24U));
    if (WriteFile(file.get(), bytes.data(), count, &written, nullptr) == 0) return GetLastError();
  }
  return FlushFileBuffers(file.get()) != 0 ? 0 : GetLastError();
}

/// A virus scanner or an indexer may hold either file for a moment, so it is tried for half a second.
DWORD move_into_place(const std::wstring& draft, const std::wstring& target) {
  for (int tries = 1;
       MoveFileExW(draft.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) == 0; ++tries) {
    const DWORD error = GetLastError();
    if (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED) return error;
    if (tries == 10)
      return !open_file(target, DELETE, 0, OPEN_EXISTING) && GetLastError() == ERROR_SHARING_VIOLATION
                 ? ERROR_SHARING_VIOLATION
                 : error;
    Sleep(50);
  }
  return 0;
}

}  // namespace

std::string read_bytes(const std::filesystem::path& path) {
  const Handle file = open_file(long_form(path), GENERIC_READ, shared_with_all, OPEN_EXISTING);
  if (!file) {
    const DWORD error = GetLastError();
    std::error_code unknown;
    refuse_file(path, "opened", std::filesystem::is_directory(path, unknown) ? "it is a folder" : error_words(error));
  }
  std::string bytes;
  std::array<char, 65536> block{};
  for (DWORD count = 1; count > 0;) {
    if (ReadFile(file.get(), block.data(), block.size(), &count, nullptr) == 0 && GetLastError() != ERROR_BROKEN_PIPE)
      refuse_file(path, "read", error_words(GetLastError()));
    bytes.append(block.data(), count);
    check_file_size(path, bytes.size());
  }
  return bytes;
}

/// All that is under a user's profile is private already.
void make_private_folder(const std::filesystem::path& folder) {
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
}

void write_atomically(const std::filesystem::path& path, std::string_view bytes) {
  const std::wstring target = ordinary_target(path);
  const std::wstring draft =
      target.substr(0, target.rfind(L'\\') + 1) + widened(fmt::format(".bowline-{}.tmp", GetCurrentProcessId()));
  DeleteFileW(draft.c_str());
  DWORD error = write_new(draft, target, bytes);
  if (error == 0) error = move_into_place(draft, target);
  if (error == 0) return;
  DeleteFileW(draft.c_str());
  refuse_file(path, "written", error_words(error));
}

}  // namespace bowline
