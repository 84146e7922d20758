#include "formats/image_file.hpp"

#include <fmt/format.h>
#include <libexif/exif-data.h>
#include <stb_image.h>
#include <stb_image_resize.h>

#include <algorithm>
#include <memory>

#include "model/input_error.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

/// Each chunk of a PNG is its size, its name, its data and a checksum.
std::string_view png_chunk(std::string_view bytes, std::string_view name) {
  for (std::size_t at = 8; at + 8 <= bytes.size();) {
    const std::size_t size =
        exif_get_long(reinterpret_cast<const unsigned char*>(&bytes[at]), EXIF_BYTE_ORDER_MOTOROLA);
    if (bytes.substr(at + 4, 4) == name) return bytes.substr(at + 8, size);
    at += size + 12;
  }
  return {};
}

/// A camera stores its sensor's rows, and notes how it was held: from 1, upright, to 8.
int orientation_of(std::string_view bytes) {
  using namespace std::string_literals;
  std::string exif(bytes);
  if (bytes.starts_with("\x89PNG")) {
    exif = png_chunk(bytes, "eXIf");
    if (!exif.starts_with("Exif")) exif.insert(0, "Exif\0\0"s);
  }
  const std::unique_ptr<ExifData, decltype(&exif_data_unref)> data(
      exif_data_new_from_data(reinterpret_cast<const unsigned char*>(exif.data()), static_cast<unsigned>(exif.size())),
      exif_data_unref);
  const ExifEntry* entry = data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
  if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2) return 1;
  return exif_get_short(entry->data, exif_data_get_byte_order(data.get()));
}

Image upright(Image stored, int orientation) {
  if (orientation < 2 || orientation > 8) return stored;
  const bool transposed = orientation >= 5;
  const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool from_foot = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Image shown{transposed ? stored.height : stored.width, transposed ? stored.width : stored.height};
  shown.pixels.reserve(stored.pixels.size());
  for (std::ptrdiff_t y = 0; y < shown.height; ++y) {
    for (std::ptrdiff_t x = 0; x < shown.width; ++x) {
      std::ptrdiff_t column = transposed ? y : x;
      std::ptrdiff_t row = transposed ? x : y;
      if (from_right) column = stored.width - 1 - column;
      if (from_foot) row = stored.height - 1 - row;
      const auto pixel = stored.pixels.begin() + 4 * (row * stored.width + column);
      shown.pixels.insert(shown.pixels.end(), pixel, pixel + 4);
    }
  }
  return shown;
}

}  // namespace

Image load_image(const std::filesystem::path& path) {
  constexpr double most_pixels = 80e6;
  constexpr int longest_side = 4096;
  const std::string bytes = read_bytes(path);
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  const bool known = bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8");
  if (!known || stbi_info_from_memory(data, size, &width, &height, nullptr) == 0)
    throw InputError(path.string() + ": this is not a PNG or JPEG picture");
  if (static_cast<double>(width) * height > most_pixels)
    throw InputError(
        fmt::format("{}: at {} by {} pixels it is past the limit of 80 million", path.string(), width, height));
  const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
      stbi_load_from_memory(data, size, &width, &height, nullptr, 4), stbi_image_free);
  if (!pixels) throw InputError(fmt::format("{}: the picture is damaged ({})", path.string(), stbi_failure_reason()));
  const int thinning = (std::max(width, height) + longest_side - 1) / longest_side;
  Image image{std::max(width / thinning, 1), std::max(height / thinning, 1)};
  image.pixels.resize(4 * static_cast<std::size_t>(image.width) * static_cast<std::size_t>(image.height));
  stbir_resize_uint8(pixels.get(), width, height, 0, image.pixels.data(), image.width, image.height, 0, 4);
  return upright(std::move(image), orientation_of(bytes));
}

}  // namespace bowline
