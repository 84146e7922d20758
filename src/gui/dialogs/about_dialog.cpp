#include "embedded/embedded.hpp"
#include "gui/dialogs/dialogs.hpp"
#include "model/version.hpp"

namespace bowline {
namespace {

class AboutDialog final : public DialogView {
 public:
  AboutDialog() : DialogView(fmt::format("Bowline {}", program_version()), {860, 640}) {
    for (const EmbeddedFile& file : embedded_files()) {
      if (file.name.starts_with("notices/"))
        notices_.push_back({std::filesystem::path(file.name).stem().string(), file.bytes});
    }
  }

  void draw(Ui& ui) override {
    paragraph(
        "Graphical statics: the force diagram is constructed line by line, and an independent numeric solver checks "
        "it. Bowline is under the MIT licence. It is based in part on the work of the FreeType Team, and of the other "
        "projects whose notices are here.",
        ui.palette.muted);
    ImGui::BeginChild("names", {ui.px(170), -room_for_rows(1)});
    for (std::size_t i = 0; i < notices_.size(); ++i) {
      if (ImGui::Selectable(notices_[i].name.c_str(), i == shown_)) shown_ = i;
      ui.mark("notice " + notices_[i].name);
    }
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(12));
    const Notice& notice = notices_.at(shown_);
    // Named for its notice, so that each keeps its own place in the text.
    ImGui::BeginChild(notice.name.c_str(), {0, -room_for_rows(1)}, true, ImGuiWindowFlags_HorizontalScrollbar);
    ImGui::TextUnformatted(notice.text.data(), notice.text.data() + notice.text.size());
    ImGui::EndChild();
    ui.mark("text of " + notice.name);
    if (button(ui, "Close", true) || (ui.input.shortcut && ui.input.shortcut->key == "Enter"))
      ui.later([this, &ui] { cancel(ui); });
  }

 private:
  struct Notice {
    std::string name;
    std::string_view text;
  };

  std::vector<Notice> notices_;
  std::size_t shown_ = 0;
};

}  // namespace

std::unique_ptr<DialogView> make_about_dialog() { return std::make_unique<AboutDialog>(); }

}  // namespace bowline
