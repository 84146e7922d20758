#include "platform/files.hpp"

#include <gmock/gmock.h>

#include "formats/model/model_file.hpp"
#include "geometry/read_double.hpp"
#include "platform/encodings.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using namespace std::string_view_literals;

TEST(StoredFiles, HaveNamesWithSpacesInAnyAlphabet) {
  const Scratch scratch;
  const std::string name = "屋根 Ферма جسر 𝒜";
  const fs::path file = scratch / name / (name + ".bowline.json");
  make_folder(file.parent_path());
  {
    Desk desk(example("triangle"), {scratch / name, scratch / name / "state"});
    desk.editor.filing.save_as(file);
    EXPECT_EQ(desk.workspace.document().name(), name);
    desk.workspace.edit("Title", [](Model& model) { model.title = "Changed"; });
    desk.editor.filing.autosave_now();
    EXPECT_FALSE(Autosave(scratch / name / "state").find_abandoned());
  }
  EXPECT_EQ(load_model(file), example("triangle"));
  EXPECT_THAT(bowline_says({"draw", file, "-o", scratch / (name + ".pdf")}).out, HasSubstr(name));
  const auto work = Autosave(scratch / name / "state").find_abandoned();
  ASSERT_TRUE(work);
  EXPECT_EQ(work->model.title, "Changed");
  EXPECT_TRUE(fs::equivalent(work->origin, file));
  EXPECT_THAT(refusal([&] { read_bytes(scratch / "нет"); }), HasSubstr("нет: cannot be opened"));
}

TEST(StoredFiles, AreReplacedWholeAndByteForByte) {
  const Scratch scratch;
  const std::string bytes("a\r\nb\n\x1A\0c"sv);
  write_atomically(scratch.write("file", std::string(1000, 'x')), bytes);
  EXPECT_EQ(read_bytes(scratch / "file"), bytes);
  make_folder(scratch / "folder");
  EXPECT_THAT(refusal([&] { write_atomically(scratch / "folder", ""); }), HasSubstr("not an ordinary file"));
  EXPECT_EQ(std::distance(fs::directory_iterator(scratch / ""), {}), 2);
}

TEST(Encodings, AreReadAlikeOnEverySystem) {
  EXPECT_EQ(from_encoding("A\0\x35\xD8\x9C\xDC"sv, "UTF-16LE"), "A𝒜");
  EXPECT_EQ(from_encoding("\0\1\xD4\x9C"sv, "UTF-32BE"), "𝒜");
  EXPECT_EQ(from_encoding("\x80\xE9", "WINDOWS-1252"), "€é");
  EXPECT_EQ(from_encoding("\xC6", "CP1251"), "Ж");
  EXPECT_EQ(from_encoding("\x89\xAE", "CP932"), "屋");
  EXPECT_EQ(from_encoding("\xB3", "ISO-8859-2"), "ł");
  EXPECT_EQ(from_encoding("", "UTF-8"), "");
  for (const auto& [bytes, encoding] : {std::pair("\x35\xD8"sv, "UTF-16LE"),
                                        {"\xDC\x9C", "UTF-16BE"},
                                        {"abc", "UTF-16LE"},
                                        {"\xC3(", "UTF-8"},
                                        {"\x81", "WINDOWS-1252"},
                                        {"a", "no such"}})
    EXPECT_EQ(from_encoding(bytes, encoding), std::nullopt) << encoding;
}

TEST(Numbers, PastWhatADoubleHoldsAreRefused) {
  for (std::string_view text : {"1e999", "1e-999", "nan", "inf", "x", ""})
    EXPECT_EQ(take_double(text), std::nullopt) << text;
  std::string_view text = "0.0e-999 m";
  EXPECT_EQ(take_double(text), 0);
  EXPECT_EQ(text, " m");
}

}  // namespace
}  // namespace bowline
