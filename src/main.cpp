#include <csignal>
#include <iostream>

#include "cli/cli.hpp"
#include "gui/launch.hpp"

int main(int count, char** arguments) {
  // A write past a size limit then fails with a message, as on a full disk, and does not end the program.
  std::signal(SIGXFSZ, SIG_IGN);
  return bowline::run_command_line({arguments + 1, arguments + count}, std::cout, std::cerr, bowline::open_window);
}
