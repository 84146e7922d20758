#include <gmock/gmock.h>

#include "drawing/core/view.hpp"
#include "drawing/layout/packing.hpp"
#include "drawing/layout/print_scale.hpp"
#include "drawing/sheets/marked_sheet.hpp"
#include "formats/gallery.hpp"
#include "platform/files.hpp"
#include "support/legibility.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

/// Six points, in millimetres.
constexpr double least_printed_type = 2.11;

/// A diagram as a reader finds it: under its heading, between the rules of the page.
struct PrintedDiagram {
  std::string title;
  Box cell;
  Box ink;
  double scale = 0;  ///< millimetres for one unit, by what is stated. Zero if nothing is
};

Box cell_round(const Page& page, Vec2 place) {
  Box cell{{}, page.size};
  const Palette palette = palette_for(false, false);
  for (const Item& item : page.items) {
    const auto* rule = std::get_if<Stroke>(&item.shape);
    if (rule == nullptr || item.ink.layer != Layer::sheet ||
        (item.ink.colour != palette.faint && item.ink.colour != palette.ink))
      continue;
    const Box line = rule->line.bounds();
    for (const auto& [across, along] : {std::pair(&Vec2::x, &Vec2::y), {&Vec2::y, &Vec2::x}}) {
      if (line.size().*across > 0 || place.*along < line.low.*along || place.*along > line.high.*along) continue;
      const double level = line.low.*across;
      if (level < place.*across) cell.low.*across = std::max(cell.low.*across, level);
      if (level > place.*across) cell.high.*across = std::min(cell.high.*across, level);
    }
  }
  return cell;
}

std::vector<PrintedDiagram> diagrams_on(const Page& page) {
  std::vector<PrintedDiagram> diagrams;
  for (const Item& item : page.items) {
    const auto* text = std::get_if<Text>(&item.shape);
    if (text == nullptr || item.ink.layer != Layer::sheet) continue;
    if (text->face == Face::bold &&
        (text->text.ends_with(" diagram") || text->text == "Elevation and plan" || text->text == "Turned view"))
      diagrams.push_back({text->text, cell_round(page, text->at)});
    if (!diagrams.empty() && (text->text.starts_with("1 cm = ") || text->text.starts_with("1 in = ")))
      diagrams.back().scale = (text->text[2] == 'c' ? 10 : 25.4) / std::stod(text->text.substr(7));
  }
  for (PrintedDiagram& diagram : diagrams) {
    for (const Item& item : page.items) {
      if (item.ink.layer != Layer::sheet && diagram.cell.contains(bounds_of(item)))
        diagram.ink.include(bounds_of(item));
    }
  }
  return diagrams;
}

std::vector<Text> texts_on(const Page& page, const std::string& start) {
  std::vector<Text> texts;
  for (const Item& item : page.items) {
    if (const auto* text = std::get_if<Text>(&item.shape); text != nullptr && text->text.starts_with(start))
      texts.push_back(*text);
  }
  return texts;
}

std::optional<Vec2> dot_for(const Page& page, const Subject& subject, const Box& cell) {
  for (const Item& item : page.items) {
    const auto* disc = std::get_if<Disc>(&item.shape);
    if (disc != nullptr && item.ink.subject == subject && cell.contains(disc->centre)) return disc->centre;
  }
  return std::nullopt;
}

void expect_readable(const std::vector<Page>& pages) {
  for (const Page& page : pages)
    EXPECT_THAT(label_faults(page.items, Box{{}, page.size}.grown(-10), least_printed_type), testing::IsEmpty());
}

