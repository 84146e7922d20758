#include "platform/user_folders.hpp"

#include <cstdlib>

namespace bowline {
namespace {

std::optional<std::filesystem::path> folder_in(const wchar_t* variable) {
  const wchar_t* stated = _wgetenv(variable);
  return stated != nullptr && stated[0] != 0 ? std::optional<std::filesystem::path>(stated) : std::nullopt;
}

}  // namespace

std::optional<std::filesystem::path> home_folder() { return folder_in(L"USERPROFILE"); }

/// Settings follow the user from one computer to another, and unsaved work stays on its own.
UserFolders UserFolders::from_environment() {
  const auto ours = [](const auto& folder) { return folder ? *folder / "Bowline" : std::filesystem::path(); };
  return {ours(folder_in(L"APPDATA")), ours(folder_in(L"LOCALAPPDATA"))};
}

}  // namespace bowline
