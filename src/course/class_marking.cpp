#include "course/class_marking.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "drawing/sheets/marked_sheet.hpp"
#include "formats/export/sheet_formats.hpp"
#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "formats/submission/submission_file.hpp"
#include "formats/table/csv.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"
#include "model/input_error.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

Json json_of(const FreeBodyMarks& marks) {
  Json json = Json::object();
  for (const MarkedFreeBody& diagram : marks.diagrams) {
    Json counts = Json::object();
    counts.set("earned", Json::of(diagram.earned));
    counts.set("out_of", Json::of(diagram.worth));
    json.set(diagram.name, std::move(counts));
  }
  return json;
}

}  // namespace

ClassMarker::ClassMarker(const Key& key, double tolerance, std::filesystem::path sheet_folder, const Fonts& fonts,
                         Paper paper)
    : key_(key),
      tolerance_(tolerance),
      sheet_folder_(std::move(sheet_folder)),
      fonts_(fonts),
      paper_(paper),
      gradebook_("\uFEFFfile,score,correct,right,carried,wrong,missing,first_error,mistake,problem,flag\r\n") {
  if (!sheet_folder_.empty()) make_folder(sheet_folder_);
}

MarkedFile ClassMarker::mark_next(const std::filesystem::path& file) {
  MarkedFile marked{file};
  try {
    marked.marks = mark_file(key_, file, tolerance_);
  } catch (const InputError& error) {
    marked.error = error.what();
  }
  const Marks& marks = marked.marks;
  const MarkedItem* first = marks.first_error();
  const std::size_t wrong =
      marks.items.size() - marks.count(Grade::right) - marks.count(Grade::carried) - marks.count(Grade::missing);
  // An unreadable file gets no score, which is not the same as none right.
  gradebook_ += fmt::format("{},{},{},{},{},{},{},{},{},{},{}\r\n", csv_text_cell(file.string(), ','),
                            marked.error.empty() ? fmt::format("{:.4f}", marks.score()) : "",
                            marked.correct() ? "yes" : "no", marks.count(Grade::right), marks.count(Grade::carried),
                            wrong, marks.count(Grade::missing), first != nullptr ? csv_text_cell(first->name, ',') : "",
                            first != nullptr ? mistake_name(first->mistake) : "", csv_text_cell(marked.error, ','),
                            csv_text_cell(fmt::format("{}", fmt::join(marks.flags, " ")), ','));
  if (!sheet_folder_.empty() && marked.error.empty()) write_sheet_for(marked);
  return marked;
}

void ClassMarker::write_sheet_for(const MarkedFile& marked) {
  // Two students may hand in files of one name from different folders.
  const std::string stem = model_stem(marked.file);
  std::string name = stem;
  for (int copy = 2; !sheet_names_.insert(name).second; ++copy) name = fmt::format("{}-{}", stem, copy);
  const std::vector<Page> pages =
      make_marked_sheets(key_, marked.marks, marked.file.filename().string(), paper_, fonts_);
  write_atomically(sheet_folder_ / (name + "-marked.pdf"), pdf_of(pages, key_.analysis.structure.title, fonts_));
}

std::string feedback_text(const Key& key, const MarkedFile& marked) {
  if (!marked.error.empty()) return marked.file.string() + ": not marked\n";
  std::string text = fmt::format("{}: {}\n", marked.file.string(), summary_of(marked.marks));
  for (const std::string& line : feedback_lines(key, marked.marks)) text += fmt::format("  {}\n", line);
  for (const std::string& flag : marked.marks.flags) text += fmt::format("  For the lecturer: {}\n", flag);
  return text;
}

std::string feedback_json(const MarkedFile& marked) {
  const Marks& marks = marked.marks;
  Json items = Json::object();
  Json mistakes = Json::object();
  std::set<std::string> names;
  for (const MarkedItem& item : marks.items) {
    // A member may share its name with a point; the first keeps it.
    const std::string name = names.insert(item.name).second ? item.name : item.name + " (force)";
    items.set(name, Json::of(grade_name(item.grade)));
    if (!item.is_error()) continue;
    Json mistake = Json::object();
    mistake.set("kind", item.mistake == Mistake::none ? Json{} : Json::of(mistake_name(item.mistake)));
    mistake.set("text", Json::of(item.feedback));
    mistakes.set(name, std::move(mistake));
  }
  const auto list_of = [](const std::vector<std::string>& sentences) {
    Json list = Json::list();
    for (const std::string& sentence : sentences) list.items.push_back(Json::of(sentence));
    return list;
  };
  std::vector<std::string> remarks = marks.findings;
  for (const MarkedItem& item : marks.items) {
    if (item.unread) remarks.push_back(fmt::format("No credit for {}. {}", item.called(), item.feedback));
  }
  remarks.insert(remarks.end(), marks.remarks.begin(), marks.remarks.end());
  Json json = Json::object();
  json.set("file", Json::of(marked.file.string()));
  json.set("correct", Json::flag(marked.correct()));
  json.set("score", Json::of(marks.score()));
  json.set("first_error", marks.first_error() != nullptr ? Json::of(marks.first_error()->name) : Json{});
  json.set("items", std::move(items));
  json.set("mistakes", std::move(mistakes));
  json.set("free_bodies", marks.free_bodies ? json_of(*marks.free_bodies) : Json{});
  json.set("error_of_closure", Json::of(marks.error_of_closure));
  json.set("remarks", list_of(remarks));
  json.set("flags", list_of(marks.flags));
  json.set("error", marked.error.empty() ? Json{} : Json::of(marked.error));
  return write_json(json, 1);
}

}  // namespace bowline
