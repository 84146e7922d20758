#include "editor/welcome/syllabus.hpp"
#include "gui/dialogs/dialogs.hpp"
#include "kinds/kinds.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

class GalleryDialog final : public DialogView {
 public:
  GalleryDialog() : DialogView("Gallery", {1240, 820}) { seek(); }

  void draw(Ui& ui) override {
    ImGui::BeginChild("topics", {ui.px(214), -room_for_rows(1)});
    draw_search(ui);
    draw_topics(ui);
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(16));
    // Named for what it lists, so that each list starts at its top.
    ImGui::BeginChild(fmt::format("cards {} {}", topic_.value_or(topics_.size()), sought_).c_str(),
                      {0, -room_for_rows(1)});
    pictures_left_ = most_pictures_in_a_frame;
    for (std::size_t i = 0; i < topics_.size(); ++i) {
      if (!found_[i].empty() && topic_.value_or(i) == i) draw_cards(ui, i);
    }
    const Entry* first = first_found();
    if (first == nullptr) paragraph("No example has all of those words. Try fewer.", ui.palette.muted);
    ImGui::EndChild();
    if (button(ui, "Close")) ui.later([this, &ui] { cancel(ui); });
    if (first == nullptr || trimmed(sought_).empty()) return;
    ImGui::SameLine(0, ui.px(16));
    text(fmt::format("Enter opens “{}”", first->example.model.title), ui.palette.muted);
    if (ui.input.shortcut && ui.input.shortcut->key == "Enter") open(ui, *first);
  }

 private:
  using Entry = Topic::Entry;
  /// Each takes a solution and a fit, so they are spread over frames, and the gallery opens at once.
  static constexpr int most_pictures_in_a_frame = 4;

  static void open(Ui& ui, const Entry& entry) {
    ui.later([&ui, model = entry.example.model] { ui.editor.filing.start(model); });
  }

  void seek() {
    topic_.reset();
    found_.assign(topics_.size(), {});
    for (std::size_t i = 0; i < topics_.size(); ++i) {
      for (const Entry& entry : topics_[i].entries) {
        if (matches(topics_[i], entry, sought_)) found_[i].push_back(&entry);
      }
    }
  }

  const Entry* first_found() const {
    for (std::size_t i = 0; i < topics_.size(); ++i) {
      if (!found_[i].empty() && topic_.value_or(i) == i) return found_[i].front();
    }
    return nullptr;
  }

  void draw_search(Ui& ui) {
    if (std::exchange(wants_focus_, false)) ImGui::SetKeyboardFocusHere();
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (ImGui::InputTextWithHint("##search", "Type to search", &sought_)) seek();
    ui.mark("search");
    PanelFonts::expect(sought_);
    ImGui::Spacing();
  }

  void draw_topics(Ui& ui) {
    const auto row = [&](const std::string& name, std::size_t count, std::optional<std::size_t> topic) {
      ImGui::BeginDisabled(count == 0);
      if (ImGui::Selectable(("##" + name).c_str(), topic == topic_)) topic_ = topic;
      ui.mark(name);
      ImGui::SameLine(ui.px(6));
      text(name, ui.palette.ink);
      ImGui::SameLine();
      right_aligned(fmt::format("{} ", count), ui.palette.muted);
      ImGui::EndDisabled();
    };
    std::size_t total = 0;
    for (const auto& entries : found_) total += entries.size();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(4), ui.px(11)});
    row("The whole course", total, std::nullopt);
    for (std::size_t i = 0; i < topics_.size(); ++i) row(topics_[i].title, found_[i].size(), i);
    ImGui::PopStyleVar();
  }

  void draw_cards(Ui& ui, std::size_t topic) {
    heading(ui, fmt::format("{}. {}", topic + 1, topics_[topic].title));
    const int columns = std::max(static_cast<int>(ImGui::GetContentRegionAvail().x / ui.px(186)), 1);
    if (!ImGui::BeginTable(topics_[topic].title.c_str(), columns, ImGuiTableFlags_SizingStretchSame)) return;
    for (const Entry* entry : found_[topic]) {
      ImGui::TableNextColumn();
      draw_card(ui, *entry);
    }
    ImGui::EndTable();
  }

  void draw_card(Ui& ui, const Entry& entry) {
    const Box box = reserve({ImGui::GetContentRegionAvail().x, ui.px(100)});
    if (ImGui::IsItemVisible()) paint_on_paper(ui, transformed(picture_of(ui, entry, box.size()), 1, box.low), box);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui.px(3)});
    paragraph(entry.example.model.title, ui.palette.ink, ui.faces.bold);
    paragraph(entry.teaches, ui.palette.muted);
    ImGui::PopStyleVar();
    const Vec2 whole{box.size().x, ImGui::GetItemRectMax().y - box.low.y};
    ImGui::SetCursorScreenPos(im(box.low));
    if (ImGui::InvisibleButton(entry.example.name.c_str(), im(whole))) open(ui, entry);
    ui.mark(entry.example.name);
    if (ImGui::IsItemHovered()) {
      const Box ring = box.grown(-1);
      ImGui::GetWindowDrawList()->AddRect(im(ring.low), im(ring.high), packed(ui.palette.accent), ui.px(5), 0,
                                          ui.px(2));
    }
    ImGui::Spacing();
  }

  /// With its corner at the origin, so that scrolling does not draw it again. Empty until its turn comes.
  DisplayList picture_of(Ui& ui, const Entry& entry, Vec2 extent) {
    Memo<Box, DisplayList>& memo = pictures_[&entry];
    const Box box{{}, extent};
    if (memo.key() != box && pictures_left_-- <= 0) {
      ui.later([] {});  // which asks for another frame
      return {};
    }
    return memo.get(box, [&] { return thumbnail(ui, analyse(resolve(entry.example.model)), box); });
  }

  const std::vector<Topic> topics_ = syllabus();
  std::vector<std::vector<const Entry*>> found_;  ///< in each topic
  std::optional<std::size_t> topic_;              ///< the only one that is shown
  std::string sought_;
  bool wants_focus_ = true;
  std::map<const Entry*, Memo<Box, DisplayList>> pictures_;
  int pictures_left_ = 0;
};

}  // namespace

std::unique_ptr<DialogView> make_gallery_dialog() { return std::make_unique<GalleryDialog>(); }

}  // namespace bowline
