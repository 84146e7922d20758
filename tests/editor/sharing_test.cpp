#include "editor/sharing.hpp"

#include <gmock/gmock.h>

#include "formats/gallery.hpp"
#include "formats/model/model_file.hpp"
#include "formats/share/live_page.hpp"
#include "formats/share/packing.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

const char* const posted = "https://example.org/statics/";
const char* const bare_page = R"(<title>Bowline</title><script type="text/plain" id="model"></script><p>rest)";

std::string link_from(Desk& desk, SharedAs purpose = SharedAs::shown) {
  return link_to(posted, for_others(shared_now(desk.workspace), purpose));
}

std::string link_holding(const std::string& view) {
  return "#model=" + packed_text(view + "\n" + model_text(example("triangle")));
}

TEST(Links, CarryEveryExampleWhole) {
  for (const Example& each : gallery()) {
    const std::string link = link_to(posted, {each.model});
    EXPECT_EQ(model_text(read_link(link).model), model_text(each.model)) << each.name;
    EXPECT_LT(link.size(), 2000U) << each.name;
  }
}

TEST(Links, OfTheFirstFormatStillOpen) {
  Desk desk;
  follow_link(desk.editor, read_bytes(test_file("fixtures/link-1.txt")));
  EXPECT_EQ(desk.workspace.shown.slide(), 4U);
  EXPECT_TRUE(desk.workspace.shown.presenting);
  EXPECT_NEAR(drawn_force(desk.analysis(), "3-5"), 18, 1e-9);
}

TEST(Links, OpenAtTheSendersStepWhateverTheReadersNotation) {
  Desk sender(example("fink-roof"));
  sender.workspace.settings.notation.reactions_given = true;
  sender.workspace.settings.reading = Reading::anticlockwise;
  sender.command("Present");
  sender.workspace.shown.playback.go_to(6, sender.workspace.shown.slide_count());
  Desk reader;
  reader.editor.clipboard.write("See " + link_from(sender).insert(76, "\r\n") + ").\n");
  reader.command("Open a copied link");
  reader.wait(0);
  EXPECT_EQ(reader.workspace.shown.caption(), sender.workspace.shown.caption());
  EXPECT_TRUE(reader.workspace.shown.presenting);
}

TEST(Links, CarryTheMethodAndItsCut) {
  Desk sender(example("fink-roof"));
  sender.command("Method of sections");
  sender.drag({{3.7, 4}, {3.7, 1}, {3.7, -1}});
  ASSERT_EQ(sender.workspace.shown.cut.size(), 3U);
  Desk reader;
  follow_link(reader.editor, link_from(sender));
  reader.wait(0);
  EXPECT_EQ(reader.workspace.shown.method, Method::sections);
  EXPECT_EQ(reader.workspace.shown.cut, sender.workspace.shown.cut);
}

TEST(Links, ToAnExerciseHideTheAnswerAndNameNoFolder) {
  const Scratch scratch;
  Desk sender(example("fink-roof"));
  sender.editor.filing.save_as(scratch / "roof.bowline.json");
  Desk reader;
  follow_link(reader.editor, link_from(sender, SharedAs::exercise));
  EXPECT_TRUE(reader.workspace.practising());
  EXPECT_EQ(reader.model().notes, "");
  EXPECT_FALSE(reader.workspace.scene().tension(MemberId(0)));
  reader.workspace.edit("Scan", [](Model& model) { model.draft->scan = {R"(C:\Users\Ann\work.jpg)", {}, {1, 0}}; });
  EXPECT_EQ(read_link(link_from(reader)).model.draft->scan->file, "work.jpg");
  EXPECT_EQ(read_link(link_from(sender)).file, "");
  // Nor can a link choose where Save writes.
  Desk other;
  follow_link(other.editor, link_holding(R"({"format": "bowline-link/1", "file": "/elsewhere.json"})"));
  EXPECT_EQ(other.model(), example("triangle"));
  EXPECT_TRUE(other.workspace.document().path().empty());
}

TEST(Links, AskBeforeWorkIsLost) {
  Desk desk;
  desk.chain({{0, 0}, {4, 0}});
  follow_link(desk.editor, link_to(posted, {example("triangle")}));
  EXPECT_EQ(desk.model().members.size(), 1U);
  desk.editor.filing.answer_unsaved(Filing::Answer::discard);
  EXPECT_EQ(desk.model(), example("triangle"));
}

TEST(Links, ThatAreDamagedAnywhereAreRefusedOrStillTheSame) {
  const Model model = example("triangle");
  const std::string link = link_to(posted, {model});
  for (std::size_t at = link.find('=') + 1; at < link.size(); at += 3) {
    EXPECT_THAT(refusal([&] { read_link(link.substr(0, at)); }), HasSubstr("cut short")) << at;
    std::string changed = link;
    changed[at] = changed[at] == 'A' ? 'B' : 'A';
    const std::string said = refusal([&] { EXPECT_EQ(read_link(changed).model, model); });
    EXPECT_THAT(said, testing::AnyOf("accepted", HasSubstr("The link cannot be opened"))) << at;
  }
}

