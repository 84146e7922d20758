#pragma once

#include "editor/document/autosave.hpp"
#include "editor/workspace.hpp"
#include "formats/dxf/dxf_import.hpp"
#include "formats/share/shared.hpp"

namespace bowline {

/// What the window is asked to put to the user.
enum class Dialog {
  none,
  open,
  save_as,
  export_sheet,
  export_table,
  share_link,
  share_page,
  export_page,
  import_drawing,
  gallery,
  templates,
  units,
  unsaved,
  recover,
  open_scan,
  class_folder,
  class_marks,
  variants_folder,
  variants,
  shortcuts,
  about
};

/// Opening, saving and exporting, and the questions that go with them. A failure leaves the document and
/// every file as they were, and puts its reason in `problem`.
class Filing {
 public:
  enum class Answer { save, discard, cancel };

  Filing(Workspace& workspace, const std::filesystem::path& state_folder);

  Dialog dialog = Dialog::none;
  std::string problem;
  std::filesystem::path batch_folder;  ///< of the class being marked, or the variants being made
  Shared to_share;                     ///< as a live page

  /// False, with the reason in `problem`, if it is refused.
  bool attempt(const std::function<void()>& action);
  /// At once, unless there is work to lose.
  void after_asking(std::function<void()> action);

  /// Each of these asks first if there is work to lose.
  void start(Model model, bool unsaved = false);
  void start_empty() { start({.units = workspace_.settings.units}); }
  /// A model, or a DXF drawing to import.
  void open(const std::filesystem::path& path);
  /// The draft is a document of its own, so that it is never saved over the problem.
  void begin_practice();
  void end_practice();
  void quit();
  void answer_unsaved(Answer answer);
  bool has_quit() const { return has_quit_; }

  /// False, with the reason in `problem`, if the picture cannot be used.
  bool lay_scan(const std::filesystem::path& path);
  void save();
  void save_as(const std::filesystem::path& path);
  void export_sheet(const std::filesystem::path& path, SheetKind kind, Orientation orientation);
  void export_table(const std::filesystem::path& path);
  void export_page(const std::filesystem::path& path);
  /// Puts what has been written in the user's hands, and says where it is. Throws InputError.
  void hand_over(const std::vector<std::filesystem::path>& written, const std::string& said);
  SheetOptions sheet_options(SheetKind kind, Orientation orientation) const;
  /// Closes the dialog, and forgets whatever was waiting on it.
  void dismiss();

  const DxfDrawing& drawing() const { return drawing_; }
  Import import_with(const ImportOptions& options) const;

  const std::optional<Recovered>& recovered() const { return recovered_; }
  void answer_recovery(bool restore);
  /// Carries on with work of an earlier run, whose copy is then not offered.
  void resume(const Model& model, const std::filesystem::path& path, bool unsaved);

  void advance(double seconds);
  bool autosave_is_behind() const { return autosave_.is_behind(workspace_.document()); }
  /// For when the program must stop at once.
  void autosave_now();

 private:
  template <class Content>
  Content read(const std::filesystem::path& path, Content (*load)(const std::filesystem::path&)) const;
  void offer_recovery();
  void start_as(Model model, const std::filesystem::path& path);

  Workspace& workspace_;
  Autosave autosave_;
  std::function<void()> waiting_;
  std::optional<Recovered> recovered_;
  DxfDrawing drawing_;
  std::filesystem::path drawing_path_;
  std::filesystem::path practised_path_;  ///< of the model that the draft in hand was begun from
  std::size_t practised_generation_ = 0;
  std::string practised_notes_;
  bool has_quit_ = false;
};

}  // namespace bowline
