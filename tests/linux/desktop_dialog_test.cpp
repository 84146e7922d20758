#include "platform/desktop_dialog.hpp"

#include <gmock/gmock.h>

#include <chrono>
#include <thread>

#include "support/mock_portal.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;
using enum DesktopDialog::State;

class Portal : public testing::Test {
 protected:
  PrivateBus bus;
  MockPortal portal{bus};
  std::optional<DesktopDialog> dialog;
  FileRequest request{"A title", "Go", {".json", ".dxf"}, "/some/f\xF6lder", "roof.json"};

  DesktopDialog::State answer() {
    portal.serve_until([&] { return !dialog->is_awaited() || dialog->listen(); });
    return dialog->state();
  }
  DesktopDialog::State seek(FileUse use) {
    dialog.emplace(use, nullptr);
    return answer();
  }
  /// Returns what the portal was asked.
  std::string open(FileUse use = FileUse::read) {
    EXPECT_EQ(seek(use), ready);
    const std::size_t before = portal.requests.size();
    dialog->open(request);
    portal.serve_until([&] { return dialog->listen() || portal.requests.size() > before; });
    return portal.requests.at(before);
  }
  void leave_open_for(std::chrono::milliseconds time) {
    const auto end = std::chrono::steady_clock::now() + time;
    portal.serve_until([&] { return dialog->listen() || std::chrono::steady_clock::now() > end; });
  }
};

TEST(NoPortal, TheSuiteHasNoSessionBus) {
  EXPECT_STREQ(std::getenv("DBUS_SESSION_BUS_ADDRESS"), "disabled:");
  EXPECT_EQ(DesktopDialog(FileUse::read, nullptr).state(), absent);
}

TEST_F(Portal, IsAbsentFromABusThatHasNone) {
  portal.stop();
  EXPECT_EQ(seek(FileUse::read), absent);
}

TEST_F(Portal, OneThatNeverAnswersIsGivenUp) {
  dialog.emplace(FileUse::read, nullptr);
  EXPECT_EQ(dialog->state(), seeking);
  for (int tries = 0; tries < 200 && !dialog->listen(); ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  EXPECT_EQ(dialog->state(), absent);
}

TEST_F(Portal, AnOldOneServesForFilesButNotForFolders) {
  portal.version = 2;
  EXPECT_EQ(seek(FileUse::read), ready);
  EXPECT_EQ(seek(FileUse::folder), absent);
}

TEST_F(Portal, IsToldWhatIsWanted) {
  EXPECT_THAT(open(FileUse::read),
              AllOf(HasSubstr("OpenFile A title"), HasSubstr("{accept_label Go}"),
                    HasSubstr("{current_folder /some/f\xF6lder\\0}"), Not(HasSubstr("directory")),
                    HasSubstr("{filters [*.json, *.dxf [0 *.[jJ][sS][oO][nN] 0 *.[dD][xX][fF]] All files [0 *]]}")));
  EXPECT_THAT(open(FileUse::write),
              AllOf(HasSubstr("SaveFile"), HasSubstr("{current_name roof.json}"), HasSubstr("[0 *.json 0 *.dxf]")));
  EXPECT_THAT(open(FileUse::folder),
              AllOf(HasSubstr("OpenFile"), HasSubstr("{directory 1}"), Not(HasSubstr("filters"))));
}

TEST_F(Portal, AChoiceIsDecodedToItsBytes) {
  for (const std::string start : {"file://", "file://localhost"}) {
    open();
    portal.respond(0, start + "/a%20b/M%C3%bcller%F6+100%25.json");
    ASSERT_EQ(answer(), chosen);
    EXPECT_EQ(dialog->choice(), "/a b/Müller\xF6+100%.json");
  }
}

TEST_F(Portal, AChoiceThatIsNoLocalFileFails) {
  for (const char* uri : {"other:///a", "file://elsewhere/a", "file:///a%", "file:///a%2", "file:///a%2g",
                          "file:///a%00b", "file://", ""}) {
    open();
    portal.respond(0, uri);
    EXPECT_EQ(answer(), failed) << uri;
    EXPECT_THAT(dialog->problem(), HasSubstr("not a file on this computer"));
  }
  open();
  portal.respond(0);
  EXPECT_EQ(answer(), failed);
  EXPECT_EQ(dialog->problem(), "it named no file");
}

TEST_F(Portal, AnEndAtOnceIsAFailureAndALateOneIsTheUserClosingIt) {
  open();
  portal.respond(2);
  EXPECT_EQ(answer(), failed);
  open();
  leave_open_for(std::chrono::milliseconds(3200));
  EXPECT_TRUE(dialog->is_awaited()) << "the user may take longer than the portal may";
  portal.respond(2);
  EXPECT_EQ(answer(), cancelled);
}

TEST_F(Portal, ARefusalGivesItsReason) {
  portal.refuses = true;
  ASSERT_EQ(seek(FileUse::write), ready);
  dialog->open(request);
  EXPECT_EQ(answer(), failed);
  EXPECT_EQ(dialog->problem(), "locked down");
}

TEST_F(Portal, ANameThatTheBusCannotCarryFails) {
  ASSERT_EQ(seek(FileUse::write), ready);
  request.name = "M\xFCller.json";
  dialog->open(request);
  EXPECT_EQ(dialog->state(), failed);
}

TEST_F(Portal, ItsDeathOrThatOfTheBusEndsTheWait) {
  open();
  portal.stop();
  EXPECT_EQ(answer(), failed);
  EXPECT_EQ(dialog->problem(), "it stopped");

  MockPortal another(bus);
  dialog.emplace(FileUse::read, nullptr);
  ASSERT_TRUE(another.serve_until([&] { return dialog->listen(); }));
  dialog->open(request);
  ASSERT_TRUE(another.serve_until([&] { return !another.requests.empty(); }));
  bus.stop();
  EXPECT_EQ(answer(), failed);
}

}  // namespace
}  // namespace bowline
