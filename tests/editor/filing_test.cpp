#include <gmock/gmock.h>

#include "editor/document/folder_listing.hpp"
#include "formats/model/model_file.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

class Files : public testing::Test {
 protected:
  Scratch scratch;
  UserFolders folders{scratch / "config", scratch / "state"};
};

TEST_F(Files, ChangesAreNotLostWithoutAsking) {
  Desk desk({}, folders);
  Filing& filing = desk.editor.filing;
  desk.chain({{0, 0}, {3, 0}});
  desk.command("New");
  EXPECT_EQ(filing.dialog, Dialog::unsaved);
  filing.answer_unsaved(Filing::Answer::cancel);
  EXPECT_EQ(desk.model().members.size(), 1U);

  desk.command("Quit");
  filing.answer_unsaved(Filing::Answer::save);
  EXPECT_EQ(filing.dialog, Dialog::save_as);
  filing.save_as(scratch / "absent/bar.bowline.json");
  EXPECT_THAT(filing.problem, HasSubstr("cannot be written"));
  EXPECT_TRUE(desk.workspace.document().modified() && desk.workspace.document().path().empty() && !filing.has_quit());
  filing.save_as(scratch / "bar.bowline.json");
  EXPECT_TRUE(filing.has_quit());
  EXPECT_EQ(load_model(scratch / "bar.bowline.json").members.size(), 1U);
}

TEST_F(Files, AFailedOpenLeavesTheDocumentAndItsHistory) {
  Desk desk({}, folders);
  desk.chain({{0, 0}, {3, 0}});
  desk.editor.filing.open(scratch.write("bad.json", "{"));
  EXPECT_THAT(desk.editor.filing.problem, HasSubstr("bad.json: line 1"));
  EXPECT_EQ(desk.workspace.document().undo_name(), "Draw member");
  EXPECT_TRUE(desk.workspace.settings.recent_files.empty());
}

TEST_F(Files, UntitledWorkIsOfferedBackOnlyOnceItsOwnerHasGone) {
  {
    Desk desk({}, folders);
    desk.chain({{0, 0}, {3, 0}});
    desk.wait(Autosave::delay);
    EXPECT_EQ(Desk({}, folders).editor.filing.dialog, Dialog::none);
  }
  {
    Desk desk({}, folders);
    ASSERT_EQ(desk.editor.filing.dialog, Dialog::recover);
    desk.editor.filing.answer_recovery(true);
    EXPECT_EQ(desk.model().members.size(), 1U);
    EXPECT_TRUE(desk.workspace.document().modified());
    desk.editor.filing.save_as(scratch / "kept.bowline.json");
  }
  EXPECT_EQ(Desk({}, folders).editor.filing.dialog, Dialog::none);
}

TEST_F(Files, TheFixtureOfRecoveryFormatOneIsRestored) {
  std::filesystem::create_directory(folders.state);
  std::filesystem::copy(test_file("fixtures/recovery-1.json"), folders.state);
  Desk desk({}, folders);
  desk.editor.filing.answer_recovery(true);
  EXPECT_EQ(desk.model().title, "Left unsaved");
  EXPECT_EQ(desk.workspace.document().path(), "roof.bowline.json");
}

TEST_F(Files, SettingsPersistAndADamagedFileIsKeptAside) {
  {
    Desk desk({}, folders);
    desk.command("Read anticlockwise");
    desk.editor.filing.open(test_file("fixtures/format-1.bowline.json"));
    desk.wait(0);
  }
  const Settings kept = Desk({}, folders).workspace.settings;
  EXPECT_EQ(kept.reading, Reading::anticlockwise);
  EXPECT_EQ(kept.recent_files.size(), 1U);
  scratch.write("config/settings.json", R"({"dark": 3})");
  EXPECT_THAT(Desk({}, folders).editor.filing.problem, HasSubstr("true or false"));
  EXPECT_EQ(read_bytes(scratch / "config/settings.json.unreadable"), R"({"dark": 3})");
}

TEST_F(Files, TheFixtureOfSettingsFormatOneIsReadWhole) {
  const std::string stored = read_bytes(test_file("fixtures/settings-1.json"));
  const std::string rewritten = settings_text(parse_settings(stored));
  for (std::string line : split(stored, '\n')) {
    std::erase(line, ',');
    EXPECT_THAT(rewritten, HasSubstr(std::string(trimmed(line))));
  }
}

TEST_F(Files, TheDialogListsFoldersAndMatchingFiles) {
  for (const char* name : {"b.DXF", "a.bowline.json", "c.txt", ".hidden.json"}) scratch.write(name, "");
  std::filesystem::create_directory(scratch / "z");
  std::vector<std::string> names;
  for (const FolderEntry& entry : list_folder(scratch / "", std::array<std::string, 2>{".json", ".dxf"}).entries)
    names.push_back(entry.name);
  EXPECT_THAT(names, testing::ElementsAre("z", "a.bowline.json", "b.DXF"));
  EXPECT_THAT(list_folder(scratch / "absent", {}).problem, HasSubstr("cannot be read"));
  EXPECT_EQ(file_name_from("Roof: 1/2 scale!"), "roof-1-2-scale");
}

}  // namespace
}  // namespace bowline
