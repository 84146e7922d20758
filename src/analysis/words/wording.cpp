#include "analysis/words/wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {

Wording::Wording(const Analysis& analysis, const Notation& notation, const IdVector<SpaceId, std::string>& letters)
    : analysis_(analysis),
      notation_(notation),
      negligible_(tolerances::solved * std::max(analysis.graphical.largest(), analysis.numeric.forces.largest())) {
  for (const std::string& letter : letters) spaces_.add(capitalised(letter));
  if (!analysis.figure) return;
  if (letters.empty()) name_spaces();
  // A truss keeps all its letters for its spaces, and the fifteenth is O.
  while (std::ranges::find(spaces_, pole_) != spaces_.end()) pole_ += "*";
  if (analysis.figure->pole) pole_ = spaces_[*analysis.figure->pole];
}

void Wording::name_spaces() {
  std::map<std::string, std::string> renamed;
  std::set<std::string> taken;
  for (const SpaceName& name : analysis_.structure.space_names) {
    if (!notation_.own_space_names) break;
    renamed[name.letter] = name.name;
    taken.insert(lower_case(name.name));
  }
  std::size_t inner = 0;
  std::size_t lettered = 0;
  const Figure& figure = *analysis_.figure;
  for (const SpaceId id : figure.spaces.ids()) {
    const bool pole = id == figure.pole;
    if (figure.pole && !pole && alphabetic_name(lettered) == "O") ++lettered;
    const std::string letter = pole ? "O" : alphabetic_name(lettered++);
    const bool numbered = !figure.spaces[id].outer && !pole && notation_.number_inner_spaces;
    std::string name = numbered ? std::to_string(++inner) : letter;
    // A standard name gives way to an author's, so that no two spaces read alike.
    while (!taken.empty() && taken.contains(lower_case(name))) name += "*";
    spaces_.add(renamed.contains(letter) ? renamed[letter] : name);
  }
}

std::string Wording::point(SpaceId id) const { return lower_case(spaces_[id]); }

std::string Wording::run_on(const std::string& first, const std::string& second) {
  const auto is_letter = [](const std::string& name) { return name.size() == 1 && name[0] >= 'A'; };
  return first + (is_letter(first) && is_letter(second) ? "" : "–") + second;
}

std::string Wording::spaces(SpaceId from, SpaceId to) const { return run_on(spaces_[from], spaces_[to]); }

std::string Wording::spaces(ForceId force) const {
  if (!analysis_.figure || !analysis_.figure->has_line(force)) return "";
  const Stretch& stretch = analysis_.figure->named_stretch(analysis_.structure, force);
  return spaces(stretch.from, stretch.to);
}

std::string Wording::cable_space(CableId cable, std::optional<std::size_t> string) const {
  constexpr std::size_t before_o = 14;
  if (!analysis_.has_own_diagram(cable)) return "";
  std::string name = string ? alphabetic_name(*string + (*string < before_o ? 0 : 1)) : "O";
  for (const char digit : std::to_string(cable.index() + 1)) name += to_utf8(U'₀' + static_cast<char32_t>(digit - '0'));
  return name;
}

std::string Wording::points(SpaceId from, SpaceId to) const { return lower_case(spaces(from, to)); }

Sense Wording::sense(std::optional<double> tension) const {
  if (!tension) return Sense::unknown;
  if (std::abs(*tension) <= negligible_) return Sense::zero;
  return *tension > 0 ? Sense::tension : Sense::compression;
}

std::string Wording::number(double force) const {
  return figures(std::abs(force) <= negligible_ ? 0 : force, notation_.figures);
}

std::string Wording::force(double value) const { return number(value) + " " + analysis_.structure.units.force; }

std::string Wording::distance(double value) const {
  const bool nothing = std::abs(value) <= tolerances::solved * analysis_.structure.bounds.diagonal();
  return brief(nothing ? 0 : value, notation_.figures + 1) + " " + analysis_.structure.units.length;
}

std::string Wording::moment(double value) const {
  const Structure& structure = analysis_.structure;
  const bool nothing = std::abs(value) <= negligible_ * structure.bounds.diagonal();
  return fmt::format("{} {}·{}", figures(nothing ? 0 : value, notation_.figures), structure.units.force,
                     structure.units.length);
}

std::string Wording::couple(double moment) const {
  return this->moment(std::abs(moment)) + (moment < 0 ? " clockwise" : " anticlockwise");
}

std::string Wording::member_force(double tension, bool with_unit) const {
  std::string size = with_unit ? force(std::abs(tension)) : number(std::abs(tension));
  if (sense(tension) == Sense::zero) return size;
  if (notation_.signs == SignStyle::letters) return size + (tension > 0 ? " T" : " C");
  return ((tension > 0) == (notation_.signs == SignStyle::tension_positive) ? "+" : "−") + size;
}

std::string Wording::member_force_in_words(double tension) const {
  if (sense(tension) == Sense::zero) return "zero";
  return force(std::abs(tension)) + (tension > 0 ? " in tension" : " in compression");
}

std::string Wording::vector(Vec2 force) const {
  return length(force) <= negligible_ ? "zero" : this->force(length(force)) + " " + angle_in_words(force);
}

std::string angle_in_words(Vec2 direction) {
  const Vec2 along = unit(direction);
  if (std::abs(along.x) < tolerances::negligible) return along.y > 0 ? "upward" : "downward";
  if (std::abs(along.y) < tolerances::negligible) return along.x > 0 ? "to the right" : "to the left";
  return fmt::format("at {}°", brief(std::round(10 * bearing_in_degrees(along)) / 10));
}

}  // namespace bowline
