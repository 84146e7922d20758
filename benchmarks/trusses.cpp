#include "trusses.hpp"

#include <fmt/format.h>

#include "geometry/noise.hpp"

namespace bowline {
namespace {

JointId add(Model& model, Vec2 at) {
  return model.joints.add({fmt::format("{}", model.joints.size() + 1), {at.x}, {at.y}});
}

}  // namespace

Model pratt_truss(std::size_t members) {
  const std::size_t panels = (members + 3) / 4;
  Model model;
  JointId low = add(model, {});
  JointId high = low;
  model.supports.add({low});
  for (std::size_t i = 1; i < panels; ++i) {
    const JointId foot = add(model, {3.0 * static_cast<double>(i), 0});
    const JointId head = add(model, {3.0 * static_cast<double>(i), 4});
    for (const auto& [first, second] : {std::pair(low, foot), {high, head}, {foot, head}})
      model.members.add({first, second});
    if (i > 1) model.members.add(2 * i <= panels ? Member{high, foot} : Member{low, head});
    model.loads.add({.joint = foot, .y = {-10}});
    low = foot;
    high = head;
  }
  const JointId end = add(model, {3.0 * static_cast<double>(panels), 0});
  for (const JointId last : {low, high}) model.members.add({last, end});
  model.supports.add({end, SupportKind::roller});
  return model;
}

Model tangled_truss(std::size_t members) {
  Model model;
  for (std::size_t i = 0; model.members.size() < members; ++i) {
    const JointId joint =
        add(model, {static_cast<double>(i) + 0.4 * noise(1, i), 3.0 * static_cast<double>(i % 3) + noise(2, i)});
    if (i > 0) model.members.add({JointId(i - 1), joint});
    if (i > 1) model.members.add({JointId(i - (i > 4 && noise(3, i) > 0.5 ? 3 : 2)), joint});
    if (i % 5 == 2) model.loads.add({.joint = joint, .x = {noise(4, i)}, .y = {-10}});
  }
  model.supports.add({JointId(0)});
  model.supports.add({model.joints.ids().back(), SupportKind::roller});
  return model;
}

}  // namespace bowline
