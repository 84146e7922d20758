#include "platform/process.hpp"

#include <sstream>

#include "platform/windows/wide.hpp"

namespace bowline {
namespace {

/// Null if it leads nowhere.
HANDLE standard_handle(DWORD which) {
  HANDLE handle = GetStdHandle(which);
  return handle != nullptr && handle != INVALID_HANDLE_VALUE && GetFileType(handle) != FILE_TYPE_UNKNOWN ? handle
                                                                                                         : nullptr;
}

/// A console takes UTF-16 whatever its code page, and a file or a pipe takes the bytes. With neither, the text is kept.
class Output final : public std::stringbuf {
 public:
  explicit Output(HANDLE handle) : handle_(handle) {}

 private:
  int sync() override {
    if (handle_ == nullptr) return 0;
    const std::string bytes = std::move(*this).str();
    DWORD mode = 0;
    const bool sent = GetConsoleMode(handle_, &mode) != 0 ? send<wchar_t>(widened(bytes), WriteConsoleW)
                                                          : send<char>(bytes, WriteFile);
    return sent ? 0 : -1;
  }

  template <class Letter, class Write>
  bool send(std::basic_string_view<Letter> text, const Write& write) const {
    for (DWORD written = 0; !text.empty(); text.remove_prefix(written)) {
      if (write(handle_, text.data(), static_cast<DWORD>(std::min<std::size_t>(text.size(), 16384)), &written,
                nullptr) == 0)
        return false;
    }
    return true;
  }

  HANDLE handle_;
};

/// Windows leaves `*.csv` for the program to expand, as a shell elsewhere would have.
void add_argument(const std::wstring& word, std::vector<std::string>& words) {
  WIN32_FIND_DATAW found{};
  HANDLE search =
      word.find_first_of(L"*?") == std::wstring::npos ? INVALID_HANDLE_VALUE : FindFirstFileW(word.c_str(), &found);
  if (search == INVALID_HANDLE_VALUE) return words.push_back(narrowed(word));
  const std::size_t first = words.size();
  do {
    if (found.cFileName[0] != L'.')
      words.push_back(narrowed(word.substr(0, word.find_last_of(L"/\\") + 1) + found.cFileName));
  } while (FindNextFileW(search, &found) != 0);
  FindClose(search);
  std::sort(words.begin() + static_cast<std::ptrdiff_t>(first), words.end());
}

/// Those that `main` is given are in a code page, which lacks most alphabets.
std::vector<std::string> wide_arguments() {
  int count = 0;
  const std::unique_ptr<wchar_t*, decltype(&LocalFree)> wide(CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
  std::vector<std::string> words;
  for (int i = 1; i < count; ++i) add_argument(wide.get()[i], words);
  return words;
}

}  // namespace

int run_program(int /*count*/, char** /*arguments*/, const Program& program) {
  // The program has no console of its own, so that none opens with the window. It borrows that of a terminal.
  HANDLE given_out = standard_handle(STD_OUTPUT_HANDLE);
  HANDLE given_errors = standard_handle(STD_ERROR_HANDLE);
  AttachConsole(ATTACH_PARENT_PROCESS);
  Output out_text(given_out != nullptr ? given_out : standard_handle(STD_OUTPUT_HANDLE));
  Output error_text(given_errors != nullptr ? given_errors : standard_handle(STD_ERROR_HANDLE));
  std::ostream out(&out_text);
  std::ostream errors(&error_text);
  errors.tie(&out);
  errors << std::unitbuf;
  const int status = program(wide_arguments(), out, errors);
  out.flush();
  if (status == 2 && !error_text.str().empty())
    MessageBoxW(nullptr, widened(error_text.str()).c_str(), L"Bowline", MB_ICONERROR);
  return status;
}

long process_number() { return static_cast<long>(GetCurrentProcessId()); }

std::filesystem::path program_folder() {
  std::wstring path(32768, 0);
  path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
  return std::filesystem::path(path).parent_path();
}

}  // namespace bowline
