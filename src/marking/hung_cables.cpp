#include "marking/hung_cables.hpp"

#include <fmt/format.h>

#include "kinds/kinds.hpp"
#include "marking/funicular/mark_funicular.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

Model between_pins(const Structure& structure, const PlacedCable& placed) {
  Model model;
  model.units = structure.units;
  const auto pin = [&](JointId end) {
    const PlacedJoint& joint = structure.joints[end];
    const JointId id = model.joints.add({joint.name, {joint.at.x}, {joint.at.y}});
    model.supports.add({id});
    return id;
  };
  Cable cable{.name = placed.name,
              .from = pin(placed.first),
              .to = pin(placed.last),
              .uniform = Quantity{placed.uniform},
              .sag_x = {placed.sag_x},
              .sag_depth = {placed.sag_depth}};
  for (const auto& [x, force] : placed.loads) cable.loads.push_back({{x}, {force}});
  if (placed.horizontal) cable.horizontal = {*placed.horizontal};
  model.cables.add(std::move(cable));
  return model;
}

/// "o′" for "o₁′" or "o_1′". Empty unless that is the cable's number, after a letter.
std::string without_number(const std::string& name, CableId cable) {
  std::string rest;
  std::string digits;
  for (const char32_t each : code_points(name)) {
    const char32_t plain = each >= U'₀' && each <= U'₉' ? each - U'₀' + U'0' : each;
    if (plain != U'_') (plain >= U'0' && plain <= U'9' && !rest.empty() ? digits : rest) += to_utf8(plain);
  }
  const bool lettered = !rest.empty() && (rest[0] < '0' || rest[0] > '9');
  return lettered && digits == std::to_string(cable.index() + 1) ? rest : "";
}

}  // namespace

HungCable::HungCable(const Structure& structure, CableId cable)
    : id(cable), alone(analyse(resolve(between_pins(structure, structure.cables[cable])))), key(alone) {}

std::vector<MarkedCable> take_hung_cables(const Key& key, Submission& submission, double tolerance) {
  std::vector<MarkedCable> marked;
  for (const auto& cable : key.hung_cables) {
    Submission own = submission;
    own.letters.clear();
    for (NamedPoint& point : own.points) point.name = without_number(point.name, cable->id);
    std::erase_if(own.points, [](const NamedPoint& point) { return point.name.empty(); });
    if (own.points.empty() || !cable->key.funicular) continue;
    std::erase_if(submission.points,
                  [&](const NamedPoint& point) { return !without_number(point.name, cable->id).empty(); });
    MarkedCable& drawn = marked.emplace_back(MarkedCable{*cable});
    drawn.part = mark_funicular(cable->key, own, tolerance, drawn.marks);
    // Its rays are all that the structure needs, so strings that are left out cost nothing.
    std::erase_if(drawn.part.items, [](const MarkedItem& item) {
      return item.grade == Grade::missing && item.name.starts_with("string ");
    });
  }
  return marked;
}

void add_hung_cable(MarkedCable drawn, MarkedPart& diagram, Marks& marks) {
  const std::string cable = "cable " + drawn.cable.alone.structure.cables[CableId(0)].name;
  if (!marks.placing) marks.placing = drawn.marks.placing;
  const auto move_over = [&](std::optional<Segment>& line) {
    if (!line) return;
    for (Vec2* end : {&line->from, &line->to}) *end = marks.placing->to_diagram(drawn.marks.placing->to_drawing(*end));
  };
  for (MarkedItem& item : drawn.part.items) {
    item.name += " of " + cable;
    item.force.reset();
    if (!item.ruling) continue;
    for (std::string& hint : item.ruling->hints)
      hint += fmt::format(" This is in the diagram of {0}, whose points are named such as a{1}.", cable,
                          drawn.cable.id.index() + 1);
    move_over(item.ruling->ray);
    if (item.ruling->in_space) continue;
    move_over(item.ruling->drawn);
    move_over(item.ruling->meant);
  }
  diagram.items.insert(diagram.items.begin(), drawn.part.items.begin(), drawn.part.items.end());
  diagram.given += drawn.part.given;
  for (const auto list : {&Marks::findings, &Marks::remarks, &Marks::flags}) {
    for (const std::string& sentence : drawn.marks.*list)
      (marks.*list).push_back(fmt::format("{}: {}", capitalised(cable), sentence));
  }
  if (marks.measured && drawn.marks.measured)
    marks.measured->cables[drawn.cable.id] = drawn.marks.measured->cables[CableId(0)];
}

}  // namespace bowline
