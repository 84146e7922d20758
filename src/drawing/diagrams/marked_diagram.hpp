#pragma once

#include "drawing/core/scene.hpp"
#include "marking/key.hpp"
#include "marking/marks.hpp"

namespace bowline {

Colour colour_of(const Palette& palette, Grade grade);

/// The true diagram, faint, in the drawing's own place and scale. A figure that is the student's own has none.
void draw_true_diagram(Canvas& canvas, const View& view, const Key& key, const Marks& marks, const Placing& placing);
/// A ring on each of the student's points, and the line at fault. With `show_truth`, an arrow to where a
/// misplaced point belongs.
void draw_faults(Canvas& canvas, const View& view, const Key& key, const Marks& marks, const Placing& placing,
                 bool show_truth);
/// Each of the student's strings on the space diagram, in the colour of its grade. With `show_truth`, a wrong one is
/// also drawn as it should have been.
void draw_marked_strings(Canvas& canvas, const View& view, const Marks& marks, bool show_truth);
Box marked_string_bounds(const Key& key, const Marks& marks);
/// The student's points and lines over the true diagram, in its units.
DisplayList draw_marked_diagram(const Scene& scene, const View& view, const Key& key, const Marks& marks);
/// Leaves out a point so wild that the rest would be too small to see.
Box marked_bounds(const Key& key, const Marks& marks);
/// Points with their names, those that coincide sharing a label.
void draw_named_points(Canvas& canvas, const View& view, const std::vector<NamedPoint>& points);

}  // namespace bowline
