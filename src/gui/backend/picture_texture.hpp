#pragma once

#include <array>

#include "formats/image_file.hpp"
#include "geometry/box.hpp"

namespace bowline {

/// A picture held by the graphics card. It needs a current GL context.
class PictureTexture {
 public:
  PictureTexture() = default;
  ~PictureTexture();
  PictureTexture(const PictureTexture&) = delete;
  PictureTexture& operator=(const PictureTexture&) = delete;

  /// Into the window that is being built. The picture is sent again only when `serial` changes.
  void draw(const Image& image, std::size_t serial, const std::array<Vec2, 4>& corners, const Box& clip);

 private:
  unsigned texture_ = 0;
  std::size_t serial_ = 0;
};

}  // namespace bowline
