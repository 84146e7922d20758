#include <gmock/gmock.h>
#include <sys/resource.h>
#include <unistd.h>

#include <clocale>
#include <csignal>

#include "formats/dxf/dxf_reader.hpp"
#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "model/limits.hpp"
#include "model/resolve/resolve.hpp"
#include "platform/files.hpp"
#include "support/desk.hpp"
#include "support/process.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

class Surroundings : public testing::Test {
 protected:
  Scratch scratch;
  std::string roof = scratch.write("roof.bowline.json", model_text(example("fink-roof")));

  /// Saving must fail for this reason, and leave both the file and the work in hand.
  void expect_failed_save(Desk& desk, const std::string& reason) {
    desk.workspace.edit("Title", [](Model& model) { model.title = "Changed"; });
    desk.editor.filing.save_as(roof);
    EXPECT_THAT(desk.editor.filing.problem,
                testing::AllOf(HasSubstr("roof.bowline.json: cannot be written"), HasSubstr(reason)));
    EXPECT_TRUE(desk.workspace.document().modified());
    EXPECT_EQ(read_bytes(roof), model_text(example("fink-roof")));
    EXPECT_EQ(std::distance(fs::directory_iterator(scratch / ""), {}), 1);
  }
};

TEST_F(Surroundings, ADecimalCommaLocaleChangesNoOutput) {
  Process({"localedef", "-i", "de_DE", "-f", "ISO-8859-1", scratch / "comma"}).read_all();
  ::setenv("LOCPATH", (scratch / "").c_str(), 1);
  const auto outputs = [&](const std::string& locale) {
    const std::string script =
        R"(for form in --json --csv; do "$0" solve "$1" --set rise=2.5*1.1 --pencil 0.25 $form; done
for name in a.svg a.dxf; do "$0" draw "$1" -o "$2$name" && cat "$2$name"; done)";
    return Process({"env", "LC_ALL=" + locale, "sh", "-c", script, built_program(), roof, scratch / ""}).read_all();
  };
  EXPECT_THAT(outputs("C"), testing::AllOf(HasSubstr("29.4545"), HasSubstr("</svg>")));
  EXPECT_TRUE(outputs("comma") == outputs("C"));

  // Nor does it matter if some library takes the locale up.
  const std::string text = model_text(model_of(R"("joints": {"A": [0.5, "1.5*2.5"]})"));
  ASSERT_NE(std::setlocale(LC_ALL, "comma"), nullptr);
  EXPECT_STREQ(std::localeconv()->decimal_point, ",");
  EXPECT_EQ(resolve(parse_model(text)).joints[JointId(0)].at, (Vec2{0.5, 3.75}));
  EXPECT_EQ(model_text(parse_model(text)), text);
  std::setlocale(LC_ALL, "C");
  ::unsetenv("LOCPATH");
}

TEST_F(Surroundings, NamesInAnyScriptSurviveEveryExport) {
  const std::vector<std::string> names{"Ωμέγα", "节点", "Жук"};
  Model model = example("triangle");
  for (const JointId id : model.joints.ids()) model.joints[id].name = names[id.index()];
  model.members[MemberId(0)].name = "وتر";
  const std::string file = scratch.write("屋根.bowline.json", model_text(model));
  EXPECT_EQ(load_model(file).joints, model.joints);
  for (const char* name : {"a.svg", "a.pdf", "a.dxf", "a.png"})
    EXPECT_EQ(bowline_says({"draw", file, "-o", scratch / name}).status, 0);
  std::string dxf_words;
  for (const DxfText& text : parse_dxf(read_bytes(scratch / "a.dxf")).texts) dxf_words += text.text + " ";
  for (const std::string& output :
       {bowline_says({"solve", file}).out, bowline_says({"solve", file, "--json"}).out,
        bowline_says({"solve", file, "--csv"}).out, read_bytes(scratch / "a.svg"), dxf_words}) {
    for (const std::string& name : {names[0], names[1], names[2], std::string("وتر")})
      EXPECT_THAT(output, HasSubstr(name));
  }
  const std::string printed = Process({"pdftotext", scratch / "a.pdf", "-"}).read_all();
  for (const std::string& name : names) EXPECT_THAT(printed, HasSubstr(name));
}

