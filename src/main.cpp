#include "cli/cli.hpp"
#include "gui/launch.hpp"
#include "platform/process.hpp"

int main(int count, char** arguments) {
  return bowline::run_program(count, arguments,
                              [](std::vector<std::string> words, std::ostream& out, std::ostream& errors) {
                                return bowline::run_command_line(std::move(words), out, errors, bowline::open_window);
                              });
}
