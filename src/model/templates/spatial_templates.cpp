#include "model/templates/spatial_templates.hpp"

#include <fmt/format.h>

#include "model/numbers/formula.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

JointId add(Model& model, const std::string& x, const std::string& y, const std::string& z) {
  return model.joints.add(
      {alphabetic_name(model.joints.size()), parse_quantity(x), parse_quantity(y), false, parse_quantity(z)});
}

void add_load(Model& model, JointId joint, const char* x, const char* y, const char* z) {
  model.loads.add({.joint = joint, .x = parse_quantity(x), .y = parse_quantity(y), .z = parse_quantity(z)});
}

/// Three feet under a loaded apex.
std::array<JointId, 3> add_legs(Model& model) {
  const std::array feet{add(model, "0", "0", "0"), add(model, "span", "0", "0"),
                        add(model, "0.35*span", "0.9*span", "0")};
  const JointId apex = add(model, "0.5*span", "0.3*span", "height");
  for (const JointId foot : feet) model.members.add({foot, apex});
  add_load(model, apex, "0.4*load", "0.2*load", "-load");
  return feet;
}

}  // namespace

void build_tripod(Model& model, int /*panels*/) {
  for (const JointId foot : add_legs(model)) model.supports.add({foot});
}

void build_tetrahedron(Model& model, int /*panels*/) {
  const std::array feet = add_legs(model);
  for (std::size_t i = 0; i < 3; ++i) model.members.add({feet.at(i), feet.at((i + 1) % 3)});
  model.supports.add({feet[0]});
  model.supports.add({.joint = feet[1], .kind = SupportKind::roller, .direction = {{{0}, {1}, {0}}}});
  for (const JointId foot : {feet[1], feet[2]}) model.supports.add({foot, SupportKind::roller});
}

void build_tower(Model& model, int panels) {
  std::array<JointId, 4> below;
  for (int level = 0; level <= panels; ++level) {
    const auto reach = [&](bool negative) {
      return fmt::format("{}span*{}/{}", negative ? "-" : "", 2 * panels - level, 4 * panels);
    };
    std::array<JointId, 4> ring;
    for (std::size_t i = 0; i < 4; ++i)
      ring.at(i) = add(model, reach(i == 0 || i == 3), reach(i < 2),
                       level == 0 ? "0" : fmt::format("height*{}/{}", level, panels));
    for (std::size_t i = 0; i < 4; ++i) {
      if (level == 0) model.supports.add({ring.at(i)});
      for (const JointId other :
           level == 0 ? std::vector<JointId>{} : std::vector{below.at(i), below.at((i + 1) % 4), ring.at((i + 1) % 4)})
        model.members.add({other, ring.at(i)});
    }
    below = ring;
  }
  add_load(model, below[0], "0.5*load", "0.3*load", "-load");
  add_load(model, below[2], "0.5*load", "0", "-load");
}

}  // namespace bowline
