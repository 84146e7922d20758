#include "drawing/structure/space_diagram.hpp"

#include <algorithm>
#include <array>

#include "drawing/core/symbols.hpp"
#include "drawing/diagrams/traces.hpp"
#include "drawing/spatial/spatial.hpp"
#include "drawing/structure/bodies.hpp"
#include "drawing/structure/exploded.hpp"
#include "drawing/structure/external_arrows.hpp"
#include "drawing/structure/further_arrows.hpp"
#include "drawing/structure/hoists.hpp"
#include "drawing/structure/machinery.hpp"
#include "drawing/structure/space_letters.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// With more, it is not worth the time to keep every name clear.
constexpr std::size_t few_joints = 60;

class SpaceDiagram {
 public:
  SpaceDiagram(const Scene& scene, const View& view)
      : scene_(scene),
        structure_(scene.analysis.structure),
        view_(view),
        canvas_(scene.canvas(view)),
        arrows_(lay_out_externals(scene, view)),
        redundant_(structure_.force_ids().size()),
        pull_(structure_.joints.size()) {
    std::vector<double> lengths;
    for (const MemberId id : structure_.members.ids()) {
      lengths.push_back(length(structure_.segment(id).vector()));
      pull_[structure_.members[id].first] += structure_.direction(id);
      pull_[structure_.members[id].second] -= structure_.direction(id);
    }
    if (!lengths.empty()) {
      const auto middle = lengths.begin() + std::ssize(lengths) / 2;
      std::nth_element(lengths.begin(), middle, lengths.end());
      typical_length_ = *middle * view.scale / canvas_.px(1);
    }
    for (const Unknown& unknown : scene.analysis.numeric.redundants) redundant_[unknown.force] = true;
  }

  DisplayList draw() {
    const bool lettered = scene_.analysis.figure && scene_.showing.letters;
    // The funicular polygon hangs where dimension lines usually lie.
    const bool dimensioned = scene_.showing.dimensions && !scene_.progress.trials;
    if (dimensioned) draw_dimensions();
    draw_traces(scene_, view_, true, canvas_);
    draw_rough_places(scene_, view_, canvas_);
    draw_externals(scene_, arrows_, canvas_);
    draw_further(scene_, view_, arrows_, canvas_);
    draw_bodies(scene_, view_, canvas_);
    draw_traces(scene_, view_, true, canvas_, true);
    draw_hoists(scene_, view_, canvas_);
    for (const MemberId id : structure_.members.ids()) draw_member(id);
    if (scene_.showing.components) draw_load_components(scene_, arrows_, canvas_);
    draw_contacts_and_train(scene_, view_, canvas_);
    if (typical_length_ > 12) draw_joints();
    if (lettered && scene_.progress.inner_lettered) letter_inner_spaces(scene_, view_, canvas_);
    label_externals(scene_, arrows_, canvas_);
    // Beside bodies and cables the letters have little choice of place, so they go before the other values.
    const bool letters_first = !scene_.analysis.draws_by_parallels();
    if (letters_first && shows_outer_letters(scene_)) letter_outer_spaces(scene_, view_, arrows_, canvas_);
    label_further(scene_, view_, arrows_, canvas_);
    label_bodies(scene_, view_, canvas_);
    label_traces(scene_, view_, true, canvas_);
    if (dimensioned) label_dimensions();
    if (scene_.showing.values && typical_length_ > 16) label_members();
    label_machinery(scene_, view_, canvas_);
    name_joints(false);
    if (!letters_first && shows_outer_letters(scene_) && !arrows_.empty())
      letter_outer_spaces(scene_, view_, arrows_, canvas_);
    return canvas_.finish();
  }

 private:
  Segment on_device(MemberId id) const { return view_.to_device(structure_.segment(id)); }

  void draw_dimensions() {
    for (const DimensionId id : structure_.dimensions.ids()) {
      const PlacedDimension& dimension = structure_.dimensions[id];
      draw_dimension(canvas_, view_.to_device(dimension.measured), view_.to_device(dimension.line), id);
    }
  }

