#include "gui/backend/shapes.hpp"

namespace bowline {
namespace {

struct ShapeMaker {
  const Box& clip;
  const Fonts& fonts;
  GlyphAtlas& atlas;
  std::vector<Shape>& shapes;
  Colour colour;

  void add(Shape::Kind kind, Vec2 a, Vec2 b, Vec2 c, const Box& box = {{}, {}}) {
    const auto f = [](double value) { return static_cast<float>(value); };
    shapes.push_back({{f(a.x), f(a.y), f(b.x), f(b.y), f(c.x), f(c.y)},
                      static_cast<float>(kind),
                      {f(box.low.x), f(box.low.y), f(box.high.x), f(box.high.y)},
                      colour});
  }

  void operator()(const Stroke& stroke) {
    add(Shape::Kind::stroke, stroke.line.from, stroke.line.to, {stroke.width / 2, stroke.dash});
  }

  void operator()(const Disc& disc) {
    if (disc.ring == 0) {
      add(Shape::Kind::stroke, disc.centre, disc.centre, {disc.radius, 0});
    } else {
      add(Shape::Kind::ring, disc.centre, {}, {disc.radius, disc.ring / 2});
    }
  }

  void operator()(const Patch& patch) {
    const std::vector<Vec2>& corners = patch.outline;
    if (corners.size() == 3 && clip.grown(200).contains(bounds_of(Item{patch}))) {
      if (std::abs(cross(corners[1] - corners[0], corners[2] - corners[0])) > 0.01)
        add(Shape::Kind::triangle, corners[0], corners[1], corners[2]);
      return;
    }
    std::vector<Segment> edges;
    std::vector<double> levels;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      edges.push_back({corners[i], corners[(i + 1) % corners.size()]});
      levels.push_back(corners[i].y);
    }
    for (std::size_t i = 0; i < edges.size() && edges.size() <= 64; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if (const auto place = crossing(edges[i], edges[j])) levels.push_back(edges[i].at(place->along_first).y);
      }
    }
    for (double& level : levels) level = std::clamp(level, clip.low.y, clip.high.y);
    std::sort(levels.begin(), levels.end());
    for (std::size_t i = 1; i < levels.size(); ++i) {
      if (levels[i] > levels[i - 1]) fill_band(edges, levels[i - 1], levels[i]);
    }
  }

  /// Between two levels no edges cross, so what the outline winds round is a row of trapezia.
  void fill_band(const std::vector<Segment>& edges, double top, double bottom) {
    struct Side {
      Vec2 high;
      Vec2 low;
      int winding;
    };
    std::vector<Side> sides;
    for (const Segment& edge : edges) {
      if ((edge.from.y < (top + bottom) / 2) == (edge.to.y < (top + bottom) / 2)) continue;
      const auto at = [&](double y) {
        return Vec2{std::clamp(edge.at((y - edge.from.y) / edge.vector().y).x, -1e6, 1e6), y};
      };
      sides.push_back({at(top), at(bottom), edge.vector().y > 0 ? 1 : -1});
    }
    std::sort(sides.begin(), sides.end(),
              [](const Side& a, const Side& b) { return a.high.x + a.low.x < b.high.x + b.low.x; });
    int winding = 0;
    for (std::size_t i = 0, left = 0; i < sides.size(); ++i) {
      winding += sides[i].winding;
      if (winding != 0) continue;
      add(Shape::Kind::tile, sides[left].high, sides[i].high, sides[i].low);
      add(Shape::Kind::tile, sides[left].high, sides[i].low, sides[left].low);
      left = i + 1;
    }
  }

  /// Glyphs are drawn at twice their size and filtered down, so that they may sit anywhere and at any angle.
  void operator()(const Text& text) {
    const int pixels = std::clamp(static_cast<int>(std::lround(2 * text.size)), 2, 200);
    const Vec2 across = text.size / pixels * text.along;
    const Vec2 down = perpendicular(across);
    Vec2 pen = text.baseline(text.spine().from);
    if (text.along.y == 0) pen.y = std::round(pen.y);
    for (const SetGlyph& each : fonts.glyphs(text.text, text.face)) {
      const GlyphAtlas::Entry& entry = atlas.entry(each.glyph, pixels);
      const Vec2 corner = entry.offset + pixels * each.offset;
      if (entry.size.x > 0)
        add(Shape::Kind::glyph, pen + corner.x * across + corner.y * down, entry.size.x * across, entry.size.y * down,
            entry.in_texture);
      pen += each.glyph.advance * text.size * text.along;
    }
  }
};

}  // namespace

void add_shapes(const DisplayList& list, const Box& clip, const Fonts& fonts, GlyphAtlas& atlas,
                std::vector<Shape>& shapes) {
  for (const Item& item : list) {
    if (clip.overlaps(bounds_of(item))) std::visit(ShapeMaker{clip, fonts, atlas, shapes, item.ink.colour}, item.shape);
  }
}

}  // namespace bowline
