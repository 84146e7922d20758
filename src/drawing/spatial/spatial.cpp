#include "drawing/spatial/spatial.hpp"

#include <algorithm>

#include "analysis/words/machines.hpp"
#include "analysis/words/reduction.hpp"
#include "drawing/core/symbols.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Lines go down first, in every view, and then the labels find room among them.
class SpatialPicture {
 public:
  SpatialPicture(const Scene& scene, const View& view)
      : scene_(scene),
        structure_(scene.analysis.structure),
        spatial_(*structure_.spatial),
        forces_(forces_shown(scene.analysis)),
        view_(view),
        canvas_(scene.canvas(view)),
        palette_(scene.style.palette) {}

  DisplayList draw() {
    const std::vector<Projection> projections = projections_of(scene_);
    for (const Projection& projection : projections) {
      eye_ = projection;
      if (projection.name.empty()) draw_floor();
      if (projection.name == "Plan") draw_projectors();
      if (scene_.showing.dimensions) draw_dimensions();
      for (const ExternalId id : spatial_.externals.ids()) draw_spatial_support(structure_, eye_, view_, id, canvas_);
      draw_bars();
      draw_loads();
      if (forces_.spatial.resultant && scene_.progress.finished()) draw_resultant();
      draw_joints();
      if (projection.name.empty()) draw_axes();
    }
    std::ranges::stable_sort(waiting_, {}, &Waiting::rank);
    for (const Waiting& each : waiting_) place(each);
    for (const Projection& projection : projections) {
      const Box box = bounds_in(spatial_, projection);
      if (!projection.name.empty() && !box.empty())
        canvas_.place_or_lead({projection.name, {palette_.muted}, 12, Face::bold},
                              view_.to_device(Vec2{box.low.x, box.high.y}), {-1, -0.4}, 26);
    }
    return canvas_.finish();
  }

 private:
  /// A label beside a line or, where that has no length, round its start.
  struct Waiting {
    int rank;
    Label label;
    Segment line;
    Vec2 toward;
  };

  Vec2 at(Vec3 point) const { return view_.to_device(eye_.of(point)); }
  Vec2 way(Vec3 direction) const { return View::flipped(eye_.sight.of(unit(direction))); }
  bool is_read(ForceId force) const { return scene_.progress.read[force]; }
  bool is_small() const { return structure_.members.size() < 300; }

  void place(const Waiting& each) {
    if (each.line.from == each.line.to) {
      canvas_.place_or_lead(each.label, each.line.from, each.toward, 5);
    } else if (!canvas_.place_beside(each.label, each.line, each.toward, 3.5) &&
               (each.label.text.size() == 1 || !canvas_.place_within(each.label, each.line)) &&
               structure_.members.size() <= 30) {
      canvas_.name_line(each.label, each.line, each.toward, 3.5);
    }
  }

  void note(int rank, Label label, Vec2 point, Vec2 toward) {
    waiting_.push_back({rank, std::move(label), {point, point}, toward});
  }

  /// A grid at the level of the lowest joint.
  void draw_floor() {
    const Box3 box = spatial_.bounds.diagonal() > 0
                         ? spatial_.bounds
                         : Box3{spatial_.bounds.centre(), spatial_.bounds.centre() + Vec3(8, 8, 0)};
    const double step = round_number_above(box.diagonal() / 14);
    const Vec3 low{step * std::floor(box.low.x / step - 0.4), step * std::floor(box.low.y / step - 0.4), box.low.z};
    const Vec3 size{step * std::ceil(box.high.x / step + 0.4) - low.x,
                    step * std::ceil(box.high.y / step + 0.4) - low.y, 0};
    for (const auto& [along, across] :
         {std::pair(spatial_axes[0], spatial_axes[1]), {spatial_axes[1], spatial_axes[0]}}) {
      for (int i = 0; i < 40 && i * step <= dot(size, across) + step / 2; ++i) {
        const Vec3 start = low + i * step * across;
        canvas_.line({at(start), at(start + dot(size, along) * along)},
                     {{palette_.faint.faded(0.55), Layer::sheet}, 0.8, false, Presence::ghost});
      }
    }
  }

