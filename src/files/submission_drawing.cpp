#include "files/submission_file.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The place among `places` that is nearest to a label, if any is within `reach`.
std::optional<Vec2> nearest(const std::vector<Vec2>& places, const Segment& label, double reach) {
  std::optional<Vec2> best;
  for (const Vec2 place : places) {
    if (distance(place, label) > reach) continue;
    reach = distance(place, label);
    best = place;
  }
  return best;
}

class Places {
 public:
  explicit Places(const DxfDrawing& drawing) {
    for (const DxfDot& dot : drawing.dots) dots_.push_back(dot.at);
    for (const DxfLine& line : drawing.lines) {
      lines_.push_back({{line.from.x, line.from.y}, {line.to.x, line.to.y}});
      ends_.insert(ends_.end(), {lines_.back().from, lines_.back().to});
    }
  }

  Vec2 named_by(const DxfText& text) const {
    const double width = 0.75 * text.height * static_cast<double>(code_points(text.text).size());
    const Vec2 left = text.at + Vec2{-text.anchor.x * width, (0.5 - text.anchor.y) * text.height};
    const Segment label{left, left + Vec2{width, 0}};
    const double reach = 4 * text.height;
    // Text that was snapped to a point names that point, whatever else its letters lie near.
    for (const std::vector<Vec2>* places : {&dots_, &ends_}) {
      if (const auto exact = nearest(*places, {text.at, text.at}, 1e-3 * text.height)) return *exact;
    }
    if (const auto dot = nearest(dots_, label, reach)) return *dot;
    std::vector<Segment> near;
    std::ranges::copy_if(lines_, std::back_inserter(near),
                         [&](const Segment& line) { return near.size() < 200 && distance(line, label) <= reach; });
    std::vector<Vec2> corners = ends_;
    if (const auto end = nearest(ends_, label, reach); end && std::ranges::count(ends_, *end) > 1) return *end;
    for (const Segment& first : near) {
      for (const Segment& second : near) {
        if (const auto place = crossing(first, second)) corners.push_back(first.at(place->along_first));
      }
    }
    return nearest(corners, label, reach).value_or(text.at);
  }

 private:
  std::vector<Vec2> dots_;
  std::vector<Vec2> ends_;
  std::vector<Segment> lines_;
};

}  // namespace

Submission read_lettered_drawing(const DxfDrawing& drawing) {
  constexpr std::size_t most_labels = 5000;
  if (drawing.texts.empty()) throw InputError("it has no TEXT or MTEXT to letter its points");
  if (drawing.texts.size() > most_labels)
    throw InputError("it has more than 5000 pieces of text, which is too many for one diagram");
  const Places places(drawing);
  Submission submission{.from_drawing = true};
  for (const DxfText& text : drawing.texts) {
    const std::vector<std::string> names = names_in(text.text);
    // Anything else is a note, in which "a" is only a word.
    const bool is_list = names.size() == 1 || text.text.find_first_of(",=/") != std::string::npos;
    if (!is_list || std::ranges::any_of(names, [](const std::string& name) { return name.size() > 8; }) ||
        (names.size() > 1 && std::ranges::any_of(names, [](const std::string& name) { return name.size() > 3; })))
      continue;
    const Vec2 at = places.named_by(text);
    for (const std::string& name : names) submission.points.push_back({name, at});
  }
  return submission;
}

}  // namespace bowline
