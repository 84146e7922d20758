#pragma once

#include <filesystem>
#include <optional>

#include "editor/document/document.hpp"
#include "platform/file_lock.hpp"

namespace bowline {

/// Work that an earlier run left unsaved.
struct Recovered {
  std::filesystem::path file;    ///< the copy that held it
  std::filesystem::path origin;  ///< empty for untitled work
  Model model;
};

/// Keeps a copy of unsaved work, which only `discard` removes. A lock on a file beside it tells other runs that its
/// owner is alive.
class Autosave {
 public:
  static constexpr double delay = 1;  ///< seconds from a change to its copy

  explicit Autosave(std::filesystem::path folder);

  /// Throws InputError if the copy cannot be written, once for each change.
  void advance(const Document& document, double seconds);
  /// Whether there is a change still to be copied.
  bool is_behind(const Document& document) const {
    return !folder_.empty() && document.modified() && copied_ != document.revision();
  }
  void write(const Document& document);
  void discard();

  /// The latest work whose owner has gone, or the latest that is `same_as` a model. A copy that cannot be read is left
  /// where it is.
  std::optional<Recovered> find_abandoned(const Model* same_as = nullptr) const;
  static void remove(const Recovered& recovered);

 private:
  void claim_file();

  std::filesystem::path folder_;
  std::filesystem::path file_;
  FileLock lock_;
  std::optional<std::size_t> copied_;
  double waited_ = 0;
};

}  // namespace bowline
