#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace bowline {

constexpr std::size_t largest_file = 128U << 20U;

/// Throws InputError, naming the file and the cause.
std::string read_bytes(const std::filesystem::path& path);

/// With any folders above it. Throws InputError.
void make_folder(const std::filesystem::path& folder);
/// The same, open only to this user. A failure is left for the write that follows to report.
void make_private_folder(const std::filesystem::path& folder);

/// Writes a new file beside the old one and renames it into place, so that a failure at any moment leaves
/// the old file whole. A link stays a link, and the file keeps its owner and its mode. Throws InputError.
void write_atomically(const std::filesystem::path& path, std::string_view bytes);

}  // namespace bowline
