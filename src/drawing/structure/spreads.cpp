#include "drawing/structure/spreads.hpp"

#include <fmt/format.h>

#include <set>

#include "drawing/structure/further_arrows.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

constexpr double tallest_spread = 34;

/// One that overlaps an earlier one stands on top of it.
class Spreads {
 public:
  Spreads(const Scene& scene, const View& view, double clearance, Canvas& canvas)
      : scene_(scene), structure_(scene.analysis.structure), view_(view), clearance_(clearance), canvas_(canvas) {
    for (const Spread& spread : structure_.spreads) {
      for (const Sample& sample : samples_of(spread)) greatest_ = std::max(greatest_, sample.size());
    }
  }

  void draw(const Spread& spread) {
    const Ink ink = ink_of(spread, Layer::loads);
    double span = 0;
    for (const SpreadPart& part : spread.parts) span += part.high() - part.low();
    const double pitch = span / std::floor(std::clamp(span * view_.scale / canvas_.px(20), 2.0, 200.0));
    double covered = 0;
    for (const SpreadPart& part : spread.parts) {
      if (!runs_along(spread, part)) draw_outline(spread, part, pitch, ink);
      // The arrows keep their pitch from one leg to the next.
      const double width = part.high() - part.low();
      for (double count = std::ceil(covered / pitch - tolerances::invisible);
           count * pitch <= covered + width + tolerances::invisible * pitch; ++count) {
        const Segment arrow =
            arrow_at(spread, {&part, std::clamp(part.low() + count * pitch - covered, part.low(), part.high())});
        const double room = std::min(count * pitch - covered, covered + width - count * pitch);
        if (runs_along(spread, part) && room < 0.7 * pitch) continue;
        if (length(arrow.vector()) > canvas_.px(1)) canvas_.arrow(arrow, {ink, 0.9});
      }
      covered += width;
    }
    if (const auto arrow = resultant_arrow(spread)) canvas_.arrow(*arrow, {ink, 1.3, true});
  }

  void label(const Spread& spread) {
    const Ink ink = ink_of(spread, Layer::labels);
    const Vec2 away = -View::flipped(spread.direction);
    const std::vector<Sample> samples = samples_of(spread);
    const auto peak = std::ranges::max_element(samples, {}, &Sample::size);
    const auto low = std::ranges::min_element(samples, {}, &Sample::size);
    std::vector<Sample> labelled{*peak};
    if (peak->size() - low->size() < tolerances::negligible * peak->size()) {
      if (goes_on_from_another(spread)) labelled.clear();
      if (!labelled.empty()) labelled = {even_place(spread)};
    } else if (low->size() > tolerances::fine_line * peak->size() &&
               (low == samples.begin() || low->size() == samples.back().size())) {
      labelled.push_back(low == samples.begin() ? *low : samples.back());
    }
    for (const Sample& sample : labelled) {
      const std::string text = fmt::format("{}{}/{}", spread.load ? "" : "weight ", scene_.wording.force(sample.size()),
                                           structure_.units.length);
      const Label label{text, ink, 11.5, Face::bold};
      const auto is_placed_at = [&](const Sample& place) {
        return std::abs(place.size() - sample.size()) <= tolerances::negligible * sample.size() &&
               canvas_.place(label, canvas_.spots_round(label, arrow_at(spread, place).from, away, 3, 2));
      };
      // An even load may as well be named at either end.
      if (!is_placed_at(sample) && !is_placed_at(samples.front()) && !is_placed_at(samples.back()))
        canvas_.place_or_lead(label, arrow_at(spread, sample).from, away, 3);
    }
    if (const auto arrow = resultant_arrow(spread))
      canvas_.place_or_lead({scene_.wording.force(length(spread.whole().force)), ink, 11}, arrow->from, away, 3);
  }

