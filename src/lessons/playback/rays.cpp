#include "lessons/playback/rays.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_strings_told = 12;
constexpr std::size_t most_strings_carried = 24;

std::string roman(std::size_t number) {
  constexpr std::array units{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
  return number < 40 ? std::string(number / 10, 'x') + units.at(number % 10) : fmt::format("({})", number);
}

}  // namespace

Rays::Rays(const Lesson& lesson, Vec2 pole, std::size_t count, End end, int trial)
    : lesson_(lesson), pole_(pole), count_(count), end_(std::move(end)), trial_(trial) {}

Rays Rays::of(const Lesson& lesson, Vec2 pole, std::vector<Vec2> vertices, bool lettered, const ForceAxes& axes,
              int trial) {
  const ForceAxes& used = lettered ? lesson.analysis.construction->axes : axes;
  const std::size_t count = vertices.size();
  for (Vec2& vertex : vertices) vertex = used.placed(vertex);
  const auto* spaces = lettered ? &lesson.analysis.figure->funicular.rays : nullptr;
  End end = [spaces, places = std::move(vertices)](std::size_t i) {
    return std::pair(places[i], spaces != nullptr ? std::optional((*spaces)[i]) : std::nullopt);
  };
  return {lesson, used.placed(pole), count, std::move(end), trial};
}

bool Rays::ends_aside(std::size_t index) const {
  const auto [at, space] = end_(index);
  return space &&
         distance(at, lesson_.analysis.construction->points[*space].at) > tolerances::fine_line * distance(at, pole_);
}

std::string Rays::pole_letter() const { return cable_ ? lesson_.wording.cable_space(*cable_) : lesson_.wording.pole(); }

std::string Rays::letter(std::size_t index) const {
  if (const auto id = end_(index).second) return lesson_.wording.space(*id);
  return cable_ ? lesson_.wording.cable_space(*cable_, index) : "";
}

std::string Rays::pole() const {
  return italic(lower_case(pole_letter()) + (trial_ == 0 ? "" : trial_ == 1 ? "′" : "″"));
}

std::string Rays::point(std::size_t index) const {
  return italic(lower_case(letter(index)) + (ends_aside(index) ? "′" : ""));
}

std::string Rays::string(std::size_t index) const {
  return letter(index).empty() ? roman(index + 1) : Wording::run_on(pole_letter(), letter(index));
}

std::string Rays::ray(std::size_t index) const {
  return letter(index).empty() ? string(index) : italic(lower_case(string(index)) + (ends_aside(index) ? "′" : ""));
}

std::string Rays::all() const {
  const std::string last = ray(count_ - 1);
  return ray(0) == last ? last : ray(0) + (count_ == 2 ? " and " : " to ") + last;
}

void Rays::draw_loads(Slide& slide) const {
  for (std::size_t i = 1; i < count_ && !end_(0).second; ++i)
    slide.in_forces(Trace::Role::load, {end_(i - 1).first, end_(i).first});
  for (std::size_t i = 0; i < count_ && cable_; ++i)
    slide.in_forces(Trace::Role::point, {end_(i).first, end_(i).first - Vec2{pole_.x - end_(i).first.x, 0}}, point(i))
        .subject = CableSpace{*cable_, static_cast<std::uint32_t>(i)};
}

Trace& Rays::draw_ray(std::size_t index, Trace::Role role, Slide& slide) const {
  const auto [at, space] = end_(index);
  const bool numbered = !space && !cable_ && trial_ == 0 && count_ <= most_strings_told;
  Trace& trace = slide.in_forces(role, {pole_, at}, numbered ? ray(index) : "");
  if (space && trial_ == 0) trace.subject = *space;
  if (cable_ && trial_ == 0) trace.subject = CableSpace{*cable_, static_cast<std::uint32_t>(index)};
  return trace;
}

void Rays::draw(Trace::Role role, Slide& slide) const {
  for (std::size_t i = 0; i < count_; ++i) {
    draw_ray(i, Trace::Role::ray, slide);
    const bool repeats = i > 0 && end_(i) == end_(i - 1);
    if (ends_aside(i) && !repeats)
      slide.in_forces(Trace::Role::point, {end_(i).first, 2 * end_(i).first - pole_}, point(i));
  }
  slide.in_forces(role, {pole_, 2 * pole_ - midpoint(end_(0).first, end_(count_ - 1).first)}, pole());
}

std::string Rays::draw_distance(const ForceAxes& axes, double least_size, Slide& slide) const {
  Box loads;
  for (std::size_t i = 0; i < count_; ++i) loads.include(axes.own(end_(i).first));
  const Vec2 own = axes.own(pole_);
  const Vec2 foot{own.x, std::min(loads.low.y, own.y) - 0.09 * std::max(loads.size().y, least_size)};
  slide.in_forces(Trace::Role::action_line, {pole_, axes.placed(foot)});
  return slide
      .in_forces(Trace::Role::measure, {axes.placed({0, foot.y}), axes.placed(foot)},
                 "H = " + lesson_.wording.force(std::abs(own.x)))
      .label;
}

void Rays::draw_string(std::size_t index, const Segment& string, Trace::Role role, Slide& slide) const {
  const auto space = end_(index).second;
  const std::string name = trial_ == 0 && (space || count_ <= most_strings_told) ? this->string(index) : "";
  // A line of thrust lies over its arch, where there is no room for many names to stay.
  const bool crowded = role == Trace::Role::thrust && count_ > 6;
  if (crowded) slide.in_space(role, {string.from, string.to}, name).lasts = 1;
  Trace& trace = slide.in_space(role, {string.from, string.to}, crowded ? "" : name);
  if (space && trial_ == 0) trace.subject = *space;
  if (slide.parallels.size() < most_strings_carried) slide.parallels.push_back({string, line(index), true});
}

void Rays::tell_strings(const std::vector<Segment>& strings, const std::string& first_caption, Trace::Role role,
                        Lesson& lesson) const {
  const bool singly = count_ <= most_strings_told && trial_ == 0;
  for (std::size_t i = 0; i < count_; ++i) {
    if (i == 0)
      lesson.add(first_caption + (singly ? fmt::format(" Draw string {} parallel to ray {}.", string(0), ray(0))
                                         : " Draw each string parallel to its ray, from one load’s line to the next."));
    if (i > 0 && singly)
      lesson.add(fmt::format("Go on with string {}, parallel to ray {}{}.", string(i), ray(i),
                             i + 1 < count_ ? ", to the line of the next load" : ""));
    draw_string(i, strings[i], role, lesson.slides.back());
    lesson.slides.back().follows_on = trial_ == 0;
  }
  if (trial_ > 0) lesson.slides.back().traces[count_ / 2].label = "trial polygon";
}

}  // namespace bowline