/// Labels keep their size, so a diagram that would fit with them enlarged too would surely fit.
void expect_no_larger_scale_fits(const Page& page, const Units& units) {
  for (const PrintedDiagram& diagram : diagrams_on(page)) {
    if (diagram.scale == 0) continue;
    const bool lengths = diagram.title == "Space diagram" || diagram.title == "Elevation and plan";
    const PrintScale round(units, lengths ? Measure::length : Measure::force);
    double next = 0;
    for (int percent = 101; next < 1.001 * diagram.scale; ++percent) next = round.settle(diagram.scale * percent / 100);
    const Vec2 spare = diagram.cell.size() - Vec2{10, 20} - next / diagram.scale * diagram.ink.size();
    EXPECT_LT(std::min(spare.x, spare.y), 0) << diagram.title << " has room for the next scale";
  }
}

void expect_no_larger_the_other_way_up(const Analysis& analysis, SheetKind kind, const Page& page, const Fonts& fonts) {
  const Orientation other = page.size.x < page.size.y ? Orientation::landscape : Orientation::portrait;
  const Page turned = make_sheets(analysis, {.kind = kind, .orientation = other}, fonts)[0];
  ASSERT_EQ(turned.size, (Vec2{page.size.y, page.size.x}));
  // A cramped worksheet makes room by doing without the funicular polygon, and that is no gain.
  if (texts_on(turned, "a pole that fits").size() < texts_on(page, "a pole that fits").size()) return;
  const std::vector<PrintedDiagram> chosen = diagrams_on(page);
  const std::vector<PrintedDiagram> others = diagrams_on(turned);
  ASSERT_EQ(chosen.size(), others.size());
  bool gains = false;
  bool loses = false;
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    const auto size = [](const PrintedDiagram& each) { return each.scale > 0 ? each.scale : each.ink.diagonal(); };
    gains = gains || size(others[i]) > 1.01 * size(chosen[i]);
    loses = loses || size(others[i]) < 0.99 * size(chosen[i]);
  }
  EXPECT_TRUE(loses || !gains);
}

/// Every joint, and every point of a lettered force diagram, is where a ruler and the stated scale say.
void expect_true_to_scale(const Analysis& analysis, const Page& page) {
  for (const PrintedDiagram& diagram : diagrams_on(page)) {
    std::vector<std::pair<Vec2, Vec2>> places;
    const auto find = [&](const Subject& subject, Vec2 truly) {
      if (const auto at = dot_for(page, subject, diagram.cell)) places.emplace_back(*at, View::flipped(truly));
    };
    for (const JointId id : analysis.structure.joints.ids()) {
      const Vec3 place = analysis.structure.true_place(id);
      if (diagram.title == "Space diagram") find(id, {place.x, place.y});
      if (diagram.title == "Elevation and plan") find(id, {place.x, place.z});
    }
    if (diagram.title == "Force diagram" && analysis.construction) {
      for (const SpaceId id : analysis.construction->points.ids()) find(id, analysis.construction->points[id].at);
    }
    for (const auto& [on_paper, truly] : places)
      EXPECT_LT(distance(on_paper - places[0].first, diagram.scale * (truly - places[0].second)), 0.01)
          << diagram.title;
  }
}

TEST(SheetLayout, EverySolutionIsReadableTrueAndAsLargeAsFits) {
  const Fonts fonts;
  for (const Example& each : gallery()) {
    SCOPED_TRACE(each.name);
    const Analysis analysis = analysed(each.model);
    const std::vector<Page> pages = make_sheets(analysis, {}, fonts);
    EXPECT_EQ(pages.size(), 1U);
    ASSERT_THAT(diagrams_on(pages[0]), testing::Not(testing::IsEmpty()));
    expect_readable(pages);
    expect_true_to_scale(analysis, pages[0]);
    expect_no_larger_scale_fits(pages[0], analysis.structure.units);
    expect_no_larger_the_other_way_up(analysis, SheetKind::solution, pages[0], fonts);
  }
}

TEST(SheetLayout, EveryWorksheetIsReadableTrueAndTheBetterWayUp) {
  const Fonts fonts;
  for (const Example& each : gallery()) {
    SCOPED_TRACE(each.name);
    const Analysis analysis = analysed(each.model);
    const std::vector<Page> pages = make_sheets(analysis, {SheetKind::worksheet}, fonts);
    EXPECT_EQ(pages.size(), 1U);
    expect_readable(pages);
    expect_true_to_scale(analysis, pages[0]);
    expect_no_larger_the_other_way_up(analysis, SheetKind::worksheet, pages[0], fonts);
  }
}

