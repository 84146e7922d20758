#include <numeric>

#include "editor/document/folder_listing.hpp"
#include "formats/export/sheet_file.hpp"
#include "formats/model/model_file.hpp"
#include "formats/text_file.hpp"
#include "gui/dialogs/dialogs.hpp"
#include "model/input_error.hpp"
#include "platform/desktop_dialog.hpp"
#include "platform/host.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;

/// The word on the main button, and what it does.
struct Verb {
  const char* word;
  FileUse use;
  bool makes = false;  ///< what is chosen is to be written, so a page need only ask for its name
};
constexpr Verb to_open{"Open", FileUse::read};
constexpr Verb to_choose{"Choose", FileUse::folder};
constexpr Verb to_fill{"Choose", FileUse::folder, true};
constexpr Verb to_export{"Export", FileUse::write, true};
constexpr Verb to_save{"Save", FileUse::write, true};

/// The last folders of a path say most.
std::string tail_of(const fs::path& folder, float room) {
  std::string words = folder.string();
  for (auto first = folder.begin(); text_width(words) > room && std::next(first) != folder.end();)
    words = std::accumulate(++first, folder.end(), fs::path("…"), std::divides<>()).string();
  return fitted(words, room);
}

/// Hands the choice to the desktop's dialog, and lists the files itself where there is none or it fails.
class FileDialog : public DialogView {
 public:
  using Action = std::function<void(const fs::path&)>;

  FileDialog(const Ui& ui, const std::string& heading_words, Verb verb, std::vector<std::string> endings, Action action,
             double width = 680)
      : DialogView(heading_words, {width, 560}),
        listing_size_(size),
        verb_(verb),
        endings_(std::move(endings)),
        action_(std::move(action)) {
    const Document& document = ui.workspace.document();
    const std::vector<std::string>& recent = ui.workspace.settings.recent_files;
    std::error_code error;
    const fs::path last = !document.path().empty() || recent.empty() ? document.path() : fs::path(recent[0]);
    enter(!runs_in_page() && fs::is_directory(last.parent_path(), error) ? last.parent_path()
                                                                         : fs::current_path(error));
    const std::string fresh_name =
        file_name_from(document.name()) + (ui.workspace.practising() && endings_[0] != ".html" ? "-draft" : "");
    if (writes()) name_ = (document.path().empty() ? fresh_name : document.name()) + endings_[0];
  }

  void seek_desktop(GLFWwindow* window) {
    size = {480, has_options() ? 620.0 : 0.0};
    if (asks_only_name()) {
      if (wants_folder()) name_ = "variants";
      return;
    }
    desktop_.emplace(verb_.use, window);
    if (desktop_->state() == DesktopDialog::State::absent) leave_desktop();
  }
  bool is_listening() const override { return desktop_ && desktop_->is_awaited(); }
  bool listen() override { return desktop_has_news_ = desktop_->listen(); }

  void draw(Ui& ui) override {
    if (asks_only_name()) return draw_for_download(ui);
    if (desktop_) return draw_for_desktop(ui);
    if (!desktop_problem_.empty()) paragraph(desktop_problem_, ui.palette.caution);
    if (ImGui::Button(icon::up)) enter(folder_.parent_path());
    tooltip(ui, "The folder above");
    ImGui::SameLine();
    if (ImGui::Button(icon::home)) enter(typed_path(folder_, "~"));
    tooltip(ui, "The home folder");
    ImGui::SameLine();
    ImGui::AlignTextToFramePadding();
    text(tail_of(folder_, ImGui::GetContentRegionAvail().x), ui.palette.muted);
    const bool opened = draw_entries(ui);
    draw_name(ui);
    if (finish_row(ui, warned_about_.empty() ? verb_.word : "Replace", wants_folder() || !trimmed(name_).empty()) ||
        opened)
      accept(ui);
    ImGui::SameLine();
    text(warned_about_.empty() ? "" : "That file is there already.", ui.palette.caution);
  }

 protected:
  /// Options are settled first, so the desktop's dialog then waits to be asked for.
  virtual bool has_options() const { return false; }
  bool lists_files() const { return !desktop_ && !asks_only_name(); }

