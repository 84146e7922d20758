#include "construct/truss/board.hpp"

#include <fmt/format.h>

#include <utility>

#include "construct/truss/planar_map.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_nested_trials = 400;
constexpr std::size_t most_slides_stored = 50'000'000;

SlidingPoint meeting(const SlidingPoint& a, Vec2 along_a, const SlidingPoint& b, Vec2 along_b) {
  return combined(a, b, [&](Vec2 p, Vec2 q) { return intersection({p, along_a}, {q, along_b}, 0).value_or(p); });
}

}  // namespace

Board::Board(const Structure& structure, const Figure& figure, IdVector<ForceId, KnownForce> known_forces,
             const Pencil& pencil)
    : structure_(structure),
      figure_(figure),
      known_forces_(std::move(known_forces)),
      pencil_(pencil),
      points_(figure.spaces.size()),
      placed_(figure.spaces.size()) {}

Mark Board::perform(const Step& step) {
  return std::visit([this](const auto& kind) { return draw(kind); }, step);
}

SlidingPoint Board::measure(StretchId stretch) const {
  return points_[figure_.stretches[stretch].to] - points_[figure_.stretches[stretch].from];
}

double Board::speed(StretchId stretch) const {
  return std::max(points_[figure_.stretches[stretch].to].speed(), points_[figure_.stretches[stretch].from].speed());
}

Vec2 Board::parallel(StretchId stretch) const {
  const ForceId force = figure_.stretches[stretch].force;
  return pencil_.parallel(known_forces_[force].direction, force.index());
}

SlidingPoint Board::expected(const Condition& condition) const {
  return condition.source ? measure(*condition.source)
                          : SlidingPoint{known_forces_[figure_.stretches[condition.stretch].force].known, {}};
}

SlidingPoint Board::gap(const Condition& condition) const {
  SlidingPoint miss = measure(condition.stretch) - expected(condition);
  if (condition.source || known_forces_[figure_.stretches[condition.stretch].force].freedom == Freedom::none)
    return miss;
  const Vec2 across = perpendicular(parallel(condition.stretch));
  return combined(miss, {}, [across](Vec2 vector, Vec2) { return dot(vector, across) * across; });
}

Segment Board::gap_on_paper(const Condition& condition) const {
  const Vec2 target = points_[figure_.stretches[condition.stretch].to].at;
  return {target - gap(condition).at, target};
}

SlidingPoint Board::reach(const Condition& along, SpaceId space) const {
  const Stretch& stretch = figure_.stretches[along.stretch];
  return space == stretch.to ? points_[stretch.from] + expected(along) : points_[stretch.to] - expected(along);
}

DiagramPoint Board::diagram_point(SpaceId space) const {
  const SlidingPoint& point = points_[space];
  const double still = stillness(1);
  for (auto slide = point.slides.rbegin(); slide != point.slides.rend(); ++slide) {
    if (dot(slide->rate, slide->rate) > still * still) return {point.at, unit(slide->rate)};
  }
  return {point.at};
}

void Board::store(SpaceId space, SlidingPoint point) {
  slides_stored_ += point.slides.size();
  if (point.slides.size() > most_nested_trials || slides_stored_ > most_slides_stored) {
    throw ConstructionLimit(fmt::format("it needs too many trial points at once; the limit is {}", most_nested_trials));
  }
  if (!is_finite(point.at)) throw ConstructionLimit("its forces grow beyond any scale");
  for (const auto& slide : point.slides) {
    if (points_[space].rate(slide.trial) == Vec2{}) followers_[slide.trial].push_back(space);
  }
  points_[space] = std::move(point);
}

Mark Board::place(SpaceId space, SlidingPoint point) {
  placed_[space] = true;
  store(space, std::move(point));
  return {.points = {{space, diagram_point(space)}}};
}

Mark Board::draw(const step::Start& start) { return place(start.point, {start.at, {}}); }

Mark Board::draw(const step::LayOff& lay_off) { return place(lay_off.point, reach(lay_off.along, lay_off.point)); }

Mark Board::draw(const step::FindReactions& /*find*/) {
  draw_reactions(structure_, known_forces_, *funicular_, pencil_);
  for (const AppliedForce& reaction : funicular_->reactions) {
    KnownForce& known_force = known_forces_[structure_.force_of(reaction.id)];
    known_force.known += reaction.force;
    known_force.freedom = Freedom::none;
  }
  return {};
}

Mark Board::draw(const step::Intersect& intersect) {
  const SpaceId neighbour =
      intersect.shift ? figure_.stretches[intersect.shift->stretch].across_from(intersect.point) : intersect.point;
  SlidingPoint on_second = reach({intersect.second}, neighbour);
  if (intersect.shift) {
    const SlidingPoint shift = expected(*intersect.shift);
    on_second =
        figure_.stretches[intersect.shift->stretch].to == intersect.point ? on_second + shift : on_second - shift;
  }
  return place(intersect.point, meeting(reach({intersect.first}, intersect.point), parallel(intersect.first), on_second,
                                        parallel(intersect.second)));
}

Mark Board::draw(const step::Substitute& substitute) {
  const auto known_end = [&](StretchId id) {
    const Stretch& stretch = figure_.stretches[id];
    return points_[placed_[stretch.from] ? stretch.from : stretch.to];
  };
  const SlidingPoint temporary = meeting(known_end(substitute.first), parallel(substitute.first),
                                         known_end(substitute.second), parallel(substitute.second));
  const Vec2 along = unit(structure_.joints[substitute.ends.second].at - structure_.joints[substitute.ends.first].at);
  Mark mark =
      place(substitute.point, meeting(known_end(substitute.third), parallel(substitute.third), temporary,
                                      pencil_.parallel(along, known_forces_.size() + substitute.point.index())));
  mark.temporary = temporary.at;
  return mark;
}

Mark Board::draw(const step::Try& attempt) {
  const Vec2 along = parallel(attempt.stretch);
  SlidingPoint offset{dot(attempt.guess, along) * along, {{followers_.add({}), along}}};
  if (known_forces_[figure_.stretches[attempt.stretch].force].freedom == Freedom::any_direction) {
    offset.at = attempt.guess;
    offset.slides.push_back({followers_.add({}), perpendicular(along)});
  }
  return place(attempt.point, reach({attempt.stretch}, attempt.point) + offset);
}

Mark Board::draw(const step::Fix& fix) {
  Mark mark{.gap = gap_on_paper(fix.condition)};
  // The gap shrinks in proportion as the trial slides, so similar triangles give the slide that closes it.
  const SlidingPoint miss = gap(fix.condition);
  const double closing_rate = dot(miss.rate(fix.trial), fix.axis);
  mark.points.reserve(followers_[fix.trial].size());
  for (const SpaceId space : std::exchange(followers_[fix.trial], {})) {
    const Vec2 rate = points_[space].rate(fix.trial);
    if (rate == Vec2{}) continue;
    SlidingPoint moved = combined(
        points_[space], miss, [&](Vec2 point, Vec2 off) { return point - (dot(off, fix.axis) / closing_rate) * rate; });
    std::erase_if(moved.slides, [&](const auto& slide) { return slide.trial == fix.trial; });
    store(space, std::move(moved));
    mark.points.emplace_back(space, diagram_point(space));
  }
  return mark;
}

Mark Board::draw(const step::Close& close) { return {.gap = gap_on_paper(close.condition)}; }

}  // namespace bowline
