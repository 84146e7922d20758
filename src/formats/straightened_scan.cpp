#include "formats/straightened_scan.hpp"

#include <fmt/format.h>
#include <stb_image_write.h>

#include "model/input_error.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

/// An A4 sheet of this length has ten pixels to the millimetre.
constexpr int most_pixels_a_side = 3000;
constexpr int jpeg_quality = 92;

/// Blends the four pixels round a place, which is measured in pixels from the top left corner.
void add_pixel(const Image& from, Vec2 at, Image& to) {
  const double x = std::clamp(at.x - 0.5, 0.0, from.width - 1.0);
  const double y = std::clamp(at.y - 0.5, 0.0, from.height - 1.0);
  const auto pixel = [&](double column, double row) { return 4 * static_cast<std::size_t>(row * from.width + column); };
  const std::array<std::size_t, 4> near{pixel(std::floor(x), std::floor(y)), pixel(std::ceil(x), std::floor(y)),
                                        pixel(std::floor(x), std::ceil(y)), pixel(std::ceil(x), std::ceil(y))};
  const Vec2 share{x - std::floor(x), y - std::floor(y)};
  const auto blend = [&](std::size_t channel) {
    const auto row = [&](std::size_t left, std::size_t right) {
      return from.pixels[left + channel] * (1 - share.x) + from.pixels[right + channel] * share.x;
    };
    return row(near[0], near[1]) * (1 - share.y) + row(near[2], near[3]) * share.y;
  };
  // JPEG has no transparency, so white paper shows through.
  const double cover = blend(3) / 255;
  for (std::size_t channel = 0; channel < 3; ++channel)
    to.pixels.push_back(static_cast<std::uint8_t>(std::lround(255 + cover * (blend(channel) - 255))));
  to.pixels.push_back(255);
}

}  // namespace

Image straightened(const Image& photograph, const Scan& scan, const Perspective& view, Vec2 size) {
  const double longest = std::min(std::max(photograph.width, photograph.height), most_pixels_a_side);
  const Vec2 pixels = longest / std::max(size.x, size.y) * size;
  Image sheet{static_cast<int>(std::ceil(pixels.x)), static_cast<int>(std::ceil(pixels.y))};
  sheet.pixels.reserve(4 * static_cast<std::size_t>(sheet.width) * static_cast<std::size_t>(sheet.height));
  const Vec2 rightward = photograph.width / dot(scan.across, scan.across) * scan.across;
  for (int row = 0; row < sheet.height; ++row) {
    for (int column = 0; column < sheet.width; ++column) {
      // The board's y runs up, and the picture's down. The pixels are kept square.
      const Vec2 on_sheet{(column + 0.5) / sheet.width, 1 - (row + 0.5) / sheet.width * size.x / size.y};
      const Vec2 from_corner = view.to_photograph(on_sheet) - scan.corner;
      add_pixel(photograph, {dot(from_corner, rightward), cross(from_corner, rightward)}, sheet);
    }
  }
  return sheet;
}

std::filesystem::path save_straightened(const Image& sheet, const std::filesystem::path& photograph) {
  std::string bytes;
  const auto append = [](void* to, void* data, int count) {
    static_cast<std::string*>(to)->append(static_cast<const char*>(data), static_cast<std::size_t>(count));
  };
  if (stbi_write_jpg_to_func(append, &bytes, sheet.width, sheet.height, 4, sheet.pixels.data(), jpeg_quality) == 0)
    throw InputError("the straightened picture could not be made");
  const auto named = [&](const std::string& ending) {
    return photograph.parent_path() / fmt::format("{}-straight{}.jpg", photograph.stem().string(), ending);
  };
  std::filesystem::path file = named("");
  std::error_code unknown;
  for (int copy = 2; std::filesystem::exists(file, unknown); ++copy) file = named(fmt::format("-{}", copy));
  write_atomically(file, bytes);
  return file;
}

}  // namespace bowline