  /// How far its arrows reach from its body.
  double depth(const Spread& spread) const {
    double most = 0;
    for (const Sample& sample : samples_of(spread))
      most = std::max(most,
                      distance(arrow_at(spread, sample).from, view_.to_device(sample.part->point_at(sample.station))));
    return most;
  }

 private:
  struct Sample {
    const SpreadPart* part;
    double station;

    double value() const { return part->profile.at(station); }
    double size() const { return std::abs(value()); }
  };

  static std::vector<Sample> samples_of(const Spread& spread) {
    std::vector<Sample> samples;
    for (const SpreadPart& part : spread.parts) {
      for (const double station : part.profile.samples(part.written.straight ? 1 : 8))
        samples.push_back({&part, station});
    }
    return samples;
  }

  /// Whether an even load only carries an earlier one on across a hinge, so that one value serves for both.
  bool goes_on_from_another(const Spread& spread) const {
    const Sample start = samples_of(spread).front();
    const Vec2 place = start.part->point_at(start.station);
    const auto leads_to_it = [&](const Spread& other) {
      if (other.load.has_value() != spread.load.has_value() || other.direction != spread.direction) return false;
      const std::vector<Sample> samples = samples_of(other);
      return distance(samples.back().part->point_at(samples.back().station), place) * view_.scale < canvas_.px(0.5) &&
             std::ranges::all_of(samples, [&](const Sample& sample) {
               return std::abs(sample.value() - start.value()) <= tolerances::negligible * start.size();
             });
    };
    return !scene_.is_exploded() && scene_.analysis.one_run && scene_.progress.outer_lettered &&
           std::any_of(structure_.spreads.data(), &spread, leads_to_it);
  }

  static bool runs_along(const Spread& spread, const SpreadPart& part) {
    return std::abs(cross(part.line.direction, spread.direction)) < 0.12;
  }

  static double width_of(const Spread& spread, const SpreadPart& part) {
    return (part.high() - part.low()) * std::abs(cross(part.line.direction, spread.direction));
  }

  /// A fifth of the way across an even load, which is clear of its resultant.
  static Sample even_place(const Spread& spread) {
    double left = 0;
    for (const SpreadPart& part : spread.parts) left += width_of(spread, part) / 5;
    for (const SpreadPart& part : spread.parts) {
      const double width = width_of(spread, part);
      if (width > left) return {&part, std::lerp(part.low(), part.high(), left / width)};
      left -= width;
    }
    return {spread.parts.data(), std::lerp(spread.parts[0].low(), spread.parts[0].high(), 0.2)};
  }

  Ink ink_of(const Spread& spread, Layer layer) const {
    return {canvas_.palette().external, layer, spread.load ? Subject{*spread.load} : Subject{spread.body}};
  }

  void draw_outline(const Spread& spread, const SpreadPart& part, double pitch, const Ink& ink) {
    const std::vector<double> cuts = part.written.cuts();
    std::set<double> stations(cuts.begin(), cuts.end());
    const int steps = static_cast<int>(std::ceil(3 * (part.high() - part.low()) / pitch));
    for (int i = 1; i < steps; ++i) stations.insert(std::lerp(part.low(), part.high(), static_cast<double>(i) / steps));
    // Just beside a landmark too, so that a jump is drawn upright.
    for (std::size_t i = 1; i < cuts.size(); ++i)
      stations.insert({std::lerp(cuts[i - 1], cuts[i], tolerances::invisible),
                       std::lerp(cuts[i], cuts[i - 1], tolerances::invisible)});
    std::vector<Vec2> outline;
    std::vector<Vec2> feet;
    for (const double station : stations) {
      const Segment arrow = arrow_at(spread, {&part, station});
      if (!outline.empty() && distance(outline.back(), arrow.from) < canvas_.px(0.05)) continue;
      if (!outline.empty()) canvas_.line({outline.back(), arrow.from}, {ink, 1.2});
      outline.push_back(arrow.from);
      feet.push_back(arrow.to);
    }
    outline.insert(outline.end(), feet.rbegin(), feet.rend());
    canvas_.patch(std::move(outline), {ink.colour.faded(0.08), ink.layer, ink.subject});
  }

