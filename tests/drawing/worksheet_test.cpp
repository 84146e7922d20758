#include <fmt/format.h>
#include <gmock/gmock.h>

#include "analysis/words/result_table.hpp"
#include "drawing/sheets/sheet.hpp"
#include "drawing/worksheet/dimensions.hpp"
#include "drawing/worksheet/slopes.hpp"
#include "model/templates/templates.hpp"
#include "model/text.hpp"
#include "support/models.hpp"
#include "support/patterns.hpp"

namespace bowline {
namespace {

/// A worksheet as a student has it. Lengths and angles are read from its words; its lines only say what they belong to.
class Printed {
 public:
  Printed(const Model& model, const Fonts& fonts, Paper paper = Paper::a4)
      : analysis(analysed(model)), pages(make_sheets(analysis, {SheetKind::worksheet, paper}, fonts)) {
    for (const Page& page : pages) {
      for (const Item& item : page.items) {
        if (const auto* text = std::get_if<Text>(&item.shape)) words += text->text + " ";
      }
    }
  }

  Analysis analysis;
  std::vector<Page> pages;
  std::string words;

  template <class Shape>
  std::vector<Shape> all(const Subject& subject, Layer layer) const {
    std::vector<Shape> shapes;
    for (const Item& item : pages[0].items) {
      if (std::holds_alternative<Shape>(item.shape) && item.ink.subject == subject && item.ink.layer == layer)
        shapes.push_back(std::get<Shape>(item.shape));
    }
    return shapes;
  }

  std::vector<std::string> dimensions() const {
    std::vector<std::string> texts;
    for (const Item& item : pages[0].items) {
      if (std::holds_alternative<DimensionId>(item.ink.subject) && std::holds_alternative<Text>(item.shape))
        texts.push_back(std::get<Text>(item.shape).text);
    }
    return texts;
  }

