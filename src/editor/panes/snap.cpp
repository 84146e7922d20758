#include "editor/panes/snap.hpp"

#include "drawing/core/symbols.hpp"
#include "geometry/rounding.hpp"

namespace bowline {
namespace {

Vec2 rounded(Vec2 point, double step) { return {to_multiple(point.x, step), to_multiple(point.y, step)}; }

class Snapper {
 public:
  Snapper(Workspace& workspace, const View& view, Vec2 device, const SnapOptions& options)
      : structure_(workspace.structure()),
        options_(options),
        at_(view.to_world(device)),
        pixel_(workspace.shown.style().unit / view.scale),
        spacing_(grid_spacing(view, workspace.shown.style())),
        grid_(workspace.settings.grid) {}

  std::optional<Snap> to_joint() const {
    std::optional<Snap> best;
    for (const JointId id : structure_.joints.ids()) {
      const Vec2 at = structure_.joints[id].at;
      if (!options_.moving.contains(id) && !structure_.joints[id].under_axle &&
          distance(at, at_) < (best ? distance(best->at, at_) : 10 * pixel_))
        best = {at, SnapKind::joint, id};
    }
    return best;
  }

  std::optional<Snap> to_members() const {
    std::vector<Segment> near;
    for (const MemberId id : structure_.members.ids()) {
      const PlacedMember& member = structure_.members[id];
      const bool moving = options_.moving.contains(member.first) || options_.moving.contains(member.second);
      if (!moving && near.size() < 8 && distance(at_, structure_.segment(id)) < 7 * pixel_)
        near.push_back(structure_.segment(id));
    }
    for (const PlacedBody& body : structure_.bodies) {
      for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg) {
        const bool moving = options_.moving.contains(body.ends(leg)[0]) || options_.moving.contains(body.ends(leg)[1]);
        if (!moving && near.size() < 8 && distance(at_, body.leg(leg)) < 9 * pixel_) near.push_back(body.leg(leg));
      }
    }
    for (const Segment& first : near) {
      for (const Segment& second : near) {
        const auto place = crossing(first, second);
        if (place && within(first.at(place->along_first), 10))
          return Snap{first.at(place->along_first), SnapKind::crossing};
      }
    }
    for (const Segment& member : near) {
      if (within(member.at(0.5), 9)) return Snap{member.at(0.5), SnapKind::midpoint};
    }
    return near.empty() ? std::nullopt : std::optional(along(near[0]));
  }

  Snap to_open_paper() const {
    const Vec2 node = rounded(at_, spacing_);
    if (grid_ && within(node, options_.gentle ? 4 : 7)) return {node, SnapKind::grid};
    if (const auto ray = round_ray()) {
      // Along an axis the grid sets the length; on a slant the length itself is round.
      const bool square = ray->direction.x * ray->direction.y == 0;
      const double reach = dot((square && grid_ ? node : at_) - ray->point, ray->direction);
      const Vec2 end =
          ray->point + (square && grid_ ? reach : to_multiple(reach, grid_ ? spacing_ : fine_step())) * ray->direction;
      return {end, SnapKind::angle, std::nullopt, {{ray->point, end + 40 * pixel_ * ray->direction}}};
    }
    Snap result = grid_ && !options_.gentle ? Snap{node, SnapKind::grid} : unsnapped();
    level_with_joints(result);
    return result;
  }

  Snap unsnapped() const { return {rounded(at_, fine_step())}; }

 private:
  double fine_step() const { return round_number_below(pixel_); }
  bool within(Vec2 point, double pixels) const { return distance(point, at_) < pixels * pixel_; }

  std::optional<Line> round_ray() const {
    if (!options_.from || within(*options_.from, 20)) return std::nullopt;
    const Line ray{*options_.from, unit_at_degrees(snapped_angle(at_ - *options_.from, true))};
    return within(projection(at_, ray), 3.5) ? std::optional(ray) : std::nullopt;
  }

  /// On a member, where a round ray or a grid line cuts it.
  Snap along(const Segment& member) const {
    const Line line = member.line();
    const Vec2 node = rounded(at_, grid_ ? spacing_ : fine_step());
    const Line grid_line{node, std::abs(line.direction.x) > std::abs(line.direction.y) ? Vec2{0, 1} : Vec2{1, 0}};
    const auto ray = round_ray();
    const auto on_ray = ray ? intersection(line, *ray, 0.1) : std::nullopt;
    return {nearest_point(on_ray && within(*on_ray, 10) ? *on_ray : *intersection(line, grid_line), member),
            SnapKind::member};
  }

  void level_with_joints(Snap& result) const {
    for (double Vec2::*axis : {&Vec2::x, &Vec2::y}) {
      std::optional<Vec2> best;
      for (const JointId id : structure_.joints.ids()) {
        const Vec2 at = structure_.joints[id].at;
        if (options_.moving.contains(id) || std::abs(at.*axis - at_.*axis) > 3.5 * pixel_) continue;
        if (!best || distance(at, at_) < distance(*best, at_)) best = at;
      }
      if (!best) continue;
      result.at.*axis = *best.*axis;
      result.kind = SnapKind::level;
      result.guides.push_back({*best, {}});
    }
    for (Segment& guide : result.guides) guide.to = result.at;
  }

  const Structure& structure_;
  const SnapOptions& options_;
  Vec2 at_;
  double pixel_;  ///< a nominal pixel, in the model's lengths
  double spacing_;
  bool grid_;
};

}  // namespace

Snap snap(Workspace& workspace, const View& view, const Pointer& pointer, const SnapOptions& options) {
  const Snapper snapper(workspace, view, pointer.at, options);
  if (const auto joint = snapper.to_joint()) return *joint;
  if (pointer.modifiers.alt || !workspace.settings.snap) return snapper.unsnapped();
  const auto on_member = snapper.to_members();
  return on_member ? *on_member : snapper.to_open_paper();
}

void draw_snap(const Snap& snap, const View& view, Canvas& canvas) {
  const Pen pen{{canvas.palette().accent}, 1.4};
  for (const Segment& guide : snap.guides) canvas.line(view.to_device(guide), {pen.ink, 0.7, true});
  const Vec2 at = view.to_device(snap.at);
  const auto corner = [&](double x, double y) { return at + canvas.px(1) * Vec2{x, y}; };
  if (snap.kind == SnapKind::joint) {
    canvas.arc(at, canvas.px(8), 0, full_turn, pen);
  } else if (snap.kind == SnapKind::midpoint) {
    canvas.outline(std::array{corner(0, -8), corner(7, 5), corner(-7, 5)}, pen);
  } else if (snap.kind == SnapKind::crossing) {
    canvas.outline(std::array{corner(6, 6), corner(-6, 6), corner(-6, -6), corner(6, -6)}, pen);
  } else if (snap.kind == SnapKind::member) {
    canvas.outline(std::array{corner(0, -7), corner(7, 0), corner(0, 7), corner(-7, 0)}, pen);
  } else {
    canvas.dot(at, 3, pen.ink);
  }
}

double snapped_angle(Vec2 direction, bool coarse) {
  const double angle = bearing_in_degrees(direction);
  const double round = to_multiple(angle, 15);
  return std::fmod(coarse || std::abs(round - angle) < 3 ? round : std::round(angle), 360);
}

}  // namespace bowline
