#pragma once

#include "editor/settings/settings.hpp"

namespace bowline {

/// The settings file.
class SettingsStore {
 public:
  explicit SettingsStore(const std::filesystem::path& folder)
      : file_(folder.empty() ? folder : folder / "settings.json") {}

  /// Throws InputError for a file that cannot be read, after putting it aside so that it is not overwritten.
  Settings load();
  /// Writes them if they have changed. Throws InputError, once for each change.
  void keep(const Settings& settings);

 private:
  std::filesystem::path file_;
  Settings stored_;
};

}  // namespace bowline