TEST(SheetLayout, HandoutsBodiesAndMarkedSheetsAreReadable) {
  const Fonts fonts;
  for (const char* name : {"fink-roof", "general-system", "overhanging-beam", "cable", "a-frame", "tripod"}) {
    SCOPED_TRACE(name);
    const Analysis analysis = analysed(example(name));
    expect_readable(make_sheets(analysis, {SheetKind::handout}, fonts));
    if (!analysis.assembly.pieces.empty()) expect_readable(make_sheets(analysis, {SheetKind::bodies}, fonts));
    const Key key(analysis);
    const std::vector<Page> marked = make_marked_sheets(key, mark(key, right_answers(key)), "Ann", Paper::a4, fonts);
    expect_readable(marked);
    expect_true_to_scale(analysis, marked[0]);
    expect_no_larger_scale_fits(marked[0], analysis.structure.units);
  }
}

TEST(SheetLayout, EachFreeBodyAndItsPolygonHasAStatedScale) {
  const Analysis analysis = analysed(example("a-frame"));
  std::size_t measured = 0;
  for (const Page& page : make_sheets(analysis, {SheetKind::bodies}, Fonts())) {
    for (const PrintedDiagram& diagram : diagrams_on(page)) {
      EXPECT_GT(diagram.scale, 0) << diagram.title;
      if (diagram.title != "Free-body diagram") continue;
      Box pins;
      for (const Item& item : page.items) {
        const auto* ring = std::get_if<Disc>(&item.shape);
        if (ring != nullptr && item.ink.layer == Layer::structure && diagram.cell.contains(ring->centre))
          pins.include(ring->centre);
      }
      // Each leg is 2 across and 4 high, and the cross bar is 3.5 long.
      EXPECT_NEAR(pins.diagonal() / diagram.scale, measured++ < 2 ? std::hypot(2, 4) : 3.5, 1e-3);
    }
  }
  EXPECT_EQ(measured, analysis.structure.bodies.size());
}

