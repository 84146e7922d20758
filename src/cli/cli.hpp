#pragma once

#include <functional>
#include <ostream>
#include <string>
#include <vector>

namespace bowline {

struct Model;

/// Shows a file, or none, with a first edit and a pencil error. It is handed in, so that this layer needs no toolkit.
using WindowOpener = std::function<void(const std::string&, const std::function<void(Model&)>&, double)>;

/// Runs the program on its arguments, without its own name, and returns the exit status.
int run_command_line(std::vector<std::string> arguments, std::ostream& out, std::ostream& errors,
                     const WindowOpener& open);

}  // namespace bowline
