#include <iostream>

#include "cli/cli.hpp"

int main(int count, char** arguments) {
  return bowline::run_command_line({arguments + 1, arguments + count}, std::cout, std::cerr);
}
