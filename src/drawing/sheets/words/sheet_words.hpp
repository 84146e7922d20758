#pragma once

#include "drawing/sheets/words/sheet_table.hpp"

namespace bowline {

/// Paragraphs and lists, under hanging headings if they have any, and then perhaps the table of forces. What its cell
/// cannot hold goes on overleaf.
class SheetWords {
 public:
  explicit SheetWords(const SheetSource& source) : source_(source) {}

  void add_paragraph(Label text, std::string heading = "");
  /// Set in as many columns as fit.
  void add_list(std::vector<std::string> cells, std::string heading);
  void add_table(bool lettered) { table_.emplace(source_, lettered); }

  bool is_done() const { return next_ == rows_.size() && entries_.empty() && (!table_ || table_->rows_left() == 0); }
  /// Of a cell that holds it all.
  double height(double width) const;
  /// The cells that hold it all or, if those would take too much of a page, that hold the start of it.
  std::vector<Vec2> shapes() const;
  /// Draws what the cell holds, with a note of where the rest is.
  void draw(Canvas& canvas, const Box& cell);
  /// Draws as much more as a room holds, and takes that off its top.
  void go_on(Canvas& canvas, Box& room);

 private:
  struct Entry {
    std::string heading;
    Label text;
    std::vector<std::string> cells;
  };
  /// One line of a paragraph or of a list.
  struct Row {
    Entry entry;
    double pitch = 0;
  };

  std::vector<Row> rows_for(double width) const;
  double indent() const;
  double leading(const Row& row) const { return 1.45 * row.entry.text.size * source_.style.unit; }

  const SheetSource& source_;
  std::vector<Entry> entries_;  ///< until they are set into rows
  std::vector<Row> rows_;
  std::size_t next_ = 0;
  bool has_headings_ = false;
  std::optional<SheetTable> table_;
};

/// Adds the pages for what is left of some words.
void continue_overleaf(const SheetSource& source, std::span<SheetWords> words, std::vector<Page>& pages);

}  // namespace bowline
