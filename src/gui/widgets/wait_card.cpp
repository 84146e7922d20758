#include "gui/widgets/wait_card.hpp"

#include "drawing/core/canvas.hpp"
#include "platform/graphics.hpp"

namespace bowline {
namespace {

std::vector<Vec2> corners_of(const Box& box) {
  return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

}  // namespace

void WaitCard::draw(const Wait& wait, Vec2 screen, const Style& style, Colour backdrop, bool by_finger) {
  Canvas canvas({{}, screen}, style, fonts_);
  const Palette& palette = style.palette;
  const auto at = [&](double x, double y) { return screen / 2 + canvas.px(1) * Vec2{x, y}; };
  canvas.patch(corners_of({{-2, -2}, screen + Vec2{2, 2}}), {backdrop});
  const std::vector<Vec2> card = corners_of({at(-190, -56), at(190, 56)});
  canvas.patch(card, {palette.paper});
  canvas.outline(card, {{palette.muted}, 1});
  canvas.write({fonts_.shortened(wait.title, Face::bold, 15, 330), {palette.ink}, 15, Face::bold}, at(-166, -28), 0);
  canvas.line({at(-163, 2), at(163, 2)}, {{palette.muted.faded(0.25)}, 6});
  canvas.line({at(-163, 2), at(-163 + 326 * wait.meter.share(), 2)}, {{palette.accent}, 6});
  canvas.write({wait.meter.stopping() ? "Stopping…" : wait.meter.stage(), {palette.muted}, 12.5}, at(-166, 30), 0);
  if (wait.stoppable) canvas.write({by_finger ? "A tap stops" : "Esc stops", {palette.muted}, 12.5}, at(166, 30), 1);
  glViewport(0, 0, static_cast<GLsizei>(screen.x), static_cast<GLsizei>(screen.y));
  painter_.paint_at_once(canvas.finish(), screen);
}

}  // namespace bowline