  void label_dimensions() {
    for (const DimensionId id : structure_.dimensions.ids()) {
      const Segment& line = structure_.dimensions[id].line;
      canvas_.name_line(
          {scene_.wording.distance(length(line.vector())), {canvas_.palette().muted, Layer::dimensions, id}, 11},
          view_.to_device(line), {-0.1, -1}, 3);
    }
  }

  void draw_member(MemberId id) {
    const ForceId force = Structure::force_of(id);
    const bool cable = structure_.members[id].kind == MemberKind::cable;
    const bool idle = scene_.progress.read[force] && (scene_.analysis.is_slack(id) || redundant_[force]);
    const double width =
        std::clamp(typical_length_ / 14, 0.8, 2.8) * (cable || (typical_length_ > 16 && is_zero(id)) ? 0.55 : 1);
    const Pen pen{{scene_.colour(force), Layer::structure, force}, width, idle, Presence::barrier};
    structure_.members[id].spring_force ? draw_spring(canvas_, on_device(id), {pen.ink, 1.5})
                                        : canvas_.line(on_device(id), pen);
  }

  bool is_zero(MemberId id) const { return scene_.wording.sense(scene_.tension(id)) == Sense::zero; }
  bool is_axle(JointId id) const {
    return std::ranges::any_of(structure_.bodies,
                               [&](const PlacedBody& body) { return body.is_wheel() && body.joints[0] == id; });
  }
  bool is_on_rim(JointId id) const {
    return std::ranges::any_of(structure_.bodies,
                               [&](const PlacedBody& body) { return body.turn && body.index_of(id).value_or(0) > 0; });
  }

  void draw_joints() {
    const Palette& palette = canvas_.palette();
    const double radius = std::clamp(typical_length_ / 12, 2.0, 3.6);
    const auto bodies_at = structure_.bodies_by_joint();
    for (const JointId id : structure_.joints.ids()) {
      if (structure_.joints[id].under_axle) continue;
      // A ring on a body means a pin, so a point that is only a place on it gets a dot.
      if (bodies_at[id].size() == 1 && (pull_[id] == Vec2{} || is_on_rim(id)) && !is_axle(id)) {
        canvas_.dot(view_.to_device(structure_.joints[id].at), 1.7, {palette.ink, Layer::structure, id});
        continue;
      }
      canvas_.ring(view_.to_device(structure_.joints[id].at), bodies_at[id].empty() ? radius : 5,
                   {{palette.ink, Layer::structure, id}, 1.4});
    }
    for (const PassThrough& pass : scene_.analysis.pass_throughs) {
      canvas_.arc(view_.to_device(structure_.joints[pass.joint].at), canvas_.px(9), 0, full_turn,
                  {{palette.alarm}, 1.2});
    }
  }

  /// From the fullest wording to the barest.
  std::vector<std::string> member_texts(MemberId id) const {
    const ForceId force = Structure::force_of(id);
    const auto tension = scene_.tension(id);
    if (!scene_.progress.read[force]) return {};
    if (scene_.analysis.is_slack(id)) return {"slack"};
    if (!tension && redundant_[force]) return {"redundant", "?"};
    if (!tension) return scene_.analysis.construction ? std::vector<std::string>{"?"} : std::vector<std::string>{};
    const std::string value = scene_.wording.member_force(*tension);
    if (scene_.analysis.is_given(force) && !structure_.members[id].spring_force) return {value + " (given)", "given"};
    if (is_zero(id)) return {value};
    return {value, *tension > 0 ? "T" : "C"};
  }