  void prefer_ending(const std::string& ending) {
    name_ = (has_ending(name_, endings_) ? name_.substr(0, name_.rfind('.')) : name_) + ending;
    std::swap(endings_.front(), *std::ranges::find(endings_, ending));
    warned_about_.clear();
  }

 private:
  bool wants_folder() const { return verb_.use == FileUse::folder; }
  bool writes() const { return verb_.use == FileUse::write; }

  bool asks_only_name() const { return runs_in_page() && verb_.makes; }

  void draw_name(Ui& ui) {
    row_label(ui, "Name");
    // On a tablet, the keys would come up over the rest of the dialog.
    if (std::exchange(wants_focus_, false) && !ui.input.touched) ImGui::SetKeyboardFocusHere();
    if (ImGui::InputText("##name", &name_, ImGuiInputTextFlags_AutoSelectAll)) warned_about_.clear();
    ui.mark("file name");
    PanelFonts::expect(name_);
  }

  void draw_for_download(Ui& ui) {
    draw_name(ui);
    std::string name(trimmed(name_));
    std::ranges::replace(name, '/', '-');
    if (finish_row(ui, wants_folder() ? "Next" : "Download", name.find_first_not_of('.') != std::string::npos))
      ui.later([action = action_, path = with_ending(name)] { action(path); });
  }

  void enter(const fs::path& folder) {
    folder_ = folder.has_filename() || !folder.has_relative_path() ? folder : folder.parent_path();
    listing_ = list_folder(folder_, endings_);
    warned_about_.clear();
    wants_focus_ = true;
  }

  void leave_desktop() {
    if (runs_in_page()) return;  // which has no folders to list
    if (desktop_->state() == DesktopDialog::State::failed)
      desktop_problem_ = "The desktop’s file dialog failed: " + excerpt(desktop_->problem(), 160);
    desktop_.reset();
    size = listing_size_;
  }

  void open_desktop() {
    desktop_->open({title, verb_.word, endings_, folder_, name_});
    desktop_has_news_ = !desktop_->is_awaited();
  }

  void follow_desktop(Ui& ui) {
    using enum DesktopDialog::State;
    const DesktopDialog::State state = desktop_->state();
    if (state == ready && !has_options()) open_desktop();
    if (state == cancelled && !has_options()) ui.later([this, &ui] { cancel(ui); });
    if (state == absent || state == failed) leave_desktop();
    if (state != chosen) return;
    const fs::path picked = desktop_->choice();
    enter(wants_folder() ? picked : picked.parent_path());
    const fs::path path = with_ending(picked);
    if (!wants_folder()) name_ = path.filename().string();
    std::error_code error;
    if (path != picked && fs::exists(path, error)) {
      // The desktop asked only about the name as it was typed.
      warned_about_ = path;
      leave_desktop();
    } else {
      ui.later([action = action_, path] { action(path); });
    }
  }

  /// A browser shows its picker only just after a click, so there is always a button to ask for it again.
  void draw_for_picker(Ui& ui) {
    const bool failed = desktop_->state() == DesktopDialog::State::failed;
    paragraph(failed           ? capitalised(desktop_->problem()) + "."
              : wants_folder() ? "Choose all the files at once. They stay on this computer."
                               : "Choose a file, or drop one on the page. It stays on this computer.",
              failed ? ui.palette.alarm : ui.palette.muted);
    if (finish_row(ui, "Choose…")) open_desktop();
    if (std::exchange(desktop_has_news_, false)) follow_desktop(ui);
  }

  void draw_for_desktop(Ui& ui) {
    const bool awaited = desktop_->is_awaited();
    if (runs_in_page()) return draw_for_picker(ui);
    if (awaited) paragraph("Waiting for the desktop’s file dialog.", ui.palette.muted);
    if (!awaited && has_options()) paragraph("The file’s name and folder come next.", ui.palette.muted);
    const bool asked = finish_row(ui, std::string(verb_.word) + "…", !awaited);
    ImGui::SameLine();
    if (button(ui, "Use Bowline’s dialog")) {
      leave_desktop();
    } else if (std::exchange(desktop_has_news_, false)) {
      follow_desktop(ui);
    } else if (asked) {
      open_desktop();
    }
  }

