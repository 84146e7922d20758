#include "files/image_file.hpp"

#include <fmt/format.h>
#include <stb_image.h>
#include <stb_image_resize.h>

#include <algorithm>
#include <memory>

#include "files/text_file.hpp"
#include "model/input_error.hpp"

namespace bowline {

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
  return image;
}

}  // namespace bowline
