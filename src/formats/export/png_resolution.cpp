#include "formats/export/png_resolution.hpp"

#include <zlib.h>

#include <cmath>

namespace bowline {
namespace {

std::string big_endian(std::uint64_t value) {
  return {static_cast<char>(value >> 24U), static_cast<char>(value >> 16U), static_cast<char>(value >> 8U),
          static_cast<char>(value)};
}

}  // namespace

std::string with_png_resolution(std::string png, double dots_per_metre) {
  constexpr std::size_t after_header = 33;
  const std::string density = big_endian(static_cast<unsigned long>(std::lround(dots_per_metre)));
  const std::string chunk = "pHYs" + density + density + '\1';
  const uLong sum = crc32(0, reinterpret_cast<const Bytef*>(chunk.data()), static_cast<uInt>(chunk.size()));
  png.insert(after_header, big_endian(chunk.size() - 4) + chunk + big_endian(sum));
  return png;
}

}  // namespace bowline