  /// The acute angles to the level that the marks on something can mean.
  std::vector<double> slopes(const Subject& subject) const {
    std::vector<double> angles;
    const std::vector<Text> texts = all<Text>(subject, Layer::dimensions);
    const std::vector<Stroke> strokes = all<Stroke>(subject, Layer::dimensions);
    // The nearest level or upright line is the one that a number is measured from, or is the length of.
    const auto by_level = [&](const Text& text) {
      std::vector<Stroke> square;
      std::ranges::copy_if(strokes, std::back_inserter(square),
                           [](const Stroke& stroke) { return !is_slanting(stroke.line.vector()); });
      const Vec2 way = std::ranges::min(square, {}, [&](const Stroke& stroke) {
                         return distance(text.at, stroke.line.at(0.5));
                       }).line.vector();
      return std::abs(way.x) > std::abs(way.y);
    };
    for (const Text& text : texts) {
      if (text.text.ends_with("°")) angles.push_back(by_level(text) ? std::stod(text.text) : 90 - std::stod(text.text));
    }
    if (angles.empty() && texts.size() == 2) {
      const bool first_is_run = by_level(texts[0]);
      angles.push_back(degrees(
          std::atan2(std::stod(texts[first_is_run ? 1 : 0].text), std::stod(texts[first_is_run ? 0 : 1].text))));
    }
    return angles;
  }
};

double printed_number(const std::string& text) {
  return text.starts_with("−") ? -std::stod(text.substr(std::string("−").size())) : std::stod(text);
}

/// Along one axis, how far one place on the paper is said to be from another.
struct Said {
  double from;
  double to;
  double size;
};

std::array<std::vector<Said>, 2> read_dimensions(const Printed& sheet, const std::vector<Vec2>& joints) {
  std::array<std::vector<Said>, 2> said;
  for (const Item& item : sheet.pages[0].items) {
    const auto* text = std::get_if<Text>(&item.shape);
    if (text == nullptr || !std::holds_alternative<DimensionId>(item.ink.subject)) continue;
    const std::size_t times = text->text.find("× ");
    const double size = std::stod(times == std::string::npos ? text->text : text->text.substr(times + 3));
    const std::vector<Stroke> strokes = sheet.all<Stroke>(item.ink.subject, Layer::dimensions);
    // Each link is drawn as its line and two ticks.
    for (std::size_t i = 0; i < (times == std::string::npos ? 1 : std::stoul(text->text)); ++i) {
      const Segment line = strokes.at(3 * i).line;
      const Vec2 way = unit(line.vector());
      if (!is_slanting(way)) {
        const bool level = std::abs(way.x) > 0.5;
        said[level ? 0 : 1].push_back(level ? Said{line.from.x, line.to.x, size * way.x}
                                            : Said{line.from.y, line.to.y, size * way.y});
        continue;
      }
      for (const BodyId body : sheet.analysis.structure.bodies.ids()) {
        for (const double angle : sheet.slopes(body)) {
          if (std::abs(radians(angle) - std::atan(std::abs(way.y / way.x))) > 1e-3) continue;
          for (const Vec2 from : joints) {
            const Vec2 to = from + line.vector();
            if (std::abs(dot(from - line.from, way)) > 1e-3) continue;
            said[0].push_back({from.x, to.x, std::copysign(size * std::cos(radians(angle)), way.x)});
            said[1].push_back({from.y, to.y, std::copysign(size * std::sin(radians(angle)), way.y)});
          }
        }
      }
    }
  }
  return said;
}

/// Follows the dimensions from one place on the paper to another.
std::optional<double> follow(const std::vector<Said>& said, double start, double end) {
  std::vector<std::pair<double, double>> reached{{start, 0}};
  const auto same = [](double a, double b) { return std::abs(a - b) < 0.02; };
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const auto [here, sum] = reached[i];
    if (same(here, end)) return sum;
    for (const Said& each : said) {
      for (const Said& step : {each, Said{each.to, each.from, -each.size}}) {
        if (same(step.from, reached[i].first) &&
            std::ranges::none_of(reached, [&](const auto& old) { return same(old.first, step.to); }))
          reached.emplace_back(step.to, sum + step.size);
      }
    }
  }
  return std::nullopt;
}

void expect_places_in_table(const Printed& sheet) {
  const Structure& structure = sheet.analysis.structure;
  const std::string table = sheet.words.substr(sheet.words.find("Joints "));
  for (const JointId id : structure.joints.ids()) {
    const std::size_t at = table.find(" " + structure.joints[id].name + "  (");
    ASSERT_NE(at, std::string::npos) << structure.joints[id].name;
    const std::size_t open = table.find("  (", at) + 3;
    std::vector<double> parts;
    for (const std::string& part : split(table.substr(open, table.find(')', open) - open), ','))
      parts.push_back(printed_number(std::string(trimmed(part))));
    ASSERT_EQ(parts.size(), structure.spatial ? 3U : 2U);
    parts.resize(3);
    EXPECT_LE(length(Vec3(parts[0], parts[1], parts[2]) - structure.true_place(id)),
              1e-3 * structure.bounds.diagonal());
  }
}

void expect_places_fixed(const Printed& sheet) {
  const Structure& structure = sheet.analysis.structure;
  if (sheet.words.find("Joints ") != std::string::npos) return expect_places_in_table(sheet);
  if (structure.joints.size() < 2) return;
  // The drawing is to scale, which tells where on the paper to look for each thing's extension lines.
  std::vector<Vec2> drawn;
  std::vector<Vec2> wanted;
  for (const JointId id : structure.joints.ids()) {
    const auto discs = sheet.all<Disc>(id, Layer::structure);
    if (discs.empty() || is_tangent_point(structure, id)) continue;
    drawn.push_back(discs[0].centre);
    wanted.push_back(structure.joints[id].at);
  }
  ASSERT_GE(drawn.size(), 2U);
  const auto far = static_cast<std::size_t>(
      std::ranges::max_element(drawn, {}, [&](Vec2 at) { return distance(at, drawn[0]); }) - drawn.begin());
  const double scale = far == 0 ? 1 : distance(drawn[far], drawn[0]) / distance(wanted[far], wanted[0]);
  const auto said = read_dimensions(sheet, drawn);
  const double limit = 1e-3 * structure.bounds.diagonal();
  const auto expect_fixed = [&](Vec2 place, bool height_too) {
    const Vec2 shift = View::flipped(place - wanted[0]);
    const Vec2 at = drawn[0] + scale * shift;
    EXPECT_NEAR(follow(said[0], drawn[0].x, at.x).value_or(HUGE_VAL), shift.x, limit);
    if (!height_too) return;
    EXPECT_NEAR(follow(said[1], drawn[0].y, at.y).value_or(HUGE_VAL), shift.y, limit);
  };
  for (const JointId id : structure.joints.ids()) {
    if (!is_tangent_point(structure, id)) expect_fixed(structure.joints[id].at, true);
  }
  for (const PlacedCable& cable : structure.cables) {
    for (const auto& load : cable.loads) expect_fixed(cable.below_chord(load.x, 0), false);
  }
}

void expect_forces_given(const Printed& sheet) {
  const Structure& structure = sheet.analysis.structure;
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    const bool pin = external.freedom == Freedom::any_direction && !external.rough;
    if (structure.spatial || external.cable || pin) continue;
    const std::string& joint = structure.joints[external.joint].name;
    const std::string way = angle_in_words(external.direction);
    const auto says = [&](const std::string& phrase) { return sheet.words.find(phrase) != std::string::npos; };
    const std::string load =
        fmt::format("A load of {} {} {} acts on ", brief(length(external.force)), structure.units.force, way);
    const std::size_t at = sheet.words.find(load);
    const std::string loaded =
        at == std::string::npos ? ""
                                : sheet.words.substr(at + load.size(), sheet.words.find(". ", at) - at - load.size());
    if (std::ranges::any_of(split(loaded, ' '),
                            [&](const std::string& word) { return word == joint || word == joint + ","; }) ||
        says(joint + " is " + way) || says(joint + ", and is positive " + way))
      continue;
    if (external.kind == ExternalKind::load) {
      const auto labels = sheet.all<Text>(structure.force_of(id), Layer::labels);
      ASSERT_EQ(labels.size(), 1U) << joint;
      EXPECT_THAT(labels[0].text, testing::HasSubstr(figures(length(external.force))));
    }
    if (!is_slanting(external.direction)) continue;
    const double slope = degrees(std::atan(std::abs(external.direction.y / external.direction.x)));
    EXPECT_THAT(
        sheet.slopes(structure.force_of(id)),
        testing::ElementsAre(testing::DoubleNear(external.kind == ExternalKind::reaction ? 90 - slope : slope, 0.051)))
        << joint;
  }
}

