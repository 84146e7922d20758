#include <gmock/gmock.h>

#include <regex>

#include "formats/export/sheet_file.hpp"
#include "formats/export/sheet_formats.hpp"
#include "formats/model/model_file.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"
#include "support/process.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

TEST(Pdf, IsToScaleWhenPrinted) {
  const Scratch scratch;
  write_sheet(scratch / "sheet.pdf", analysed(example("triangle")), {}, Fonts());
  const std::string text = Process({"pdftotext", scratch / "sheet.pdf", "-"}).read_all();
  Process({"pdftoppm", "-r", "254", "-singlefile", scratch / "sheet.pdf", scratch / "print"}).read_all();
  std::smatch scale;
  ASSERT_TRUE(std::regex_search(text, scale, std::regex("1 cm = ([0-9.]+) kN")));
  const double kilonewtons_to_a_centimetre = std::stod(scale[1]);
  const std::string print = read_bytes(scratch / "print.ppm");
  // The runs of vermilion pixels, at ten to the millimetre. A dot covers a little of each end.
  std::vector<double> runs{0};
  for (std::size_t i = print.find("255\n") + 4; i + 2 < print.size(); i += 3) {
    const bool vermilion = static_cast<unsigned char>(print[i]) > 200 && static_cast<unsigned char>(print[i + 2]) < 60;
    if (vermilion) runs.back() += 0.1;
    if (!vermilion && runs.back() > 0) runs.push_back(0);
  }
  EXPECT_THAT(runs, testing::Contains(testing::DoubleNear(48 / kilonewtons_to_a_centimetre - 1.4, 0.4)));
}

TEST(Pdf, KeepsUsersTextAsText) {
  const Scratch scratch;
  Model model = example("triangle");
  model.title = "<b>Müller</b> & 100%% Ω";
  write_sheet(scratch / "a.pdf", analysed(model), {}, Fonts());
  EXPECT_THAT(Process({"pdftotext", scratch / "a.pdf", "-"}).read_all(), HasSubstr(model.title));
}

TEST(Shaping, ExportsCanStillBeSearchedForTheNames) {
  const Scratch scratch;
  const Fonts fonts;
  const std::vector<Page> pages =
      make_sheets(analysed(load_model(test_file("fixtures/scripts.bowline.json"))), {}, fonts);
  const std::string printed = Process({"pdftotext", scratch.write("a.pdf", pdf_of(pages, "", fonts)), "-"}).read_all();
  for (const std::string& output : {printed, svg_of(pages[0]), tikz_of(pages[0], "", palette_for(false, false))}) {
    for (const char* name : {"قمة", "קורה", "क्षितिज"}) EXPECT_THAT(output, HasSubstr(name));
  }
}

}  // namespace
}  // namespace bowline
