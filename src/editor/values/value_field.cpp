#include "editor/values/value_field.hpp"

#include <algorithm>

#include "model/text.hpp"

namespace bowline {

bool ValueField::is_open() const {
  return open_ && open_->revision == workspace_.document().revision() &&
         open_->target.selection == workspace_.selection;
}

std::optional<Measurement> ValueField::measurement() {
  if (!is_open()) return std::nullopt;
  std::vector<Measurement> all = measurements_of(workspace_, panes_, workspace_.selection);
  if (open_->target.index >= all.size()) {
    close();
    return std::nullopt;
  }
  Measurement& found = all[open_->target.index];
  found.at = open_->target.label.value_or(found.at);
  return std::move(found);
}

bool ValueField::open(const ValueTarget& target) {
  workspace_.selection = target.selection;
  open_ = Open{target, workspace_.document().revision(), target.index};
  const auto now = measurement();
  if (now) entry_.offer(now->value.text);
  return now.has_value();
}

void ValueField::take(int step) {
  const auto now = measurement();
  if (!now) return;
  const Open last = *open_;
  // What is offered is rounded, and must not replace what it stands for.
  if (entry_.text() != now->value.text &&
      !workspace_.edit("Change " + now->value.name, [&](Model& model) { now->value.set(model, entry_.text()); })) {
    open_->refusal = workspace_.editing.notice.text;
    return;
  }
  close();
  const std::size_t count = measurements_of(workspace_, panes_, workspace_.selection).size();
  if (step == 0 || count == 0 || last.target.selection != workspace_.selection) return;
  const std::size_t next = (last.target.index + (step > 0 ? 1 : count - 1)) % count;
  if ((step < 0 || next != last.first) && open({workspace_.selection, next})) open_->first = last.first;
}

bool ValueField::covers(Vec2 pointer) {
  const View& view = panes_.view(Pane::space);
  const auto now = measurement();
  return now && entry_.box(workspace_.scene().canvas(view), now->at, view.frame).contains(pointer);
}

void ValueField::draw(Canvas& canvas) {
  const auto now = measurement();
  if (!now) return;
  const Box frame = panes_.view(Pane::space).frame;
  const Box box = entry_.box(canvas, now->at, frame);
  const bool refused = !open_->refusal.empty();
  const Colour colour = refused ? canvas.palette().alarm : canvas.palette().accent;
  const std::string words = refused ? open_->refusal : capitalised(now->value.name) + ", " + now->value.help;
  Label label{"", {colour}, 11.5};
  std::vector<std::string> lines =
      canvas.fonts().wrapped(words, label.face, canvas.px(label.size), std::min(canvas.px(300), 0.9 * frame.size().x));
  const double pitch = canvas.px(16);
  const double height = pitch * static_cast<double>(lines.size());
  // Above the box, where the pointer does not hide it.
  double y =
      box.low.y - height - canvas.px(40) > frame.low.y ? box.low.y - height - canvas.px(3) : box.high.y + canvas.px(3);
  for (std::string& line : lines) {
    label.text = std::move(line);
    const Vec2 half{canvas.width(label) / 2 + canvas.px(5), pitch / 2};
    const Vec2 at{std::max(std::min(box.centre().x, frame.high.x - half.x), frame.low.x + half.x), y + half.y};
    fill_box(canvas, {at - half, at + half}, canvas.palette().paper);
    canvas.write(label, at);
    y += pitch;
  }
  entry_.draw(canvas, box, colour);
}

}  // namespace bowline
