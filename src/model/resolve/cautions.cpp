#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "model/resolve/placing.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A body is drawn by its centre line, so a contact on its face may stand this share of its length to one side.
constexpr double thickest_body = 0.25;

void note_weights(const Model& model, Formulas& formulas, Structure& structure) {
  if (formulas.value(model.self_weight.value_or(Quantity{})) == 0) return;
  std::vector<std::string> bodies;
  for (const Body& body : model.bodies) {
    if (!body.weight) bodies.push_back(body.name);
  }
  if (!bodies.empty())
    structure.cautions.push_back(fmt::format(
        "The self-weight is for members only, so {} {} taken as weightless. Give a body a weight of its own.",
        (bodies.size() == 1 ? "body " : "bodies ") + listed(bodies), bodies.size() == 1 ? "is" : "are"));
  std::vector<std::string> cables;
  for (const Cable& cable : model.cables) cables.push_back(cable.name);
  if (!cables.empty())
    structure.cautions.push_back(fmt::format(
        "The self-weight is for members only, so it puts no weight on the hanging {}. A uniform load can stand for the "
        "weight of a flat cable.",
        (cables.size() == 1 ? "cable " : "cables ") + listed(cables)));
}

/// How a contact misses its body, such as "2 m beyond the end C of"; empty if it touches.
std::string miss_in_words(const Structure& structure, const PlacedContact& contact) {
  const PlacedBody& body = structure.bodies[contact.body];
  const Vec3 at = structure.true_place(contact.joint);
  const auto measured = [&](double gap) { return fmt::format("{} {}", brief(gap, 3), structure.units.length); };
  if (body.is_wheel()) {
    const double gap = distance(at, structure.true_place(body.joints[0])) - body.radius;
    return gap > tolerances::typed * body.radius ? measured(gap) + " beyond the rim of" : "";
  }
  const auto gap_to = [&](std::size_t leg) {
    return distance(
        at, Segment3{structure.true_place(body.ends(leg)[0]), structure.true_place(body.ends(leg)[1])}.nearest_to(at));
  };
  std::size_t nearest = 0;
  for (std::size_t leg = 1; leg < body.legs(); ++leg) nearest = gap_to(leg) < gap_to(nearest) ? leg : nearest;
  const Leg& leg = body.shape[nearest];
  for (const auto& [end, other] : {std::pair(leg.from, leg.to), {leg.to, leg.from}}) {
    const Vec3 tip = structure.true_place(body.joints[end]);
    const double beyond = dot(at - tip, unit(tip - structure.true_place(body.joints[other])));
    if (beyond > tolerances::typed * body.length() && body.neighbours(end).size() == 1)
      return fmt::format("{} beyond the end {} of", measured(beyond), structure.joints[body.joints[end]].name);
  }
  return gap_to(nearest) > thickest_body * body.length() ? measured(gap_to(nearest)) + " clear of" : "";
}

}  // namespace

void add_cautions(const Model& model, Formulas& formulas, Structure& structure) {
  note_weights(model, formulas, structure);
  for (const PlacedCable& cable : structure.cables) {
    if (cable.total_load() == 0)
      structure.cautions.push_back(
          fmt::format("Nothing hangs on {}, so it has no shape to find and no pull.", cable.name));
  }
  for (const PlacedContact& contact : structure.contacts) {
    if (const std::string miss = miss_in_words(structure, contact); !miss.empty())
      structure.cautions.push_back(fmt::format(
          "Contact {} is {} body {}, so it does not touch. The forces are those for a body that reaches it.",
          contact.name, miss, structure.bodies[contact.body].name));
  }
}

}  // namespace bowline
