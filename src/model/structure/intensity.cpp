#include "model/structure/intensity.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "geometry/roots.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

using Function = std::function<double(double)>;

constexpr int even_samples = 256;
constexpr std::size_t most_landmarks = 2000;

/// No even sampling can be sure to land on a narrow peak. But a formula can make one only where something in its
/// brackets passes through zero or turns, so those places are found, from the innermost brackets outward.
class LandmarkFinder {
 public:
  explicit LandmarkFinder(double span) : span_(span) {
    for (int i = 0; i <= even_samples; ++i) samples_.insert(span * i / even_samples);
  }

  void search(const Function& part) {
    find_turns(part);
    find_zeros(part);
    if (found_.size() > most_landmarks) throw InputError("its intensity changes too often to follow");
  }

  std::vector<double> found() const { return {found_.begin(), found_.end()}; }

 private:
  std::vector<std::pair<double, double>> sampled(const Function& part) const {
    std::vector<std::pair<double, double>> values;
    values.reserve(samples_.size());
    for (const double x : samples_) values.emplace_back(x, part(x));
    return values;
  }

  void add(double x) {
    const double dust = tolerances::coincident * span_;
    const auto next = found_.lower_bound(x - dust);
    if (x < dust || x > span_ - dust || (next != found_.end() && *next <= x + dust)) return;
    found_.insert(x);
    samples_.insert(x);
  }

  void find_turns(const Function& part) {
    const auto values = sampled(part);
    double sense = 0;
    double start = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
      const double rise = values[i].second - values[i - 1].second;
      if (!(std::abs(rise) > tolerances::summed * std::abs(values[i].second))) continue;
      if (rise * sense < 0 && !found_.contains(values[i - 1].first)) add(crest(part, start, values[i].first, sense));
      sense = std::copysign(1.0, rise);
      start = values[i - 1].first;
    }
  }

  static double crest(const Function& part, double low, double high, double sense) {
    for (int round = 0; round < 70; ++round) {
      const double left = std::lerp(low, high, 0.4);
      const double right = std::lerp(low, high, 0.6);
      (sense * part(left) < sense * part(right) ? low = left : high = right);
    }
    return std::midpoint(low, high);
  }

  void find_zeros(const Function& part) {
    const auto values = sampled(part);
    for (std::size_t i = 1; i < values.size(); ++i) {
      for (const double sense : {1.0, -1.0}) {
        const bool before = sense * values[i - 1].second > 0;
        if (before != (sense * values[i].second > 0))
          add(bisect([&](double x) { return sense * part(x); }, values[i - 1].first, values[i].first, before));
      }
    }
  }

  double span_;
  std::set<double> samples_;
  std::set<double> found_;
};

/// A formula such as sqrt(9 - x^2) has no value just past its end, where a rounded length may take it; nor has
/// sin(x)/x at one point. Either takes the value beside it.
Function mended(const Function& formula, double span) {
  const auto inside = [&](double end, double inward) {
    const double within = end + inward * tolerances::typed * span;
    if (!std::isnan(formula(end)) || std::isnan(formula(within))) return end;
    const double edge = bisect([&](double x) { return std::isnan(formula(x)) ? 1 : -1; }, end, within, true);
    return edge + inward * 1e-15 * span;
  };
  return [formula, span, first = inside(0, 1), last = inside(span, -1)](double x) {
    const double value = formula(std::clamp(x, first, last));
    return std::isnan(value) ? formula(x + std::copysign(tolerances::last_digits * span, span / 2 - x)) : value;
  };
}

/// The mean of even samples, or the area of a peak at a landmark if that is more.
double typical_size(const Intensity& intensity) {
  const double span = intensity.high;
  const auto size = [&](double x) {
    const double value = std::abs(intensity.of_x(std::clamp(x, 0.0, span)));
    return std::isfinite(value) ? value : 0;
  };
  double typical = 0;
  for (int i = 0; i < 64; ++i) typical += size(span * (i + 0.37) / 64) / 64;
  for (const double x : intensity.cuts()) {
    for (int power = 3; power < 20; ++power) {
      const double share = std::pow(0.25, power);
      typical = std::max({typical, share * size(x - share * span), share * size(x + share * span)});
    }
  }
  return typical;
}

}  // namespace

Intensity Intensity::of_formula(const std::string& formula, const Formulas& formulas, double span) {
  Intensity intensity{mended(formulas.function_of_x(formula), span), 0, span, 0, !uses_name(formula, "x")};
  LandmarkFinder finder(span);
  for (const std::string& part : inner_formulas(formula)) {
    if (uses_name(part, "x")) finder.search(formulas.function_of_x(part));
  }
  intensity.landmarks = finder.found();
  intensity.typical = typical_size(intensity);
  return intensity;
}

Intensity Intensity::ramp(double first, double last, double span) {
  return {.of_x = [=](double x) { return std::lerp(first, last, x / span); },
          .high = span,
          .typical = (std::abs(first) + std::abs(last)) / 2};
}

Intensity Intensity::laid(double from, double to, double zero) const {
  Intensity part{of_x, from, to, zero, straight, {}, typical};
  const double dust = tolerances::coincident * (to - from);
  std::ranges::copy_if(landmarks, std::back_inserter(part.landmarks), [&](double x) {
    return x > std::min(part.x_at(from), part.x_at(to)) + dust && x < std::max(part.x_at(from), part.x_at(to)) - dust;
  });
  return part;
}

std::vector<double> Intensity::cuts() const {
  std::set<double> stations{low, high};
  for (const double x : landmarks) stations.insert(std::clamp(origin + (origin < high ? x : -x), low, high));
  return {stations.begin(), stations.end()};
}

}  // namespace bowline
