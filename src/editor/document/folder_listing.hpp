#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace bowline {

struct FolderEntry {
  std::string name;
  bool is_folder = false;
};

struct FolderListing {
  std::vector<FolderEntry> entries;  ///< folders first, then by name
  std::string problem;
};

/// The folders, and the files with one of these endings. Hidden ones are left out.
FolderListing list_folder(const std::filesystem::path& folder, std::span<const std::string> endings);
bool has_ending(const std::string& name, std::span<const std::string> endings);
/// A typed name as a path: `~` is the home folder, and a relative one starts from `folder`.
std::filesystem::path typed_path(const std::filesystem::path& folder, const std::string& name);
/// A title made fit to be a file's name.
std::string file_name_from(const std::string& title);

}  // namespace bowline