void expect_nothing_covered(const Printed& sheet) {
  const auto letters_of = [](const Text& text) {
    const Vec2 inward = std::min(0.34 * text.size, text.width / 2) * text.along;
    return Capsule{{text.spine().from + inward, text.spine().to - inward}, 0.34 * text.size};
  };
  for (const Page& page : sheet.pages) {
    EXPECT_TRUE((Box{{}, page.size}.grown(-9.5).contains(bounds_of(page.items))));
    for (const Item& item : page.items) {
      const auto* text = std::get_if<Text>(&item.shape);
      if (text == nullptr) continue;
      const Capsule letters = letters_of(*text);
      const Box box = bounds_of(item);
      for (const Item& other : page.items) {
        if (&other == &item || !box.overlaps(bounds_of(other))) continue;
        if (const auto* second = std::get_if<Text>(&other.shape)) {
          EXPECT_GT(distance(letters.spine, letters_of(*second).spine), letters.radius + letters_of(*second).radius)
              << text->text << " covers " << second->text;
        }
        // The views of a spatial model stand on a faint grid, and a cone of friction is a tint.
        const bool ground = other.ink.layer == Layer::construction || other.ink.layer == Layer::labels ||
                            (sheet.analysis.structure.spatial && other.ink.layer == Layer::sheet);
        if (const auto* line = std::get_if<Stroke>(&other.shape); line != nullptr && !ground) {
          EXPECT_GT(distance(letters.spine, line->line), letters.radius) << text->text << " lies on a line";
        }
      }
    }
  }
}

