#include "editor/tools/practice/board_tool.hpp"

#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "drawing/diagrams/draft_board.hpp"
#include "geometry/tolerances.hpp"
#include "marking/key.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {

void BoardTool::press(const Pointer& pointer) {
  move(pointer);
  click();
}

void BoardTool::move(const Pointer& pointer) {
  pointer_ = pointer;
  const bool in_space = pane() == Pane::space;
  const Vec2 at = view().to_world(pointer.at);
  const double reach = pointer.modifiers.alt ? 0 : panes().reach() / view().scale;
  // Named points come before crossings that are a little nearer.
  std::vector<Vec2> named;
  std::vector<Vec2> corners;
  std::vector<Line> near;
  for (const PlacedJoint& joint : workspace().structure().joints) {
    if (in_space) named.push_back(joint.at);
  }
  for (const NamedPoint& point : draft().points) {
    if (!in_space) named.push_back(point.at);
  }
  const auto pass_near = [&](const Line& line) {
    for (const Line& other : near) {
      if (const auto corner = intersection(other, line, tolerances::invisible)) corners.push_back(*corner);
    }
    near.push_back(line);
  };
  for (const DraftLine& line : draft().lines) {
    if (line.in_space != in_space || distance(at, visible_run(line, view())) >= reach) continue;
    if (!line.endless) corners.insert(corners.end(), {line.from, line.to});
    pass_near(Segment{line.from, line.to}.line());
  }
  for (const Guide& guide : workspace().practice.key().guides) {
    if (in_space && distance(at, projection(at, guide.line)) < reach) pass_near(guide.line);
  }
  for (const PlacedCable& cable : workspace().structure().cables) {
    if (in_space && !cable.horizontal) named.push_back(cable.below_chord(cable.sag_x, cable.sag_depth));
  }
  aim_ = near.empty() ? at : projection(at, near[0]);
  at_point_ = false;
  double least = reach;
  for (const auto& [places, handicap] : {std::pair(&named, 0.0), {&corners, 0.3 * reach}}) {
    for (const Vec2 place : *places) {
      if (distance(place, at) + handicap >= least) continue;
      least = distance(place, at) + handicap;
      aim_ = place;
      at_point_ = true;
    }
  }
}

std::optional<std::size_t> BoardTool::line_under() const {
  std::optional<std::size_t> best;
  double least = panes().reach();
  for (std::size_t i = 0; i < draft().lines.size(); ++i) {
    const double gap = distance(pointer_.at, view().to_device(visible_run(draft().lines[i], view())));
    if (draft().lines[i].in_space != (pane() == Pane::space) || gap > least) continue;
    least = gap;
    best = i;
  }
  return best;
}

std::optional<BoardTool::Edge> BoardTool::edge_under() const {
  const Structure& structure = workspace().structure();
  const std::vector<Subject> under = panes().pick(pointer_);
  const auto* force = under.empty() ? nullptr : std::get_if<ForceId>(under.data());
  const auto line = line_under();
  // A force is picked by its label too, and the student's own line may run through that.
  const auto is_aside = [&](ForceId id) {
    const External& external = structure.externals[structure.external_of(id)];
    const Vec2 at = view().to_world(pointer_.at);
    const Line own = Segment{draft().lines[*line].from, draft().lines[*line].to}.line();
    return distance(at, projection(at, own)) <
           std::abs(cross(at - structure.joints[external.joint].at, external.direction));
  };
  if (force != nullptr && force->index() < structure.force_ids().size() &&
      !(line && !structure.is_member(*force) && is_aside(*force))) {
    if (structure.is_member(*force))
      return Edge{structure.direction(Structure::member_of(*force)), false, structure.describe(*force)};
    const External& external = structure.externals[structure.external_of(*force)];
    if (external.freedom != Freedom::any_direction)
      return Edge{external.direction, external.kind == ExternalKind::load, structure.describe(*force)};
    if (!line) throw InputError("the direction of a pin’s reaction is one of the things to be found");
  }
  if (line)
    return Edge{unit(draft().lines[*line].to - draft().lines[*line].from), false, "that line", pane() == Pane::forces};
  return pane() == Pane::space ? edge_of_problem(under) : std::nullopt;
}

std::optional<BoardTool::Edge> BoardTool::edge_of_problem(const std::vector<Subject>& under) const {
  const Structure& structure = workspace().structure();
  const Vec2 at = view().to_world(pointer_.at);
  std::optional<Edge> best;
  double least = panes().reach() / view().scale;
  const auto consider = [&](double gap, Edge edge) {
    if (gap < least) std::tie(least, best) = std::pair(gap, std::move(edge));
  };
  for (const Guide& guide : workspace().practice.key().guides)
    consider(distance(at, projection(at, guide.line)), {guide.line.direction, guide.has_sense, guide.name});
  for (const PlacedCable& cable : structure.cables)
    consider(distance(at, cable.chord), {unit(cable.chord.vector()), false, "the chord"});
  for (const PlacedBody& body : structure.bodies) {
    for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg)
      consider(distance(at, body.leg(leg)), {unit(body.leg(leg).vector()), false, "body " + body.name});
  }
  if (best || under.empty()) return best;
  for (const Spread& spread : structure.spreads) {
    if (spread.load && under[0] == Subject{*spread.load})
      return Edge{unit(spread.whole().force, spread.direction), true, "the spread load"};
  }
  return std::holds_alternative<CableId>(under[0]) ? std::optional(Edge{{0, -1}, true, "the cable’s load"})
                                                   : std::nullopt;
}

bool BoardTool::change(const std::string& name, const std::function<void(Draft&)>& edit) {
  return workspace().edit(name, [&](Model& model) { edit(*model.draft); });
}

void BoardTool::put_point(Draft& draft, const std::string& name, Vec2 at) {
  std::erase_if(draft.points, [&](const NamedPoint& point) { return point.name == name; });
  draft.points.push_back({name, at});
}

void BoardTool::draw(Pane /*pane*/, Canvas& canvas) {
  draw_preview(canvas);
  if (at_point_) canvas.arc(view().to_device(aim_), canvas.px(7), 0, full_turn, {{canvas.palette().accent}, 1.4});
}

void BoardTool::draw_line(Canvas& canvas, const DraftLine& line) const {
  if (line.in_space == (pane() == Pane::space))
    canvas.line(view().to_device(visible_run(line, view())), {{canvas.palette().accent}, line.endless ? 1.1 : 1.8});
}

void BoardTool::draw_readout(Canvas& canvas, const std::string& text) const {
  draw_pointer_note(canvas, view(), pointer_.at, text);
}

std::string BoardTool::reading_of(Vec2 run) const {
  const Wording& wording = workspace().study().wording;
  const std::string size = pane() == Pane::space
                               ? wording.distance(length(run))
                               : fmt::format("{:.2f} cm = {}", length(run), wording.force(length(run) * draft().scale));
  return fmt::format("{} at {:.1f}°", size, bearing_in_degrees(run));
}

}  // namespace bowline
