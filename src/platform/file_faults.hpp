#pragma once

#include <filesystem>
#include <string>

namespace bowline {

/// Throws InputError: "PATH: cannot be ACTION: cause".
[[noreturn]] void refuse_file(const std::filesystem::path& path, const char* action, const std::string& cause);
/// Throws InputError once a file that is being read has passed the limit.
void check_file_size(const std::filesystem::path& path, std::size_t bytes);

}  // namespace bowline
