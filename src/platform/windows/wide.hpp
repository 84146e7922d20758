#pragma once

#include <windows.h>

#include <filesystem>
#include <memory>
#include <string>

namespace bowline {

std::wstring widened(std::string_view utf8);
std::string narrowed(std::wstring_view wide);
/// In the form that may be longer than 260 characters.
std::wstring long_form(const std::filesystem::path& path);
/// The system's words for an error, as part of a sentence.
std::string error_words(DWORD error);

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

/// Null if it failed.
Handle open_file(const std::wstring& path, DWORD access, DWORD sharing, DWORD making,
                 DWORD flags = FILE_ATTRIBUTE_NORMAL);

}  // namespace bowline
