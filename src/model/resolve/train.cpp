#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "geometry/tolerances.hpp"
#include "model/resolve/placing.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_axles = 100;

/// A joint under an axle, if that part of the deck is a leg of a body, which carries the axle where it stands.
std::optional<JointId> joint_on_body(Structure& structure, const PlacedBody& deck, double station, std::size_t axle) {
  const std::size_t span = deck.leg_at(station);
  const Vec2 at = deck.point_at(station);
  const double near = tolerances::invisible * deck.length();
  for (PlacedBody& body : structure.bodies) {
    if (body.is_wheel() || !body.index_of(deck.joints[span]) || !body.index_of(deck.joints[span + 1])) continue;
    const auto is_on_body = [&](Vec2 place) {
      return distance(body.point_at(body.nearest(place)), place) <= tolerances::typed * deck.length_of(span);
    };
    if (!is_on_body(at) || !is_on_body(deck.leg(span).at(0.5))) continue;
    const PlacedBody::Spot spot = body.nearest(at);
    for (const std::size_t end : {0U, 1U}) {
      if (std::abs(body.stations[spot.leg + end] - spot.station) <= near) return body.ends(spot.leg).at(end);
    }
    const JointId joint = structure.joints.add({fmt::format("axle {}", axle + 1), body.point_at(spot), true});
    body.insert(joint, spot);
    return joint;
  }
  return std::nullopt;
}

void add_axle_loads(const PlacedTrain& train, Structure& structure) {
  const PlacedBody& deck = train.deck;
  std::map<JointId, double> loads;
  for (std::size_t i = 0; i < train.axles.size(); ++i) {
    const double reach = train.position - train.axles[i].behind;
    const double station = std::clamp(reach, 0.0, deck.length());
    if (std::abs(reach - station) > 1e-10 * deck.length()) continue;
    if (const auto joint = joint_on_body(structure, deck, station, i)) {
      loads[*joint] += train.axles[i].force;
      continue;
    }
    // The lever rule.
    const std::size_t span = deck.leg_at(station);
    const double share = (station - deck.stations[span]) / (deck.stations[span + 1] - deck.stations[span]);
    if (share < 1 - tolerances::coincident) loads[deck.joints[span]] += (1 - share) * train.axles[i].force;
    if (share > tolerances::coincident) loads[deck.joints[span + 1]] += share * train.axles[i].force;
  }
  // It joins a downward load where the joint has one, so that the letters stay put as it rolls.
  for (External& external : structure.externals) {
    const auto rolled = loads.find(external.joint);
    if (rolled == loads.end() || rolled->second < 0 || external.kind != ExternalKind::load || external.cable ||
        external.direction != Vec2{0, -1})
      continue;
    external.force.y -= rolled->second;
    external.weight += std::exchange(rolled->second, 0);
  }
  for (const auto& [joint, force] : loads) {
    if (force != 0)
      structure.externals.add(
          {.joint = joint, .force = {0, -force}, .direction = {0, force > 0 ? -1.0 : 1.0}, .rolling = true});
  }
}

}  // namespace

std::pair<double, double> PlacedTrain::travel() const {
  const auto [first, last] = std::ranges::minmax(axles, {}, &PlacedAxle::behind);
  return {first.behind, deck.length() + last.behind};
}

void place_train(const Model& model, Formulas& formulas, Structure& structure) {
  if (!model.train) return;
  place_section("train", "the train's deck", [&] {
    Body deck{"deck", model.train->deck};
    if (std::set(deck.joints.begin(), deck.joints.end()).size() < deck.joints.size())
      throw InputError("it passes through a joint twice");
    structure.train = {place_body(deck, structure)};
    if (structure.train->deck.is_line()) return;
    // A train cannot take a branch, so such a deck is followed as it is listed, as a wheel's joints are.
    deck.radius = Quantity{};
    structure.train = {place_body(deck, structure)};
  });
  place_section("train", "the train", [&] {
    if (model.train->axles.empty() || model.train->axles.size() > most_axles)
      throw InputError(fmt::format("it needs from 1 to {} axles", most_axles));
    for (const Axle& axle : model.train->axles)
      structure.train->axles.push_back({formulas.value(axle.behind), formulas.value(axle.force)});
    structure.train->position = formulas.value(model.train->position);
  });
  add_axle_loads(*structure.train, structure);
}

}  // namespace bowline
