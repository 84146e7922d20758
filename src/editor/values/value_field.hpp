#pragma once

#include "editor/values/entry.hpp"
#include "editor/values/measurements.hpp"

namespace bowline {

/// The box in which a value is typed, in its own place on the drawing.
class ValueField {
 public:
  ValueField(Workspace& workspace, Panes& panes) : workspace_(workspace), panes_(panes) {}

  /// It closes by itself if the model or the selection is changed from elsewhere.
  bool is_open() const;
  /// False if there is no such value.
  bool open(const ValueTarget& target);
  void close() { open_.reset(); }
  Entry& entry() { return entry_; }
  const Entry& entry() const { return entry_; }
  /// Makes what was typed one step of the history, and moves on to the next value or the last, by the sign of `step`,
  /// or
  /// closes if that is 0. What is refused stays, to be put right.
  void take(int step);
  bool covers(Vec2 pointer);
  void draw(Canvas& canvas);

 private:
  struct Open {
    ValueTarget target;
    std::size_t revision = 0;
    std::size_t first = 0;  ///< the value that Tab began from, and stops short of
    std::string refusal;
  };
  std::optional<Measurement> measurement();

  Workspace& workspace_;
  Panes& panes_;
  std::optional<Open> open_;
  Entry entry_;
};

}  // namespace bowline