  /// They stand in the first clear corner of the picture, and stay within the frame however it is turned or zoomed.
  void draw_axes() {
    const double arm = canvas_.px(26);
    const double reach = arm + canvas_.px(14);
    const Box shown = bounds_in(spatial_, eye_);
    const Box round =
        shown.empty() ? view_.frame : Box::around(view_.to_device(shown.low), view_.to_device(shown.high));
    // The scale bar lies along the foot of a pane, and the title along its head.
    const Vec2 inset{reach, reach + canvas_.px(26)};
    const Vec2 low = view_.frame.low + inset;
    const Vec2 high = view_.frame.high - inset;
    std::vector<Vec2> places;
    for (const Vec2 way_out : {Vec2{-1, 1}, Vec2{1, 1}, Vec2{-1, -1}, Vec2{1, -1}}) {
      for (const double out : {0.6, 1.4, 2.2}) {
        const Vec2 half = round.grown(out * reach).size() / 2;
        const Vec2 corner = round.centre() + Vec2{way_out.x * half.x, way_out.y * half.y};
        places.push_back({std::max(std::min(corner.x, high.x), low.x), std::max(std::min(corner.y, high.y), low.y)});
      }
    }
    const auto clear = std::ranges::find_if(places, [&](Vec2 place) {
      return canvas_.is_clear({{place, place}, reach});
    });
    const Vec2 origin = clear == places.end() ? places[2] : *clear;
    for (std::size_t i = 0; i < 3; ++i) {
      const Segment axis{origin, origin + arm * way(spatial_axes.at(i))};
      if (length(axis.vector()) < canvas_.px(5)) continue;
      canvas_.arrow(axis, {{palette_.muted, Layer::sheet}, 0.9});
      note(-1, {{"xyz"[i]}, {palette_.muted}, 11, Face::italic}, axis.to - canvas_.px(3) * unit(axis.vector()),
           axis.vector());
    }
  }

  void draw_projectors() {
    for (const Vec3 joint : is_small() ? spatial_.joints.values() : std::vector<Vec3>{})
      canvas_.line({view_.to_device(elevation_of(joint)), at(joint)},
                   {{palette_.faint.faded(0.6), Layer::construction}, 0.7, true, Presence::ghost});
  }

  void draw_dimensions() {
    for (const DimensionId id : spatial_.dimensions.ids()) {
      const SpatialDimension& dimension = spatial_.dimensions[id];
      if (!shows_dimension(dimension, eye_)) continue;
      const Segment line = draw_spatial_dimension(canvas_, eye_, view_, dimension, id);
      const Label label{
          scene_.wording.distance(length(dimension.line.vector())), {palette_.muted, Layer::dimensions, id}, 11};
      waiting_.push_back({2, label, line, line.from - at(dimension.measured.from)});
    }
  }

  void draw_member(MemberId id, const Segment& line) {
    const ForceId force = Structure::force_of(id);
    const PlacedMember& member = structure_.members[id];
    const auto tension = is_read(force) ? forces_.members[id] : std::nullopt;
    const Sense sense = scene_.wording.sense(tension);
    const bool slack = is_read(force) && scene_.analysis.is_slack(id);
    const Pen pen{{palette_.of(sense), Layer::structure, force},
                  !is_small()                                                ? 0.9
                  : member.kind == MemberKind::cable || sense == Sense::zero ? 1.5
                                                                             : 2.5,
                  slack};
    member.spring_force ? draw_spring(canvas_, line, {pen.ink, 1.5}) : canvas_.line(line, pen);
    if (!is_small() || !is_read(force) || !scene_.showing.values || line.from == line.to || eye_.name == "Plan") return;
    if (!tension && !scene_.analysis.numeric.classification.equilibrium) return;
    const std::string text = slack ? "slack"
                             : !tension
                                 ? "?"
                                 : scene_.wording.member_force(*tension) +
                                       (scene_.analysis.is_given(force) && !member.spring_force ? " (given)" : "");
    waiting_.push_back(
        {1,
         {text, {pen.ink.colour, Layer::labels, force}, structure_.members.size() > 15 ? 10.5 : 12, Face::bold},
         line,
         line.at(0.5) - at(spatial_.bounds.centre())});
  }

  /// From back to front, each with a rim of paper, so that the nearer is seen to pass in front.
  void draw_bars() {
    std::vector<std::pair<Segment3, std::variant<MemberId, BodyId>>> bars;
    for (const MemberId id : structure_.members.ids()) bars.emplace_back(spatial_.segment(structure_.members[id]), id);
    for (const BodyId id : structure_.bodies.ids()) {
      const PlacedBody& body = structure_.bodies[id];
      for (std::size_t leg = 0; leg < body.legs(); ++leg) bars.emplace_back(spatial_.leg(body, leg), id);
    }
    std::ranges::stable_sort(
        bars, {}, [eye = eye_.sight.toward_eye()](const auto& bar) { return dot(bar.first.from + bar.first.to, eye); });
    for (const auto& [bar, what] : bars) {
      const Segment line{at(bar.from), at(bar.to)};
      if (const auto* body = std::get_if<BodyId>(&what)) {
        canvas_.line(line, {{palette_.ink, Layer::structure, *body}, 6 / scene_.style.weight});
        canvas_.line(line, {{palette_.faint, Layer::structure, *body}, 3.8 / scene_.style.weight});
        continue;
      }
      const double clear = canvas_.px(22) / length(line.vector());
      if (is_small() && clear < 0.4)
        canvas_.line({line.at(clear), line.at(1 - clear)}, {{palette_.paper, Layer::sheet}, 6, false, Presence::ghost});
      draw_member(std::get<MemberId>(what), line);
    }
  }

