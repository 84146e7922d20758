#include "formats/submission/submission_file.hpp"
#include "formats/text_file.hpp"
#include "harness.hpp"
#include "marking/mark.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bowline;
  return try_bytes(data, size, [](std::string_view bytes) {
    const Key& key = first_example_key();
    feedback_lines(key, mark(key, read_table(decode_text(bytes))));
  });
}
