#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "formats/dxf/dxf_import.hpp"
#include "formats/model/model_file.hpp"
#include "geometry/vec3.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "support/drawings.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::Contains;
using testing::HasSubstr;

Import imported(const std::string& entities, const ImportOptions& options = {}) {
  return import_drawing(parse_dxf(dxf(entities)), options, "");
}

TEST(DxfImport, WeldsSplitsAndDropsDuplicatesAndSaysSo) {
  const Import made = imported(dxf_line({0, 0}, {8000, 0}) + dxf_line({0, 0}, {4000, 3000}) +
                               dxf_line({4001, 3001}, {8000, 0}) + dxf_line({4000, 3000}, {4000, 2}) +
                               dxf_line({4000, 3000}, {0, 0}) + dxf_line({5, 5}, {5, 5}) + "0 CIRCLE 10 0 20 0 40 5 ");
  EXPECT_EQ(made.model.joints.size(), 4U);
  EXPECT_EQ(made.model.members.size(), 5U);
  EXPECT_EQ(made.model.units.length, "mm");
  EXPECT_EQ(resolve(made.model).joints[JointId(1)].at, (Vec2{4000, 0}));
  for (const char* words : {"Welded two ends; the widest gap was 2 mm", "Split lines at one place",
                            "duplicate part of one line", "one line of no length", "1 CIRCLE"})
    EXPECT_THAT(made.report, Contains(HasSubstr(words)));
}

TEST(DxfImport, LinesOutOfAPlaneMakeASpatialTrussWithEachMemberOnce) {
  const std::vector<Vec3> corners{{0, 0, 0}, {4000, 0, 0}, {0, 3000, 0}, {1000, 1000, 2500}};
  std::string entities;
  for (std::size_t i = 0; i < 16; ++i) {
    const Vec3 from = corners[i / 4];
    const Vec3 to = corners[i % 4];
    if (from != to)
      entities +=
          fmt::format("0 LINE 10 {} 20 {} 30 {} 11 {} 21 {} 31 {} ", from.x, from.y, from.z, to.x, to.y, to.z + 1e-12);
  }
  const Model model = imported(entities).model;
  EXPECT_TRUE(model.spatial);
  EXPECT_EQ(model.joints.size(), 4U);
  EXPECT_EQ(model.members.size(), 6U);
}

TEST(DxfImport, LeavesCrossingsUnjoined) {
  EXPECT_EQ(imported(dxf_line({0, 0}, {4, 4}) + dxf_line({0, 4}, {4, 0})).model.joints.size(), 4U);
}

TEST(DxfImport, ReadsBothKindsOfPolylineClosedMirroredOrWithArcs) {
  const Structure light =
      resolve(imported("0 LWPOLYLINE 90 3 70 1 10 1 20 0 10 4 20 0 10 4 20 3 210 0 220 0 230 -1 ").model);
  EXPECT_EQ(light.members.size(), 3U);
  EXPECT_EQ(light.bounds, (Box{{-4, 0}, {-1, 3}}));
  const Import heavy =
      imported("0 POLYLINE 66 1 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 4 20 0 42 0.5 0 VERTEX 10 4 20 3 0 SEQEND ");
  EXPECT_EQ(heavy.model.members.size(), 2U);
  EXPECT_THAT(heavy.report, Contains(HasSubstr("1 arc of a polyline")));
}

TEST(DxfImport, TakesOnlyTheChosenLayers) {
  const std::string entities = dxf_line({0, 0}, {4, 0}, "Truss") + dxf_line({0, 1}, {4, 1}, "Notes");
  EXPECT_EQ(imported(entities, {{"TRUSS"}}).model.members.size(), 1U);
  EXPECT_THAT(refusal([&] { imported(entities, {{"Roof"}}); }), HasSubstr("Notes and Truss"));
}

TEST(DxfImport, StandsAnElevationUpAndSaysWhenItGuessesTheUnit) {
  const Import made = import_drawing(parse_dxf(dxf("0 LINE 10 0 20 7 30 0 11 4 21 7 31 3 ", "", 0)), {}, "");
  EXPECT_EQ(resolve(made.model).bounds.high, (Vec2{4, 3}));
  EXPECT_THAT(made.report, Contains(HasSubstr("taken as metres")));
}

TEST(DxfImport, NamesTheLineOfAFault) {
  EXPECT_THAT(refusal([] { imported("0 LINE 10 abc 20 0 11 1 21 1 "); }), HasSubstr("line 38: group 10"));
  EXPECT_THAT(refusal([] { imported("0 LINE 10 0 20 0 11 1 "); }), HasSubstr("lacks a coordinate"));
  EXPECT_THAT(refusal([] { parse_dxf(dxf(dxf_line({0, 0}, {1, 1})).substr(0, 170)); }), HasSubstr("cut short"));
  EXPECT_THAT(refusal([] { parse_dxf("{}"); }), HasSubstr("line 1"));
}

TEST(DxfImport, RecoversATrussFromShakenShuffledLines) {
  for (std::size_t seed = 0; seed < 40; ++seed) {
    Dice dice(seed);
    const Structure truss = resolve(example(seed % 2 == 0 ? "compound-fink" : "k-truss"));
    std::vector<std::string> lines;
    for (const MemberId id : truss.members.ids())
      lines.insert(lines.end(), 1 + dice.below(2),
                   dxf_line(truss.segment(id).from + dice.point(0.002), truss.segment(id).to + dice.point(0.002)));
    dice.shuffle(lines);
    const Model model = imported(fmt::format("{}", fmt::join(lines, ""))).model;
    EXPECT_EQ(model.joints.size(), truss.joints.size()) << seed;
    EXPECT_EQ(model.members.size(), truss.members.size()) << seed;
  }
}

TEST(DxfImport, TheCommandConvertsTheSampleDrawing) {
  const Scratch scratch;
  const Outcome outcome = bowline_says({"convert", test_file("../assets/drawings/howe-roof.dxf"), "-o",
                                        scratch / "roof.bowline.json", "--layer", "truss"});
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  EXPECT_EQ(load_model(scratch / "roof.bowline.json").members.size(), 13U);
}

}  // namespace
}  // namespace bowline
