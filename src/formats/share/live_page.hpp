#pragma once

#include <filesystem>

#include "formats/share/shared.hpp"

namespace bowline {

/// The browser build's one file: beside the program, in `web` beside it or its folder, or where it is installed.
/// Throws InputError, saying how to get one, if there is none.
std::string read_installed_page();

/// That page, or another live page, made to open on this. Throws InputError if it is neither.
std::string live_page(std::string page, const Shared& shared);

/// By its name.
bool is_live_page(const std::filesystem::path& path);
/// Throws InputError, naming the file.
Shared load_live_page(const std::filesystem::path& path);

}  // namespace bowline
