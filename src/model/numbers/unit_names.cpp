#include "model/numbers/unit_names.hpp"

#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr double one_inch = 0.0254;
constexpr double one_foot = 0.3048;
constexpr double pound = newtons_in_pound;
constexpr double standard_gravity = 9.80665;
constexpr Powers of_length{1, 0};
constexpr Powers of_force{0, 1};
constexpr Powers of_stress{-2, 1};

struct Spellings {
  std::string_view names;  ///< in lower case, each between spaces
  NamedUnit unit;
};

constexpr auto simple_units = std::to_array<Spellings>({
    {" µm μm um ", {1e-6, of_length}},
    {" mm millimetre millimeter ", {1e-3, of_length}},
    {" cm centimetre centimeter ", {1e-2, of_length}},
    {" dm ", {0.1, of_length}},
    {" m metre meter ", {1, of_length}},
    {" km kilometre kilometer ", {1e3, of_length}},
    {" in inch inches \" ″ ", {one_inch, of_length}},
    {" ft foot feet ' ′ ", {one_foot, of_length}},
    {" yd yard ", {3 * one_foot, of_length}},
    {" n newton ", {1, of_force}},
    {" dan ", {10, of_force}},
    {" kn kilonewton ", {1e3, of_force}},
    {" mn meganewton ", {1e6, of_force}},
    {" lb lbf pound ", {pound, of_force}},
    {" k kip ", {1e3 * pound, of_force}},
    {" ton ", {2e3 * pound, of_force}},
    {" kgf kp ", {standard_gravity, of_force}},
    {" tf ", {1e3 * standard_gravity, of_force}},
    {" plf ", {pound / one_foot, {-1, 1}}},
    {" klf ", {1e3 * pound / one_foot, {-1, 1}}},
    {" pa ", {1, of_stress}},
    {" kpa ", {1e3, of_stress}},
    {" mpa ", {1e6, of_stress}},
    {" gpa ", {1e9, of_stress}},
    {" psi ", {pound / (one_inch * one_inch), of_stress}},
    {" ksi ", {1e3 * pound / (one_inch * one_inch), of_stress}},
    {" psf ", {pound / (one_foot * one_foot), of_stress}},
    {" ksf ", {1e3 * pound / (one_foot * one_foot), of_stress}},
    {" pcf ", {pound / (one_foot * one_foot * one_foot), {-3, 1}}},
});

std::optional<NamedUnit> simple_unit(std::string_view written) {
  if (written == "mN") return NamedUnit{1e-3, of_force};
  const std::string name = lower_case(written);
  for (const std::string& form :
       {name, name.size() > 2 && name.back() == 's' ? name.substr(0, name.size() - 1) : name}) {
    for (const Spellings& known : simple_units) {
      if (known.names.find(" " + form + " ") != std::string_view::npos) return known.unit;
    }
  }
  return std::nullopt;
}

NamedUnit product(NamedUnit a, NamedUnit b, int power) {
  return {a.in_si * std::pow(b.in_si, power),
          {a.powers.length + power * b.powers.length, a.powers.force + power * b.powers.force}};
}

/// One unit, or a force and a length run together, with any power: "mm2", "kNm2", "ftlb".
std::optional<NamedUnit> factor_named(std::string_view written) {
  int power = 1;
  if (written.size() > 1 && written.back() >= '2' && written.back() <= '4') {
    power = written.back() - '0';
    written.remove_suffix(1);
  }
  if (const auto whole = simple_unit(written)) return product({}, *whole, power);
  for (std::size_t cut = written.size(); cut-- > 1;) {
    const auto first = simple_unit(written.substr(0, cut));
    const auto second = simple_unit(written.substr(cut));
    // "km" is a length, and "kN" a force, so a lone k runs into nothing but feet and inches.
    if (first && second && product(*first, *second, 1).measures({1, 1}) &&
        (cut > 1 || lower_case(written.substr(0, 1)) != "k" || second->in_si == one_foot || second->in_si == one_inch))
      return product(*first, *second, power);
  }
  return std::nullopt;
}

}  // namespace

std::optional<NamedUnit> unit_named(std::string_view written) {
  if (written.size() > 60) return std::nullopt;
  std::string spaced;
  for (const char32_t c : code_points(written)) {
    const bool joins = std::u32string_view(U".-*·⋅×()\u00A0").find(c) != std::u32string_view::npos;
    if (c != '^') spaced += joins ? " " : c == '/' ? " per " : c == U'²' ? "2" : c == U'³' ? "3" : to_utf8(c);
  }
  std::optional<NamedUnit> whole;
  int sign = 1;
  bool awaited = true;
  for (const std::string& word : split(spaced, ' ')) {
    if (word.empty()) continue;
    awaited = word == "per";
    if (awaited) {
      sign = -1;
      continue;
    }
    const auto factor = factor_named(word);
    if (!factor) return std::nullopt;
    whole = product(whole.value_or(NamedUnit{}), *factor, sign);
  }
  return awaited ? std::nullopt : whole;
}

std::optional<double> size_in_si(const Units& units, Powers powers) {
  const auto metres = powers.length == 0 ? NamedUnit{1, of_length} : unit_named(units.length);
  const auto newtons = powers.force == 0 ? NamedUnit{1, of_force} : unit_named(units.force);
  if (!metres || !newtons || !metres->measures(of_length) || !newtons->measures(of_force)) return std::nullopt;
  return std::pow(metres->in_si, powers.length) * std::pow(newtons->in_si, powers.force);
}

}  // namespace bowline
