#include "drawing/structure/exploded.hpp"

#include <algorithm>

#include "drawing/core/fit.hpp"
#include "drawing/core/symbols.hpp"
#include "drawing/structure/bodies.hpp"
#include "drawing/structure/further_arrows.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "lessons/playback/pieces.hpp"

namespace bowline {
namespace {

/// The pieces come first, and then the links.
std::vector<Box> boxes_of(const Analysis& analysis) {
  std::vector<Box> boxes;
  for (const Piece& piece : analysis.assembly.pieces) boxes.push_back(piece.bounds);
  for (const MemberId id : analysis.structure.members.ids()) boxes.push_back(analysis.structure.segment(id).bounds());
  return boxes;
}

/// Moves each box out from the middle, and then pushes apart those that still overlap.
std::vector<Vec2> shifts_of(const Scene& scene) {
  const Box& whole = scene.analysis.structure.bounds;
  const std::vector<Box> boxes = boxes_of(scene.analysis);
  const double gap = 0.27 * whole.diagonal();
  std::vector<Vec2> shifts;
  shifts.reserve(boxes.size());
  for (const Box& box : boxes) shifts.push_back(0.45 * (box.centre() - whole.centre()));
  for (int round = 0; round < 60 && boxes.size() <= 60; ++round) {
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Vec2 apart = boxes[i].centre() + shifts[i] - boxes[j].centre() - shifts[j];
        const Vec2 lack =
            (boxes[i].size() + boxes[j].size()) / 2 + Vec2{gap - std::abs(apart.x), gap - std::abs(apart.y)};
        if (lack.x <= 0 || lack.y <= 0) continue;
        const Vec2 push =
            lack.x < lack.y ? Vec2{std::copysign(lack.x, apart.x), 0} : Vec2{0, std::copysign(lack.y, apart.y)};
        shifts[i] += push / 2;
        shifts[j] -= push / 2;
      }
    }
  }
  for (Vec2& shift : shifts) shift = scene.showing.exploded * shift;
  return shifts;
}

Ink ink_of(const Scene& scene, const Tie& tie) {
  const Palette& palette = scene.style.palette;
  return std::visit(
      Overloaded{[&](auto) {
                   return Ink{tie.from ? palette.accent : palette.external, Layer::forces};
                 },
                 [&](MemberId id) {
                   return Ink{scene.colour(Structure::force_of(id)), Layer::forces, Structure::force_of(id)};
                 }},
      tie.source);
}

/// Free-body diagrams on one canvas. Labels wait until every line is drawn.
class FreeBodies {
 public:
  FreeBodies(const Scene& scene, const View& view)
      : scene_(scene), structure_(scene.analysis.structure), view_(view), canvas_(scene.canvas(view)) {}

  void add_piece(PieceId id, Vec2 shift) {
    const Piece& piece = scene_.analysis.assembly.pieces[id];
    const View view{view_.frame, view_.centre - shift, view_.scale};
    if (piece.body) draw_body(scene_, view, *piece.body, canvas_);
    if (piece.body) bodies_.emplace_back(*piece.body, view);
    if (piece.body && has_spreads(*piece.body))
      draw_further(scene_, view, lay_out_externals(scene_, view), canvas_, piece.body);
    std::vector<std::pair<Vec2, Vec2>> taken =
        piece.body ? legs_from_joints(structure_.bodies[*piece.body]) : std::vector<std::pair<Vec2, Vec2>>{};
    const std::span<const Spoke> spokes = spokes_of(piece);
    for (const TieId each : piece.ties) {
      const Tie& tie = scene_.analysis.assembly.ties[each];
      if (tie.is_couple() || std::holds_alternative<std::monostate>(tie.source)) continue;
      const Vec2 at = tie.end_on(id).at;
      const auto effort = effort_in(structure_, scene_.analysis.graphical, tie);
      if (!effort) labels_.push_back({{"?", ink_of(scene_, tie), 13, Face::bold}, view.to_device(at), {1, -1}});
      if (!effort) continue;
      const Vec2 force = tie.sense_on(id) * effort->force;
      const auto spoke = std::ranges::find_if(spokes, [&](const Spoke& one) { return tie_of(one) == each; });
      Ink ink = ink_of(scene_, tie);
      Vec2 outward = at - piece.bounds.centre();
      if (spoke != spokes.end()) {
        ink.subject = spoke->force;
        const auto index = static_cast<std::size_t>(spoke - spokes.begin());
        // It stands on the side of the body along which it is read.
        if (spokes.size() > 2)
          outward = outside_of(place_of(id, spokes[(index + 1) % spokes.size()]) -
                               place_of(id, spokes[(index + spokes.size() - 1) % spokes.size()]));
      }
      const bool split = scene_.showing.components && tie.freedom == Freedom::any_direction;
      for (const Vec2 part : split ? std::vector<Vec2>{{force.x, 0}, {0, force.y}} : std::vector{force}) {
        if (scene_.wording.sense(length(part)) == Sense::zero) continue;
        const Vec2 way = free_way(at, unit(part), outward, taken);
        taken.emplace_back(at, way);
        const Vec2 tip = add_arrow(view.to_device(at), part, way, ink);
        std::string text = spoke != spokes.end() && !split ? scene_.wording.spaces(spoke->from, spoke->to) : "";
        if (scene_.showing.values) text += (text.empty() ? "" : " = ") + scene_.wording.number(length(part));
        if (!text.empty()) labels_.push_back({{text, ink, 11.5, Face::bold}, tip, View::flipped(way)});
      }
    }
    if (piece.body && !structure_.bodies[*piece.body].is_wheel()) letter_round(id, spokes, view);
    for (const JointId joint : piece.body ? structure_.bodies[*piece.body].joints : std::vector{piece.joint})
      add_joint(joint, view, piece.body ? 3 : 4.5);
  }

