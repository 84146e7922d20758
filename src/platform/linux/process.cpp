#include "platform/process.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdlib>

namespace bowline {

void survive_failed_writes() { std::signal(SIGXFSZ, SIG_IGN); }

long process_number() { return ::getpid(); }

bool has_x_display() { return std::getenv("DISPLAY") != nullptr; }

}  // namespace bowline
