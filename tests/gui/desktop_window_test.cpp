#include <gmock/gmock.h>

#include "formats/model/model_file.hpp"
#include "platform/files.hpp"
#include "support/live_window.hpp"
#include "support/mock_portal.hpp"

namespace bowline {
namespace {

class DesktopWindow : public LiveWindow {
 protected:
  PrivateBus bus;
  MockPortal portal{bus};

  void SetUp() override { show(example("triangle")); }

  bool run_until(const std::function<bool()>& done) {
    return portal.serve_until([&] {
      window.step(0.01);
      return done();
    });
  }
  /// Until the window has drawn nothing for a while.
  void settle() {
    int idle = 0;
    portal.serve_until([&] { return (idle = window.step(0.02) ? 0 : idle + 1) > 10; });
  }
  /// Returns what the portal was asked.
  std::string await_request(std::size_t number) {
    run_until([&] { return portal.requests.size() >= number; });
    return portal.requests.at(number - 1);
  }
  void bring_up(Dialog dialog) {
    editor.filing.dialog = dialog;
    Process({"xdotool", "mousemove_relative", "1", "0"}).read_all();
    settle();
  }
  bool closes() {
    return run_until([&] { return editor.filing.dialog == Dialog::none; });
  }
};

TEST_F(DesktopWindow, OpensWhatIsChosenAndOffersAnotherTryAfterABadFile) {
  bring_up(Dialog::open);
  EXPECT_THAT(await_request(1), testing::StartsWith("OpenFile x11:"));
  portal.choose(scratch.write("bad.dxf", "no drawing"));
  ASSERT_TRUE(run_until([&] { return !editor.filing.problem.empty(); }));
  settle();
  EXPECT_EQ(portal.requests.size(), 1U);
  press("Open…");
  await_request(2);
  portal.choose(scratch.write("roof.json", model_text(example("fink-roof"))));
  ASSERT_TRUE(closes());
  EXPECT_EQ(workspace.document().path(), scratch / "roof.json");
}

TEST_F(DesktopWindow, CancellingOnEitherSideClosesBoth) {
  bring_up(Dialog::save_as);
  await_request(1);
  portal.respond(1);
  ASSERT_TRUE(closes());
  settle();
  bring_up(Dialog::save_as);
  await_request(2);
  EXPECT_FALSE(window.step(0.1)) << "waiting draws nothing";
  keys("Escape");
  EXPECT_EQ(editor.filing.dialog, Dialog::none);
  EXPECT_TRUE(run_until([&] { return portal.closes == 1; }));
  EXPECT_TRUE(workspace.document().path().empty());
}

TEST_F(DesktopWindow, AnAddedEndingNeverReplacesAFileUnasked) {
  const std::filesystem::path old = scratch.write("roof.bowline.json", "old");
  bring_up(Dialog::save_as);
  await_request(1);
  portal.choose(scratch / "roof");
  settle();
  EXPECT_EQ(read_bytes(old), "old");
  press("Replace");
  EXPECT_EQ(read_bytes(old), model_text(workspace.model()));
}

TEST_F(DesktopWindow, ASheetsOptionsComeFirstAndOutlastACancel) {
  bring_up(Dialog::export_sheet);
  press("SVG");
  press("A3");
  EXPECT_TRUE(portal.requests.empty());
  press("Export…");
  EXPECT_THAT(await_request(1), testing::HasSubstr(".svg}"));
  portal.respond(1);
  settle();
  press("Export…");
  await_request(2);
  portal.choose(scratch / "sheet");
  ASSERT_TRUE(closes());
  EXPECT_THAT(read_bytes(scratch / "sheet.svg"), testing::HasSubstr("420"));
  EXPECT_EQ(workspace.settings.paper, Paper::a3);
}

TEST_F(DesktopWindow, AFolderLeadsOnToTheNextDialog) {
  make_folder(scratch / "set");
  bring_up(Dialog::variants_folder);
  await_request(1);
  portal.choose(scratch / "set");
  ASSERT_TRUE(run_until([&] { return editor.filing.dialog == Dialog::variants; }));
  EXPECT_EQ(editor.filing.batch_folder, scratch / "set");
}

TEST_F(DesktopWindow, OurOwnDialogTakesOverOnRequestOrAfterAFailure) {
  bring_up(Dialog::export_table);
  await_request(1);
  press("Use Bowline’s dialog");
  EXPECT_TRUE(run_until([&] { return portal.closes == 1; }));
  enter(scratch / "first");
  EXPECT_TRUE(std::filesystem::exists(scratch / "first.csv"));

  bring_up(Dialog::export_table);
  await_request(2);
  portal.stop();
  settle();
  enter(scratch / "second");
  EXPECT_TRUE(std::filesystem::exists(scratch / "second.csv"));
}

}  // namespace
}  // namespace bowline
