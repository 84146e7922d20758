#include "editor/values/entry.hpp"

#include <algorithm>
#include <utility>

namespace bowline {
namespace {

constexpr std::size_t longest_entry = 200;

Label entry_label(const Canvas& canvas, std::string text) { return {std::move(text), {canvas.palette().ink}, 14}; }

}  // namespace

void Entry::offer(std::string text) {
  text_ = std::move(text);
  caret_ = text_.size();
  selected_ = !text_.empty();
}

void Entry::insert(std::string_view typed) {
  std::string more(typed);
  std::erase_if(more, [](char c) { return static_cast<unsigned char>(c) < ' ' || c == 127; });
  if (more.empty() || more.size() + (selected_ ? 0 : text_.size()) > longest_entry) return;
  if (selected_) clear();
  text_.insert(caret_, more);
  caret_ += more.size();
}

void Entry::edit(std::string_view key) {
  const auto within_character = [&](std::size_t at) {
    return at > 0 && at < text_.size() && (static_cast<unsigned char>(text_[at]) & 0xC0U) == 0x80U;
  };
  std::size_t before = caret_ - (caret_ > 0 ? 1 : 0);
  std::size_t after = std::min(caret_ + 1, text_.size());
  while (within_character(before)) --before;
  while (within_character(after)) ++after;
  if (key == "Backspace" || key == "Delete") {
    if (selected_) return clear();
    const std::size_t end = key == "Delete" ? after : caret_;
    if (key == "Backspace") caret_ = before;
    text_.erase(caret_, end - caret_);
  } else if (key == "Left" || key == "Home") {
    caret_ = std::exchange(selected_, false) || key == "Home" ? 0 : before;
  } else if (key == "Right" || key == "End") {
    caret_ = std::exchange(selected_, false) || key == "End" ? text_.size() : after;
  }
}

Box Entry::box(const Canvas& canvas, Vec2 centre, const Box& frame) const {
  const Vec2 half{std::max(canvas.width(entry_label(canvas, text_)) / 2 + canvas.px(9), canvas.px(36)), canvas.px(13)};
  const Box room = frame.grown(-canvas.px(6));
  // A line too long for the pane shows its end, where the typing is.
  centre.x = std::min(std::max(centre.x, room.low.x + half.x), room.high.x - half.x);
  centre.y = std::min(std::max(centre.y, room.low.y + half.y), room.high.y - half.y);
  return {centre - half, centre + half};
}

void Entry::draw(Canvas& canvas, const Box& box, Colour edge) const {
  fill_box(canvas, box.grown(canvas.px(1.5)), edge);
  fill_box(canvas, box, canvas.palette().paper);
  const Label label = entry_label(canvas, text_);
  const Vec2 left{box.low.x + canvas.px(8), box.centre().y};
  const Vec2 half{0, canvas.px(9)};
  const Vec2 caret = left + Vec2{canvas.width(entry_label(canvas, text_.substr(0, caret_))), 0};
  if (selected_) fill_box(canvas, {left - half, caret + half}, canvas.palette().accent.faded(0.22));
  canvas.line({caret - half, caret + half}, {{canvas.palette().accent}, 1.2});
  if (!empty()) canvas.write(label, left, 0);
}

void fill_box(Canvas& canvas, const Box& box, Colour colour) {
  canvas.patch({box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}}, {colour});
}

}  // namespace bowline