  fs::path with_ending(fs::path path) const {
    if (writes() && !has_ending(path.string(), endings_)) path += endings_[0];
    return path;
  }

  /// True if a file was double-clicked.
  bool draw_entries(Ui& ui) {
    std::optional<FolderEntry> clicked;
    ImGui::PushStyleColor(ImGuiCol_ChildBg, im(ui.palette.paper));
    ImGui::BeginChild("entries", {0, -room_for_rows(2)}, true);
    if (listing_.entries.empty())
      paragraph(listing_.problem.empty() ? "Nothing of this kind here." : listing_.problem, ui.palette.muted);
    for (const FolderEntry& entry : listing_.entries) {
      ImGui::PushID(&entry);
      if (ImGui::Selectable("##entry", entry.name == name_, ImGuiSelectableFlags_AllowDoubleClick)) clicked = entry;
      ImGui::SameLine(ui.px(12));
      text(entry.is_folder ? icon::folder : icon::file, ui.palette.muted);
      ImGui::SameLine(ui.px(36));
      text(fitted(entry.name, ImGui::GetContentRegionAvail().x), ui.palette.ink);
      ImGui::PopID();
    }
    ImGui::EndChild();
    ImGui::PopStyleColor();
    if (!clicked) return false;
    const bool twice = ImGui::IsMouseDoubleClicked(0);
    if (clicked->is_folder && twice) enter(folder_ / clicked->name);
    if (!clicked->is_folder || (!writes() && !twice)) name_ = clicked->name;
    if (clicked->is_folder && twice && !writes()) name_.clear();
    warned_about_.clear();
    return twice && !clicked->is_folder;
  }

  void accept(Ui& ui) {
    fs::path path = typed_path(folder_, name_);
    std::error_code error;
    wants_focus_ = true;
    if (wants_folder()) {
      path = path.has_filename() && !fs::is_regular_file(path, error) ? path : path.parent_path();
    } else if (fs::is_directory(path, error)) {
      enter(path);
      name_.clear();
      return;
    }
    path = with_ending(path);
    if (writes() && fs::exists(path, error) && std::exchange(warned_about_, path) != path) return;
    ui.later([action = action_, path] { action(path); });
  }

  Vec2 listing_size_;
  Verb verb_;
  std::vector<std::string> endings_;  ///< the first is added to a name that has none
  Action action_;
  fs::path folder_;
  FolderListing listing_;
  std::string name_;
  fs::path warned_about_;
  bool wants_focus_ = true;
  std::optional<DesktopDialog> desktop_;
  bool desktop_has_news_ = true;
  std::string desktop_problem_;
};

class SheetDialog final : public FileDialog {
 public:
  explicit SheetDialog(Ui& ui)
      : FileDialog(
            ui, "Export a sheet", to_export, {".pdf", ".svg", ".png", ".dxf", ".tex", ".tikz"},
            [this, &ui](const fs::path& path) { ui.editor.filing.export_sheet(path, kind_, orientation_); }, 960) {}

  void draw(Ui& ui) override {
    const bool stacked = !lists_files();
    ImGui::BeginChild("options",
                      stacked ? ImVec2(0, -room_for_rows(2)) : ImVec2(0.46F * ImGui::GetContentRegionAvail().x, 0));
    segmented(ui, std::array{"Solution", "Worksheet", "Handout", "Bodies"}, kind_);
    segmented(ui, std::array{"A4", "A3", "Letter"}, ui.workspace.settings.paper);
    segmented(ui, std::array{"Best fit", "Portrait", "Landscape"}, orientation_);
    if (segmented(ui, std::array{"PDF", "SVG", "PNG", "DXF", "TikZ"}, format_)) prefer_ending(format_ending());
    draw_preview(ui);
    ImGui::EndChild();
    if (!stacked) ImGui::SameLine(0, ui.px(18));
    ImGui::BeginChild("file");
    FileDialog::draw(ui);
    ImGui::EndChild();
  }

