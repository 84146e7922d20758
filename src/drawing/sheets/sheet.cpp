#include "drawing/sheets/sheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/words/machines.hpp"
#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/sheets/sheet_diagrams.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "drawing/worksheet/worksheet.hpp"
#include "kinds/kinds.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Of free bodies whose equations are written out.
constexpr std::size_t most_sums_printed = 40;

/// A determinate truss needs no words beside its force diagram.
std::string solution_remarks(const SheetSource& source, bool has_force_diagram) {
  const Analysis& analysis = source.analysis;
  Explanation explanation = explain(analysis, source.wording);
  if (has_force_diagram && !analysis.graphical.resultant &&
      analysis.numeric.classification.verdict() == Verdict::determinate)
    explanation.sentences = machine_sentences(analysis, source.wording);
  explanation.sentences.insert(explanation.sentences.end(), explanation.warnings.begin(), explanation.warnings.end());
  return fmt::format("{}", fmt::join(explanation.sentences, " "));
}

SheetWords written_sums(const SheetSource& source) {
  const Palette& palette = source.style.palette;
  SheetWords words(source);
  const std::vector<SpatialSums> all = source.presentation.sums(source.analysis, source.wording);
  for (const SpatialSums& sums : std::span(all).first(std::min(all.size(), most_sums_printed))) {
    words.add_paragraph({sums.heading, {palette.muted, Layer::sheet}, 11, Face::bold});
    for (const WorkingLine& line : sums.lines)
      words.add_paragraph({line.text,
                           {palette.of(line.sense), Layer::sheet},
                           10,
                           line.kind == WorkingLine::Kind::result ? Face::bold : Face::regular});
  }
  if (all.size() > most_sums_printed)
    words.add_paragraph(source.label(fmt::format("The other {} go the same way.", all.size() - most_sums_printed), 10));
  return words;
}

std::vector<Page> make_solution(const SheetSource& source) {
  const auto finish = [&](const Lesson& lesson) {
    return progress_at(lesson, lesson.last(), source.options.showing.funicular);
  };
  const auto with_motion = [](const Scene& scene, const View& view) {
    DisplayList list = draw_motion(scene, view, 1);
    append(list, draw_space_diagram(scene, view));
    return list;
  };
  std::vector<SheetDiagram> diagrams;
  for (const StructureView& view : source.presentation.views)
    diagrams.push_back(structure_diagram(source, view, finish, with_motion));
  const Progress finished = finish(source.lesson);
  const Scene scene = source.scene(finished);
  const Box bounds = force_bounds(scene);
  std::vector<SheetWords> words;
  if (bounds.empty()) {
    words.push_back(written_sums(source));
  } else {
    diagrams.push_back(
        forces_diagram(source, finished, bounds, [&](const View& view) { return draw_force_diagram(scene, view); }));
  }
  SheetWords& results = words.emplace_back(source);
  results.add_paragraph(source.label(solution_remarks(source, !bounds.empty()), 10.5));
  results.add_table(true);
  return DiagramPage(source, std::move(diagrams), std::move(words)).draw();
}

}  // namespace

std::vector<Page> make_sheets(const Analysis& analysis, const SheetOptions& options, const Fonts& fonts) {
  reach(options.meter, "Laying out the sheet", 0.05);
  const SheetSource source(analysis, options, fonts);
  std::vector<Page> pages = options.kind == SheetKind::handout     ? make_handout(source)
                            : options.kind == SheetKind::bodies    ? make_body_sheets(source)
                            : options.kind == SheetKind::worksheet ? make_worksheet(source)
                                                                   : make_solution(source);
  frame_pages(source, pages);
  return pages;
}

}  // namespace bowline
