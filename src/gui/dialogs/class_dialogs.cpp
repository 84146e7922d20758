#include <chrono>

#include "course/class_marking.hpp"
#include "course/variants.hpp"
#include "drawing/core/fit.hpp"
#include "drawing/diagrams/marked_diagram.hpp"
#include "drawing/free_bodies/free_body_picture.hpp"
#include "editor/document/folder_listing.hpp"
#include "formats/submission/submission_file.hpp"
#include "gui/dialogs/dialogs.hpp"
#include "gui/panels/panels.hpp"
#include "kinds/kinds.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"
#include "model/input_error.hpp"
#include "platform/files.hpp"
#include "platform/host.hpp"

namespace bowline {
namespace {

/// A batch done a few items to a frame, so that it shows progress and can be cancelled.
class BatchDialog : public DialogView {
 public:
  using DialogView::DialogView;

 protected:
  void begin(std::size_t count, std::function<void(std::size_t)> work) {
    done_ = 0;
    count_ = count;
    work_ = std::move(work);
  }
  bool busy() const { return done_ < count_; }

  void carry_on(Ui& ui) {
    if (!busy()) return;
    const auto until = std::chrono::steady_clock::now() + std::chrono::milliseconds(40);
    try {
      for (; busy() && std::chrono::steady_clock::now() < until; ++done_) work_(done_);
    } catch (const InputError& error) {
      ui.editor.filing.problem = error.what();
      count_ = 0;
    }
    ui.later([] {});  // which asks for another frame
    ImGui::SameLine();
    ImGui::ProgressBar(static_cast<float>(done_) / static_cast<float>(std::max<std::size_t>(count_, 1)), {-FLT_MIN, 0},
                       fmt::format("{} of {}", done_, count_).c_str());
  }

 private:
  std::size_t done_ = 0;
  std::size_t count_ = 0;
  std::function<void(std::size_t)> work_;
};

class ClassDialog final : public BatchDialog {
 public:
  explicit ClassDialog(Ui& ui)
      : BatchDialog("Marks for " + ui.editor.filing.batch_folder.filename().string(), {1040, 680}),
        folder_(ui.editor.filing.batch_folder),
        analysis_(analyse(ui.workspace.structure())),
        key_(analysis_) {
    for (const FolderEntry& entry :
         list_folder(folder_, std::array<std::string, 5>{".csv", ".tsv", ".txt", ".dxf", ".json"}).entries) {
      if (!entry.is_folder && folder_ / entry.name != ui.workspace.document().path()) rows_.push_back({entry.name});
    }
  }

  void draw(Ui& ui) override {
    if (std::exchange(tolerance_, ui.workspace.practice.tolerance) != ui.workspace.practice.tolerance)
      mark_all(ui, false);
    ImGui::BeginChild("files", {ui.px(380), -room_for_rows(1)});
    draw_tolerance(ui);
    draw_free_bodies_asked(ui);
    if (rows_.empty()) paragraph("This folder has no drafts, DXF drawings or tables.", ui.palette.muted);
    if (const auto flagged = std::ranges::count_if(rows_, &Row::flagged); flagged > 0 && !busy())
      text(fmt::format("{}  {} to look at before you hand them back", icon::caution, flagged),
           ui.palette.of(Mood::caution));
    for (std::size_t i = 0; i < rows_.size(); ++i) draw_row(ui, i);
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(16));
    ImGui::BeginChild("feedback", {0, -room_for_rows(1)});
    if (!rows_.empty()) draw_feedback(ui);
    ImGui::EndChild();
    if (finish_row(ui, "Write the gradebook and PDFs", !busy() && !rows_.empty() && refusal_.empty(), "Close"))
      mark_all(ui, true);
    carry_on(ui);
    if (!busy() && !written_.empty()) {
      ImGui::SameLine();
      text(fitted(written_, ImGui::GetContentRegionAvail().x), ui.palette.external);
    }
  }

 private:
  struct Row {
    std::string file;
    std::string score;
    Mood mood = Mood::neutral;
    bool flagged = false;
  };

  void mark_all(Ui& ui, bool write) {
    written_.clear();
    if (write) begin_download(folder_ / "marked");
    begin(rows_.size(), [this, &ui, write](std::size_t i) {
      if (i == 0)
        marker_.emplace(key_, tolerance_, write ? folder_ / "marked" : "", ui.workspace.shown.fonts(),
                        ui.workspace.settings.paper);
      const MarkedFile marked = marker_->mark_next(folder_ / rows_[i].file);
      rows_[i].score = marked.error.empty() ? percentage(marked.marks.score()) : "unreadable";
      rows_[i].flagged = !marked.marks.flags.empty();
      rows_[i].mood = marked.correct() ? Mood::good : marked.error.empty() ? Mood::caution : Mood::bad;
      if (!write || i + 1 < rows_.size()) return;
      write_atomically(folder_ / "marked/gradebook.csv", marker_->gradebook());
      const auto name = download(std::array{folder_ / "marked"});
      written_ = name ? "Downloaded " + *name : "They are in " + (folder_ / "marked").string();
    });
  }

  void draw_free_bodies_asked(Ui& ui) {
    row_label(ui, "Free bodies");
    ImGui::InputTextWithHint("##free bodies", "only these: whole, ABC", &asked_);
    ui.mark("free bodies asked");
    if (ImGui::IsItemDeactivatedAfterEdit()) {
      try {
        ask_for_free_bodies(key_, asked_);
        refusal_.clear();
        mark_all(ui, false);
      } catch (const InputError& error) {
        refusal_ = capitalised(error.what()) + ".";
      }
    }
    if (!refusal_.empty()) paragraph(refusal_, ui.palette.alarm);
  }

