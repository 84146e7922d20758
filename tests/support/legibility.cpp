#include "support/legibility.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "drawing/spatial/spatial.hpp"

namespace bowline {
namespace {

/// The oblong that a text's capitals fill, a hair short at each end so that the runs of a paragraph may touch.
class Capitals {
 public:
  explicit Capitals(const Text& text)
      : middle_(text.spine().at(0.5)),
        along_(text.along),
        half_{std::max(text.width / 2 - 0.03 * text.size, 0.0), 0.36 * text.size} {}

  std::array<Vec2, 4> corners() const {
    const Vec2 x = half_.x * along_;
    const Vec2 y = half_.y * perpendicular(along_);
    return {middle_ - x - y, middle_ + x - y, middle_ + x + y, middle_ - x + y};
  }
  bool is_met_by(const Segment& line, double width = 0) const {
    return clipped({local(line.from), local(line.to)}, Box{-half_, half_}.grown(width / 2)).has_value();
  }
  bool is_met_by(std::span<const Vec2> outline) const {
    for (std::size_t i = 0; i < outline.size(); ++i) {
      if (is_met_by(Segment{outline[i], outline[(i + 1) % outline.size()]})) return true;
    }
    return false;
  }
  /// A circle that goes right round it does not.
  bool is_met_by(const Disc& disc) const {
    const Vec2 at = local(disc.centre);
    const Vec2 off{std::abs(at.x), std::abs(at.y)};
    return length(Vec2{std::max(off.x - half_.x, 0.0), std::max(off.y - half_.y, 0.0)}) < disc.radius &&
           length(off + half_) > disc.radius;
  }

 private:
  Vec2 local(Vec2 point) const { return {dot(point - middle_, along_), cross(along_, point - middle_)}; }