  double height(Sample sample) const {
    return greatest_ > 0 ? canvas_.px(tallest_spread) * sample.value() / greatest_ : 0;
  }

  Segment arrow_at(const Spread& spread, Sample sample) const {
    const PlacedBody& body = structure_.bodies[spread.body];
    const Vec2 way = View::flipped(spread.direction);
    const double own = height(sample);
    // A stack would be hidden by the leg itself, so the arrows go in file beside it.
    if (runs_along(spread, *sample.part)) {
      const Vec2 beside =
          view_.to_device(sample.part->point_at(sample.station)) + (clearance_ + canvas_.px(5)) * perpendicular(way);
      const double size = sample.part->share * std::clamp(own, -canvas_.px(14), canvas_.px(14));
      return {beside - size / 2 * way, beside + size / 2 * way};
    }
    double lift = clearance_;
    for (const Spread* other = structure_.spreads.data(); other != &spread; ++other) {
      if (other->body != spread.body || dot(other->direction, spread.direction) <= 0.9) continue;
      const SpreadPart* under = other->part_on(body, body.leg_at(sample.part->low()));
      if (under != nullptr && height({under, sample.station}) * own >= 0)
        lift += std::abs(height({under, sample.station}));
    }
    const Vec2 foot = view_.to_device(sample.part->point_at(sample.station)) - (own < 0 ? -lift : lift) * way;
    return {foot - own * way, foot};
  }

  /// It stands above the arrows, on the line through the centroid.
  std::optional<Segment> resultant_arrow(const Spread& spread) const {
    const Equivalent whole = spread.whole();
    // The lettered figure draws the force or the strips that stand for it.
    if (shows_outer_letters(scene_)) return std::nullopt;
    if (!scene_.showing.values || scene_.progress.index == 0 || whole.couple != 0 || whole.force == Vec2{})
      return std::nullopt;
    const Vec2 way = View::flipped(unit(whole.force));
    const Vec2 at = view_.to_device(whole.at);
    double behind = 0;
    for (const SpreadPart& part : spread.parts) {
      const auto met = intersection(part.line, {whole.at, spread.direction}, tolerances::fine_line);
      const double station = part.low() + dot(met.value_or(whole.at) - part.line.point, part.line.direction);
      const double dust = tolerances::negligible * part.high();
      if (station < part.low() - dust || station > part.high() + dust) continue;
      const Segment arrow = arrow_at(spread, {&part, std::clamp(station, part.low(), part.high())});
      behind = std::min(behind, dot(arrow.from - at, way) - canvas_.px(2));
    }
    return Segment{at + (behind - canvas_.px(30)) * way, at + behind * way};
  }

  const Scene& scene_;
  const Structure& structure_;
  const View& view_;
  double clearance_;
  Canvas& canvas_;
  double greatest_ = 0;
};

}  // namespace

std::vector<double> depths_of_spreads(const Scene& scene, const View& view, double clearance) {
  Canvas canvas = scene.canvas(view);
  const Spreads spreads(scene, view, clearance, canvas);
  std::vector<double> depths;
  for (const Spread& spread : scene.analysis.structure.spreads) depths.push_back(spreads.depth(spread));
  return depths;
}

void draw_spreads(const Scene& scene, const View& view, BodyId body, double clearance, Canvas& canvas) {
  Spreads spreads(scene, view, clearance, canvas);
  for (const Spread& spread : scene.analysis.structure.spreads) {
    if (spread.body == body) spreads.draw(spread);
  }
}

void label_spreads(const Scene& scene, const View& view, BodyId body, double clearance, Canvas& canvas) {
  Spreads spreads(scene, view, clearance, canvas);
  for (const Spread& spread : scene.analysis.structure.spreads) {
    if (spread.body == body) spreads.label(spread);
  }
}

}  // namespace bowline
