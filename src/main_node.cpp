#include "cli/cli.hpp"
#include "model/input_error.hpp"
#include "platform/process.hpp"

int main(int count, char** arguments) {
  return bowline::run_program(
      count, arguments, [](std::vector<std::string> words, std::ostream& out, std::ostream& errors) {
        return bowline::run_command_line(std::move(words), out, errors, [](const auto&...) {
          throw bowline::InputError("this build has only the subcommands. Its window is index.html, in a browser");
        });
      });
}
