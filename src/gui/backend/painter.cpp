#include "gui/backend/painter.hpp"

#include <stdexcept>

#include "embedded/embedded.hpp"
#include "gui/widgets/widgets.hpp"
#include "platform/graphics.hpp"

namespace bowline {
namespace {

void attach(GLuint program, GLenum stage, std::string_view source) {
  const GLuint shader = glCreateShader(stage);
  const std::string whole = fmt::format("{}\n{}", shader_version, source);
  const char* text = whole.c_str();
  glShaderSource(shader, 1, &text, nullptr);
  glCompileShader(shader);
  GLint compiled = 0;
  glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
  if (compiled == 0) {
    std::array<char, 1024> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw std::runtime_error(std::string("the graphics driver refused a shader: ") + log.data());
  }
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

GLuint shape_program() {
  const GLuint program = glCreateProgram();
  attach(program, GL_VERTEX_SHADER, embedded("shaders/shape.vert"));
  attach(program, GL_FRAGMENT_SHADER, embedded("shaders/shape.frag"));
  glLinkProgram(program);
  GLint linked = 0;
  glGetProgramiv(program, GL_LINK_STATUS, &linked);
  if (linked == 0) throw std::runtime_error("the graphics driver could not link the shaders");
  return program;
}

}  // namespace

Painter::Painter(const Fonts& fonts) : fonts_(fonts), atlas_(fonts), program_(shape_program()) {
  glGenVertexArrays(1, &vertex_array_);
  glGenBuffers(1, &buffer_);
}

Painter::~Painter() {
  glDeleteBuffers(1, &buffer_);
  glDeleteVertexArrays(1, &vertex_array_);
  glDeleteProgram(program_);
}

void Painter::begin_frame(Vec2 screen) {
  screen_ = screen;
  shapes_.clear();
  batches_.clear();
  atlas_.tidy();
}

void Painter::paint(const DisplayList& list, const Box& clip) {
  const std::size_t first = shapes_.size();
  add_shapes(list, clip, fonts_, atlas_, shapes_);
  if (shapes_.size() == first) return;
  ImDrawList* widgets = ImGui::GetWindowDrawList();
  widgets->PushClipRect(im(clip.low), im(clip.high), true);
  widgets->AddCallback(draw, &batches_.emplace_back(Batch{this, first, shapes_.size() - first}));
  widgets->AddCallback(ImDrawCallback_ResetRenderState, nullptr);  // NOLINT(performance-no-int-to-ptr): ImGui's marker
  // A table in ImGui 1.86 drops the commands without triangles that end a column, callbacks included.
  widgets->PrimReserve(6, 4);
  widgets->PrimRect(im(clip.low), im(clip.low), 0);
  widgets->PopClipRect();
}

void Painter::upload() {
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(shapes_.size() * sizeof(Shape)), shapes_.data(),
               GL_STREAM_DRAW);
}

void Painter::draw(const ImDrawList* /*list*/, const ImDrawCmd* command) {
  const Batch& batch = *static_cast<const Batch*>(command->UserCallbackData);
  const Painter& painter = *batch.painter;
  const ImVec4 clip = command->ClipRect;
  if (clip.z <= clip.x || clip.w <= clip.y) return;
  glScissor(static_cast<GLint>(clip.x), static_cast<GLint>(painter.screen_.y - clip.w),
            static_cast<GLsizei>(clip.z - clip.x), static_cast<GLsizei>(clip.w - clip.y));
  painter.draw_shapes(batch.first, batch.count);
}

void Painter::paint_at_once(const DisplayList& list, Vec2 screen) {
  begin_frame(screen);
  add_shapes(list, {{}, screen}, fonts_, atlas_, shapes_);
  upload();
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  draw_shapes(0, shapes_.size());
}

void Painter::draw_shapes(std::size_t first, std::size_t count) const {
  glUseProgram(program_);
  glUniform2f(glGetUniformLocation(program_, "screen"), im(screen_).x, im(screen_).y);
  glUniform1f(glGetUniformLocation(program_, "dash_share"), static_cast<float>(dash_share));
  glBindTexture(GL_TEXTURE_2D, atlas_.texture());
  glBindVertexArray(vertex_array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  const auto attribute = [&](GLuint index, GLint parts, GLenum type, std::size_t offset) {
    glEnableVertexAttribArray(index);
    glVertexAttribDivisor(index, 1);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer
    const auto* start = reinterpret_cast<const void*>(first * sizeof(Shape) + offset);
    glVertexAttribPointer(index, parts, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE, sizeof(Shape), start);
  };
  attribute(0, 4, GL_FLOAT, 0);
  attribute(1, 3, GL_FLOAT, 4 * sizeof(float));
  attribute(2, 4, GL_FLOAT, offsetof(Shape, atlas_box));
  attribute(3, 4, GL_UNSIGNED_BYTE, offsetof(Shape, colour));
  glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(count));
}

}  // namespace bowline
