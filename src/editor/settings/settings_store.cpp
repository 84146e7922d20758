#include "editor/settings/settings_store.hpp"

#include <fmt/format.h>

#include "formats/text_file.hpp"
#include "model/input_error.hpp"
#include "platform/files.hpp"

namespace bowline {

Settings SettingsStore::load() {
  std::error_code ignored;
  if (!std::filesystem::exists(file_, ignored)) return stored_;
  try {
    stored_ = parse_settings(decode_text(read_bytes(file_)));
  } catch (const InputError& error) {
    const std::string aside = file_.string() + ".unreadable";
    std::filesystem::rename(file_, aside, ignored);
    throw InputError(fmt::format("{}: {}. The usual settings are in use, and the file is kept as {}.", file_.string(),
                                 error.what(), aside));
  }
  return stored_;
}

void SettingsStore::keep(const Settings& settings) {
  if (file_.empty() || settings == stored_) return;
  stored_ = settings;
  make_private_folder(file_.parent_path());
  write_atomically(file_, settings_text(settings));
}

}  // namespace bowline