  /// It stands on the side of its point that is away from the structure. A couple has two heads.
  void draw_vector(Vec3 point, Vec3 vector, const Ink& ink, const std::string& text, double gap, bool couple = false) {
    if (vector == Vec3()) return;
    const Vec2 along = way(vector);
    const Pen pen{ink, couple ? 1.5 : 2.0};
    const bool pushes = !couple && dot(along, at(point) - at(spatial_.bounds.centre())) < 0;
    const Vec2 out = pushes ? -unit(along) : unit(along);
    const Segment shaft{at(point) + canvas_.px(gap) * out, at(point) + canvas_.px(gap + 14 + 38 * length(along)) * out};
    const bool end_on = length(along) < 0.1;
    if (end_on) canvas_.arc(at(point), canvas_.px(12), 0, full_turn, {ink, 1.3});
    if (!end_on) canvas_.arrow(pushes ? Segment{shaft.to, shaft.from} : shaft, pen);
    if (couple && !end_on) canvas_.arrowhead(shaft.to - canvas_.px(8) * out, out, canvas_.px(10), pen);
    if (!text.empty() && eye_.name != "Plan")
      note(0, {text, {ink.colour, Layer::labels, ink.subject}, 11.5, Face::bold}, end_on ? at(point) : shaft.to, out);
  }

  void draw_external(ExternalId id) {
    const External& external = structure_.externals[id];
    const ForceId force = structure_.force_of(id);
    const Vec3 joint = spatial_.joints[external.joint];
    const Ink ink{palette_.external, Layer::loads, force};
    const auto value = is_read(force) ? forces_.spatial.externals[id].whole() : std::nullopt;
    const bool shown = value && scene_.wording.sense(length(*value)) != Sense::zero;
    const std::string size = shown ? scene_.wording.force(length(*value)) : "";
    if (external.kind == ExternalKind::unknown)
      draw_vector(joint, shown ? *value : spatial_.externals[id].lines[0], ink,
                  external.name + (shown ? " = " + size : ""), 6);
    if (external.kind != ExternalKind::unknown && shown && (scene_.showing.values || external.load))
      draw_vector(joint, *value, ink, size, external.support ? 22 : 6);
    if (!external.rough || !scene_.progress.finished()) return;
    const Grip& grip = scene_.analysis.numeric.forces.grips[*external.rough];
    note(2,
         {"μ = " + brief(structure_.roughs[*external.rough].friction) + ": " + grip_name(grip.state),
          {grip.fails() ? palette_.alarm : palette_.caution},
          11,
          Face::bold},
         at(joint), {1, 1});
  }

  void draw_loads() {
    for (const ExternalId id : spatial_.externals.ids()) draw_external(id);
    for (const CoupleId id : spatial_.couples.ids()) {
      const SpatialCouple& couple = spatial_.couples[id];
      const auto value = couple.kind == ExternalKind::load || scene_.progress.finished()
                             ? forces_.spatial.couples[id].whole()
                             : std::nullopt;
      const bool shown = value && scene_.wording.sense(length(*value) / spatial_.size()) != Sense::zero;
      const std::string size = shown ? scene_.wording.moment(length(*value)) : "";
      const Ink ink{couple.from ? palette_.accent : palette_.external, Layer::loads,
                    couple.load ? Subject{*couple.load} : Subject{}};
      const bool named = couple.load && !couple.name.empty();
      if (shown || named)
        draw_vector(spatial_.joints[couple.joint], shown ? *value : couple.moment.lines[0], ink,
                    named ? couple.name + (shown ? " = " + size : "") : size, 16, true);
    }
    for (const SpatialSpread& spread : spatial_.spreads) {
      const Ink ink{palette_.external, Layer::loads, spread.load ? Subject{*spread.load} : Subject{spread.body}};
      const auto peak =
          *std::ranges::max_element(spread.samples, {}, [](const auto& sample) { return length(sample.intensity); });
      const auto tail = [&](const auto& sample) {
        return at(sample.at) -
               canvas_.px(30) * length(sample.intensity) / length(peak.intensity) * way(sample.intensity);
      };
      for (std::size_t i = 0; i < spread.samples.size() && peak.intensity != Vec3(); ++i) {
        if (distance(tail(spread.samples[i]), at(spread.samples[i].at)) > canvas_.px(2))
          canvas_.arrow({tail(spread.samples[i]), at(spread.samples[i].at)}, {ink, 0.9});
        if (spread.samples[i].follows) canvas_.line({tail(spread.samples[i - 1]), tail(spread.samples[i])}, {ink, 1.1});
      }
      if (peak.intensity != Vec3())
        note(0,
             {(spread.load ? "" : "weight ") + scene_.wording.force(length(peak.intensity)) + "/" +
                  structure_.units.length,
              ink, 11.5, Face::bold},
             tail(peak), {0, -1});
    }
    for (const ContactId id : structure_.contacts.ids())
      canvas_.ring(at(spatial_.joints[structure_.contacts[id].joint]), 8, {{palette_.ink, Layer::supports, id}, 1.2});
  }

