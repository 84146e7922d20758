#include "model/templates/template_builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

std::string share_of(const char* name, int count, int parts) {
  if (count == 0) return "0";
  const int common = std::gcd(count, parts);
  return fmt::format("{}{}{}", name, count == common ? "" : fmt::format("*{}", count / common),
                     parts == common ? "" : fmt::format("/{}", parts / common));
}

}  // namespace

JointId TemplateBuilder::at(int along, int parts, int up, int levels) {
  return joint(share_of("span", reflected_ ? parts - along : along, parts), share_of("height", up, levels));
}

JointId TemplateBuilder::at(const std::string& x, const std::string& y) {
  return joint(reflected_ ? fmt::format("span - ({})", x) : x, y);
}

JointId TemplateBuilder::joint(const std::string& x, const std::string& y) {
  const auto [entry, fresh] = joints_.try_emplace({x, y});
  if (fresh) entry->second = model_.joints.add({"", parse_quantity(x), parse_quantity(y)});
  return entry->second;
}

void TemplateBuilder::chain(std::initializer_list<JointId> joints) {
  for (const JointId* next = joints.begin() + 1; next != joints.end(); ++next) {
    if (next[-1] != *next && members_.insert(std::minmax(next[-1], *next)).second)
      model_.members.add({next[-1], *next});
  }
}

void TemplateBuilder::load(JointId joint) { loaded_.insert(joint); }

void TemplateBuilder::support(JointId joint, SupportKind kind, double angle) {
  model_.supports.add({joint, kind, {angle}});
}

void TemplateBuilder::require_height_below(double share) const {
  Formulas formulas(model_);
  const double limit = share * formulas.value({0, "span"});
  if (formulas.value({0, "height"}) >= limit)
    throw InputError(fmt::format("at this span, this form needs a height below {}", limit));
}

void TemplateBuilder::finish() {
  if (model_.supports.empty()) {
    support(at(0, 1), SupportKind::pin);
    support(at(1, 1), SupportKind::roller);
  }
  Formulas formulas(model_);
  std::vector<std::tuple<double, double, JointId>> order;
  for (const JointId id : model_.joints.ids())
    order.emplace_back(formulas.value(model_.joints[id].x), formulas.value(model_.joints[id].y), id);
  std::sort(order.begin(), order.end());
  IdVector<JointId, Joint> joints;
  IdVector<JointId, JointId> moved(order.size());
  for (const auto& [x, y, id] : order) {
    moved[id] = joints.add({std::to_string(joints.size() + 1), model_.joints[id].x, model_.joints[id].y});
    if (loaded_.contains(id)) model_.loads.add({.joint = moved[id], .form = LoadForm::polar, .magnitude = {0, "load"}});
  }
  model_.joints = std::move(joints);
  for (Member& member : model_.members)
    member = {std::min(moved[member.first], moved[member.second]), std::max(moved[member.first], moved[member.second])};
  std::stable_sort(model_.members.begin(), model_.members.end(), [](const Member& a, const Member& b) {
    return std::tie(a.first, a.second) < std::tie(b.first, b.second);
  });
  for (Support& each : model_.supports) each.joint = moved[each.joint];
}

}  // namespace bowline
