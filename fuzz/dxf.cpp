#include "formats/dxf/dxf_import.hpp"
#include "formats/submission/submission_file.hpp"
#include "harness.hpp"
#include "marking/mark.hpp"

/// A drawing is read both as a structure and as a lettered diagram.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace bowline;
  try_bytes(data, size, [](std::string_view bytes) { resolve(import_drawing(parse_dxf(bytes), {}, "").model); });
  return try_bytes(data, size,
                   [](std::string_view bytes) { mark(first_example_key(), read_lettered_drawing(parse_dxf(bytes))); });
}
