#include "drawing/diagrams/plot.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "drawing/sheets/sheet_parts.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

Box range_of(const Plot& plot) {
  Box range;
  std::vector<double> values;
  for (const auto& curve : plot.curves) {
    for (const Vec2 point : curve) {
      range.include(point);
      values.push_back(point.y);
    }
  }
  if (values.empty()) range = {{0, 0}, {1, 1}};
  if (plot.may_run_off && values.size() > 20) {
    std::sort(values.begin(), values.end());
    const double low = values[values.size() / 10];
    const double high = values[values.size() * 9 / 10];
    range.low.y = std::max(range.low.y, low - 1.5 * (high - low));
    range.high.y = std::min(range.high.y, high + 1.5 * (high - low));
  }
  for (const auto& mark : plot.marks) range.include(mark.first);
  if (plot.filled || plot.level) range.include(Vec2{range.low.x, plot.level.value_or(0)});
  if (plot.span) std::tie(range.low.x, range.high.x) = *plot.span;
  const double size = std::max(std::abs(range.low.y), std::abs(range.high.y));
  const double margin = range.size().y > tolerances::negligible * size ? 0.1 * range.size().y
                        : size > 0                                     ? 0.1 * size
                                                                       : 1;
  return {range.low - Vec2{0, margin}, range.high + Vec2{0, margin}};
}

std::vector<double> ticks(double low, double high, double most) {
  const double step = round_number_above((high - low) / std::max(most, 1.5));
  std::vector<double> values;
  for (int i = 0; i < 100 && (std::ceil(low / step) + i) * step <= high + tolerances::negligible * step; ++i)
    values.push_back(to_multiple((std::ceil(low / step) + i) * step, step));
  return values;
}

void draw_axes(Canvas& canvas, const PlotAxes& axes, const Plot& plot) {
  const Palette& palette = canvas.palette();
  const Box& area = axes.area;
  const Pen rule{{palette.faint.faded(0.5), Layer::sheet}, 0.8, false, Presence::ghost};
  for (const double value : ticks(axes.range.low.y, axes.range.high.y, area.size().y / canvas.px(26))) {
    const double y = axes.to_device({0, value}).y;
    canvas.line({{area.low.x, y}, {area.high.x, y}}, value == 0 ? Pen{{palette.ink, Layer::sheet}, 0.9} : rule);
    canvas.write({brief(value, 6), {palette.muted}, 10.5}, {area.low.x - canvas.px(6), y}, 1);
  }
  auto places = plot.places;
  for (const double value : places.empty() ? ticks(axes.range.low.x, axes.range.high.x, area.size().x / canvas.px(64))
                                           : std::vector<double>{})
    places.emplace_back(value, brief(value, 6));
  for (const auto& [value, name] : places) {
    const double x = axes.to_device({value, 0}).x;
    canvas.line({{x, area.low.y}, {x, area.high.y}}, rule);
    canvas.place({name, {palette.muted}, 10.5}, std::array{Spot{{x, area.high.y + canvas.px(10)}}});
  }
  canvas.write({plot.title, {palette.ink}, 11.5, Face::bold}, area.low - Vec2{0, canvas.px(11)}, 0);
  if (!plot.across.empty())
    canvas.write({plot.across, {palette.muted}, 11, Face::bold}, {area.centre().x, area.high.y + canvas.px(25)});
}

}  // namespace

PlotAxes draw_plot(Canvas& canvas, const Box& box, const Plot& plot) {
  const Palette& palette = canvas.palette();
  const PlotAxes axes{
      {box.low + canvas.px(1) * Vec2{50, 24}, box.high - canvas.px(1) * Vec2{16, plot.across.empty() ? 20.0 : 35.0}},
      range_of(plot)};
  if (axes.area.size().x <= 0 || axes.area.low.y >= axes.area.high.y || axes.range.size().x <= 0) return axes;
  draw_axes(canvas, axes, plot);
  const auto line = [&](Vec2 from, Vec2 to, const Pen& pen) {
    if (const auto part = clipped({axes.to_device(from), axes.to_device(to)}, axes.area.grown(0.01)))
      canvas.line(*part, pen);
  };
  for (std::vector<Vec2> curve : plot.curves) {
    if (plot.filled) {
      curve.insert(curve.begin(), {curve.front().x, 0});
      curve.push_back({curve.back().x, 0});
      std::vector<Vec2> outline(curve.size());
      std::ranges::transform(curve, outline.begin(), [&](Vec2 point) { return axes.to_device(point); });
      canvas.patch(std::move(outline), {palette.accent.faded(0.12), Layer::construction});
    }
    for (std::size_t i = 1; i < curve.size(); ++i) line(curve[i - 1], curve[i], {{palette.accent, Layer::forces}, 1.9});
  }
  if (plot.level)
    line({axes.range.low.x, *plot.level}, {axes.range.high.x, *plot.level},
         {{palette.caution, Layer::construction}, 1.1, true});
  for (const double x : plot.cursors)
    line({x, axes.range.low.y}, {x, axes.range.high.y},
         {{palette.external, Layer::loads}, 1.5, false, Presence::ghost});
  for (const auto& [point, text] : plot.marks) {
    const Vec2 at = axes.to_device(point);
    canvas.dot(at, 3.2, {palette.ink, Layer::forces});
    canvas.place_or_lead({text, {palette.ink}, 11.5, Face::bold}, at,
                         {at.x < axes.area.centre().x ? 1.0 : -1.0, at.y < axes.area.centre().y ? 0.2 : -0.6}, 6);
  }
  return axes;
}

Page plot_page(const Plot& plot, const std::string& title, Paper paper, const Fonts& fonts) {
  const Vec2 size = paper_size(paper, true);
  const Style style{.unit = 0.34};
  Canvas canvas({{}, size}, style, fonts);
  canvas.write({title, {style.palette.ink, Layer::sheet}, 16, Face::bold}, {15 + canvas.px(50), 17}, 0);
  draw_plot(canvas, {{15, 24}, size - Vec2{15, 15}}, plot);
  return {size, canvas.finish()};
}

}  // namespace bowline
