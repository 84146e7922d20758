#pragma once

#include <filesystem>
#include <set>

#include "drawing/sheets/sheet.hpp"
#include "marking/mark.hpp"

namespace bowline {

/// One student's file, marked or found unreadable.
struct MarkedFile {
  std::filesystem::path file;
  Marks marks;
  std::string error;

  bool correct() const { return error.empty() && marks.correct(); }
};

/// Marks files one at a time. It keeps only a line for each, so a class of any size fits in memory.
class ClassMarker {
 public:
  /// With a `sheet_folder`, each readable file gets a marked PDF there.
  ClassMarker(const Key& key, double tolerance, std::filesystem::path sheet_folder, const Fonts& fonts,
              Paper paper = Paper::a4);

  /// Throws InputError only if a sheet cannot be written.
  MarkedFile mark_next(const std::filesystem::path& file);
  /// The bytes of a CSV file, with a row for each file so far.
  const std::string& gradebook() const { return gradebook_; }

 private:
  void write_sheet_for(const MarkedFile& marked);

  const Key& key_;
  double tolerance_;
  std::filesystem::path sheet_folder_;
  const Fonts& fonts_;
  Paper paper_;
  std::string gradebook_;
  std::set<std::string> sheet_names_;
};

/// For the terminal.
std::string feedback_text(const Key& key, const MarkedFile& marked);
/// One entry of `submissions` in `bowline check --json`.
std::string feedback_json(const MarkedFile& marked);

}  // namespace bowline
