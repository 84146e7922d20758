#include "gui/backend/picture_texture.hpp"

#include "gui/widgets/widgets.hpp"
#include "platform/graphics.hpp"

namespace bowline {

PictureTexture::~PictureTexture() {
  if (texture_ != 0) glDeleteTextures(1, &texture_);
}

void PictureTexture::draw(const Image& image, std::size_t serial, const std::array<Vec2, 4>& corners, const Box& clip) {
  if (texture_ == 0) glGenTextures(1, &texture_);
  if (std::exchange(serial_, serial) != serial) {
    glBindTexture(GL_TEXTURE_2D, texture_);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.width, image.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 image.pixels.data());
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    for (const int axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
      glTexParameteri(GL_TEXTURE_2D, static_cast<GLenum>(axis), GL_CLAMP_TO_EDGE);
  }
  ImDrawList* list = ImGui::GetWindowDrawList();
  list->PushClipRect(im(clip.low), im(clip.high), true);
  // ImGui may draw through a sampler of its own, which would leave the smaller copies unused.
  list->AddCallback([](const ImDrawList*, const ImDrawCmd*) { glBindSampler(0, 0); }, nullptr);
  list->AddImageQuad(any_imgui::texture_id(texture_), im(corners[0]), im(corners[1]), im(corners[2]), im(corners[3]),
                     {0, 0}, {1, 0}, {1, 1}, {0, 1}, IM_COL32(255, 255, 255, 150));
  list->AddCallback(ImDrawCallback_ResetRenderState, nullptr);  // NOLINT(performance-no-int-to-ptr): ImGui's marker
  list->PopClipRect();
}

}  // namespace bowline