TEST(SheetLayout, ABeamsDiagramsLineUpUnderItAndReadTrueAtTheirStatedScales) {
  // 12 kN at 2 m of a span of 6 m: the shear steps by 12 kN, and the moment peaks at 16 kN·m.
  const Analysis analysis = analysed(model_of(R"("joints": {"A": [0, 0], "B": [2, 0], "C": [6, 0]},
    "bodies": [{"name": "beam", "joints": ["A", "B", "C"]}], "loads": [{"at": "B", "force": [0, -12]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "C", "kind": "roller"}])"));
  const Page page = make_sheets(analysis, {}, Fonts())[0];
  const Box cell = diagrams_on(page)[0].cell;
  const Segment beam{*dot_for(page, JointId(0), cell), *dot_for(page, JointId(2), cell)};
  std::vector<Box> tints;
  for (const Item& item : page.items) {
    if (std::holds_alternative<Patch>(item.shape) && item.ink.colour.alpha < 64) tints.push_back(bounds_of(item));
  }
  ASSERT_EQ(tints.size(), 3U);
  double above = beam.from.y;
  for (const Box& tint : tints) {
    EXPECT_NEAR(tint.low.x, beam.from.x, 0.01);
    EXPECT_NEAR(tint.high.x, beam.to.x, 0.01);
    EXPECT_GT(tint.low.y, std::exchange(above, tint.high.y));
  }
  const auto number_after = [&](const std::string& start, const std::string& words) {
    const std::string text = texts_on(page, start).at(0).text;
    return std::stod(text.substr(text.find(words) + words.size()));
  };
  double depth = 0;
  for (const Item& item : page.items) {
    // Between the tips of the two arrowheads that measure the polygon's greatest depth.
    if (std::holds_alternative<Patch>(item.shape) && item.ink.layer == Layer::dimensions &&
        cell.contains(bounds_of(item)))
      depth = std::abs(std::get<Patch>(item.shape).outline[0].y - depth);
  }
  EXPECT_NEAR(depth / 10 * number_after("1 cm = ", "of depth is "), 16, 0.05);
  EXPECT_NEAR(depth / diagrams_on(page)[0].scale * number_after("1 cm = ", "H = "), 16, 0.05);
  EXPECT_NEAR(tints[1].size().y / 10 * number_after("Shear", "1 cm = "), 12, 1e-6);
  EXPECT_NEAR(tints[2].size().y / 10 * number_after("Moment", "1 cm = "), 16, 1e-6);
}

TEST(SheetLayout, StructuresSpanMuchOfThePage) {
  const Fonts fonts;
  for (const auto& [name, least] : {std::pair("simple-beam", 120),
                                    {"overhanging-beam", 100},
                                    {"hinged-beam", 100},
                                    {"fink-roof", 150},
                                    {"compound-fink", 140},
                                    {"line-of-thrust", 150}}) {
    const Analysis analysis = analysed(example(name));
    for (const SheetKind kind : {SheetKind::solution, SheetKind::worksheet})
      EXPECT_GE(diagrams_on(make_sheets(analysis, {kind}, fonts)[0])[0].scale * analysis.structure.bounds.size().x,
                (kind == SheetKind::worksheet ? 0.79 : 0.99) * least)
          << name;
  }
}

TEST(SheetLayout, DoesNotDependOnTheSizeOrPlaceOfTheModel) {
  const Fonts fonts;
  Dice dice(3);
  const Model truss = random_truss(dice, 5);
  const Page usual = make_sheets(analysed(truss), {}, fonts)[0];
  for (const double factor : {1e-4, 1e5}) {
    const Analysis analysis = analysed(disguised(truss, dice, factor, factor * Vec2{3e3, -1e3}));
    const Page page = make_sheets(analysis, {}, fonts)[0];
    EXPECT_NEAR(diagrams_on(page)[0].scale * factor / diagrams_on(usual)[0].scale, 1, 0.26);
    expect_true_to_scale(analysis, page);
  }
}

TEST(SheetLayout, TakesTheWayUpThatItIsTold) {
  const Scratch scratch;
  const std::string model = case_files("trusses")[0].string();
  for (const char* kind : {"solution", "worksheet", "handout"}) {
    for (const auto& [way, width] : {std::pair("portrait", "width=\"210mm\""), {"landscape", "width=\"297mm\""}}) {
      bowline_says({"draw", model, "--kind", kind, "--orientation", way, "-o", scratch / "sheet.svg"});
      EXPECT_THAT(read_bytes(scratch / "sheet.svg"), testing::HasSubstr(width)) << kind;
    }
  }
}

TEST(Packing, FindsACutWhereThereIsOneAndTilesTheRoom) {
  const std::vector<Box> rooms{{{}, {10, 20}}, {{}, {20, 10}}};
  // Only the wide room will do, with the words in their flat shape under the second drawing.
  std::vector<PageBlock> blocks{{{{11, 10}}}, {{{9, 6}}}, {{{4, 9}, {9, 4}}, false}};
  const auto cut = pack(blocks, rooms);
  ASSERT_TRUE(cut && can_pack(blocks, rooms));
  EXPECT_EQ(cut->room, 1U);
  EXPECT_THAT(cut->cells, testing::ElementsAre(Box{{0, 0}, {11, 10}}, Box{{11, 0}, {20, 6}}, Box{{11, 6}, {20, 10}}));
  blocks[1].shapes = {{7, 6.5}};
  EXPECT_FALSE(pack(blocks, rooms) || can_pack(blocks, rooms));
}

}  // namespace
}  // namespace bowline
