#pragma once

#include <deque>

#include "gui/backend/picture_sink.hpp"
#include "gui/backend/shapes.hpp"

struct ImDrawList;
struct ImDrawCmd;

namespace bowline {

/// Draws display lists with Bowline's own shaders, in their turn among the widgets. It needs a current GL context.
class Painter final : public PictureSink {
 public:
  explicit Painter(const Fonts& fonts);
  ~Painter() override;
  Painter(const Painter&) = delete;
  Painter& operator=(const Painter&) = delete;

  void begin_frame(Vec2 screen);
  void paint(const DisplayList& list, const Box& clip) override;
  /// After the last `paint`, and before the frame is rendered.
  void upload();
  /// A whole frame of one picture, with no widgets.
  void paint_at_once(const DisplayList& list, Vec2 screen);

 private:
  struct Batch {
    const Painter* painter;
    std::size_t first;
    std::size_t count;
  };

  static void draw(const ImDrawList* list, const ImDrawCmd* command);

  void draw_shapes(std::size_t first, std::size_t count) const;

  const Fonts& fonts_;
  GlyphAtlas atlas_;
  unsigned program_;
  unsigned vertex_array_ = 0;
  unsigned buffer_ = 0;
  Vec2 screen_;
  std::vector<Shape> shapes_;
  std::deque<Batch> batches_;
};

}  // namespace bowline
