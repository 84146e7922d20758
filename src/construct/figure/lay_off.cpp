#include "construct/figure/lay_off.hpp"

#include <set>

#include "geometry/rounding.hpp"

namespace bowline {
namespace {

class TipToTail {
 public:
  TipToTail(const Figure& figure, const IdVector<ForceId, FoundForce>& found)
      : figure_(figure),
        found_(found),
        ranks_(figure.stretches.size()),
        bordering_(figure.spaces.size()),
        places_(figure.spaces.size()),
        first_drawn_(found.size()),
        drawn_(figure.stretches.size()) {
    result_.points = IdVector<SpaceId, DiagramPoint>(figure.spaces.size());
    for (const StretchId id : figure.stretches.ids()) {
      bordering_[figure.stretches[id].from].push_back(id);
      bordering_[figure.stretches[id].to].push_back(id);
    }
  }

  /// What is wanted earlier is drawn as soon as one of its points is on the paper.
  void want(StretchId id) {
    if (ranks_[id]) return;
    ranks_[id] = wanted_.size();
    wanted_.push_back(id);
  }
  std::size_t wanted() const { return wanted_.size(); }

  Construction draw(std::size_t loads, Vec2 free_pole) {
    for (const StretchId first : wanted_) {
      if (drawn_[first]) continue;
      start(figure_.stretches[first].from, clear_place());
      while (!ready_.empty()) {
        if (*ready_.begin() >= loads) choose_pole(free_pole);
        draw_stretch(wanted_[ready_.extract(ready_.begin()).value()]);
      }
    }
    choose_pole(free_pole);
    return std::move(result_);
  }

 private:
  /// Each part of the drawing has a diagram of its own, to the right of the last.
  Vec2 clear_place() const {
    return used_.empty() ? Vec2{} : Vec2{used_.high.x + 0.25 * used_.diagonal() + leftmost_reach(), used_.high.y};
  }
  double leftmost_reach() const {
    double reach = 0;
    for (const StretchId id : wanted_)
      reach = std::max(reach, drawn_[id] ? 0 : std::abs(found_[figure_.stretches[id].force].force.x));
    return reach;
  }

  void choose_pole(Vec2 offset) {
    if (!figure_.pole || !figure_.is_free_pole(*figure_.pole) || places_[*figure_.pole]) return;
    if (const auto& first = places_[figure_.funicular.rays.front()]) start(*figure_.pole, first->force + offset);
  }

  void start(SpaceId space, Vec2 at) { place(step::Start{space, at}, space, {at}); }

  void place(const Step& step, SpaceId space, const FoundForce& where) {
    places_[space] = where;
    used_.include(where.force);
    result_.points[space] = {where.force, where.is_fixed() ? std::nullopt : std::optional(unit(where.drift))};
    result_.steps.push_back(step);
    result_.marks.push_back({.points = {{space, result_.points[space]}}});
    for (const StretchId id : bordering_[space]) {
      if (!drawn_[id]) ready_.insert(*ranks_[id]);
    }
  }

  void draw_stretch(StretchId id) {
    drawn_[id] = true;
    const Stretch& stretch = figure_.stretches[id];
    const FoundForce& value = found_[stretch.force];
    const Condition along{id, first_drawn_[stretch.force]};
    if (!along.source) first_drawn_[stretch.force] = id;
    const auto& from = places_[stretch.from];
    const auto& to = places_[stretch.to];
    if (from && to) {
      const Segment gap{from->force + value.force, to->force};
      result_.error_of_closure = worse(result_.error_of_closure, length(gap.vector()));
      result_.steps.emplace_back(step::Close{along});
      result_.marks.push_back({.gap = gap});
    } else if (from) {
      place(step::LayOff{stretch.to, along}, stretch.to, {from->force + value.force, from->drift + value.drift});
    } else {
      place(step::LayOff{stretch.from, along}, stretch.from, {to->force - value.force, to->drift - value.drift});
    }
  }

  const Figure& figure_;
  const IdVector<ForceId, FoundForce>& found_;
  std::vector<StretchId> wanted_;
  IdVector<StretchId, std::optional<std::size_t>> ranks_;
  IdVector<SpaceId, std::vector<StretchId>> bordering_;
  IdVector<SpaceId, std::optional<FoundForce>> places_;  ///< each point, as a sum of forces
  IdVector<ForceId, std::optional<StretchId>> first_drawn_;
  IdVector<StretchId, bool> drawn_;
  std::set<std::size_t> ready_;
  Box used_;
  Construction result_;
};

}  // namespace

Construction lay_off_figure(const Structure& structure, const Figure& figure,
                            const IdVector<ForceId, FoundForce>& found, const std::vector<ForceId>& order,
                            Vec2 free_pole) {
  TipToTail paper(figure, found);
  for (const Part& part : figure.parts) {
    for (const ForceId force : part.externals) {
      if (figure.role(structure, force) == ForceRole::load) paper.want(figure.outermost(force));
    }
  }
  const std::size_t loads = paper.wanted();
  for (const ForceId force : order) {
    if (figure.has_line(force) && is_external(figure.role(structure, force))) paper.want(figure.outermost(force));
    for (const StretchId id : figure.stretches_of[force]) paper.want(id);
  }
  for (const Part& part : figure.parts) {
    for (const ForceId force : part.externals) paper.want(figure.outermost(force));
  }
  for (const StretchId id : figure.stretches.ids()) paper.want(id);

  Construction result = paper.draw(loads, free_pole);
  result.given = IdVector<ForceId, bool>(found.size());
  for (const ForceId force : IdRange<ForceId>(structure.force_ids().size(), found.size()))
    result.further.push_back(found[force].is_fixed() ? std::optional(found[force].force) : std::nullopt);
  return result;
}

}  // namespace bowline
