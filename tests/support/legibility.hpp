#pragma once

#include <ostream>

#include "drawing/core/scene.hpp"

namespace bowline {

/// Words that a drawing must show: as whole words of one label, which stands for `subject` if there is one.
struct NeededLabel {
  std::string words;
  Subject subject;
};

struct LabelFault {
  enum class Kind { overlaps, clipped, on_a_line, too_small, dropped };

  Kind kind;
  std::string words;
  Vec2 at;
  std::string other;  ///< the label that it overlaps
};
std::ostream& operator<<(std::ostream& stream, const LabelFault& fault);

/// Every label of a picture that cannot be read. `frame` is its pane or cell, and `least_size` is in the picture's own
/// units. Only the grid, tints, glows and lines of the palette's faint colour may pass behind a label.
std::vector<LabelFault> label_faults(const DisplayList& picture, const Box& frame, double least_size,
                                     std::span<const NeededLabel> needed = {});

/// What a reader must find in each diagram of a problem of a textbook's size. These go by the analysis and the lesson,
/// and not by what was drawn.
std::vector<NeededLabel> needed_in_space(const Scene& scene);
std::vector<NeededLabel> needed_in_forces(const Scene& scene);

}  // namespace bowline