 private:
  bool has_options() const override { return true; }

  std::string format_ending() const {
    return std::array{".pdf", ".svg", ".png", ".dxf", ".tex"}.at(static_cast<std::size_t>(format_));
  }

  void draw_preview(Ui& ui) {
    SheetOptions options = suited_to(format_ending(), ui.editor.filing.sheet_options(kind_, orientation_));
    options.continue_table = false;
    const Box room = reserve(vec(ImGui::GetContentRegionAvail()));
    const Page& page = preview_.get(options, [&] {
      const Analysis& analysis = ui.workspace.study().analysis;
      try {
        Page first;
        ui.workspace.long_work.run("Making a preview", [&](Meter& meter) {
          SheetOptions watched = options;
          watched.meter = &meter;
          first = make_sheets(analysis, watched, ui.workspace.shown.fonts()).front();
        });
        return first;
      } catch (const InputError&) {
        return Page{{1, 1}};  // exporting it will say why
      }
    });
    const double scale = std::min(room.size().x / page.size.x, room.size().y / page.size.y);
    const Box paper{room.centre() - scale / 2 * page.size, room.centre() + scale / 2 * page.size};
    ImGui::GetWindowDrawList()->AddRectFilled(im(paper.low), im(paper.high), IM_COL32_WHITE);
    ImGui::GetWindowDrawList()->AddRect(im(paper.low), im(paper.high), packed(ui.chrome.border));
    ui.painter.paint(transformed(page.items, scale, paper.low), paper);
  }

  SheetKind kind_ = SheetKind::solution;
  Orientation orientation_ = Orientation::best;
  int format_ = 0;
  Memo<SheetOptions, Page> preview_;
};

std::unique_ptr<FileDialog> file_dialog_for(Ui& ui, Dialog purpose) {
  using Endings = std::vector<std::string>;
  Filing& filing = ui.editor.filing;
  if (purpose == Dialog::export_sheet) return std::make_unique<SheetDialog>(ui);
  if (purpose == Dialog::open)
    return std::make_unique<FileDialog>(ui, "Open a model or a DXF drawing", to_open, Endings{".json", ".dxf", ".html"},
                                        [&ui](const fs::path& path) { ui.editor.open(path); });
  if (purpose == Dialog::open_scan) {
    return std::make_unique<FileDialog>(ui, "Lay a scan under the board", to_open, Endings{".png", ".jpg", ".jpeg"},
                                        [&ui](const fs::path& path) { ui.editor.open(path); });
  }
  if (purpose == Dialog::class_folder || purpose == Dialog::variants_folder) {
    const bool marking = purpose == Dialog::class_folder;
    return std::make_unique<FileDialog>(
        ui,
        marking ? (runs_in_page() ? "Choose the work to mark" : "Choose the folder of work to mark")
                : (runs_in_page() ? "Name the set of variants" : "Choose or name a folder for the variants"),
        marking ? to_choose : to_fill, Endings{".csv", ".tsv", ".txt", ".dxf", ".json"},
        [&filing, marking](const fs::path& path) {
          filing.batch_folder = path;
          filing.dialog = marking ? Dialog::class_marks : Dialog::variants;
        });
  }
  if (purpose == Dialog::export_page)
    return std::make_unique<FileDialog>(ui, "Export a live page", to_export, Endings{".html"},
                                        [&filing](const fs::path& path) { filing.export_page(path); });
  if (purpose == Dialog::export_table)
    return std::make_unique<FileDialog>(ui, "Export the table", to_export, Endings{".csv"},
                                        [&filing](const fs::path& path) { filing.export_table(path); });
  return std::make_unique<FileDialog>(ui, "Save as", to_save, Endings{std::string(model_suffix), ".json"},
                                      [&filing](const fs::path& path) { filing.save_as(path); });
}

}  // namespace

std::unique_ptr<DialogView> make_file_dialog(Ui& ui, Dialog purpose, GLFWwindow* window) {
  std::unique_ptr<FileDialog> dialog = file_dialog_for(ui, purpose);
  dialog->seek_desktop(window);
  return dialog;
}

}  // namespace bowline
