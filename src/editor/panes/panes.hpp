#pragma once

#include <array>

#include "drawing/core/view.hpp"
#include "editor/input.hpp"
#include "editor/practice/practice.hpp"
#include "editor/study/shown.hpp"

namespace bowline {

/// The two diagrams on the screen: where each looks, what it shows, and what lies under the pointer.
class Panes {
 public:
  Panes(const Editing& editing, const Settings& settings, Shown& shown, Practice& practice)
      : editing_(editing), settings_(settings), shown_(shown), practice_(practice) {}

  const View& view(Pane pane) const { return of(pane).view; }
  void set_frame(Pane pane, const Box& frame) { of(pane).view.frame = frame; }
  void pan(Pane pane, Vec2 shift);
  void zoom(Pane pane, double factor, Vec2 pivot);
  void fit(Pane pane);
  /// Keeps in view each diagram that the user has not moved, gliding to any new fit.
  void advance(double seconds);
  /// While this is true, no edit moves the space pane's view.
  std::function<bool()> is_held;
  /// Draws the space pane back, no further than it must, to take in a typed point and the joints.
  void reveal(std::optional<Vec2> point);
  /// Whether the structure's bays and heights are dimensioned beside it.
  bool shows_chains();
  bool gliding() const { return panes_[0].goal || panes_[1].goal; }

  const DisplayList& diagram(Pane pane);
  /// What is drawn under the pointer.
  std::vector<Subject> pick(const Pointer& pointer);
  /// As `pick` or, failing that, the space or the joint's polygon that the pointer is in.
  std::vector<Subject> pick_or_surround(const Pointer& pointer);
  /// In device units.
  double reach() { return (by_finger ? 18 : 8) * shown_.style().unit; }
  bool by_finger = false;

 private:
  /// What calls for a new fit at once, and what calls for a glide.
  using Framing = std::tuple<Box, std::size_t, double, std::string>;
  struct Content {
    bool trials;
    bool blank;
    Box working;  ///< what the force pane must hold while the steps are played
    Method method;
    Cut cut;
    Reading reading;
    bool dimensions;
    std::optional<std::size_t> plate;
    std::size_t bands;
    double exploded;
    bool turned;  ///< a model in three dimensions is not being played

    bool operator==(const Content&) const = default;
  };
  using Look = std::tuple<std::size_t, View, Style, Showing, Method, double, double>;

  struct State {
    View view;
    std::optional<View> goal;
    bool moved_by_user = false;
    std::optional<Framing> framing;
    std::optional<Content> content;
    std::optional<Isolated> isolated;  ///< the free body that it was last fitted to
    std::size_t seen = 0;              ///< a revision
    bool edited = false;               ///< since it was last seen to be in view
    Memo<Look, DisplayList> diagram;
  };

  State& of(Pane pane) { return panes_.at(static_cast<std::size_t>(pane)); }
  const State& of(Pane pane) const { return panes_.at(static_cast<std::size_t>(pane)); }
  DisplayList draw(Pane pane, const Scene& scene, const View& view);
  Box bounds(Pane pane);
  View fitted(Pane pane);
  bool has_outgrown(Pane pane);
  void follow(Pane pane, double seconds);

  const Editing& editing_;
  const Document& document_ = editing_.document();
  const Settings& settings_;
  Shown& shown_;
  Practice& practice_;
  std::array<State, 2> panes_;
  DisplayList blank_;
};

}  // namespace bowline
