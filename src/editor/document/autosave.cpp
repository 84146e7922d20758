#include "editor/document/autosave.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <chrono>

#include "formats/json/json_fields.hpp"
#include "formats/model/model_file.hpp"
#include "formats/text_file.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;

fs::path lock_of(fs::path file) { return file.replace_extension(".lock"); }

/// The system drops a lock when its process ends, however it ends.
bool owner_is_alive(const fs::path& file) {
  const int lock = ::open(lock_of(file).c_str(), O_RDONLY | O_CLOEXEC);
  if (lock < 0) return false;
  const bool held = ::flock(lock, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
  ::close(lock);
  return held;
}

}  // namespace

Autosave::Autosave(fs::path folder) : folder_(std::move(folder)) {}

Autosave::~Autosave() {
  if (lock_ < 0) return;
  ::unlink(lock_of(file_).c_str());
  ::close(lock_);
}

void Autosave::claim_file() {
  make_private_folder(folder_);
  const auto now = std::chrono::system_clock::now().time_since_epoch().count();
  file_ = folder_ / fmt::format("unsaved-{}-{}.json", now, ::getpid());
  lock_ = ::open(lock_of(file_).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  ::flock(lock_, LOCK_EX | LOCK_NB);
}

void Autosave::advance(const Document& document, double seconds) {
  if (!document.modified()) discard();
  waited_ = is_behind(document) ? waited_ + seconds : 0;
  // Writing a large model would jolt a drag, so it waits until the drag is over.
  if (waited_ >= delay && !document.joint_moved_since(document.revision())) write(document);
}

void Autosave::write(const Document& document) {
  if (folder_.empty()) return;
  if (lock_ < 0) claim_file();
  copied_ = document.revision();
  waited_ = 0;
  Json json = Json::object();
  json.set("format", Json::of(std::string("bowline-recovery/1")));
  json.set("origin", Json::of(document.path().string()));
  json.set("model", Json::of(model_text(document.model())));
  write_atomically(file_, write_json(json, 1));
}

void Autosave::discard() {
  if (copied_) ::unlink(file_.c_str());
  copied_.reset();
}

std::optional<Recovered> Autosave::find_abandoned() const {
  std::error_code error;
  std::vector<fs::path> files;
  for (fs::directory_iterator entry(folder_, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (entry->path().extension() == ".json" && !owner_is_alive(entry->path())) files.push_back(entry->path());
  }
  std::sort(files.rbegin(), files.rend());
  for (const fs::path& file : files) {
    try {
      const Json json = parse_json(decode_text(read_bytes(file)));
      const Field root(json, "");
      return Recovered{file, root.required("origin").text(), parse_model(root.required("model").text())};
    } catch (const InputError&) {
      continue;  // perhaps a newer Bowline's
    }
  }
  return std::nullopt;
}

void Autosave::remove(const Recovered& recovered) {
  ::unlink(recovered.file.c_str());
  ::unlink(lock_of(recovered.file).c_str());
}

}  // namespace bowline
