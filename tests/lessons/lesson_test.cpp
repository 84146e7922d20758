#include <fmt/format.h>
#include <gmock/gmock.h>

#include "kinds/kinds.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "lessons/playback/progress.hpp"
#include "model/text.hpp"
#include "support/models.hpp"
#include "support/patterns.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// The letters and values are worked out afresh from the solver and the figure.
std::vector<MemberId> members_read(const Analysis& analysis, const Slide& slide) {
  std::vector<MemberId> members;
  for (const ForceId force : slide.finds) {
    if (!slide.plate && analysis.structure.is_member(force)) members.push_back(Structure::member_of(force));
  }
  return members;
}

void expect_true_caption(const Analysis& analysis, const Wording& wording, const Slide& slide) {
  const std::string& words = slide.caption;
  EXPECT_THAT(words, testing::Not(has_pattern("\\b(nan|inf)\\b|[{}]|  |^$")));
  for (const MemberId member : members_read(analysis, slide)) {
    const double solved = *analysis.numeric.forces.members[member];
    EXPECT_THAT(words, HasSubstr(wording.member(member)));
    // At a tie in the last figure the two methods may round apart.
    EXPECT_THAT(words, testing::AnyOf(HasSubstr(wording.member_force_in_words(solved * (1 + 1e-12))),
                                      HasSubstr(wording.member_force_in_words(solved * (1 - 1e-12))),
                                      HasSubstr(wording.sense(solved) == Sense::zero ? "carries nothing" : "\n")));
  }
  const auto* intersect =
      slide.step ? std::get_if<step::Intersect>(&analysis.construction->steps[*slide.step]) : nullptr;
  if (intersect == nullptr || intersect->shift) return;
  EXPECT_THAT(words, HasSubstr("at " + italic(wording.point(intersect->point))));
  for (const StretchId id : {intersect->first, intersect->second}) {
    EXPECT_THAT(
        lower_case(words),
        HasSubstr("through " + italic(wording.point(analysis.figure->stretches[id].across_from(intersect->point)))));
  }
}

TEST(Lesson, EveryStockModelPlaysToTheEndWithTrueCaptions) {
  for (const Model& model : stock_models()) {
    for (const bool substitute : {false, true}) {
      const Analysis analysis = analysed(model, {.preferences = {.substitute_members = substitute}});
      const Wording wording(analysis);
      const Lesson lesson = make_lesson(analysis, wording);
      std::size_t read = 0;
      for (std::size_t i = 0; i < lesson.slides.size(); ++i) {
        SCOPED_TRACE(fmt::format("{}, slide {}", model.title, i));
        expect_true_caption(analysis, wording, lesson.slide(i));
        read += members_read(analysis, lesson.slides[i]).size();
        for (const Parallel& line : progress_at(lesson, i).slide.parallels) {
          if (length(line.in_forces.vector()) < 1e-6 || length(line.in_space.vector()) < 1e-6) continue;
          EXPECT_NEAR(cross(unit(line.in_space.vector()), unit(line.in_forces.vector())), 0, 1e-6);
        }
      }
      if (!model.bodies.empty()) continue;
      EXPECT_EQ(read,
                std::ranges::count_if(analysis.graphical.members, [](const auto& force) { return force.has_value(); }))
          << model.title;
    }
  }
}

TEST(Lesson, StartsWithNoAnswerShowing) {
  const Analysis analysis = analysed(example("fink-roof"));
  const Wording wording(analysis);
  const Progress first = progress_at(make_lesson(analysis, wording), 0);
  EXPECT_EQ(std::count(first.read.begin(), first.read.end(), true), 3);  // the loads
  EXPECT_TRUE(std::ranges::none_of(first.points, [](const auto& point) { return point.has_value(); }));
}

TEST(Wording, FollowsTheNotation) {
  Model model = example("triangle");
  model.space_names.push_back({"A", "West"});
  const Analysis analysis = analysed(model);
  EXPECT_EQ(Wording(analysis).member_force(-6), "6.00 C");
  EXPECT_EQ(Wording(analysis, {.signs = SignStyle::tension_positive}).member_force(-6), "−6.00");
  EXPECT_EQ(Wording(analysis, {.signs = SignStyle::compression_positive, .figures = 4}).member_force(-6), "+6.000");
  EXPECT_EQ(Wording(analysis, {.number_inner_spaces = true}).spaces(ForceId(0)), "West–1");
}

}  // namespace
}  // namespace bowline
