#include "gui/dialogs/dialogs.hpp"
#include "platform/host.hpp"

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
    const std::string name = !work.origin.empty() ? (runs_in_page() ? work.origin.filename() : work.origin).string()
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
  KeysSheet() : Message("Keys and mouse", "", {1080, 700}) {}

  void draw(Ui& ui) override {
    std::vector<Row> rows = rows_for(ui.workspace.practising());
    const auto columns = static_cast<std::size_t>(std::max(ImGui::GetContentRegionAvail().x / ui.px(330), 1.0F));
    const std::size_t height = (rows.size() + 2 * (columns - 1)) / columns;
    // A heading is not left alone at the foot of a column.
    for (std::size_t foot = height - 1; foot < rows.size(); foot += height) {
      if (rows[foot].keys.empty()) rows.insert(rows.begin() + static_cast<std::ptrdiff_t>(foot), Row{});
    }
    ImGui::BeginChild("keys", {0, -room_for_rows(1)});
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {ui.px(14), ui.px(2.5)});
    if (ImGui::BeginTable("keys", static_cast<int>(columns),
                          ImGuiTableFlags_BordersInnerV | ImGuiTableFlags_SizingStretchSame)) {
      for (std::size_t i = 0; i < columns * height; ++i) {
        ImGui::TableNextColumn();
        const std::size_t row = i / columns + i % columns * height;
        if (row >= rows.size()) continue;
        const bool is_heading = rows[row].keys.empty();
        text(rows[row].name, is_heading ? ui.palette.accent : ui.palette.ink,
             is_heading ? ui.faces.bold : ui.faces.body);
        ImGui::SameLine();
        right_aligned(rows[row].keys, ui.palette.muted);
      }
      ImGui::EndTable();
    }
    ImGui::PopStyleVar();
    ImGui::EndChild();
    Message::draw(ui);
  }

 private:
  struct Row {
    std::string name;
    std::string keys;  ///< none for a heading
  };

  /// A letter takes one tool in practice and another outside it, so only those that apply are listed.
  static std::vector<Row> rows_for(bool practising) {
    std::vector<Row> rows{{"On the paper"},
                          {"Zoom at the pointer", "Wheel"},
                          {"Pan", "Middle or right drag"},
                          {"Add to the selection", "Shift+click"},
                          {"Ignore the snaps", "Hold Alt"},
                          {"Type a point", "x,y or @length<angle"},
                          {"Type a length, angle or load", "Double-click it"},
                          {"Commands for an item", "Right-click it"},
                          {"Give up what is open", "Esc, right-click"}};
    for (const Menu& menu : all_menus()) {
      rows.push_back({std::string(menu.name)});
      for (const Command& command : menu.commands) {
        if (command.shortcuts.empty() || !command.belongs(practising)) continue;
        rows.push_back(
            {std::string(command.name),
             command.shortcuts[0].text() + (command.shortcuts.size() > 1 ? ", " + command.shortcuts[1].text() : "")});
      }
      if (rows.back().keys.empty()) rows.pop_back();
    }
    return rows;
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
