#include "editor/document/autosave.hpp"

#include <fmt/format.h>

#include <chrono>

#include "formats/json/json_fields.hpp"
#include "formats/model/model_file.hpp"
#include "formats/text_file.hpp"
#include "model/input_error.hpp"
#include "platform/files.hpp"
#include "platform/process.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;

fs::path lock_of(fs::path file) { return file.replace_extension(".lock"); }

}  // namespace

Autosave::Autosave(fs::path folder) : folder_(std::move(folder)) {}

void Autosave::claim_file() {
  make_private_folder(folder_);
  const auto now = std::chrono::system_clock::now().time_since_epoch().count();
  file_ = folder_ / fmt::format("unsaved-{}-{}.json", now, process_number());
  lock_.take(lock_of(file_));
}

void Autosave::advance(const Document& document, double seconds) {
  if (!document.modified()) discard();
  waited_ = is_behind(document) ? waited_ + seconds : 0;
  // Writing a large model would jolt a drag, so it waits until the drag is over.
  if (waited_ >= delay && !document.joint_moved_since(document.revision())) write(document);
}

void Autosave::write(const Document& document) {
  if (folder_.empty()) return;
  if (!lock_.is_taken()) claim_file();
  copied_ = document.revision();
  waited_ = 0;
  Json json = Json::object();
  json.set("format", Json::of(std::string("bowline-recovery/1")));
  json.set("origin", Json::of(document.path().string()));
  json.set("model", Json::of(model_text(document.model())));
  write_atomically(file_, write_json(json, 1));
}

void Autosave::discard() {
  std::error_code ignored;
  if (copied_) fs::remove(file_, ignored);
  copied_.reset();
}

std::optional<Recovered> Autosave::find_abandoned(const Model* same_as) const {
  std::error_code error;
  std::vector<fs::path> files;
  for (fs::directory_iterator entry(folder_, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (entry->path().extension() == ".json" && !FileLock::is_held(lock_of(entry->path())))
      files.push_back(entry->path());
  }
  std::sort(files.rbegin(), files.rend());
  for (const fs::path& file : files) {
    try {
      const Json json = parse_json(decode_text(read_bytes(file)));
      const Field root(json, "");
      Recovered work{file, root.required("origin").text(), parse_model(root.required("model").text())};
      if (same_as == nullptr || work.model == *same_as) return work;
    } catch (const InputError&) {
      continue;  // perhaps a newer Bowline's
    }
  }
  return std::nullopt;
}

void Autosave::remove(const Recovered& recovered) {
  std::error_code ignored;
  fs::remove(recovered.file, ignored);
  fs::remove(lock_of(recovered.file), ignored);
}

}  // namespace bowline
