#include <iostream>

#include "cli/cli.hpp"
#include "gui/launch.hpp"
#include "platform/process.hpp"

int main(int count, char** arguments) {
  bowline::survive_failed_writes();
  return bowline::run_command_line({arguments + 1, arguments + count}, std::cout, std::cerr, bowline::open_window);
}
