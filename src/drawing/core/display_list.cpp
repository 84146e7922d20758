#include "drawing/core/display_list.hpp"

#include <algorithm>
#include <tuple>

#include "geometry/polygon.hpp"

namespace bowline {
namespace {

struct Nearness {
  int rank = 0;
  double gap = 0;
};

Nearness nearness(const Item& item, Vec2 at) {
  return std::visit(
      Overloaded{[&](const Disc& disc) {
                   return Nearness{0, std::max(distance(at, disc.centre) - disc.radius, 0.0)};
                 },
                 [&](const Text& text) {
                   return Nearness{1, distance(at, text.spine())};
                 },
                 [&](const Stroke& stroke) {
                   return Nearness{1, distance(at, stroke.line)};
                 },
                 [&](const Patch& patch) {
                   return Nearness{1, encloses(patch.outline, at) ? 0 : distance_to_outline(at, patch.outline)};
                 }},
      item.shape);
}

}  // namespace

Box bounds_of(const Item& item) {
  return std::visit(Overloaded{[](const Stroke& stroke) { return stroke.line.bounds().grown(stroke.width / 2); },
                               [](const Disc& disc) {
                                 return Box{disc.centre, disc.centre}.grown(disc.radius);
                               },
                               [](const Patch& patch) { return bounds_of(patch.outline); },
                               [](const Text& text) { return text.spine().bounds().grown(text.size / 2); }},
                    item.shape);
}

Box bounds_of(const DisplayList& list) {
  Box box;
  for (const Item& item : list) box.include(bounds_of(item));
  return box;
}

DisplayList cropped(DisplayList list, const Box& box) {
  DisplayList kept;
  for (Item& item : list) {
    auto* stroke = std::get_if<Stroke>(&item.shape);
    const auto part = stroke != nullptr ? clipped(stroke->line, box) : std::nullopt;
    if (part) stroke->line = *part;
    if (part || box.contains(bounds_of(item))) kept.push_back(std::move(item));
  }
  return kept;
}

DisplayList transformed(DisplayList list, double scale, Vec2 shift) {
  const auto move = [&](Vec2& point) { point = shift + scale * point; };
  for (Item& item : list) {
    std::visit(Overloaded{[&](Stroke& stroke) {
                            stroke = {{shift + scale * stroke.line.from, shift + scale * stroke.line.to},
                                      scale * stroke.width,
                                      scale * stroke.dash};
                          },
                          [&](Disc& disc) {
                            disc = {shift + scale * disc.centre, scale * disc.radius, scale * disc.ring};
                          },
                          [&](Patch& patch) { std::ranges::for_each(patch.outline, move); },
                          [&](Text& words) {
                            move(words.at);
                            words.size *= scale;
                            words.width *= scale;
                          }},
               item.shape);
  }
  return list;
}

void append(DisplayList& list, DisplayList more) {
  list.insert(list.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

std::vector<Subject> pick(const DisplayList& list, Vec2 at, double reach) {
  std::vector<std::tuple<int, double, Subject>> hits;
  for (const Item& item : list) {
    if (std::holds_alternative<std::monostate>(item.ink.subject)) continue;
    const Nearness near = nearness(item, at);
    if (near.gap <= reach) hits.emplace_back(near.rank, near.gap, item.ink.subject);
  }
  std::sort(hits.begin(), hits.end());
  std::vector<Subject> subjects;
  for (const auto& [rank, gap, subject] : hits) {
    if (rank != std::get<int>(hits[0]) || gap > std::get<double>(hits[0]) + reach / 16) break;
    if (std::ranges::find(subjects, subject) == subjects.end()) subjects.push_back(subject);
  }
  return subjects;
}

}  // namespace bowline