TEST(Links, SayWhatIsWrongAndChangeNothing) {
  for (const auto& [link, cause] : std::vector<std::pair<std::string, std::string>>{
           {"lunch", "not a link to a model"},
           {"#model=" + std::string(longest_link + 100, 'A'), "limit of 60000 characters"},
           {"#model=" + packed_text(std::string(9U << 20U, ' ')), "limit of 8 MB"},
           {link_holding(R"({"format": "bowline-link/2"})"), "later version"},
           {link_holding("[]"), "expected an object"},
           {link_holding(R"({"format": "bowline-link/1", "step": -1})"), "step"},
           {link_holding(R"({"format": "bowline-link/1", "cut": [[3, 0.5]]})"), "from 0 to 2"},
           {"#model=" + packed_text(R"({"format": "bowline-link/1"})"), "cannot be opened"}}) {
    Desk desk(example("fink-roof"));
    follow_link(desk.editor, link);
    EXPECT_THAT(desk.editor.filing.problem, HasSubstr(cause));
    EXPECT_EQ(desk.model(), example("fink-roof"));
  }
  Dice dice(1);
  Model large;
  for (int i = 0; i < 5000; ++i) large.joints.add({std::to_string(i), {dice.between(0, 1e4)}, {dice.between(0, 1e4)}});
  EXPECT_THAT(refusal([&] { link_to(posted, {large}); }), HasSubstr("Export a live page instead"));
}

TEST(Links, MayAskForAnyModeOfAnyModel) {
  Dice dice(3);
  for (const Example& each : gallery()) {
    Desk desk;
    Shared shared{each.model, dice.below(60),   static_cast<Method>(dice.below(5)),
                  {},         dice.chance(0.5), dice.chance(0.5)};
    if (!each.model.members.empty())
      shared.cut.assign(std::min<std::size_t>(each.model.members.size(), 2), {MemberId(0), 0});
    follow_link(desk.editor, link_to(posted, shared));
    desk.wait(0);
    EXPECT_EQ(model_text(desk.model()), model_text(each.model)) << each.name;
    EXPECT_FALSE(desk.editor.panes.diagram(Pane::space).empty() && desk.editor.panes.diagram(Pane::forces).empty())
        << each.name;
  }
}

TEST(LivePages, KeepNamesAsTextAndOpenAgainAsModels) {
  const Scratch scratch;
  Model model = example("triangle");
  model.title = "</title><script>alert(1)</script> & co";
  model.joints[JointId(0)].name = "</script>";
  const std::string page = live_page(live_page(bare_page, {example("fink-roof")}), {model});
  EXPECT_THAT(page, testing::StartsWith("<title>&lt;/title>&lt;script>alert(1)&lt;/script> &amp; co</title>"));
  EXPECT_EQ(std::ranges::count(page, '<'), std::ranges::count(std::string_view(bare_page), '<'));
  Desk desk;
  desk.editor.open(scratch.write("page.HTML", page));
  EXPECT_EQ(desk.model(), model);
  desk.editor.open(scratch.write("bare.html", bare_page));
  EXPECT_THAT(desk.editor.filing.problem, HasSubstr("bare.html: the page holds no model"));
  desk.editor.open(scratch.write("other.html", "<p>Notes"));
  EXPECT_THAT(desk.editor.filing.problem, HasSubstr("not one of Bowline’s"));
}

TEST(Sessions, ResumeUnsavedWorkWithoutOfferingItsCopy) {
  const Scratch scratch;
  const UserFolders folders{scratch / "config", scratch / "state"};
  std::string session;
  {
    Desk before(example("triangle"), folders);
    before.editor.filing.save_as(scratch / "mine.bowline.json");
    before.workspace.edit("Title", [](Model& model) { model.title = "Changed"; });
    before.editor.filing.autosave_now();
    session = session_of(before.editor);
  }
  Desk after({}, folders);
  EXPECT_EQ(after.editor.filing.dialog, Dialog::recover);
  resume_session(after.editor, session);
  EXPECT_EQ(after.editor.filing.dialog, Dialog::none);
  EXPECT_EQ(after.model().title, "Changed");
  EXPECT_EQ(after.workspace.document().name(), "mine");
  EXPECT_TRUE(after.workspace.document().modified());
}

TEST(Sharing, FromTheCommandLinePrintsALink) {
  const Scratch scratch;
  const auto file = scratch.write("roof.bowline.json", model_text(example("fink-roof")));
  const Outcome outcome =
      bowline_says({"share", file, "--link", "https://example.org/a b/#old", "--as", "exercise", "--set", "load=6"});
  EXPECT_THAT(outcome.out, testing::StartsWith("https://example.org/a%20b/#model="));
  EXPECT_TRUE(read_link(outcome.out).model.draft);
  EXPECT_NEAR(drawn_force(analysed(read_link(outcome.out).model), "3-5"), 9, 1e-9);
}

}  // namespace
}  // namespace bowline
