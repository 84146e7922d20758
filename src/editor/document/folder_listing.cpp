#include "editor/document/folder_listing.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "platform/user_folders.hpp"

namespace bowline {

namespace fs = std::filesystem;

bool has_ending(const std::string& name, std::span<const std::string> endings) {
  const std::string lower = lower_case(name);
  return std::any_of(endings.begin(), endings.end(),
                     [&](const std::string& ending) { return lower.ends_with(ending); });
}

FolderListing list_folder(const fs::path& folder, std::span<const std::string> endings) {
  FolderListing listing;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    std::error_code broken_link;
    FolderEntry found{entry->path().filename().string(), entry->is_directory(broken_link)};
    if (!found.name.starts_with('.') && (found.is_folder || has_ending(found.name, endings)))
      listing.entries.push_back(std::move(found));
  }
  if (error) listing.problem = "This folder cannot be read: " + error.message() + ".";
  std::stable_sort(listing.entries.begin(), listing.entries.end(), [](const FolderEntry& a, const FolderEntry& b) {
    return std::pair(!a.is_folder, lower_case(a.name)) < std::pair(!b.is_folder, lower_case(b.name));
  });
  return listing;
}

fs::path typed_path(const fs::path& folder, const std::string& name) {
  const auto home = home_folder();
  if (home && (name == "~" || name.starts_with("~/")))
    return fs::path(home->string() + name.substr(1)).lexically_normal();
  return (folder / name).lexically_normal();
}

std::string file_name_from(const std::string& title) {
  std::string name;
  for (const char32_t c : code_points(lower_case(title)).substr(0, 60)) {
    if (c >= 0xC0 || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
      name += to_utf8(c);
    } else if (!name.empty() && name.back() != '-') {
      name += '-';
    }
  }
  if (name.ends_with('-')) name.pop_back();
  return name.empty() ? "untitled" : name;
}

}  // namespace bowline
