#include "gui/dialogs/dialogs.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/numbers/units.hpp"
#include "model/resolve/resolve.hpp"
#include "model/templates/templates.hpp"

namespace bowline {
namespace {

class TemplateDialog final : public DialogView {
 public:
  explicit TemplateDialog(const Ui& ui)
      : DialogView("New from a template", {860, 520}), units_(ui.workspace.settings.units) {
    choose(0);
  }

  void draw(Ui& ui) override {
    ImGui::BeginChild("forms", {ui.px(180), -room_for_rows(1)});
    for (std::size_t i = 0; i < templates().size(); ++i) {
      const std::string name(templates()[i].name);
      if (ImGui::Selectable(name.c_str(), i == form_)) choose(i);
      ui.mark(name);
    }
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(16));
    ImGui::BeginChild("sizes", {0, -room_for_rows(1)});
    const Box picture = reserve(vec(ImGui::GetContentRegionAvail()) - Vec2{0, room_for_rows(4)});
    draw_sizes(ui);
    const Made& made = made_.get({form_, sizes_, picture}, [&] { return make(ui, picture); });
    paint_on_paper(ui, made.picture, picture);
    ImGui::EndChild();
    if (finish_row(ui, "Create", made.fault.empty()))
      ui.later([&ui, model = made.model] { ui.editor.filing.start(model); });
    ImGui::SameLine();
    text(fitted(made.fault, ImGui::GetContentRegionAvail().x), ui.palette.caution);
  }

 private:
  struct Made {
    Model model;
    DisplayList picture;
    std::string fault;
  };

  void choose(std::size_t form) {
    form_ = form;
    sizes_ = templates()[form].usual;
    // Three feet to the metre keeps the numbers round.
    const double per_metre = units_.length == "ft"   ? 3
                             : units_.length == "in" ? 36
                                                     : 1 / size_in_si(length_units, units_.length).value_or(1);
    sizes_.span *= per_metre;
    sizes_.height *= per_metre;
    if (units_.force == "N" || units_.force == "lb") sizes_.load = 1000;
  }

  void draw_sizes(Ui& ui) {
    const auto number = [&](const char* name, const std::string& unit_name, double& value) {
      row_label(ui, fmt::format("{} ({})", name, unit_name));
      ImGui::InputDouble(fmt::format("##{}", name).c_str(), &value, 0, 0, "%.10g");
      ui.mark(name);
    };
    number("Span", units_.length, sizes_.span);
    number("Height", units_.length, sizes_.height);
    ImGui::BeginDisabled(templates()[form_].panel_step == 0);
    row_label(ui, "Panels");
    ImGui::InputInt("##panels", &sizes_.panels, std::max(templates()[form_].panel_step, 1));
    ImGui::EndDisabled();
    number("Load", units_.force, sizes_.load);
    tooltip(ui, "At each loaded joint");
  }

  Made make(const Ui& ui, const Box& picture) const {
    try {
      const Model model = make_from_template(templates()[form_], sizes_, units_);
      return {model, thumbnail(ui, analyse(resolve(model)), picture, true)};
    } catch (const InputError& error) {
      return {.fault = capitalised(error.what()) + "."};
    }
  }

  Units units_;
  std::size_t form_ = 0;
  TemplateSizes sizes_;
  Memo<std::tuple<std::size_t, TemplateSizes, Box>, Made> made_;
};

}  // namespace

std::unique_ptr<DialogView> make_template_dialog(Ui& ui) { return std::make_unique<TemplateDialog>(ui); }

}  // namespace bowline