  Vec2 middle_;
  Vec2 along_;
  Vec2 half_;
};

bool is_background(Colour colour) {
  if (colour.alpha < 64) return true;
  colour.alpha = 255;
  return std::ranges::any_of(std::array{palette_for(false, false), palette_for(true, false)}, [&](const Palette& its) {
    return colour == its.paper || colour == its.grid || colour == its.faint || colour == its.glow ||
           colour == its.pointed;
  });
}

bool lies_on(const Capitals& capitals, const Item& item) {
  return std::visit(Overloaded{[&](const Stroke& stroke) { return capitals.is_met_by(stroke.line, stroke.width); },
                               [&](const Disc& disc) { return capitals.is_met_by(disc); },
                               // Any but an arrowhead is a tint.
                               [&](const Patch& patch) {
                                 return patch.outline.size() == 3 && item.ink.colour.alpha == 255 &&
                                        capitals.is_met_by(patch.outline);
                               },
                               [](const Text&) { return false; }},
                    item.shape) &&
         !is_background(item.ink.colour);
}

bool has_words(const std::string& text, const std::string& words) {
  const auto goes_on = [&](std::size_t at) {
    return at < text.size() && (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '.');
  };
  for (std::size_t at = text.find(words); at != std::string::npos; at = text.find(words, at + 1)) {
    if ((at == 0 || !goes_on(at - 1)) && !goes_on(at + words.size())) return true;
  }
  return false;
}

/// Past these a drawing is read by zooming in.
constexpr std::size_t most_members_valued = 40;
constexpr std::size_t most_zeros_marked = 15;
constexpr std::size_t most_things_named = 40;

/// A string or a ray is known by the letters of its spaces, so its own name may give way. A place needs only its value.
void need_traces(const Scene& scene, bool in_space, std::vector<NeededLabel>& needed) {
  using Role = Trace::Role;
  for (const Trace& trace : scene.progress.traces) {
    const bool aside = trace.role == Role::ray || trace.role == Role::string || trace.role == Role::closing ||
                       trace.role == Role::comparison;
    const bool end_on = trace.path.size() == 2 && !trace.is_mark() && scene.progress.staging.in_two_views &&
                        scene.wording.sense(distance(trace.path[0], trace.path[1])) == Sense::zero;
    const std::size_t equals = trace.role == Role::point ? trace.label.find(" = ") : std::string::npos;
    if (trace.in_space == in_space && !trace.label.empty() && !aside && !end_on)
      needed.push_back({without_italics(trace.label.substr(equals == std::string::npos ? 0 : equals + 3)), {}});
  }
}

void need_values(const Scene& scene, std::vector<NeededLabel>& needed) {
  const Structure& structure = scene.analysis.structure;
  const Forces& forces = structure.spatial ? forces_shown(scene.analysis) : scene.analysis.graphical;
  for (const MemberId id : structure.members.ids()) {
    const ForceId force = Structure::force_of(id);
    // A member with no force is also known by its thin grey line.
    const std::size_t most =
        scene.wording.sense(forces.members[id]) == Sense::zero ? most_zeros_marked : most_members_valued;
    if (structure.members.size() <= most && scene.progress.read[force] && forces.members[id] &&
        !scene.analysis.is_slack(id))
      needed.push_back({scene.wording.member_force(*forces.members[id]), force});
  }
  for (const ExternalId id : structure.externals.ids()) {
    const ForceId force = structure.force_of(id);
    if (structure.externals.size() > most_things_named || structure.externals[id].cable || !scene.progress.read[force])
      continue;
    const double size = structure.spatial ? length(forces.spatial.externals[id].whole().value_or(Vec3()))
                                          : length(forces.externals[id].whole().value_or(Vec2{}));
    if (scene.wording.sense(size) != Sense::zero) needed.push_back({scene.wording.force(size), force});
  }
}

}  // namespace

std::ostream& operator<<(std::ostream& stream, const LabelFault& fault) {
  constexpr std::array verbs{"overlaps ", "is clipped", "lies on a line", "is too small", "is missing"};
  return stream << fmt::format("“{}” at {:.0f}, {:.0f} {}{}", fault.words, fault.at.x, fault.at.y,
                               verbs.at(static_cast<std::size_t>(fault.kind)), fault.other);
}

std::vector<LabelFault> label_faults(const DisplayList& picture, const Box& frame, double least_size,
                                     std::span<const NeededLabel> needed) {
  using Kind = LabelFault::Kind;
  std::vector<std::pair<const Text*, Subject>> labels;
  std::vector<LabelFault> faults;
  for (const Item& item : picture) {
    const auto* text = std::get_if<Text>(&item.shape);
    if (text == nullptr || text->text.find_first_not_of(' ') == std::string::npos) continue;
    const Capitals capitals(*text);
    const auto report = [&](Kind kind, const std::string& other = "") {
      faults.push_back({kind, text->text, text->at, other});
    };
    if (!std::ranges::all_of(capitals.corners(), [&](Vec2 corner) { return frame.contains(corner); }))
      report(Kind::clipped);
    if (text->size < least_size) report(Kind::too_small);
    // It may be written in a gap that is painted out of the line that it names.
    const auto* gap = &item == picture.data() ? nullptr : std::get_if<Stroke>(&(&item - 1)->shape);
    const bool in_gap =
        gap != nullptr && is_background((&item - 1)->ink.colour) && distance(text->at, gap->line) < gap->width / 2;
    if (std::ranges::any_of(picture, [&](const Item& other) {
          return lies_on(capitals, other) &&
                 !(in_gap && item.ink.subject != Subject{} && other.ink.subject == item.ink.subject);
        }))
      report(Kind::on_a_line);
    for (const auto& [earlier, subject] : labels) {
      const Capitals others(*earlier);
      if (capitals.is_met_by(others.corners()) || others.is_met_by(capitals.corners()))
        report(Kind::overlaps, earlier->text);
    }
    labels.emplace_back(text, item.ink.subject);
  }
  for (const NeededLabel& need : needed) {
    if (std::ranges::none_of(labels, [&](const auto& label) {
          return (need.subject == Subject{} || need.subject == label.second) &&
                 has_words(label.first->text, need.words);
        }))
      faults.push_back({Kind::dropped, need.words, {}, ""});
  }
  return faults;
}

std::vector<NeededLabel> needed_in_space(const Scene& scene) {
  const Structure& structure = scene.analysis.structure;
  std::vector<NeededLabel> needed;
  if (scene.is_exploded()) return needed;
  need_traces(scene, true, needed);
  if (scene.showing.values) need_values(scene, needed);
  for (const JointId id : structure.joints.ids()) {
    const bool where_a_rope_leaves = std::ranges::any_of(
        structure.bodies, [&](const PlacedBody& body) { return body.turn && body.index_of(id).value_or(0) > 0; });
    if (scene.showing.joint_names && structure.joints.size() <= most_things_named && !structure.joints[id].under_axle &&
        !where_a_rope_leaves && scene.wording.joint(id).size() <= 12)
      needed.push_back({scene.wording.joint(id), id});
  }
  for (const DimensionId id : structure.dimensions.ids()) {
    if (scene.showing.dimensions && !scene.progress.trials && !structure.spatial)
      needed.push_back({scene.wording.distance(length(structure.dimensions[id].line.vector())), id});
  }
  const auto& figure = scene.analysis.figure;
  if (!figure || !scene.showing.letters || figure->spaces.size() > most_things_named) return needed;
  for (const SpaceId id : figure->spaces.ids()) {
    const Space& space = figure->spaces[id];
    const bool lettered = space.outer ? scene.progress.outer_lettered : scene.progress.inner_lettered;
    // The letters that flank a force come with it, and the pole has no place among them.
    if (lettered && !space.outline.empty() && (!figure->flanked || scene.progress.finished()) &&
        !scene.wording.space(id).empty())
      needed.push_back({scene.wording.space(id), id});
  }
  return needed;
}

std::vector<NeededLabel> needed_in_forces(const Scene& scene) {
  std::vector<NeededLabel> needed;
  if (scene.analysis.structure.total_load() == 0) return needed;
  need_traces(scene, false, needed);
  if (scene.progress.plate || !scene.analysis.construction || scene.progress.points.size() > most_things_named)
    return needed;
  for (const SpaceId id : scene.progress.points.ids()) {
    const auto& point = scene.progress.points[id];
    // Of many points in one place, only the first few are named.
    const auto is_with_it = [&](const auto& other) {
      return other && scene.wording.sense(distance(other->at, point->at)) == Sense::zero;
    };
    if (point && std::ranges::count_if(scene.progress.points, is_with_it) <= 6)
      needed.push_back({scene.wording.point(id), {}});
  }
  return needed;
}

}  // namespace bowline
