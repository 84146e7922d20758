#pragma once

#include "model/formula.hpp"
#include "model/input_error.hpp"
#include "model/structure.hpp"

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

/// The parts of `resolve` for bodies and cables. Each throws InputError.
void check_name(const std::string& name);
void place_bodies(const Model& model, Formulas& formulas, Structure& structure);
void add_fixing_couple(JointId joint, Structure& structure);
void place_body_load(LoadId id, const Load& load, Formulas& formulas, Structure& structure);
void place_cables(const Model& model, Formulas& formulas, Structure& structure);

}  // namespace bowline