  void add_link(MemberId id, Vec2 shift) {
    const View view{view_.frame, view_.centre - shift, view_.scale};
    const ForceId force = Structure::force_of(id);
    const Segment line = view.to_device(structure_.segment(id));
    const Pen pen{{scene_.colour(force), Layer::structure, force}, 2.4};
    structure_.members[id].spring_force ? draw_spring(canvas_, line, {pen.ink, 1.5}) : canvas_.line(line, pen);
    const auto tension = scene_.tension(id);
    for (const JointId end : {structure_.members[id].first, structure_.members[id].second}) {
      const Vec2 out = -structure_.direction_from(end, id);
      if (tension && scene_.wording.sense(tension) != Sense::zero)
        add_arrow(view.to_device(structure_.joints[end].at), *tension * out, out, pen.ink, 0.7);
      add_joint(end, view, 3);
    }
    if (tension)
      labels_.push_back({{scene_.wording.member_force(*tension), pen.ink, 11.5, Face::bold},
                         line.at(0.5),
                         perpendicular(-line.vector())});
  }

  DisplayList finish() {
    for (const auto& [body, view] : bodies_) label_body(scene_, view, body, canvas_);
    for (const Waiting& each : labels_) canvas_.place_or_lead(each.label, each.at, each.toward, 4);
    for (const Letter& each : letters_)
      canvas_.place(
          {scene_.wording.space(each.space), {canvas_.palette().ink, Layer::labels, each.space}, 14, Face::bold},
          each.spots);
    for (const auto& [body, view] : bodies_) {
      if (has_spreads(body)) label_further(scene_, view, lay_out_externals(scene_, view), canvas_, body);
    }
    for (const Waiting& each : names_)
      canvas_.place(each.label, canvas_.spots_round(each.label, each.at, each.toward, 6, 3));
    return canvas_.finish();
  }

 private:
  struct Waiting {
    Label label;
    Vec2 at;
    Vec2 toward;
  };

  struct Letter {
    SpaceId space;
    std::vector<Spot> spots;
  };

  bool has_spreads(BodyId body) const { return std::ranges::count(structure_.spreads, body, &Spread::body) > 0; }