  /// As a force and a couple at the chosen point or, with none, as a wrench.
  void draw_resultant() {
    const Wrench& sum = *forces_.spatial.resultant;
    const auto& chosen = scene_.showing.reduced_at;
    const Wrench shown =
        chosen ? Wrench{*chosen, sum.force, sum.moment_about(*chosen)} : as_wrench(sum, spatial_.bounds.centre());
    const Ink ink{palette_.accent, Layer::forces};
    if (structure_.total_load() == 0) return;
    if (!chosen && shown.force != Vec3()) {
      const Vec3 reach = 0.4 * spatial_.size() * unit(shown.force);
      canvas_.line({at(shown.at - reach), at(shown.at + reach)}, {ink, 0.9, true});
    }
    canvas_.dot(at(shown.at), 3, ink);
    draw_vector(shown.at, shown.force, ink, "R = " + scene_.wording.force(length(shown.force)), 3);
    draw_vector(shown.at, shown.couple, ink, "M = " + scene_.wording.moment(length(shown.couple)),
                chosen || shown.force == Vec3() ? 3 : 62, true);
  }

  void draw_joints() {
    const auto bodies_at = structure_.bodies_by_joint();
    for (const JointId id : spatial_.joints.ids()) {
      const Vec2 joint = at(spatial_.joints[id]);
      const Ink ink{palette_.ink, Layer::structure, id};
      bodies_at[id].size() == 1 || !is_small() ? canvas_.dot(joint, 1.9, ink) : canvas_.ring(joint, 3.5, {ink, 1.4});
      if (scene_.showing.joint_names && is_small())
        note(3, joint_label(scene_, id), joint, joint - at(spatial_.bounds.centre()));
      const Motion3& motion = scene_.analysis.numeric.spatial_motion;
      if (!scene_.analysis.stands() && motion.has(id) && length(motion[id]) > 0.2 && length(way(motion[id])) > 0.1)
        canvas_.arrow({joint, joint + canvas_.px(34) * length(motion[id]) * way(motion[id])},
                      {{palette_.accent, Layer::construction}, 1.2});
    }
    if (!scene_.analysis.stands() && !scene_.analysis.numeric.spatial_motion.empty()) draw_displaced();
  }

  void draw_displaced() {
    const Motion3& motion = scene_.analysis.numeric.spatial_motion;
    const auto moved = [&](JointId id) {
      return at(spatial_.joints[id]) + canvas_.px(34) * length(motion[id]) * way(motion[id]);
    };
    const Pen ghost{{palette_.accent.faded(0.6), Layer::construction}, 1.2, true, Presence::ghost};
    for (const PlacedMember& member : structure_.members) {
      if (length(motion[member.first]) + length(motion[member.second]) > tolerances::invisible)
        canvas_.line({moved(member.first), moved(member.second)}, ghost);
    }
    for (const PlacedBody& body : structure_.bodies) {
      for (std::size_t leg = 0; leg < body.legs(); ++leg)
        canvas_.line({moved(body.ends(leg)[0]), moved(body.ends(leg)[1])}, ghost);
    }
  }

  using Motion3 = IdVector<JointId, Vec3>;

  const Scene& scene_;
  const Structure& structure_;
  const Spatial& spatial_;
  const Forces& forces_;
  const View& view_;
  Canvas canvas_;
  const Palette& palette_;
  Projection eye_;
  std::vector<Waiting> waiting_;
};

}  // namespace

const Forces& forces_shown(const Analysis& analysis) {
  return analysis.construction_limit.empty() ? analysis.graphical : analysis.numeric.forces;
}

DisplayList draw_spatial(const Scene& scene, const View& view) { return SpatialPicture(scene, view).draw(); }

}  // namespace bowline
