#pragma once

#include <filesystem>
#include <optional>

namespace bowline {

/// Where Bowline keeps things between runs. An empty path keeps nothing.
struct UserFolders {
  std::filesystem::path config;
  std::filesystem::path state;

  static UserFolders from_environment();
};

std::optional<std::filesystem::path> home_folder();

}  // namespace bowline
