#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// Adds marks to a finished picture, each where it covers no label and its own labels cover nothing.
class Annotations {
 public:
  Annotations(const Scene& scene, const View& view, DisplayList picture);

  const DisplayList& picture() const { return picture_; }
  /// Of the picture and the marks so far.
  const Box& bounds() const { return bounds_; }
  double px(double nominal) const { return nominal * scene_.style.unit; }
  /// For trying a mark that lies about this box.
  Canvas scrap(const Box& box) const { return {box, scene_.style, scene_.fonts}; }
  Ink ink(const Subject& subject) const { return {scene_.style.palette.muted, Layer::dimensions, subject}; }

  /// How much a mark's lines would lie on others, in nominal pixels. Nothing if a label would be touched.
  std::optional<double> clutter(const DisplayList& mark) const;
  void add(DisplayList mark);
  /// Adds the least cluttered of some marks, earlier ones being preferred. False if none has room.
  bool add_best(std::vector<DisplayList> marks);
  /// An extension line. It is finely dashed, so as not to be taken for a member, and broken where it would cross a
  /// label.
  void extend(const Segment& line) { extensions_.push_back(line); }

  DisplayList finish();

 private:
  void take_room(const DisplayList& list);
  /// The room that a label, or the ring round one, takes.
  std::optional<Capsule> label_in(const Item& item) const;

  const Scene& scene_;
  DisplayList picture_;
  DisplayList marks_;
  Box bounds_;
  Obstacles everything_;
  Obstacles labels_;
  std::vector<Box> label_boxes_;
  std::vector<Segment> extensions_;
};

}  // namespace bowline
