#include "platform/files.hpp"

#include <fmt/format.h>

#include "model/input_error.hpp"
#include "platform/file_faults.hpp"

namespace bowline {

void refuse_file(const std::filesystem::path& path, const char* action, const std::string& cause) {
  throw InputError(fmt::format("{}: cannot be {}: {}", path.string(), action, cause));
}

void check_file_size(const std::filesystem::path& path, std::size_t bytes) {
  if (bytes > largest_file)
    throw InputError(fmt::format("{}: the file is larger than the limit of {} MB", path.string(), largest_file >> 20U));
}

void make_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) refuse_file(folder, "made", error.message());
}

}  // namespace bowline
