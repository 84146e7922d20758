#include <fmt/format.h>
#include <gmock/gmock.h>
#include <stb_image_write.h>

#include "formats/export/sheet_formats.hpp"
#include "formats/image_file.hpp"
#include "formats/model/model_file.hpp"
#include "formats/submission/submission_file.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"
#include "platform/encodings.hpp"
#include "platform/files.hpp"
#include "support/desk.hpp"
#include "support/models.hpp"
#include "support/patterns.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;
using testing::HasSubstr;
using testing::Not;

TEST(TypedModel, MayHaveCommentsTrailingCommasAndAnyCase) {
  const Model typed = parse_model(R"(# A bar
    {"Format": "Bowline/1", "TITLE": "a, ] // \" # /* b",  // the title is left alone
     "Joints": {"A": [0, 0,], "a": [4, 0], /* "B": [1, 1], */ },
     "members": [{"Ends": ["A", "a"], "ea": 5, "kind": "BAR"}, # the only one
     ],)"
                                  "\u00A0"
                                  R"("supports": [{"at": "A", "kind": " Pin"},],})");
  EXPECT_EQ(model_text(typed),
            model_text(model_of(R"("title": "a, ] // \" # /* b", "joints": {"A": [0, 0], "a": [4, 0]},
     "members": [{"ends": ["A", "a"], "EA": 5, "kind": "bar"}], "supports": [{"at": "A", "kind": "pin"}])")));
  for (const auto& [fault, cause] : {std::pair(R"("held": [,])", "not valid JSON"),
                                     {R"("joints": {"A": [0,, 0]})", "not valid JSON"},
                                     {R"("joints": {"A": [0, 0,,]})", "not valid JSON"},
                                     {R"("title": "a", "Title": "b")", R"("title" appears twice)"},
                                     {"\"title\": “a”", "straight double quotes"},
                                     {"\n/* open", "line 2: this comment is never closed"},
                                     {"\r\r\"Joints\": {\"A\": [0, \"q\"]}", "line 3: joint A"}})
    EXPECT_THAT(refusal([&, fault = fault] { model_of(fault); }), HasSubstr(cause));
}

TEST(TypedModel, EveryQuantityMayBeWrittenInOtherUnits) {
  for (const std::vector<Model>& models : {stock_models(), stock_spatial_models()}) {
    for (Model model : models) {
      if (!size_in_si(length_units, model.units.length) || !size_in_si(force_units, model.units.force)) continue;
      const double feet = *size_in_si(length_units, model.units.length) / 0.3048;
      const double newtons = *size_in_si(force_units, model.units.force);
      model = parse_model(model_text(model));
      Model typed = model;
      for_each_quantity(typed, [&](Quantity& quantity, Powers powers) {
        if (quantity.is_formula() || quantity.number == 0 || (powers.length == 0 && powers.force == 0)) return;
        const int place = powers.length + 3;
        const std::array units{"/ft³", "/ft^2", " per foot", "", "-ft", "·ft2"};
        quantity.formula =
            fmt::format("{} {}", quantity.number * std::pow(feet, powers.length) * std::pow(newtons, powers.force),
                        powers.force == 0 ? "FT" : "N"s + units.at(static_cast<std::size_t>(place)));
      });
      typed = parse_model(model_text(typed));
      std::vector<Quantity> wanted;
      for_each_quantity(model, [&](Quantity& quantity, Powers) { wanted.push_back(quantity); });
      std::size_t i = 0;
      for_each_quantity(typed, [&](Quantity& quantity, Powers) {
        EXPECT_EQ(quantity.formula, wanted.at(i).formula) << model.title;
        EXPECT_NEAR(quantity.number, wanted[i].number, 1e-12 * std::abs(wanted[i].number)) << model.title;
        ++i;
      });
    }
  }
}

Model beam_with(const std::string& loads, const std::string& more = "") {
  return model_of(more +
                  R"("joints": {"A": [0, 0], "B": ["4000mm", 0]}, "bodies": [{"name": "b", "joints": ["A", "B"]}],
                  "loads": [)" +
                  loads + "]");
}

TEST(TypedModel, UnitsAreReadAsPeopleWriteThem) {
  const auto x = [](const std::string& text) {
    return model_of(R"("units": {"length": "Inches"}, "joints": {"A": [")" + text + R"(", 0]})")
        .joints[JointId(0)]
        .x.number;
  };
  for (const char* text : {R"(-2'-6 1/2\")", "-2 ft 6.5 in", "−774.7\u00A0mm", "-7.747e-1m", "- 61/2 in."})
    EXPECT_EQ(x(text), -30.5) << text;
  const auto load = [](const std::string& text, const std::string& more = "") {
    return beam_with(text, more).loads[LoadId(0)];
  };
  for (const char* text : {"12 kN", "12KN", "12000 newtons", "0.012 MN", "1200 daN"})
    EXPECT_EQ(load(fmt::format(R"({{"at": "B", "magnitude": "{}", "angle": "30°"}})", text)).magnitude, Quantity{12});
  EXPECT_NEAR(load(R"({"at": "B", "magnitude": 1, "angle": "1 rad"})").angle.number, 57.29577951, 1e-8);
  EXPECT_EQ(load(R"({"on": "b", "couple": "5e6 Nmm"})").magnitude, Quantity{5});
  EXPECT_EQ(load(R"({"on": "b", "from": "A", "to": "B", "intensity": "300 N/m"})").profile, "0.3");
  EXPECT_EQ(load(R"({"on": "b", "from": "A", "to": "B", "intensity": "(2*x) N/m"})").profile, "(2*x)*0.001");
  EXPECT_EQ(load(R"({"at": "B", "force": ["2 tonnes", 0]})", R"("units": {"force": "tonne"},)").x, Quantity{2});
  const Parameter span =
      model_of(R"("parameters": {"s": {"value": "600 cm", "max": "9 m"}})").parameters[ParameterId(0)];
  EXPECT_EQ(std::tuple(span.value.number, span.max->number, span.measure), std::tuple(6, 9, Measure::length));
}

TEST(TypedModel, AUnitOfTheWrongKindIsNamedWithItsLine) {
  for (const auto& [load, cause] :
       {std::pair(R"({"at": "B", "force": [0, "4000mm"]})", R"("4000mm" is a length, and a force is needed here)"),
        {R"({"on": "b", "couple": "5 kN/m"})", "is a force per unit length, and a moment is needed"},
        {R"({"on": "b", "from": "A", "to": "B", "intensity": "3 kN"})", "is a force, and a force per unit length is"},
        {R"({"at": "B", "magnitude": 1, "angle": "30 m"})", "is a length, and an angle is needed"},
        {R"({"at": "B", "force": [0, "30 deg"]})", "is an angle, and a force is needed"},
        {R"({"at": "B", "force": [0, "80 kg"]})", "is a mass"},
        {R"({"at": "B", "force": [0, "2k"]})", R"(ends in the parameter "k")"},
        {R"({"at": "B", "force": [0, "1,5 kN"]})", "write decimals with a point"},
        {R"({"at": "B", "force": [0, "1/0 N"]})", "not a finite number"},
        {R"({"at": "B", "force": [0, "3 stone"]})", R"("stone", which is not a unit)"}})
    EXPECT_THAT(refusal([&, load = load] { beam_with(load, R"("parameters": {"k": {"value": 1}},)"); }),
                testing::AllOf(HasSubstr("line 2: "), HasSubstr(cause)));
  EXPECT_THAT(refusal([] { beam_with("", R"("units": {"length": "cubit"},)"); }),
              HasSubstr(R"(unit "cubit" is not known)"));
}

TEST(TypedModel, ToolsAndTheCommandLineTakeUnitsToo) {
  Desk desk;
  desk.key("M");
  desk.enter("0,50cm");
  desk.enter("@3000mm<0.5rad");
  desk.key("L");
  desk.click({0, 0.5});
  desk.enter("1500 N");
  EXPECT_LT(distance(desk.at("2"), Vec2{0, 0.5} + 3 * unit_at(0.5)), 1e-9);
  EXPECT_EQ(desk.model().loads[LoadId(0)].magnitude, Quantity{1.5});
  const Scratch scratch;
  const std::filesystem::path roof = scratch.write("roof.bowline.json", model_text(example("fink-roof")));
  EXPECT_EQ(bowline_says({"solve", roof, "--set", "load=6000 N"}).out,
            bowline_says({"solve", roof, "--set", "load=6"}).out);
  EXPECT_THAT(bowline_says({"solve", roof, "--set", "load=6 m"}).errors, HasSubstr("a force is needed"));
}

TEST(TypedModel, NoMessageCutsACharacter) {
  for (std::size_t padding = 0; padding < 170; ++padding) {
    const std::string text = std::string(padding, 'a') + "éЖ节😀éЖ节😀";
    for (const std::string& body :
         {"\"title\": \"" + text + "\n", "\"title\": \"" + text + "\\节\"", "\"" + text + "\": 1",
          "\"title\": " + text.substr(padding), R"("joints": {"A": [0, "1 )" + text + "\"]}"}) {
      const std::string message = refusal([&] { model_of(body); });
      EXPECT_EQ(from_encoding(message, "UTF-8"), message);
      EXPECT_THAT(message, testing::AllOf(HasSubstr("line "), Not(HasSubstr("\uFFFD"))));
    }
  }
}