void expect_no_answer(const Printed& sheet) {
  const Palette palette = palette_for(false, false);
  const Structure& structure = sheet.analysis.structure;
  for (const Item& item : sheet.pages[0].items) {
    EXPECT_TRUE(item.ink.colour != palette.tension && item.ink.colour != palette.compression &&
                item.ink.colour != palette.zero);
    const auto* force = std::get_if<ForceId>(&item.ink.subject);
    if (force == nullptr) continue;
    if (structure.is_member(*force)) {
      EXPECT_TRUE(std::holds_alternative<Stroke>(item.shape) && std::get<Stroke>(item.shape).dash == 0);
      continue;
    }
    if (!structure.externals.has(structure.external_of(*force))) {
      // A pin may have its letters, and a strip its arrow, but only a load that was given has a size.
      const FigureForce& further = *sheet.analysis.figure->further_force(*force);
      const auto* text = std::get_if<Text>(&item.shape);
      EXPECT_TRUE(further.role == ForceRole::load || !std::holds_alternative<Patch>(item.shape));
      const bool has_size = text != nullptr && text->text.find_first_of("0123456789") != std::string::npos;
      EXPECT_TRUE(!has_size || (further.role == ForceRole::load && !further.body && !further.strip));
      continue;
    }
    const External& external = structure.externals[structure.external_of(*force)];
    EXPECT_FALSE(external.cable);
    if (external.kind != ExternalKind::reaction || item.ink.layer == Layer::supports ||
        item.ink.layer == Layer::dimensions || external.rough)
      continue;
    EXPECT_TRUE(std::holds_alternative<Stroke>(item.shape)) << "a reaction has a head or a label";
  }
  EXPECT_THAT(sheet.words, testing::Not(has_pattern("slack|needs [0-9]|: holds|: slips")));
  // An answer that is round may well be a given too.
  for (const Comparison& row : sheet.analysis.check.rows) {
    const double size = std::abs(row.numeric.value_or(0));
    if (size < 1e-6 || is_round(size, 5) || row_note(sheet.analysis, row) == "given") continue;
    const auto as_large = [&](const External& each) { return figures(length(each.force)) == figures(size); };
    const bool pole_distance = sheet.words.find("fits, H = " + figures(size)) != std::string::npos;
    if (std::ranges::any_of(structure.externals, as_large) || pole_distance) continue;
    EXPECT_THAT(sheet.words, testing::Not(testing::HasSubstr(" " + figures(size) + " " + structure.units.force + " ")));
  }
}

void expect_sound(const Printed& sheet) {
  expect_places_fixed(sheet);
  expect_forces_given(sheet);
  expect_nothing_covered(sheet);
  expect_no_answer(sheet);
}

TEST(Worksheets, OfTheStockModelsCanBeRedrawnAndGiveNothingAway) {
  const Fonts fonts;
  std::size_t turn = 0;
  for (const auto& models : {stock_models(), stock_spatial_models()}) {
    for (const Model& model : models) {
      SCOPED_TRACE(model.title);
      expect_sound(Printed(model, fonts, static_cast<Paper>(turn++ % 3)));
    }
  }
}

/// A straight or slanting beam on a pin and a tilted roller, with loads every way.
Model random_loaded_beam(Dice& dice) {
  const Vec2 way = unit_at_degrees(dice.chance(0.5) ? 0 : 5 * static_cast<double>(dice.below(16)));
  const std::size_t count = 3 + dice.below(4);
  std::string joints;
  std::string names;
  std::string loads = R"({"at": "J1", "force": [3, -4]})";
  double station = 0;
  for (std::size_t i = 0; i < count; ++i) {
    joints += fmt::format(R"({}"J{}": [{}, {}])", i == 0 ? "" : ", ", i, station * way.x, station * way.y);
    names += fmt::format(R"({}"J{}")", i == 0 ? "" : ", ", i);
    if (i > 1)
      loads += fmt::format(R"(, {{"at": "J{}", "magnitude": {}, "angle": {}}})", i, 1 + dice.below(20),
                           190 + dice.below(160));
    station += 0.25 * static_cast<double>(1 + dice.below(12));
  }
  return model_of(fmt::format(
      R"("joints": {{{}}}, "bodies": [{{"name": "beam", "joints": [{}]}}], "loads": [{}],
         "supports": [{{"at": "J0", "kind": "pin"}}, {{"at": "J{}", "kind": "roller", "angle": {}}}])",
      joints, names, loads, count - 1, 90 + 10 * dice.below(6)));
}

TEST(Worksheets, OfRandomModelsCanBeRedrawnAndGiveNothingAway) {
  const Fonts fonts;
  for (std::size_t seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = seed % 2 == 0 ? random_loaded_beam(dice) : random_truss(dice, 4 + seed % 5, seed % 4 == 1);
    if (seed % 6 == 1) model = disguised(model, dice, 250, {1e5, -3e4});
    expect_sound(Printed(model, fonts));
  }
}

