#pragma once

#include <set>

#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// Runs `work` on each item, and gives any fault the item's place.
template <class Key, class Item, class Name, class Work>
void for_each_placed(const IdVector<Key, Item>& items, const char* section, const Name& name, const Work& work) {
  for (const Key id : items.ids()) {
    try {
      work(id, items[id]);
    } catch (const InputError& error) {
      throw ModelError({section, id.index(), name(items[id])}, error.what());
    }
  }
}

/// Runs `work` for a section that holds one item.
template <class Work>
void place_section(const char* section, const char* item, const Work& work) {
  try {
    work();
  } catch (const InputError& error) {
    throw ModelError({section, std::nullopt, item}, error.what());
  }
}

/// The parts of `resolve`. Each throws InputError.
void check_name(const std::string& name);
void check_new_name(const std::string& name, std::set<std::string>& taken, const char* kind);
inline std::string name_of_load(const Model& model, const Load& load) {
  return load.is_on_body() ? "the load on " + model.bodies[load.body].name
                           : "the load at " + model.joints[load.joint].name;
}
/// `what` begins the message.
double not_negative(double value, const char* what);
double positive(double value, const char* what);
/// A roller, or a rough surface with no friction.
inline bool is_smooth(const Support& support, Formulas& formulas) {
  return support.kind == SupportKind::roller ||
         (support.kind == SupportKind::rough && formulas.value(support.friction) == 0);
}
RoughId add_rough(Rough rough, Structure& structure);
/// All of a model in three dimensions but its names and members, which are placed already.
void place_spatial(const Model& model, Formulas& formulas, const IdVector<JointId, double>& weights, Spatial& spatial,
                   Structure& structure);
void place_hoists(const Model& model, Formulas& formulas, Structure& structure);
void place_sizing(const Model& model, Formulas& formulas, Structure& structure);
void place_train(const Model& model, Formulas& formulas, Structure& structure);
/// Plane or spatial.
PlacedBody place_body(const Body& body, Structure& structure);
/// Its weight for each unit of length.
double weight_of(const Body& body, Formulas& formulas);
/// Throws unless the joints that a load names are on its body.
void check_joints_of(const Load& load, const Structure& structure);
/// The line of a support, a contact or an unknown force. An angle that another program's rounding has taken a hair
/// from a usual one is put back, as it would change what statics fixes.
Vec2 restraint_at(double angle);
/// Notes weight that is left out, and contacts that do not touch.
void add_cautions(const Model& model, Formulas& formulas, Structure& structure);
/// A wheel's weight is added to `weights` at its axle.
void place_bodies(const Model& model, Formulas& formulas, IdVector<JointId, double>& weights, Structure& structure);
void add_fixing_couples(JointId joint, Structure& structure);
void place_body_load(LoadId id, const Load& load, Formulas& formulas, Structure& structure);
void place_cables(const Model& model, Formulas& formulas, Structure& structure);

}  // namespace bowline
