#pragma once

#include <string>
#include <vector>

#include "analysis/words/wording.hpp"

namespace bowline {

/// A line carried from one diagram to the other, staying parallel to itself.
struct Parallel {
  Segment in_space;
  Segment in_forces;
  bool toward_space = false;  ///< a string, carried from its ray
};

/// Something that a step leaves on the paper, by what it is and not how it looks.
struct Trace {
  enum class Role {
    ray,
    action_line,
    string,
    closing,
    load,
    reaction,
    pin,
    thrust,
    comparison,  // lines along the path
    axis,
    shear,
    moment,
    axial,
    tint,  // a diagram's base line, and areas
    pole,
    point,
    note,
    title  // at the first point, toward the second
  };

  Role role = Role::ray;
  bool in_space = false;
  std::vector<Vec2> path;
  std::string label;
  bool temporary = false;          ///< rubbed out of the finished drawing
  std::size_t lasts = 0;           ///< if not zero, a temporary trace is rubbed out after this many beats
  std::optional<MemberId> member;  ///< whose colour it takes
};

struct Beat {
  std::string caption;
  std::vector<Trace> traces;
  std::vector<Parallel> parallels;
  std::size_t plate = 0;  ///< the force pane shows one plate at a time
  bool gives_reactions = false;
  std::optional<CableId> hangs;
  std::vector<ForceId> finds;
  std::optional<BodyId> body;  ///< in hand
  std::optional<JointId> joint;
  std::optional<HoistId> hoist;
  std::size_t hoist_rows = 0;  ///< how many of resting, raising and lowering it has come to

  void in_space(Trace::Role role, std::vector<Vec2> path, std::string label = "") {
    traces.push_back({role, true, std::move(path), std::move(label)});
  }
  void in_forces(Trace::Role role, std::vector<Vec2> path, std::string label = "") {
    traces.push_back({role, false, std::move(path), std::move(label)});
  }
};

/// One of the diagrams under a beam.
struct Band {
  std::optional<double> Internal::*quantity;
  double offset = 0;  ///< of its base line, to the left of the beam
  double scale = 0;   ///< length for one unit of the quantity, signed by the convention
};

/// The steps of a construction that has no Maxwell diagram: a cable's, a beam's, an arch's or a frame's.
struct Storyboard {
  std::vector<Beat> beats;
  std::vector<Band> bands;
  std::string problem;
  std::string conclusion;
  /// The axes in which the pole that can be dragged is given to the construction.
  Vec2 pole_x{1, 0};
  Vec2 pole_y{0, 1};
  std::size_t plates = 0;

  Beat& add(std::string caption) {
    return beats.emplace_back(Beat{.caption = std::move(caption), .plate = plates - 1});
  }
  /// A beat for each string, or one for all if there are many. Each ray is from the pole.
  void add_strings(const std::vector<Parallel>& strings, const std::string& first_caption, Trace::Role role,
                   bool temporary = false);
};

Storyboard make_storyboard(const Analysis& analysis, const Wording& wording);

/// Each adds its own beats, on a new plate.
void tell_cable(const Analysis& analysis, const Wording& wording, CableId id, Storyboard& story);
void tell_beam(const Analysis& analysis, const Wording& wording, Storyboard& story);
void tell_beam_diagrams(const Analysis& analysis, const Wording& wording, double below, Storyboard& story);
void tell_arch(const Analysis& analysis, const Wording& wording, Storyboard& story);

void tell_spatial_truss(const Analysis& analysis, const Wording& wording, Storyboard& story);
void tell_frame(const Analysis& analysis, const Wording& wording, Storyboard& story);
void tell_hoist(const Analysis& analysis, const Wording& wording, HoistId id, Storyboard& story);

/// The reactions that the drawing gave, for a caption.
std::string reactions_in_words(const Analysis& analysis, const Wording& wording);

}  // namespace bowline
