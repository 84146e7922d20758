#include <fmt/format.h>

#include "gui/dialogs/dialogs.hpp"
#include "model/numbers/units.hpp"

namespace bowline {
namespace {

class UnitsDialog final : public DialogView {
 public:
  explicit UnitsDialog(const Ui& ui) : DialogView("Units", {500, 0}), units_(ui.workspace.model().units) {}

  void draw(Ui& ui) override {
    choose_unit(ui, "Length", length_units, units_.length);
    choose_unit(ui, "Force", force_units, units_.force);
    paragraph("Convert keeps the structure and changes its numbers. Relabel keeps the numbers. The ton is 2000 lb.",
              ui.palette.muted);
    const Units& usual = ui.workspace.settings.units;
    ImGui::Checkbox(fmt::format("Use for new models too, in place of {} and {}", usual.length, usual.force).c_str(),
                    &for_new_models_);
    ui.mark("for new models");
    if (finish_row(ui, "Convert"))
      finish(ui, "Convert units", [units = units_](Model& model) { convert_units(model, units.length, units.force); });
    ImGui::SameLine();
    if (button(ui, "Relabel")) finish(ui, "Relabel units", [units = units_](Model& model) { model.units = units; });
  }

 private:
  void finish(Ui& ui, const char* name, const Edit& edit) {
    ui.later([&ui, name, edit, units = units_, usual = for_new_models_] {
      if (ui.workspace.edit(name, edit) && usual) ui.workspace.settings.units = {units.length, units.force};
      ui.editor.filing.dismiss();
    });
  }

  Units units_;
  bool for_new_models_ = false;
};

}  // namespace

void choose_unit(Ui& ui, const char* label, std::span<const UnitSize> known, std::string& chosen) {
  std::vector<const char*> names;
  int index = -1;
  for (const UnitSize& candidate : known) {
    if (candidate.name == chosen) index = static_cast<int>(names.size());
    names.push_back(candidate.name.data());
  }
  row_label(ui, label);
  if (segmented(ui, names, index)) chosen = names.at(static_cast<std::size_t>(index));
}

std::unique_ptr<DialogView> make_units_dialog(Ui& ui) { return std::make_unique<UnitsDialog>(ui); }

}  // namespace bowline
