#include "platform/user_folders.hpp"

#include <cstdlib>

namespace bowline {
namespace {

std::filesystem::path folder_from(const char* variable, const char* under_home) {
  const char* stated = std::getenv(variable);
  if (stated != nullptr && stated[0] == '/') return std::filesystem::path(stated) / "bowline";
  const auto home = home_folder();
  return home && home->is_absolute() ? *home / under_home / "bowline" : "";
}

}  // namespace

std::optional<std::filesystem::path> home_folder() {
  const char* home = std::getenv("HOME");
  return home != nullptr ? std::optional<std::filesystem::path>(home) : std::nullopt;
}

/// By the XDG base directory rules.
UserFolders UserFolders::from_environment() {
  return {folder_from("XDG_CONFIG_HOME", ".config"), folder_from("XDG_STATE_HOME", ".local/state")};
}

}  // namespace bowline
