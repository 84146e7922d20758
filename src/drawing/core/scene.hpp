#pragma once

#include "drawing/core/canvas.hpp"
#include "drawing/core/view.hpp"
#include "lessons/playback/progress.hpp"

namespace bowline {

/// How a model in three dimensions is shown: turned, or as elevation over plan.
enum class Views { turned, paired };

/// Which of the optional things are drawn.
struct Showing {
  bool letters = true;
  bool joint_names = true;
  bool values = true;
  bool dimensions = true;
  bool funicular = false;  ///< after it has given the reactions
  bool components = false;
  double exploded = 0;  ///< how far the bodies are drawn apart, from 0 to 1
  Views views = Views::turned;
  Sight sight;
  std::optional<Vec3> reduced_at;  ///< where a force system's resultant is drawn, in place of its wrench

  bool operator==(const Showing&) const = default;
};

/// All that a diagram is drawn from.
struct Scene {
  const Analysis& analysis;
  const Wording& wording;
  const Progress& progress;
  const Style& style;
  const Fonts& fonts;
  Showing showing;
  double reference_load = 0;  ///< the load whose arrow has the standard length; 0 for the largest
  double phase = 1;           ///< how far the slide in hand has been drawn, from 0 to 1

  Canvas canvas(const View& view) const { return {view.frame, style, fonts}; }

  bool is_exploded() const { return showing.exploded > 0 && !analysis.assembly.pieces.empty() && progress.finished(); }
  /// The constructed force, once the lesson has come to it.
  std::optional<double> tension(MemberId member) const {
    return progress.read[Structure::force_of(member)] ? analysis.graphical.members[member] : std::nullopt;
  }
  std::optional<Vec2> external(ExternalId id) const {
    return progress.read[analysis.structure.force_of(id)] ? analysis.graphical.externals[id].whole() : std::nullopt;
  }
  /// Any force of the figure, on the free body at which it starts.
  std::optional<Vec2> force(ForceId id) const {
    return analysis.construction && progress.read[id] ? analysis.construction->value(analysis.structure, id)
                                                      : std::nullopt;
  }
  /// A force has the same colour in every diagram.
  Colour colour(ForceId id) const {
    if (analysis.structure.is_member(id)) return style.palette.of(wording.sense(tension(Structure::member_of(id))));
    switch (analysis.figure && analysis.figure->has_line(id) ? analysis.figure->role(analysis.structure, id)
                                                             : ForceRole::load) {
      case ForceRole::pin:
      case ForceRole::contact: return style.palette.accent;
      case ForceRole::string: return style.palette.tension;
      case ForceRole::equilibrant: return style.palette.muted;
      default: return style.palette.external;
    }
  }
};

double largest_load(const Structure& structure);

}  // namespace bowline