  /// Toward the outside for a member on the edge, which leaves the panels to their letters.
  Vec2 preferred_side(MemberId id) const {
    const Vec2 up{-0.1, -1};
    if (!scene_.analysis.figure || !scene_.analysis.figure->has_line(Structure::force_of(id))) return up;
    const Figure& figure = *scene_.analysis.figure;
    const Stretch& stretch = figure.stretches[figure.stretches_of[Structure::force_of(id)].front()];
    if (figure.spaces[stretch.from].outer == figure.spaces[stretch.to].outer) return up;
    const Vec2 left = View::flipped(perpendicular(structure_.direction(id)));
    return figure.spaces[stretch.from].outer == (figure.reading == Reading::clockwise) ? left : -left;
  }

  /// A value with no room beside its member is written within it. A few that fit neither way are led to; many, or those
  /// of a large truss, are cut down to their senses.
  void label_members() {
    constexpr std::size_t most_led = 8;
    constexpr std::size_t most_members_led = 40;
    constexpr std::size_t most_within = 60;
    const auto label_of = [&](MemberId id, const std::string& text) {
      const ForceId force = Structure::force_of(id);
      return Label{text, {scene_.colour(force), Layer::labels, force}, typical_length_ < 85 ? 10.5 : 12, Face::bold};
    };
    const auto gap_of = [&](MemberId id) {
      return (structure_.members[id].spring_force ? 9 : 1.5) + 1.6 * scene_.style.weight;
    };
    std::vector<MemberId> cramped;
    for (const MemberId id : structure_.members.ids()) {
      if (!canvas_.shows(on_device(id).bounds())) continue;
      const std::vector<std::string> texts = member_texts(id);
      if (!texts.empty() &&
          !canvas_.place_beside(label_of(id, texts[0]), on_device(id), preferred_side(id), gap_of(id)))
        cramped.push_back(id);
    }
    std::erase_if(cramped, [&](MemberId id) {
      // A nought on a line would pass for a joint. The member is thin and grey all the same.
      return is_zero(id) || (cramped.size() <= most_within &&
                             canvas_.place_within(label_of(id, member_texts(id).front()), on_device(id)));
    });
    if (!cramped.empty()) name_joints(true);
    for (const MemberId id : cramped) {
      // Led at once, as the names of the other joints would otherwise wall it in.
      const auto is_led_from = [&](double share) {
        return canvas_.place_with_leader(label_of(id, member_texts(id).front()), on_device(id).at(share),
                                         preferred_side(id));
      };
      if (cramped.size() > most_led || structure_.members.size() > most_members_led ||
          std::ranges::none_of(std::array{0.5, 0.35, 0.65}, is_led_from))
        canvas_.place_beside(label_of(id, member_texts(id).back()), on_device(id), preferred_side(id), gap_of(id));
    }
  }

  /// A joint in the thick of the members has the least choice of place, so it may be named early.
  void name_joints(bool only_inner) {
    if (!scene_.showing.joint_names || typical_length_ <= 30) return;
    const Box inside = structure_.bounds.grown(-0.2 * std::min(structure_.bounds.size().x, structure_.bounds.size().y));
    for (const JointId id : structure_.joints.ids()) {
      const Vec2 at = view_.to_device(structure_.joints[id].at);
      if (named_[id] || !canvas_.shows(at) || structure_.joints[id].under_axle || is_on_rim(id)) continue;
      if (only_inner && !inside.contains(structure_.joints[id].at)) continue;
      const Label label = joint_label(scene_, id);
      const Vec2 away = unit(View::flipped(-pull_[id]), structure_.bodies.empty() ? Vec2{-1, -1} : Vec2{-1, 0.8});
      named_[id] = canvas_.place(label, canvas_.spots_round(label, at, away, 5, 4)).has_value();
      if (named_[id] || structure_.joints.size() >= few_joints) continue;
      if (only_inner) {
        named_[id] = canvas_.place_with_leader(label, at, away);
      } else {
        canvas_.place_or_lead(label, at, away, 5);
      }
    }
  }

