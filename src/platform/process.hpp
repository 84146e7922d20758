#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

namespace bowline {

/// Takes the arguments after the program's name, standard output and standard error, and gives the exit status.
using Program = std::function<int(std::vector<std::string>, std::ostream&, std::ostream&)>;

/// Runs it on what `main` was given. All its text is in UTF-8, with bare line feeds, on every system.
int run_program(int count, char** arguments, const Program& program);
/// No other running process has the same.
long process_number();
/// The one that holds the program. Empty if that is not known.
std::filesystem::path program_folder();

}  // namespace bowline
