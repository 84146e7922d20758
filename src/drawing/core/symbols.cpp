#include "drawing/core/symbols.hpp"

#include <array>

#include "geometry/rounding.hpp"
#include "model/text.hpp"

namespace bowline {

void draw_support(Canvas& canvas, Vec2 joint, Vec2 ground, bool pin, const Subject& subject) {
  const auto at = [&](double across, double down) {
    return joint + canvas.px(across) * perpendicular(ground) + canvas.px(down) * ground;
  };
  const Pen pen{{canvas.palette().ink, Layer::supports, subject}, 1.2};
  constexpr double floor = 20;
  const double base = pin ? floor : 14;
  const std::array body{joint, at(pin ? 11 : 10, base), at(pin ? -11 : -10, base)};
  canvas.patch({body.begin(), body.end()}, {canvas.palette().grid, Layer::supports, subject});
  canvas.outline(body, pen);
  if (!pin) {
    for (const double across : {-5.5, 5.5}) canvas.ring(at(across, 17), 2.7, {{pen.ink.colour, Layer::supports}, 1.1});
  }
  canvas.line({at(-17, floor), at(17, floor)}, pen);
  for (int i = 0; i < 6; ++i) {
    const double across = -16 + 5.6 * i;
    canvas.line({at(across, floor), at(across + 5, support_depth - 1)}, {pen.ink, 0.8});
  }
}

void draw_ground(Canvas& canvas, Vec2 joint, Vec2 inward, double half_width, const Subject& subject) {
  const auto at = [&](double across, double into) {
    return joint + canvas.px(across) * perpendicular(inward) + canvas.px(into) * inward;
  };
  const Ink ink{canvas.palette().ink, Layer::supports, subject};
  canvas.line({at(-half_width, 0), at(half_width, 0)}, {ink, 1.8});
  for (int i = 0; 5.5 * i + 6 < 2 * half_width; ++i)
    canvas.line({at(1 - half_width + 5.5 * i, 0), at(8 - half_width + 5.5 * i, 9)}, {ink, 0.8});
}

void draw_wall(Canvas& canvas, Vec2 joint, Vec2 inward, const Subject& subject) {
  draw_ground(canvas, joint, inward, 20, subject);
}

void draw_spring(Canvas& canvas, const Segment& line, const Pen& pen) {
  constexpr int bends = 12;
  const Vec2 aside = std::min(canvas.px(7), length(line.vector()) / 8) * perpendicular(unit(line.vector()));
  std::vector<Vec2> path{line.from, line.at(0.2)};
  for (int i = 0; i < bends; ++i)
    path.push_back(line.at(0.2 + 0.6 * (i + 0.5) / bends) + (i % 2 == 0 ? aside : -aside));
  path.insert(path.end(), {line.at(0.8), line.to});
  for (std::size_t i = 1; i < path.size(); ++i) canvas.line({path[i - 1], path[i]}, pen);
}

void draw_dimension(Canvas& canvas, const Segment& measured, const Segment& line, const Subject& subject) {
  const Ink ink{canvas.palette().muted, Layer::dimensions, subject};
  const Vec2 tick = canvas.px(4.5) * rotated(upright(unit(line.vector())), radians(-45));
  canvas.line(line, {ink, 0.7});
  for (const Segment& extension : {Segment{measured.from, line.from}, Segment{measured.to, line.to}}) {
    const Vec2 along = unit(extension.vector());
    const double shown = std::min(length(extension.vector()) - canvas.px(8), canvas.px(16));
    // Most of a long extension line is only hinted, so that it is not taken for a member or a force.
    if (shown > 0) {
      canvas.line({extension.from + canvas.px(8) * along, extension.to},
                  {{canvas.palette().faint, ink.layer}, 0.6, false, Presence::ghost});
      canvas.line({extension.to - shown * along, extension.to + canvas.px(5) * along}, {ink, 0.7});
    }
    canvas.line({extension.to - tick, extension.to + tick}, {ink, 1.2});
  }
}

void draw_scale_bar(Canvas& canvas, Vec2 left, double most, double scale, const std::string& unit_name) {
  const double amount = round_number_below(most / scale);
  const Vec2 span{amount * scale, 0};
  const Vec2 rise{0, -canvas.px(4)};
  const Ink ink{canvas.palette().muted, Layer::sheet};
  canvas.patch({left, left + span / 2, left + span / 2 + rise, left + rise}, ink);
  canvas.outline(std::array{left, left + span, left + span + rise, left + rise}, {ink, 0.8});
  canvas.write({brief(amount) + " " + unit_name, ink, 11}, left + span + Vec2{canvas.px(7), rise.y / 2}, 0);
}

void draw_pointer_note(Canvas& canvas, const View& view, Vec2 pointer, const std::string& text) {
  const Label label{text, {canvas.palette().accent}, 11.5, Face::bold};
  Vec2 at = pointer + canvas.px(1) * Vec2{18, 24};
  at.x = std::min(at.x, view.frame.high.x - canvas.width(label) - canvas.px(10));
  canvas.line({at, at + Vec2{canvas.width(label), 0}}, {{canvas.palette().paper.faded(0.9)}, 17});
  canvas.write(label, at, 0);
}

double grid_spacing(const View& view, const Style& style) { return round_number_above(16 * style.unit / view.scale); }

void draw_grid(Canvas& canvas, const View& view, double spacing) {
  const Pen pen{{canvas.palette().grid, Layer::sheet}, 1, false, Presence::ghost};
  const Vec2 corner = view.to_world(view.frame.low);
  const Vec2 first = view.to_device(spacing * Vec2{std::ceil(corner.x / spacing), std::floor(corner.y / spacing)});
  const double step = spacing * view.scale;
  const Box& frame = view.frame;
  for (int i = 0; i * step < std::max(frame.size().x, frame.size().y); ++i) {
    const Vec2 at = first + Vec2{i * step, i * step};
    if (at.x < frame.high.x) canvas.line({{at.x, frame.low.y}, {at.x, frame.high.y}}, pen);
    if (at.y < frame.high.y) canvas.line({{frame.low.x, at.y}, {frame.high.x, at.y}}, pen);
  }
}

}  // namespace bowline