TEST(Worksheets, KeepTheAuthorsDimensionsAndDoNotRepeatThem) {
  const Printed sheet(model_of(R"("joints": {"A": [0, 0], "B": [2, 0], "C": [7, 0]},
    "bodies": [{"name": "beam", "joints": ["A", "B", "C"]}], "loads": [{"at": "B", "force": [0, -9]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "C", "kind": "roller"}],
    "dimensions": [{"from": "A", "to": "C", "offset": -1}])"),
                      Fonts());
  EXPECT_THAT(sheet.dimensions(), testing::UnorderedElementsAre("7 m", "2 m"));
  expect_sound(sheet);
  EXPECT_THAT(sheet.words, testing::AllOf(testing::HasSubstr(" a a pole that fits"), testing::HasSubstr("kN·m")));
}

TEST(Worksheets, GiveASlantingBodyByItsLengthsAndAngle) {
  const Printed sheet(example("spring-hatch"), Fonts());
  EXPECT_THAT(sheet.dimensions(), testing::UnorderedElementsAre("0.5 m", "0.3 m", "0.4 m", "0.9 m"));
  EXPECT_THAT(sheet.slopes(BodyId(0)), testing::ElementsAre(15));
}

TEST(Worksheets, StateWhatAPictureCannotShow) {
  const Fonts fonts;
  for (const auto& [name, phrase] : {std::pair("spring-hatch", "stiffness of 420 N/m and a free length of 0.35 m"),
                                     {"incline", "friction at 1 is 0.5"},
                                     {"leaning-wall", "60 changing evenly to 0 kN/m of height, to the right"},
                                     {"line-of-thrust", "3 kN/m measured on the level"},
                                     {"gear-pair", "R 80 mm"},
                                     {"hoist", "Each sheave loses"},
                                     {"counters", "are cables, which cannot push"},
                                     {"redundant-with-stiffness", "From the stiffnesses, take"},
                                     {"universal-joint", "(0.866, 0.5, 0)"}})
    EXPECT_THAT(Printed(example(name), fonts).words, testing::HasSubstr(phrase));
  const Printed curved(model_of(R"json("parameters": {"w": {"value": 2.5}}, "joints": {"A": [0, 0], "B": [4, 0]},
    "bodies": [{"name": "beam", "joints": ["A", "B"]}], "supports": [{"at": "A", "kind": "fixed"}],
    "loads": [{"on": "beam", "from": "B", "to": "A", "intensity": "w*sqrt(x)"}])json"),
                       fonts);
  EXPECT_THAT(curved.words,
              testing::AllOf(testing::HasSubstr("2.5*sqrt(x) kN/m"), testing::HasSubstr("along the body from B")));
}

TEST(Worksheets, ShowACableOnlyAsItsChord) {
  const Printed sheet(example("cable"), Fonts());
  EXPECT_THAT(sheet.all<Stroke>(CableId(0), Layer::structure), testing::IsEmpty());
  EXPECT_THAT(sheet.all<Stroke>(CableId(0), Layer::construction), testing::SizeIs(1));
}

TEST(Worksheets, HideTheWayThatACablePullsOnATruss) {
  const Printed sheet(model_of(R"("joints": {"A": [0, 0], "B": [3, 0], "C": [1.5, 5], "D": [14, 6]},
    "members": [{"ends": ["A", "B"]}, {"ends": ["A", "C"]}, {"ends": ["B", "C"]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "roller"}, {"at": "D", "kind": "pin"}],
    "cables": [{"name": "c", "from": "C", "to": "D", "loads": [{"x": 3, "force": 5}], "horizontal": 20}])"),
                      Fonts());
  expect_sound(sheet);
  EXPECT_THAT(sheet.words,
              testing::AllOf(testing::HasSubstr("level pull of 20 kN"), testing::Not(testing::HasSubstr("pull H"))));
}

TEST(Worksheets, OfALongBridgeGoOnOverleaf) {
  const Printed sheet(make_from_template(templates()[0], {200, 6, 100}), Fonts());
  EXPECT_GT(sheet.pages.size(), 1U);
  expect_places_fixed(sheet);
  expect_forces_given(sheet);
}

}  // namespace
}  // namespace bowline
