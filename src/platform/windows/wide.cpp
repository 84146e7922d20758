#include "platform/windows/wide.hpp"

#include <array>

#include "model/text.hpp"

namespace bowline {

std::wstring widened(std::string_view utf8) {
  const auto size = static_cast<int>(utf8.size());
  std::wstring wide(utf8.size(), 0);
  wide.resize(static_cast<std::size_t>(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), size, wide.data(), size)));
  return wide;
}

std::string narrowed(std::wstring_view wide) {
  const auto size = static_cast<int>(wide.size());
  std::string utf8(3 * wide.size(), 0);
  utf8.resize(static_cast<std::size_t>(
      WideCharToMultiByte(CP_UTF8, 0, wide.data(), size, utf8.data(), 3 * size, nullptr, nullptr)));
  return utf8;
}

std::wstring long_form(const std::filesystem::path& path) {
  std::wstring full(32768, 0);
  full.resize(std::min<std::size_t>(
      GetFullPathNameW(path.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr), full.size()));
  if (full.size() < MAX_PATH - 32 || full.starts_with(LR"(\\?\)")) return full;
  return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

std::string error_words(DWORD error) {
  std::array<wchar_t, 512> words{};
  FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK, nullptr,
                 error, 0, words.data(), words.size(), nullptr);
  std::string text(trimmed(narrowed(words.data())));
  if (text.ends_with('.')) text.pop_back();
  return text.empty() ? "error " + std::to_string(error) : text;
}

Handle open_file(const std::wstring& path, DWORD access, DWORD sharing, DWORD making, DWORD flags) {
  HANDLE file = CreateFileW(path.c_str(), access, sharing, nullptr, making, flags, nullptr);
  return {file == INVALID_HANDLE_VALUE ? nullptr : file, CloseHandle};
}

}  // namespace bowline