  void draw_row(Ui& ui, std::size_t index) {
    ImGui::PushID(static_cast<int>(index));
    if (ImGui::Selectable("##file", index == chosen_)) chosen_ = index;
    ImGui::PopID();
    ImGui::SameLine(ui.px(4));
    text(fitted(rows_[index].file, ui.px(270)), ui.palette.ink);
    ImGui::SameLine();
    const Row& row = rows_[index];
    right_aligned(row.flagged ? fmt::format("{}  {}", icon::caution, row.score) : row.score, ui.palette.of(row.mood));
  }

  void draw_free_bodies(Ui& ui, const FreeBodyMarks& marks) const {
    const double width = ImGui::GetContentRegionAvail().x / 2 - ui.px(8);
    const Scene scene = ui.workspace.scene();
    for (std::size_t i = 0; i < marks.diagrams.size(); ++i) {
      const MarkedFreeBody& diagram = marks.diagrams[i];
      if (i % 2 == 1) ImGui::SameLine();
      const Box box = reserve({width, ui.px(280)});
      const View view = free_body_view(analysis_, diagram.isolated, box, scene.style.unit);
      Canvas canvas = scene.canvas(view);
      canvas.write({fmt::format("{}: {} of {}", capitalised(diagram.name), diagram.earned, diagram.worth),
                    {ui.palette.muted},
                    12,
                    Face::bold},
                   box.low + ui.px(1) * Vec2{8, 14}, 0);
      draw_free_body(canvas, view, analysis_, diagram.isolated, diagram.arrows, &diagram, corrections_to(diagram));
      paint_on_paper(ui, canvas.finish(), box);
    }
  }

  void draw_feedback(Ui& ui) {
    const MarkedFile& marked = shown_.get({chosen_, tolerance_, key_.free_bodies_asked}, [&] {
      return ClassMarker(key_, tolerance_, {}, ui.workspace.shown.fonts()).mark_next(folder_ / rows_[chosen_].file);
    });
    if (!marked.error.empty()) {
      paragraph(marked.error, ui.palette.alarm);
      return;
    }
    text(summary_of(marked.marks), ui.palette.ink, ui.faces.bold);
    for (const std::string& flag : marked.marks.flags)
      paragraph(fmt::format("{}  {}", icon::caution, flag), ui.palette.of(Mood::caution));
    if (marked.marks.free_bodies) draw_free_bodies(ui, *marked.marks.free_bodies);
    if (marked.marks.placing && !(marked.marks.free_bodies && marked.marks.free_bodies->alone)) {
      const Box box = reserve({ImGui::GetContentRegionAvail().x, ui.px(380)});
      const auto picture = [&](const View& view) {
        return draw_marked_diagram(ui.workspace.scene(), view, key_, marked.marks);
      };
      paint_on_paper(ui, picture(fit_view(box.grown(-ui.px(16)), marked_bounds(key_, marked.marks), picture)), box);
    }
    for (const std::string& line : feedback_lines(key_, marked.marks)) paragraph(line, ui.palette.ink);
  }

  std::filesystem::path folder_;
  Analysis analysis_;
  Key key_;
  double tolerance_ = -1;
  std::string asked_;
  std::string refusal_;
  std::optional<ClassMarker> marker_;
  std::vector<Row> rows_;
  std::size_t chosen_ = 0;
  Memo<std::tuple<std::size_t, double, std::vector<std::string>>, MarkedFile> shown_;
  std::string written_;  ///< where they went
};

class VariantsDialog final : public BatchDialog {
 public:
  VariantsDialog() : BatchDialog("Make variants", {520, 0}) {}

  void draw(Ui& ui) override {
    const std::filesystem::path folder = ui.editor.filing.batch_folder;
    paragraph(
        "Each gets its own values of the parameters, a worksheet and a key, " +
            (runs_in_page() ? "in one download."
                            : fmt::format("in {}. Variants that are there already are replaced.", folder.string())),
        ui.palette.muted);
    row_label(ui, "How many");
    ImGui::InputInt("##count", &wanted_);
    ui.mark("How many");
    row_label(ui, "Seed");
    ImGui::InputInt("##seed", &seed_);
    tooltip(ui, "The same seed gives the same variants");
    if (finish_row(ui, "Make them", !busy() && wanted_ >= 1 && wanted_ <= 999 && seed_ >= 0)) {
      begin_download(folder);
      begin(static_cast<std::size_t>(wanted_),
            [this, &ui, folder, count = static_cast<std::size_t>(wanted_)](std::size_t i) {
              if (i == 0) maker_.emplace(ui.workspace.model(), static_cast<std::uint64_t>(seed_));
              maker_->write_next(folder, ui.workspace.settings.paper, ui.workspace.shown.fonts());
              if (i + 1 < count) return;
              ui.editor.filing.hand_over({folder},
                                         fmt::format("Wrote {} to {}.", counted(count, "variant"), folder.string()));
              ui.editor.filing.dismiss();
            });
    }
    carry_on(ui);
  }

 private:
  int wanted_ = 20;
  int seed_ = 1;
  std::optional<VariantMaker> maker_;
};

}  // namespace

std::unique_ptr<DialogView> make_class_dialog(Ui& ui) { return std::make_unique<ClassDialog>(ui); }

std::unique_ptr<DialogView> make_variants_dialog() { return std::make_unique<VariantsDialog>(); }

}  // namespace bowline
