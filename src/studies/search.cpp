#include "studies/search.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

#include "geometry/roots.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_refined = 24;

/// Where a function is greatest, by golden section, to within `width`.
template <class Function>
double summit(const Function& height, double low, double high, double width) {
  constexpr double share = 2 - std::numbers::phi;
  double left = std::lerp(low, high, share);
  double right = std::lerp(high, low, share);
  double at_left = height(left);
  double at_right = height(right);
  for (int round = 0; round < 80 && high - low > width; ++round) {
    if (at_left < at_right) {
      low = std::exchange(left, right);
      right = std::lerp(high, low, share);
      at_left = std::exchange(at_right, height(right));
    } else {
      high = std::exchange(right, left);
      left = std::lerp(low, high, share);
      at_right = std::exchange(at_left, height(left));
    }
  }
  return at_left < at_right ? right : left;
}

}  // namespace

Survey::Survey(Response response, const std::vector<double>& places, bool only_there)
    : response_(std::move(response)), range_(places.back() - places.front()) {
  std::vector<double> sizes;
  for (const double at : places) {
    if (const auto value = samples_.emplace_back(Sample{at, response_(at)}).value) sizes.push_back(std::abs(*value));
  }
  if (sizes.empty() || only_there) return;
  std::sort(sizes.begin(), sizes.end());
  typical_ = sizes[sizes.size() * 9 / 10];
  refine_edges();
  refine_turns();
  // Beside a pole the value changes greatly over a step far too small to matter elsewhere.
  for (Sample& sample : samples_) {
    if (!sample.value || std::abs(*sample.value) < 30 * typical_) continue;
    for (const double step : {-1e-5 * range_, 1e-5 * range_}) {
      const auto beside = response_(std::clamp(sample.at + step, places.front(), places.back()));
      sample.pole = sample.pole || (beside && std::abs(*beside) < 0.5 * std::abs(*sample.value));
    }
  }
}

void Survey::sort() { std::ranges::stable_sort(samples_, {}, &Sample::at); }

void Survey::refine_edges() {
  const std::size_t count = samples_.size();
  for (std::size_t i = 1; i < count && samples_.size() < count + most_refined; ++i) {
    if (samples_[i - 1].value.has_value() == samples_[i].value.has_value()) continue;
    Sample inside = samples_[samples_[i].value ? i : i - 1];
    double outside = samples_[samples_[i].value ? i - 1 : i].at;
    for (int halving = 0; halving < 32; ++halving) {
      const double middle = std::midpoint(inside.at, outside);
      const auto value = response_(middle);
      if (value) inside = {middle, value};
      if (!value) outside = middle;
    }
    samples_.push_back(inside);
  }
  sort();
}

void Survey::refine_turns() {
  struct Turning {
    double size;
    double sense;
    double low;
    double high;
  };
  std::vector<Turning> turns;
  for (std::size_t i = 0; i < samples_.size(); ++i) {
    const Sample& here = samples_[i];
    if (!here.value) continue;
    const Sample& before = i > 0 && samples_[i - 1].value ? samples_[i - 1] : here;
    const Sample& after = i + 1 < samples_.size() && samples_[i + 1].value ? samples_[i + 1] : here;
    for (const double sense : {-1.0, 1.0}) {
      const std::array drops{sense * (*here.value - *before.value), sense * (*here.value - *after.value)};
      if (std::ranges::min(drops) >= 0 && std::ranges::max(drops) > tolerances::solved * typical_)
        turns.push_back({sense * *here.value, sense, before.at, after.at});
    }
  }
  std::ranges::stable_sort(turns, std::greater{}, &Turning::size);
  std::array<std::size_t, 2> done{};
  for (const Turning& turn : turns) {
    if (done.at(turn.sense > 0 ? 1 : 0)++ >= most_refined / 2) continue;
    const auto height = [&](double at) { return turn.sense * response_(at).value_or(-turn.sense * HUGE_VAL); };
    const double at = summit(height, turn.low, turn.high, 1e-10 * range_);
    // One that only creeps up to an end of its bracket has found nothing new.
    if (std::min(at - turn.low, turn.high - at) > tolerances::negligible * range_)
      samples_.push_back({at, response_(at)});
  }
  sort();
}

bool Survey::is_broken(const Sample& a, const Sample& b) const {
  return !a.value || !b.value || (a.pole && b.pole && b.at - a.at < 1e-4 * range_);
}

std::vector<std::vector<Vec2>> Survey::curves() const {
  std::vector<std::vector<Vec2>> all;
  for (std::size_t i = 0; i < samples_.size(); ++i) {
    if (!samples_[i].value) continue;
    if (i == 0 || is_broken(samples_[i - 1], samples_[i])) all.emplace_back();
    all.back().push_back({samples_[i].at, *samples_[i].value});
  }
  return all;
}

std::vector<double> Survey::poles() const {
  std::vector<double> places;
  for (const Sample& sample : samples_) {
    if (sample.pole && (places.empty() || sample.at - places.back() > 1e-4 * range_))
      places.push_back(to_multiple(sample.at, round_number_below(tolerances::invisible * range_)));
  }
  return places;
}

std::vector<Vec2> Survey::find(const Goal& goal) const {
  std::vector<Vec2> found;
  const double sense = goal.kind == Goal::Kind::maximum ? 1 : -1;
  const double dust = tolerances::coincident * std::max(typical_, std::abs(goal.level));
  for (std::size_t i = 0; i < samples_.size(); ++i) {
    const Sample& here = samples_[i];
    if (!here.value) continue;
    const Sample& before = i > 0 && !is_broken(samples_[i - 1], here) ? samples_[i - 1] : here;
    const Sample& after = i + 1 < samples_.size() && !is_broken(here, samples_[i + 1]) ? samples_[i + 1] : here;
    if (goal.kind != Goal::Kind::crossing) {
      const bool crest =
          !here.pole && sense * (*here.value - *before.value) >= -dust && sense * (*here.value - *after.value) >= -dust;
      if (crest && (found.empty() || sense * (*here.value - found[0].y) > dust)) found = {{here.at, *here.value}};
      continue;
    }
    const double over = *here.value - goal.level;
    if (std::abs(over) <= dust && (&before == &here || std::abs(*before.value - goal.level) > dust))
      found.push_back({here.at, *here.value});
    if (std::min(over, *after.value - goal.level) >= -dust || std::max(over, *after.value - goal.level) <= dust)
      continue;
    const double at = bisect([&](double place) { return response_(place).value_or(*after.value) - goal.level; },
                             here.at, after.at, over > 0);
    // A jump passes the level without meeting it.
    if (const auto value = response_(at); value && std::abs(*value - goal.level) <= 1e6 * dust)
      found.push_back({at, *value});
  }
  return found;
}

}  // namespace bowline
