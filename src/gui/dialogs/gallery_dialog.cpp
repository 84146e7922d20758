#include "formats/gallery.hpp"
#include "gui/dialogs/dialogs.hpp"
#include "kinds/kinds.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

class GalleryDialog final : public DialogView {
 public:
  GalleryDialog() : DialogView("Gallery", {1120, 780}), examples_(gallery()) {
    for (const Example& example : examples_) analyses_.push_back(analyse(resolve(example.model)));
  }

  void draw(Ui& ui) override {
    ImGui::BeginChild("cards", {0, -room_for_rows(1)});
    const int columns = std::max(static_cast<int>(ImGui::GetContentRegionAvail().x / ui.px(200)), 1);
    if (ImGui::BeginTable("grid", columns)) {
      for (std::size_t i = 0; i < examples_.size(); ++i) {
        ImGui::TableNextColumn();
        draw_card(ui, i);
      }
      ImGui::EndTable();
    }
    ImGui::EndChild();
    if (button(ui, "Close")) ui.later([this, &ui] { cancel(ui); });
  }

 private:
  void draw_card(Ui& ui, std::size_t index) {
    const Example& example = examples_[index];
    const Vec2 corner = vec(ImGui::GetCursorScreenPos());
    const Box box{corner, corner + Vec2{ImGui::GetContentRegionAvail().x, ui.px(104)}};
    if (ImGui::InvisibleButton(example.name.c_str(), im(box.size())))
      ui.later([&ui, model = example.model] { ui.editor.filing.start(model); });
    ui.mark(example.name);
    if (ImGui::IsItemVisible())
      paint_on_paper(ui, pictures_[index].get(box, [&] { return thumbnail(ui, analyses_[index], box); }), box);
    if (ImGui::IsItemHovered())
      ImGui::GetWindowDrawList()->AddRect(im(box.low), im(box.high), packed(ui.palette.accent), ui.px(5), 0, ui.px(2));
    tooltip(ui, example.model.notes);
    paragraph(example.model.title, ui.palette.ink);
    ImGui::Spacing();
  }

  std::vector<Example> examples_;
  std::vector<Analysis> analyses_;
  std::map<std::size_t, Memo<Box, DisplayList>> pictures_;
};

}  // namespace

std::unique_ptr<DialogView> make_gallery_dialog() { return std::make_unique<GalleryDialog>(); }

}  // namespace bowline
