#include "construct/truss/planner.hpp"

#include <utility>

#include "construct/truss/frontier.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A condition that a trial moves less than this, against the points' own speed, waits for a better one.
constexpr double firm_grip = tolerances::fine_line;

class Planner {
 public:
  Planner(const Structure& structure, const Figure& figure, const Preferences& preferences, Board& board)
      : structure_(structure),
        figure_(figure),
        board_(board),
        frontier_(structure, figure, board),
        choices_(preferences.choices.begin(), preferences.choices.end()),
        substitute_members_(preferences.substitute_members),
        drawn_(figure.stretches.size()),
        settled_(figure.stretches.size()),
        load_size_(structure.total_load()) {
    plan_.measured = IdVector<ForceId, std::optional<StretchId>>(figure.stretches_of.size());
  }

  Plan run() {
    Vec2 origin;
    for (const Part& part : figure_.parts) {
      draw_load_line(part, origin);
      while (lay_off_next() || intersect_next() || substitute_next() || try_next()) {
      }
      meet_loose_conditions();
      origin.x += 1.5 * load_size_;
    }
    return std::move(plan_);
  }

 private:
  void perform(const Step& step) {
    plan_.steps.push_back(step);
    plan_.marks.push_back(board_.perform(step));
  }

  bool known_beforehand(ForceId force) const { return board_.known_force(force).freedom == Freedom::none; }
  bool is_known(ForceId force) const { return known_beforehand(force) || plan_.measured[force]; }
  Condition condition_of(StretchId id) const {
    const ForceId force = figure_.stretches[id].force;
    return {id, known_beforehand(force) ? std::nullopt : plan_.measured[force]};
  }

  /// The part's external forces, starting with its longest run of loads.
  std::vector<ExternalId> load_order(const Part& part) const {
    std::vector<ExternalId> order;
    for (const ForceId force : part.externals) order.push_back(structure_.external_of(force));
    const std::size_t count = order.size();
    std::size_t run = 0;
    std::size_t longest = 0;
    std::size_t start = 0;
    for (std::size_t i = 0; i < 2 * count && run < count; ++i) {
      run = known_beforehand(structure_.force_of(order[i % count])) ? run + 1 : 0;
      if (run > longest) {
        longest = run;
        start = (i + 1 - run) % count;
      }
    }
    std::rotate(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(start), order.end());
    return order;
  }

  void draw_load_line(const Part& part, Vec2 origin) {
    const std::vector<ExternalId> order = load_order(part);
    const auto stretch_of = [&](ExternalId id) { return figure_.outermost(structure_.force_of(id)); };
    const SpaceId first = order.empty() ? part.outer_spaces.front() : figure_.stretches[stretch_of(order[0])].from;
    perform(step::Start{first, origin});
    std::vector<SpaceId> placed{first};
    const auto lay_off_known = [&] {
      while (placed.size() < order.size() && known_beforehand(structure_.force_of(order[placed.size() - 1]))) {
        const StretchId stretch = stretch_of(order[placed.size() - 1]);
        drawn_[stretch] = true;
        placed.push_back(figure_.stretches[stretch].to);
        perform(step::LayOff{placed.back(), {stretch}});
      }
    };
    lay_off_known();
    if (figure_.parts.size() == 1)
      board_.set_funicular(plan_reactions(structure_, board_.known_forces(), order, origin));
    if (board_.funicular()) {
      perform(step::FindReactions{});
      lay_off_known();
    }
    if (!order.empty() && placed.size() == order.size()) settle(stretch_of(order.back()));
    // In the order of the letters, so that the work starts from the left.
    std::sort(placed.begin(), placed.end());
    for (const SpaceId point : placed) follow_up(point);
  }

  /// Looks at what a newly placed point settles, and what it puts on a line.
  void follow_up(SpaceId point) {
    frontier_.remove(point);
    const std::vector<StretchId>& stretches = frontier_.stretches_at(point);
    // The lines that found the point are exact, so forces are read from them first.
    for (const bool drawn : {true, false}) {
      for (const StretchId id : stretches) {
        const Stretch& stretch = figure_.stretches[id];
        if (drawn_[id] == drawn && board_.is_placed(stretch.across_from(point))) settle(id);
      }
    }
    for (const StretchId id : stretches) {
      const Stretch& stretch = figure_.stretches[id];
      if (board_.is_placed(stretch.across_from(point))) continue;
      if (is_known(stretch.force)) {
        to_lay_off_.push_back(id);
      } else {
        frontier_.add_line(stretch.across_from(point), id);
      }
    }
  }