  const Scene& scene_;
  const Structure& structure_;
  const View& view_;
  Canvas canvas_;
  ExternalArrows arrows_;
  IdVector<ForceId, bool> redundant_;
  IdVector<JointId, Vec2> pull_;  ///< the sum of the directions of a joint's members
  IdVector<JointId, bool> named_ = IdVector<JointId, bool>(structure_.joints.size());
  double typical_length_ = 1000;  ///< of a member, in nominal pixels; it sets how much detail there is room for
};

Box plane_bounds(const Scene& scene) {
  Box box = scene.analysis.structure.bounds;
  for (const PlacedHoist& hoist : scene.analysis.structure.hoists) box.include(hoist.bounds());
  for (const PlacedDimension& dimension : scene.analysis.structure.dimensions) {
    if (scene.showing.dimensions) box.include(dimension.line.bounds());
  }
  box.include(trace_bounds(scene, true));
  for (const CableId id : scene.analysis.structure.cables.ids()) {
    const PlacedCable& cable = scene.analysis.structure.cables[id];
    box.include(bounds_of(cable_path(scene, id)));
    box.include(cable.below_chord(cable.sag_x, cable.sag_depth));
  }
  return box;
}

/// One way of drawing the space diagram.
struct Depiction {
  DisplayList (*draw)(const Scene&, const View&);
  Box (*bounds)(const Scene&);
  bool in_place = false;
};

Depiction depiction_of(const Scene& scene) {
  if (scene.analysis.structure.spatial) return {draw_spatial, spatial_bounds};
  if (scene.is_exploded()) return {draw_exploded, exploded_bounds};
  return {[](const Scene& plane, const View& view) { return SpaceDiagram(plane, view).draw(); }, plane_bounds, true};
}

}  // namespace

Label joint_label(const Scene& scene, JointId joint) {
  const std::string name = scene.fonts.shortened(scene.wording.joint(joint), Face::regular, smallest_type, 90);
  return {name, {scene.style.palette.muted, Layer::labels, joint}, smallest_type, Face::regular, true};
}

DisplayList draw_space_diagram(const Scene& scene, const View& view) { return depiction_of(scene).draw(scene, view); }
Box space_bounds(const Scene& scene) { return depiction_of(scene).bounds(scene); }
bool is_drawn_in_place(const Scene& scene) { return depiction_of(scene).in_place; }

DisplayList draw_motion(const Scene& scene, const View& view, double sway, const DisplayList& picture) {
  const Structure& structure = scene.analysis.structure;
  const Motion& motion = scene.analysis.numeric.motion;
  if (motion.empty() || !is_drawn_in_place(scene) || structure.is_free_system() || structure.is_bare()) return {};
  if (!structure.bodies.empty() && scene.analysis.stands() && structure.total_load() > 0) return {};
  Canvas canvas = scene.canvas(view);
  if (structure.joints.size() < few_joints) canvas.avoid(picture);
  const Pen ghost{{canvas.palette().accent.faded(0.6), Layer::construction}, 1.3, true, Presence::ghost};
  const auto path = [&](JointId id) {
    const Vec2 at = view.to_device(structure.joints[id].at);
    return Segment{at, at + canvas.px(34) * sway * View::flipped(motion[id])};
  };
  for (const PlacedMember& member : structure.members) {
    if (length(motion[member.first]) + length(motion[member.second]) < tolerances::invisible) continue;
    canvas.line({path(member.first).to, path(member.second).to}, ghost);
  }
  for (const PlacedBody& body : structure.bodies) {
    for (std::size_t leg = 0; leg < body.legs(); ++leg)
      canvas.line({path(body.ends(leg)[0]).to, path(body.ends(leg)[1]).to}, ghost);
  }
  for (const JointId id : structure.joints.ids()) {
    if (length(motion[id]) < 0.2) continue;
    canvas.arrow(path(id), {{canvas.palette().accent, Layer::construction}, 1.2, false, Presence::ghost});
  }
  return canvas.finish();
}

}  // namespace bowline
