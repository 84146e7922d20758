#include "drawing/worksheet/annotations.hpp"

#include <algorithm>

namespace bowline {

Annotations::Annotations(const Scene& scene, const View& view, DisplayList picture)
    : scene_(scene),
      picture_(std::move(picture)),
      everything_(view.frame.grown(px(240)), px(16)),
      labels_(view.frame.grown(px(240)), px(16)) {
  // The author's extension lines are redrawn to match the new ones.
  std::erase_if(picture_, [&](const Item& item) {
    const auto* stroke = std::get_if<Stroke>(&item.shape);
    const bool hinted =
        stroke != nullptr && item.ink.layer == Layer::dimensions && item.ink.colour == scene.style.palette.faint;
    if (hinted) extend(stroke->line);
    return hinted;
  });
  take_room(picture_);
}

std::optional<Capsule> Annotations::label_in(const Item& item) const {
  if (const auto* disc = std::get_if<Disc>(&item.shape); disc != nullptr && item.ink.layer == Layer::labels)
    return Capsule{{disc->centre, disc->centre}, disc->radius};
  const auto* text = std::get_if<Text>(&item.shape);
  if (text == nullptr) return std::nullopt;
  const Vec2 inward = std::min(0.28 * text->size, text->width / 2) * text->along;
  return Capsule{{text->spine().from + inward, text->spine().to - inward}, 0.5 * text->size + px(0.5)};
}

void Annotations::take_room(const DisplayList& list) {
  for (const Item& item : list) {
    bounds_.include(bounds_of(item));
    if (const auto label = label_in(item)) {
      everything_.add(*label);
      labels_.add(*label);
      label_boxes_.push_back(label->spine.bounds().grown(label->radius + px(1)));
    } else if (const auto* stroke = std::get_if<Stroke>(&item.shape)) {
      everything_.add({stroke->line, stroke->width / 2});
    } else if (const Box box = bounds_of(item); box.diagonal() < px(24)) {
      // A joint or an arrowhead. A larger patch is only a tint.
      everything_.add({{box.centre(), box.centre()}, 0.36 * box.diagonal()});
    }
  }
}

std::optional<double> Annotations::clutter(const DisplayList& mark) const {
  double depth = 0;
  for (const Item& item : mark) {
    if (const auto label = label_in(item)) {
      if (everything_.overlap(*label, 0) > 0) return std::nullopt;
    } else if (const auto* stroke = std::get_if<Stroke>(&item.shape)) {
      if (labels_.overlap({stroke->line, stroke->width / 2}, 0) > 0) return std::nullopt;
      if (item.ink.layer == Layer::dimensions) depth += everything_.overlap({stroke->line, px(1)}, HUGE_VAL);
    }
  }
  return depth / px(1);
}

void Annotations::add(DisplayList mark) {
  take_room(mark);
  append(marks_, std::move(mark));
}

bool Annotations::add_best(std::vector<DisplayList> marks) {
  DisplayList* best = nullptr;
  double least = HUGE_VAL;
  double handicap = 0;
  for (DisplayList& mark : marks) {
    handicap += 0.9;
    if (handicap >= least) break;
    const auto cost = clutter(mark);
    if (!cost || *cost + handicap >= least) continue;
    least = *cost + handicap;
    best = &mark;
  }
  if (best != nullptr) add(std::move(*best));
  return best != nullptr;
}

DisplayList Annotations::finish() {
  DisplayList list;
  const Ink faint{scene_.style.palette.muted.faded(0.65), Layer::dimensions};
  for (const Segment& line : extensions_) {
    const double span = length(line.vector());
    std::vector<std::pair<double, double>> breaks{{span, span}};
    for (const Box& box : label_boxes_) {
      if (const auto part = clipped(line, box))
        breaks.emplace_back(distance(line.from, part->from), distance(line.from, part->to));
    }
    std::ranges::sort(breaks);
    double reached = 0;
    for (const auto& [from, to] : breaks) {
      if (from - reached > px(3))
        list.push_back({Stroke{{line.at(reached / span), line.at(from / span)}, px(0.5), px(5)}, faint});
      reached = std::max(reached, to);
    }
  }
  // The picture goes on top, so that a thin line along a member or an arrow is hidden by it.
  append(list, std::move(marks_));
  append(list, std::move(picture_));
  return list;
}

}  // namespace bowline
