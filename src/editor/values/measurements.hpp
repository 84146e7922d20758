#pragma once

#include "editor/panes/panes.hpp"
#include "editor/values/value.hpp"
#include "editor/workspace.hpp"

namespace bowline {

/// What is added to the diagram to show a value.
enum class ValueMark { none, bay, length, angle };

/// A value, where it is in the space pane. Places are on the device.
struct Measurement {
  Value value;
  Vec2 at;                      ///< of its label, and of the field that it is typed in
  std::optional<Segment> line;  ///< that it measures, or that stands for it
  ValueMark mark = ValueMark::none;
  std::string label;
};

/// All that can be typed now, in the order that Tab takes: the values of the one selected item, the author's
/// dimensions, and the bays and heights that those leave open.
std::vector<Measurement> measurements_of(Workspace& workspace, Panes& panes, const Selection& selection);
/// The label under the pointer is lit.
void draw_measurements(const std::vector<Measurement>& all, std::optional<Vec2> pointer, Canvas& canvas);

/// One of `measurements_of` a selection.
struct ValueTarget {
  Selection selection;
  std::size_t index = 0;
  bool on_mark = false;       ///< it was found by a label that is no part of the diagram
  std::optional<Vec2> label;  ///< where the diagram has written it, on the device
};

/// What a double click there would open. With `only_labels`, lines and symbols do not count.
std::optional<ValueTarget> value_at(Workspace& workspace, Panes& panes, Vec2 pointer, bool only_labels);

}  // namespace bowline
