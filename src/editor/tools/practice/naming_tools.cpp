#include <fmt/format.h>

#include <map>

#include "drawing/diagrams/highlight.hpp"
#include "drawing/structure/space_letters.hpp"
#include "editor/tools/practice/board_tool.hpp"
#include "geometry/polygon.hpp"
#include "marking/key.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Gives what is clicked the next name. Letters stay the tools’ keys until another name is asked for.
class NamingTool : public BoardTool {
 public:
  using BoardTool::BoardTool;

  bool abandon() override {
    clicked_ = false;
    return std::exchange(naming_, false);
  }
  bool can_rename() const override { return clicked_; }
  void begin_renaming() override { naming_ = clicked_; }
  bool takes_entries() const override { return naming_; }
  bool takes_words() const override { return naming_; }

 protected:
  void note_click(bool on_something) {
    clicked_ = on_something;
    naming_ = false;
  }
  std::string hint_or(const std::string& usual, std::string_view subject) const {
    if (naming_) return fmt::format("Type another name for {}, and press Enter", subject);
    return clicked_ ? fmt::format("{}  ·  F2 renames {}", usual, subject) : usual;
  }

  bool clicked_ = false;
  bool naming_ = false;
};

class LetterTool final : public NamingTool {
 public:
  using NamingTool::NamingTool;

  void enter(const std::string& text) override {
    naming_ = !change("Letter a space", [&](Draft& work) { set_entry(work.letters, space_, capitalised(text)); });
  }

  bool picks() const override { return true; }
  std::string hint() const override {
    return hint_or("Click each space of the space diagram to letter it", "space " + entry_for(draft().letters, space_));
  }

 private:
  /// An outer space is drawn as a band round the structure, and goes on beyond it. Where forces part no spaces,
  /// each has one on either side.
  std::optional<SpaceId> nearest_space() const {
    const Scene scene = workspace().scene();
    std::optional<SpaceId> best = space_at(scene, view(), pointer().at);
    const auto is_lettered = [&](SpaceId id) { return !scene.wording.space(id).empty(); };
    if (!scene.analysis.figure || (best && !is_lettered(*best))) return best;
    const bool is_within = best.has_value();

    const ExternalArrows arrows = lay_out_externals(scene, view());
    double least = HUGE_VAL;
    for (const Flank& flank : flanks_of(scene, arrows)) {
      const double gap = distance(pointer().at, Segment{flank.at(0), flank.at(1)});
      if (gap < least) std::tie(least, best) = std::pair(gap, flank.space);
    }
    for (const SpaceId id : scene.analysis.figure->spaces.ids()) {
      const std::vector<Vec2> region = space_region(scene, view(), arrows, id);
      // Round a narrow part the bands overlap, and a second click there is for the one beneath.
      if (!is_lettered(id) && region.size() > 2 && encloses(region, pointer().at)) return id;
      if (!is_within && region.size() > 1 && distance_to_outline(pointer().at, region) < least)
        std::tie(least, best) = std::pair(distance_to_outline(pointer().at, region), id);
    }
    return best;
  }

  void click() override {
    const auto space = pane() == Pane::space ? nearest_space() : std::nullopt;
    note_click(space.has_value());
    if (!space) return;
    space_ = alphabetic_name(space->index());
    if (!entry_for(draft().letters, space_).empty()) return;
    const auto pole = workspace().study().analysis.figure->pole;
    const auto is_taken = [&](const std::string& name) {
      return (pole && name == "O") ||
             std::ranges::find(draft().letters, name, &DraftEntry::text) != draft().letters.end();
    };
    std::size_t next = 0;
    while (is_taken(alphabetic_name(next))) ++next;
    change("Letter a space",
           [&](Draft& work) { set_entry(work.letters, space_, space == pole ? "O" : alphabetic_name(next)); });
  }

  std::string space_;  ///< its standard letter
};

/// Marks the spaces' points in the order of their letters, or else poles.
class MarkTool final : public NamingTool {
 public:
  MarkTool(Workspace& workspace, Panes& panes, bool poles) : NamingTool(workspace, panes), poles_(poles) {}

  /// A name that is in use moves here.
  void enter(const std::string& text) override {
    naming_ = !change("Name point", [&](Draft& work) {
      const Vec2 at = work.points.back().at;
      work.points.pop_back();
      put_point(work, lower_case(trimmed(text)), at);
    });
  }

  bool works_in(Pane pane) const override { return pane == Pane::forces; }
  std::string hint() const override {
    return hint_or(
        poles_ ? fmt::format("Click where the pole {} is to be", next_name())
               : fmt::format("Click where point {} lies  ·  Click a point again to give it a second name", next_name()),
        draft().points.empty() ? "" : "point " + draft().points.back().name);
  }

 private:
  std::string next_name() const {
    const bool keeps_o = !poles_ && workspace().practice.key().funicular;
    const auto taken = [&](const std::string& name) {
      return (keeps_o && name == "o") ||
             std::ranges::find(draft().points, name, &NamedPoint::name) != draft().points.end();
    };
    if (poles_) {
      std::string name = "o";
      while (taken(name)) name += "′";
      return name;
    }
    // A load line goes round the spaces, however they are lettered.
    std::map<std::pair<std::size_t, std::string>, std::string> waiting;
    for (const DraftEntry& letter : draft().letters) {
      const std::string& turn = keeps_o ? letter.subject : letter.text;
      if (!taken(lower_case(letter.text))) waiting.emplace(std::pair(turn.size(), turn), lower_case(letter.text));
    }
    std::size_t next = 0;
    while (taken(lower_case(alphabetic_name(next)))) ++next;
    return waiting.empty() ? lower_case(alphabetic_name(next)) : waiting.begin()->second;
  }

  void click() override {
    note_click(change("Mark point", [&](Draft& work) { put_point(work, next_name(), aim()); }));
  }

  bool poles_;
};

}  // namespace

std::unique_ptr<Tool> make_naming_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::letter) return std::make_unique<LetterTool>(workspace, panes);
  return std::make_unique<MarkTool>(workspace, panes, kind == ToolKind::pole);
}

}  // namespace bowline
