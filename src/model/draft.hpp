#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/line.hpp"

namespace bowline {

/// A pencil line. On the board its places are in centimetres; on the space diagram, in the model's lengths.
struct DraftLine {
  Vec2 from;
  Vec2 to;
  bool endless = false;  ///< it runs on past both, as a parallel does
  bool in_space = false;

  bool operator==(const DraftLine&) const = default;
};

struct NamedPoint {
  std::string name;
  Vec2 at;

  bool operator==(const NamedPoint&) const = default;
};

/// What a student wrote against a space or a force.
struct DraftEntry {
  std::string subject;  ///< a space's standard letter, or a force's name
  std::string text;

  bool operator==(const DraftEntry&) const = default;
};

/// A picture of work on paper, laid under the board.
struct Scan {
  std::string file;
  Vec2 corner;  ///< where its top left lies
  Vec2 across;  ///< its top edge

  /// Without its folders, as any system writes them.
  std::string name() const { return file.substr(file.find_last_of("/\\") + 1); }
  bool operator==(const Scan&) const = default;
};

/// A force or a couple that a student has drawn on a free body.
struct DraftArrow {
  enum class Kind { force, force_at_unknown_angle, clockwise, anticlockwise };
  enum class End { unstated, tail, tip };

  Kind kind = Kind::force;
  Vec2 at;                  ///< in the model's lengths
  double angle = 0;         ///< in degrees: the way that a force points
  End end = End::unstated;  ///< the one that touches `at`
  std::string label;        ///< a name, a size, or both

  bool is_couple() const { return kind >= Kind::clockwise; }
  Vec2 direction() const { return unit_at_degrees(angle); }
  bool operator==(const DraftArrow&) const = default;
};

struct DraftFreeBody {
  std::string of;  ///< "whole", "body ABC" or "joint B"
  std::vector<DraftArrow> arrows;

  bool operator==(const DraftFreeBody&) const = default;
};

/// A student's own attempt at the model that holds it.
struct Draft {
  double scale = 1;  ///< the force that one centimetre stands for
  std::vector<DraftEntry> letters;
  std::vector<DraftLine> lines;
  std::vector<NamedPoint> points;  ///< in the order in which they were marked
  std::vector<DraftEntry> answers;
  std::optional<Scan> scan;
  std::vector<DraftFreeBody> free_bodies;

  bool operator==(const Draft&) const = default;
};

/// Empty if there is none.
std::string entry_for(const std::vector<DraftEntry>& entries, const std::string& subject);
/// A blank text removes the entry.
void set_entry(std::vector<DraftEntry>& entries, const std::string& subject, const std::string& text);
/// Throws InputError for a scale or a place that cannot be drawn, or a name used twice.
void check_draft(const Draft& draft);
/// Throws InputError for too many, or for an arrow that cannot be drawn.
void check_free_bodies(const std::vector<DraftFreeBody>& free_bodies);

}  // namespace bowline
