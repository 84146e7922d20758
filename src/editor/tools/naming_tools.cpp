#include <fmt/format.h>

#include "drawing/highlight.hpp"
#include "editor/tools/board_tool.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Gives what is clicked the next name, which typing then replaces.
class NamingTool : public BoardTool {
 public:
  using BoardTool::BoardTool;

  bool abandon() override { return std::exchange(naming_, false); }
  bool takes_entries() const override { return naming_; }
  bool takes_words() const override { return naming_; }

 protected:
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
    return naming_ ? "Type another letter for it and press Enter, or click the next space"
                   : "Click each space of the space diagram to letter it";
  }

 private:
  void click() override {
    const auto space = pane() == Pane::space ? space_at(workspace().scene(), view(), pointer().at) : std::nullopt;
    naming_ = space.has_value();
    if (!space) return;
    space_ = alphabetic_name(space->index());
    if (!entry_for(draft().letters, space_).empty()) return;
    std::size_t next = 0;
    while (std::ranges::find(draft().letters, alphabetic_name(next), &DraftEntry::text) != draft().letters.end())
      ++next;
    change("Letter a space", [&](Draft& work) { set_entry(work.letters, space_, alphabetic_name(next)); });
  }

  std::string space_;  ///< its standard letter
};

void put_point(Draft& draft, const std::string& name, Vec2 at) {
  std::erase_if(draft.points, [&](const NamedPoint& point) { return point.name == name; });
  draft.points.push_back({name, at});
}

class MarkTool final : public NamingTool {
 public:
  using NamingTool::NamingTool;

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
    return naming_
               ? "Type another name for it and press Enter, or click the next point"
               : fmt::format("Click where point {} lies  ·  Click a point again to give it a second name", next_name());
  }

 private:
  std::string next_name() const {
    const auto taken = [&](const std::string& name) {
      return std::ranges::find(draft().points, name, &NamedPoint::name) != draft().points.end();
    };
    std::set<std::pair<std::size_t, std::string>> waiting;
    for (const DraftEntry& letter : draft().letters) {
      if (!taken(lower_case(letter.text))) waiting.emplace(letter.text.size(), lower_case(letter.text));
    }
    std::size_t next = 0;
    while (taken(lower_case(alphabetic_name(next)))) ++next;
    return waiting.empty() ? lower_case(alphabetic_name(next)) : waiting.begin()->second;
  }

  void click() override {
    naming_ = change("Mark point", [&](Draft& work) { put_point(work, next_name(), aim()); });
  }
};

/// Sets a scan's scale and turn from two points that only loads lie between.
class ScanTool final : public BoardTool {
 public:
  ScanTool(Workspace& workspace, Panes& panes) : BoardTool(workspace, panes) {
    const Key& key = workspace.practice.key();
    if (key.points.empty() || workspace.practice.scan_image() == nullptr)
      throw InputError("there is no scan of a Maxwell diagram to set");
    const Figure& figure = *key.analysis.figure;
    std::optional<SpaceId> start;
    for (const ExternalId id : figure.parts[0].externals) {
      const Stretch& stretch = figure.stretches[figure.outermost(key.analysis.structure.force_of(id))];
      start = key.analysis.structure.externals[id].kind == ExternalKind::load
                  ? std::optional(start.value_or(stretch.from))
                  : std::nullopt;
      if (!start || distance(key.place_of(*start), key.place_of(stretch.to)) <= length(run_)) continue;
      run_ = key.place_of(stretch.to) - key.place_of(*start);
      names_ = {name_of(*start), name_of(stretch.to)};
    }
    if (run_ == Vec2{}) throw InputError("this load line has no length to set a scan by");
  }

  bool abandon() override { return std::exchange(first_, std::nullopt).has_value(); }
  bool works_in(Pane pane) const override { return pane == Pane::forces; }
  bool finished() const override { return finished_; }
  std::string hint() const override {
    return fmt::format("Click point {} of the load line on the scan", first_ ? names_[1] : names_[0]);
  }

 private:
  std::string name_of(SpaceId id) const {
    const std::string own = entry_for(draft().letters, alphabetic_name(id.index()));
    return lower_case(own.empty() ? alphabetic_name(id.index()) : own);
  }

  void click() override {
    const Vec2 at = view().to_world(pointer().at);
    if (!first_ || !is_drag(view().to_device(*first_), pointer().at)) {
      first_ = at;
      return;
    }
    // Either way of reading is right, so the lesser of the two turns is taken.
    const Vec2 drawn = at - *first_;
    const Vec2 wanted = (dot(drawn, run_) < 0 ? -1 : 1) / draft().scale * run_;
    const auto moved = [&](Vec2 vector) {
      return length(wanted) / length(drawn) * rotated(vector, angle_of(wanted) - angle_of(drawn));
    };
    finished_ = change("Set the scan", [&](Draft& work) {
      work.scan->corner = *first_ + moved(work.scan->corner - *first_);
      work.scan->across = moved(work.scan->across);
      put_point(work, names_[0], *first_);
      put_point(work, names_[1], *first_ + wanted);
    });
    panes().fit(Pane::forces);
  }

  void draw_preview(Canvas& canvas) override {
    if (first_) draw_line(canvas, {*first_, aim()});
    draw_readout(canvas, "point " + names_.at(first_ ? 1 : 0));
  }

  Vec2 run_;
  std::array<std::string, 2> names_;
  std::optional<Vec2> first_;
  bool finished_ = false;
};

}  // namespace

std::unique_ptr<Tool> make_naming_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::letter) return std::make_unique<LetterTool>(workspace, panes);
  if (kind == ToolKind::scan) return std::make_unique<ScanTool>(workspace, panes);
  return std::make_unique<MarkTool>(workspace, panes);
}

}  // namespace bowline
