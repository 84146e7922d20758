#pragma once

#include "gui/widgets/widgets.hpp"

namespace bowline {

/// Each is a labelled row that edits the model, as one undo step, when the user leaves it.
void text_field(Ui& ui, const std::string& label, const std::string& value,
                const std::function<void(Model&, const std::string&)>& set, const std::string& if_blank = "",
                int lines = 1);
/// The same, with its label left to the caller to show.
void bare_field(Ui& ui, const std::string& label, const std::string& value,
                const std::function<void(Model&, const std::string&)>& set, const std::string& if_blank = "",
                int lines = 1);
/// Takes a number or a formula.
void quantity_field(Ui& ui, const std::string& label, const Quantity& value,
                    const std::function<void(Model&, const Quantity&)>& set);
void optional_field(Ui& ui, const std::string& label, const std::optional<Quantity>& value,
                    const std::function<void(Model&, const std::optional<Quantity>&)>& set,
                    const std::string& if_blank = "none");
void triple_field(Ui& ui, const std::string& label, const Triple& value,
                  const std::function<void(Model&, const Triple&)>& set);

/// The field that suits one part of one of the model's items. Text is trimmed.
template <class Key, class Item, class Value>
void item_field(Ui& ui, const std::string& label, IdVector<Key, Item> Model::*items, Key id, Value Item::*part,
                const auto&... if_blank) {
  const Value& value = (ui.workspace.model().*items)[id].*part;
  const auto set = [=](Model& model, const Value& typed) { (model.*items)[id].*part = typed; };
  if constexpr (std::is_same_v<Value, std::string>) {
    text_field(
        ui, label, value, [set](Model& model, const std::string& typed) { set(model, std::string(trimmed(typed))); },
        if_blank...);
  } else if constexpr (std::is_same_v<Value, Quantity>) {
    quantity_field(ui, label, value, set);
  } else if constexpr (std::is_same_v<Value, Triple>) {
    triple_field(ui, label, value, set);
  } else {
    optional_field(ui, label, value, set, if_blank...);
  }
}

}  // namespace bowline
