#pragma once

#include <array>
#include <string_view>

#include "analysis/words/wording.hpp"

namespace bowline {

/// An unknown force over the load, where every load is a force of one size, as on the two handles of a tool.
struct Advantage {
  std::string unknown;
  double ratio = 0;
};
std::vector<Advantage> advantages(const Structure& structure, const Forces& forces);

/// The least sections for the allowable stresses. Buckling is not considered, and the weight is not added as a load.
struct Sizes {
  IdVector<MemberId, std::optional<double>> areas;
  std::optional<double> weight;
};
Sizes size_members(const Structure& structure, const Forces& forces);

/// The usual range of static friction between clean, dry surfaces. A real pair may lie outside it.
struct MaterialPair {
  std::string_view name;
  double least;
  double most;
};
inline constexpr std::array<MaterialPair, 10> material_pairs{{{"Metal on metal", 0.15, 0.6},
                                                              {"Metal on wood", 0.2, 0.6},
                                                              {"Metal on stone", 0.3, 0.7},
                                                              {"Metal on leather", 0.3, 0.6},
                                                              {"Metal on ice", 0.03, 0.05},
                                                              {"Wood on wood", 0.25, 0.5},
                                                              {"Wood on leather", 0.25, 0.5},
                                                              {"Stone on stone", 0.4, 0.7},
                                                              {"Earth on earth", 0.2, 1.0},
                                                              {"Rubber on concrete", 0.6, 0.9}}};

std::string grip_name(Grip::State state);
std::string grip_in_words(const Analysis& analysis, const Wording& wording, RoughId id);
/// Empty if there are none.
std::string two_force_members_in_words(const Analysis& analysis);
/// What there is to say of two-force members, advantage, friction, hoists and weight.
std::vector<std::string> machine_sentences(const Analysis& analysis, const Wording& wording);

}  // namespace bowline
