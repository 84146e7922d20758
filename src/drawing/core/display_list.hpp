#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "geometry/line.hpp"
#include "lessons/playback/subject.hpp"

namespace bowline {

struct Colour {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 255;

  bool operator==(const Colour&) const = default;
  Colour faded(double opacity) const { return {red, green, blue, static_cast<std::uint8_t>(alpha * opacity)}; }
};

/// What an item is part of. DXF layers are named after these.
enum class Layer : std::uint8_t { sheet, structure, supports, loads, dimensions, construction, forces, labels };

enum class Face : std::uint8_t { regular, bold, italic };

/// A line with round ends.
struct Stroke {
  Segment line;
  double width = 1;
  double dash = 0;  ///< the length of a dash and its gap; 0 for a solid line
};

/// The share of `Stroke::dash` that is drawn.
constexpr double dash_share = 0.55;

struct Disc {
  Vec2 centre;
  double radius = 1;
  double ring = 0;  ///< the width of its outline; 0 to fill it instead
};

/// Filled wherever its outline winds round, once or more.
struct Patch {
  std::vector<Vec2> outline;
};

/// One line of text. `at` is half a capital's height above the baseline.
struct Text {
  std::string text;
  Vec2 at;
  double size = 12;
  Face face = Face::regular;
  double anchor = 0.5;  ///< where `at` lies along it: 0 at its start, 1 at its end
  Vec2 along{1, 0};
  double width = 0;  ///< as measured when it was added

  /// The line through the middle of its capitals.
  Segment spine() const { return {at - anchor * width * along, at + (1 - anchor) * width * along}; }
  Vec2 baseline(Vec2 on_spine) const { return on_spine + 0.364 * size * perpendicular(along); }
};

struct Ink {
  Colour colour;
  Layer layer = Layer::labels;
  Subject subject;
};

struct Item {
  std::variant<Stroke, Disc, Patch, Text> shape;
  Ink ink;
};

/// A picture, back to front, in device units with y down. The screen and every exporter draw from it.
using DisplayList = std::vector<Item>;

Box bounds_of(const Item& item);
Box bounds_of(const DisplayList& list);
/// Cuts lines short at a box, and drops whatever else is not inside it.
DisplayList cropped(DisplayList list, const Box& box);
/// Scaled about the origin, with its lines and its type, and then shifted.
DisplayList transformed(DisplayList list, double scale, Vec2 shift);
void append(DisplayList& list, DisplayList more);

/// What lies under the pointer. Points win over labels, and labels over lines; everything that
/// overlaps the winner is returned with it.
std::vector<Subject> pick(const DisplayList& list, Vec2 at, double reach);

}  // namespace bowline
