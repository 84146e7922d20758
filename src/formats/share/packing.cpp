#include "formats/share/packing.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <array>
#include <memory>

#include "model/input_error.hpp"

namespace bowline {
namespace {

constexpr std::string_view sextets = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

std::vector<Bytef> from_sextets(std::string_view text) {
  std::vector<Bytef> bytes;
  std::size_t held = 0;
  unsigned bits = 0;
  for (const char letter : text) {
    if (letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n') continue;  // a mail may have wrapped it
    const std::size_t value = sextets.find(letter);
    if (value == std::string_view::npos) break;
    held = held << 6U | value;
    bits += 6;
    if (bits >= 8) bytes.push_back(static_cast<Bytef>(held >> (bits -= 8)));
  }
  return bytes;
}

}  // namespace

std::string packed_text(std::string_view bytes) {
  uLongf size = compressBound(static_cast<uLong>(bytes.size()));
  std::vector<Bytef> squeezed(size);
  if (compress(squeezed.data(), &size, reinterpret_cast<const Bytef*>(bytes.data()),
               static_cast<uLong>(bytes.size())) != Z_OK)
    throw std::bad_alloc();
  squeezed.resize(size + 1);
  squeezed.back() = 0;
  std::string text;
  for (std::uint64_t bit = 0; bit < 8 * std::uint64_t{size}; bit += 6) {
    const auto at = static_cast<std::size_t>(bit / 8);
    text += sextets[(256U * squeezed[at] + squeezed[at + 1]) >> (10 - bit % 8) & 63U];
  }
  return text;
}

std::string unpacked_text(std::string_view packed, std::size_t most_bytes) {
  std::vector<Bytef> squeezed = from_sextets(packed);
  z_stream stream{};
  stream.next_in = squeezed.data();
  stream.avail_in = static_cast<uInt>(squeezed.size());
  if (inflateInit_(&stream, ZLIB_VERSION, sizeof stream) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> owned(&stream, inflateEnd);
  std::string bytes;
  std::array<Bytef, 65536> block{};
  for (int state = Z_OK; state != Z_STREAM_END;) {
    stream.next_out = block.data();
    stream.avail_out = block.size();
    state = inflate(&stream, Z_NO_FLUSH);
    if (state == Z_BUF_ERROR) throw InputError("it has been cut short");
    if (state != Z_OK && state != Z_STREAM_END) throw InputError("it has been damaged");
    bytes.append(block.data(), stream.next_out);
    if (bytes.size() > most_bytes)
      throw InputError(fmt::format("it holds more than the limit of {} MB", most_bytes >> 20U));
  }
  return bytes;
}

}  // namespace bowline
