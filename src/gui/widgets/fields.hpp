#pragma once

#include "gui/widgets/widgets.hpp"

namespace bowline {

/// Each is a labelled row that edits the model, as one undo step, when the user leaves it.
void text_field(Ui& ui, const std::string& label, const std::string& value,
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

}  // namespace bowline
