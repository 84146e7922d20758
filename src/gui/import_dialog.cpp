#include "gui/dialogs.hpp"
#include "model/input_error.hpp"
#include "model/resolve.hpp"

namespace bowline {
namespace {

class ImportDialog final : public DialogView {
 public:
  explicit ImportDialog(const Ui& ui)
      : DialogView("Import a DXF drawing", {900, 580}), layers_(ui.editor.filing.drawing().layers()) {
    for (const auto& layer : layers_) options_.layers.push_back(layer.first);
    options_.length_unit = ui.editor.filing.drawing().length_unit;
  }

  void draw(Ui& ui) override {
    ImGui::BeginChild("layers", {ui.px(230), -room_for_rows(1)});
    text("Layers", ui.palette.muted);
    for (const auto& [name, count] : layers_) draw_layer(ui, name, count);
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(16));
    ImGui::BeginChild("result", {0, -room_for_rows(1)});
    const Box picture = reserve(vec(ImGui::GetContentRegionAvail()) - Vec2{0, room_for_rows(6)});
    choose_unit(ui, "Drawn in", length_units, options_.length_unit);
    row_label(ui, "Weld within");
    if (ImGui::InputTextWithHint("##weld", "a thousandth of the drawing’s size", &weld_,
                                 ImGuiInputTextFlags_CharsScientific))
      options_.weld = parse_number(weld_);
    const Made& made = made_.get({options_, picture}, [&] { return make(ui, picture); });
    paint_on_paper(ui, made.picture, picture);
    paragraph(made.words, made.usable ? ui.palette.ink : ui.palette.caution);
    ImGui::EndChild();
    if (finish_row(ui, "Import", made.usable))
      ui.later([&ui, model = made.model] { ui.editor.filing.start(model, true); });
  }

 private:
  struct Made {
    Model model;
    DisplayList picture;
    std::string words;
    bool usable = false;
  };

  void draw_layer(Ui& ui, const std::string& name, std::size_t count) {
    bool taken = std::ranges::find(options_.layers, name) != options_.layers.end();
    ImGui::PushID(name.c_str());
    if (ImGui::Checkbox("##taken", &taken)) {
      std::erase(options_.layers, name);
      if (taken) options_.layers.push_back(name);
    }
    ui.mark("layer " + name);
    ImGui::PopID();
    ImGui::SameLine();
    text(fmt::format("{}  ({})", name, count), ui.palette.ink);
  }

  Made make(const Ui& ui, const Box& picture) const {
    if (options_.layers.empty() && !layers_.empty()) return {.words = "Tick at least one layer."};
    try {
      const Import made = ui.editor.filing.import_with(options_);
      return {made.model, thumbnail(ui, analyse(resolve(made.model)), picture, true),
              fmt::format("{}", fmt::join(made.report, " ")), true};
    } catch (const InputError& error) {
      return {.words = capitalised(error.what()) + "."};
    }
  }

  std::map<std::string, std::size_t> layers_;
  ImportOptions options_;
  std::string weld_;
  Memo<std::tuple<ImportOptions, Box>, Made> made_;
};

}  // namespace

std::unique_ptr<DialogView> make_import_dialog(Ui& ui) { return std::make_unique<ImportDialog>(ui); }

}  // namespace bowline
