#include "marking/free_bodies/candidates.hpp"

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A heap of arrows at one place would otherwise make pairs without end.
constexpr std::size_t most_paired = 12;

class CandidateFinder {
 public:
  CandidateFinder(const ArrowSketch& sketch, const ExpectedForce& action)
      : sketch_(sketch), action_(action), leeway_(sketch.leeway) {}

  std::vector<ArrowCandidate> run() {
    std::vector<std::size_t> components;
    for (std::size_t i = 0; i < sketch_.arrows.size(); ++i) {
      const ReadArrow& arrow = sketch_.arrows[i];
      if (arrow.drawn.is_couple() != action_.is_couple() || is_left_on_pin(arrow)) continue;
      if (!is_named_for_another(arrow))
        add({i}, action_.is_couple() ? as_couple(arrow) : action_.is_known() ? as_load(arrow) : as_unknown(arrow));
      const bool may_be_component = action_.has_line() || !is_named_for_another(arrow);
      if (!action_.is_couple() && may_be_component && acts_here(arrow) && components.size() < most_paired)
        components.push_back(i);
    }
    for (std::size_t i = 0; i < components.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j)
        add({components[j], components[i]},
            as_components(sketch_.arrows[components[j]], sketch_.arrows[components[i]]));
    }
    return std::move(found_);
  }

 private:
  using Fit = std::optional<ArrowFault>;

  bool is_here(const ReadArrow& arrow) const { return leeway_.same_place(arrow.drawn.at, action_.at); }

  /// An unknown may slide along its line, but not to another connection, where it would be read as that one's.
  bool acts_here(const ReadArrow& arrow) const {
    return is_here(arrow) || (std::abs(cross(arrow.direction, action_.at - arrow.drawn.at)) <= leeway_.place &&
                              (action_.is_known() || !arrow.connection || names(arrow, action_)));
  }

  bool is_named_for_another(const ReadArrow& arrow) const {
    // A load may be called anything, even what a force beside it is called, if its size shows what it is.
    const bool is_sized_load = action_.is_known() && arrow.label.size && is_size(arrow, action_.size);
    return !is_sized_load && !names(arrow, action_) &&
           std::ranges::any_of(sketch_.actions, [&](const ExpectedForce* other) {
             return leeway_.same_place(other->at, action_.at) && names(arrow, *other);
           });
  }

  /// A pin's force that sums a load or a member is not shown by an arrow that is plainly that load or that member.
  bool is_left_on_pin(const ReadArrow& arrow) const {
    return action_.beyond.size() > 1 && std::ranges::any_of(action_.beyond, [&](const Party& party) {
             if (const auto* member = std::get_if<MemberId>(&party))
               return arrow.label.name.ends_with(plain_name(sketch_.structure.members[*member].name));
             const auto* id = std::get_if<ExternalId>(&party);
             if (id == nullptr || !arrow.label.size) return false;
             const Vec2 load = sketch_.structure.externals[*id].force;
             return is_size(arrow, length(load)) && dot(arrow.direction, unit(load)) > 1 - ArrowLeeway::sine &&
                    !(action_.value && is_size(arrow, dot(*action_.value, arrow.direction)));
           });
  }

  bool is_size(const ReadArrow& arrow, std::optional<double> size) const {
    return !arrow.label.size || !size || leeway_.same_size(*arrow.label.size, std::abs(*size));
  }

  Fit as_couple(const ReadArrow& arrow) const {
    if (!action_.is_known())
      return is_here(arrow) || !arrow.connection || action_.source == ExpectedForce::Source::unknown_couple ||
                     names(arrow, action_)
                 ? Fit(ArrowFault::none)
                 : ArrowFault::place;
    if ((*action_.size > 0) != (arrow.drawn.kind == DraftArrow::Kind::anticlockwise)) return ArrowFault::reversed;
    return is_size(arrow, action_.size) ? ArrowFault::none : ArrowFault::size;
  }

  Fit as_load(const ReadArrow& arrow) const {
    const bool forward = dot(arrow.direction, action_.direction) > 0;
    if (!ArrowLeeway::parallel(arrow.direction, action_.direction))
      return is_here(arrow) ? Fit(ArrowFault::direction) : std::nullopt;
    if (std::abs(cross(action_.direction, arrow.drawn.at - action_.at)) > leeway_.place)
      return forward && is_size(arrow, action_.size) ? Fit(ArrowFault::place) : std::nullopt;
    return !forward ? ArrowFault::reversed : is_size(arrow, action_.size) ? ArrowFault::none : ArrowFault::size;
  }

  Fit as_unknown(const ReadArrow& arrow) const {
    const bool sketched = arrow.drawn.kind == DraftArrow::Kind::force_at_unknown_angle;
    const bool along = ArrowLeeway::parallel(arrow.direction, action_.direction);
    if (!acts_here(arrow))
      return action_.has_line() && along && !arrow.connection ? Fit(ArrowFault::place) : std::nullopt;
    const bool fits = !action_.has_line() ? sketched || stands_alone(arrow) : sketched ? action_.pinned : along;
    if (!fits && !is_here(arrow)) return std::nullopt;
    if (!fits) return action_.has_line() ? ArrowFault::direction : ArrowFault::one_component;
    return action_.pulls() && dot(arrow.direction, action_.direction) < 0 ? ArrowFault::reversed : ArrowFault::none;
  }

  /// One arrow will do for a force of any direction if it is truly that way, or at an angle that claims nothing.
  bool stands_alone(const ReadArrow& arrow) const {
    const Vec2 direction = arrow.direction;
    // One that is named as a component claims its direction, whatever that is.
    double claim = arrow.label.name.ends_with('x') || arrow.label.name.ends_with('y') ? ArrowLeeway::sine : 1;
    for (const Vec2 line : action_.telling) claim = std::min(claim, std::abs(cross(line, direction)));
    const auto is_along = [&](Vec2 line) { return std::abs(cross(line, direction)) <= claim + tolerances::typed; };
    return claim > ArrowLeeway::sine || action_.idle || (action_.value && is_along(unit(*action_.value))) ||
           (action_.two_force_line && is_along(*action_.two_force_line));
  }

  Fit as_components(const ReadArrow& a, const ReadArrow& b) const {
    const double spread = cross(a.direction, b.direction);
    const bool square = ArrowLeeway::parallel(a.direction, perpendicular(b.direction));
    if (a.drawn.kind != DraftArrow::Kind::force || b.drawn.kind != DraftArrow::Kind::force ||
        std::abs(spread) < 4 * ArrowLeeway::sine)
      return std::nullopt;
    // The parts of a unit force along the action's direction.
    const double on_a = cross(action_.direction, b.direction) / spread;
    const double on_b = cross(a.direction, action_.direction) / spread;
    const bool oblique = std::min(std::abs(on_a), std::abs(on_b)) > ArrowLeeway::sine;
    const bool forward = std::min(on_a, on_b) > -ArrowLeeway::sine;
    if (action_.is_known()) {
      if (!square || !oblique) return std::nullopt;
      const bool sized = !action_.size || (is_size(a, on_a * *action_.size) && is_size(b, on_b * *action_.size));
      return !forward ? ArrowFault::reversed : sized ? ArrowFault::none : ArrowFault::size;
    }
    if (action_.source == ExpectedForce::Source::hanging_cable) {
      // Only the level part of its pull has a sense that can be seen at a glance.
      const auto pushes = [&](const ReadArrow& arrow) {
        return ArrowLeeway::parallel(arrow.direction, {1, 0}) && arrow.direction.x * action_.direction.x < 0;
      };
      return pushes(a) || pushes(b) ? ArrowFault::reversed : ArrowFault::none;
    }
    if (!action_.has_line()) return square || action_.beyond.size() < 2 ? Fit(ArrowFault::none) : std::nullopt;
    if (!square) return std::nullopt;
    if (action_.pinned) return ArrowFault::none;
    if (!oblique) return std::nullopt;
    if (action_.pulls()) return forward ? ArrowFault::none : ArrowFault::reversed;
    const auto is_resolved = [](const ReadArrow& arrow) {
      return arrow.label.name.find("sin") != std::string::npos || arrow.label.name.find("cos") != std::string::npos;
    };
    const bool in_ratio = a.label.size && b.label.size && leeway_.same_size(*a.label.size * on_b, *b.label.size * on_a);
    const bool one_force =
        action_.source == ExpectedForce::Source::link || in_ratio || (is_resolved(a) && is_resolved(b));
    return one_force && on_a * on_b > 0 ? ArrowFault::none : ArrowFault::direction;
  }

  double merit_of(const ReadArrow& arrow) const {
    const double off_line =
        action_.is_known() || action_.has_line() ? std::abs(cross(arrow.direction, action_.direction)) : 0;
    const bool sized = arrow.label.size && action_.size && is_size(arrow, action_.size);
    return (names(arrow, action_) || sized ? 20 : 0) + (lies_on_side_of(arrow, action_) ? 6 : 0) +
           (action_.is_known() && !arrow.label.name.empty() ? -2 : 0) - 4 * off_line +
           10 / (1 + distance(arrow.drawn.at, action_.at) / leeway_.place);
  }

  void add(std::vector<std::size_t> arrows, Fit fit) {
    if (!fit) return;
    double merit = 0;
    for (const std::size_t i : arrows) merit += merit_of(sketch_.arrows[i]) / static_cast<double>(arrows.size());
    if (arrows.size() == 2) {
      const double skew = std::abs(dot(sketch_.arrows[arrows[0]].direction, sketch_.arrows[arrows[1]].direction));
      merit -= action_.is_known() || action_.has_line() ? 15 : 10 * skew;
    }
    found_.push_back({std::move(arrows), *fit, merit});
  }

  const ArrowSketch& sketch_;
  const ExpectedForce& action_;
  const ArrowLeeway& leeway_;
  std::vector<ArrowCandidate> found_;
};

}  // namespace

std::vector<ArrowCandidate> candidates_for(const ArrowSketch& sketch, const ExpectedForce& action) {
  return CandidateFinder(sketch, action).run();
}

}  // namespace bowline