  /// Both points of this stretch are placed.
  void settle(StretchId id) {
    if (settled_[id]) return;
    settled_[id] = true;
    const ForceId force = figure_.stretches[id].force;
    if (!drawn_[id] && (is_known(force) || board_.known_force(force).freedom == Freedom::along_line)) {
      if (!meet(condition_of(id), firm_grip)) loose_.push_back(condition_of(id));
    }
    if (is_known(force)) return;
    plan_.measured[force] = id;
    for (const StretchId other : figure_.stretches_of[force]) to_lay_off_.push_back(other);
  }

  struct Grip {
    SlidingPoint::Slide slide;
    double firmness = 0;
  };

  /// The trial that moves a condition most. Its firmness is 0 if none does.
  Grip grip(const Condition& condition) const {
    const double speed =
        std::max(board_.speed(condition.stretch), board_.speed(condition.source.value_or(condition.stretch)));
    Grip best;
    for (const auto& slide : board_.gap(condition).slides) {
      const double rate = length(slide.rate);
      if (rate > board_.stillness(speed) && rate / speed > best.firmness) best = {slide, rate / speed};
    }
    return best;
  }

  /// Fixes trials by a condition, then draws it as a check. False if its grip is too loose to use yet.
  bool meet(const Condition& condition, double least_firmness) {
    const bool whole_force = condition.source || known_beforehand(figure_.stretches[condition.stretch].force);
    for (int unused = whole_force ? 2 : 1; unused > 0; --unused) {
      const Grip found = grip(condition);
      if (found.firmness == 0) {
        perform(step::Close{condition});
        break;
      }
      if (found.firmness < least_firmness) return false;
      perform(step::Fix{found.slide.trial, condition, unit(found.slide.rate)});
    }
    return true;
  }

  void meet_loose_conditions() {
    while (!loose_.empty()) {
      std::vector<double> firmness;
      for (const Condition& condition : loose_) firmness.push_back(grip(condition).firmness);
      const double firmest = *std::ranges::max_element(firmness);
      for (const Condition& condition : std::exchange(loose_, {})) {
        if (!meet(condition, firmest / 2)) loose_.push_back(condition);
      }
    }
  }

  bool lay_off_next() {
    while (!to_lay_off_.empty()) {
      const StretchId id = to_lay_off_.front();
      to_lay_off_.pop_front();
      const Stretch& stretch = figure_.stretches[id];
      if (board_.is_placed(stretch.from) == board_.is_placed(stretch.to)) continue;
      const SpaceId point = board_.is_placed(stretch.from) ? stretch.to : stretch.from;
      drawn_[id] = true;
      perform(step::LayOff{point, condition_of(id)});
      follow_up(point);
      return true;
    }
    return false;
  }

  bool intersect_next() {
    while (!choices_.empty() &&
           (!figure_.spaces.has(choices_.front().point) || board_.is_placed(choices_.front().point)))
      choices_.pop_front();
    std::optional<step::Intersect> found =
        choices_.empty() ? std::nullopt : frontier_.intersection_for(choices_.front());
    if (!found) found = frontier_.next_intersection();
    if (!found) found = frontier_.shifted_intersection(plan_.measured);
    if (!found) return false;
    drawn_[found->first] = drawn_[found->second] = true;
    if (found->shift) to_lay_off_.push_front(found->shift->stretch);
    perform(*found);
    follow_up(found->point);
    return true;
  }

  bool substitute_next() {
    const auto found = substitute_members_ ? frontier_.substitution() : std::nullopt;
    if (!found) return false;
    drawn_[found->third] = true;
    perform(*found);
    follow_up(found->point);
    return true;
  }

  bool try_next() {
    const auto choice = frontier_.best_trial();
    if (!choice) return false;
    const auto [point, stretch] = *choice;
    const KnownForce& known_force = board_.known_force(figure_.stretches[stretch].force);
    drawn_[stretch] = true;
    perform(step::Try{point, stretch, TrialId(trials_), 0.3 * load_size_ * known_force.direction});
    trials_ += static_cast<std::size_t>(known_force.freedom);
    follow_up(point);
    return true;
  }

  const Structure& structure_;
  const Figure& figure_;
  Board& board_;
  Frontier frontier_;
  std::deque<Choice> choices_;
  bool substitute_members_;
  std::deque<StretchId> to_lay_off_;
  std::vector<Condition> loose_;
  IdVector<StretchId, bool> drawn_;  ///< used to place a point, and so no check
  IdVector<StretchId, bool> settled_;
  std::size_t trials_ = 0;
  double load_size_;
  Plan plan_;
};

}  // namespace

Plan plan_construction(const Structure& structure, const Figure& figure, const Preferences& preferences, Board& board) {
  return Planner(structure, figure, preferences, board).run();
}

}  // namespace bowline
