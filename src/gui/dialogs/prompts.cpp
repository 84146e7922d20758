#include "gui/dialogs/dialogs.hpp"

namespace bowline {
namespace {

class UnsavedPrompt final : public DialogView {
 public:
  explicit UnsavedPrompt(const Ui& ui)
      : DialogView(fmt::format("Save the changes to “{}”?", ui.workspace.document().name()), {440, 0}) {}

  void draw(Ui& ui) override {
    paragraph("They will be lost otherwise.", ui.palette.muted);
    if (finish_row(ui, "Save")) ui.later([&ui] { ui.editor.filing.answer_unsaved(Filing::Answer::save); });
    ImGui::SameLine();
    if (button(ui, "Don’t save")) ui.later([&ui] { ui.editor.filing.answer_unsaved(Filing::Answer::discard); });
  }
};

class RecoveryPrompt final : public DialogView {
 public:
  RecoveryPrompt() : DialogView("Bowline stopped with work unsaved", {460, 0}) {}

  void draw(Ui& ui) override {
    const Recovered& work = *ui.editor.filing.recovered();
    const std::string name = !work.origin.empty()       ? work.origin.string()
                             : work.model.title.empty() ? "Untitled work"
                                                        : work.model.title;
    paragraph(fmt::format("{}, with {}, can be restored. Cancel keeps it for another time.", name,
                          counted(work.model.members.size(), "member")),
              ui.palette.ink);
    if (finish_row(ui, "Restore")) ui.later([&ui] { ui.editor.filing.answer_recovery(true); });
    ImGui::SameLine();
    if (button(ui, "Discard it")) ui.later([&ui] { ui.editor.filing.answer_recovery(false); });
  }
};

class Message : public DialogView {
 public:
  Message(std::string heading_words, std::string words, Vec2 nominal_size = {500, 0})
      : DialogView(std::move(heading_words), nominal_size), words_(std::move(words)) {}

  void draw(Ui& ui) override {
    if (!words_.empty()) paragraph(words_, ui.palette.muted);
    if (button(ui, "Close", true) || (ui.input.shortcut && ui.input.shortcut->key == "Enter"))
      ui.later([this, &ui] { cancel(ui); });
  }

 private:
  std::string words_;
};

class KeysSheet final : public Message {
 public:
  KeysSheet() : Message("Keys and mouse", "", {820, 640}) {}

  void draw(Ui& ui) override {
    std::vector<std::pair<std::string, std::string>> rows{{"Zoom at the pointer", "Wheel"},
                                                          {"Pan", "Middle or right drag"},
                                                          {"Add to the selection", "Shift+click"},
                                                          {"Ignore the snaps", "Hold Alt"},
                                                          {"Type a point", "x,y or @length<angle"},
                                                          {"Give up what is open", "Esc, right-click"},
                                                          {"Type a length, angle or load", "Double-click it"},
                                                          {"Commands for an item", "Right-click it"}};
    for (const Menu& menu : all_menus()) {
      for (const Command& command : menu.commands) {
        if (command.shortcuts.empty()) continue;
        rows.emplace_back(command.name, command.shortcuts[0].text() +
                                            (command.shortcuts.size() > 1 ? ", " + command.shortcuts[1].text() : ""));
      }
    }
    if (ImGui::BeginTable("keys", 4, ImGuiTableFlags_ScrollY | ImGuiTableFlags_BordersInnerH, {0, -room_for_rows(1)})) {
      const std::size_t half = (rows.size() + 1) / 2;
      for (std::size_t i = 0; i < 2 * half; ++i) {
        const std::size_t row = i / 2 + i % 2 * half;
        if (row >= rows.size()) continue;
        ImGui::TableNextColumn();
        text(rows[row].first, ui.palette.ink);
        ImGui::TableNextColumn();
        text(rows[row].second, ui.palette.muted);
      }
      ImGui::EndTable();
    }
    Message::draw(ui);
  }
};

}  // namespace

std::unique_ptr<DialogView> make_prompt(Ui& ui, Dialog purpose) {
  if (purpose == Dialog::unsaved) return std::make_unique<UnsavedPrompt>(ui);
  if (purpose == Dialog::recover) return std::make_unique<RecoveryPrompt>();
  if (purpose == Dialog::shortcuts) return std::make_unique<KeysSheet>();
  if (purpose == Dialog::about) return make_about_dialog();
  return std::make_unique<Message>("That did not work", "Nothing has been changed.");
}

}  // namespace bowline
