#include "platform/process.hpp"

#include <unistd.h>

#include <csignal>
#include <iostream>

namespace bowline {

int run_program(int count, char** arguments, const Program& program) {
  // A write past a size limit then fails with a message, as on a full disk, where it would end the program.
  std::signal(SIGXFSZ, SIG_IGN);
  return program({arguments + 1, arguments + count}, std::cout, std::cerr);
}

long process_number() { return ::getpid(); }

}  // namespace bowline
