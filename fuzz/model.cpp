#include <cstdlib>

#include "files/model_file.hpp"
#include "files/results.hpp"
#include "files/text_file.hpp"
#include "harness.hpp"

/// What is accepted is solved, reported, and saved in a form that opens again.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bowline;
  return try_bytes(data, size, [](std::string_view bytes) {
    const Model model = parse_model(decode_text(bytes));
    results_json(analyse(resolve(model)));
    try {
      parse_model(model_text(model));
    } catch (const InputError&) {
      std::abort();
    }
  });
}
