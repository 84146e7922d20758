#pragma once

#include <optional>
#include <span>

#include "drawing/core/fonts.hpp"
#include "drawing/core/obstacles.hpp"
#include "drawing/core/style.hpp"

namespace bowline {

/// Whether labels must keep clear of a line, and whether they may jump over it. A thin ghost is broken where a label
/// lies on it.
enum class Presence { ghost, solid, barrier };

/// Widths are in nominal pixels.
struct Pen {
  Ink ink;
  double width = 1;
  bool dashed = false;
  Presence presence = Presence::solid;
};

/// No label is shrunk below this, in nominal pixels.
constexpr double smallest_type = 9.5;

/// Sizes are in nominal pixels.
struct Label {
  std::string text;
  Ink ink;
  double size = 12;
  Face face = Face::regular;
  bool circled = false;
};

/// A place that a label might take.
struct Spot {
  Vec2 at;
  Vec2 along{1, 0};
  std::optional<Vec2> seen_from;  ///< no barrier may come between this and the label
};

/// Builds a display list within a frame, in device units, and finds room for labels among what it has drawn.
class Canvas {
 public:
  Canvas(const Box& frame, const Style& style, const Fonts& fonts);

  const Palette& palette() const { return style_.palette; }
  const Fonts& fonts() const { return fonts_; }
  double px(double nominal) const { return nominal * style_.unit; }
  double weight() const { return style_.weight; }
  bool shows(const Box& box) const { return reach_.overlaps(box); }
  bool shows(Vec2 point) const { return reach_.contains(point); }

  void line(const Segment& segment, const Pen& pen);
  void outline(std::span<const Vec2> corners, const Pen& pen);
  void arrow(const Segment& segment, const Pen& pen);
  void arrowhead(Vec2 tip, Vec2 direction, double size, const Pen& pen);
  /// From the angle `start` through `sweep`, in the device's sense: positive is clockwise as seen.
  void arc(Vec2 centre, double radius, double start, double sweep, const Pen& pen, bool with_head = false);
  void dot(Vec2 centre, double radius, const Ink& ink, Presence presence = Presence::solid);
  /// A circle filled with the paper's colour.
  void ring(Vec2 centre, double radius, const Pen& pen);
  void patch(std::vector<Vec2> corners, const Ink& ink);
  /// Makes room for so many more items.
  void expect(std::size_t items) { list_.reserve(list_.size() + items); }
  void keep_clear(const Capsule& capsule) { obstacles_.add(capsule); }
  bool is_clear(const Capsule& capsule) const { return obstacles_.overlap(capsule, 0) == 0; }
  /// Keeps labels clear of a picture that this one will be laid over.
  void avoid(const DisplayList& list);

  double width(const Label& label) const { return fonts_.width(label.text, label.face, px(label.size)); }
  /// Writes a label exactly there.
  void write(const Label& label, Vec2 at, double anchor = 0.5, Vec2 along = {1, 0});
  /// Wraps a label into a column, with any italics that are marked in it, and returns the height that it took.
  double paragraph(const Label& label, Vec2 top_left, double column_width);
  /// Writes a label at the first spot that is clear, within the frame if it can. With `insist` it takes the least bad
  /// one if none is clear.
  std::optional<Vec2> place(const Label& label, std::span<const Spot> spots, bool insist = false);
  /// Spots all round a point, `gap` from it and then further, those nearest to `toward` first.
  std::vector<Spot> spots_round(const Label& label, Vec2 centre, Vec2 toward, double gap, int rings = 3) const;
  /// Spots that run along a line, on the side of `toward` first.
  std::vector<Spot> spots_beside(const Label& label, const Segment& line, Vec2 toward, double gap = 4) const;
  /// Runs a label along a line, in smaller type if it must be.
  bool place_beside(Label label, const Segment& line, Vec2 toward, double gap = 4);
  /// Writes a label in a gap in the line that it names, which must have been drawn whole.
  bool place_within(Label label, const Segment& own);
  /// Places a label near a point or, failing that, further off with a leader to it. Leaders wait until the picture is
  /// finished, so as not to take the room of labels that need none.
  void place_or_lead(const Label& label, Vec2 point, Vec2 toward, double gap);
  /// The same for a line.
  void name_line(const Label& label, const Segment& line, Vec2 toward, double gap = 4);
  bool place_with_leader(const Label& label, Vec2 point, Vec2 toward) { return lead({label, {point, point}, toward}); }

  DisplayList finish();

 private:
  struct Led {
    Label label;
    Segment target;
    Vec2 toward;
  };
  struct Written {
    Segment spine;
    double size;
  };

  Capsule footprint(const Label& label, const Spot& spot, double text_width) const;
  bool is_in_frame(const Capsule& capsule) const {
    return frame_.contains(capsule.spine.bounds().grown(capsule.radius));
  }
  /// The part of a line that passes behind a label.
  std::optional<Segment> part_behind(const Written& label, const Segment& line) const;
  bool crosses_label(const Segment& line) const;
  bool lead(const Led& led);
  void break_ghosts();

  const Style& style_;
  const Fonts& fonts_;
  Box frame_;
  Box reach_;
  Obstacles obstacles_;
  DisplayList list_;
  std::vector<std::size_t> thin_ghosts_;  ///< their places in the list
  std::vector<Written> written_;
  std::vector<Led> waiting_;
};

/// The direction of a line, turned so that text along it is never upside down.
Vec2 upright(Vec2 direction);

}  // namespace bowline
