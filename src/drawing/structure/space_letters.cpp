#include "drawing/structure/space_letters.hpp"

#include <algorithm>

#include "drawing/structure/further_arrows.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

std::vector<Vec2> on_device(const Scene& scene, const Space& space, const View& view, double least_step) {
  std::vector<Vec2> points;
  for (const Vec2 point : space.outline) {
    const Vec2 at = view.to_device(as_now_hung(scene, point));
    if (points.empty() || distance(at, points.back()) > least_step) points.push_back(at);
  }
  return points;
}

/// A point on the structure's edge, and the way out from it.
struct Outlook {
  Vec2 at;
  Vec2 outward;
  bool corner = false;
};

/// Goes clockwise along an outer space from one bounding force to the next, fanning round each corner.
std::vector<Outlook> outlooks(const Scene& scene, const Space& space, const View& view, const ExternalArrows& arrows,
                              double px) {
  const std::vector<Vec2> edge = on_device(scene, space, view, px / 2);
  std::vector<Outlook> result;
  // On the device, clockwise is the positive sense, and the outside lies a quarter turn back from the way ahead.
  const auto fan = [&](Vec2 at, Vec2 behind, Vec2 ahead, bool from_force, bool to_force) {
    double opening = wrapped(angle_of(ahead) - angle_of(behind));
    if (opening < tolerances::invisible) opening = full_turn;
    const double start = from_force ? 0 : pi / 2;
    const double end = opening - (to_force ? 0 : pi / 2);
    if (end <= start) {
      const double turn = from_force ? 0 : to_force ? opening : opening / 2;
      result.push_back({at, rotated(behind, turn), true});
      return;
    }
    const int pieces = 2 + 2 * static_cast<int>((end - start) / radians(24));
    for (int i = 0; i <= pieces; ++i) result.push_back({at, rotated(behind, start + (end - start) * i / pieces), true});
  };
  for (std::size_t i = 0; i < edge.size(); ++i) {
    const bool first = i == 0;
    const bool last = i + 1 == edge.size();
    const auto force_line = [&](bool start) {
      if (space.between)
        return arrows[scene.analysis.structure.external_of(start ? space.between->first : space.between->second)]
            .outward;
      return edge.size() > 1 ? -perpendicular(unit(edge[1] - edge[0])) : Vec2{0, -1};
    };
    fan(edge[i], first ? force_line(true) : unit(edge[i - 1] - edge[i]),
        last ? force_line(false) : unit(edge[i + 1] - edge[i]), first, last);
    if (last) break;
    for (const double t : {0.2, 0.35, 0.5, 0.65, 0.8}) {
      result.push_back({lerp(edge[i], edge[i + 1], t), -perpendicular(unit(edge[i + 1] - edge[i]))});
    }
  }
  return result;
}

/// The middle of the space first, measured along a path that stands off the structure. `rises` lead over spread loads.
std::vector<Spot> outer_spots(const std::vector<Outlook>& views, bool bare_joint, std::span<const Vec2> rises,
                              const Canvas& canvas) {
  std::vector<double> along{0};
  for (std::size_t i = 1; i < views.size(); ++i) {
    const double stand_off = canvas.px(20);
    along.push_back(along.back() + distance(views[i - 1].at + stand_off * views[i - 1].outward,
                                            views[i].at + stand_off * views[i].outward));
  }
  std::vector<std::pair<double, Spot>> ranked;
  for (std::size_t i = 0; i < views.size(); ++i) {
    if (!canvas.shows(views[i].at) || (views.size() > 2 && (i == 0 || i + 1 == views.size()))) continue;
    double usual = bare_joint ? 70 : views[i].corner ? 46 : 38;
    for (const Vec2 rise : rises) {
      if (dot(unit(rise, {}), views[i].outward) > 0.5) usual = std::max(usual, length(rise) / canvas.px(1) + 13);
    }
    for (const double shift : {0.0, 12.0, -12.0, 26.0, -22.0, 44.0}) {
      const double cost = std::abs(along[i] - along.back() / 2) + canvas.px(2 * std::abs(shift));
      ranked.emplace_back(cost, Spot{views[i].at + canvas.px(usual + shift) * views[i].outward,
                                     {1, 0},
                                     views[i].at + canvas.px(1) * views[i].outward});
    }
  }
  const auto kept = ranked.begin() + std::min<std::ptrdiff_t>(std::ssize(ranked), 160);
  std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<Spot> spots;
  for (auto entry = ranked.begin(); entry != kept; ++entry) spots.push_back(entry->second);
  return spots;
}

Label letter_of(const Scene& scene, SpaceId id, double size) {
  return {scene.wording.space(id), {scene.style.palette.ink, Layer::labels, id}, size, Face::bold};
}

/// Past this many spaces, a letter that does not fit is left out rather than led to.
constexpr std::size_t few_spaces = 80;

}  // namespace

