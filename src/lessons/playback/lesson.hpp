#pragma once

#include <deque>

#include "analysis/words/wording.hpp"
#include "lessons/playback/slide.hpp"

namespace bowline {

/// One of the diagrams under a beam.
struct Band {
  std::optional<double> Internal::*quantity;
  double offset = 0;  ///< of its base line, to the left of the beam
  double scale = 0;   ///< length for one unit of the quantity, signed by the convention
};

/// What holds for all of a lesson's pictures.
struct Staging {
  std::vector<Band> bands;
  ForceAxes pole_axes;                  ///< in which the pole that can be dragged is given to the construction
  bool many_polygons = false;           ///< side by side, so that a label goes to the left of its line and not outward
  bool in_two_views = false;            ///< it is played in plan and elevation
  std::optional<double> pole_distance;  ///< where the depth of a funicular polygon, times this, is the moment
};

/// How a lesson will lie on paper, in lengths of the model.
struct Printing {
  double millimetre = 1;
  double mark = 1;        ///< the unit of the reader's ruler
  std::string mark_name;  ///< "cm" or "in"
};

/// A run of slides that a lecturer may jump to.
struct Chapter {
  std::string title;
  std::size_t first = 0;
};

/// A construction as one list of slides, from the bare problem to the finished drawing.
class Lesson {
 public:
  Lesson(const Analysis& told, const Wording& words) : analysis(told), wording(words), slides(1) {}

  const Analysis& analysis;
  const Wording& wording;
  std::deque<Slide> slides;  ///< the first states the problem
  std::vector<Chapter> chapters{{"Problem"}};
  Staging staging;
  std::optional<Printing> printing;  ///< none for the window, where the scale changes
  IdVector<CableId, std::vector<Vec2>> cable_shapes;
  /// How many steps of the lettered diagram are done when each force has a line in it.
  IdVector<ForceId, std::size_t> drawn_after;

  /// A slide with all its words and strokes.
  Slide slide(std::size_t index) const;
  std::size_t last() const { return slides.size() - 1; }
  std::size_t chapter_of(std::size_t slide) const;

  /// For captions: a point of the force diagram, and a line of it.
  std::string point(SpaceId id) const { return italic(wording.point(id)); }
  std::string line(SpaceId from, SpaceId to) const { return italic(wording.points(from, to)); }

  // For a kind of problem to tell its story with.
  /// Words that ask for a pointer are left off the paper.
  std::string on_screen(const char* words) const { return printing ? "" : words; }
  /// Room for labels: a length of the model in the window, and so many millimetres on paper.
  double room(double length, double millimetres) const {
    return printing ? millimetres * printing->millimetre : length;
  }
  std::string problem;
  std::string conclusion;
  /// Later slides draw on a fresh plate, or in the lettered diagram.
  std::size_t begin_plate() { return plate_.emplace(plates_++); }
  void begin_diagram() { plate_.reset(); }
  void go_back_to(std::size_t plate) { plate_ = plate; }
  void begin_chapter(std::string title);
  Slide& add(std::string caption);
  Slide& add_later(std::function<void(const Lesson&, Slide&)> write);
  /// Makes trial lines of all that is drawn from that slide on.
  void rub_out_later(std::size_t first);
  /// The slides from `first` on have found the reactions. Where those are to be given, one slide takes their place.
  void fold_if_reactions_given(std::size_t first);
  /// Judges the rough places, and adds the last slide.
  void conclude();

 private:
  std::size_t plates_ = 0;
  std::optional<std::size_t> plate_;
};

/// The reactions that the drawing gave, for a caption.
std::string reactions_in_words(const Analysis& analysis, const Wording& wording);

}  // namespace bowline