TEST_F(Surroundings, AWriteThatRunsOutOfRoomLosesNothing) {
  Desk desk(example("fink-roof"));
  rlimit usual{};
  ::getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit tight{100, usual.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  ::setrlimit(RLIMIT_FSIZE, &tight);
  expect_failed_save(desk, "too large");
  ::setrlimit(RLIMIT_FSIZE, &usual);
  EXPECT_THAT(Process({"sh", "-c", R"("$0" solve "$1" 2>&1 >/dev/full; echo $?)", built_program(), roof}).read_all(),
              HasSubstr("could not be written\n2"));
}

TEST_F(Surroundings, AReadOnlyFolderLosesNothing) {
  Desk desk(example("fink-roof"));
  fs::permissions(scratch / "", fs::perms(0555));
  // Permissions do not bind root.
  const bool was_root = ::geteuid() == 0 && ::seteuid(65534) == 0;
  expect_failed_save(desk, "Permission denied");
  if (was_root) {
    EXPECT_EQ(::seteuid(0), 0);
  }
  fs::permissions(scratch / "", fs::perms(0755));
}

TEST_F(Surroundings, WithNoDisplayTheWindowIsRefused) {
  ::unsetenv("DISPLAY");
  ::unsetenv("WAYLAND_DISPLAY");
  ::setenv("XDG_CONFIG_HOME", (scratch / "config").c_str(), 1);
  ::setenv("XDG_STATE_HOME", (scratch / "state").c_str(), 1);
  const Outcome outcome = bowline_says({roof});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.errors, HasSubstr("no display"));
}

TEST_F(Surroundings, ADisplayWithAnOldOpenGlIsNamed) {
  const VirtualDisplay display;
  const Process program({"env", "MESA_GL_VERSION_OVERRIDE=2.1", "XDG_CONFIG_HOME=" + (scratch / "config").string(),
                         "XDG_STATE_HOME=" + (scratch / "state").string(), "sh", "-c",
                         R"(timeout 60 "$0" 2>&1; echo status $?)", built_program()});
  EXPECT_THAT(program.read_all(), testing::AllOf(HasSubstr("no OpenGL 3.3"), HasSubstr("status 2")));
}

TEST(Limits, EachIsNamedWhenItIsPassed) {
  Model crowd;
  crowd.joints = IdVector<JointId, Joint>(most_members + 1);
  EXPECT_THAT(refusal([&] { resolve(crowd); }), HasSubstr("joints: there are 500001, and the limit is 500000"));
  EXPECT_THAT(refusal([] { parse_json(std::string(40, '[')); }), HasSubstr("nested more than 32"));
  EXPECT_THAT(refusal([] { read_bytes("/dev/zero"); }), HasSubstr("limit of 128 MB"));
  EXPECT_THAT(refusal([] { model_of(R"("joints": {"A": [0, ")" + std::string(2001, '1') + R"("]})"); }),
              HasSubstr("2000"));
}

TEST(Limits, ATrussTooTangledToDrawStillGetsItsNumericAnswer) {
  Dice dice(1);
  Model model;
  for (std::size_t i = 0; i < 900; ++i) {
    const Vec2 at = i < 2 ? Vec2{i == 0 ? -2000.0 : 2000.0, -1500} : Vec2{0, 1000} + dice.point(1000);
    const JointId joint = model.joints.add({std::to_string(i), {at.x}, {at.y}});
    if (i > 0) model.members.add({JointId(0), joint});
    if (i > 1) model.members.add({JointId(1), joint});
  }
  for (std::size_t i = 2; i + 1 < 900; ++i) model.members.add({JointId(i), JointId(i + 1)});
  model.supports.add({JointId(0)});
  model.supports.add({JointId(1), SupportKind::roller});
  model.loads.add({.joint = JointId(0), .y = {-10}});
  const Analysis analysis = analysed(model);
  EXPECT_THAT(analysis.construction_limit, HasSubstr("cross more than 200000 times"));
  EXPECT_NEAR(*analysis.numeric.forces.externals[ExternalId(0)].y, 10, 1e-6);
  EXPECT_FALSE(analysis.graphical.externals[ExternalId(0)].y);
  EXPECT_TRUE(analysis.succeeded());
}

}  // namespace
}  // namespace bowline
