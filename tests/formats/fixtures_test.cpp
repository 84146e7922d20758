#include <gmock/gmock.h>

#include "formats/model/model_file.hpp"
#include "formats/results/result_paths.hpp"
#include "formats/results/results.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

void expect_opens_with(const std::string& fixture, const std::map<std::string, double>& results) {
  const Model model = load_model(test_file("fixtures/" + fixture));
  EXPECT_EQ(results_json(analysed(parse_model(model_text(model)))), results_json(analysed(model)));
  const Analysis analysis = analysed(model);
  for (const auto& [path, value] : results)
    EXPECT_NEAR(reader_of(path)(analysis.structure, analysis.numeric.forces).value_or(HUGE_VAL), value, 1e-9) << path;
}

TEST(Fixtures, FormatOneKeepsItsBodiesCablesAndMachinery) {
  // Clockwise about A: axles 1 × 3 + 3 × 1, shoe 2 × 2, ramp 6 × 8/3 and parabola 8 × 5.5; less spring 4 × 4 and
  // couple 5.
  expect_opens_with("format-1-bodies.bowline.json", {{"reaction_moments.A", 49},
                                                     {"members.B-C", 4},
                                                     {"members.U-S", 7},
                                                     {"cables.sagging.horizontal", 5},
                                                     {"friction.V.required", 5},
                                                     {"hoists.main.raising", 10},
                                                     {"sizing.areas.U-S", 0.07}});
}

TEST(Fixtures, FormatOneKeepsItsThreeDimensions) {
  expect_opens_with("format-1-spatial.bowline.json", {{"unknowns.M", 60 * std::cos(radians(30))}});
}

}  // namespace
}  // namespace bowline
