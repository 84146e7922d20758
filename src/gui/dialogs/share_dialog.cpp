#include "editor/sharing.hpp"
#include "formats/share/live_page.hpp"
#include "gui/dialogs/dialogs.hpp"
#include "model/input_error.hpp"
#include "platform/host.hpp"

namespace bowline {
namespace {

class ShareDialog : public DialogView {
 public:
  ShareDialog(Ui& ui, const char* heading_words)
      : DialogView(heading_words, {540, 0}), now_(shared_now(ui.workspace)) {}

 protected:
  void draw_purpose(Ui& ui) {
    row_label(ui, "It opens");
    segmented(ui, std::array{"As it is now", "As an exercise", "Presenting"}, purpose_);
    paragraph(
        std::array{now_.model.draft ? "With the draft as far as it has got." : "At this step, and by this method.",
                   "On a blank board, with the answer hidden until the student leaves practice.",
                   "With only the diagrams and the steps, as for a lecture or lecture notes."}
            .at(static_cast<std::size_t>(purpose_)),
        ui.palette.muted);
  }

  Shared shared() const { return for_others(now_, purpose_); }
  SharedAs purpose() const { return purpose_; }

 private:
  Shared now_;
  SharedAs purpose_ = SharedAs::shown;
};

class LinkDialog final : public ShareDialog {
 public:
  explicit LinkDialog(Ui& ui) : ShareDialog(ui, "Share as a link"), address_(ui.workspace.settings.page_address) {
    if (address_.empty() || page_address().starts_with("http")) address_ = page_address();
  }

  void draw(Ui& ui) override {
    draw_purpose(ui);
    row_label(ui, "Page");
    ImGui::InputTextWithHint("##address", "where Bowline’s index.html is posted", &address_);
    ui.mark("page address");
    PanelFonts::expect(address_);
    const Made& made = made_.get({purpose(), address_}, [&]() -> Made {
      try {
        return {link_to(address_, shared())};
      } catch (const InputError& error) {
        return {"", capitalised(error.what()) + "."};
      }
    });
    if (!made.refusal.empty()) {
      paragraph(made.refusal, address_.empty() ? ui.palette.muted : ui.palette.alarm);
    } else if (address_.starts_with("file:")) {
      paragraph("A link to a page on this computer works only here. Post the page, or export a live page instead.",
                ui.palette.caution);
    } else {
      paragraph(fmt::format("The model travels in the link’s {} characters. Nothing is uploaded.", made.link.size()),
                ui.palette.muted);
    }
    if (!finish_row(ui, "Copy the link", made.refusal.empty())) return;
    ui.later([&ui, link = made.link, address = address_] {
      ui.editor.clipboard.write(link);
      if (address != page_address()) ui.workspace.settings.page_address = address;
      ui.workspace.editing.notice = {Mood::good, "The link is on the clipboard."};
      ui.editor.filing.dismiss();
    });
  }

 private:
  struct Made {
    std::string link;
    std::string refusal;
  };

  std::string address_;
  Memo<std::pair<SharedAs, std::string>, Made> made_;
};

class LivePageDialog final : public ShareDialog {
 public:
  explicit LivePageDialog(Ui& ui) : ShareDialog(ui, "Export a live page") {}

  void draw(Ui& ui) override {
    draw_purpose(ui);
    paragraph("One HTML file holds Bowline and this model. Post it, send it, or put it in an iframe.",
              ui.palette.muted);
    if (!finish_row(ui, "Export…")) return;
    ui.later([this, &filing = ui.editor.filing] {
      filing.attempt([&] {
        read_installed_page();  // which is refused before a name is asked for
        filing.to_share = shared();
        filing.dialog = Dialog::export_page;
      });
    });
  }
};

}  // namespace

std::unique_ptr<DialogView> make_share_dialog(Ui& ui, Dialog purpose) {
  if (purpose == Dialog::share_link) return std::make_unique<LinkDialog>(ui);
  return std::make_unique<LivePageDialog>(ui);
}

}  // namespace bowline