void letter_inner_spaces(const Scene& scene, const View& view, Canvas& canvas) {
  const auto& spaces = scene.analysis.figure->spaces;
  std::vector<std::pair<SpaceId, Vec2>> cramped;
  for (const SpaceId id : spaces.ids()) {
    if (spaces[id].outer || spaces[id].outline.empty()) continue;
    const Box extent = bounds_of(spaces[id].outline);
    const bool tiny = std::min(extent.size().x, extent.size().y) * view.scale < canvas.px(12);
    if (tiny && spaces.size() > few_spaces) continue;
    const std::vector<Vec2> outline = on_device(scene, spaces[id], view, 0);
    if (!canvas.shows(bounds_of(outline))) continue;
    std::vector<Spot> spots;
    for (const Vec2 at : roomy_points(outline)) spots.push_back({at});
    const double room = distance_to_outline(spots[0].at, outline) / canvas.px(1);
    const bool placed = std::ranges::any_of(std::array{17.0, 14.0, 11.5, 9.5}, [&](double size) {
      return (size < 12 || room > 0.9 * size) && canvas.place(letter_of(scene, id, size), spots);
    });
    if (!placed && spaces.size() <= few_spaces) cramped.emplace_back(id, spots[0].at);
  }
  const Vec2 middle = view.to_device(scene.analysis.structure.bounds.centre());
  for (const auto& [id, at] : cramped) {
    if (canvas.place_with_leader(letter_of(scene, id, 12), at, at - middle))
      canvas.dot(at, 1.3, {canvas.palette().muted});
  }
}

std::vector<Flank> flanks_of(const Scene& scene, const ExternalArrows& arrows) {
  const Figure& figure = *scene.analysis.figure;
  std::vector<Flank> flanks;
  if (!figure.flanked) return flanks;
  for (const ForceId force : figure.parts[0].externals) {
    const ExternalArrow& arrow = arrows[scene.analysis.structure.external_of(force)];
    if (!scene.progress.read[force]) continue;
    const Stretch& stretch = figure.stretches[figure.outermost(force)];
    // The earlier letter is on the left of an upright line, and above a level one.
    Vec2 across = perpendicular(unit(arrow.far - arrow.near));
    if (across.x + 0.3 * across.y < 0) across = -across;
    flanks.push_back({stretch.from, {arrow.near, arrow.far}, -scene.style.unit * across});
    flanks.push_back({stretch.to, {arrow.near, arrow.far}, scene.style.unit * across});
  }
  return flanks;
}

void letter_outer_spaces(const Scene& scene, const View& view, const ExternalArrows& arrows, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  const auto& spaces = scene.analysis.figure->spaces;
  for (const Flank& flank : flanks_of(scene, arrows)) {
    std::vector<Spot> spots;
    for (const double off : {13.0, 19.0}) {
      for (const double share : {0.55, 0.35, 0.75, 0.15, 0.95}) spots.push_back({flank.at(share, off)});
    }
    canvas.place(letter_of(scene, flank.space, 15), spots, spaces.size() <= few_spaces);
  }
  if (scene.analysis.figure->flanked) return;
  for (const SpaceId id : spaces.ids()) {
    if (!spaces[id].outer) break;
    const Box extent = bounds_of(spaces[id].outline);
    if (spaces.size() > few_spaces &&
        (extent.diagonal() * view.scale < canvas.px(14) ||
         !canvas.shows(Box::around(view.to_device(extent.low), view.to_device(extent.high)))))
      continue;
    // A joint that nothing joins or loads is not yet part of any figure.
    if (!spaces[id].between && extent.diagonal() == 0) continue;
    std::vector<Vec2> rises;
    const auto [first, second] = spaces[id].between.value_or(std::pair<ForceId, ForceId>{});
    for (const ForceId force : {first, second}) {
      if (!spaces[id].between || scene.analysis.figure->further_force(force) == nullptr) continue;
      const ExternalArrow& arrow = arrows[structure.external_of(force)];
      rises.push_back(arrow.near - arrow.foot);
    }
    const std::vector<Outlook> views = outlooks(scene, spaces[id], view, arrows, canvas.px(1));
    std::vector<Spot> spots = outer_spots(views, structure.is_bare(), rises, canvas);
    // In a narrow mouth, a place that stands off one side may lie beyond the other.
    const std::vector<Vec2> edge =
        structure.bodies.empty() ? std::vector<Vec2>{} : on_device(scene, spaces[id], view, 0);
    for (std::size_t i = 1; i < edge.size(); ++i)
      std::erase_if(spots, [&](const Spot& spot) {
        return crossing({*spot.seen_from, spot.at}, {edge[i - 1], edge[i]}).has_value();
      });
    if (canvas.place(letter_of(scene, id, 17), spots) || canvas.place(letter_of(scene, id, 12), spots) ||
        spaces.size() > few_spaces || spots.empty())
      continue;
    const Outlook& middle = views[views.size() / 2];
    const Vec2 inside = middle.at + canvas.px(7) * middle.outward;
    if (canvas.place_with_leader(letter_of(scene, id, 12), inside, middle.outward)) {
      canvas.dot(inside, 1.3, {canvas.palette().muted});
    } else {
      canvas.place(letter_of(scene, id, 12), spots, true);
    }
  }
}

std::vector<Vec2> space_region(const Scene& scene, const View& view, const ExternalArrows& arrows, SpaceId id) {
  const Space& space = scene.analysis.figure->spaces[id];
  std::vector<Vec2> region = on_device(scene, space, view, 0);
  if (!space.outer) return region;
  if (scene.analysis.figure->flanked) return {};
  std::reverse(region.begin(), region.end());
  const double depth = scene.style.unit * (scene.analysis.structure.is_bare() ? 110 : 60);
  for (const Outlook& outlook : outlooks(scene, space, view, arrows, scene.style.unit)) {
    if (outlook.corner) region.push_back(outlook.at + depth * outlook.outward);
  }
  return region;
}

}  // namespace bowline
