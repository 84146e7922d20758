#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

namespace bowline {

struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> pixels;  ///< red, green, blue and alpha, from the top row down
};

/// Reads PNG or JPEG, turned as its EXIF says and thinned to at most 4096 pixels a side. Throws InputError.
Image load_image(const std::filesystem::path& path);

}  // namespace bowline
