#pragma once

#include <map>
#include <string>

#include "drawing/layout/page_layout.hpp"
#include "drawing/sheets/presentation.hpp"
#include "drawing/sheets/sheet.hpp"

namespace bowline {

/// What every page of one document is drawn from.
struct SheetSource {
  SheetSource(const Analysis& drawn, const SheetOptions& chosen, const Fonts& typeface);

  const Analysis& analysis;
  const SheetOptions& options;
  const Fonts& fonts;
  Wording wording;
  Style style;
  PrintScale lengths;
  PrintScale forces;
  Presentation presentation;
  Lesson lesson;
  /// Whose work a marked sheet is, and how it did.
  std::optional<std::pair<std::string, Badge>> marked;

  /// The diagrams under a beam are spaced and scaled for the paper, so its lesson differs from one scale to another.
  bool is_retold() const { return !lesson.staging.bands.empty(); }
  const Lesson& lesson_at(double scale) const;

  Scene scene(const Progress& progress) const { return {analysis, wording, progress, style, fonts, options.showing}; }
  Canvas canvas(Vec2 page_size) const { return {{{}, page_size}, style, fonts}; }
  Pen rule(double width = 0.7) const { return {{style.palette.faint, Layer::sheet}, width}; }
  Label label(std::string text, double size, Face face = Face::regular) const {
    return {std::move(text), {style.palette.ink, Layer::sheet}, size, face};
  }

 private:
  Lesson tell_at(double scale) const;

  mutable std::map<double, Lesson> retold_;
};

Vec2 paper_size(Paper paper, bool landscape);
/// The ways up that may be chosen, upright first.
std::vector<Vec2> page_sizes(const SheetOptions& options);
/// Inside the border and above the title block.
Box drawing_area(Vec2 page_size);
/// The border and the title block of every page.
void frame_pages(const SheetSource& source, std::vector<Page>& pages);

std::vector<Page> make_handout(const SheetSource& source);
/// Each body's free-body diagram, force polygon, equations and internal forces. Throws InputError if there are none.
std::vector<Page> make_body_sheets(const SheetSource& source);

}  // namespace bowline
