#include <fmt/format.h>

#include <map>
#include <set>
#include <span>

#include "formats/submission/submission_file.hpp"
#include "geometry/box_tree.hpp"
#include "geometry/tolerances.hpp"
#include "marking/funicular/mark_funicular.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_texts = 50'000;
constexpr std::size_t most_layouts = 20;
/// Of lines and dots near labels, in all. A diagram has a few at each.
constexpr std::size_t most_visits = 50'000'000;
constexpr std::size_t most_lines_crossed = 24;

using Points = std::vector<NamedPoint>;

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

/// Where a drawing's labels point.
class Places {
 public:
  explicit Places(const DxfDrawing& drawing) : drawing_(drawing), tree_(boxes_of(drawing)) {}

  Vec2 named_by(const DxfText& text) {
    const double width = 0.75 * text.height * static_cast<double>(code_points(text.text).size());
    const Vec2 left = text.at + Vec2{-text.anchor.x * width, (0.5 - text.anchor.y) * text.height};
    const Segment label{left, left + Vec2{width, 0}};
    const double reach = 4 * text.height;
    std::vector<Vec2> own_dots;
    std::vector<Vec2> dots;
    std::vector<Vec2> ends;
    std::vector<Segment> near;
    tree_.search(label.bounds().grown(reach), [&](std::size_t i) {
      if (++visits_ > most_visits) throw InputError("its labels lie among too many lines to tell what they name");
      if (i < drawing_.dots.size()) {
        dots.push_back(drawing_.dots[i].at);
        if (text.origin.in_block() && drawing_.dots[i].origin.insertion == text.origin.insertion)
          own_dots.push_back(dots.back());
      } else if (const Segment line = flat(drawing_.lines[i - drawing_.dots.size()]); distance(line, label) <= reach) {
        ends.insert(ends.end(), {line.from, line.to});
        if (near.size() < most_lines_crossed) near.push_back(line);
      }
    });
    // A block of one dot and its letter, or text that was snapped to a point, names that point whatever else is near.
    if (own_dots.size() == 1) return own_dots[0];
    for (const std::vector<Vec2>* places : {&dots, &ends}) {
      if (const auto exact = nearest(*places, {text.at, text.at}, tolerances::fine_line * text.height)) return *exact;
    }
    if (const auto dot = nearest(dots, label, reach)) return *dot;
    if (const auto end = nearest(ends, label, reach); end && std::ranges::count(ends, *end) > 1) return *end;
    for (const Segment& first : near) {
      for (const Segment& second : near) {
        if (const auto place = crossing(first, second)) ends.push_back(first.at(place->along_first));
      }
    }
    return nearest(ends, label, reach).value_or(text.at);
  }

 private:
  static Segment flat(const DxfLine& line) { return {{line.from.x, line.from.y}, {line.to.x, line.to.y}}; }

  /// The dots, and then the lines.
  static std::vector<Box> boxes_of(const DxfDrawing& drawing) {
    std::vector<Box> boxes;
    for (const DxfDot& dot : drawing.dots) boxes.push_back({dot.at, dot.at});
    for (const DxfLine& line : drawing.lines) boxes.push_back(flat(line).bounds());
    return boxes;
  }

  const DxfDrawing& drawing_;
  BoxTree tree_;
  std::size_t visits_ = 0;
};

/// The names in a label. Anything else is a note, in which "a" is only a word.
std::vector<std::string> label_names(const std::string& text) {
  if (!joint_named_by(text).empty()) return {text};
  const std::vector<std::string> names = names_in(text);
  const bool is_list = text.find_first_of(",=/&+(") != std::string::npos || text.find(" and ") != std::string::npos ||
                       text.find("≡") != std::string::npos;
  const std::size_t longest = names.size() == 1 ? 8 : is_list ? 3 : 1;
  // Such as "6 T", or "1 cm = 5 kN".
  const bool is_quantity =
      names.size() > 1 && parse_number(names[0]) && text.find(names[0] + " " + names[1]) != std::string::npos;
  return !is_quantity && std::ranges::all_of(names, [&](const std::string& name) { return name.size() <= longest; })
             ? names
             : std::vector<std::string>{};
}

/// Text such as "1-2 = 32.4 kN C". "f = 2" is a label, where some spaces are numbered.
std::vector<Answer> answers_in(const std::string& text) {
  const std::size_t mark = text.find_first_of("=:");
  if (mark == std::string::npos || text.size() > 80) return {};
  std::vector<Answer> answers = read_answers(std::string(trimmed(text.substr(0, mark))), text.substr(mark + 1));
  return answers[0].fault.empty() && answers[0].name.size() > 1 ? answers : std::vector<Answer>{};
}

