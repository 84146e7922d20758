#include <fmt/ranges.h>

#include "gui/dialogs/dialogs.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

class ImportDialog final : public DialogView {
 public:
  explicit ImportDialog(const Ui& ui) : DialogView("Import a DXF drawing", {900, 620}) {
    const DxfDrawing& drawing = ui.editor.filing.drawing();
    for (const DxfLine& line : lines_to_import(drawing)) {
      ++layers_[line.layer];
      if (line.origin.insertion) ++blocks_[drawing.insertions[*line.origin.insertion].block];
    }
    for (const auto& layer : layers_) options_.layers.push_back(layer.first);
    options_.length_unit = drawing.length_unit;
  }

  void draw(Ui& ui) override {
    ImGui::BeginChild("layers", {ui.px(230), -room_for_rows(1)});
    text("Layers", ui.palette.muted);
    for (const auto& [name, count] : layers_) draw_layer(ui, name, count);
    if (!blocks_.empty()) {
      ImGui::Spacing();
      text("Take members from blocks", ui.palette.muted);
    }
    for (const auto& [name, count] : blocks_) {
      if (tick(ui, "block", name, count, taken_blocks_[name])) options_.blocks[name] = taken_blocks_[name];
    }
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(16));
    ImGui::BeginChild("result", {0, -room_for_rows(1)});
    const Box picture = reserve(vec(ImGui::GetContentRegionAvail()) - Vec2{0, room_for_rows(7)});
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

  static bool tick(Ui& ui, const std::string& kind, const std::string& name, std::size_t lines, bool& taken) {
    ImGui::PushID((kind + name).c_str());
    const bool changed = ImGui::Checkbox("##taken", &taken);
    ui.mark(kind + " " + name);
    ImGui::PopID();
    ImGui::SameLine();
    paragraph(fmt::format("{}  ({})", name, lines), ui.palette.ink);
    return changed;
  }

  void draw_layer(Ui& ui, const std::string& name, std::size_t count) {
    bool taken = std::ranges::find(options_.layers, name) != options_.layers.end();
    if (!tick(ui, "layer", name, count, taken)) return;
    std::erase(options_.layers, name);
    if (taken) options_.layers.push_back(name);
  }

  Made make(const Ui& ui, const Box& picture) {
    if (options_.layers.empty() && !layers_.empty()) return {.words = "Tick at least one layer."};
    try {
      const Import made = ui.editor.filing.import_with(options_);
      taken_blocks_ = made.blocks;
      return {made.model, thumbnail(ui, analyse(resolve(made.model)), picture, true),
              fmt::format("{}", fmt::join(made.report, " ")), true};
    } catch (const InputError& error) {
      return {.words = capitalised(error.what()) + "."};
    }
  }

  std::map<std::string, std::size_t> layers_;  ///< how many lines each has
  std::map<std::string, std::size_t> blocks_;
  BlockChoices taken_blocks_;
  ImportOptions options_;
  std::string weld_;
  Memo<std::tuple<ImportOptions, Box>, Made> made_;
};

}  // namespace

std::unique_ptr<DialogView> make_import_dialog(Ui& ui) { return std::make_unique<ImportDialog>(ui); }

}  // namespace bowline
