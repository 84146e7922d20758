// bowline.com, which a terminal prefers to bowline.exe. It is a console program, so the terminal waits for it, and it
// runs bowline.exe with the same arguments and output.
#include <windows.h>

#include <cstdio>
#include <string>

int main() {
  std::wstring program(32768, 0);
  program.resize(GetModuleFileNameW(nullptr, program.data(), static_cast<DWORD>(program.size())));
  program = program.substr(0, program.rfind(L'.')) + L".exe";
  STARTUPINFOW start{};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
  start.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
  start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
  PROCESS_INFORMATION child{};
  if (CreateProcessW(program.c_str(), GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr, nullptr, &start, &child) ==
      0) {
    std::fputs("bowline: bowline.exe must be in the same folder as bowline.com\n", stderr);
    return 2;
  }
  DWORD status = 2;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  return static_cast<int>(status);
}