  static std::vector<std::pair<Vec2, Vec2>> legs_from_joints(const PlacedBody& body) {
    std::vector<std::pair<Vec2, Vec2>> ways;
    for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg) {
      ways.emplace_back(body.leg(leg).from, unit(body.leg(leg).vector()));
      ways.emplace_back(body.leg(leg).to, -unit(body.leg(leg).vector()));
    }
    return ways;
  }

  /// The end of a force's line that is clear of the body and of other arrows, and otherwise the outer one.
  static Vec2 free_way(Vec2 at, Vec2 along, Vec2 outward, const std::vector<std::pair<Vec2, Vec2>>& taken) {
    return std::ranges::min(std::array{along, -along}, {}, [&](Vec2 way) {
      double crowding = 0.85;
      for (const auto& [from, other] : taken) crowding = std::max(crowding, from == at ? dot(way, other) : 0);
      return crowding - 0.01 * dot(way, unit(outward, {}));
    });
  }

  /// Returns its outer end.
  Vec2 add_arrow(Vec2 at, Vec2 force, Vec2 way, const Ink& ink, double share = 1) {
    const Vec2 out = View::flipped(way);
    const double size = share * (24 + 22 * std::sqrt(length(force) / scene_.analysis.graphical.largest()));
    const Segment shaft{at + canvas_.px(6) * out, at + canvas_.px(6 + size) * out};
    canvas_.arrow(dot(force, way) > 0 ? shaft : Segment{shaft.to, shaft.from}, {ink, 1.9});
    return shaft.to;
  }

  /// None where there are no letters to show.
  std::span<const Spoke> spokes_of(const Piece& piece) const {
    const auto& figure = scene_.analysis.figure;
    if (!figure || !scene_.showing.letters || !scene_.progress.inner_lettered) return {};
    return piece.body ? figure->body_spokes[*piece.body] : figure->spokes[piece.joint];
  }
  std::optional<TieId> tie_of(const Spoke& spoke) const { return scene_.analysis.figure->ties[spoke.force]; }
  Vec2 place_of(PieceId piece, const Spoke& spoke) const {
    if (spoke.joint) return structure_.joints[*spoke.joint].at;
    const FigureForce force = scene_.analysis.figure->describe(structure_, spoke.force);
    return force.tie && !force.body ? scene_.analysis.assembly.ties[*force.tie].end_on(piece).at : force.place.foot;
  }
  /// Away from a body, when going round it this way in the order of reading.
  Vec2 outside_of(Vec2 way) const {
    return perpendicular(scene_.analysis.figure->reading == Reading::clockwise ? way : -way);
  }

  /// Each space has its letter beside the body, between the two forces that bound it there.
  void letter_round(PieceId piece, std::span<const Spoke> spokes, const View& view) {
    const PlacedBody& body = structure_.bodies[*scene_.analysis.assembly.pieces[piece].body];
    for (std::size_t i = 0; i < spokes.size(); ++i) {
      const Segment between{place_of(piece, spokes[i]), place_of(piece, spokes[(i + 1) % spokes.size()])};
      const Vec2 outward = unit(outside_of(between.vector()), unit(between.from - body.bounds().centre()));
      Letter& letter = letters_.emplace_back(Letter{spokes[i].to});
      for (const double off : {20.0, 32.0, 50.0}) {
        for (const double share : {0.5, 0.4, 0.6, 0.28, 0.72}) {
          const Vec2 beside = view.to_device(body.point_at(body.nearest(between.at(share))));
          letter.spots.push_back({beside + canvas_.px(off) * View::flipped(outward)});
        }
      }
    }
  }

  void add_joint(JointId joint, const View& view, double radius) {
    const Vec2 at = view.to_device(structure_.joints[joint].at);
    if (structure_.joints[joint].under_axle) return;
    canvas_.ring(at, radius, {{canvas_.palette().ink, Layer::structure}, 1.3});
    Label name = joint_label(scene_, joint);
    name.ink.subject = {};
    if (scene_.showing.joint_names) names_.push_back({name, at, {-1, -1}});
  }

  const Scene& scene_;
  const Structure& structure_;
  const View& view_;
  Canvas canvas_;
  std::vector<std::pair<BodyId, View>> bodies_;
  std::vector<Waiting> labels_;
  std::vector<Waiting> names_;
  std::vector<Letter> letters_;
};

/// A pin that only passes a force from one thing to another is not worth showing.
bool is_shown(const Piece& piece) { return piece.body || piece.ties.size() > 2; }

}  // namespace

DisplayList draw_exploded(const Scene& scene, const View& view) {
  const auto& pieces = scene.analysis.assembly.pieces;
  const std::vector<Vec2> shifts = shifts_of(scene);
  FreeBodies picture(scene, view);
  for (const PieceId id : pieces.ids()) {
    if (is_shown(pieces[id])) picture.add_piece(id, shifts[id.index()]);
  }
  for (const MemberId id : scene.analysis.structure.members.ids())
    picture.add_link(id, shifts[pieces.size() + id.index()]);
  return picture.finish();
}

Box exploded_bounds(const Scene& scene) {
  const auto& pieces = scene.analysis.assembly.pieces;
  const std::vector<Box> boxes = boxes_of(scene.analysis);
  const std::vector<Vec2> shifts = shifts_of(scene);
  Box all;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    if (i >= pieces.size() || is_shown(pieces[PieceId(i)]))
      all.include(Box{boxes[i].low + shifts[i], boxes[i].high + shifts[i]});
  }
  return all;
}

Drawable piece_picture(const Scene& scene, PieceId piece) {
  return {scene.analysis.assembly.pieces[piece].bounds, [&scene, piece](const View& view) {
            FreeBodies picture(scene, view);
            picture.add_piece(piece, {});
            return picture.finish();
          }};
}

Drawable piece_polygon(const Scene& scene, PieceId piece) {
  const Assembly& assembly = scene.analysis.assembly;
  const std::vector<Side> sides = polygon_sides(scene.analysis, scene.wording, piece, assembly.pieces[piece].ties);
  Box bounds;
  for (const Side& side : sides) bounds.include(side.line.bounds());
  return {bounds, [&scene, &assembly, sides, bounds](const View& view) {
            Canvas canvas = scene.canvas(view);
            for (const Side& side : sides)
              canvas.arrow(view.to_device(side.line), {ink_of(scene, assembly.ties[side.tie]), 1.8});
            for (const Side& side : sides) {
              const Vec2 middle = view.to_device(side.line.at(0.5));
              canvas.place_or_lead({side.label, ink_of(scene, assembly.ties[side.tie]), 11, Face::bold}, middle,
                                   middle - view.to_device(bounds.centre()), 5);
            }
            return canvas.finish();
          }};
}

}  // namespace bowline