TEST(TypedTable, MayDeclareItsSeparator) {
  for (const char* text :
       {"sep=;\r\nmember;force\r\nA-B;1,5", "SEP=;;;\nA-B;1,5\n", "\"sep=:\"\nA-B:1.5", "sep=\t\rA-B\t1.5"}) {
    const Submission read = read_table(text).at(0);
    ASSERT_EQ(read.answers.size(), 1U) << text;
    EXPECT_EQ(read.answers[0].value, 1.5) << text;
    EXPECT_EQ(read.answers[0].line, text[5] == '\r' && text[6] == '\n' ? 3U : 2U);
  }
}

TEST(Photograph, IsTurnedAsItsExifSays) {
  // Four squares of grey, 16 by 8 pixels each: 0 and 80 over 160 and 240.
  std::vector<std::uint8_t> greys;
  for (int i = 0; i < 32 * 16; ++i) greys.push_back(static_cast<std::uint8_t>(80 * (i % 32 / 16) + 160 * (i / 256)));
  const auto collect = [](void* bytes, void* data, int size) {
    static_cast<std::string*>(bytes)->append(static_cast<char*>(data), static_cast<std::size_t>(size));
  };
  std::string jpeg;
  std::string png;
  stbi_write_jpg_to_func(collect, &jpeg, 32, 16, 1, greys.data(), 100);
  stbi_write_png_to_func(collect, &png, 32, 16, 1, greys.data(), 32);
  // Which squares come to the top left and the top right.
  const std::array corners{"01", "10", "32", "23", "02", "20", "31", "13", "01"};
  const Scratch scratch;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const auto orientation = static_cast<char>(i + 1);
    const std::string big = "MM\0*\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0"s + orientation + "\0\0\0\0\0\0"s;
    const std::string little = "II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0"s + orientation + "\0\0\0\0\0\0\0"s;
    const std::string other_note = "\xFF\xE1\0\x0Ehttp://note\0"s;
    for (const std::string& bytes :
         {std::string(jpeg).insert(2, "\xFF\xE1\0\x22"s + "Exif\0\0"s + big),
          std::string(jpeg).insert(20, other_note + "\xFF\xE1\0\x22"s + "Exif\0\0"s + little),
          std::string(png).insert(33, "\0\0\0\x1A"s + "eXIf" + big + "\0\0\0\0"s)}) {
      const Image image = load_image(scratch.write("photo", bytes));
      EXPECT_EQ(image.width, i >= 4 && i < 8 ? 16 : 32) << i;
      EXPECT_EQ(fmt::format("{}{}", (image.pixels[0] + 40) / 80,
                            (image.pixels[4 * static_cast<std::size_t>(image.width - 1)] + 40) / 80),
                corners[i]);
    }
  }
}

TEST(Svg, DrawsItsOwnLettersAndLeavesThoseWithNoFontToTheViewer) {
  const auto svg = [](const char* words) {
    Page page;
    page.items.push_back({Text{.text = words, .size = 4}});
    return svg_of(page);
  };
  // Inter's capital I is a plain bar, 0.727 em high.
  EXPECT_THAT(svg("I I"),
              testing::AllOf(has_pattern(R"(<path id="g0-[0-9]+" d="M[0-9]+ 1489L)"),
                             has_pattern(R"(x="0"/><use [^>]*/></g><text [^>]*fill-opacity="0"[^>]*>I I<)")));
  EXPECT_THAT(svg("وتر"), testing::AllOf(HasSubstr(">وتر<"), HasSubstr("<use "), HasSubstr("opacity")));
  EXPECT_THAT(svg("\U00050000"), Not(HasSubstr("opacity")));
}

}  // namespace
}  // namespace bowline
