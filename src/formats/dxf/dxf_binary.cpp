#include "formats/dxf/dxf_binary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "model/input_error.hpp"

namespace bowline {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view sentinel = "AutoCAD Binary DXF\r\n\x1A\0"sv;

enum class Stored : std::uint8_t { text, real, int8, int16, int32, int64, chunk };

/// A group's code alone says how its value is stored.
Stored stored_as(std::uint64_t code) {
  using enum Stored;
  constexpr std::array<std::pair<std::uint64_t, Stored>, 25> below{
      {{10, text},   {60, real},   {90, int16},  {100, int32}, {110, text},  {160, real},  {170, int64},
       {210, int16}, {240, real},  {290, int16}, {300, int8},  {310, text},  {320, chunk}, {370, text},
       {390, int16}, {400, text},  {410, int16}, {420, text},  {430, int32}, {440, text},  {460, int32},
       {470, real},  {1010, text}, {1060, real}, {1071, int16}}};
  if (code == 1004) return chunk;
  const auto range = std::ranges::find_if(below, [&](const auto& entry) { return code < entry.first; });
  return range != below.end() ? range->second : int32;
}

class Transcriber {
 public:
  explicit Transcriber(std::string_view bytes) : bytes_(bytes) {}

  std::string run() {
    if (take(sentinel.size()) != sentinel)
      throw InputError("byte 19: this binary DXF was damaged by being copied as text");
    // Release 12 gives a code one byte, and later releases two. The first is a section's 0 or a comment's 999.
    const bool wide_codes = bytes_.substr(at_).starts_with("\0\0"sv) || bytes_.substr(at_).starts_with("\xE7\x03");
    constexpr std::uint64_t wide_code_follows = 255;
    std::string text;
    while (at_ < bytes_.size()) {
      std::uint64_t code = little_endian(wide_codes ? 2 : 1);
      if (!wide_codes && code == wide_code_follows) code = little_endian(2);
      if (code > 1071) throw InputError(fmt::format("byte {}: {} is not a DXF group code", at_ - 1, code));
      const std::string value = value_of(stored_as(code));
      text += fmt::format("{}\n{}\n", code, value);
      if (code == 0 && value == "EOF") break;
    }
    return text;
  }

 private:
  std::string_view take(std::size_t count) {
    if (count > bytes_.size() - at_)
      throw InputError(fmt::format("byte {}: the file is cut short, in the middle of a value", bytes_.size()));
    at_ += count;
    return bytes_.substr(at_ - count, count);
  }

  std::uint64_t little_endian(std::size_t count) {
    const std::string_view bytes = take(count);
    std::uint64_t value = 0;
    while (count-- > 0) value = value << 8U | static_cast<unsigned char>(bytes[count]);
    return value;
  }

  std::string value_of(Stored stored) {
    switch (stored) {
      case Stored::real: return fmt::to_string(std::bit_cast<double>(little_endian(8)));
      case Stored::int8: return fmt::to_string(little_endian(1));
      case Stored::int16: return fmt::to_string(static_cast<std::int16_t>(little_endian(2)));
      case Stored::int32: return fmt::to_string(static_cast<std::int32_t>(little_endian(4)));
      case Stored::int64: return fmt::to_string(static_cast<std::int64_t>(little_endian(8)));
      case Stored::chunk: take(static_cast<std::size_t>(little_endian(1))); return "";
      case Stored::text: break;
    }
    std::string text(take(std::min(bytes_.find('\0', at_), bytes_.size()) - at_));
    take(1);
    std::ranges::replace_if(
        text, [](char c) { return c == '\r' || c == '\n'; }, ' ');
    return text;
  }

  std::string_view bytes_;
  std::size_t at_ = 0;
};

}  // namespace

bool is_binary_dxf(std::string_view bytes) { return bytes.starts_with(sentinel.substr(0, 18)); }

std::string text_of_binary_dxf(std::string_view bytes) { return Transcriber(bytes).run(); }

}  // namespace bowline
