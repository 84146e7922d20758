#include "editor/document/filing.hpp"

#include <fmt/format.h>

#include <utility>

#include "formats/export/sheet_file.hpp"
#include "formats/model/model_file.hpp"
#include "formats/results/results.hpp"
#include "formats/share/live_page.hpp"
#include "marking/exercise.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "platform/host.hpp"

namespace bowline {

Filing::Filing(Workspace& workspace, const std::filesystem::path& state_folder)
    : workspace_(workspace), autosave_(state_folder) {
  offer_recovery();
}

bool Filing::attempt(const std::function<void()>& action) {
  try {
    action();
    problem.clear();
    return true;
  } catch (const Stopped& stop) {
    workspace_.editing.notice = {Mood::caution, capitalised(stop.what()) + "."};
    return false;
  } catch (const InputError& error) {
    problem = error.what();
    return false;
  }
}

void Filing::dismiss() {
  dialog = Dialog::none;
  problem.clear();
  waiting_ = nullptr;
}

void Filing::after_asking(std::function<void()> action) {
  dismiss();
  if (workspace_.document().modified()) {
    waiting_ = std::move(action);
    dialog = Dialog::unsaved;
  } else {
    action();
  }
}

void Filing::answer_unsaved(Answer answer) {
  if (answer == Answer::save) {
    save();
    return;
  }
  const auto action = std::exchange(waiting_, nullptr);
  dismiss();
  if (answer == Answer::discard && action) action();
}

void Filing::start(Model model, bool unsaved) {
  after_asking([this, fresh = std::move(model), unsaved] { workspace_.replace(fresh, {}, unsaved); });
}

template <class Content>
Content Filing::read(const std::filesystem::path& path, Content (*load)(const std::filesystem::path&)) const {
  Content content;
  workspace_.long_work.run("Opening " + path.filename().string(), [&](Meter& meter) {
    meter.reach("Reading", 0.1);
    content = load(path);
    meter.reach("Reading", 1);
  });
  return content;
}

void Filing::open(const std::filesystem::path& path) {
  if (lower_case(path.extension().string()) == ".dxf") {
    if (!attempt([&] { drawing_ = read(path, load_dxf); })) return;
    drawing_path_ = path;
    dialog = Dialog::import_drawing;
    return;
  }
  if (workspace_.document().modified() && !attempt([&] { read(path, load_model); })) return;
  // Read again afterwards, as the answer may be to save over this very file.
  after_asking([this, path] {
    if (attempt([&] { workspace_.replace(read(path, load_model), std::filesystem::absolute(path)); }))
      workspace_.settings.remember(path);
  });
}

Import Filing::import_with(const ImportOptions& options) const {
  return import_drawing(drawing_, options, model_stem(drawing_path_));
}

void Filing::begin_practice() {
  after_asking([this, model = as_exercise(workspace_.model())] {
    const std::filesystem::path path = workspace_.document().modified() ? "" : workspace_.document().path();
    practised_notes_ = workspace_.model().notes;
    workspace_.replace(model);
    practised_path_ = path;
    practised_generation_ = workspace_.document().generation();
  });
}

void Filing::end_practice() {
  Model model = workspace_.model();
  model.draft.reset();
  const bool began_here = practised_generation_ == workspace_.document().generation();
  if (began_here) model.notes = practised_notes_;
  start_as(std::move(model), began_here ? practised_path_ : "");
}

void Filing::start_as(Model model, const std::filesystem::path& path) {
  after_asking([this, fresh = std::move(model), path] { workspace_.replace(fresh, path); });
}

bool Filing::lay_scan(const std::filesystem::path& path) {
  if (!attempt([&] { workspace_.practice.lay_scan(path); })) return false;
  dismiss();
  return true;
}

void Filing::quit() {
  after_asking([this] {
    autosave_.discard();
    has_quit_ = true;
  });
}

void Filing::save() {
  if (workspace_.document().path().empty()) {
    dialog = Dialog::save_as;
  } else {
    save_as(workspace_.document().path());
  }
}

void Filing::hand_over(const std::vector<std::filesystem::path>& written, const std::string& said) {
  const auto name = download(written);
  workspace_.editing.notice = {Mood::good, name ? fmt::format("Downloaded {}.", *name) : said};
}

void Filing::save_as(const std::filesystem::path& path) {
  const auto write = [&] {
    workspace_.editing.save_as(std::filesystem::absolute(path));
    hand_over({path}, fmt::format("Saved {}.", path.filename().string()));
  };
  if (!attempt(write)) return;
  workspace_.settings.remember(path);
  autosave_.discard();
  dialog = Dialog::none;
  if (const auto action = std::exchange(waiting_, nullptr)) action();
}

SheetOptions Filing::sheet_options(SheetKind kind, Orientation orientation) const {
  const Settings& settings = workspace_.settings;
  return {.kind = kind,
          .paper = settings.paper,
          .notation = settings.notation,
          .showing = settings.showing,
          .swap_senses = settings.swap_senses,
          .orientation = orientation};
}

void Filing::export_sheet(const std::filesystem::path& path, SheetKind kind, Orientation orientation) {
  attempt([&] {
    const Analysis& analysis = workspace_.study().analysis;
    SheetOptions options = sheet_options(kind, orientation);
    std::vector<std::filesystem::path> written;
    workspace_.long_work.run("Writing " + path.filename().string(), [&](Meter& meter) {
      options.meter = &meter;
      written = write_sheet(path, analysis, options, workspace_.shown.fonts());
    });
    hand_over(written, fmt::format("Wrote {}{}.", path.string(),
                                   written.size() > 1 ? " and " + counted(written.size() - 1, "more page") : ""));
    dialog = Dialog::none;
  });
}

void Filing::export_table(const std::filesystem::path& path) {
  attempt([&] {
    write_atomically(path, results_csv(workspace_.study().analysis, workspace_.study().wording));
    hand_over({path}, fmt::format("Wrote {}.", path.string()));
    dialog = Dialog::none;
  });
}

void Filing::export_page(const std::filesystem::path& path) {
  attempt([&] {
    write_atomically(path, live_page(read_installed_page(), to_share));
    hand_over({path}, fmt::format("Wrote {}.", path.string()));
    dialog = Dialog::none;
  });
}

void Filing::resume(const Model& model, const std::filesystem::path& path, bool unsaved) {
  workspace_.replace(model, path, unsaved);
  if (const auto copy = unsaved ? autosave_.find_abandoned(&model) : std::nullopt) {
    // The old copy goes only once the new one is safe.
    autosave_.write(workspace_.document());
    Autosave::remove(*copy);
  }
  offer_recovery();
}

void Filing::offer_recovery() {
  recovered_ = autosave_.find_abandoned();
  dialog = recovered_ ? Dialog::recover : Dialog::none;
}

void Filing::answer_recovery(bool restore) {
  if (!recovered_) return;
  dismiss();
  if (!restore) {
    Autosave::remove(*recovered_);
    offer_recovery();
    return;
  }
  workspace_.replace(recovered_->model, recovered_->origin, true);
  // The old copy goes only once the new one is safe.
  if (attempt([&] { autosave_.write(workspace_.document()); })) Autosave::remove(*recovered_);
}

void Filing::advance(double seconds) {
  try {
    if (!has_quit_) autosave_.advance(workspace_.document(), seconds);
  } catch (const InputError& error) {
    workspace_.editing.notice = {Mood::caution, fmt::format("Autosave failed, so save your work: {}.", error.what())};
  }
}

void Filing::autosave_now() {
  if (!has_quit_ && autosave_is_behind()) advance(Autosave::delay);
}

}  // namespace bowline
