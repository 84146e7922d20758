#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace bowline {

/// Runs the program on its arguments, without its own name, and returns the exit status.
int run_command_line(std::vector<std::string> arguments, std::ostream& out, std::ostream& errors);

}  // namespace bowline