/// Where a letter is there both small and as a capital, the capital belongs to the space diagram.
Points without_capital_twins(Points points) {
  std::set<std::string> names;
  for (const NamedPoint& point : points) names.insert(point.name);
  std::erase_if(points, [&](const NamedPoint& point) {
    return lower_case(point.name) != point.name && names.contains(lower_case(point.name));
  });
  return points;
}

struct Division {
  double Vec2::*axis = &Vec2::x;
  double at = 0;
  std::size_t parted = 0;  ///< names that it has on both sides
  double gap = 0;
};

/// The level or upright line that best parts two figures which use the same letters.
Division best_division(const Points& points) {
  std::map<std::string, Box> reach;
  for (const NamedPoint& point : points) reach[lower_case(point.name)].include(point.at);
  Division best;
  for (double Vec2::*axis : {&Vec2::x, &Vec2::y}) {
    std::map<double, std::ptrdiff_t> changes;
    for (const NamedPoint& point : points) changes[point.at.*axis] = 0;
    for (const auto& [name, box] : reach) {
      ++changes[box.low.*axis];
      --changes[box.high.*axis];
    }
    std::ptrdiff_t open = 0;
    for (auto here = changes.begin(); here != changes.end() && std::next(here) != changes.end(); ++here) {
      open += here->second;
      const double next = std::next(here)->first;
      const Division division{axis, (here->first + next) / 2, static_cast<std::size_t>(open), next - here->first};
      if (std::pair(division.parted, division.gap) > std::pair(best.parted, best.gap)) best = division;
    }
  }
  return best;
}

/// Adds a reading for each lettered figure among some points.
void add_figures(const Submission& sheet, const Points& points, const std::string& where, int depth,
                 std::vector<Submission>& readings) {
  const Division division = best_division(points);
  const bool divides = division.parted >= 3 && depth < 2;
  for (const bool beyond : {false, true}) {
    if (!divides) break;
    Points side;
    std::ranges::copy_if(points, std::back_inserter(side),
                         [&](const NamedPoint& point) { return (point.at.*division.axis > division.at) == beyond; });
    const char* word = division.axis == &Vec2::x ? (beyond ? "right-hand" : "left-hand") : (beyond ? "upper" : "lower");
    add_figures(sheet, side, where.empty() ? word : where, depth + 1, readings);
  }
  Submission& reading = readings.emplace_back(sheet);
  reading.points = without_capital_twins(points);
  if (!where.empty())
    reading.reading = std::string(trimmed(fmt::format("from the {} figure {}", where, sheet.reading)));
  // Figures that overlap are told apart by the case of their letters alone.
  reading.doubt = divides ? Doubt::never : Doubt::if_it_earns_credit;
}

}  // namespace

std::vector<Submission> read_lettered_drawing(const DxfDrawing& drawing) {
  if (drawing.texts.empty()) throw InputError("it has no TEXT or MTEXT to letter its points");
  if (drawing.texts.size() > most_texts)
    throw InputError("it has more than 50,000 pieces of text, which is too many for one diagram");
  std::set<std::size_t> layouts;
  Submission sheet{.from_drawing = true};
  for (const DxfText& text : drawing.texts) {
    layouts.insert(text.origin.layout);
    for (Answer& answer : answers_in(text.text)) sheet.answers.push_back(std::move(answer));
  }
  if (layouts.size() > most_layouts)
    throw InputError("it has text on more than 20 sheets; hand in the one with the diagram");
  std::vector<Submission> readings;
  for (const std::size_t layout : layouts) {
    const DxfDrawing shown = drawing.in_layout(layout);
    Places places(shown);
    Points points;
    sheet.joints.clear();
    sheet.lines.clear();
    for (const DxfText& text : shown.texts) {
      const std::vector<std::string> names =
          answers_in(text.text).empty() ? label_names(text.text) : std::vector<std::string>{};
      const Vec2 at = names.empty() ? Vec2{} : places.named_by(text);
      for (const std::string& name : names) {
        const std::string joint = joint_named_by(name);
        if (joint.empty()) points.push_back({name, at});
        // Any label may be a joint's. Those that say so are tried first.
        if (!joint.empty()) sheet.joints.insert(sheet.joints.begin(), {joint, at});
        if (joint.empty() && sheet.joints.size() < most_funicular_points &&
            (name != lower_case(name) || parse_number(name)))
          sheet.joints.push_back({name, at});
      }
    }
    // One past the limit is enough to be refused by, and a truss needs none.
    for (const DxfLine& line : std::span(shown.lines).first(std::min(shown.lines.size(), most_funicular_lines + 1)))
      sheet.lines.push_back({{line.from.x, line.from.y}, {line.to.x, line.to.y}});
    sheet.reading = layout > 0 ? "in paper space" : layouts.size() > 1 ? "in model space" : "";
    add_figures(sheet, points, "", 0, readings);
  }
  return readings;
}

}  // namespace bowline
